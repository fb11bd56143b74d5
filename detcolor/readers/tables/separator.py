"""Splits a text into rows. The sign between its cells is the one with which it reads best."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.options import BLANKS, SEPARATOR_NAMES
from detcolor.readers.rows import SAMPLE_ROWS, Dialect, Row, Rows, read_rows
from detcolor.readers.tables.header import BY_NAMES, Header, find_header
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_number

NAMES = {sign: name for name, sign in SEPARATOR_NAMES.items()}
EXCEL_HINT = re.compile(r'"?sep=([ -!#-~\t])"?[ \t]*\n', re.IGNORECASE)
_SIGNS = "\t;,|"
_QUOTED = re.compile(r'"[^"]*"')
_REMARK = re.compile(r"(?<=[^\s:=,\[({])\s(\{['\"}]|#\s).*")
"""What networkx.write_edgelist puts after an edge, or a person does."""


def text_separator(file: TextFile) -> str:
    """The separator that the options or Excel's first line give, or else the likeliest."""
    hint = EXCEL_HINT.match(file.start)
    separator = file.options.separator or (hint and hint[1])
    if not separator:
        separator, doubts = _find_separator(first_lines(file))
        file.doubt(*doubts)
    file.facts["Separator"] = NAMES.get(separator, separator)
    return separator


def text_rows(file: TextFile, separator: str, exact: bool = False) -> Iterator[Rows]:
    """A text file's rows in blocks. ``exact`` keeps the blanks inside quotes."""
    comments = b"#%/" if separator == BLANKS else b"#%"
    blocks = read_rows(file, Dialect(separator, comments, quotes=True, remarks=True, exact=exact))
    has_hint = EXCEL_HINT.match(file.start)
    return (rows.where(np.greater(rows.lines, 1)) for rows in blocks) if has_hint else blocks


def first_lines(file: TextFile) -> list[str]:
    """The first lines, without comments and remarks. In quotes, all signs have become "_"."""
    text = _QUOTED.sub(lambda found: re.sub(r"\W", "_", found[0]), file.start[:50_000])
    lines = [line for line in text.split("\n") if line.strip()]
    if len(file.start) > 50_000 and len(lines) > 1:
        lines.pop()
    plain = (line for line in lines if not line.lstrip().startswith(("#", "%", "//")))
    sample = list(islice(plain, SAMPLE_ROWS))
    if not sample:  # Only hashtags, or a long comment.
        lines = file.start.split("\n")
        sample = [line for line in lines if line.strip() and not re.match(r"[#%]([ \t#%]|$)", line)]
    return [_REMARK.sub("", line).strip(" ") for line in sample[:SAMPLE_ROWS]]


def split(lines: list[str], separator: str) -> list[Row]:
    """The rows that these ``first_lines`` would give."""
    rows = (
        line.split() if separator == BLANKS else line.rstrip(f"{separator} \t").split(separator)
        for line in lines
    )
    return [Row(at, [cell.strip() for cell in row]) for at, row in enumerate(rows, 1) if any(row)]


def _find_separator(lines: list[str]) -> tuple[str, list[Doubt]]:
    """The commonest sign, unless the table makes more sense with another that every line has."""
    usual = commonest(lines)
    rivals = [
        sign
        for sign in (*_SIGNS, BLANKS)
        if sign != usual
        and all(sign in line for line in lines)
        and _splits_evenly(lines, sign, usual)
    ]
    if not rivals or not lines:
        return usual, []
    headers = {sign: find_header(split(lines, sign)) for sign in (usual, *rivals)}
    merits = {sign: _merit(headers[sign], usual if sign != BLANKS else sign) for sign in headers}
    best, second = sorted(merits, key=merits.__getitem__, reverse=True)[:2]
    if best == usual and (any(merits[best]) or not headers[second].columns.are_numbers(2)):
        return best, []
    other = second if best == usual else usual
    choice = Choice(f"the separator is {_spelled(other)}", separator=NAMES[other])
    return best, [doubt(f"The lines were split at {_spelled(best)}.", choice)]


def commonest(lines: list[str]) -> str:
    """The sign that most of the lines have, the same number of times if possible."""
    # Among plain numbers, "1 2 0,5" has a decimal comma and "1 2<tab>5" mixes its blanks.
    numeric = [len(cells := line.split()) > 1 and all(map(is_number, cells)) for line in lines]
    if all(numeric[min(10, len(lines) // 2) :]) and (
        any(" " in line for line, is_numeric in zip(lines, numeric, strict=True) if is_numeric)
        or all("\t\t" in line or line.startswith("\t") for line in lines)
    ):
        # In a matrix with empty cells, the tabs stand in other places in each line.
        is_grid = len({line.count("\t") for line in lines}) == 1 and " " not in "".join(lines)
        is_grid = is_grid and len({re.sub(r"[^\t]+", "x", line) for line in lines}) > 1
        return "\t" if is_grid and lines[0].count("\t") + 1 >= len(lines) else BLANKS

    def merit(separator: str) -> tuple[int, bool]:
        counts = [line.count(separator) for line in lines if separator in line]
        return len(counts), len(set(counts)) == 1 or separator == "\t"

    best = max(_SIGNS, key=merit)
    only_blanks = sum(len(line.split()) > 1 and best not in line for line in lines)
    return best if merit(best)[0] >= max(1, only_blanks) else BLANKS


def _splits_evenly(lines: list[str], sign: str, rival: str) -> bool:
    """Whether each line gives two whole names, and then the same count of numbers or of notes."""
    rows = [cells for _, cells in split(lines, sign)]
    has_notes = all(_is_note(rival, row) for row in rows)
    return len({len(row) for row in rows}) == 1 and all(
        len(row) > 1
        and all(cell and cell == cell.strip(_SIGNS) for cell in row[:2])
        and (all(map(is_number, row[2:])) or not at or has_notes)
        for at, row in enumerate(rows)
    )


def _is_note(sign: str, row: Sequence[str]) -> bool:
    """Whether the sign is only among words after the first two cells, as in "a,b,rail;air"."""
    notes = [cell.split(sign) for cell in row[2:] if sign in (";", "|") and sign in cell]
    are_words = any(not any(map(is_number, parts)) for parts in notes)
    return are_words and sign not in "".join(row[:2])


def _merit(header: Header, rival: str) -> tuple[bool, ...]:
    """The evidence for the separator that gives this header and these columns, strongest first."""
    columns = header.columns
    is_plain = header.names or header.pair == (0, 1) or columns.has_filler(header.pair)
    return (
        header.sign == BY_NAMES,
        bool(is_plain) and columns.share(*header.pair),
        columns.are_numbers(2) and all("," in cell for cell in columns[2]),  # Decimal commas.
        {_is_note(rival, row) for row in columns.body} == {True},
    )


def _spelled(sign: str) -> str:
    return "blanks" if sign == BLANKS else f"the {NAMES[sign]}"
