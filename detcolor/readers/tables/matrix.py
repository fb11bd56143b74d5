"""The reading as an adjacency matrix, with or without names along the top and down the side."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import doubt
from detcolor.graphs.graph import ASYMMETRIC
from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, NONZERO
from detcolor.readers.listing import Listing, Number, as_text, is_numeric
from detcolor.readers.rows import SAMPLE_ROWS, Rows
from detcolor.readers.tables.header import TITLE_ROWS, is_rule
from detcolor.readers.tables.names import is_default_header
from detcolor.readers.tables.table import FileTable, Fit, Odds, Table, Values
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_number, quoted

_WORDS = dict.fromkeys(["", "-", "na", "nan", "n/a", "inf", "∞", "false", "no"], 0.0)
_WORDS |= dict.fromkeys(["x", "true", "yes"], 1.0)
_BITS = ({"0", "1"}, {"0.0", "1.0"}, {"true", "false"}, {"True", "False"})
_NO_ROW = re.compile(r"[#%]|[^\W\d]{2}")
"""The start of a comment or a title."""
_TOTAL = re.compile(r"^\W*(grand |row )?(totals?|sum\w{0,2}|deg(rees?)?|all)\W*$", re.IGNORECASE)


@dataclass(frozen=True)
class Square:
    """Where in a table the square of values is."""

    skip: int
    """The number of rows above the values."""
    left: int
    """The number of columns before the values, which is 1 if the rows have names."""
    size: int
    names: Sequence[Any] = ()
    """The names of the columns."""
    lines: Sequence[int] = ()
    """If an empty cell means "no edge": the line of each row, since an empty row is not kept."""
    totals: tuple[int, int] = (0, 0)
    """How many rows and columns of totals follow the values."""


def fit(table: Table) -> Fit | None:
    """The first square of values that is likely a matrix, or else one that may be."""
    fits = []
    for square, values in _squares(table):
        found = Fit(_odds(table, square, values), partial(_listing, table, square, values))
        if table.is_forced or found.odds >= Odds.LIKELY:
            return found
        is_large = square.size > 4 or (square.size > 3 and not values.diagonal().any())
        if found.odds and is_large and not table.columns:
            cause = "this square of numbers may be a matrix, or edges with more columns."
            found = found._replace(objection=table.error(None, cause))
        fits += [found] * bool(found.odds)
    if table.is_forced:
        raise table.error(None, "an adjacency matrix is a square of numbers, and this is not.")
    if not fits and not table.names_endpoints:
        _refuse_if_damaged(table)
    return fits[0] if fits else None


def _odds(table: Table, square: Square, values: NDArray[Any]) -> Odds:
    """How likely these values are a matrix and not the first columns of an edge table.

    The three *signs* of a matrix are that it has only 0 and 1, that its diagonal is zero (it is
    *hollow*), and that it is symmetric. A smaller square needs more of them.
    """
    values = values if np.isfinite(values).all() else np.where(np.isfinite(values), values, 0)
    size, block, top = square.size, values[:, : len(values)], table.rows[max(0, square.skip - 1)]
    is_binary = bool(((values == 0) | (values == 1)).all())
    is_hollow = len(values) > 2 and not values.diagonal().any()
    signs = is_binary + is_hollow + np.array_equal(block, block.T)
    pairs = {frozenset(row) for row in values[:, :2].tolist()}
    may_be_edges = len(pairs) == len(values) and all(len(pair) == 2 for pair in pairs)
    if square.left and set(map(as_text, square.names)) >= set(map(as_text, _side(table, square))):
        # The first rows of an edge table can look like that by chance, if there are only a few.
        if size < 4 and not table.columns and is_default_header(list(map(as_text, top))):
            is_matrix = is_hollow or (signs > 1 and not (size == 2 and values.diagonal().any()))
        else:
            is_matrix = top[0] == "" or size > 2 + (is_numeric(top[0]) and signs < 2)
    elif table.names_endpoints:  # "source" may also be a vertex.
        is_matrix = signs > 1 and (size > 3 or (size == 3 and not may_be_edges))
    elif size == 3:  # The path (0, 1, 2), (1, 2, 3), (2, 3, 1) is symmetric by chance.
        is_path = may_be_edges and not is_hollow and len(frozenset().union(*pairs)) < 5
        is_matrix = signs > (square.left or (is_path and not table.columns))
    elif size < 3:  # Only a frame's names make so small a square a matrix.
        is_matrix = bool(table.columns) and signs > 1 and not block.diagonal().any()
    else:
        is_matrix = signs > 0
    if is_matrix:
        return Odds.LIKELY if may_be_edges and size < 4 else Odds.SURE
    if square.lines or any(square.totals) or table.names_endpoints:
        return Odds.NONE
    is_pair = size == 2 and (bool(square.names) or not (is_binary or isinstance(top, np.ndarray)))
    return Odds.NONE if (square.left and size < 5) or is_pair else Odds.POSSIBLE


def _squares(table: Table) -> Iterator[tuple[Square, NDArray[Any]]]:
    """Each place where the table has a square of values, with those of them that are at hand."""
    excess = len(table.rows) - max(table.widths)
    if excess > TITLE_ROWS + 3 or (excess < -3 and not isinstance(table, FileTable)):
        return
    for square in _places(table):
        if (values := _values(table, square)) is None:
            continue
        for rows, columns in _totals(table, square, values):
            size, height = square.size - columns, len(values) - rows * table.is_whole
            found = replace(square, size=size, names=square.names[:size], totals=(rows, columns))
            side = list(map(as_text, _side(table, found)))
            is_square = height == size if table.is_whole else 0 < height < size + columns
            if is_square and len(set(side)) == len(side):
                yield found, values[:height, :size]


def _places(table: Table) -> Iterator[Square]:
    """The places where a square may be, the likeliest first."""
    rows, has_header, titles = table.rows, table.has_header, 0
    is_file = isinstance(table, FileTable)
    while is_file and titles < min(TITLE_ROWS, len(rows) - 1) and _is_title(rows[titles:]):
        titles += 1
    if not (top := list(rows[titles])):
        return
    skip = titles + 1 + (is_file and len(rows) > titles + 1 and is_rule(list(rows[titles + 1])))
    lefts = (0, 1) if is_file or type(top[0]) is str else (0,)
    places = [Square(titles, left, len(top) - left) for left in lefts if not has_header]
    if has_header is not False:
        # R leaves the corner out, so its header is one cell shorter than its rows.
        places += [Square(skip, left, len(top), top) for left in (1, 0)]
    # Under a numeric corner, a symmetric matrix's first row and column would pass for names.
    if has_header or (has_header is None and not is_numeric(top[0])):
        places.insert(0, Square(skip, 1, len(top) - 1, top[1:]))
    for square in places:  # Numbers that repeat or have gaps are values, not names.
        names = square.names
        if has_header or len({"", *names}) > len(names) or None in map(_value, names):
            yield square
    if isinstance(table, FileTable) and not has_header and any("" in row[:2] for row in rows):
        yield from _grid(table)


def _grid(table: FileTable) -> Iterator[Square]:
    """The place of a matrix that has no names, and an empty cell for each missing edge."""
    first, last, sign = table.sample[0].line, table.sample[-1].line, table.separator
    lines: Sequence[int] = range(first, max(first + max(table.widths), last + 1))
    if sign:  # Unlike a sheet, a text also shows its empty rows and columns.
        texts = enumerate(table.file.start.split("\n"), 1)
        counts = {at: text.count(sign) for at, text in texts if not _NO_ROW.match(text)}
        signs = max(counts.values(), default=0)
        lines = [at for at, count in counts.items() if count == signs > 0][: signs + 1]
        if lines and not table.file.is_short:
            lines = range(lines[0], lines[0] + signs + 1)
        if not 0 < signs <= len(lines):  # Each line may end in one separator too many.
            return
    skip = sum(row.line < lines[0] for row in table.sample)
    if all(line in lines and "0" not in cells for line, cells in table.sample[skip:]):
        yield Square(skip, 0, len(lines), lines=lines)


def _is_title(rows: Values) -> bool:
    """Whether the first of these rows is words or counts, and much shorter than those below."""
    cells, widest = rows[0], max(map(len, rows[1 : TITLE_ROWS + 1]))
    is_title = _value(cells[0]) is None or len(cells) == 1 or cells[0] == str(widest)
    return (is_title and len(cells) < widest - 1) or cells[-1] == "="


def _value(cell: Any) -> Any:
    """The number in a cell, 1 or 0 for a word such as "yes" or "NA", and otherwise ``None``."""
    return _WORDS.get(cell.lower()) if type(cell) is str else _number(cell)


def _number(cell: Any) -> Any:
    """The number that a Python value is, NaN for ``None``, and otherwise ``None``."""
    if isinstance(cell, Number):
        return float(cell.replace(",", "."))
    return math.nan if cell is None else cell if is_numeric(cell) else None


def _values(table: Table, square: Square) -> NDArray[Any] | None:
    """The numbers at this place, or ``None`` if a row has another length or holds a name."""
    rows, size, is_file = table.rows[square.skip :], square.size, isinstance(table, FileTable)
    if isinstance(rows, np.ndarray):
        return rows
    places, height = list(range(len(rows))), len(rows)
    if isinstance(table, FileTable) and square.lines and rows:
        places = [square.lines.index(row.line) for row in table.sample[square.skip :]]
        height = size if table.is_whole else places[-1] + 1
    if not 0 < height <= size + 1 or (table.is_whole and height < size - 1):
        return None
    # Empty cells at the end of a row are gone, so short rows need other signs that it has some.
    has_corner = square.left and square.names and len(table.rows[square.skip - 1]) > size
    has_gaps = bool(square.names) and "" not in square.names
    has_gaps = has_gaps and is_file and any("" in row[:2] for row in rows)
    least = 0 if has_corner or has_gaps or square.lines else size
    if not all(least <= len(row) - square.left <= size for row in rows):
        return None
    values = np.zeros((height, size))
    for place, row in zip(places, rows, strict=True):
        numbers = list(map(_value if is_file else _number, with_time_checks(row[square.left :])))
        if None in numbers:
            return None
        try:
            values[place, : len(numbers)] = numbers
        except OverflowError:
            return None
    return values


def _totals(table: Table, square: Square, values: NDArray[Any]) -> list[tuple[int, int]]:
    """The numbers of last rows and columns that may be totals. Having none is the last to try."""
    if not (isinstance(table, FileTable) or table.columns):  # A program's matrix has none.
        return [(0, 0)]
    is_named = bool(square.names and _TOTAL.search(as_text(square.names[-1])))

    def ends_in_totals(block: NDArray[Any]) -> bool:
        rest, last = np.where(np.abs(block) < 1e300, block, 0)[:, :-1], block[:, -1:].ravel()
        if not rest.size or not (is_named or (rest.shape[1] > 2 and last.max() > 1)):
            return False
        return np.allclose(rest.sum(axis=1), last) or np.array_equal((rest != 0).sum(axis=1), last)

    if not table.is_whole:
        return [(1, 1), (0, 0)] if ends_in_totals(values) else [(0, 0)]
    rows, columns = (ends_in_totals(side[:-1][:SAMPLE_ROWS]) for side in (values.T, values))
    if len(values) == square.size:  # A vertex that is joined to all others can look like totals.
        rows = columns = rows and columns and (is_named or bool(values[-1, -1] > 1))
    found = [(1, 0)] * rows + [(0, 1)] * columns + [(1, 1)] * (rows and columns)
    return [*found, (0, 0)]


def _side(table: Table, square: Square) -> list[Any]:
    """The names of the rows that are at hand."""
    return [row[0] for row in table.rows[square.skip :][: square.size * square.left]]


def _refuse_if_damaged(table: Table) -> None:
    """Refuse rows that look like a matrix which is cut off, is not square, or has a typo."""
    if len(table.rows) < 3 or max(table.widths) < 3:
        return
    top, *rest = table.texts
    # Rows of three are left to be edges, unless there are others and they hold only 0 and 1.
    least = 3 if len(table.widths) > 1 else 4
    body = [row for row in rest if len(row) > 3 or (len(row) == least and {*row} <= _BITS[0])]
    if len(body) < max(2, len(rest) / 2):
        return
    firsts, values = {row[0] for row in body}, [cell for row in body for cell in row[1:]]
    are_named = sum(not is_number(name) for name in firsts.intersection(top)) > 2
    are_named = are_named and 2 * sum(map(is_number, values)) >= sum(map(bool, values))
    seconds = {row[1] for row in body}
    bits = next((bits for bits in _BITS if seconds <= bits), _BITS[0])
    are_bits = sum(cell in bits for cell in values) >= 0.8 * len(values)
    if not seconds <= bits:  # After a second column of names, 0 and 1 may be an edge's flags.
        are_bits &= isinstance(table, FileTable) and seconds.isdisjoint(firsts - bits)
    if not are_named and not are_bits:
        return
    cause = "this looks like an adjacency matrix, but it is not a square of numbers"
    if are_named and table.is_whole and (odd := firsts ^ {*top[1:]}):
        raise table.error(None, f"{cause}: {quoted(min(odd))} has only a row or only a column.")
    for at, row in enumerate(table.rows[1:SAMPLE_ROWS], 1):
        if words := [cell for cell in row[1:] if _value(cell) is None]:
            raise table.error(at, f"{cause}: it has {quoted(words[0])}.")
    rows, cells = len(table.rows) if table.is_whole else "many", sorted(table.widths)[-3:]
    raise table.error(None, f"{cause}: it has {rows} rows of {' or '.join(map(str, cells))} cells.")


def _listing(table: Table, square: Square, values: NDArray[Any]) -> Listing:
    """Any number but 0 is an edge. Infinity and NaN are none, as in tables of distances."""
    notices = {
        "In the matrix, NaN and infinity were read as no edge.": not np.isfinite(values).all(),
        "In the matrix, -1 was read as an edge, like any number but 0.": values.dtype.kind in "if"
        and (values == -1).any(),
        "The matrix ends in totals, which were left out.": any(square.totals),
    }
    doubts = tuple(doubt(text) for text, applies in notices.items() if applies)
    listing = Listing("adjacency matrix", doubts=doubts, mirrored=ASYMMETRIC)
    if isinstance(table, FileTable):
        return replace(listing, stream=partial(_stream, table, square))
    side = _side(table, square)
    if side and square.names:
        rows = {as_text(name): at for at, name in enumerate(side)}
        if sorted(rows) != sorted(map(as_text, square.names)):
            cause = f"an adjacency matrix has the same names for its rows, {quoted(side)}, as for"
            raise table.error(None, f"{cause} its columns, {quoted(square.names)}.")
        values = values[[rows[as_text(name)] for name in square.names]]
    entries = np.argwhere(np.isfinite(values) & (values != 0))
    return replace(listing, vertices=square.names or side or range(square.size), positions=entries)


def _stream(table: FileTable, square: Square, graph: Builder) -> None:
    """Add the matrix of a text or a sheet to the graph, a block of rows at a time."""
    file, size, names = table.file, square.size, list(map(str, square.names))
    graph.declare(size, None)
    columns = {name: column for column, name in enumerate(names)}
    # Rows may come in another order than the columns. R also changes the names of columns.
    by_name = square.left and len(columns) == size and columns.keys() >= set(_side(table, square))
    least = 1 if square.lines or names else square.left + size
    side: list[str] = []
    seen = 0
    for block in table.body(square.skip):
        vertices = seen + np.arange(len(block))
        vertices = np.searchsorted(square.lines, block.lines) if square.lines else vertices
        block.require(file, vertices < size + square.totals[0], "the end of the matrix")
        fits = (block.widths >= least) & (block.widths <= square.left + size + square.totals[1])
        block.require(file, fits, f"a row of {size} values")
        rows = block.where(vertices < size)
        if square.left and len(rows):
            side += rows.cells[rows.firsts[:-1]].texts()
            graph.hold_names(side[seen:])
        if by_name:
            vertices = np.array([columns.get(name, -1) for name in side[seen:]], np.int64)
            rows.require(file, vertices >= 0, "a row that is named like one of the columns")
        owners, places = _nonzero(table, rows, square)
        graph.add(np.column_stack([vertices[owners], places]))
        seen += len(block)
    if seen < size and not square.lines:
        raise file.error(None, f"the matrix has {size} columns but only {seen} rows.")
    if side and names and not by_name:
        moved = (name for at, name in enumerate(side) if columns.get(name, at) != at)
        if (name := next(moved, None)) and not table.is_forced:
            cause = f"{quoted(name)} is not in the same place among the matrix's rows and columns."
            raise file.error(None, f"{cause} Give both the same names.")
        file.notices.append(
            "The rows are not named like the columns. The first row was taken to be the same "
            "vertex as the first column, and so on."
        )
    graph.use_titles((names if by_name else side or names) or [None])


def _nonzero(table: FileTable, rows: Rows, square: Square) -> tuple[np.ndarray, np.ndarray]:
    """The row in this block, and the column of the square, of each value that is not zero."""
    owners, columns = rows.places()
    inside = (columns >= square.left) & (columns < square.left + square.size)
    kinds = rows.cells.number_kinds()
    words = np.flatnonzero((kinds == NO_NUMBER) & inside & (rows.cells.sizes > 0))
    for at, word in with_time_checks(zip(words.tolist(), rows.cells[words].texts(), strict=True)):
        if (value := _value(word)) is None:
            raise table.file.error(int(rows.lines[owners[at]]), f"{quoted(word)} is not a number.")
        kinds[at] = value
    chosen = (kinds == NONZERO) & inside
    return owners[chosen], columns[chosen] - square.left
