"""Small helpers for messages."""

import sys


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
    """A user's value as it appears in a message: unambiguous, printable and short."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        return "a very long number"
    return text if len(text) <= limit else text[: limit - 1] + "…"
