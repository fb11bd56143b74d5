"""Streams the rows of an edge table: two columns name the endpoints, and others are ignored.

Labels stay text, so "007", "7" and "NA" are three vertices.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, doubt, unclear
from detcolor.graphs.threads import map_ahead
from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, Cells
from detcolor.readers.options import BLANKS
from detcolor.readers.rows import Row, Rows
from detcolor.readers.tables.columns import describe_columns, endpoints
from detcolor.readers.tables.contests import first_graph
from detcolor.readers.tables.counts import settle
from detcolor.readers.tables.header import find_header
from detcolor.readers.tables.outcome import check_labels, doubt_first_row, lone_vertices
from detcolor.readers.tables.table import FileTable, is_end_mark
from detcolor.support.budget import check_time, with_time_checks
from detcolor.support.wording import counted, is_number, quoted

SIDES = ("left ", "right ")
"""What a label starts with in each column of a bipartite table."""
_NO_NAME = re.compile(r"[\t,;|:=<>()\[\]{}]")


def unclear_fields(count: int) -> str:
    """The cause to give for a row that has more cells than an edge."""
    return (
        f"{counted(count, 'field')}, and it is not clear which two are the edge. Put names in "
        "double quotes if they hold a separator."
    )


class EdgeRows:
    """The edges of a text or a sheet. ``check_sample`` tries the first rows, and ``read`` all."""

    def __init__(self, table: FileTable) -> None:
        self.file, self.table, (self.counts, header) = table.file, table, table.top
        if found := first_graph(table):
            self.counts, self.table, guess = found
            header = replace(find_header(self.table.sample, False), pair=(0, 1), doubts=[guess])
        if self.file.options.columns:
            header = replace(header, pair=endpoints(self.file, header.columns))
        self.header, self._widest = header, 0
        self._lone: tuple[int, Row] | None = None
        """How many rows have a single name, and the first of them."""
        self._known = {*header.columns[0], *header.columns[1]}
        names, first = header.columns.header, next(iter(header.columns.body), [])
        # Between blanks, a row with many more words than the header has names with blanks.
        is_spread = table.separator == BLANKS and not all(map(is_number, first[len(names) + 1 :]))
        self._usual = len(names) if names and is_spread else max(len(names), len(first))

    def check_sample(self) -> None:
        """Refuse the first row of the sample that is no edge."""
        skip, table = self.header.skip, self.table
        # The last row may be an end mark, which has any length.
        count = len(table.sample) - skip - is_end_mark(table.sample[-1].cells)
        try:
            list(self._checked_ends(table.blocks_ahead(skip, count) if count > 0 else ()))
        except InputError as error:  # Another reading may still fit, unless time has run out.
            raise (unclear(str(error)) if type(error) is InputError else error) from None
        self._lone = None

    def read(self, graph: Builder) -> None:
        """Add all edges to the graph. Then refuse it if its labels show that it was misread."""
        file, table, header = self.file, self.table, self.header

        def add(block: tuple[Cells, NDArray[np.bool_] | None]) -> bool:
            """Returns whether one of the first edge's ends comes up again in this block."""
            ends, are_edges = block
            positions = graph.positions(ends).reshape(-1, 2)
            later = positions if graph.edges.listed else positions[1:]
            graph.add(positions if are_edges is None else positions[are_edges])
            return bool(later.min(initial=2) < 2)

        file.doubt(*header.doubts)
        blocks = self._checked_ends(self._without_end_mark(table.body(header.skip)))
        # A second thread numbers one block's labels while this one splits the next block.
        first_recurs = sum(map_ahead(add, blocks, min(graph.threads, 1))) > 0
        if self._lone:
            count, (line, (name,)) = self._lone
            if not graph.edges.listed:
                raise file.error(
                    line,
                    f"expected an edge, found {quoted(name)}, and no other line has one. Write two "
                    "names on each line. For vertices without edges, write V = {a, b}.",
                )
            file.doubt(doubt(lone_vertices(count, line, name)))
        check_labels(graph, table, header, self._widest)
        describe_columns(file, header.columns, header.pair, self._widest)
        if self.counts:
            settle(file, graph, self.counts, has_lone=bool(self._lone))
        elif file.options.header is None and not header.names and graph.edges.listed > 1:
            doubt_first_row(table, header, first_recurs)

    def _without_end_mark(self, blocks: Iterator[Rows]) -> Iterator[Rows]:
        """The blocks without a last row such as "0 0" or "-1", unless the counts include it."""
        table, last = self.table, next(blocks, None)
        for rows in blocks:
            yield from [last] if last else []
            last = rows
        if not last:
            return
        line, cells = last.row(len(last) - 1)
        is_counted = self.counts and self.counts.m and table.is_whole
        has_loops = any(row[:1] == row[1:2] for _, row in table.sample[self.header.skip : -1])
        is_plain = not (self.header.names or is_counted or has_loops or table.has_header is False)
        if is_plain and is_end_mark(cells) and cells != ["0"] and len(table.sample) > 2:
            said = f"Line {line}, {quoted(' '.join(cells))}, was read as the end of the edges."
            self.file.doubt(doubt(said, Choice("all rows are edges", header=False)))
            last = last[:-1]
        yield last

    def _checked_ends(
        self, blocks: Iterable[Rows]
    ) -> Iterator[tuple[Cells, NDArray[np.bool_] | None]]:
        """Each row's two endpoints in turn, a lone name twice; and which rows are edges."""
        first, second = self.header.pair
        expected = f"an edge, with vertices in the columns {first + 1} and {second + 1}"
        for block in blocks:
            if not len(rows := _without_repeated_header(block, self.header.names)):
                continue
            widths, are_edges = rows.widths, None
            if widths.min() > max(first, second):
                ends = rows.pairs(first, second)
            else:
                are_edges = widths > max(first, second)
                rows.require(self.file, are_edges | self._are_lone(rows), expected)
                starts = rows.firsts[:-1]
                ends = rows.cells[np.column_stack([starts, starts + are_edges]).ravel()]
            if not (sizes := ends.sizes).all():
                rows.require(self.file, np.minimum(sizes[0::2], sizes[1::2]) > 0, expected)
            self._widest = max(self._widest, int(widths.max()))
            if self._widest > 2 and self.file.options.columns is None:
                self._check_further_cells(rows)
            if self.table.is_bipartite:
                ends = Cells.of(SIDES[at % 2] + name for at, name in enumerate(ends.texts()))
            yield ends, are_edges

    def _are_lone(self, rows: Rows) -> NDArray[np.bool_]:
        """Which rows are one name alone, and not an edge that lacks an end or has another sign."""
        separator = self.table.separator
        lone: NDArray[np.bool_] = (
            (rows.widths == 1) & (self.header.pair == (0, 1)) & (not self.table.is_bipartite)
        )
        if separator is None:  # In a sheet, an empty cell is more likely a missing end.
            return lone & False
        cells, at = rows.cells[rows.firsts[:-1][lone]], np.flatnonzero(lone)
        has_blanks = any(" " in name for name in self._known)
        data = cells.data
        for row, name, end in with_time_checks(zip(at, cells.texts(), cells.ends, strict=True)):
            rest = data[end : end + 8].tobytes().splitlines()[0]
            is_plain = not _NO_NAME.search(name) and (has_blanks or " " not in name)
            is_cut = separator != BLANKS and separator.encode() in rest
            lone[row] = (is_plain or b'"' in rest or name in self._known) and not is_cut
        if lone.any():
            count, first = self._lone or (0, rows.row(lone.argmax()))
            self._lone = count + int(lone.sum()), first
        return lone

    def _check_further_cells(self, rows: Rows) -> None:
        """Refuse a row whose further cells are no weights, but neighbors or part of a name."""
        widths, usual = rows.widths, self._usual
        fine = widths <= usual
        is_bare = not self.header.names
        if is_bare and self.header.columns.has_filler(self.header.pair):
            fine = widths == usual
        elif is_bare and self.table.separator == BLANKS:
            fine = (widths == usual) | (widths <= 3)
            for column in range(2, min(int(widths.max()), max(usual, 3))):
                fine &= _is_number_in(rows, column)
            if not fine.all():  # After two numbers, a word is a date or a kind, not part of a name.
                fine |= (widths == usual) & _is_number_in(rows, 0) & _is_number_in(rows, 1)
        elif not fine.all():
            fine |= (widths == 3) & _is_number_in(rows, 2)
        if not fine.all():
            at = fine.argmin()
            columns = self.header.columns
            # Rows of many lengths are no edges with data, whichever two columns are taken.
            choices = columns.choices() * (len(set(map(len, columns.body))) < 3)
            raise self.file.error(int(rows.lines[at]), unclear_fields(int(widths[at])), *choices)


def _without_repeated_header(rows: Rows, header: list[str]) -> Rows:
    """The rows that are not the header in any letter case. Joined tables have it again."""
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
            found, byte = cells.data[cells.begins[alike] + offset], wanted.data[begin + offset]
            alike[alike] = (found == byte) | (found == bytes([byte]).swapcase()[0])
            if not alike.any():
                return rows
        same[left] = alike
    return rows.where(~same)


def _is_number_in(rows: Rows, column: int) -> np.ndarray:
    """For each row, whether it has a number in this column, or ends before it."""
    fine = rows.widths <= column
    fine[~fine] = rows.cells[rows.firsts[:-1][~fine] + column].number_kinds() != NO_NUMBER
    return fine
