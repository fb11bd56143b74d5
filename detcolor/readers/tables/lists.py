"""Rows that are no edges, but lists: of a vertex's neighbors, or of all edges' first ends."""

from collections.abc import Iterable
from itertools import chain

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, doubt
from detcolor.readers.builder import Builder
from detcolor.readers.rows import Row, Rows
from detcolor.readers.shapes import (
    ADJACENCY,
    EDGE_INDEX,
    EDGES,
    MEANINGS,
    NEIGHBORS,
    are_mirrored,
    as_layout,
    mirrored_from,
)
from detcolor.readers.tables.layout import Layout
from detcolor.readers.tables.table import Table
from detcolor.readers.text import TextFile
from detcolor.readers.values.in_file import add_listing, naming
from detcolor.readers.values.listing import Number
from detcolor.readers.values.rows import rows_listing
from detcolor.support.wording import counted, is_count, is_number

_CELL_BYTES = 250
_IN_CELLS = "lists in cells"


def find_lists(file: TextFile, table: Table, layout: Layout) -> str | None:
    """The kind of lists that the rows are, if they have each edge from both ends.

    Rows that are neither that nor plainly edges are refused.
    """
    sample = table.sample[layout.skip :]
    rows = [cells for _, cells in sample]
    if _has_lists_in_cells(rows):
        file.doubt(doubt("The second column was read as lists of neighbors.", as_layout(EDGES)))
        return _IN_CELLS
    if table.is_whole and (found := _mirrored_kind(table.sample, rows)):
        text = f"Each edge is there from both ends, so it was taken that {MEANINGS[found]}."
        is_even = len(set(map(len, rows[1:]))) == 1 and len(rows[-1]) < 4
        file.doubt(doubt(text, *[as_layout(EDGES)] * is_even))
        return found
    if not layout.header and not layout.columns.has_filler(layout.pair) and _has_more_ends(rows):
        line, cells = max(sample, key=lambda row: len(row.cells))
        raise unclear_row(file, layout, line, len(cells))
    return None


def _has_more_ends(rows: list[list[str]]) -> bool:
    """Whether the cells after the first two look like vertices rather than data."""
    ends = {cell for row in rows for cell in row[:2]}
    further = [cell for row in rows for cell in row[2:]]
    words = [cell for cell in further if not is_number(cell)]
    widths, has_heads = set(map(len, rows)), len({row[0] for row in rows}) == len(rows)
    if len(rows) < 3 and len(widths) == 1 and min(widths) > 4 - (len(rows) == 1 and bool(words)):
        are_small = all(is_count(cell) and int(cell) <= 4 * len(further) for cell in further)
        return are_small or (len(words) == len(further) and not any(map(is_number, ends)))
    if len(widths - {1}) == 1 and not (1 in widths and has_heads):
        return len(rows) > 1 and 2 * sum(cell in ends for cell in words) > len(words)
    known = sum(cell in ends for cell in further)
    return has_heads and known > 0 and (known == len(further) or bool(words) or max(widths) > 3)


def _listed(cell: str) -> list[str]:
    return [name for part in cell.strip("[]{}").split(",") if (name := part.strip(" '\""))]


def _has_lists_in_cells(rows: list[list[str]]) -> bool:
    """Whether the rows go as in a textbook: a vertex, and in one cell its neighbors."""
    rows = [row[1:] for row in rows] if all(row[1:] and not row[0] for row in rows) else rows
    heads, lists = {row[0] for row in rows}, [_listed(row[-1]) for row in rows if len(row) == 2]
    several = [names for names in lists if len(names) > 1]
    is_shaped = len(heads) == len(rows) and max(map(len, rows), default=0) == 2
    return is_shaped and bool(several) and all(not heads.isdisjoint(names) for names in several)


def _mirrored_kind(sample: list[Row], rows: list[list[str]]) -> str | None:
    lists = {row[0]: row[1:] for row in rows}
    if len(lists) == len(rows) and max(map(len, rows), default=0) > 2 and are_mirrored(lists):
        return ADJACENCY
    if not all(is_count(cell) for _, cells in sample for cell in cells):
        return None
    numbered = [list(map(int, row)) for row in _by_vertex(sample)]
    are_pairs = all(len(cells) == 2 for _, cells in sample)
    return NEIGHBORS if not are_pairs and mirrored_from(numbered) is not None else None


def unclear_row(file: TextFile, layout: Layout, line: int, width: int) -> InputError:
    """The refusal of a row that has more cells than an edge, with the readings that may fit."""
    rows = layout.columns.body
    are_counts = all(is_count(cell) for row in rows for cell in row)
    is_even, has_heads = len(set(map(len, rows))) == 1, layout.columns.are_distinct(0)
    are_shared = layout.columns.share(0, 1) or layout.columns.share(1, 2)
    fitting = {
        EDGE_INDEX: len(rows) == 2 and is_even and width > 3 and not layout.header,
        ADJACENCY: not layout.header and has_heads and (not is_even or are_shared),
        NEIGHBORS: are_counts and not has_heads and not is_even,
    }
    return file.error(
        line,
        f"{counted(width, 'field')}, and it is not clear which two are the edge. Put names in "
        "double quotes if they hold a separator.",
        *(as_layout(name) for name, fits in fitting.items() if fits),
        *layout.columns.choices(),
    )


def other_layouts(layout: Layout) -> list[Choice]:
    """For a table that was read as edges: the other readings that its further columns allow."""
    columns, rows = layout.columns, layout.columns.body
    if layout.header or len(rows) < 2 or columns.is_measure(2):
        return []
    fitting = {
        ADJACENCY: columns.are_distinct(0) and columns.share(0, 2),
        EDGE_INDEX: len(rows) == 2 and len(rows[0]) == len(rows[1]) and columns.are_numbers(2),
    }
    return [as_layout(name) for name, fits in fitting.items() if fits]


def read_adjacency(file: TextFile, graph: Builder, blocks: Iterable[Rows]) -> int:
    """Read rows of a vertex and then its neighbors, and return their number."""
    file.facts["Layout"], count = MEANINGS[ADJACENCY], 0
    for rows in blocks:
        rows.require(file, rows.are_full, "names")
        graph.add_lists(rows, graph.positions(rows.cells))
        count += len(rows)
    return count


def read_lists(file: TextFile, graph: Builder, blocks: Iterable[Rows], kind: str) -> None:
    """Read the rows in one of the layouts that ``find_lists`` and ``unclear_row`` name."""
    if kind == ADJACENCY:
        read_adjacency(file, graph, blocks)
        return
    whole: list[Row] = []
    size = 0
    for rows in blocks:
        graph.hold_parsed(size := size + _CELL_BYTES * len(rows.cells) + len(rows.cells.data))
        file.check_whole_size(size // 16)
        whole += rows
    if kind == _IN_CELLS:
        named = ([cell for cell in cells if cell] for _, cells in whole)
        whole, kind = [Row(0, [u, *_listed(",".join(rest))]) for u, *rest in named], ADJACENCY
    lists = _by_vertex(whole) if kind == NEIGHBORS else [cells for _, cells in whole]
    with naming(file):
        add_listing(file, graph, rows_listing([list(map(Number, row)) for row in lists], kind))


def _by_vertex(rows: list[Row]) -> list[list[str]]:
    """A list for each vertex, without a first line that counts them. An empty line is one."""
    highest = max((int(c) for c in chain(*(row.cells for row in rows)) if is_count(c)), default=0)
    if not rows:
        return []
    start, count = rows[0].line, highest
    if len(rows[0].cells) < 3 and rows[0].cells[0] == str(highest) and len(rows) <= highest + 1:
        others = (cell for _, cells in rows[1:] for cell in cells)
        if len(rows) == highest + 1 or rows[0].cells[0] not in others:
            rows, start = rows[1:], start + 1
    if len(rows) >= count or not rows or count > rows[-1].line + 100:
        return [cells for _, cells in rows]
    by_line = dict(rows)
    return [by_line.get(line, []) for line in range(start, max(start + count, rows[-1].line + 1))]
