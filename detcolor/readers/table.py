"""Splits a text file into rows of cells, whatever separates them."""

import csv
import re
import shlex
from collections.abc import Iterator
from itertools import islice
from typing import TypeAlias

from detcolor.readers.text import TextFile

Row: TypeAlias = tuple[int, list[str]]
"""A line number and that line's cells."""

SAMPLE_ROWS = 50
_SEPARATORS = "\t;,|"
_QUOTED = re.compile(r'"[^"]*"')
_ATTRIBUTES = re.compile(r"\s\{(?:'.*|\".*)?\}\s*$")
"""What networkx.write_edgelist puts after an edge."""
_EXCEL_HINT = re.compile(r"sep=(.)\s*$", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE)


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def read_rows(file: TextFile, separator: str | None) -> Iterator[Row]:
    """The rows that hold anything, with cells trimmed and empty cells at the end cut off."""
    rows = _split_at_blanks(file) if separator is None else _split_csv(file, separator)
    for number, cells in rows:
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def find_separator(file: TextFile) -> str | None:
    """The separator that most of the first lines have; ``None`` for runs of blanks."""
    if hint := _EXCEL_HINT.match(next(file.lines(), (0, ""))[1]):
        return hint[1]
    lines = (line for _, line in file.lines() if line.strip())
    plain = (line for line in lines if line.lstrip()[0] not in "#%")
    sample = list(islice(plain, SAMPLE_ROWS)) or [line for _, line in islice(file.lines(), 50)]
    sample = [_QUOTED.sub("x", _ATTRIBUTES.sub("", line)).strip() for line in sample]
    # Among plain numbers, "1 2 0,5" has a decimal comma and "1 2<tab>5" mixes its blanks.
    if all(len(cells := line.split()) > 1 and all(map(is_number, cells)) for line in sample):
        return None

    def lines_with(separator: str) -> int:
        return sum(separator in line for line in sample)

    best = max(_SEPARATORS, key=lines_with)
    with_blanks = sum(len(line.split()) > 1 for line in sample)
    return best if lines_with(best) and 2 * lines_with(best) >= with_blanks else None


def _split_at_blanks(file: TextFile) -> Iterator[Row]:
    for number, line in file.lines():
        if line.lstrip().startswith(("#", "%", "//")):
            continue
        if "{" in line:
            line = _ATTRIBUTES.sub("", line)
        if "#" in line and '"' not in line:
            line = re.sub(r"\s#\s.*", "", line)
        yield number, _split_quoted(file, number, line) if '"' in line else line.split()


def _split_quoted(file: TextFile, number: int, line: str) -> list[str]:
    words = shlex.shlex(line, posix=True)
    words.whitespace_split, words.quotes, words.escape, words.commenters = True, '"', "", ""
    try:
        return list(words)
    except ValueError:
        raise file.error(number, "a quotation mark is never closed.") from None


def _split_csv(file: TextFile, separator: str) -> Iterator[Row]:
    lines = ("\n" if _is_remark(line, number, separator) else line for number, line in file.lines())
    padding = re.compile(f'" +(?={re.escape(separator)}|$)')
    # Blanks after a closing quote are common and harmless, but strict parsing refuses them.
    lines = (padding.sub('"', line) if '" ' in line else line for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    start = 1
    try:
        for cells in reader:
            yield start, [cell.strip() for cell in cells]
            start = reader.line_num + 1
    except csv.Error as error:
        raise file.error(
            start, f"a quotation mark is misplaced or never closed ({error})."
        ) from None


def _is_remark(line: str, number: int, separator: str) -> bool:
    """A comment, or Excel's first line. In a table, "#tag,#other" is an edge between hashtags."""
    if line[0] in "#%":
        return separator not in line or line[1] in " \t#%"
    return number == 1 and _EXCEL_HINT.match(line) is not None
