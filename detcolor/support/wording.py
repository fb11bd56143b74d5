"""Small helpers that word messages, quote a user's values in them, and recognize numbers."""

import re
import sys

_NUMBER = re.compile(r"[-+]?(\d+(\.\d*|,\d+)?|\.\d+)(e[-+]?\d+)?", re.IGNORECASE | re.ASCII)


def counted(number: int, singular: str, plural: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "edge"), counted(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def readable(text: str) -> str:
    r"""A file name or an argument as text that can be encoded.

    Python keeps the bytes that the locale cannot decode as lone surrogates. They are read as
    UTF-8 here, and replaced where that fails too.

    >>> readable("caf\udcc3\udca9"), readable("caf\udce9") == "caf\N{REPLACEMENT CHARACTER}"
    ('café', True)
    """
    return text.encode(errors=sys.getfilesystemencodeerrors()).decode(errors="replace")


def quoted(value: object, limit: int = 60) -> str:
    """Return a value's ``repr`` for use in a message, cut to at most ``limit`` characters.

    >>> print(quoted("7"), quoted(7), quoted("Foundations of Physics", limit=12))
    '7' 7 'Foundation…
    """
    try:
        text = repr(value[:limit] if isinstance(value, str) else value)
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        return "a very long number"
    return text if len(text) <= limit else text[: limit - 1] + "…"


def shortened(name: str, limit: int) -> str:
    """A name of at most ``limit`` characters. It loses its middle, because many differ at the end.

    >>> shortened("Foundations of Physics", 15)
    'Foundat…Physics'
    """
    half = (limit - 1) // 2
    return name if len(name) <= limit else f"{name[:half]}…{name[-half:]}"


def is_count(cell: str) -> bool:
    """Whether a cell is a whole number from 0 that fits in 64 bits."""
    return cell.isascii() and cell.isdigit() and len(cell) <= 18


def is_number(cell: str) -> bool:
    """Whether a spreadsheet would take the text for a number, with a decimal point or comma."""
    return _NUMBER.fullmatch(cell) is not None
