"""The two readings as edges: one in each row, and one in each column."""

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import doubt, unclear
from detcolor.readers.listing import Listing, as_text, is_numeric, is_row, listed, whole
from detcolor.readers.rows import SAMPLE_ROWS
from detcolor.readers.tables.columns import Columns
from detcolor.readers.tables.edge_stream import EdgeRows, unclear_fields
from detcolor.readers.tables.table import FileTable, Fit, Odds, Table, Values, are_closed
from detcolor.support.wording import is_count, is_number, quoted


def fit_rows(table: Table) -> Fit:
    """Two cells of each row are an edge's ends. The other cells, if any, are data to ignore."""
    if table.columns:
        return Fit(Odds.LIKELY, partial(_from_frame, table))
    if not isinstance(table, FileTable):
        _check_values(table)
        is_offered = table.widths == {2} or Columns([], table.texts).are_edges((0, 1))
        return Fit(Odds.LIKELY, partial(_from_values, table.rows, max(table.widths)), is_offered)
    edges = EdgeRows(table)
    edges.check_sample()
    header, read = edges.header, partial(Listing, "an edge per row", stream=edges.read)
    columns, rows = header.columns, [cells for _, cells in edges.table.sample[header.skip :]]
    is_offered = columns.are_edges(header.pair)
    is_bare = not (table.is_forced or header.names or columns.has_filler(header.pair))
    if is_bare and rows and _have_more_vertices(rows):
        widest = max(rows, key=len)
        objection = edges.table.error(header.skip + rows.index(widest), unclear_fields(len(widest)))
        has_weights = columns.width == 3 and columns.are_numbers(2) and not are_closed(rows)
        return Fit(Odds.POSSIBLE, read, is_offered and has_weights, objection)
    return Fit(Odds.LIKELY, read, is_offered)


def _check_values(table: Table) -> None:
    """Refuse a row of Python values that is too short, or whose further values are vertices."""
    if min(table.widths) < 2:
        number, row = next((at, row) for at, row in enumerate(table.rows, 1) if len(row) < 2)
        raise unclear(f"edge {number} is not a pair of labels: {quoted(row)}.")
    is_two_by_three = len(table.rows) == 2 and table.widths == {3}  # Its columns are on offer.
    if table.is_forced or table.widths == {2} or is_two_by_three or _start_with_weights(table.rows):
        return
    ends = {end for row in table.texts for end in row[:2]}
    for at, row in enumerate(table.rows[:SAMPLE_ROWS]):
        is_long = len(row) > 4 and len(set(map(type, row[:SAMPLE_ROWS]))) == 1
        if is_long or any(type(v) is str and v in ends for v in row[2:]):
            cause = f"it is not clear which two of {quoted(row)} are the edge."
            raise table.error(at, f"{cause} Give pairs, or each vertex with a list of neighbors.")


def _have_more_vertices(rows: list[list[str]]) -> bool:
    """Whether the cells after the first two look like vertices rather than data."""
    ends = {cell for row in rows for cell in row[:2]}
    further = [cell for row in rows for cell in row[2:]]
    words = [cell for cell in further if not is_number(cell)]
    widths, has_heads = set(map(len, rows)), len({row[0] for row in rows}) == len(rows)
    are_numbers, width = not words and all(map(is_number, ends)), max(widths)
    if len(rows) < 3 and len(widths) == 1 and width > 4 - (len(rows) == 1 and bool(words)):
        are_small = all(is_count(cell) and int(cell) <= 4 * len(further) for cell in further)
        return are_small or (len(words) == len(further) and not any(map(is_number, ends)))
    are_points = 2 * sum("." in end and not end.endswith(".0") for end in ends) > len(ends)
    if are_numbers and are_points and width > 3 and all(map(is_count, further)):
        return not (columns := Columns([], rows)).share(0, 1) or not columns.are_edges((0, 1))
    if len(widths - {1}) == 1 and not (1 in widths and has_heads):
        return len(rows) > 1 and 2 * sum(cell in ends for cell in words) > len(words)
    if are_numbers and are_closed(rows):
        return True
    known = sum(cell in ends for cell in further)
    return has_heads and known > 0 and (known == len(further) or bool(words) or width > 3)


def fit_columns(table: Table) -> Fit | None:
    """One row has the first end of every edge, and a second row has the other ends."""
    rows = table.all_rows()[table.skip :] if table.is_forced else table.rows
    if len(rows) != 2 or len(rows[0]) != len(rows[1]) or table.columns:
        return None
    # Labels are all of one kind, while an edge with its weight is often not.
    kinds = {int if whole(v) is not None else type(v) for row in rows for v in row[:SAMPLE_ROWS]}
    least = 1 if isinstance(rows, np.ndarray) else 3
    if isinstance(table, FileTable):
        least = 3 if kinds == {int} else 4
    if not table.is_forced and (len(kinds) > 1 or len(rows[0]) < least or table.names_endpoints):
        return None
    pairs = rows.T if isinstance(rows, np.ndarray) else list(zip(*rows, strict=True))
    return Fit(Odds.POSSIBLE, partial(_from_values, pairs, 2))


def _start_with_weights(rows: Values) -> bool:
    """Whether the rows go (5, "a", "b"), as they do when they are to be sorted by weight."""
    return all(
        [isinstance(v, str) and not is_numeric(v) for v in row[:4]] == [False, True, True]
        for row in rows[:SAMPLE_ROWS]
    )


def _from_values(rows: Values, widest: int) -> Listing:
    start = int(widest == 3 and _start_with_weights(rows))
    has_data = any(not is_row(value) for row in rows[:SAMPLE_ROWS] for value in row[2:5])
    said = f"The endpoints were read from the {('first', 'last')[start]} two values of each row."
    doubts = (doubt(said),) * has_data
    if isinstance(rows, np.ndarray):
        labels, positions = np.unique(_integers(rows[:, :2]), return_inverse=True)
        return Listing("", (), labels.tolist(), positions, doubts)
    pairs = rows if widest == 2 else (row[start : start + 2] for row in rows)
    return Listing("", pairs, doubts=doubts)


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


def _from_frame(table: Table) -> Listing:
    names, columns = zip(*table.columns, strict=True)
    if len(columns) < 2:
        raise unclear(f"a table of edges needs two columns, and there is only {quoted(names[0])}.")
    tops = [["" if v is None else as_text(v) for v in listed(c[:SAMPLE_ROWS])] for c in columns]
    sample = Columns(list(map(as_text, names)), list(zip(*tops, strict=True)))
    pair = sample.ranked()[0]
    ends = zip(*(listed(columns[column], keep_missing=True) for column in pair), strict=True)
    return Listing("", ends, doubts=(doubt(sample.doubt(pair).text),) * (len(columns) > 2))
