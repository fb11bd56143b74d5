"""Edge tables: two columns name the endpoints, and any others are ignored.

Labels stay text, so "007", "7" and "NA" are three vertices.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from detcolor.budget import check_time, with_time_checks
from detcolor.graphs.labels import BATCH
from detcolor.graphs.threads import map_ahead
from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, Cells
from detcolor.readers.formats import matrix
from detcolor.readers.header import Layout, find_layout, named_header
from detcolor.readers.rows import Row, Rows, first_row
from detcolor.readers.table import Table, is_count, text_rows, text_table
from detcolor.readers.text import TextFile
from detcolor.wording import counted, is_number, quoted

_KONECT = re.compile(r"\s*% *(sym|asym|bip) +\w+\s*\n(?:% *\d+ +(\d{1,18}) +(\d{1,18}) *\n)?")
_SNAP = re.compile(r"^# *Nodes: *(\d{1,18}) +Edges: *(\d{1,18})", re.MULTILINE)
_SIDES = ("left ", "right ")


def read(file: TextFile, graph: Builder) -> None:
    """Read a text table as edges or as a matrix, and apply a KONECT or SNAP header."""
    table, konect = text_table(file), _KONECT.match(file.start)
    bipartite = konect is not None and konect[1] == "bip"
    if table.sample or not (konect and konect[2]):
        read_table(file, graph, table, bipartite)
    if konect:
        graph.directed = konect[1] == "asym"
        if bipartite:
            file.notices.append(
                "In a bipartite KONECT file each column has its own vertices: 'left 1', 'right 1'."
            )
        if konect[2]:
            counts = [int(konect[2]), int(konect[3])]
            _add_isolated(
                graph, dict(zip(_SIDES, counts, strict=True)) if bipartite else {"": max(counts)}
            )
    elif snap := _SNAP.search(file.start):
        graph.compare_count(int(snap[2]), graph.edges.listed)
        if int(snap[1]) > len(graph.table):
            file.notices.append(
                f"The header counts {int(snap[1]):,} vertices, but only {len(graph.table):,} are "
                "named. The others have no label, and so they get no color."
            )


def read_adjacency_list(file: TextFile, graph: Builder) -> None:
    """A vertex and then its neighbors on each line, as networkx.write_adjlist has it."""
    blocks = text_rows(file)
    for rows in first_row(blocks)[1] if file.options.header else blocks:
        rows.require(file, np.minimum.reduceat(rows.cells.sizes, rows.firsts[:-1]) > 0, "names")
        graph.add_lists(rows, graph.positions(rows.cells))


def read_table(file: TextFile, graph: Builder, table: Table, bipartite: bool = False) -> None:
    """An edge table or an adjacency matrix, from text or from a spreadsheet."""
    options, sample = file.options, table.sample
    if not sample:
        raise file.error(None, "the file is empty, or holds only comments.")
    forced = options.format == "matrix"
    is_open = options.format != "edgelist" and options.columns is None
    may_be_matrix = forced or (is_open and not bipartite and not named_header(sample, None))
    if may_be_matrix and (shape := matrix.find_shape(file, table, forced)):
        matrix.read(file, graph, table, shape)
        return
    layout = _with_row_names(table, find_layout(file, sample))
    header = layout.header
    usual = max([len(header), *(len(cells) for _, cells in sample[layout.skip :][:1])])
    first_pair_recurs, widest = False, 0

    def checked_ends() -> Iterator[Cells]:
        nonlocal widest
        for rows in table.body(layout.skip):
            rows = _without_repeated_header(rows, header)
            if not len(rows):
                continue
            ends = _endpoints(file, rows, layout)
            widest = max(widest, int(rows.widths.max()))
            if widest > 2:
                _check_extra_cells(file, rows, usual, table.between_blanks, layout)
            if bipartite:
                ends = Cells.of(_SIDES[at % 2] + name for at, name in enumerate(ends.texts()))
            yield ends

    # A second thread numbers one block's labels while this one splits the next block.
    for lowest in map_ahead(partial(_add_edges, graph), checked_ends(), min(graph.threads, 1)):
        first_pair_recurs |= lowest < 2
    describe_columns(file, layout, widest)
    if options.header is None and not header and graph.edges.listed > 1:
        is_new = not (table.between_blanks or first_pair_recurs)
        _doubt_first_row(file, graph, sample[layout.skip], is_new)


def _add_edges(graph: Builder, ends: Cells) -> int:
    """Add a block's edges. Returns their lowest position, leaving out the file's first edge."""
    positions = graph.positions(ends)
    later = positions if graph.edges.listed else positions[2:]
    graph.add(positions)
    return int(later.min(initial=2))


def describe_columns(file: TextFile, layout: Layout, widest: int) -> None:
    """Note in the file's facts which columns held the endpoints; with others, add a notice."""
    header = layout.header
    named = max(layout.columns) < len(header)
    names = " and ".join(quoted(header[c]) if named else str(c + 1) for c in layout.columns)
    file.facts |= {"Layout": "an edge per row", "Columns": names}
    if widest > 2 and file.options.columns is None:
        advice = "" if layout.certain else " If others hold them, say so (--columns)."
        file.notices.append(f"The endpoints were read from the columns {names}.{advice}")


def _with_row_names(table: Table, layout: Layout) -> Layout:
    """The layout moved one column right, if the header leaves out row numbers, as R's does."""
    header, body = layout.header, table.sample[layout.skip :]
    numbered = all(
        len(cells) == len(header) + 1 and cells[0] == str(number)
        for number, (_, cells) in enumerate(body, 1)
    )
    if not header or len(body) < 3 or not numbered:
        return layout
    first, second = layout.columns
    return replace(layout, columns=(first + 1, second + 1), header=["", *header])


def _without_repeated_header(rows: Rows, header: list[str]) -> Rows:
    """The rows that differ from the header. Tables that were joined have it again in the middle."""
    if len(header) < 2:
        return rows
    same = rows.widths == len(header)
    wanted = Cells.of(header[:50])
    for column, (begin, end) in enumerate(zip(wanted.begins, wanted.ends, strict=True)):
        left = np.flatnonzero(same)
        cells = rows.cells[rows.firsts[left] + column]
        alike = cells.sizes == end - begin
        for offset in range(end - begin):
            check_time()
            alike[alike] = cells.data[cells.begins[alike] + offset] == wanted.data[begin + offset]
            if not alike.any():
                return rows
        same[left] = alike
    return rows.where(~same)


def _endpoints(file: TextFile, rows: Rows, layout: Layout) -> Cells:
    """The two endpoints of every row, in turn. A row that lacks one is an error."""
    first, second = layout.columns
    expected = f"an edge, with vertices in the columns {first + 1} and {second + 1}"
    rows.require(file, rows.widths > max(first, second), expected)
    ends = rows.pairs(first, second)
    if not (sizes := ends.sizes).all():
        rows.require(file, np.minimum(sizes[0::2], sizes[1::2]) > 0, expected)
    return ends


def _check_extra_cells(
    file: TextFile, rows: Rows, usual: int, between_blanks: bool, layout: Layout
) -> None:
    """Refuse a row whose further cells are no weights, but neighbors or part of a name."""
    if file.options.columns is not None:
        return
    widths = rows.widths
    fine = widths <= usual
    if between_blanks and not layout.header:
        fine = (widths == usual) | (widths <= 3)
        for column in range(2, min(int(widths.max()), max(usual, 3))):
            fine &= _is_number_in(rows, column)
        if not fine.all():  # Between two numbers, a word is a date or a kind, not part of a name.
            fine |= (widths == usual) & _is_number_in(rows, 0) & _is_number_in(rows, 1)
    elif not fine.all():
        fine |= (widths == 3) & _is_number_in(rows, 2)
    if not fine.all():
        at = fine.argmin()
        raise file.error(
            int(rows.lines[at]),
            f"{counted(int(widths[at]), 'field')}, and it is not clear which two are the edge. Put "
            "names in double quotes if they hold a separator, or pick two (--columns 1,2). "
            "If each line is a vertex and its neighbors, say so (--format adjlist).",
        )


def _is_number_in(rows: Rows, column: int) -> np.ndarray:
    """For each row, whether it has a number in this column, or ends before it."""
    fine = rows.widths <= column
    fine[~fine] = rows.cells[rows.firsts[:-1][~fine] + column].number_kinds() != NO_NUMBER
    return fine


def _doubt_first_row(file: TextFile, graph: Builder, first: Row, is_new: bool) -> None:
    """Add a notice if the first edge may be a header: two unknown words, or the two counts.

    ``is_new`` says that it is a table's row, and that no other edge has its vertices.
    """
    cells = first.cells
    words = is_new and not any(map(is_number, cells[:2]))
    counts = len(cells) == 2 and all(map(is_count, cells))
    counts = counts and int(cells[1]) == graph.edges.listed - 1
    if words or (counts and int(cells[0]) >= len(graph.table) - 2):
        file.notices.append(
            f"Line {first.line}, {quoted(' '.join(cells))}, was read as an edge. "
            "If it is a header, say so (--header)."
        )


def _add_isolated(graph: Builder, counts: dict[str, int]) -> None:
    """Add the vertices 1 … n that a KONECT header counts, unless the file has other ids."""
    total = sum(counts.values())
    if total <= len(graph.table):
        return
    graph.check_count(total, 2)
    for label in with_time_checks(graph.table_labels()):
        side, blank, number = label.rpartition(" ")
        if not is_count(number) or number[0] == "0" or int(number) > counts.get(side + blank, 0):
            return
    for side, count in counts.items():
        for start in range(1, count + 1, BATCH):
            numbers = range(start, min(start + BATCH, count + 1))
            check_time()
            graph.positions(Cells.of(f"{side}{number}" for number in numbers))
