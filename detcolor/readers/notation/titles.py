"""What stands above a typed graph, or before it, and is no part of it: a title or a header."""

from collections import Counter

from detcolor.graphs.doubts import Choice, doubt
from detcolor.readers.notation.roles import OTHER, role_of, sign_at, sign_of, starts_with_edge
from detcolor.readers.notation.tree import COLON, GROUP, WORD, Row, Text, all_items
from detcolor.readers.tables.names import surely_names_endpoints
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_number, quoted


def without_titles(text: Text, rows: list[Row]) -> list[Row]:
    """The rows without "Homework 3", "From - To", or the name in "Conflicts: A-B, B-C"."""
    header = text.file.options.header
    if header is False or not rows:
        return rows
    words = Counter(word for row in with_time_checks(rows) for word in _words(row))
    colons = [row for row in rows if any(sign_of(item) == COLON for item in row)]
    start = 0
    while start < min(3, len(rows) - 1) and not _is_bare(rows[-1]):
        is_promised, has_only_colon = bool(header) and not start, colons == [rows[start]]
        if not _is_title(rows[start], words, is_promised, has_only_colon):
            break
        first, last = rows[start][0][0], rows[start][-1][-1]
        said = (
            f"Line {text.line(first)}, {quoted(text.spelled([first, last]))}, was read as a title."
        )
        text.file.doubt(
            *[doubt(said, Choice("it is part of the graph", header=False))] * (not header)
        )
        start += 1
    colons = [row for row in colons if not any(row is title for title in rows[:start])]
    if colons != [rows[start]] or not _names_the_graph(colons[0], rows):
        return rows[start:]
    named, *others = colons[0]
    rest = [item for item in (named[sign_at(named) + 1 :], *others) if item]
    return [rest] * bool(rest) + rows[start + 1 :]


def _words(row: Row) -> list[str]:
    atoms = (atom for item in all_items([row]) for atom in item if atom.kind == WORD)
    return [part for atom in atoms for part in atom.text.split("-")]


def _is_bare(row: Row) -> bool:
    """Whether the row is words alone. Among such rows, nothing tells a title from an edge."""
    return all(atom.kind == WORD and "-" not in atom.text for item in row for atom in item)


def _is_title(row: Row, counts: Counter[str], is_promised: bool, has_only_colon: bool) -> bool:
    """Whether the row has words that come nowhere else, and is a phrase or names two endpoints."""
    words = _words(row)
    names = Counter(word for word in words if not is_number(word))
    if not names or is_promised:
        return bool(names)
    if any(counts[name] > count for name, count in names.items()):
        return False
    if len(words) == 2 and surely_names_endpoints(words) and max(map(len, words)) > 3:
        return True
    if words == ["u", "v"]:
        return all(map(is_number, counts.keys() - {"u", "v"}))
    if has_only_colon and role_of(row[0], letters=False) == OTHER:
        row = [[atom for atom in item if atom.kind != COLON] for item in row]
    return _is_bare(row) and len(row[0]) > 1 and max(map(len, names)) > 3


def _names_the_graph(row: Row, rows: list[Row]) -> bool:
    """Whether edges follow the text's only colon, in its row or below it."""
    if sign_of(row[0]) != COLON or role_of(row[0], letters=False) != OTHER:
        return False
    if sum(sign_of(item) == COLON for item in row) > 1 or row[0][0].kind == GROUP:
        return False
    value = row[0][sign_at(row[0]) + 1 :]
    if not value:
        return len(row) == 1 < len(rows)
    return all(starts_with_edge(item) for item in (value, *row[1:]))
