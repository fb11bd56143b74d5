"""A ``Table`` is what every source of rows becomes, and a ``Fit`` is what a reading makes of it."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Choice, UnclearError, doubt, unclear
from detcolor.readers.listing import Listing, Number, as_text, is_row, listed
from detcolor.readers.rows import SAMPLE_ROWS, Row, Rows
from detcolor.readers.tables.counts import Counts, find_counts, row_counts
from detcolor.readers.tables.header import BY_NAMES, Header, find_header, title_rows
from detcolor.readers.tables.names import endpoint_pairs
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_number

Values: TypeAlias = Sequence[Sequence[Any]] | NDArray[Any]
_SAMPLE_CELLS = 100_000
_MAX_COLUMNS = 500_000
_CELL_BYTES = 250
_QUOTED_NUMBER = re.compile(r'^"\d+"', re.MULTILINE)


class Odds(IntEnum):
    """How well a reading fits a table."""

    NONE = 0
    POSSIBLE = 1
    """The reading is only offered to the user."""
    LIKELY = 2
    """It is taken, and the others are offered."""
    SURE = 3
    """It is taken, and no other is worth a mention."""


class Fit(NamedTuple):
    """How well a reading fits a table, and a function that reads the table that way."""

    odds: Odds
    read: Callable[[], Listing]
    is_offered: bool = True
    """Whether it is good advice when another reading is taken, or the table is refused."""
    objection: UnclearError | None = None
    """A refusal, if the reading is too weak to take but too strong to pass over."""


@dataclass
class Table:
    """Rows that Python holds: a list of rows, an array, or the top of a frame."""

    rows: Values
    """All rows if ``is_whole``, and otherwise the first few hundred. ``is_numeric`` tells the
    numbers among the cells. A header, if there is one, is among the rows."""
    is_whole: bool = True
    has_header: bool | None = False
    """Whether the first row names the columns. For a file it is ``None``, unless the user says."""
    columns: Sequence[tuple[Any, Any]] = ()
    """For a frame: each column's name and all of its values."""
    is_forced: bool = False
    """Whether the user named the reading. It then need not be likely, and only has to work."""

    @cached_property
    def widths(self) -> set[int]:
        rows = self.rows
        return {rows.shape[1]} if isinstance(rows, np.ndarray) else set(map(len, rows))

    @cached_property
    def texts(self) -> list[list[str]]:
        """The top left part of the rows as text. A list or dict of an edge's data is left empty."""
        corner = (row[:SAMPLE_ROWS] for row in self.rows[:SAMPLE_ROWS])
        return [
            ["" if at > 1 and is_row(cell) else as_text(cell) for at, cell in enumerate(row)]
            for row in corner
        ]

    @property
    def skip(self) -> int:
        """How many rows at the top are a title, counts or a header."""
        return int(bool(self.has_header))

    @property
    def names_endpoints(self) -> bool:
        """Whether a header has names such as source and target."""
        return bool(endpoint_pairs([as_text(name) for name, _ in self.columns]))

    def all_rows(self) -> Values:
        """``rows``, continued to the end of the table. For a file, this loads all of it."""
        if self.is_whole:
            return self.rows
        return list(zip(*([name, *listed(column)] for name, column in self.columns), strict=True))

    def error(self, row: int | None, cause: str, *choices: Choice) -> UnclearError:
        """The refusal to raise. ``row`` is the index in ``all_rows()`` of the row at fault."""
        place = "" if row is None else f"row {row + 1 - self.skip}: "
        return unclear(place + cause, *choices)


class FileTable(Table):
    """The rows of a text or a sheet. The first are at hand, and ``body`` streams all of them."""

    def __init__(self, file: TextFile, blocks: Iterable[Rows], separator: str | None = None):
        self.file, self.separator = file, separator
        self.is_bipartite = False
        """Whether each of the two columns has vertices of its own, as a KONECT header may say."""
        self._kept: list[Rows] = []
        self._unread = iter(blocks)
        self.sample: list[Row] = []
        """The rows at hand as plain text, with the numbers of their lines."""
        is_whole = self._take_sample() or self._take_all_lists()
        super().__init__(as_values(self.sample), is_whole, file.options.header)

    def _take_sample(self) -> bool:
        """Fill ``sample``, whatever the size of the blocks. Returns whether it has every row."""
        cells, size = 0, 0
        for rows in self._look_ahead():
            self.file.check_limit("first rows", size := size + len(rows.cells.data))
            top = rows[: SAMPLE_ROWS + 1]
            top.require(self.file, top.widths <= _MAX_COLUMNS, f"at most {_MAX_COLUMNS:,} columns")
            for row in top:
                count = len(self.sample)
                if count == SAMPLE_ROWS or (cells > _SAMPLE_CELLS and count > 4):
                    return False
                self.sample.append(row)
                cells += len(row.cells)
        return True

    def _take_all_lists(self) -> bool:
        """Make the sample the whole file, if that is short and may be lists of neighbors.

        Such lists show themselves only as a whole. Returns whether the sample now has every row.
        """
        others = [cells for _, cells in self.sample[1:]]
        most, counts = _SAMPLE_CELLS // max(map(len, others)), row_counts(self.sample[0])
        if not are_closed(others):
            most = min(most, counts[0] + 2) if len(counts) in (1, 2) else 0
        if not 2 < len(others[-1]) < SAMPLE_ROWS or most <= SAMPLE_ROWS:
            return False
        if sum(map(len, self.blocks_ahead(0, most))) == most:
            return False
        self.sample = self.rows_ahead(0)
        return True

    def _look_ahead(self) -> Iterator[Rows]:
        yield from self._kept
        for rows in self._unread:
            self._kept.append(rows)
            yield rows

    def body(self, skip: int) -> Iterator[Rows]:
        """All rows but the first ``skip``, in blocks. This uses the file up."""
        return _sliced(chain(self._kept, self._unread), skip, sys.maxsize)

    def blocks_ahead(self, skip: int, count: int) -> Iterator[Rows]:
        """Up to ``count`` rows after the first ``skip``. They are kept for ``body``."""
        return _sliced(self._look_ahead(), skip, count)

    def rows_ahead(self, skip: int, count: int = sys.maxsize) -> list[Row]:
        """Like ``blocks_ahead``, as Python strings. Too many for the memory are refused."""
        found: list[Row] = []
        size = 0
        for rows in self.blocks_ahead(skip, count):
            size += _CELL_BYTES * len(rows.cells) + len(rows.cells.data)
            self.file.check_limit("parsed", size)
            self.file.check_whole_size(size // 16)
            found += rows
        return found

    @cached_property
    def top(self) -> tuple[Counts | None, Header]:
        """The rows that may count the vertices and edges, and the header below them."""
        sample, stated, file = self.sample, self.has_header, self.file
        titles = 0 if stated else title_rows(sample)
        counts = None if self.is_bipartite else find_counts(sample[titles:], self.is_whole, stated)
        if counts and titles and counts.m != len(sample) - titles - 1:
            counts = None
        held = titles + len(counts.rows) if counts else 0
        quotes = self.separator is not None and bool(_QUOTED_NUMBER.search(file.start[:50_000]))
        if counts and stated:  # The counts are the header that the user spoke of.
            stated = False
        header = find_header(sample[held:], stated, file.options.columns, quotes)
        if held > titles > 0:
            header.doubts.insert(0, doubt(f"Skipped the text above line {sample[titles].line}."))
        return counts, replace(header, skip=held + header.skip)

    @property
    def skip(self) -> int:
        return int(bool(self.has_header)) if self.is_forced else self.top[1].skip

    @property
    def names_endpoints(self) -> bool:
        return self.top[1].sign == BY_NAMES

    def all_rows(self) -> Values:
        return as_values(self.rows_ahead(0))

    def error(self, row: int | None, cause: str, *choices: Choice) -> UnclearError:
        line = None if row is None else self.rows_ahead(row, 1)[0].line
        return unclear(str(self.file.error(line, cause)), *choices)


def is_end_mark(cells: Iterable[str]) -> bool:
    """Whether the cells are all 0 or all -1, as in the "0 0" that closes some inputs."""
    return set(cells) in ({"0"}, {"-1"})


def are_closed(rows: Values) -> bool:
    """Whether every row ends in 0, or every row in -1, as some programs end a list."""
    return len(rows) > 2 and is_end_mark("".join(row[-1:]) for row in rows)


def as_values(rows: list[Row]) -> list[list[str]]:
    """The cells of these rows, with each number marked as a ``Number``."""
    cells = {cell for row in rows for cell in row.cells}
    marked = {cell: Number(cell) for cell in cells if is_number(cell)}
    return [[marked.get(cell, cell) for cell in row.cells] for row in rows]


def _sliced(blocks: Iterable[Rows], skip: int, count: int) -> Iterator[Rows]:
    for rows in blocks:
        if skip < len(rows):
            yield rows[skip : skip + count] if skip or count < len(rows) else rows
            if (count := count - len(rows) + skip) <= 0:
                return
        skip = max(0, skip - len(rows))
