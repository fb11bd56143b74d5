"""Finds the sign between a text's cells, by how well the whole table reads with each."""

import re
from itertools import islice

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.options import BLANKS, SEPARATOR_NAMES
from detcolor.readers.rows import Row
from detcolor.readers.tables.layout import BY_NAMES, Layout, find_layout
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_number

SAMPLE_ROWS = 200
NAMES = {sign: name for name, sign in SEPARATOR_NAMES.items()}
EXCEL_HINT = re.compile(r'"?sep=([ -!#-~\t])"?[ \t]*\n', re.IGNORECASE)
_SIGNS = "\t;,|"
_QUOTED = re.compile(r'"[^"]*"')
_REMARK = re.compile(r"(?<=[^\s:=,\[({])\s(\{['\"}]|#\s).*")
"""What networkx.write_edgelist puts after an edge, or a person does."""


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


def find_separator(lines: list[str]) -> tuple[str, list[Doubt]]:
    """The commonest sign, unless the table makes more sense with another that every line has."""
    usual = commonest(lines)
    rivals = [
        sign
        for sign in (*_SIGNS, BLANKS)
        if sign != usual and all(sign in line for line in lines) and _splits_evenly(lines, sign)
    ]
    if not rivals or not lines:
        return usual, []
    layouts = {sign: find_layout(split(lines, sign)) for sign in (usual, *rivals)}
    merits = {sign: _merit(layout) for sign, layout in layouts.items()}
    best, second = sorted(merits, key=merits.__getitem__, reverse=True)[:2]
    if best == usual and (any(merits[best]) or not layouts[second].columns.are_numbers(2)):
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
        return BLANKS

    def merit(separator: str) -> tuple[int, bool]:
        counts = [line.count(separator) for line in lines if separator in line]
        return len(counts), len(set(counts)) == 1 or separator == "\t"

    best = max(_SIGNS, key=merit)
    only_blanks = sum(len(line.split()) > 1 and best not in line for line in lines)
    return best if merit(best)[0] >= max(1, only_blanks) else BLANKS


def _splits_evenly(lines: list[str], sign: str) -> bool:
    """Whether each line gives two whole names, and then the same count of numbers."""
    rows = [cells for _, cells in split(lines, sign)]
    return len({len(row) for row in rows}) == 1 and all(
        len(row) > 1
        and all(cell and cell == cell.strip(_SIGNS) for cell in row[:2])
        and (all(map(is_number, row[2:])) or not at)
        for at, row in enumerate(rows)
    )


def _merit(layout: Layout) -> tuple[bool, bool, bool]:
    """A header that names the endpoints; names in both columns; weights with a decimal comma."""
    columns = layout.columns
    decimal_commas = columns.are_numbers(2) and all("," in cell for cell in columns[2])
    is_plain = layout.header or layout.pair == (0, 1) or columns.has_filler(layout.pair)
    return layout.sign == BY_NAMES, bool(is_plain) and columns.share(*layout.pair), decimal_commas


def _spelled(sign: str) -> str:
    return "blanks" if sign == BLANKS else f"the {NAMES[sign]}"
