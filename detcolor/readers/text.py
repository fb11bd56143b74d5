"""From bytes to numbered lines: the one place that deals with encodings and line ends."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from detcolor.errors import InputError
from detcolor.stream import MAX_VERTICES
from detcolor.wording import quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PACKED = (
    (rb"\x1f\x8b", "a gzip archive. Unpack it first"),
    (rb"BZh\d1AY", "a bzip2 archive. Unpack it first"),
    (rb"\xfd7zXZ", "an xz archive. Unpack it first"),
    (rb"PK\x03\x04", "a zip archive or a spreadsheet. Unpack it, or save it as CSV"),
)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x1b]")


@dataclass(frozen=True)
class ReadOptions:
    """What the user says about a file. ``None`` leaves it to the content."""

    format: str | None = None
    header: bool | None = None
    columns: tuple[str | int, str | int] | None = None
    encoding: str | None = None
    max_vertices: int = MAX_VERTICES


def parse_columns(text: str | None) -> tuple[str, str] | None:
    """The option "1,3" or "from,to" as a pair."""
    if not text:
        return None
    names = [name.strip() for name in text.split(",")]
    if len(names) != 2 or not all(names):
        raise InputError(f"columns must be two names or numbers, such as 1,3, not {quoted(text)}.")
    return names[0], names[1]


@dataclass(frozen=True)
class TextFile:
    name: str
    text: str
    notices: tuple[str, ...] = ()

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def lines(self) -> Iterator[tuple[int, str]]:
        """Every line with its number, ending in a plain newline whatever the file uses."""
        return enumerate(io.StringIO(self.text, newline=None), 1)

    def error(self, line: int | None, cause: str) -> InputError:
        return InputError(f"{self.name}{'' if line is None else f', line {line}'}: {cause}")


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        return Path(path).read_bytes()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {quoted(os.fspath(path), 300)}: {cause}.") from None


def decode(data: bytes, name: str, encoding: str | None = None) -> TextFile:
    for pattern, what in _PACKED:
        if re.match(pattern, data):
            raise InputError(f"{name} is {what}.")
    stated = encoding or _marked_encoding(data)
    notices: tuple[str, ...] = ()
    try:
        text = data.decode(stated or "utf-8")
    except LookupError:
        raise InputError(f"There is no text encoding {quoted(encoding)}.") from None
    except UnicodeError as error:
        if stated:
            raise InputError(f"{name} is not valid {stated} text: {error}.") from None
        guess = _legacy_encoding(data)
        text = data.decode(guess, errors="backslashreplace")
        notices = (
            f"The file is not UTF-8 and was read as {guess}. "
            "If names look wrong, set the encoding (--encoding).",
        )
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS ended files with Ctrl-Z.
    if _CONTROL_CHARACTER.search(text):
        raise InputError(f"{name} is a binary file. Only text files can be read.")
    return TextFile(name, text, notices)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark: digits, separators and line ends leave a zero in every other byte.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 8 and min(even, odd) <= max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _legacy_encoding(data: bytes) -> str:
    """Windows-1252 when it is plausible: on a short file, rarer code pages fit by chance."""
    from charset_normalizer import from_bytes

    matches = from_bytes(data)
    best = matches.best()
    if best is None or any("cp1252" in match.could_be_from_charset for match in matches):
        return "cp1252"
    return "cp1252" if best.encoding.startswith("utf") else best.encoding
