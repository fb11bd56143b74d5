"""Checks a coloring in one pass. It shares no code with the algorithm, so it shares no bug."""

from collections.abc import Hashable, Iterator, Sized
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, NamedTuple, TypeGuard

import numpy as np
from numpy.typing import NDArray

from detcolor.colorings.values import ColorsLike, as_mapping
from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.readers import GraphLike, as_graph
from detcolor.support import budget
from detcolor.support.wording import counted, quoted


@dataclass(frozen=True)
class Verdict:
    """What ``check`` found. It is true if the coloring is proper, and its text names the faults.

    A clash is an edge that has the same color at both ends.

    >>> verdict = check([("a", "b"), ("b", "c")], {"a": 0, "b": 0})
    >>> bool(verdict), verdict.first_clash, verdict.first_uncolored
    (False, ('a', 'b'), 'c')
    """

    n: int
    m: int
    colors_used: int
    clashes: int
    first_clash: tuple[Any, Any] | None
    uncolored: int
    first_uncolored: Any
    unknown: int
    """Labels in the coloring that are not vertices. They do not make it improper."""
    partial: bool = False
    """Whether vertices were allowed to have no color. They are counted either way."""
    max_colors: int | None = None
    """K, if the colors had to be whole numbers from 0 to K−1."""
    outside_palette: int = 0
    """The number of vertices that have any other color."""
    first_outside_palette: tuple[Any, Any] | None = None
    """The first of those vertices in the graph's order, and its color."""

    def __bool__(self) -> bool:
        is_complete_enough = self.partial or not self.uncolored
        return is_complete_enough and not self.clashes and not self.outside_palette

    def __str__(self) -> str:
        uncolored = f"{counted(self.uncolored, 'vertex', 'vertices')} without a color"
        if self:
            return (
                f"Proper: {counted(self.n, 'vertex', 'vertices')}, {counted(self.m, 'edge')}, "
                f"{counted(self.colors_used, 'color')}{f'; {uncolored}' if self.uncolored else ''}."
            )
        faults = []
        if self.first_clash:
            u, v = map(quoted, self.first_clash)
            edges = counted(self.clashes, "edge")
            faults.append(f"{edges} with the same color at both ends, the first from {u} to {v}")
        if self.uncolored and not self.partial:
            faults.append(f"{uncolored}, the first {quoted(self.first_uncolored)}")
        if self.first_outside_palette and self.max_colors:
            vertex, color = map(quoted, self.first_outside_palette)
            faults.append(
                f"{counted(self.outside_palette, 'vertex', 'vertices')} with a color that is not "
                f"a whole number from 0 to {quoted(self.max_colors - 1)}, the first {vertex} "
                f"with color {color}"
            )
        return f"Not proper: {'; '.join(faults)}."


def verify(
    graph: GraphLike, colors: ColorsLike, *, max_colors: int | None = None, partial: bool = False
) -> bool:
    """Return whether every vertex has a color and no edge has the same color at both ends.

    ``graph`` is anything that ``color`` takes. ``colors`` is a dict or a Series from each vertex to
    its color, or an array like a result's ``color_array``.

    With ``max_colors=K``, every color must also be a whole number from 0 to K−1. With
    ``partial=True``, vertices may be left without a color. None, NaN and negative numbers
    always stand for no color.

    >>> verify([("a", "b")], {"a": 0, "b": 1}), verify([("a", "b")], {"a": 0})
    (True, False)
    >>> verify([("a", "b")], {"a": 0}, partial=True)
    True
    >>> verify([("a", "b")], {"a": 0, "b": 2}, max_colors=2)
    False
    """
    return bool(check(graph, colors, max_colors=max_colors, partial=partial))


def check(
    graph: GraphLike, colors: ColorsLike, *, max_colors: int | None = None, partial: bool = False
) -> Verdict:
    """Make the same check as ``verify``, but return a ``Verdict``, which says what is wrong.

    >>> print(check([("a", "b")], {"a": 0, "b": 0}))
    Not proper: 1 edge with the same color at both ends, the first from 'a' to 'b'.
    """
    max_colors = checked_max_colors(max_colors)
    if not isinstance(partial, bool | np.bool_):  # In ``color``, this keyword takes a coloring.
        raise InputError(f"partial must be true or false here, not {quoted(partial)}.")
    simple = as_graph(graph)
    if isinstance(graph, Iterator) and not simple.n and isinstance(colors, Sized) and len(colors):
        raise InputError("The iterator of edges is used up. Make a list of it before coloring.")
    codes, unknown, outside, first_outside = _read_coloring(simple, colors, max_colors)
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
    return Verdict(
        n=simple.n,
        m=m,
        colors_used=used,
        clashes=clashes,
        first_clash=first_clash,
        uncolored=len(missing),
        first_uncolored=first_missing,
        unknown=unknown,
        partial=bool(partial),
        max_colors=max_colors,
        outside_palette=outside,
        first_outside_palette=first_outside,
    )


def checked_max_colors(max_colors: Any) -> int | None:
    """The limit on the palette as a plain integer, ``None`` for no limit, or an ``InputError``."""
    if max_colors is None:
        return None
    if not _is_whole(max_colors) or max_colors < 1:
        raise InputError(
            "max_colors (the size of the palette) must be a whole number of at least 1, "
            f"not {quoted(max_colors)}."
        )
    return int(max_colors)


class _Coloring(NamedTuple):
    """What can be told about a coloring without reading the edges."""

    codes: NDArray[np.integer]
    """For each vertex, a number that stands for its color. It is negative for no color."""
    unknown: int
    outside_palette: int
    first_outside_palette: tuple[Any, Any] | None


def _read_coloring(graph: Graph, colors: object, max_colors: int | None) -> _Coloring:
    """Put the colors in the order of the vertices, and find those that are outside the palette."""
    if isinstance(colors, np.ndarray) and colors.shape == (graph.n,) and colors.dtype.kind in "iu":
        if max_colors is None:
            return _Coloring(colors, 0, 0, None)
        high = np.flatnonzero(colors >= max_colors)
        first = (graph.labels[high[0]], int(colors[high[0]])) if len(high) else None
        return _Coloring(colors, 0, len(high), first)
    codes, unknown = np.full(graph.n, -1, np.int32), 0
    numbers: dict[Hashable, int] = {}
    outside: dict[int, Any] = {}
    for label, value in as_mapping(colors, graph, "colors").items():
        position = graph.position(label)
        if position is None:
            unknown += 1
        elif not isinstance(value, Hashable):
            raise InputError(f"The color of {quoted(label)} is not a color: {quoted(value)}.")
        elif not _means_no_color(value):
            codes[position] = numbers.setdefault(value, len(numbers))
            if max_colors is not None and not (_is_whole(value) and value < max_colors):
                outside[position] = value.item() if isinstance(value, np.generic) else value
    first = (graph.labels[min(outside)], outside[min(outside)]) if outside else None
    return _Coloring(codes, unknown, len(outside), first)


def _is_whole(value: Any) -> TypeGuard[int]:
    """Whether a value is a number like 3 or 3.0. True and False are not."""
    if isinstance(value, bool) or not isinstance(value, Real):
        return False
    return isinstance(value, Integral) or float(value).is_integer()


def _means_no_color(value: Any) -> bool:
    """Whether a value is None, NaN or negative, as other tools mark an uncolored vertex."""
    return value is None or (isinstance(value, Real) and (value < 0 or value != value))
