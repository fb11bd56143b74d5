"""Tells a typed graph from a table, by whether its first lines make sense as a table.

A dash, a colon or a bracket is part of a name if whole cells come up again, as "n-2" does in
"n-1 n-2" and "n-2 n-3". It is notation if only the parts of cells come up again, as B does in
"A-B, B-C", or if it cuts across the cells, as the brackets do in "(1, 2)". The grammar is not used
for this, since every table is judged here and must not wait for it.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.notation.signs import (
    ARROWS,
    DASHES,
    LOOSE_LINK,
    PLAIN_SIGNS,
    are_letter_pairs,
    are_short,
)
from detcolor.readers.options import BLANKS
from detcolor.readers.rows import SAMPLE_ROWS
from detcolor.readers.tables.counts import counts_in
from detcolor.readers.tables.header import Header, find_header
from detcolor.readers.tables.names import surely_names_endpoints
from detcolor.readers.tables.separator import EXCEL_HINT, commonest, first_lines, split
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_number, quoted

Rows = Sequence[list[str]]

_LINE = 2000
"""The number of characters of each line that are looked at."""
_MARK = re.compile(rf"[-{DASHES}{ARROWS}:=;<>(\[{{⟨\\]|^(?=.*,).* ", re.MULTILINE)
_LONE_NAME = re.compile(r"[\w.']+")
# The other patterns are compiled only for a text that has such a mark.
_OPENING = (
    r"[\[({\\$]+$|[\[({](?:[\[({ ]*'|[\[({ ]+_)[^\t]*$"
    r"|import \w|\w*Graph[\[(]|>>> |(In ?|Out)\[\d"
    r"|(?i:edges|vertices|nodes):(\s|$)"
    r"|[\w|][-\w.|\[\]()<>,: ]{0,60}?(\s=(?![=>])|=\s*[\[({]|=\s|=\d+$)"
)
_LIST_MARK = r"(?:[-*•]|\d+[.)]) +(?=[^\s\d])"
_ARROW = rf"[-=–—]>|<[-=]|[{ARROWS}]|\\\["
_LINK = rf"{LOOSE_LINK}|(?<=[\w')\]]) *+[-<>](?= *+[\w'(\[])"
_SPACED_LINK = rf"{LOOSE_LINK}|(?<= )-(?= )"
_LIST_START = r"([^,;\t:]+):(?![/\\:]|[()]$)(.*)"
_CELL_LINK = rf"{LOOSE_LINK}|[-:=<>]|-\d+->?"
_NO_TABLE_ROW = rf"[^\s,;|]+|\w+(?::| -| (?:{LOOSE_LINK})) \w+|\w: [\w, ]+|[(\[{{].*[)\]}}]"
_LIST, _EDGE = "a vertex and its neighbors", "an edge"


class Verdict(NamedTuple):
    """Whether a text is typed notation, with a notice if the other answer is possible too."""

    is_notation: bool
    doubt: Doubt | None = None


YES, NO = Verdict(True), Verdict(False)


def _likely_notation(example: str, what: str) -> Verdict:
    as_table = Choice("such signs are part of the names", format="csv")
    return Verdict(True, doubt(f"{quoted(example)} was read as {what}.", as_table))


def _likely_name(example: str, what: str) -> Verdict:
    as_typed = Choice(f"it is {what}", format="typed")
    return Verdict(False, doubt(f"{quoted(example)} was read as one name.", as_typed))


def judge(file: TextFile) -> Verdict:
    """Return whether the file is a typed graph or a table."""
    if EXCEL_HINT.match(file.start):
        return NO
    lines = _shortened(first_lines(file))
    verdict = _by_lines(lines)
    if verdict != NO or not any(map(_LONE_NAME.fullmatch, lines)):
        return verdict
    # Lone names fit both, but they can outvote the other lines or fill the sample.
    if are_all_lone := all(map(_LONE_NAME.fullmatch, lines)):
        lines = [line for line in map(str.strip, file.start.split("\n")) if line[:1] not in '#%"']
    others = _shortened([line for line in lines if not _LONE_NAME.fullmatch(line)][:SAMPLE_ROWS])
    if not (verdict := _by_lines(others)).is_notation:
        return NO
    is_no_table = are_all_lone or all(re.fullmatch(_NO_TABLE_ROW, line) for line in others)
    as_typed = Choice("its signs join vertices", format="typed")
    said = f"{quoted(others[0])} was read as a row of a table."
    return verdict if is_no_table else Verdict(False, doubt(said, as_typed))


def _by_lines(lines: list[str]) -> Verdict:
    """Return the verdict on these lines. The surest tests come first."""
    words = re.split(r"\s*[,;\n]\s*", "\n".join(lines).strip("{}"))
    if (are_letter_pairs(words) and len(lines) in (1, len(words))) or _lists_its_vertices(lines):
        return YES
    if not _MARK.search("\n".join(lines)):
        return NO
    while len(lines) > 1 and len(counts_in(lines[0])) in (1, 2):
        lines = lines[1:]  # Counts, or edges as a table has them.
    separator = commonest(lines)
    sample = split(lines, separator)
    rows = [cells for _, cells in sample]
    if not rows or _has_header(find_header(sample), separator) or _is_matrix(rows):
        return NO
    if max(map(len, rows)) > 2 and all(is_number(cell) for row in rows for cell in row):
        return NO  # In "1 2 4 -1", the dash is the sign of a number.
    if re.match(_OPENING, lines[0]) or all(re.match(_LIST_MARK, line) for line in lines):
        return YES
    if sum(_is_cut(row, separator) for row in rows) > len(rows) / 10:
        return YES  # Fewer are odd names, or else slips that the table's reader will refuse.
    if separator != BLANKS and all(len(row) == 1 for row in rows):
        return YES  # Each line only ends with the sign.
    return (
        _by_colons(lines, rows, separator)
        or (_by_loose_dashes(rows) if separator == BLANKS else None)
        or _by_arrows(lines, rows)
        or _by_one_dash(lines, rows, separator)
        or (_by_cells(rows, separator) if _is_regular(rows, separator) else _by_pieces(lines, rows))
    )


def _shortened(lines: list[str]) -> list[str]:
    """Return the lines without comments. A long one is cut at a comma, semicolon or blank."""
    lines = [line.partition(" // ")[0] for line in lines]
    if not any("," in line or "\t" in line for line in lines):
        lines = [line.translate(PLAIN_SIGNS) for line in lines]
    ends = (max(line.rfind(sign, 0, _LINE) for sign in ",; ") for line in lines)
    return [
        line if len(line) <= _LINE else line[: end if end > 0 else _LINE]
        for line, end in zip(lines, ends, strict=True)
    ]


def _lists_its_vertices(lines: list[str]) -> bool:
    """Return whether the lines are "n m", then the names of n vertices, and then pairs of them."""
    counts, names = counts_in("".join(lines[:1])), set("".join(lines[1:2]).split())
    pairs = (line.split() for line in lines[2:])
    is_listed = len(counts) == 2 and counts[0] == len(names) > 3 and len(lines) > 2
    return is_listed and all(len(pair) < 4 and names.issuperset(pair[:2]) for pair in pairs)


def _has_header(layout: Header, separator: str) -> bool:
    """Return whether the table has a header, and not a statement that only looks like one."""
    row = " ".join(layout.names)
    if not row or not layout.columns.body or _is_cut(layout.names, separator):
        return False
    if re.match(r"[^:\s]+ ?:(?!\w+ )", row) or re.search(_ARROW, row):
        return False
    return not re.search(f":|{_LINK}", row) or surely_names_endpoints(layout.names)


def _depth(cell: str) -> int:
    """Return how many more brackets the cell opens than it closes."""
    opened = sum(map(cell.count, "([{⟨")) + (cell[:1] == "<" and ">" not in cell)
    return opened - sum(map(cell.count, ")]}⟩")) - (cell[-1:] == ">" and "<" not in cell)


def _is_cut(row: list[str], separator: str) -> bool:
    """Return whether the separator cuts a pair of brackets, or leaves a link outside any name."""
    depths = [_depth(cell) for cell in row] if separator != "\t" else []
    if any(depth > 0 > min(depths[at:]) for at, depth in enumerate(depths[:2])):
        return True
    if len(row) == 1:
        return re.search(rf"{_ARROW}|\w - \w", row[0]) is not None
    if separator == BLANKS and row[1][0] in "[{" and row[0][0] not in "[{" and "," in row[1]:
        return True
    inner = row[1:-1][: 1 if all(map(is_number, row[:2])) else None]
    is_apart = any(re.fullmatch(_CELL_LINK, cell) for cell in inner)
    is_at_end = re.search(rf"({LOOSE_LINK}) | (?!~\w)({LOOSE_LINK})", " ".join(row[:2])) is not None
    return (is_apart and separator in (BLANKS, "\t")) or (is_at_end and separator == BLANKS)


def _is_matrix(rows: Rows) -> bool:
    """Return whether the rows are a square matrix in which dashes stand for empty cells."""
    width = len(rows[-1])
    full = (row for row in rows if len(row) == width)
    body = [row for row in full if all(c in ("-", "x", "X", "") or is_number(c) for c in row[1:])]
    is_square = width > 2 and max(3, len(rows) - 2, width - 1) <= len(body) <= width + 1
    dashed_widths = {len(row) for row in rows if "-" in row}
    return is_square and dashed_widths == {width} and any(row[1] != "-" for row in body)


def _is_regular(rows: Rows, separator: str) -> bool:
    """Return whether the rows are all of one width, or are two names and then numbers."""
    wide = [row for row in rows if len(row) > 1]
    if all(is_number(cell) for row in wide for cell in row[2:]):
        return bool(wide)
    is_even = len(wide) > 1 and len(set(map(len, wide))) == 1
    return is_even and (separator != BLANKS or all(map(is_number, wide[0][:2])))


def _recur(cells: Sequence[str]) -> bool:
    """Return whether more than a tenth of the cells repeat an earlier one."""
    return len(set(cells)) < 0.9 * len(cells)


def _by_colons(lines: list[str], rows: Rows, separator: str) -> Verdict | None:
    """Return the verdict on lines like "A: B, C", or None if this test cannot tell."""
    starts = [found for line in lines if (found := re.match(_LIST_START, line))]
    if 2 * len(starts) < len(lines):
        return None
    heads = [start[1].strip() for start in starts]
    is_spaced = all(start[2][:1] in " \t" or start[1][-1] == " " for start in starts)
    # A line may go on with more lists, after a semicolon or a comma.
    pieces = re.split(r"[,;]([^,;:\n]++):", "\n".join(start[2] for start in starts))
    rests, later = "\n".join(pieces[::2]), map(str.strip, pieces[1::2])
    listed = {*re.split(r"[\s,;()\[\]{}]+", rests), *map(str.strip, re.split("[,;\n]", rests))}
    names = [cell for row in rows for cell in row[:2] if ":" in cell.strip(":")]
    if is_spaced and separator == BLANKS:
        return None if all(len(row) == 2 and row[1].endswith(":") for row in rows) else YES
    if _recur(names):
        return NO
    example, has_neighbors = next(iter(names), lines[0]), not listed.isdisjoint([*heads, *later])
    are_distinct = len(set(heads)) == len(heads)
    if not _is_regular(rows, separator) or len(set(map(len, rows))) > 1:
        are_heads = are_distinct and (is_spaced or len(rows) > 1 or are_short(heads))
        return YES if has_neighbors or are_heads or len(rows[0]) == 1 else None
    if has_neighbors:
        return YES if is_spaced or len(rows[0]) > 2 else _likely_notation(example, _LIST)
    if not are_distinct or len(names) > len(rows) > 1:
        return None
    is_plain = is_spaced and not any(" " in head for head in heads)
    is_likely = is_plain or (len(rows) == 1 and are_short(heads))
    return _likely_notation(example, _LIST) if is_likely else _likely_name(example, _LIST)


def _by_loose_dashes(rows: Rows) -> Verdict | None:
    """Return the verdict on lines like "A- B" and "A -B", which may be blood types or numbers."""
    wide = [row for row in rows if len(row) > 1]
    loose = [row for row in wide if row[0][-1] == "-" or row[1][0] == "-"]
    are_signed = any(
        row[1][-1] in "-+" and not row[1][0].isdigit() and all(map(is_number, row[2:]))
        for row in wide
    )
    if not loose or are_signed or any(row[0][0] == "-" for row in wide):
        return None
    if not all(re.search(_LINK, " ".join(row)) for row in wide):
        return None
    are_numbers = all(is_number(cell) for row in wide for cell in row)
    return _likely_notation(" ".join(loose[0]), "an edge with a dash") if are_numbers else YES


def _linked(piece: str) -> list[str]:
    """Return the vertices that a piece of text would join, or [] if it has no link."""
    if is_number(piece) or re.search(r"\d{4}-\d\d-\d\d", piece):
        return []
    link = _SPACED_LINK if re.search(_SPACED_LINK, piece) else _LINK
    parts = [part.strip() for part in re.split(link, piece)]
    return parts if len(parts) > 1 and all(parts) else []


def _paired(cell: str) -> list[str]:
    """Return the two words of a cell such as "(1, 2)", "1,2" or "a b", or else []."""
    inner = cell[1:-1] if cell[:1] in "([{" and cell[-1:] in ")]}" else cell
    parts = inner.split(",") if inner != cell and "," in inner else inner.replace(",", " ").split()
    return [part.strip() for part in parts] if len(parts) == 2 else []


def _are_vertices(edges: Sequence[list[str]]) -> bool:
    """Return whether these supposed edges have short names, or often start where others end."""
    lasts = {parts[-1] for parts in edges}
    chained = sum(parts[0] in lasts for parts in edges if parts[0] != parts[-1])
    return chained >= len(edges) / 5 or are_short([part for parts in edges for part in parts])


def _by_arrows(lines: list[str], rows: Rows) -> Verdict | None:
    """Return the verdict if most lines have an arrow. It is a link unless such cells recur."""
    arrows = [re.search(_ARROW, line) is not None for line in lines if not line.isalnum()]
    if 2 * sum(arrows) <= len(arrows):
        return None
    names = [cell for row in rows for cell in row[:2] if re.search(_ARROW, cell)]
    return Verdict(len(names) <= len(rows) or not _recur(names))


def _by_one_dash(lines: list[str], rows: Rows, separator: str) -> Verdict | None:
    """Return the verdict on lines with one link each, as in "A - B, C" or "Oak Town-Elm Town"."""
    edges = [_linked(line) for line in lines]
    cells = [cell for row in rows for cell in row[:2] if len(row) > 1 and " - " in cell]
    if any(len(parts) != 2 for parts in edges) or separator == "\t" or _recur(cells):
        return None
    heads = {parts[0] for parts in edges}
    listed = [name.strip() for parts in edges for name in parts[1].split(",")]
    is_chained = sum(name in heads for name in listed) >= len(lines) / 2
    is_spaced = all(_linked(row[0]) and " " in row[0] for row in rows)
    has_phrases = separator == BLANKS and any(" " in head for head in heads)
    if is_chained and (is_spaced or has_phrases):
        return YES
    if are_short([*heads, *listed]) and (is_spaced or len(rows) == 1):
        return YES
    return _likely_name(rows[0][0], _EDGE) if is_spaced and _is_regular(rows, separator) else None


def _by_pieces(lines: list[str], rows: Rows) -> Verdict:
    """Return the verdict on irregular rows, by how many pieces between commas are edges."""
    pieces = [piece.strip() for line in lines for piece in re.split("[,;]", line) if piece.strip()]
    wide = [row for row in rows if len(row) > 1]
    if len(wide) > 1 and _recur([cell for row in wide for cell in row if _linked(cell)]):
        return NO
    edges = [parts for piece in pieces if (parts := _linked(piece))]
    has_one_word = all(" " not in part for parts in edges for part in parts)
    are_many = 2 * len(edges) >= len(pieces) or any(map(set(pieces).issuperset, edges))
    if edges and are_short([name for piece in pieces for name in _linked(piece) or [piece]]):
        return YES  # As in "c, d, e, a-b".
    if edges and are_many and (has_one_word or _are_vertices(edges)):
        return YES
    words = [word for piece in pieces for word in piece.split() if word != "and"]
    is_spaced = any(re.search(rf"\s(?:{LOOSE_LINK}|-)\s", piece) for piece in pieces)
    is_marked = is_spaced or lines[0][0] in "([{"
    return Verdict(is_marked or all(map(_linked, words)) or _are_all_pairs(lines))


def _are_all_pairs(lines: list[str]) -> bool:
    """Return whether the lines are like "1 2, 2 3, 3 1" or "1,2; 2,3; 3,1"."""
    sign = ";" if ";" in lines[0] else ","
    pairs = [_paired(part.strip()) for part in sign.join(lines).split(sign) if part.strip()]
    return all(pairs) and (len(lines) == 1 < len(pairs) or _are_vertices(pairs))


def _by_cells(rows: Rows, separator: str) -> Verdict:
    """Return the verdict on a table whose cells may be edges, as in "A-B, B-C" or "1-2 5"."""
    wide = [row for row in rows if len(row) > 1]
    parts = {cell: _linked(cell) or _paired(cell) for row in rows for cell in row}
    if not all(parts[row[0]] and all(parts[c] or is_number(c) for c in row[1:]) for row in wide):
        # It is a table, unless the cells that stand alone are edges among its vertices.
        names = {cell for row in wide for cell in row[:2]}
        alone = [_linked(row[0]) for row in rows if len(row) == 1 and row[0] not in names]
        return Verdict(any(map(names.intersection, alone)) or sum(map(bool, alone)) > len(wide))
    cells = [c for row in rows for c in row if parts[c] and (c == row[0] or not is_number(c))]
    example, has_links = cells[0], any(map(_linked, cells))
    if _recur(cells) and len(wide) > 1:
        return NO
    if not has_links and separator != BLANKS and len(cells) == len(rows) and example[0] != "(":
        return NO  # "Ann Bob,5" is a table, if perhaps with another separator.
    has_signs = example[0] in "([{" or any(re.search(r"\s[-–—]|[-–—]\s", cell) for cell in cells)
    if _are_vertices([parts[cell] for cell in cells]) or (has_signs and len(rows) == 1):
        is_sure = len(wide) < len(rows) or len(cells) > 2 * len(rows)
        return YES if is_sure else _likely_notation(example, _EDGE)
    return _likely_name(example, _EDGE) if has_links or example[0] in "([{" else NO
