"""The coloring as CSV. Version 1 of the format is marked by its header, ``vertex,color``."""

import csv
import io
import os
import re
import tempfile
from collections.abc import Iterable
from pathlib import Path

from detcolor.errors import InputError
from detcolor.readers.table import find_separator, is_number, read_rows
from detcolor.readers.text import decode, read_bytes
from detcolor.result import Result
from detcolor.wording import quoted

HEADER = ["vertex", "color"]
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
"""Leading apostrophes count, so that a guarded label never collides with an unguarded one."""


def guarded(label: str) -> str:
    """The label with an apostrophe in front if a spreadsheet would run it as a formula.

    >>> guarded("=1+1"), guarded("-7"), guarded("Valjean")
    ("'=1+1", '-7', 'Valjean')
    """
    return "'" + label if _FORMULA.match(label) and not is_number(label) else label


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and guarded(cell[1:]) == cell else cell


def colors_csv(result: Result) -> str:
    out = io.StringIO()
    plain = csv.writer(out, lineterminator="\n")
    in_quotes = csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    plain.writerow(HEADER)
    for label, color in zip(result.labels, result.color_array.tolist(), strict=True):
        text = guarded(str(label))
        # Unquoted, these would read back as a comment or suggest another separator.
        (in_quotes if re.search(r"^[#%]|[;|\t]", text) else plain).writerow((text, color))
    return out.getvalue()


def read_colors(path: str | os.PathLike[str]) -> dict[str, int]:
    """Read a coloring back, also after a spreadsheet saved it its own way."""
    file = decode(read_bytes(path), Path(path).name)
    rows = read_rows(file, find_separator(file))
    number, header = next(rows, (1, []))
    names = [cell.casefold() for cell in header]
    if not set(HEADER) <= set(names):
        raise file.error(number, f"expected the header 'vertex,color', found {quoted(header)}.")
    columns = [names.index(name) for name in HEADER]
    colors: dict[str, int] = {}
    for number, cells in rows:
        label, color = (cells[column] if column < len(cells) else "" for column in columns)
        if not color:
            continue  # The vertex is uncolored, which is for verify to report.
        if not (digits := re.fullmatch(r"(-?[0-9]{1,18})([.,]0+)?", color)):
            raise file.error(number, f"the color {quoted(color)} is not a whole number.")
        if colors.setdefault(unguarded(label), int(digits[1])) != int(digits[1]):
            raise file.error(number, f"vertex {quoted(label)} is given a second color.")
    return colors


def write_atomically(path: Path, pieces: Iterable[str]) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole."""
    try:
        if path.exists() and not path.is_file() and not path.is_dir():  # /dev/stdout, a pipe
            path.write_text("".join(pieces), encoding="utf-8")
            return
        target = path.resolve()
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".detcolor-") as folder:
            draft = Path(folder, "draft")
            with draft.open("w", encoding="utf-8", newline="") as out:
                out.writelines(pieces)
            if target.is_file():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
    except OSError as error:
        raise InputError(f"Cannot write {quoted(str(path), 300)}: {error.strerror}.") from None
