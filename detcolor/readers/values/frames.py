"""Named columns, of a DataFrame or of records: an edge in each row, or an adjacency matrix."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from detcolor.graphs.doubts import Doubt, doubt, unclear
from detcolor.graphs.labels import is_missing
from detcolor.readers.shapes import EDGES, MEANINGS, matrix_signs
from detcolor.readers.tables.columns import Columns
from detcolor.readers.tables.names import endpoint_pairs, is_default_header
from detcolor.readers.values.listing import Listing, as_text, is_numeric
from detcolor.readers.values.rows import matrix_listing, rows_listing
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

_SAMPLE = 200
_BINARY = ("0", "1", "0.0", "1.0", "true", "false")


def frame_listing(
    names: Sequence[Any], columns: Sequence[Any], index: Sequence[Any] | None = None
) -> Listing:
    """A column is anything that can be sliced and listed. ``index`` has the rows' own names."""
    header = [as_text(name) for name in names]
    if not columns or (not len(columns[0]) and len(columns) > 1):
        return Listing(MEANINGS[EDGES])
    if len(columns) - len(columns[0]) in (0, 1) and (matrix := frame_matrix(names, columns, index)):
        return matrix
    if len(columns) < 2:
        raise unclear(f"a table of edges needs two columns, and there is only {quoted(names[0])}.")
    tops = [_listed(column[:_SAMPLE]) for column in columns]
    if len(tops) > 3 and not endpoint_pairs(header) and all(_is_binary(top) for top in tops[1:]):
        raise unclear(
            f"an adjacency matrix is square, but {len(columns[0])} rows have {len(tops)} values."
        )
    if is_default_header(header) and len(tops) > 2 and len(columns[0]) <= len(tops):
        return rows_listing([list(row) for row in zip(*map(_labels, columns), strict=True)])
    cells = [["" if is_missing(v) else as_text(v) for v in _labels(top)] for top in tops]
    sample = Columns(header, list(zip(*cells, strict=True)))
    pair = sample.ranked()[0]
    doubts = (Doubt(sample.doubt(pair).text),) * (len(columns) > 2)
    ends = zip(*(_labels(columns[column]) for column in pair), strict=True)
    return Listing(MEANINGS[EDGES], ends, doubts=doubts)


def records_listing(records: Sequence[Any]) -> Listing:
    """Dicts with the same keys, as the rows of a frame."""
    for number, record in enumerate(with_time_checks(records), 1):
        if not isinstance(record, Mapping) or len(record) < 2:
            raise unclear(f"link {number} needs a source and a target: {quoted(record)}.")
    return frame_listing(list(records[0]), [_Field(records, name) for name in records[0]])


class _Field:
    """One key of all records, as a column. Only the columns that are read are built."""

    def __init__(self, records: Sequence[Mapping[Any, Any]], key: Any) -> None:
        self._records, self._key = records, key

    def __len__(self) -> int:
        return len(self._records)

    def __getitem__(self, part: slice) -> list[Any]:
        return [record.get(self._key) for record in with_time_checks(self._records[part])]


def _listed(column: Any) -> list[Any]:
    """As Python's own values. NumPy, pandas, Polars and Arrow each have their word for it."""
    for method in ("tolist", "to_list", "to_pylist"):
        if hasattr(column, method):
            return list(getattr(column, method)())
    return list(column[:])


def _labels(column: Any) -> list[Any]:
    """A column's values. One missing value turns a column of integers into floats."""
    values = _listed(column)
    if float not in map(type, values):
        return values
    return [int(v) if type(v) is float and v.is_integer() else v for v in values]


def _is_binary(values: list[Any]) -> bool:
    return all(is_numeric(value) and as_text(value) in _BINARY for value in values)


def frame_matrix(names: Sequence[Any], columns: Sequence[Any], index: Any) -> Listing | None:
    """The matrix, if the rows are named like the columns or the values look like one."""
    names = list(names)
    lists = [[None if is_missing(v) else v for v in _listed(c)] for c in with_time_checks(columns)]
    if len(lists) > len(lists[0]):  # The first or the last column may hold the rows' names.
        others = {0: set(map(as_text, names[1:])), -1: set(map(as_text, names[:-1]))}
        ends = [at for at in (0, -1) if set(map(as_text, lists[at])) == others[at]]
        ends = [at for at in (0, -1) if not _are_values(lists[at])] or ends
        if not ends or len(lists) < 3 or is_default_header(list(map(as_text, names))):
            return None
        index, _ = lists.pop(ends[0]), names.pop(ends[0])
    if not all(map(_are_values, with_time_checks(lists))):
        return None
    header, rows = list(map(as_text, names)), [list(row) for row in zip(*lists, strict=True)]
    side = header if index is None else list(map(as_text, index))
    is_matched = len(set(header)) == len(header) and sorted(side) == sorted(header)
    if is_matched:
        by_name = dict(zip(side, rows, strict=True))
        rows = [by_name[name] for name in header]
        if index is not None and not is_default_header(header):
            return matrix_listing(rows, names)
    values = np.nan_to_num(np.array(rows, object).astype(float))
    signs, size = matrix_signs(values), len(rows)
    if endpoint_pairs(header):
        is_matrix = signs == 3 or (signs == 2 and size > 3)
    else:
        is_large = size > 4 and is_default_header(header)
        is_matrix = signs > 0 or is_large if size > 2 else signs == 2 and not values.trace()
    if not is_matrix:
        return None
    if not is_matched:
        raise unclear(
            f"an adjacency matrix has the same names for its rows, {quoted(side)}, as for its "
            f"columns, {quoted(header)}."
        )
    listing = matrix_listing(rows, names)
    guess = doubt("The square of numbers was read as an adjacency matrix, not as edges.")
    return listing if signs > 1 else replace(listing, doubts=(*listing.doubts, guess))


def _are_values(column: list[Any]) -> bool:
    return all(value is None or is_numeric(value) for value in column)
