"""Deterministic streaming vertex coloring, after Chechik, Chen and Zhang (arXiv:2605.07644).

>>> import detcolor
>>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
>>> result = detcolor.color(triangle)
>>> result.colors, detcolor.verify(triangle, result.colors)
({'a': 0, 'b': 1, 'c': 2}, True)
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from detcolor.api import color, color_extend
    from detcolor.errors import InputError
    from detcolor.graphs.stream import EdgeStream
    from detcolor.notebook import watch
    from detcolor.readers import read_graph
    from detcolor.result import Result
    from detcolor.settings import SETTINGS
    from detcolor.verification import Verdict, check, verify

__version__ = "0.3.0"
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
    "watch",
]
_MODULES = (
    "errors",
    "settings",
    "graphs.stream",
    "readers",
    "result",
    "verification",
    "api",
    "notebook",
)

if not TYPE_CHECKING:

    def __getattr__(name):
        """Import on first use, so that the command can set up its process before Numba loads."""
        for module in _MODULES if name in __all__ else ():
            if (found := getattr(import_module(f"detcolor.{module}"), name, None)) is not None:
                return globals().setdefault(name, found)
        if name.isidentifier() and not name.startswith("_") and find_spec(f"detcolor.{name}"):
            return import_module(f"detcolor.{name}")
        raise AttributeError(f"module 'detcolor' has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__all__})
