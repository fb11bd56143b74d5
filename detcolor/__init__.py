"""Deterministic streaming vertex coloring, after Chechik, Chen and Zhang (arXiv:2605.07644).

>>> import detcolor
>>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
>>> result = detcolor.color(triangle)
>>> result.colors, detcolor.verify(triangle, result.colors)
({'a': 0, 'b': 1, 'c': 2}, True)
"""

from detcolor.api import color, color_extend
from detcolor.errors import InputError
from detcolor.graphs.stream import EdgeStream
from detcolor.readers import read_graph
from detcolor.result import Result
from detcolor.settings import SETTINGS
from detcolor.verification import Verdict, check, verify

__version__ = "0.1.0"
__all__ = [
    "SETTINGS",
    "EdgeStream",
    "InputError",
    "Result",
    "Verdict",
    "check",
    "color",
    "color_extend",
    "read_graph",
    "verify",
]
