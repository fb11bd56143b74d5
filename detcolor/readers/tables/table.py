"""A text or a sheet as rows of cells, with a sample of the first to judge from."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np

from detcolor.readers.options import BLANKS
from detcolor.readers.rows import Dialect, Row, Rows, read_rows
from detcolor.readers.tables.separator import (
    EXCEL_HINT,
    NAMES,
    SAMPLE_ROWS,
    find_separator,
    first_lines,
)
from detcolor.readers.text import TextFile

_SAMPLE_CELLS = 100_000
_MAX_COLUMNS = 500_000


@dataclass(frozen=True)
class Table:
    """The rows of a text or a sheet: a ``sample`` of the first to guess from, then the ``body``."""

    sample: list[Row]
    is_whole: bool
    """Whether the sample has every row."""
    separator: str | None
    """A sheet has none."""
    _blocks: Iterator[Rows]

    @classmethod
    def of(cls, file: TextFile, blocks: Iterator[Rows], separator: str | None = None) -> "Table":
        """The sample is the same however the rows are cut into blocks."""
        sample: list[Row] = []
        taken, cells, size = [], 0, 0
        for rows in blocks:
            taken.append(rows)
            file.check_limit("first rows", size := size + len(rows.cells.data))
            top = rows[: SAMPLE_ROWS + 1]
            top.require(file, top.widths <= _MAX_COLUMNS, f"at most {_MAX_COLUMNS:,} columns")
            for row in top:
                if len(sample) == SAMPLE_ROWS or (cells > _SAMPLE_CELLS and len(sample) > 4):
                    return cls(sample, False, separator, chain(taken, blocks))
                sample.append(row)
                cells += len(row.cells)
        return cls(sample, True, separator, iter(taken))

    def body(self, skip: int) -> Iterator[Rows]:
        """All rows but the first ``skip``, once."""
        for rows in self._blocks:
            if skip < len(rows):
                yield rows[skip:] if skip else rows
            skip = max(0, skip - len(rows))


def text_table(file: TextFile, exact: bool = False) -> Table:
    """A text file as a ``Table``. ``exact`` keeps the blanks inside quotes."""
    separator = text_separator(file)
    return Table.of(file, text_rows(file, separator, exact), separator)


def text_separator(file: TextFile) -> str:
    """The separator that the options or Excel's first line give, or else the likeliest."""
    hint = EXCEL_HINT.match(file.start)
    separator = file.options.separator or (hint and hint[1])
    if not separator:
        separator, doubts = find_separator(first_lines(file))
        file.doubt(*doubts)
    file.facts["Separator"] = NAMES.get(separator, separator)
    return separator


def text_rows(file: TextFile, separator: str, exact: bool = False) -> Iterator[Rows]:
    """A text file's rows in blocks."""
    comments = b"#%/" if separator == BLANKS else b"#%"
    blocks = read_rows(file, Dialect(separator, comments, quotes=True, remarks=True, exact=exact))
    has_hint = EXCEL_HINT.match(file.start)
    return (rows.where(np.greater(rows.lines, 1)) for rows in blocks) if has_hint else blocks
