"""Splits text into rows of cells, a block at a time.

One pair of kernels serves every line-based format and every size of file. Library CSV readers
know no runs of blanks, comments, rows of different lengths or line numbers, so with one of them
a large file would be read by other rules than a small one.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from detcolor.jit import Bytes, Ints, Longs, inner_loop
from detcolor.readers.cells import Cells
from detcolor.readers.options import BLANKS
from detcolor.readers.text import TextFile, count_lines
from detcolor.support.wording import quoted

SAMPLE_ROWS = 200
"""A table is judged by so many of its first rows."""
_QUOTED_BYTES = 1 << 22
"""A quotation that runs on for longer was never closed."""
# With ord() or ``in``, a kernel would load Numba's strings or lists at every start.
_TAB, _LF, _CR, _SPACE, _QUOTE, _SLASH, _HASH, _BRACE = b'\t\n\r "/#{'
_DONE, _OPEN_QUOTE, _BAD_QUOTE = range(3)


class Row(NamedTuple):
    """The cells of one row as strings, and the number of its line for messages."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Rows:
    """Row r stands in line ``lines[r]`` and has the cells ``firsts[r]:firsts[r + 1]``."""

    cells: Cells
    firsts: Ints
    lines: Longs

    @classmethod
    def of(cls, rows: Sequence[Row]) -> "Rows":
        firsts = np.cumsum([0, *(len(row.cells) for row in rows)], dtype=np.int32)
        cells = Cells.of(chain.from_iterable(row.cells for row in rows))
        return cls(cells, firsts, np.array([row.line for row in rows], np.int64))

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, part: slice) -> "Rows":
        start, stop, _ = part.indices(len(self))
        firsts = self.firsts[start : max(start, stop) + 1]
        return Rows(self.cells[firsts[0] : firsts[-1]], firsts - firsts[0], self.lines[start:stop])

    def __iter__(self) -> Iterator[Row]:
        texts, spans = self.cells.texts(), pairwise(self.firsts.tolist())
        for line, (first, last) in zip(self.lines.tolist(), spans, strict=True):
            yield Row(line, texts[first:last])

    def row(self, index: int | np.integer) -> Row:
        """For a header or a message, so no more than its first 100 cells."""
        cells = self.cells[self.firsts[index] : self.firsts[index + 1]][:100]
        return Row(int(self.lines[index]), cells.texts())

    @property
    def widths(self) -> Ints:
        return self.firsts[1:] - self.firsts[:-1]

    @property
    def initials(self) -> Bytes:
        """The first byte of each row."""
        return self.cells.data[self.cells.begins[self.firsts[:-1]]]

    @property
    def are_full(self) -> NDArray[np.bool_]:
        """Whether each row has no empty cell."""
        full: NDArray[np.bool_] = np.minimum.reduceat(self.cells.sizes, self.firsts[:-1]) > 0
        return full

    def places(self) -> tuple[NDArray[Any], NDArray[Any]]:
        """The row and the column of each cell."""
        owners = np.repeat(np.arange(len(self)), self.widths)
        return owners, np.arange(len(owners)) - self.firsts[owners]

    def pairs(self, first: int, second: int) -> Cells:
        """Two cells of each row, in turn. Every row must be wide enough."""
        if (first, second) == (0, 1) and len(self.cells) == 2 * len(self):
            return self.cells
        chosen = np.empty(2 * len(self), np.intp)
        chosen[0::2], chosen[1::2] = self.firsts[:-1] + first, self.firsts[:-1] + second
        return self.cells[chosen]

    def where(self, keep: NDArray[np.bool_]) -> "Rows":
        if keep.all():
            return self
        firsts = np.concatenate([[0], np.cumsum(self.widths[keep])]).astype(np.int32)
        return Rows(self.cells[np.repeat(keep, self.widths)], firsts, self.lines[keep])

    def require(self, file: TextFile, fine: NDArray[np.bool_], expected: str) -> None:
        """Refuse the first row that is not fine."""
        if not fine.all():
            line, cells = self.row(fine.argmin())
            raise file.error(line, f"expected {expected}, found {quoted(' '.join(cells))}.")


@dataclass(frozen=True)
class Dialect:
    """How a format writes rows: its separator, its comments and its quotes."""

    separator: str = BLANKS
    comments: bytes = b"#%"
    """A line that starts with one of these is skipped. "/" stands for "//"."""
    quotes: bool = False
    """Between blanks. With any other separator, quotes always count."""
    remarks: bool = False
    """Between blanks, "#" or networkx's "{" after the second cell ends the row."""
    empty_rows: bool = False
    """Between blanks, an empty line is a row."""
    exact: bool = False
    """With a separator, blanks inside quotes are kept."""


def read_rows(file: TextFile, dialect: Dialect) -> Iterator[Rows]:
    """Blocks of at least one row. Cells are trimmed, and empty ones at a row's end cut off."""
    return split_blocks(file, file.blocks(), dialect)


def split_blocks(file: TextFile, blocks: Iterable[bytes], dialect: Dialect) -> Iterator[Rows]:
    """Like ``read_rows``, for the given blocks of whole lines."""
    marks = np.zeros(256, np.bool_)
    marks[list(dialect.comments)] = True
    line, rest = 1, b""
    for block in blocks:
        text = rest + block
        data = np.frombuffer(bytearray(text), np.uint8)
        most = count_lines(text)
        lines, firsts = np.empty(most, np.int64), np.zeros(most + 1, np.int32)
        begins, ends = np.empty((2, len(text)), np.int32)
        arrays = (data, marks, lines, firsts, begins, ends)
        if dialect.separator == BLANKS:
            flags = (dialect.quotes, dialect.remarks, dialect.empty_rows)
            outcome, count, used, line = _split_at_blanks(*arrays, line, *flags)
        else:
            sign = ord(dialect.separator)
            outcome, count, used, line = _split_at_sign(*arrays, line, sign, dialect.exact)
        if count:
            cells = Cells(data, begins[: firsts[count]], ends[: firsts[count]])
            yield Rows(cells, firsts[: count + 1], lines[:count])
        rest = text[used:]
        if outcome == _BAD_QUOTE or len(rest) > _QUOTED_BYTES:
            break
    if rest:
        raise file.error(line, "a quotation mark is misplaced or never closed.")


def first_row(blocks: Iterator[Rows]) -> tuple[Row | None, Iterator[Rows]]:
    """The first row, and all the others."""
    rows = next(blocks, None)
    return (None, blocks) if rows is None else (rows.row(0), chain([rows[1:]], blocks))


# Both kernels rely on the data ending in LF or CR: it stops every inner loop. They return how they
# ended, the number of rows, and the offset and line number of the first row that is left.


@inner_loop
def _split_at_blanks(
    data: Bytes,
    marks: NDArray[np.bool_],
    lines: Longs,
    firsts: Ints,
    begins: Ints,
    ends: Ints,
    line: int,
    quotes: bool,
    remarks: bool,
    empty_rows: bool,
) -> tuple[int, int, int, int]:
    """Fill ``lines``, ``firsts``, ``begins`` and ``ends`` with rows of cells between blanks."""
    at, rows, cells = 0, 0, 0
    while at < len(data):
        start, first, comment = at, cells, False
        while True:
            byte = data[np.uint64(at)]
            if (byte == _LF) | (byte == _CR):
                break
            if byte <= _SPACE:
                at += 1
                continue
            if cells == first:
                comment = marks[byte] and (byte != _SLASH or data[at + 1] == byte)
            if comment or (remarks and cells > first + 1 and (byte == _HASH) | (byte == _BRACE)):
                while data[at] != _LF and data[at] != _CR:
                    at += 1
                break
            if byte == _QUOTE and quotes:
                at = begins[cells] = at + 1
                while data[at] != _QUOTE or data[at + 1] > _SPACE:
                    if data[at] == _LF or data[at] == _CR:
                        return _BAD_QUOTE, rows, start, line
                    at += 1
                ends[cells] = at
                at += 1
            else:
                begins[np.uint64(cells)] = at
                while data[np.uint64(at)] > _SPACE:
                    at += 1
                ends[np.uint64(cells)] = at
            cells += 1
        if cells > first or (empty_rows and not comment):
            lines[rows], firsts[rows + 1] = line, cells
            rows += 1
        at += 2 if data[at] == _CR and at + 1 < len(data) and data[at + 1] == _LF else 1
        line += 1
    return _DONE, rows, at, line


@inner_loop
def _split_at_sign(
    data: Bytes,
    marks: NDArray[np.bool_],
    lines: Longs,
    firsts: Ints,
    begins: Ints,
    ends: Ints,
    line: int,
    sign: int,
    exact: bool,
) -> tuple[int, int, int, int]:
    """Like ``_split_at_blanks``, for CSV with the separator ``sign``."""
    at, rows, cells = 0, 0, 0
    while at < len(data):
        start, start_line, first = at, line, cells
        comment = marks[data[at]] and _is_comment(data, at, sign)
        while comment and data[at] != _LF and data[at] != _CR:
            at += 1
        while not comment:
            while data[at] != sign and (data[at] == _SPACE or data[at] == _TAB):
                at += 1
            begin, close, after = at, -1, at
            if data[at] == _QUOTE:
                close, after = _closing_quote(data, at, sign)
                # Tab-separated files are often written with no quoting at all.
                if close < 0 and (sign != _TAB or after == len(data)):
                    return (
                        _OPEN_QUOTE if after == len(data) else _BAD_QUOTE,
                        rows,
                        start,
                        start_line,
                    )
            if close >= 0:
                begin, at = at + 1, after
                end, breaks = _unescape(data, begin, close)
                line += breaks
            else:
                byte = data[np.uint64(at)]
                while byte != sign and byte != _LF and byte != _CR:
                    at += 1
                    byte = data[np.uint64(at)]
                end = at
            is_bare = _SPACE < data[begin] < 0x80 and _SPACE < data[end - 1] < 0x80
            if not is_bare and not (exact and close >= 0):
                begin, end = _trimmed(data, begin, end)
            begins[cells], ends[cells] = begin, end
            cells += 1
            if data[at] != sign:
                break
            at += 1
        while cells > first and begins[cells - 1] == ends[cells - 1]:
            cells -= 1
        if cells > first:
            lines[rows], firsts[rows + 1] = start_line, cells
            rows += 1
        at += 2 if data[at] == _CR and at + 1 < len(data) and data[at + 1] == _LF else 1
        line += 1
    return _DONE, rows, at, line


@inner_loop
def _is_comment(data: Bytes, at: int, sign: int) -> bool:
    """In a table, "#tag,#other" is an edge between hashtags, and "# a, b" a comment."""
    if data[at + 1] == data[at] or data[at + 1] == _SPACE:
        return True
    while data[at] != sign and data[at] != _LF and data[at] != _CR:
        at += 1
    return bool(data[at] != sign)


@inner_loop
def _closing_quote(data: Bytes, at: int, sign: int) -> tuple[int, int]:
    """The offsets of the closing quote, or -1 if the cell goes on, and of what follows it."""
    at += 1
    while at < len(data) and (data[at] != _QUOTE or data[at + 1] == _QUOTE):
        at += 2 if data[at] == _QUOTE else 1
    if at == len(data):
        return -1, at
    after = at + 1
    while data[after] != sign and (data[after] == _SPACE or data[after] == _TAB):
        after += 1
    return at if data[after] == sign or data[after] == _LF or data[after] == _CR else -1, after


@inner_loop
def _unescape(data: Bytes, begin: int, close: int) -> tuple[int, int]:
    """Turn each "" into ", in place. Returns the new end and the number of line breaks."""
    at, end, breaks = begin, begin, 0
    while at < close:
        byte = data[at]
        breaks += byte == _LF or (byte == _CR and data[at + 1] != _LF)
        data[end] = byte
        at, end = at + (2 if byte == _QUOTE else 1), end + 1
    return end, breaks


@inner_loop
def _trimmed(data: Bytes, begin: int, end: int) -> tuple[int, int]:
    """Without blanks at either end. Spreadsheets also leave no-break spaces, C2 A0."""
    while begin < end:
        if data[begin] <= _SPACE:
            begin += 1
        elif data[end - 1] <= _SPACE:
            end -= 1
        elif data[begin] == 0xC2 and data[begin + 1] == 0xA0:
            begin += 2
        elif data[end - 1] == 0xA0 and data[end - 2] == 0xC2:
            end -= 2
        else:
            break
    return begin, end
