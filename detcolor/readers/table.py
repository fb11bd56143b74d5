"""Text as a table: which sign separates its cells, and a sample of its first rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

import numpy as np

from detcolor.readers.options import BLANKS, SEPARATOR_NAMES
from detcolor.readers.rows import Dialect, Row, Rows, read_rows
from detcolor.readers.text import TextFile
from detcolor.wording import is_number

SAMPLE_ROWS = 200
_SAMPLE_CELLS = 100_000
_MAX_COLUMNS = 500_000
_SEPARATORS = "\t;,|"
_NAMES = {sign: name for name, sign in SEPARATOR_NAMES.items()}
_QUOTED = re.compile(r'"[^"]*"')
_REMARK = re.compile(r"\s(\{['\"}]|#\s).*")
"""What networkx.write_edgelist puts after an edge, or a person does."""
_EXCEL_HINT = re.compile(r'"?sep=([ -!#-~\t])"?[ \t]*\n', re.IGNORECASE)


def is_count(cell: str) -> bool:
    """Whether a cell is a whole number from 0 that fits in 64 bits."""
    return cell.isascii() and cell.isdigit() and len(cell) <= 18


@dataclass(frozen=True)
class Table:
    """The rows of a text or a sheet: a ``sample`` of the first to guess from, then the ``body``."""

    sample: list[Row]
    is_whole: bool
    """Whether the sample has every row."""
    between_blanks: bool
    _blocks: Iterator[Rows]

    @classmethod
    def of(cls, file: TextFile, blocks: Iterator[Rows], between_blanks: bool = False) -> "Table":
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
                    return cls(sample, False, between_blanks, chain(taken, blocks))
                sample.append(row)
                cells += len(row.cells)
        return cls(sample, True, between_blanks, iter(taken))

    def body(self, skip: int) -> Iterator[Rows]:
        """All rows but the first ``skip``, once."""
        for rows in self._blocks:
            if skip < len(rows):
                yield rows[skip:] if skip else rows
            skip = max(0, skip - len(rows))


def text_table(file: TextFile, exact: bool = False) -> Table:
    """A text file as a ``Table``. ``exact`` keeps the blanks inside quotes."""
    blocks = text_rows(file, exact)
    return Table.of(file, blocks, file.facts["Separator"] == _NAMES[BLANKS])


def text_rows(file: TextFile, exact: bool = False) -> Iterator[Rows]:
    """A text file's rows in blocks, split at the separator that is given or found."""
    hint = _EXCEL_HINT.match(file.start)
    separator = file.options.separator or (hint[1] if hint else _find_separator(file))
    file.facts["Separator"] = _NAMES.get(separator, separator)
    comments = b"#%/" if separator == BLANKS else b"#%"
    blocks = read_rows(file, Dialect(separator, comments, quotes=True, remarks=True, exact=exact))
    return (rows.where(np.greater(rows.lines, 1)) for rows in blocks) if hint else blocks


def _find_separator(file: TextFile) -> str:
    """The sign that most of the first lines have, the same number of times if possible."""
    lines = [line for line in _QUOTED.sub("x", file.start[:50_000]).split("\n") if line.strip()]
    if len(file.start) > 50_000 and len(lines) > 1:
        lines.pop()
    plain = (line for line in lines if not line.lstrip().startswith(("#", "%", "//")))
    sample = list(islice(plain, SAMPLE_ROWS))
    if not sample:  # Only hashtags, or a long comment.
        lines = file.start.split("\n")
        sample = [line for line in lines if line.strip() and not re.match(r"[#%]([ \t#%]|$)", line)]
    sample = [_REMARK.sub("", line).strip(" ") for line in sample[:SAMPLE_ROWS]]
    # Among plain numbers, "1 2 0,5" has a decimal comma and "1 2<tab>5" mixes its blanks.
    numeric = [len(cells := line.split()) > 1 and all(map(is_number, cells)) for line in sample]
    if all(numeric[min(10, len(sample) // 2) :]) and (
        any(" " in line for line, is_numeric in zip(sample, numeric, strict=True) if is_numeric)
        or all("\t\t" in line or line.startswith("\t") for line in sample)
    ):
        return BLANKS

    def merit(separator: str) -> tuple[int, bool]:
        counts = [line.count(separator) for line in sample if separator in line]
        return len(counts), len(set(counts)) == 1 or separator == "\t"

    best = max(_SEPARATORS, key=merit)
    only_blanks = sum(len(line.split()) > 1 and best not in line for line in sample)
    return best if merit(best)[0] >= max(1, only_blanks) else BLANKS
