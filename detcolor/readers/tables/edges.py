"""Streams the rows of an edge table: two columns name the endpoints, and others are ignored.

Labels stay text, so "007", "7" and "NA" are three vertices.
"""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.threads import map_ahead
from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, Cells
from detcolor.readers.options import BLANKS
from detcolor.readers.rows import Row, Rows
from detcolor.readers.tables.layout import Layout
from detcolor.readers.tables.lists import unclear_row
from detcolor.readers.tables.table import Table
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time, with_time_checks
from detcolor.support.wording import is_number

SIDES = ("left ", "right ")
"""What a label starts with in each column of a bipartite table."""
_NO_NAME = re.compile(r"[\t,;|:=<>()\[\]{}]")


class EdgeRows:
    """``add_to`` reads the rows. The other fields then say what came up in them."""

    def __init__(self, file: TextFile, table: Table, layout: Layout, bipartite: bool) -> None:
        self.file, self.table, self.layout, self.bipartite = file, table, layout, bipartite
        self.widest = 0
        self.lone = 0
        """Rows with a single name."""
        self.first_lone: Row | None = None
        self.first_pair_recurs = False
        self._known = {*layout.columns[0], *layout.columns[1]}
        header, first = layout.columns.header, next(iter(layout.columns.body), [])
        # Between blanks, a row with many more words than the header has names with blanks.
        is_spread = table.separator == BLANKS and not all(map(is_number, first[len(header) + 1 :]))
        self._usual = len(header) if header and is_spread else max(len(header), len(first))

    def add_to(self, graph: Builder) -> None:
        def add(block: tuple[Cells, NDArray[np.bool_] | None]) -> bool:
            ends, are_edges = block
            positions = graph.positions(ends).reshape(-1, 2)
            later = positions if graph.edges.listed else positions[1:]
            graph.add(positions if are_edges is None else positions[are_edges])
            return bool(later.min(initial=2) < 2)

        # A second thread numbers one block's labels while this one splits the next block.
        for recurs in map_ahead(add, self._checked_ends(), min(graph.threads, 1)):
            self.first_pair_recurs |= recurs

    def _checked_ends(self) -> Iterator[tuple[Cells, NDArray[np.bool_] | None]]:
        """Each row's two endpoints in turn, a lone name twice; and which rows are edges."""
        first, second = self.layout.pair
        expected = f"an edge, with vertices in the columns {first + 1} and {second + 1}"
        for block in self.table.body(self.layout.skip):
            if not len(rows := _without_repeated_header(block, self.layout.header)):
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
            self.widest = max(self.widest, int(widths.max()))
            if self.widest > 2 and self.file.options.columns is None:
                self._check_further_cells(rows)
            if self.bipartite:
                ends = Cells.of(SIDES[at % 2] + name for at, name in enumerate(ends.texts()))
            yield ends, are_edges

    def _are_lone(self, rows: Rows) -> NDArray[np.bool_]:
        """Which rows are one name alone, and not an edge that lacks an end or has another sign."""
        separator = self.table.separator
        lone: NDArray[np.bool_] = (
            (rows.widths == 1) & (self.layout.pair == (0, 1)) & (not self.bipartite)
        )
        if separator is None:
            return lone & False
        cells, at = rows.cells[rows.firsts[:-1][lone]], np.flatnonzero(lone)
        has_blanks = any(" " in name for name in self._known)
        data = cells.data
        for row, name, end in with_time_checks(zip(at, cells.texts(), cells.ends, strict=True)):
            rest = data[end : end + 8].tobytes().splitlines()[0]
            is_plain = not _NO_NAME.search(name) and (has_blanks or " " not in name)
            is_cut = separator != BLANKS and separator.encode() in rest
            lone[row] = (is_plain or b'"' in rest or name in self._known) and not is_cut
        self.lone += int(lone.sum())
        if self.first_lone is None and lone.any():
            self.first_lone = rows.row(lone.argmax())
        return lone

    def _check_further_cells(self, rows: Rows) -> None:
        """Refuse a row whose further cells are no weights, but neighbors or part of a name."""
        widths, usual = rows.widths, self._usual
        fine = widths <= usual
        is_bare = not self.layout.header
        if is_bare and self.layout.columns.has_filler(self.layout.pair):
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
            raise unclear_row(self.file, self.layout, int(rows.lines[at]), int(widths[at]))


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
