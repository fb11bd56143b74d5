"""Writes and reads COLORS.csv. Its version 1 is marked by the header ``vertex,color``."""

import os
import re
from collections.abc import Iterator, Sequence

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.graphs.labels import label_batches
from detcolor.jit import Longs
from detcolor.readers.cells import Cells
from detcolor.readers.label_table import LabelTable
from detcolor.readers.options import ReadOptions
from detcolor.readers.rows import Rows
from detcolor.readers.source import open_path
from detcolor.readers.tables.header import TITLE_ROWS
from detcolor.readers.tables.separator import text_rows, text_separator
from detcolor.readers.tables.table import FileTable
from detcolor.readers.text import TextFile
from detcolor.result import Result
from detcolor.support.wording import is_number, quoted

HEADER = ["vertex", "color"]
_FORMULA = re.compile(r"'*(\s*[=+\-@]|[\t\r])")
"""Leading apostrophes count, so that a guarded label never collides with an unguarded one."""
_NEEDS_QUOTES = re.compile(r'[,"\r\n;|\t]|^[#%/\0- \xa0]|[\0- \xa0]$|^$')
"""Unquoted, these would be cut, trimmed, or taken for a comment or for another separator."""
_HARMLESS = re.compile(r"[\w.]*")


def guarded(label: str) -> str:
    """The label with an apostrophe in front if a spreadsheet would run it as a formula.

    >>> guarded("=1+1"), guarded("-7"), guarded("Valjean")
    ("'=1+1", '-7', 'Valjean')
    """
    return "'" + label if _FORMULA.match(label) and not is_number(label) else label


def unguarded(cell: str) -> str:
    """The label that ``guarded`` turned into this cell."""
    return cell[1:] if cell.startswith("'") and guarded(cell[1:]) == cell else cell


def colors_csv(result: Result) -> str:
    """The whole text of COLORS.csv: the header, and a row for each vertex."""
    return "".join(colors_csv_pieces(result))


def colors_csv_pieces(result: Result) -> Iterator[str]:
    """The text of ``colors_csv`` a piece at a time, for graphs with millions of vertices."""
    yield ",".join(HEADER) + "\n"
    for start, labels in label_batches(result.labels):
        if not all(labels) or not _HARMLESS.fullmatch("".join(labels)):
            labels = [_cell(label) for label in labels]
        colors = result.color_array[start : start + len(labels)].tolist()
        yield "".join([f"{label},{color}\n" for label, color in zip(labels, colors, strict=True)])


def _cell(label: str) -> str:
    """A label as a CSV cell: guarded, and in quotes if it needs them."""
    text = guarded(label)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def read_colors(path: str | os.PathLike[str], graph: Graph) -> tuple[Longs, Sequence[str]]:
    """Read a coloring back, also after a spreadsheet saved it its own way.

    Returns the colors in the order of the graph's labels, negative for none, and the file's labels
    that are not vertices of the graph.
    """
    known = LabelTable()
    for _, labels in label_batches(graph.labels):
        known.positions(Cells.of(labels))
    if len(known) < graph.n:
        raise InputError("Two vertices have the same label as text, so no file can color them.")
    colors = np.full(graph.n, -1, np.int64)
    with open_path(path) as (stream, name), TextFile(stream, name, ReadOptions()) as file:
        file.unpack()
        for rows, columns in _colored_rows(file):
            cells = rows.pairs(*columns)
            names, values = cells[0::2], _color_values(file, rows, cells[1::2])
            if (names.data == ord("'")).any():
                names = Cells.of(map(unguarded, names.texts()))
            positions = known.positions(names)
            at = np.flatnonzero((positions < graph.n) & (values >= 0))
            before = colors[positions[at]]
            colors[positions[at][::-1]] = values[at][::-1]
            first = np.where(before >= 0, before, colors[positions[at]])
            if len(wrong := at[first != values[at]]):
                label = quoted(names[wrong[:1]].texts()[0])
                raise file.error(int(rows.lines[wrong[0]]), f"vertex {label} has a second color.")
    return colors, known.labels()[graph.n :] if len(known) > graph.n else []


def _colored_rows(file: TextFile) -> Iterator[tuple[Rows, tuple[int, int]]]:
    """The rows that give a color, with the columns of the label and the color."""
    table = FileTable(file, text_rows(file, text_separator(file), exact=True))
    for skip, (_, cells) in enumerate(table.sample[:TITLE_ROWS], 1):
        names = [cell.strip().casefold() for cell in cells]
        if set(HEADER) <= set(names):
            label, color = map(names.index, HEADER)
            for rows in table.body(skip):
                yield rows.where(rows.widths > max(label, color)), (label, color)
            return
    line, cells = table.sample[0] if table.sample else (1, [])
    raise file.error(line, f"expected the header 'vertex,color', found {quoted(','.join(cells))}.")


def _color_values(file: TextFile, rows: Rows, cells: Cells) -> Longs:
    """The cells as whole numbers, with -1 for an empty one. A spreadsheet's 3.0 is 3."""
    values = cells.counts()
    odd = np.flatnonzero((values < 0) & (cells.sizes > 0))
    for at, text in zip(odd.tolist(), cells[odd].texts(), strict=True):
        if not (digits := re.fullmatch(r"(-?[0-9]{1,18})([.,]0+)?", text.strip())):
            raise file.error(
                int(rows.lines[at]), f"the color {quoted(text)} is not a whole number."
            )
        values[at] = int(digits[1])
    return values
