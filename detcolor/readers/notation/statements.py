"""Sorts the rows of a typed graph by what they say: vertices, links, lists or values."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import Any

from detcolor.readers.notation.chains import Chain, chains_of
from detcolor.readers.notation.habits import Habits
from detcolor.readers.notation.literals import (
    is_data,
    is_dict,
    is_flat,
    is_weighted_name,
    listed_names,
)
from detcolor.readers.notation.roles import (
    COUNT,
    EDGES,
    NEIGHBORS,
    OTHER,
    VERTICES,
    role_of,
    role_of_word,
    sign_at,
    sign_of,
    starts_with_edge,
)
from detcolor.readers.notation.signs import are_letter_pairs
from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, LINK, WORD, Atom, Item, Row
from detcolor.readers.values.listing import as_text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count, quoted

_TITLES = ("graph", "matrix", "adjacency list", "adjacency matrix")
_WHICH_LIST = (
    "it is not clear what this list is. Keep one list of edges, and V = {…} for the vertices. "
    "A vertex with its neighbors is written A: B, C."
)


class Statements:
    """What a text says, by kind. Its names are settled later, when all of it is known."""

    def __init__(self, habits: Habits, rows: list[Row]) -> None:
        self.habits, self.text = habits, habits.text
        self.vertices: list[Any] = []
        self.names: set[str] = set()
        """The same, as labels."""
        self.count: int | None = None
        self.chains: list[Chain] = []
        self.lists: list[tuple[Item, Row]] = []
        """Each vertex with what follows its colon."""
        self.values: list[list[Atom]] = []
        """The groups without links, row by row."""
        self.has_data = False
        """Whether a weight or a dict follows some of the ``values``."""
        self.bare: list[Row] = []
        """Rows of names alone."""
        self.edge_words: list[Atom] = []
        """The words that stand for edges, in E = {ab, bc}."""
        self.list_name = ""
        """What the text calls its list, such as "adj", if that is not E."""
        self._heading = OTHER
        self._named_lists: list[str] = []
        self._unexplained: list[Atom] = []
        self._letters = any(
            [atom.text for atom in row[0][:2]] == ["E", ":"] and starts_with_edge(row[0][2:])
            for row in with_time_checks(rows)
        )
        items = rows[0][0][0].items if [len(rows), *map(len, rows[0])] == [1, 1] else []
        atoms = [atom for item in items or chain(*rows) for atom in item]
        if are_letter_pairs([atom.text for atom in atoms]):
            self.edge_words = atoms
            return
        for row in with_time_checks(rows):
            self._row(row, self._heading)
        # "A = {B, C}" lists neighbors if such names come up in the lists, unlike "colors = […]".
        if self._unexplained and habits.listed.isdisjoint(atom.text for atom in self._unexplained):
            raise self.text.error(self._unexplained[0], _WHICH_LIST)

    def declare(self, row: Row) -> None:
        """Take the row for a list of vertices."""
        self.vertices += (found := listed_names(self.text, row))
        self.names.update(map(as_text, found))

    def _row(self, row: Row, role: str, is_nested: bool = False) -> None:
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
                role = self._named(first, more)
            else:
                self._plain([first, *more], role)

    def _split(self, row: Row, role: str) -> Iterator[Row]:
        """A row's statements. Each is an item with a sign, and the plain ones after it."""
        statement: Row = []
        has_names, first_sign = role == VERTICES, None
        for written in with_time_checks(row):
            if first_sign == COLON and is_weighted_name(written):
                statement.append(written)
                continue
            is_name = has_names and not sign_of(written)
            is_named = sign_of(written) in (COLON, EQUALS)
            item = written if is_name or is_named else self.habits.with_hyphens_as_links(written)
            if sign := sign_of(item):
                has_names = sign == COLON or role_of(item, self._letters) == VERTICES
            if statement and (sign or (first_sign == LINK and item[0].kind == GROUP)):
                yield statement
                statement = []
            first_sign = first_sign if statement else sign
            statement.append(item)
        yield statement

    def _named(self, first: Item, more: Row) -> str:
        """Take "left = right" or "left: right". Returns the role of the rest of its row."""
        at = sign_at(first)
        if not at:
            raise self.text.error(first[0], f"a name is needed before {first[0].text!r}.")
        equals = next((i for i, atom in enumerate(first) if atom.kind == EQUALS), at)
        if equals > at and not first[-1].is_number:  # As in "edges: list = […]".
            first = first[:at] + first[equals:]
        left, right = first[:at], [item for item in (first[at + 1 :], *more) if item]
        role, name = role_of(first, self._letters), self.text.spelled(left)
        one = right[0][0] if [len(item) for item in right] == [1] else None
        has_key = len(left) > 1 and left[-1].end == first[at].start and left[-1].text.isalpha()
        if one and one.is_number and self._weighted(left[: len(left) - has_key]):
            return OTHER
        if one and is_count(one.text) and role in (COUNT, VERTICES, EDGES):
            self.count = self.count if role == EDGES else int(one.text)
        elif role == NEIGHBORS and not (one and _is_table_of(left, one)):
            self.lists.append((left[1].items[0], right))
        elif role in (VERTICES, EDGES):
            self._heading = OTHER if right else role
            self._note_list(first[0], role, one)
            if right:
                self._row(right, role)
        elif first[at].kind == COLON and name.lower() not in _TITLES:
            self.lists.append((left, right))
        elif one and one.kind == WORD and not starts_with_edge([one]):
            self.habits.doubt("unused", f"{quoted(self.text.spelled(first))} was left out.")
        elif one and self._is_list_of_names(one):
            self.lists.append((left, right))
            self._unexplained.append(first[0])
        elif right and not (one and _names_both_parts(one)):
            self._note_list(first[0], OTHER, one)
            self.list_name = name.lower()
            self._row(right, OTHER)
        return EDGES if role == EDGES else OTHER

    def _weighted(self, left: Item) -> bool:
        """Take the edge in "A-B: 5" or "(A, B) = 5", if that is what stands before the number."""
        edge = self.habits.with_hyphens_as_links(left)
        is_edge = sign_of(edge) == LINK or [atom.kind for atom in edge] == [GROUP]
        if is_edge:
            self._row([edge], EDGES)
        return is_edge

    def _is_list_of_names(self, value: Atom) -> bool:
        is_plain = value.kind == GROUP and value.function != "graph" and is_flat(value)
        return is_plain and not self.habits.are_edges(value) and not _names_both_parts(value)

    def _note_list(self, name: Atom, role: str, value: Atom | None) -> None:
        """Refuse a list under an unknown name, unless it can only be the graph."""
        if role == VERTICES or not value or not value.rows or value.function == "graph":
            return
        if self._named_lists and OTHER in (role, self._named_lists[0]):
            raise self.text.error(name, _WHICH_LIST)
        self._named_lists.append(role)

    def _plain(self, row: Row, role: str) -> None:
        atoms = [atom for item in row for atom in item]
        if [atom.text for atom in atoms] == ["∅"]:
            return
        word = atoms[0].text if len(atoms) == 1 and atoms[0].kind == WORD else ""
        if word.lower() in (VERTICES, EDGES) and word not in self.habits.listed:
            self._heading = word.lower()
        elif role == VERTICES:
            self.declare(row)
        elif atoms[0].kind == GROUP:
            self._groups(atoms, role)
        elif len(atoms) == 2 and atoms[1].text in ("[", "{") and atoms[0].end < atoms[1].start:
            self.lists.append((atoms[:1], [atoms[1:]]))  # As print(v, neighbors) has it.
        elif role == EDGES and len(atoms) == len(row) > 2:
            self.edge_words += atoms
        else:
            self.bare.append(row)

    def _groups(self, atoms: Item, role: str) -> None:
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
                self._arguments(atom)
            elif self._holds_statements(atom):
                for row in with_time_checks(atom.rows):
                    self._row(row, role, is_nested=True)
            elif role == EDGES and self._are_edge_words(atom):
                self.edge_words += (item[0] for item in atom.items)
            else:
                values.append(atom)
        self.values += [values] if values else []

    def _holds_statements(self, group: Atom) -> bool:
        if group.has_link or self.habits.are_edges(group):
            return True
        items = group.items
        if is_dict(group):  # Unless its values are lists without brackets, as in {A: B C; B: C}.
            return all(i[-1].kind != GROUP for i in items) and any(len(i) > 3 for i in items)
        return any(map(sign_of, items))

    def _is_vertices_and_edges(self, group: Atom) -> bool:
        """Whether it is the textbook's ({a, b}, {{a, b}})."""
        parts = [item[0] for item in group.items if len(item) == 1 and item[0].kind == GROUP]
        if len(parts) != 2 or len(group.items) != 2 or parts[0].text == "(" or is_dict(parts[1]):
            return False
        are_names = [is_flat(part) and not self.habits.are_edges(part) for part in parts]
        return are_names == [True, False]

    def _are_edge_words(self, group: Atom) -> bool:
        """Whether the words in E = {…} are edges themselves, and not the two ends of one."""
        words = [item[0].text for item in group.items if len(item) == 1]
        if not words or len(words) < len(group.items) or group.text == "(" or not is_flat(group):
            return False
        if self.vertices:
            return len(words) != 2 or words[0] not in self.names
        is_pair = len(words) == 2 and re.fullmatch(r"\w\d", words[0])  # As in {12, 23} or {v1, v2}.
        return all(map(two_names, words)) and not is_pair

    def _arguments(self, call: Atom) -> None:
        """Graph[V, E], Graph(4) or (V, E). Options such as VertexLabels -> "Name" are left out."""
        parts = [item for item in call.items if len(item) == 1]
        named = [item for item in call.items if role_of(item, False) != OTHER]
        if parts and is_count(parts[0][0].text):
            self.count = int(parts.pop(0)[0].text)
        elif len(parts) > 1 and parts[0][0].kind == GROUP:
            if self._is_list_of_names(parts[1][0]) and parts[1][0].rows and call.function:
                raise self.text.error(call, "a list of edges is needed, such as (1, 2), (2, 3).")
            self.declare([parts.pop(0)])
        elif call.rows and not parts and not named:
            raise self.text.error(call, "a list of edges is needed.")
        if len(parts) > 1 or any(item[0].kind != GROUP for item in parts):
            raise self.text.error(call, "one list of edges is needed.")
        for item in [*parts, *named]:
            self._row([item], EDGES)


def two_names(word: str) -> tuple[str, str] | None:
    """The halves of "ab" or "v1v2"."""
    found = re.fullmatch(r"([^\W\d][\d₀-₉]+)([^\W\d][\d₀-₉]+)|(\w)(\w)", word)
    return found and (found[1] or found[3], found[2] or found[4])


def _is_table_of(left: Item, value: Atom) -> bool:
    """Whether the subscript is a size, as in "int edges[3] = {{0, 1}, …}", and not a vertex."""
    rows = [item[0] for item in value.items]
    return len(left) == 2 and bool(rows) and all(row.text in "[{" and row.rows for row in rows)


def _names_both_parts(value: Atom) -> bool:
    """Whether it is the (V, E) in G = (V, E)."""
    return [role_of_word(item[0].text) for item in value.items] == [VERTICES, EDGES]
