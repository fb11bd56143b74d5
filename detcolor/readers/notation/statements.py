"""Sorts the rows of a typed graph by what they say: vertices, links, lists or values."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import Any

from detcolor.readers.listing import as_text
from detcolor.readers.notation.items import only_atom, sign_at, sign_of
from detcolor.readers.notation.links import Chain, chains_of, is_weighted_name
from detcolor.readers.notation.literals import is_data, is_dict, is_flat, listed_names
from detcolor.readers.notation.names import (
    COUNT,
    EDGES,
    NEIGHBORS,
    OTHER,
    VERTICES,
    Names,
    role_of,
    role_of_word,
    starts_with_edge,
)
from detcolor.readers.notation.signs import are_letter_pairs
from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, LINK, WORD, Atom, Item, Row, Text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count, quoted

_TITLES = ("graph", "matrix", "adjacency list", "adjacency matrix")
_WHICH_LIST = (
    "it is not clear what this list is. Keep one list of edges, and V = {…} for the vertices. "
    "A vertex with its neighbors is written A: B, C."
)


class Statements:
    """The statements in a text's rows, by kind. They become edges later, when all are known."""

    def __init__(self, text: Text, rows: list[Row]) -> None:
        self.text, self.names = text, Names(text, rows)
        self.vertices: list[Any] = []
        """The values in V = {…}. ``labels`` has the same as text."""
        self.labels: set[str] = set()
        self.count: int | None = None
        self.chains: list[Chain] = []
        self.lists: list[tuple[Item, Row]] = []
        """Each vertex with what follows its colon."""
        self.values: list[list[Atom]] = []
        """The groups without links, row by row. ``has_data`` if a weight or a dict follows one."""
        self.has_data = False
        self.bare: list[Row] = []
        """The rows that have names but no signs."""
        self.edge_words: list[Atom] = []
        """The words that stand for edges, in E = {ab, bc}."""
        self.list_name = ""
        """What the text calls its list, such as "adj", if that is not E."""
        self._heading = OTHER
        self._list_roles: list[str] = []
        self._unexplained: list[Atom] = []
        self._letters = any(
            [atom.text for atom in row[0][:2]] == ["E", ":"] and starts_with_edge(row[0][2:])
            for row in with_time_checks(rows)
        )
        items = rows[0][0][0].items if len(rows) == 1 and only_atom(rows[0]) else []
        atoms = [atom for item in items or chain(*rows) for atom in item]
        if are_letter_pairs([atom.text for atom in atoms]):
            self.edge_words = atoms
            return
        for row in with_time_checks(rows):
            self._add_row(row, self._heading)
        # "A = {B, C}" lists neighbors if such names come up in the lists, unlike "colors = […]".
        if self._unexplained and self.names.listed.isdisjoint(a.text for a in self._unexplained):
            raise text.error(self._unexplained[0], _WHICH_LIST)

    def declare(self, row: Row) -> None:
        """Add the row as a list of vertices."""
        self.vertices += (found := listed_names(self.text, row))
        self.labels.update(map(as_text, found))

    def _add_row(self, row: Row, role: str, is_nested: bool = False) -> None:
        """Add a row's statements. ``role`` is that of the heading or name that it stands under."""
        statements = list(self._split(row, role))
        for first, *more in with_time_checks(statements):
            sign = sign_of(first)
            is_open = sign == LINK and 0 < sign_at(first) == len(first) - 1 and not more
            if is_open and ">" in first[-1].text:
                self.bare.append([first[:-1]])  # "C ->" has no neighbors.
            elif sign == LINK:
                # Among other edges, a name after a comma is no further neighbor.
                are_lone = is_nested or len(statements) > 1
                self.bare += [[item] for item in more if are_lone]
                self.chains += chains_of(self.text, first, [] if are_lone else more)
            elif sign:
                role = self._add_named(first, more)
            else:
                self._add_plain([first, *more], role)

    def _split(self, row: Row, role: str) -> Iterator[Row]:
        """Yield a row's statements. Each is an item with a sign, and the plain items after it."""
        statement: Row = []
        has_names, first_sign = role == VERTICES, None
        for item in with_time_checks(row):
            if first_sign == COLON and is_weighted_name(item):
                statement.append(item)
                continue
            if sign_of(item) == LINK or not (sign_of(item) or has_names):
                item = self.names.with_hyphens_as_links(item)
            if sign := sign_of(item):
                has_names = sign == COLON or role_of(item, self._letters) == VERTICES
            if statement and (sign or (first_sign == LINK and item[0].kind == GROUP)):
                yield statement
                statement = []
            first_sign = first_sign if statement else sign
            statement.append(item)
        yield statement

    def _add_named(self, first: Item, more: Row) -> str:
        """Add "left = right" or "left: right", and return the role of the rest of its row."""
        if not (at := sign_at(first)):
            raise self.text.error(first[0], f"a name is needed before {first[0].text!r}.")
        if (equals := sign_at(first, (EQUALS,))) < len(first) and not first[-1].is_number:
            first = first[:at] + first[equals:]  # As in "edges: list = […]".
        left, right = first[:at], [item for item in (first[at + 1 :], *more) if item]
        role, name = role_of(first, self._letters), self.text.spelled(left).lower()
        one = only_atom(right)
        if one and one.is_number and (edge := self._weighted_edge(left, first[at])):
            self._add_row([edge], EDGES)
            return OTHER
        if one and is_count(one.text) and role in (COUNT, VERTICES, EDGES):
            self.count = self.count if role == EDGES else int(one.text)
        elif role == NEIGHBORS and not (one and _is_table(one)):
            self.lists.append((left[1].items[0], right))
        elif role in (VERTICES, EDGES):
            self._heading = OTHER if right else role
            self._add_value(first[0], right, role)
        elif first[at].kind == COLON and name not in _TITLES:
            self.lists.append((left, right))
        elif one and one.kind == WORD and not starts_with_edge([one]):
            self.text.doubt("unused", f"{quoted(self.text.spelled(first))} was left out.")
        elif one and [role_of_word(item[0].text) for item in one.items] == [VERTICES, EDGES]:
            pass  # "G = (V, E)" says nothing.
        elif one and self._is_list_of_names(one):
            self.lists.append((left, right))
            self._unexplained.append(first[0])
        elif right:
            self.list_name = name
            self._add_value(first[0], right, OTHER)
        return EDGES if role == EDGES else OTHER

    def _weighted_edge(self, left: Item, sign: Atom) -> Item | None:
        """Return the edge in "A-B: 5", "A-B w=5" or "(A, B) = 5", given what is left of the 5."""
        has_key = len(left) > 1 and left[-1].end == sign.start and left[-1].text.isalpha()
        edge = self.names.with_hyphens_as_links(left[:-1] if has_key else left)
        return edge if sign_of(edge) == LINK or [a.kind for a in edge] == [GROUP] else None

    def _is_list_of_names(self, value: Atom) -> bool:
        is_plain = value.kind == GROUP and value.function != "graph" and is_flat(value)
        return is_plain and not self.names.are_edges(value)

    def _add_value(self, name: Atom, right: Row, role: str) -> None:
        """Add what follows a name. A list under an unknown name must be the text's only list."""
        value = only_atom(right)
        if role != VERTICES and value and value.rows and value.function != "graph":
            if self._list_roles and OTHER in (role, self._list_roles[0]):
                raise self.text.error(name, _WHICH_LIST)
            self._list_roles.append(role)
        if right:
            self._add_row(right, role)

    def _add_plain(self, row: Row, role: str) -> None:
        """Add a statement that has no sign outside brackets."""
        atoms = [atom for item in row for atom in item]
        word = atoms[0].text if len(atoms) == 1 else ""
        if word == "∅":
            return
        is_keyword = word.lower() in (VERTICES, EDGES) and atoms[0].kind == WORD
        if is_keyword and word not in self.names.listed:
            self._heading = word.lower()
        elif role == VERTICES:
            self.declare(row)
        elif atoms[0].kind == GROUP:
            lone = [item for item in row if item[0].kind != GROUP]  # As in "(a, b), c, d".
            are_names = _are_words(lone) and not any(item[0].is_number for item in lone)
            if are_names and len(self.text.rows) == 1:
                self.bare += [[item] for item in lone]
                atoms = [atom for item in row if item[0].kind == GROUP for atom in item]
            self._add_groups(atoms, role)
        elif len(atoms) == 2 and atoms[1].text in ("[", "{") and atoms[0].end < atoms[1].start:
            self.lists.append((atoms[:1], [atoms[1:]]))  # As print(v, neighbors) has it.
        elif role == EDGES and len(atoms) == len(row) > 2:
            self.edge_words += atoms
        else:
            self.bare.append(row)

    def _add_groups(self, atoms: Item, role: str) -> None:
        """Add a row of brackets and calls, between which there may be weights."""
        values: Item = []
        for before, atom in with_time_checks(pairwise([atoms[0], *atoms])):
            is_attributes = bool(values) and atom.text == "{" != values[0].text and is_data(atom)
            if (atom.is_number and not before.is_number) or is_attributes:
                self.has_data = True
            elif atom.kind != GROUP:
                if atom.text != "and":
                    raise self.text.error(atom, f"{quoted(atom.text)} stands outside the brackets.")
            elif atom.function == VERTICES:
                self.declare(atom.items)
            elif atom.function == "graph" or self._is_vertices_and_edges(atom):
                self._add_arguments(atom)
            elif self._holds_statements(atom):
                for row in with_time_checks(atom.rows):
                    self._add_row(row, role, is_nested=True)
            elif role == EDGES and self._are_edge_words(atom):
                self.edge_words += (item[0] for item in atom.items)
            else:
                values.append(atom)
        self.values += [values] if values else []

    def _holds_statements(self, group: Atom) -> bool:
        """Return whether the brackets hold statements, as {A-B, B-C} does, and not a value."""
        if group.has_link or self.names.are_edges(group):
            return True
        items = group.items
        if is_dict(group):  # Unless its values are lists without brackets, as in {A: B C; B: C}.
            return all(i[-1].kind != GROUP for i in items) and any(len(i) > 3 for i in items)
        return any(map(sign_of, items))

    def _is_vertices_and_edges(self, group: Atom) -> bool:
        """Return whether the brackets are the textbook's ({a, b}, {{a, b}})."""
        if [[atom.kind for atom in item] for item in group.items[:3]] != [[GROUP], [GROUP]]:
            return False
        (first,), (second,) = group.items
        are_names = [is_flat(part) and not self.names.are_edges(part) for part in (first, second)]
        return are_names == [True, False] and first.text != "(" and not is_dict(second)

    def _are_edge_words(self, group: Atom) -> bool:
        """Return whether the words in E = {…} are edges themselves, and not the ends of one."""
        if not (group.rows and _are_words(group.items)) or group.text == "(":
            return False
        words = [item[0].text for item in group.items]
        if self.vertices:
            return len(words) != 2 or words[0] not in self.labels
        is_pair = len(words) == 2 and re.fullmatch(r"\w\d", words[0])  # As in {12, 23} or {v1, v2}.
        return all(map(two_names, words)) and not is_pair

    def _add_arguments(self, call: Atom) -> None:
        """Add Graph[V, E], Graph(4) or (V, E), without options such as VertexLabels -> "Name"."""
        parts = [item for item in call.items if len(item) == 1]
        named = [item for item in call.items if role_of(item) != OTHER]
        is_fine = bool(parts or named or not call.rows)
        if parts and is_count(parts[0][0].text):
            self.count = int(parts.pop(0)[0].text)
        elif len(parts) > 1 and parts[0][0].kind == GROUP:
            self.declare([parts.pop(0)])
            is_fine = not (parts[0][0].rows and self._is_list_of_names(parts[0][0]))
        if not is_fine or len(parts) > 1 or any(item[0].kind != GROUP for item in parts):
            raise self.text.error(call, "one list of edges is needed, such as [(1, 2), (2, 3)].")
        for item in [*parts, *named]:
            self._add_row([item], EDGES)


def two_names(word: str) -> tuple[str, str] | None:
    """Return the halves of a word such as "ab" or "v1v2"."""
    found = re.fullmatch(r"([^\W\d][\d₀-₉]+)([^\W\d][\d₀-₉]+)|(\w)(\w)", word)
    return found and (found[1] or found[3], found[2] or found[4])


def _are_words(items: list[Item]) -> bool:
    """Return whether each item is a single word or string."""
    return all(len(item) == 1 and item[0].kind != GROUP and not sign_of(item) for item in items)


def _is_table(value: Atom) -> bool:
    """Return whether the value is rows in brackets. In "adj[3] = {{1, 2}, …}", 3 is then a size."""
    return bool(value.rows) and all(item[0].text in "[{" and item[0].rows for item in value.items)
