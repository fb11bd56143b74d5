"""Adjacency matrices in a table, with or without names along the top and down the side."""

from dataclasses import dataclass

import numpy as np

from detcolor.graphs.doubts import Choice, doubt
from detcolor.graphs.graph import ASYMMETRIC
from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, NONZERO
from detcolor.readers.rows import Rows
from detcolor.readers.shapes import (
    EDGES,
    MATRIX,
    MEANINGS,
    MINUS_ONE,
    NOT_SQUARE,
    as_layout,
    is_hollow,
    matrix_signs,
)
from detcolor.readers.tables.layout import TITLE_ROWS, is_rule
from detcolor.readers.tables.names import is_default_header
from detcolor.readers.tables.table import Table
from detcolor.readers.text import TextFile
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_number, quoted

_WORDS = dict.fromkeys(["", "-", "na", "nan", "n/a", "inf", "∞", "false", "no"], 0.0)
_WORDS |= dict.fromkeys(["x", "true", "yes"], 1.0)


@dataclass(frozen=True)
class Shape:
    """Where in a table the square of values is."""

    skip: int
    """Rows above the values."""
    left: int
    """Columns before the values: 1 if the rows have names."""
    size: int
    names: list[str] | None
    """From the header."""


def _value(cell: str) -> float | None:
    """The number in a cell, 1 or 0 for a word such as "yes" or "NA", and otherwise ``None``."""
    return float(cell.replace(",", ".")) if is_number(cell) else _WORDS.get(cell.casefold())


def find_shape(file: TextFile, table: Table, names_endpoints: bool) -> Shape | None:
    """Where the square of values is, if the table is a matrix rather than edges.

    A header that ``names_endpoints`` speaks for edges, but "source" may also be a vertex.
    """
    forced = file.options.format == MATRIX
    titles = 0
    while titles < min(TITLE_ROWS, len(table.sample) - 1) and _is_title(table, titles):
        titles += 1
    rows = [cells for _, cells in table.sample[titles:]]
    top = rows[0]
    shapes = _shapes(rows, titles, file.options.header)
    squares = [(shape, v) for shape in shapes if (v := _values(table, shape)) is not None]
    for shape, values in squares:
        signs = matrix_signs(values)
        side = {cells[0] for _, cells in table.sample[shape.skip :]}
        if shape.left and side <= set(shape.names or ()):
            # The first rows of an edge table can look like that by chance, if there are only a few.
            if shape.size < 4 and is_default_header(top):
                is_matrix = signs > 1 and not (shape.size == 2 and values.diagonal().any())
            else:
                is_matrix = not top[0] or shape.size > 2 + (is_number(top[0]) and signs < 2)
        elif names_endpoints:
            is_matrix = signs > 1 and (
                shape.size > 3 or (shape.size == 3 and not _could_be_edges(values))
            )
        else:
            is_matrix = shape.size > 2 and signs > (shape.size == 3)
        if is_matrix and not forced and shape.size < 4 and _could_be_edges(values):
            file.doubt(doubt("The rows were read as an adjacency matrix.", as_layout(EDGES)))
        if (is_matrix or forced) and values.min() == -1:
            file.doubt(doubt(MINUS_ONE))
        if is_matrix or forced:
            return shape
    if forced:
        raise file.error(None, NOT_SQUARE)
    if names_endpoints:
        return None
    if any(s.size > 4 or is_hollow(v) or _is_damaged_matrix(rows) for s, v in squares):
        cause = "this square of numbers may be a matrix, or edges with more columns."
        raise file.error(None, cause, as_layout(MATRIX), as_layout(EDGES))
    if _is_damaged_matrix(rows):
        cause = "this looks like a matrix, but it is not a square of numbers."
        raise file.error(None, cause, Choice(MEANINGS[EDGES], format=EDGES, columns=(1, 2)))
    return None


def _shapes(rows: list[list[str]], titles: int, header: bool | None) -> list[Shape]:
    """The places where a square may be, the likeliest first."""
    top, skip = rows[0], titles + 1 + (len(rows) > 1 and is_rule(rows[1]))
    shapes = [Shape(titles, left, len(top) - left, None) for left in (0, 1) if not header]
    if header is not False:
        # R leaves the corner out, so its header is one cell shorter than its rows.
        shapes += [Shape(skip, left, len(top), top) for left in (1, 0)]
    # Under a numeric corner, a symmetric matrix's first row and column would pass for names.
    if header or (header is None and not is_number(top[0])):
        shapes.insert(0, Shape(skip, 1, len(top) - 1, top[1:]))
    # Numbers that repeat are values, not names.
    return [
        shape
        for shape in shapes
        if header
        or not shape.names
        or len(set(shape.names)) == len(shape.names)
        or None in map(_value, shape.names)
    ]


def _could_be_edges(values: np.ndarray) -> bool:
    """Whether the first two columns, as edges, would have no loop and no repeat."""
    pairs = {frozenset(row) for row in values[:, :2].tolist()}
    return len(pairs) == len(values) and all(len(pair) == 2 for pair in pairs)


def _is_title(table: Table, index: int) -> bool:
    """Whether this row of the sample is words or counts, and much shorter than those below it."""
    cells, below = table.sample[index].cells, table.sample[index + 1 :][:TITLE_ROWS]
    widest = max(len(row.cells) for row in below)
    is_title = _value(cells[0]) is None or len(cells) == 1 or cells[0] == str(widest)
    return (is_title and len(cells) < widest - 1) or cells[-1] == "="


def _is_damaged_matrix(rows: list[list[str]]) -> bool:
    """Whether the rows look like a matrix that is cut off, not square, or has totals or a typo."""
    top, body = rows[0], rows[1:]
    if len(body) < 2 or min(map(len, body)) < 4:
        return False
    names = {cells[0] for cells in body if not is_number(cells[0])}
    binary = sum(cell in ("0", "1") for cells in body for cell in cells[1:])
    return len(names.intersection(top)) > 2 or binary >= 0.8 * sum(len(c) - 1 for c in body)


def _values(table: Table, shape: Shape) -> np.ndarray | None:
    """The sample's values, if they are the top of a square in this shape."""
    rows = [cells[shape.left :] for _, cells in table.sample[shape.skip :]]
    if not rows or (len(rows) != shape.size if table.is_whole else len(rows) >= shape.size):
        return None
    if shape.left and len({cells[0] for _, cells in table.sample[shape.skip :]}) < len(rows):
        return None
    # Empty cells at the end of a row are gone, so only names on both sides vouch for short rows.
    corner = table.sample[shape.skip - 1].cells
    may_be_short = shape.left and shape.names and len(corner) > shape.size
    values = np.zeros((len(rows), shape.size))
    for index, row in enumerate(rows):
        numbers = list(map(_value, with_time_checks(row)))
        if None in numbers or len(row) > shape.size or (len(row) < shape.size and not may_be_short):
            return None
        values[index, : len(row)] = numbers
    return values


def read(file: TextFile, graph: Builder, table: Table, shape: Shape) -> None:
    file.facts["Layout"] = "adjacency matrix"
    graph.declare(shape.size, None)
    graph.mirrored = ASYMMETRIC
    columns = {name: column for column, name in enumerate(shape.names or ())}
    sampled = (cells[0] for _, cells in table.sample[shape.skip :])
    # Rows may come in another order than the columns. R also changes the names of columns.
    by_name = shape.left and len(columns) == shape.size and all(n in columns for n in sampled)
    side: list[str] = []
    seen = 0
    for rows in table.body(shape.skip):
        rows.require(file, seen + np.arange(len(rows)) < shape.size, "the end of the matrix")
        least = 1 if shape.left and shape.names else shape.left + shape.size
        fits = (rows.widths >= least) & (rows.widths <= shape.left + shape.size)
        rows.require(file, fits, f"a row of {shape.size} values")
        vertices = seen + np.arange(len(rows))
        if shape.left:
            side += rows.cells[rows.firsts[:-1]].texts()
            graph.hold_names(side[seen:])
        if by_name:
            vertices = np.array([columns.get(name, -1) for name in side[seen:]])
            rows.require(file, vertices >= 0, "a row that is named like one of the columns")
        owners, places = _nonzero(file, rows, shape.left)
        graph.add(np.column_stack([vertices[owners], places]))
        seen += len(rows)
    if seen < shape.size:
        raise file.error(None, f"the matrix has {shape.size} columns but only {seen} rows.")
    if side and shape.names and not by_name:
        moved = (name for at, name in enumerate(side) if columns.get(name, at) != at)
        if (name := next(moved, None)) and file.options.format != MATRIX:
            cause = f"{quoted(name)} is not in the same place among the matrix's rows and columns."
            raise file.error(None, f"{cause} Give both the same names.")
        file.notices.append(
            "The rows are not named like the columns. The first row was taken to be the same "
            "vertex as the first column, and so on."
        )
    graph.use_titles((shape.names if by_name else side or shape.names) or [None])


def _nonzero(file: TextFile, rows: Rows, left: int) -> tuple[np.ndarray, np.ndarray]:
    """The rows and columns of the nonzero values, after ``left`` columns of names."""
    owners, columns = rows.places()
    kinds = rows.cells.number_kinds()
    words = np.flatnonzero((kinds == NO_NUMBER) & (columns >= left) & (rows.cells.sizes > 0))
    for at, word in with_time_checks(zip(words.tolist(), rows.cells[words].texts(), strict=True)):
        if word.casefold() not in _WORDS:
            raise file.error(int(rows.lines[owners[at]]), f"{quoted(word)} is not a number.")
        kinds[at] = _WORDS[word.casefold()]
    chosen = (kinds == NONZERO) & (columns >= left)
    return owners[chosen], columns[chosen] - left
