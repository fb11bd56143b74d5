"""A list of rows, or an array: edges, a matrix, lists of neighbors, or an edge in each column."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Doubt, doubt, unclear
from detcolor.graphs.graph import ASYMMETRIC
from detcolor.readers.shapes import (
    ADJACENCY,
    EDGE_INDEX,
    EDGES,
    MATRIX,
    MEANINGS,
    MINUS_ONE,
    NEIGHBORS,
    NOT_SQUARE,
    ONE_SIDED,
    as_layout,
    is_hollow,
    matrix_signs,
    mirrored_from,
)
from detcolor.readers.values.listing import Listing, as_row, as_text, is_numeric, is_row, whole
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

Rows: TypeAlias = Sequence[Sequence[Any]] | NDArray[Any]
_SAMPLE = 200
_MOST_DATA = 2
"""An edge may have so many values after its ends, such as a key and a weight."""


def rows_listing(items: Sequence[Any] | NDArray[Any], layout: str | None = None) -> Listing:
    """The rows in the given layout, or else in the likeliest, with a doubt if another fits too."""
    rows = _checked(items)
    if not len(rows):
        return Listing(MEANINGS[EDGES])
    best, *others = [layout] if layout else _layouts(rows)
    listing = _READERS[best](rows)
    if others:
        text = f"This can be read in two ways. It was taken that {MEANINGS[best]}."
        return replace(listing, doubts=(Doubt(text, tuple(map(as_layout, others))),))
    return listing


def _checked(items: Sequence[Any] | NDArray[Any]) -> Rows:
    if isinstance(items, np.ndarray):
        if items.size and items.ndim != 2:
            raise unclear(f"an array needs the shape (m, 2), (2, m) or (n, n), not {items.shape}.")
        return items if items.size else []
    if set(map(type, items)) <= {list, tuple}:
        return items
    return [_row(number, item) for number, item in enumerate(with_time_checks(items), 1)]


def _row(number: int, item: Any) -> Sequence[Any]:
    # A set of numbers has the same order in every run, and a coloring depends on that order.
    is_steady = isinstance(item, set | frozenset) and all(map(is_numeric, item))
    if (row := list(item) if is_steady else as_row(item)) is None:
        raise unclear(f"edge {number} is not a pair of labels: {quoted(item)}.")
    return row


def _widths(rows: Rows) -> set[int]:
    return {rows.shape[1]} if isinstance(rows, np.ndarray) else set(map(len, rows))


def _layouts(rows: Rows) -> list[str]:
    """The layouts that fit, the likeliest first."""
    widths, n, is_array = _widths(rows), len(rows), isinstance(rows, np.ndarray)
    if widths == {2}:
        if n == 2 and (is_array or _is_binary(rows)):
            return [EDGES, MATRIX, *[EDGE_INDEX] * is_array]
        return [EDGES, *[NEIGHBORS] * (n <= _SAMPLE and _first_vertex(rows) is not None)]
    if widths == {n} and (values := _values(rows)) is not None:
        signs = matrix_signs(values)
        if n > 2 + _MOST_DATA or n == 1 or (n > 3 and signs) or not _has_labels(rows):
            return [MATRIX]
        is_matrix = signs > 1 or is_hollow(values) or (is_array and (signs > 0 or n > 3))
        return [MATRIX, EDGES] if is_matrix else [EDGES, MATRIX]
    may_be_edges = min(widths) > 1 and max(widths) <= 2 + _MOST_DATA
    if not (is_array and n == 2) and _first_vertex(rows) is not None:
        return [NEIGHBORS, *[EDGES] * (may_be_edges and len(widths) == 1)]
    if n == 2 and len(widths) == 1 and (min(widths) > 2 or is_array) and _are_alike(rows):
        if widths == {3} and not is_array:
            return [EDGES, EDGE_INDEX]
        return [EDGE_INDEX, *[EDGES] * (widths == {3} or (may_be_edges and not is_array))]
    if (len(widths) > 1 or widths == {1}) and _may_be_neighbors(rows):
        return [EDGES, NEIGHBORS] if may_be_edges and max(widths) < 4 else [NEIGHBORS]
    if min(widths) > 1:
        _check_data(rows, max(widths))
    return [EDGES]


def _is_binary(rows: Rows) -> bool:
    return all(is_numeric(v) and float(v) in (0, 1) for row in rows[:_SAMPLE] for v in row)


def _has_labels(rows: Rows) -> bool:
    """Whether the first two columns of a small square could be vertex numbers."""
    ends = [value for row in rows for value in row[:2]]
    return all(whole(end) is not None and not isinstance(end, bool | np.bool_) for end in ends)


def _are_alike(rows: Rows) -> bool:
    """Whether all values are of one kind, as labels are and an edge with its data is not."""
    kinds = {"whole" if whole(v) is not None else type(v) for row in rows for v in row[:_SAMPLE]}
    return len(kinds) == 1


def _numbers(rows: Rows) -> list[list[int]] | None:
    """The rows, if they hold only numbers up to their own count."""
    lists = []
    for row in with_time_checks(rows):
        lists.append(numbers := [whole(value) for value in row])
        if not all(number is not None and number <= len(rows) for number in numbers):
            return None
    return lists  # type: ignore[return-value]


def _first_vertex(rows: Rows) -> int | None:
    """0 or 1, if the rows are lists of neighbors that have each edge from both ends."""
    # The first row's neighbors settle most cases at once.
    near = [whole(value) for value in rows[0][:3]]
    backs = [
        {at: rows[at - first] for at in near if at and at - first < len(rows)} for first in (0, 1)
    ]
    if near and not any(
        lists and all(first in map(whole, row) for row in lists.values())
        for first, lists in enumerate(backs)
    ):
        return None
    return None if (lists := _numbers(rows)) is None else mirrored_from(lists)


def _may_be_neighbors(rows: Rows) -> bool:
    """Whether they may be a directed graph's lists. A tuple is more likely a damaged edge."""
    lists = None if isinstance(rows[0], tuple | np.ndarray) else _numbers(rows)
    return lists is not None and not any(
        u in row or len(rows) in row for u, row in enumerate(lists)
    )


def _check_data(rows: Rows, widest: int) -> None:
    """Refuse rows whose further values are no data of an edge, but more vertices or a matrix."""
    sample = rows[:_SAMPLE]
    if widest > 3 and _is_binary(rows):
        raise unclear(f"an adjacency matrix is square, but {len(rows)} rows have {widest} values.")
    if _start_with_weights(rows):
        return
    ends = {as_text(value) for row in sample for value in row[:2]}
    for number, row in enumerate(sample, 1):
        names = [v for v in row[2:] if not is_numeric(v) and not is_row(v) and as_text(v) in ends]
        if names or (len(row) > 2 + _MOST_DATA and len(set(map(type, row))) == 1):
            raise unclear(
                f"row {number} has {len(row)} values, and it is not clear which two are the edge: "
                f"{quoted(row)}. Give pairs, or each vertex with a list of its neighbors."
            )


def _start_with_weights(rows: Rows) -> bool:
    """Whether the rows go (5, "a", "b"), as they do when they are to be sorted by weight."""
    return all(
        [isinstance(v, str) and not is_numeric(v) for v in row] == [False, True, True]
        for row in rows[:_SAMPLE]
    )


def _edges(rows: Rows) -> Listing:
    widths = _widths(rows)
    if min(widths) < 2:
        number, row = next((at, row) for at, row in enumerate(rows, 1) if len(row) < 2)
        raise unclear(f"edge {number} is not a pair of labels: {quoted(row)}.")
    if widths == {3} and _start_with_weights(rows):
        guess = doubt("The endpoints were read from the last two values of each row.")
        return Listing(MEANINGS[EDGES], (row[1:] for row in rows), doubts=(guess,))
    has_data = any(not is_row(value) for row in rows[:_SAMPLE] for value in row[2:])
    doubts = (doubt("The endpoints were read from the first two values of each row."),) * has_data
    if isinstance(rows, np.ndarray):
        labels, positions = np.unique(_integers(rows[:, :2]), return_inverse=True)
        return Listing(MEANINGS[EDGES], (), labels.tolist(), positions, doubts)
    pairs = rows if widths == {2} else (row[:2] for row in rows)
    return Listing(MEANINGS[EDGES], pairs, doubts=doubts)


def _integers(ends: NDArray[Any]) -> NDArray[np.integer]:
    """Floats are taken if they are whole, and so small that no two labels have become one."""
    if ends.dtype.kind in "iu":
        return ends
    values = ends.astype(float)
    exact = 2 ** (np.finfo(ends.dtype).nmant + 1) if ends.dtype.kind == "f" else 2
    if (bad := ~((np.abs(values) < min(exact, 2**53)) & (values == np.floor(values)))).any():
        row, column = np.argwhere(bad)[0]
        if np.isnan(value := values[row, column]):
            raise unclear(f"edge {row + 1} lacks an endpoint: it is NaN.")
        raise unclear(
            f"an array of edges holds integers, or floats that are exactly whole, but edge "
            f"{row + 1} has {value}. Other labels go in a list of pairs."
        )
    return values.astype(np.int64)


def _columns(rows: Rows) -> Listing:
    if len(rows) != 2 or len(_widths(rows)) > 1:
        raise unclear("an edge in each column takes two rows of the same length.")
    pairs = rows.T if isinstance(rows, np.ndarray) else list(zip(*rows, strict=True))
    return replace(_edges(pairs) if len(pairs) else Listing(""), layout=MEANINGS[EDGE_INDEX])


def _values(rows: Rows) -> NDArray[Any] | None:
    if isinstance(rows, np.ndarray):
        return rows
    if all(value is None or is_numeric(value) for value in with_time_checks(chain(*rows))):
        try:
            return np.array([np.array(row, object).astype(float) for row in rows])
        except (OverflowError, ValueError):
            return None
    return None


def matrix_listing(rows: Rows, labels: Sequence[Any] | None = None) -> Listing:
    """Any number but 0 is an edge. Infinity and NaN are none, as in tables of distances."""
    if _widths(rows) != {len(rows)} or (values := _values(rows)) is None:
        raise unclear(NOT_SQUARE)
    finite = np.isfinite(values)
    doubts = (doubt("In the matrix, NaN and infinity were read as no edge."),) * (not finite.all())
    doubts += (doubt(MINUS_ONE),) * bool(values.dtype.kind in "if" and (values == -1).any())
    entries = np.argwhere(finite & (values != 0))
    vertices = range(len(rows)) if labels is None else labels
    return Listing("adjacency matrix", (), vertices, entries, doubts, mirrored=ASYMMETRIC)


def _neighbors(rows: Rows) -> Listing:
    lists = _numbers(rows)
    numbers = set(chain(*lists or ()))
    if lists is None or {0, len(rows)} <= numbers:
        raise unclear(f"the lists of {len(rows)} vertices can only hold their numbers.")
    first = int(len(rows) in numbers or mirrored_from(lists) == 1)
    entries = np.array([(u, v - first) for u, row in enumerate(lists) for v in row], np.int64)
    vertices = range(first, first + len(rows))
    return Listing(MEANINGS[NEIGHBORS], (), vertices, entries, mirrored=ONE_SIDED)


def _adjacency_lists(rows: Rows) -> Listing:
    pairs = ((row[0], neighbor) for row in rows for neighbor in row[1:])
    vertices = [row[0] for row in rows if len(row)]
    return Listing(MEANINGS[ADJACENCY], pairs, vertices, mirrored=ONE_SIDED)


_READERS = {
    EDGES: _edges,
    EDGE_INDEX: _columns,
    MATRIX: matrix_listing,
    NEIGHBORS: _neighbors,
    ADJACENCY: _adjacency_lists,
}
