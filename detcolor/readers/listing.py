"""The vertices and edges that a reading finds, before loops and repeats are removed.

Also here are the tests of a single cell, which may be any Python value or a piece of text.
"""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Doubt, UnclearError
from detcolor.graphs.labels import BATCH, is_missing
from detcolor.readers.builder import Builder
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time, with_time_checks
from detcolor.support.wording import is_count, quoted

ONE_SIDED = "Some edges are not listed exactly once from each end. Each counts once."
_UNWRITABLE = re.compile(r"[\0-\x08\ud800-\udfff]")
_VERTEX_BYTES = 150
"""The memory of a listed vertex in the lists and sets on its way, beside the builder's."""


@dataclass(frozen=True)
class Listing:
    """A graph as its source lists it. The edges are in ``pairs``, ``positions`` or ``stream``."""

    layout: str = ""
    """How the source was laid out, in words for people."""
    pairs: Iterable[Sequence[Any]] = ()
    """Edges by label. Their vertices follow ``vertices``, in order of first appearance."""
    vertices: Iterable[Any] = ()
    positions: NDArray[np.integer] | None = None
    """Edges between positions in ``vertices``."""
    doubts: tuple[Doubt, ...] = ()
    directed: bool = False
    mirrored: str | None = None
    """If each edge should be listed from both ends: the notice to give if one is not."""
    is_complete: bool = False
    """Whether the source claims that ``vertices`` has all of them."""
    titles: Iterable[Any] = ()
    """For each of ``vertices``, the name that it has beside its id, or ``None``."""
    stream: Callable[[Builder], object] | None = None
    """For a file that may be too large to hold: a function that adds its edges block by block."""


def add_listing(file: TextFile, graph: Builder, listing: Listing) -> None:
    """Add what a file lists to its graph. All labels become text."""
    file.facts["Layout"] = listing.layout
    graph.directed |= listing.directed
    graph.mirrored = listing.mirrored
    if listing.stream:
        listing.stream(graph)
    file.doubt(*listing.doubts)
    if isinstance(numbers := listing.vertices, range) and listing.positions is not None:
        graph.declare(len(numbers), None, numbers.start)
    else:
        for number, vertex in enumerate(with_time_checks(listing.vertices)):
            graph.hold(_VERTEX_BYTES)
            if is_missing(vertex):
                raise file.error(None, "a vertex has no name.")
            if graph.position(as_text(vertex)) < number and listing.positions is not None:
                raise file.error(None, f"two vertices have the name {quoted(vertex)}.")
    for vertex, title in zip(listing.vertices, with_time_checks(listing.titles), strict=False):
        if isinstance(title, str):
            graph.add_title(as_text(vertex), title)
    declared = len(graph.names)
    if listing.positions is not None:
        edges = listing.positions.reshape(-1, 2)
        for start in range(0, len(edges), 16 * BATCH):
            graph.add(edges[start : start + 16 * BATCH])
    for number, (u, v) in enumerate(with_time_checks(listing.pairs), 1):
        if is_missing(u) or is_missing(v):
            raise file.error(None, f"edge {number} lacks an endpoint: {quoted((u, v))}.")
        if isinstance(u, dict) or isinstance(v, dict):
            raise file.error(None, f"edge {number} is not a pair of labels: {quoted((u, v))}.")
        graph.link(graph.position(as_text(u)), graph.position(as_text(v)))
    if listing.is_complete:
        graph.report_undeclared(declared)
    if bad := next(filter(_UNWRITABLE.search, graph.names), None):
        raise file.error(None, f"the name {quoted(bad)} holds a character that is not text.")


@contextmanager
def naming(file: TextFile) -> Iterator[None]:
    """Put the file's name in front of any refusal by the code inside, which sees only values."""
    try:
        yield
    except UnclearError as error:
        raise file.error(None, error.doubt.text, *error.doubt.choices) from None
    except RecursionError:
        raise file.error(None, "it is nested too deeply.") from None


class Number(str):
    """A number in a text. It keeps its spelling, because 1.10 and 1.1 are two labels."""

    __slots__ = ()


_NUMERIC = (Number, int, float, np.bool_, Real)


def is_numeric(value: object) -> bool:
    return isinstance(value, _NUMERIC)


def whole(value: Any) -> int | None:
    """The value as a whole number from 0, or ``None`` if it is no such number."""
    if isinstance(value, Number):
        return int(value) if is_count(value) else None
    value = value.item() if isinstance(value, np.generic) else value
    return int(value) if is_numeric(value) and 0 <= value < 2**63 and value % 1 == 0 else None


def is_row(value: object) -> bool:
    """Whether the value holds other values. A string does not, since it is one label."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray)


def as_row(value: Any) -> Sequence[Any] | None:
    """The values that a container holds, or ``None`` for anything else.

    A set is sorted, because its own order may change from run to run.
    """
    if isinstance(value, list | tuple):
        return value
    if not is_row(value) or getattr(value, "ndim", 1) == 0:
        return None
    if isinstance(value, set | frozenset):
        return _in_order(value)
    return list(value.tolist() if hasattr(value, "tolist") else value)


def _in_order(items: Iterable[Any]) -> list[Any]:
    rows = {item: _in_order(item) if isinstance(item, frozenset) else item for item in items}
    with suppress(TypeError):
        return sorted(rows, key=rows.__getitem__)
    return sorted(rows, key=lambda item: repr(rows[item]))


def as_text(value: Any) -> str:
    """A value as a file's label. JSON has no tuples, so a list is spelled as one: "(1, 2)"."""
    if isinstance(value, list | tuple):
        check_time()
        parts = (repr(part) if type(part) is str else as_text(part) for part in value)
        return f"({', '.join(parts)})"
    return json.dumps(value, default=str) if isinstance(value, bool | Mapping) else str(value)


def listed(column: Any, keep_missing: bool = False) -> Sequence[Any]:
    """A column of NumPy, pandas, Polars or Arrow as Python's own values, with None for a gap.

    Whole floats become integers, because one gap turns a column of integers into floats.
    """
    methods = (name for name in ("tolist", "to_list", "to_pylist") if hasattr(column, name))
    values = getattr(column, method)() if (method := next(methods, None)) else column[:]
    if float in map(type, values):
        values = [int(v) if type(v) is float and v.is_integer() else v for v in values]
    return values if keep_missing else [None if is_missing(v) else v for v in values]
