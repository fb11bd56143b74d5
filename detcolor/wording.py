"""Small helpers for messages."""


def counted(number: int, singular: str, plural: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "edge"), counted(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def quoted(value: object, limit: int = 60) -> str:
    """A user's value as it appears in a message: unambiguous, printable and short."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        return "a very long number"
    return text if len(text) <= limit else text[: limit - 1] + "…"
