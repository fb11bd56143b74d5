"""Brackets without links, as the lists and dicts that Python would hold."""

import re
from typing import Any

from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, STRING, WORD, Atom, Item, Row, Text
from detcolor.readers.values.listing import Number
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count

_CONSTANTS = dict.fromkeys(["None", "null", "nan", "NaN"]) | {"True": True, "False": False}
_CONSTANTS |= {"true": True, "false": False}
_INFINITY = ("inf", "INF", "Infinity", "∞", "math.inf", "np.inf")
_DOTS = ("...", "…", "..")
_RANGE = re.compile(r"^([^\W\d]*)([0-9]{1,9}),(?:\.\.\.?|…),\1([0-9]{1,9})$")
_MOST = 10_000
"""A range of vertices may have so many."""


def is_flat(group: Atom) -> bool:
    """Whether the brackets hold one row of names, and nothing else."""
    atoms = (atom for item in group.items for atom in item)
    is_one_row = len(group.rows) < 2 or all(len(item) == 1 for item in group.items)
    return is_one_row and all(atom.kind in (WORD, STRING) for atom in atoms)


def is_dict(group: Atom) -> bool:
    items = group.items
    return bool(items) and all(len(item) > 2 and _colon(item) for item in items)


def is_data(atom: Atom) -> bool:
    """Whether these brackets, after a name, would hold its weight or its attributes."""
    if atom.kind != GROUP or not (items := atom.items):
        return atom.kind == GROUP
    has_keys = any(part.kind in (EQUALS, COLON) for part in items[0])
    has_number = any(part.text.lstrip("-")[:1].isdigit() for part in items[0])
    return has_keys or (len(items) == 1 and has_number)


def is_weighted(value: Any) -> bool:
    """Whether it is a name with its weight, as ("b", 5)."""
    return isinstance(value, tuple) and [isinstance(v, Number) for v in value] == [False, True]


def is_weighted_name(item: Item) -> bool:
    """Whether it is the "C=2" in "A: B=5, C=2"."""
    return len(item) == 3 and item[1].kind == EQUALS and item[2].is_number


def listed_names(text: Text, row: Row) -> list[Any]:
    """The vertices in "a, b, c" or in "{1, ..., 5}"."""
    is_group = [len(item) for item in row] == [1] and row[0][0].kind == GROUP
    if is_group and (is_dict(row[0][0]) or row[0][0].function == "range"):
        return list(value_of(text, row[0][0]))
    rows = row[0][0].rows if is_group else [row]
    return [value for part in rows for value in _values_of(text, _without_dots(text, part))]


def _colon(item: Item) -> int:
    return next((at for at, atom in enumerate(item) if atom.kind in (COLON, EQUALS)), 0)


def value_of(text: Text, atom: Atom) -> Any:
    """Round brackets give a tuple, and any others a list or a dict. A set keeps its order."""
    if atom.kind == STRING:
        return atom.text
    if atom.kind == WORD:
        if atom.text in _DOTS:
            raise text.error(atom, f"{atom.text!r} leaves a part out. Write all of it.")
        if atom.text in _INFINITY:
            return Number("inf")
        return Number(atom.text) if atom.is_number else _CONSTANTS.get(atom.text, atom.text)
    if atom.kind != GROUP:
        raise text.error(atom, f"{atom.text!r} is misplaced.")
    if is_dict(atom):
        return _dict(text, atom)
    if atom.function == "range":
        bounds = [text.spelled(item) for item in atom.items]
        if len(bounds) not in (1, 2) or not all(map(is_count, bounds)) or int(bounds[-1]) > _MOST:
            raise text.error(atom, f"a range needs one or two numbers up to {_MOST:,}.")
        *start, stop = map(int, bounds)
        is_wolfram = text.source[atom.start] == "R"  # Its Range[3] is 1, 2, 3.
        numbers = range(start[0] if start else is_wolfram, stop + is_wolfram)
        return [Number(number) for number in text.counted(numbers)]
    rows = [_values_of(text, row) for row in with_time_checks(atom.rows)]
    # As MATLAB writes a matrix. Otherwise the end of a line stands for a comma.
    are_rows = len(rows) > 1 and all(
        len(r) > 1 and not isinstance(r[0], list | tuple) for r in rows
    )
    values = rows if are_rows else [value for row in rows for value in row]
    return tuple(values) if atom.text in "(<⟨" else values


def _values_of(text: Text, row: Row) -> list[Any]:
    """Blanks separate values if no commas do."""
    if len(row) == 1:
        return [value_of(text, atom) for atom in row[0]]
    values = []
    for item in with_time_checks(row):
        are_groups = all(atom.kind == GROUP for atom in item)
        values += [value_of(text, atom) for atom in item] if are_groups else [_value(text, item)]
    return values


def _without_dots(text: Text, row: Row) -> Row:
    """With the names that "1, ..., 5" or "v1, v2, ..., v5" leaves out."""
    found = _RANGE.search(",".join(text.spelled(item)[:30] for item in row[-3:]))
    if not found or not 0 < int(found[3]) - int(found[2]) <= _MOST:
        return row
    stem, first, dots = found[1], int(found[2]), row[-2][0]
    if len(row) > 3 and text.spelled(row[-4]) != f"{stem}{first - 1}":
        return row
    numbers = text.counted(range(first + 1, int(found[3])))
    return [
        *row[:-2],
        *([Atom(WORD, f"{stem}{v}", dots.start, dots.end)] for v in numbers),
        row[-1],
    ]


def _value(text: Text, item: Item) -> Any:
    """What stands between two commas: one value, a name of several words, or a short row."""
    if len(item) == 1:
        return value_of(text, item[0])
    if (
        sign := next((a for a in item if a.kind not in (WORD, GROUP)), None)
    ) and sign.kind != STRING:
        raise text.error(sign, f"{sign.text!r} is misplaced.")
    if sign or all(atom.is_number for atom in item) or are_short([atom.text for atom in item]):
        return [value_of(text, atom) for atom in item]
    return text.spelled(item)


def _dict(text: Text, group: Atom) -> dict[Any, Any]:
    """A key that comes twice keeps both its lists, where Python would lose the first."""
    entries: dict[Any, Any] = {}
    for item in with_time_checks(group.items):
        at = _colon(item)
        key, rest = _value(text, item[:at]), item[at + 1 :]
        if (
            not rest
            or isinstance(key, list | dict)
            or (isinstance(key, tuple) and not _is_plain(key))
        ):
            raise text.error(item[at], "a name is needed before the colon, and a value after it.")
        value = _value(text, rest)
        if isinstance(value, list) and isinstance(entries.get(key), list):
            entries[key] += value
        elif entries.setdefault(key, value) is not value:
            raise text.error(item[0], "a key comes a second time.")
    return entries


def _is_plain(key: tuple[Any, ...]) -> bool:
    return all(
        _is_plain(v) if isinstance(v, tuple) else not isinstance(v, list | dict) for v in key
    )
