"""Checks a coloring in one pass. It shares no code with the algorithm, on purpose."""

from collections.abc import Hashable, Iterator, Sized
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor import budget
from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.readers import GraphLike, as_graph
from detcolor.readers.values.colorings import ColorsLike, as_mapping
from detcolor.wording import counted, quoted


@dataclass(frozen=True)
class Verdict:
    """What ``check`` found. It is true if the coloring is proper; as text, it names the faults."""

    n: int
    m: int
    colors_used: int
    clashes: int
    first_clash: tuple[Any, Any] | None
    uncolored: int
    first_uncolored: Any
    unknown: int
    """Labels in the coloring that are not vertices. They do not make it improper."""

    def __bool__(self) -> bool:
        return not self.clashes and not self.uncolored

    def __str__(self) -> str:
        if self:
            return (
                f"Proper: {counted(self.n, 'vertex', 'vertices')}, {counted(self.m, 'edge')}, "
                f"{counted(self.colors_used, 'color')}."
            )
        faults = []
        if self.first_clash:
            u, v = map(quoted, self.first_clash)
            edges = counted(self.clashes, "edge")
            faults.append(f"{edges} with the same color at both ends, the first from {u} to {v}")
        if self.uncolored:
            vertices = counted(self.uncolored, "vertex", "vertices")
            faults.append(f"{vertices} without a color, the first {quoted(self.first_uncolored)}")
        return f"Not proper: {'; '.join(faults)}."


def verify(graph: GraphLike, colors: ColorsLike) -> bool:
    """Whether every vertex has a color and no edge has the same color at both ends.

    >>> verify([("a", "b")], {"a": 0, "b": 1}), verify([("a", "b")], {"a": 0})
    (True, False)
    """
    return bool(check(graph, colors))


def check(graph: GraphLike, colors: ColorsLike) -> Verdict:
    """Like ``verify``, with the reasons. ``colors`` may also be a Series or a ``color_array``.

    >>> print(check([("a", "b")], {"a": 0, "b": 0}))
    Not proper: 1 edge with the same color at both ends, the first from 'a' to 'b'.
    """
    simple = as_graph(graph)
    if isinstance(graph, Iterator) and not simple.n and isinstance(colors, Sized) and len(colors):
        raise InputError("The iterator of edges is used up. Make a list of it before coloring.")
    codes, unknown = _color_codes(simple, colors)
    m, clashes, first_clash = 0, 0, None
    for chunk in simple.stream().read():
        budget.check_time()
        ends = codes.take(chunk)
        clashing = chunk[(ends[:, 0] == ends[:, 1]) & (ends[:, 0] >= 0)]
        if len(clashing) and first_clash is None:
            first_clash = (simple.labels[clashing[0, 0]], simple.labels[clashing[0, 1]])
        m += len(chunk)
        clashes += len(clashing)
    missing = np.flatnonzero(codes < 0)
    first_missing = simple.labels[missing[0]] if len(missing) else None
    used = len(np.unique(codes[codes >= 0]))
    return Verdict(simple.n, m, used, clashes, first_clash, len(missing), first_missing, unknown)


def _color_codes(graph: Graph, colors: object) -> tuple[NDArray[np.integer], int]:
    """A number for each vertex's color, negative for none; and the count of unknown labels."""
    if isinstance(colors, np.ndarray) and colors.shape == (graph.n,) and colors.dtype.kind in "iu":
        return colors, 0
    codes, unknown = np.full(graph.n, -1, np.int32), 0
    numbers: dict[Hashable, int] = {}
    for label, value in as_mapping(colors, graph, "colors").items():
        position = graph.position(label)
        if position is None:
            unknown += 1
        elif not isinstance(value, Hashable):
            raise InputError(f"The color of {quoted(label)} is not a color: {quoted(value)}.")
        elif not _means_no_color(value):
            codes[position] = numbers.setdefault(value, len(numbers))
    return codes, unknown


def _means_no_color(value: Any) -> bool:
    """Whether a value is None, NaN or negative, as other tools mark an uncolored vertex."""
    return value is None or (isinstance(value, Real) and (value < 0 or value != value))
