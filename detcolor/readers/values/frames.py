"""Turns named columns into a ``Table``. They are those of a DataFrame, or the keys of records."""

from collections.abc import Mapping, Sequence
from typing import Any

from detcolor.graphs.doubts import unclear
from detcolor.readers.listing import Listing, as_text, is_numeric, listed
from detcolor.readers.rows import SAMPLE_ROWS
from detcolor.readers.tables.names import is_default_header
from detcolor.readers.tables.readings import choose, rows_listing
from detcolor.readers.tables.table import Table
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted


def frame_listing(
    names: Sequence[Any], columns: Sequence[Any], index: Sequence[Any] | None = None
) -> Listing:
    """What a frame lists. A column is anything that can be sliced; ``index`` names the rows."""
    if not columns or (not len(columns[0]) and len(columns) > 1):
        return rows_listing([])
    return choose(frame_table(names, columns, index)).read()


def frame_table(names: Sequence[Any], columns: Sequence[Any], index: Any = None) -> Table:
    """A frame as the rows that its CSV file would have."""
    header, height = list(map(as_text, names)), len(columns[0])
    named = list(zip(names, columns, strict=True))
    if is_default_header(header) and (index is None or list(map(as_text, index)) == header):
        index = None
        if header[0] == "0" and max(height, 3) <= len(columns):  # Such names say nothing.
            return Table([list(row) for row in zip(*map(listed, columns), strict=True)])
    is_short = height <= max(SAMPLE_ROWS, len(columns) + 1)  # A matrix is needed whole.
    count = height if is_short else min(SAMPLE_ROWS, 1 + 20_000 // len(columns))
    lists = [[name, *listed(column[:count])] for name, column in with_time_checks(named)]
    if index is None and len(lists) == height + 1 > 2:
        # The first or the last column may hold the rows' names. Parquet puts an index last.
        ends = [at for at in (0, -1) if not all(v is None or is_numeric(v) for v in lists[at][1:])]
        ends += [at for at in (0, -1) if {*map(as_text, lists[at])} == set(header)]
        index = lists.pop(ends[0])[1:] if ends and not is_default_header(header) else None
    if index is not None:
        lists.insert(0, ["", *index[:count]])
    return Table(list(zip(*lists, strict=True)), is_short, True, named)


def records_listing(records: Sequence[Any]) -> Listing:
    """What dicts with the same keys list, as the rows of a frame."""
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
