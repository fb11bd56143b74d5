"""The coloring as CSV. Version 1 of the format is marked by its header, ``vertex,color``."""

import re
from collections.abc import Iterator

from detcolor.graphs.labels import label_batches
from detcolor.result import Result
from detcolor.wording import is_number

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
