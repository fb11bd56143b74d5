"""The two readings as lists of neighbors: with the vertex at the start of its row, and without.

Lists are *mirrored* if they have each edge from both ends, which rows of edges hardly ever are.
So it is safe to also try them without a closing 0, or without a few columns of coordinates.
"""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from detcolor.graphs.doubts import Doubt, doubt
from detcolor.readers.builder import Builder
from detcolor.readers.listing import ONE_SIDED, Listing, whole
from detcolor.readers.rows import SAMPLE_ROWS, Row, Rows
from detcolor.readers.tables.columns import Columns
from detcolor.readers.tables.table import FileTable, Fit, Odds, Table, Values, are_closed, as_values
from detcolor.support.budget import with_time_checks

Doubts = tuple[Doubt, ...]
_CLOSED = (doubt("The 0 or -1 at the end of each list was read as its end, not as a vertex."),)
_FEWEST = 6
"""Trimmed rows need so many neighbors in all, since fewer could be mirrored by chance."""


def fit_adjacency(table: Table) -> Fit | None:
    """Each row is a vertex and then its neighbors, as in "a b c"."""
    rows = table.rows[table.skip :]
    read = partial(_adjacency, rows)
    if isinstance(table, FileTable):
        read = partial(Listing, stream=partial(read_adjacency, blocks=table.body(table.skip)))
        if not table.is_forced and _have_lists_in_cells(rows):
            return Fit(Odds.LIKELY, partial(_from_cells, table))
    if table.is_forced:
        return Fit(Odds.SURE, read)
    if max(table.widths) < 3 or 0 in table.widths or table.columns:
        return None
    texts = table.texts[table.skip :]
    if len({row[0] for row in texts}) < max(2, len(texts)):
        return None
    plain = rows if isinstance(table, FileTable) else texts  # Python's cells may be unhashable.
    for lists, doubts in chain([(plain, ())], _trimmings(table, rows, start=1)):
        heads = {row[0]: row[1:] for row in lists}
        is_complete = table.is_whole and len(heads) == len(rows) and max(map(len, lists)) > 2
        is_closed = doubts == _CLOSED and len(table.widths) > 1
        if is_complete and (are_mirrored(heads) or (is_closed and {*heads} >= {*chain(*lists)})):
            odds = Odds.LIKELY if table.widths == {3} else Odds.SURE
            return Fit(odds, partial(_adjacency, lists, doubts) if doubts else read)
    is_possible = not table.names_endpoints and _may_be_adjacency(texts)
    return Fit(Odds.POSSIBLE, read) if is_possible else None


def _may_be_adjacency(rows: list[list[str]]) -> bool:
    """Whether the cells after the first two may be vertices, and no row has a vertex twice."""
    columns = Columns([], rows)
    if columns.is_measure(2) or are_closed(rows) or any(len({*r, ""}) <= len(r) for r in rows):
        return False
    if len(set(map(len, rows))) == 1:
        return columns.share(0, 2) and (columns.share(0, 1) or columns.share(1, 2))
    further = {cell for row in rows for cell in row[2:]}
    return columns.width > 3 or not further.isdisjoint(row[0] for row in rows)


def fit_neighbors(table: Table) -> Fit | None:
    """Row i has the numbers of the neighbors of vertex i, counted from 0 or from 1."""
    are_pairs = table.widths == {2} and not table.is_forced
    if table.columns or (are_pairs and len(table.rows) > SAMPLE_ROWS):
        return None
    if not table.is_whole and not table.is_forced:  # Such a file can only be offered this reading.
        are_numbers = None not in map(whole, chain(*table.rows))
        return Fit(Odds.POSSIBLE, Listing) if are_numbers and len(table.widths) > 2 else None
    forms = _neighbor_forms(table)
    for lists, doubts in forms:
        for numbers, first in _numberings(lists) if _starts_mirrored(lists) else ():
            if are_mirrored(dict(enumerate(numbers, first))):
                is_like_edges = len(set(map(len, table.rows[1:]))) == 1 and len(table.rows[-1]) < 4
                odds = Odds.LIKELY if is_like_edges else Odds.SURE
                read = partial(_neighbors, numbers, first, doubts)
                return Fit(Odds.POSSIBLE if table.widths == {2} else odds, read)
    if len(table.widths) == 1 and table.widths != {1} and not table.is_forced:
        return None
    return _fit_one_sided(table, *next((form for form in forms if form[1] == _CLOSED), forms[0]))


def _neighbor_forms(table: Table) -> list[tuple[Values, Doubts]]:
    """The ways in which the table may hold one list for each vertex, the plainest first."""
    if not isinstance(table, FileTable):
        return [(table.rows, ())]
    lines = table.rows_ahead(table.skip) if table.is_forced else table.sample
    rows = as_values(lines)
    forms: list[tuple[Values, Doubts]] = [(_by_lines(lines), ()), (rows, ())]
    if rows and len(rows[0]) < 3 and whole(rows[0][0]) == len(rows) - 1:  # It counts the rows.
        forms += _trimmings(table, rows[1:], start=0)
    return [*forms, *_trimmings(table, rows, start=0)]


def _fit_one_sided(table: Table, lists: Values, doubts: Doubts) -> Fit | None:
    """The fit of lists that do not have each edge from both ends. An end mark makes them likely."""
    ways = _numberings(lists)
    if doubts and table.rows[-1][-1] == "0":  # No vertex has the end mark's number.
        ways = [(numbers, first) for numbers, first in ways if first == 1]
    elif isinstance(table, FileTable):  # Its last list may be an empty line.
        ways += _numberings([*lists, []])[:1]
    elif not table.is_forced:  # Python counts from 0.
        ways = [(numbers, first) for numbers, first in ways if first == 0]
    loopless = [w for w in ways if any(w[0]) and not any(u in row for u, row in enumerate(*w))]
    if not (ways := loopless or (ways if table.is_forced else [])):
        return None
    return Fit(Odds.LIKELY if doubts else Odds.POSSIBLE, partial(_neighbors, *ways[0], doubts))


def _trimmings(table: Table, rows: Values, start: int) -> Iterator[tuple[Values, Doubts]]:
    """A file's rows without an end mark, or without up to three columns from ``start`` on.

    Each comes with the notices that say what was left out.
    """
    if not (isinstance(table, FileTable) and 0 < max(map(len, rows), default=0) < len(rows) + 5):
        return
    closed = [([row[:-1] for row in rows], _CLOSED)] if are_closed(rows) else []
    yield from (form for form in closed if max(map(len, form[0])) > start + 1)
    for lists, doubts in [(rows, ()), *closed]:
        for count in range(1, min(3, min(map(len, lists)) - start) + 1):
            trimmed = [[*row[:start], *row[start + count :]] for row in lists]
            sizes = [len(row) - start for row in trimmed]
            if max(sizes) > 1 and sum(sizes) >= _FEWEST:
                left_out = doubt(f"The neighbors were read from column {start + count + 1} on.")
                yield trimmed, (*doubts, left_out)


def are_mirrored(lists: Mapping[Any, Collection[Hashable]]) -> bool:
    """Whether these lists of neighbors have edges, no loops, and each edge once from both ends."""
    sets = {vertex: set(row) for vertex, row in with_time_checks(lists.items())}
    return any(sets.values()) and all(
        len(row) == len(lists[u]) and all(u != v and u in sets.get(v, ()) for v in row)
        for u, row in with_time_checks(sets.items())
    )


def _have_lists_in_cells(rows: Values) -> bool:
    """Whether the rows go as in a textbook: a vertex, and all its neighbors in one cell."""
    rows = [row[1:] for row in rows] if all(row[1:] and not row[0] for row in rows) else rows
    heads, lists = {row[0] for row in rows}, [_listed(row[-1]) for row in rows if len(row) == 2]
    several = [names for names in lists if len(names) > 1]
    is_shaped = len(heads) == len(rows) and max(map(len, rows), default=0) == 2
    return is_shaped and bool(several) and all(not heads.isdisjoint(names) for names in several)


def _listed(cell: str) -> list[str]:
    return [name for part in cell.strip("[]{}").split(",") if (name := part.strip(" '\""))]


def _from_cells(table: FileTable) -> Listing:
    rows = (filter(None, cells) for cells in table.all_rows()[table.skip :])
    return _adjacency([[vertex, *_listed(",".join(rest))] for vertex, *rest in rows])


def _adjacency(rows: Values, doubts: Doubts = ()) -> Listing:
    rows = rows.tolist() if isinstance(rows, np.ndarray) else rows
    pairs = ((row[0], neighbor) for row in rows for neighbor in row[1:])
    vertices = [row[0] for row in rows if len(row)]
    return Listing("", pairs, vertices, doubts=doubts, mirrored=ONE_SIDED)


def read_adjacency(graph: Builder, blocks: Iterable[Rows]) -> int:
    """Stream rows of a vertex and then its neighbors into the graph. Returns their number."""
    count = 0
    for rows in blocks:
        rows.require(graph.file, rows.are_full, "names")
        graph.add_lists(rows, graph.positions(rows.cells))
        count += len(rows)
    return count


def _by_lines(rows: list[Row]) -> Values:
    """A list for each vertex, without a first line that counts them. An empty line is a list."""
    lists, lines = as_values(rows), [row.line for row in rows]
    highest = max((whole(cell) or 0 for cell in chain(*lists)), default=0)
    start = lines[0] if rows else 0
    is_count = rows and len(lists[0]) < 3 and lists[0][0] == str(highest)
    is_new = is_count and len(rows) <= highest and lists[0][0] not in chain(*lists[1:])
    if is_new or (is_count and highest in (len(rows) - 1, lines[-1] - start)):
        lists, lines, start = lists[1:], lines[1:], start + 1
    if len(lists) >= highest or not lists or highest > lines[-1] + 100:
        return lists
    by_line = dict(zip(lines, lists, strict=True))
    return [by_line.get(line, []) for line in range(start, max(start + highest, lines[-1] + 1))]


def _starts_mirrored(rows: Values) -> bool:
    """Whether the first vertex's neighbors list it in turn. This rules out most rows at once."""
    near = [whole(value) or 0 for row in rows[:1] for value in row[:3]]
    return any(
        all(first < v < first + len(rows) and first in map(whole, rows[v - first]) for v in near)
        for first in (0, 1)
    )


def _numberings(rows: Values) -> list[tuple[list[list[int]], int]]:
    """The rows as numbers, with each first vertex, 0 or 1, from which all of them are vertices."""
    lists: list[Any] = []
    for row in with_time_checks(rows):
        lists.append(numbers := [whole(value) for value in row])
        if not all(number is not None and number <= len(rows) for number in numbers):
            return []
    listed = set(chain(*lists))
    return [(lists, first) for first, outside in ((0, len(rows)), (1, 0)) if outside not in listed]


def _neighbors(lists: list[list[int]], first: int, doubts: Doubts) -> Listing:
    entries = np.array([(u, v - first) for u, row in enumerate(lists) for v in row], np.int64)
    return Listing("", (), range(first, first + len(lists)), entries, doubts, mirrored=ONE_SIDED)
