"""Finds the header of an edge table, below any titles, and the columns of the endpoints."""

import re
from dataclasses import dataclass

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.rows import Row
from detcolor.readers.tables.columns import Columns, Wanted, by_name
from detcolor.readers.tables.names import (
    NUMBERED,
    PARTNERS,
    Pair,
    endpoint_pairs,
    is_default_header,
    plain,
    surely_names_endpoints,
)
from detcolor.support.wording import is_count, is_number, quoted

TITLE_ROWS = 10
"""The header is looked for among so many rows."""
NO_SIGN, BY_SHAPE, BY_NAMES = range(3)
"""What shows a row to be the header."""
_RULE = re.compile(r"[-=:+| ]*[-=]{3}[-=:+| ]*")
_TWINS = re.compile(r"([^\W\d_]{4,30})([ _.]?)([12])\n\1\2(?!\3)[12]")
_NUMBERED_WORD = re.compile(r"\D{3,}\d+")
_NO_VALUE = ("", "na", "nan", "null")


@dataclass(frozen=True)
class Header:
    """What stands above a table's edges, and what it says of them. There may be nothing."""

    skip: int
    """Rows before the first edge."""
    sign: int
    names: list[str]
    """The header row as it is written. ``columns.header`` also has a place for R's row names."""
    columns: Columns
    pair: Pair
    doubts: list[Doubt]


def find_header(
    sample: list[Row],
    header: bool | None = None,
    wanted: Wanted | None = None,
    quotes: bool = False,
) -> Header:
    """Judge a table's first rows. ``header`` and ``wanted`` columns are the user's options.

    ``quotes`` says that the rows start with a quotation mark.
    """
    rows = [cells for _, cells in sample]
    signs = [_header_sign(rows, at, wanted) for at in range(min(TITLE_ROWS, len(rows)))]
    sign = NO_SIGN if header is False else max(signs, default=NO_SIGN)
    skip = signs.index(sign) + 1 if sign else title_rows(sample) + bool(header)
    names = rows[skip - 1] if (sign or header) and 0 < skip <= len(rows) else []
    doubts = [] if header is not None else _doubts(sample, skip, sign)
    skip += bool(names) and skip < len(rows) and is_rule(rows[skip])
    body = [row for row in rows[skip:] if row != names]
    columns = Columns(names, body)
    if _has_row_names(columns, quotes, is_joined=names in rows[skip:]):
        columns = Columns(["", *names], body)
        if not quotes and not wanted and columns.share(0, 1):
            as_vertices = Choice("they are vertices", columns=(1, 2))
            doubts.append(doubt("The first column was read as the rows' numbers.", as_vertices))
    return Header(skip, sign, names, columns, columns.ranked()[0], doubts)


def _header_sign(rows: list[list[str]], at: int, wanted: Wanted | None) -> int:
    """What shows that the row ``at`` is the header, and all above it a title."""
    top, above = rows[at], rows[:at]
    body = [row for row in rows[at + 1 :] if row != top and not is_rule(row)]
    if len(top) < 2 or any(len(row) > 1 and all(map(is_number, row[:2])) for row in above):
        return NO_SIGN
    if wanted and by_name(top, wanted):
        return BY_NAMES
    over_numbers = bool(body) and all(is_number(cell) for row in body for cell in row[:2])
    over_numbers = over_numbers and not any(map(is_number, top[:2]))
    # Rows of the same shape above it are edges, and then so is this one.
    alike = [row for row in above if len(row) == len(top) and all(row)]
    if alike and not over_numbers:
        is_sure = surely_names_endpoints(top, PARTNERS)
        if not is_sure or any(_recurs(row, (0, 1), body) for row in [*alike, top]):
            return NO_SIGN
    if _names_endpoints(top, [*above, *body]):
        return BY_NAMES
    if over_numbers:
        recur = (len(row) == 2 and _recurs(row, (0, 1), rows) for row in [*above, top])
        return NO_SIGN if any(recur) else BY_SHAPE
    is_first = all(len(row) == 1 for row in above)
    is_underlined = any(map(is_rule, rows[at + 1 : at + 2]))
    fits = bool(body) and len(top) <= max(map(len, body)) + 2
    return BY_SHAPE if is_first and fits and (is_underlined or _stands_out(top, body)) else NO_SIGN


def _names_endpoints(top: list[str], others: list[list[str]]) -> bool:
    """Whether the row has two names for endpoints that are no vertices, as "start" may be."""
    for pair, sureness in endpoint_pairs(top).items():
        first = plain(top[pair[0]])
        if sureness >= PARTNERS:
            return True
        if len(first) == 1 and first.isascii() and len(top) == 2:
            continue  # A letter is a likely name for a vertex.
        if sureness == NUMBERED:  # Beside node3, node1 is a vertex.
            cells = {plain(cell) for row in others for cell in row[:2]} - set(map(plain, top))
            return not any(cell.startswith(first[:-1]) for cell in cells) and (
                bool(cells) or not others
            )
        if not _recurs(top, pair, others):
            return True
    return False


def _recurs(top: list[str], pair: Pair, rows: list[list[str]]) -> bool:
    """Whether one of two supposed names of columns comes again as a vertex."""
    names = {top[column] for column in pair}
    return any(c < len(row) and row[c] in names for row in rows if row != top for c in pair)


def _stands_out(top: list[str], body: list[list[str]]) -> bool:
    """Whether a row with no known words differs from the rows below it as a header does."""
    columns = Columns([], body)
    if len(top) > 2 and not top[0] and all(row[0] for row in body):
        return True
    if is_default_header(top):
        return _is_unlike_its_body(top, columns) or _has_row_names(Columns(top, body))
    are_words = not any(map(is_number, top))
    ends = [plain(cell) for cell in columns[0] + columns[1]]
    stem = _TWINS.fullmatch(f"{top[0]}\n{top[1]}")  # As "friend1" and "friend2" above other names.
    if stem and not any(e.startswith(plain(stem[1])) or _NUMBERED_WORD.fullmatch(e) for e in ends):
        return are_words
    are_letters = re.fullmatch("[A-Za-z] [A-Za-z]", " ".join(top[:2]))  # As "u" and "v".
    if are_letters and are_words and len(ends) > 2 and min(map(len, ends)) > 1:
        return True
    # A word above numbers, where it cannot be one vertex's name among numbered others.
    for column in range(0 if are_words and len(top) > 2 else 2, min(50, len(top))):
        name = top[column].casefold()
        if name not in _NO_VALUE and not is_number(name) and columns.are_numbers(column):
            return True
    return are_words and not _recurs(top, (0, 1), body) and _has_row_names(Columns(top, body))


def _is_unlike_its_body(top: list[str], columns: Columns) -> bool:
    """Whether pandas' "0,1" or R's "V1 V2" can hardly be an edge among the rows below it."""
    ends = [cell for row in columns.body for cell in row[: len(top) + 1][-len(top) :][:2]]
    if not top[-1].isdigit():
        stem = "[Vv]" if top[-1][0] == "V" else r"[^\W\d]+_?"
        return not any(re.fullmatch(rf"{stem}\d+", cell) for cell in ends)
    if top[2:] == ["2"] and all("." in cell for cell in columns[2] or [""]):
        return True
    numbers = [int(cell) for cell in ends if is_count(cell)]
    # Vertices 0 and 1 would be followed by other small numbers.
    return not numbers or (len(numbers) > 5 and min(numbers) >= 100)


def _has_row_names(columns: Columns, quotes: bool = False, is_joined: bool = False) -> bool:
    """Whether each row starts with a name that the header leaves out, as R writes them.

    Those names differ, unless the table ``is_joined`` from several.
    """
    size = len(columns.header)
    if size < 2 or {len(row) for row in columns.body} != {size + 1}:
        return False
    if all(map(str.isdigit, columns[0])) and (quotes or not columns.are_numbers(1)):
        return is_joined or columns.are_distinct(0)
    if not columns.are_distinct(0) or (size == 2 and columns.is_measure(2)):
        return False
    numbers = [int(cell) for cell in columns[0] if is_count(cell)]
    rises = bool(columns.named) and len(numbers) == len(columns.body) and numbers == sorted(numbers)
    counts = len(columns.body) > 1 and (rises or columns.counts_rows(0))
    return counts or (columns.share(1, 2) and not columns.share(0, 1))


def title_rows(sample: list[Row]) -> int:
    """How many rows of one cell at the top are a title: set off or wordy, and no vertex."""
    count = next((at for at, row in enumerate(sample[:TITLE_ROWS]) if len(row.cells) > 1), 0)
    if not count:
        return 0
    line, (title,) = sample[count - 1]
    names = {cell for _, cells in sample[count:] for cell in cells[:2]}
    is_set_off = sample[count].line > line + 1 and len(title) > 3 and not is_number(title)
    is_vertex = any(cells[0] in names for _, cells in sample[:count])
    return count if (is_set_off or " " in title or title.endswith(":")) and not is_vertex else 0


def is_rule(cells: list[str]) -> bool:
    """Whether the row is a line drawn under the header, as in Markdown."""
    return len(cells) < 50 and _RULE.fullmatch("".join(cells)[:200]) is not None


def _doubts(sample: list[Row], skip: int, sign: int) -> list[Doubt]:
    """The notice for the ``skip`` rows that were taken for a title or a header, if one is due."""
    if not skip:
        return []
    top = sample[skip - 1]
    body = [cells for _, cells in sample[skip:]]
    are_numbered = all(
        cell[-1:].isdigit() and not is_number(cell)
        for row in [top.cells, *body[:1]]
        for cell in row[:2]
    )
    # Van and Naar are Dutch for from and to, but above other names they may be two people.
    may_be_edge = not surely_names_endpoints(top.cells, NUMBERED) and all(
        list(map(is_number, row)) == list(map(is_number, top.cells)) for row in body[:1]
    )
    if sign != BY_NAMES or are_numbered or may_be_edge or _recurs(top.cells, (0, 1), body):
        as_edge = Choice(f"line {top.line} is an edge", header=False)
        said = f"Line {top.line}, {quoted(' '.join(top.cells))}, was read as a"
        fits = all(len(row.cells) == len(top.cells) for row in sample[skip : skip + 1])
        return [doubt(f"{said} header.", *[as_edge] * fits) if sign else doubt(f"{said} title.")]
    return [doubt(f"Skipped the text above the header in line {top.line}.")] * (skip > 1)
