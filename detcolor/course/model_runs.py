"""Small runs of the library, recorded pass by pass, against which a student's work is marked."""

from collections.abc import Callable, Mapping, Sequence
from itertools import islice, repeat
from random import Random
from typing import TypeVar

import numpy as np

from detcolor.algorithm.run import Run
from detcolor.api import execute
from detcolor.graphs.graph import simple_graph
from detcolor.settings import Value, resolve_from
from detcolor.sharing.versions import VERSIONS
from detcolor.trace.fields import Json
from detcolor.trace.recorder import EdgeRecorder

_Made = TypeVar("_Made")
_ATTEMPTS = 20_000
DEFAULTS = VERSIONS["1"].defaults
"""The prose is written for these constants, whatever the presets become."""


def passes_of(
    n: int,
    edges: Sequence[Sequence[int]],
    colors: Mapping[int, int],
    procedure: Callable[[Run], None],
    **changes: Value,
) -> list[Json]:
    """The trace's passes when ``procedure`` runs on the vertices 0 … n−1, from these colors."""
    graph = simple_graph(range(n), np.array(edges, np.int32))
    settings = resolve_from(DEFAULTS.presets, {"mode": "classroom", **changes})
    recorder = EdgeRecorder(n, settings)
    execute(graph, settings, colors, procedure, recorder, log_edges=True)
    return recorder.passes


def letters(n: int) -> list[str]:
    """Vertices get letters, so that a number is always a color or a count; none is a symbol too."""
    return list("vcdefgijqrstwy"[:n])


def first_made(make: Callable[[Random], _Made | None], name: str, seed: int) -> _Made:
    """Draw until ``make`` finds a case that suits it. The draws depend on name and seed alone."""
    for made in islice(map(make, repeat(Random(f"{name} {seed}"))), _ATTEMPTS):
        if made is not None:
            return made
    raise RuntimeError(f"no case suits {name} with seed {seed}")
