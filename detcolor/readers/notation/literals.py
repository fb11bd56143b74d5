"""Turns brackets without links into the lists and dicts that Python would hold."""

import re
from typing import Any

from detcolor.readers.listing import Number
from detcolor.readers.notation.items import only_atom, sign_at, sign_of
from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, STRING, WORD, Atom, Item, Row, Text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count

_CONSTANTS = {
    **dict.fromkeys(["None", "null", "nan", "NaN"]),
    **dict.fromkeys(["inf", "INF", "Infinity", "∞", "math.inf", "np.inf"], Number("inf")),
    **dict.fromkeys(["True", "true"], True),
    **dict.fromkeys(["False", "false"], False),
}
_DOTS = re.compile(r"^([^\W\d]*)([0-9]{1,9}),(?:\.\.\.?|…),\1([0-9]{1,9})$")
_LONGEST_RANGE = 10_000
_KEY_SIGNS = (COLON, EQUALS)


def is_flat(group: Atom) -> bool:
    """Return whether the brackets hold one row of names, and nothing else."""
    atoms = (atom for item in group.items for atom in item)
    is_one_row = len(group.rows) < 2 or all(len(item) == 1 for item in group.items)
    return is_one_row and all(atom.kind in (WORD, STRING) for atom in atoms)


def is_dict(group: Atom) -> bool:
    items = group.items
    return bool(items) and all(2 < len(item) > sign_at(item, _KEY_SIGNS) > 0 for item in items)


def is_data(atom: Atom) -> bool:
    """Return whether the atom is brackets with a weight or attributes, as in B(5) or B [w=5]."""
    if not (items := atom.items):
        return atom.kind == GROUP
    has_keys = any(part.kind in _KEY_SIGNS for part in items[0])
    has_number = any(part.text.lstrip("-")[:1].isdigit() for part in items[0])
    return has_keys or (len(items) == 1 and has_number)


def listed_names(text: Text, row: Row) -> list[Any]:
    """Return the vertices in a row such as "a, b, c" or "{1, ..., 5}"."""
    group = only_atom(row)
    if group and (is_dict(group) or group.function == "range"):
        return list(value_of(text, group))
    rows = group.rows if group and group.kind == GROUP else [row]
    return [value for part in rows for value in _values_of(text, _without_dots(text, part))]


def value_of(text: Text, atom: Atom) -> Any:
    """Return the atom's value. Round brackets give a tuple, and others a list or a dict."""
    if atom.kind == STRING:
        return atom.text
    if atom.kind == WORD:
        if atom.text in ("...", "…", ".."):
            raise text.error(atom, f"{atom.text!r} leaves a part out. Write all of it.")
        return Number(atom.text) if atom.is_number else _CONSTANTS.get(atom.text, atom.text)
    if atom.kind != GROUP:
        raise text.error(atom, f"{atom.text!r} is misplaced.")
    if is_dict(atom):
        return _dict(text, atom)
    if atom.function == "range":
        return _range(text, atom)
    rows = [_values_of(text, row) for row in with_time_checks(atom.rows)]
    # MATLAB writes a matrix as rows in one pair of brackets. Otherwise a line's end is a comma.
    are_rows = len(rows) > 1 and all(r[1:] and not isinstance(r[0], list | tuple) for r in rows)
    values = rows if are_rows else [value for row in rows for value in row]
    return tuple(values) if atom.text in "(<⟨" else values


def _values_of(text: Text, row: Row) -> list[Any]:
    """Return the values in a row. Blanks separate them if no commas do."""
    values = []
    for item in with_time_checks(row):
        is_split = len(row) == 1 or all(atom.kind == GROUP for atom in item)
        values += [value_of(text, atom) for atom in item] if is_split else [_value(text, item)]
    return values


def _value(text: Text, item: Item) -> Any:
    """Return what stands between two commas: a value, a name of several words, or a short row."""
    if len(item) == 1:
        return value_of(text, item[0])
    are_values = sign_of(item) or any(atom.kind == STRING for atom in item)
    if are_values or all(atom.is_number for atom in item) or are_short([a.text for a in item]):
        return [value_of(text, atom) for atom in item]
    return text.spelled(item)


def _range(text: Text, call: Atom) -> list[Number]:
    """Return the numbers of Python's range(3), which are 0, 1, 2, or of Wolfram's Range[3]."""
    bounds = [int(word) if is_count(word) else -1 for word in map(text.spelled, call.items)]
    if len(bounds) not in (1, 2) or min(bounds) < 0 or bounds[-1] > _LONGEST_RANGE:
        raise text.error(call, f"a range needs one or two numbers up to {_LONGEST_RANGE:,}.")
    first = int(text.source[call.start] == "R")
    start, stop = [first, *bounds][-2:]
    return [Number(number) for number in text.counted(range(start, stop + first))]


def _without_dots(text: Text, row: Row) -> Row:
    """Return the row with the names that "1, ..., 5" or "v1, v2, ..., v5" leaves out."""
    found = _DOTS.search(",".join(text.spelled(item)[:30] for item in row[-3:]))
    if not found or not 0 < int(found[3]) - int(found[2]) <= _LONGEST_RANGE:
        return row
    stem, first, dots = found[1], int(found[2]), row[-2][0]
    if len(row) > 3 and text.spelled(row[-4]) != f"{stem}{first - 1}":
        return row
    numbers = text.counted(range(first + 1, int(found[3])))
    left_out = ([Atom(WORD, f"{stem}{number}", dots.start, dots.end)] for number in numbers)
    return [*row[:-2], *left_out, row[-1]]


def _dict(text: Text, group: Atom) -> dict[Any, Any]:
    """Return the dict. A key that comes twice keeps both its lists; Python would lose the first."""
    entries: dict[Any, Any] = {}
    for item in with_time_checks(group.items):
        at = sign_at(item, _KEY_SIGNS)
        key, rest = _value(text, item[:at]), item[at + 1 :]
        if not rest or not _is_key(key):
            raise text.error(item[at], "a name is needed before the colon, and a value after it.")
        value = _value(text, rest)
        if isinstance(value, list) and isinstance(entries.get(key), list):
            entries[key] += value
        elif entries.setdefault(key, value) is not value:
            raise text.error(item[0], "a key comes a second time.")
    return entries


def _is_key(value: Any) -> bool:
    if isinstance(value, tuple):
        return all(map(_is_key, value))
    return not isinstance(value, list | dict)
