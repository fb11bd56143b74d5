"""Parses JSON and JSON Lines. The package ``values`` then finds the graph in the result."""

import json
import re
from functools import lru_cache
from typing import Any

from detcolor.errors import InputError
from detcolor.readers.builder import Builder
from detcolor.readers.formats import typed
from detcolor.readers.listing import Number, naming
from detcolor.readers.text import TextFile
from detcolor.readers.values import read_value
from detcolor.support.budget import check_time

_SUFFIXES = (".json", ".jsonl", ".ndjson")
_START = re.compile(r"""(?:\s*//.*)*+\s*(\{\s*("|\}|$)|\[\s*([{\]]|\[\s*([-\d"\[\]]|$)|$))""")
_BLANKS = re.compile(r"\s*")
_WIDEST = re.compile(r"[\U00010000-\U0010ffff]|\\u[dD]")
"""One such character makes every character of its string take four bytes."""
_SIGN_BYTES = {"[": 120, "{": 200, ",": 135, ":": 50}
"""The memory of the list, object, value or key that comes with each of these signs."""


def recognizes(file: TextFile) -> bool:
    is_lines = file.suffix in _SUFFIXES[1:] and file.start.lstrip().startswith("[")
    return is_lines or _START.match(file.start) is not None


def read(file: TextFile, graph: Builder) -> None:
    """Read JSON. A short text that only starts like JSON, as Python may, is read as typed."""
    text = file.whole()
    try:
        with naming(file):
            value = _parse(file, graph, text)
    except json.JSONDecodeError as error:
        cause = f"the JSON is cut off or damaged at column {error.colno} ({error.msg})."
        refusal = file.error(error.lineno, cause)
        if file.options.format == "json" or not file.is_short:
            raise refusal from None
        try:
            parsed = typed.parse(graph, text, takes_layout=True)
        except InputError as typo:
            is_json = file.suffix in _SUFFIXES and type(typo) is InputError  # Not a time limit.
            raise (refusal if is_json else typo) from None
        typed.add(graph, parsed)
        return
    del text
    read_value(file, graph, value)


def _parse(file: TextFile, graph: Builder, text: str) -> Any:
    """Return the JSON value, or a list of the values if there is one on each line.

    Equal numbers share one ``Number``, since each takes a hundred bytes.
    """
    if upload := file.options.upload:
        graph.hold_parsed(parsed_size(text))
    # Only while the parser calls back can it be stopped.
    number = lru_cache(maxsize=1 << 16)(_checked_number if upload else Number)
    decoder = json.JSONDecoder(
        object_hook=_checked_object if upload else None,
        parse_int=number,
        parse_float=number,
        parse_constant=float,
    )
    first, end = decoder.raw_decode(text, _skip(text, 0))
    values = [first]
    while (start := _skip(text, end)) < len(text):
        if text.find("\n", end, start) < 0:
            raise json.JSONDecodeError("Extra data", text, end)
        value, end = decoder.raw_decode(text, start)
        values.append(value)
    is_lines = len(values) > 1 or (file.suffix in _SUFFIXES[1:] and _is_one_link(first))
    return values if is_lines else first


def _is_one_link(value: Any) -> bool:
    """Return whether the value is a flat list or dict, as an edge is and a whole graph is not."""
    parts = list(value.values()) if isinstance(value, dict) else value
    is_row = isinstance(parts, list) and bool(parts)
    return is_row and not any(isinstance(part, dict | list) for part in parts)


def _skip(text: str, at: int) -> int:
    return found.end() if (found := _BLANKS.match(text, at)) else at


def parsed_size(text: str) -> int:
    """Return the most bytes that this JSON takes once parsed. Signs inside strings count too."""
    width = 4 if _WIDEST.search(text) else 1 if text.isascii() and "\\u" not in text else 2
    # A string is copied if it is part of a label, and a rare character is then spelled out.
    rare = len(text) - len(text.encode("ascii", "ignore")) + text.count("\x7f")
    values = sum(size * text.count(sign) for sign, size in _SIGN_BYTES.items())
    return width * (4 * len(text) + 12 * rare) + values


def _checked_number(text: str) -> Number:
    check_time()
    return Number(text)


def _checked_object(item: dict[str, Any]) -> dict[str, Any]:
    check_time()
    return item
