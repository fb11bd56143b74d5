"""Decides what a name is: where it ends, and whether it is a keyword such as V, edges or n."""

import re
from collections import Counter

from detcolor.graphs.doubts import Choice
from detcolor.readers.notation.items import all_items, only_atom, runs, sign_at, sign_of
from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.tree import (
    COLON,
    EQUALS,
    GROUP,
    LINK,
    STRING,
    WORD,
    Atom,
    Item,
    Row,
    Text,
)
from detcolor.readers.tables.readings import ADJACENCY
from detcolor.readers.tables.readings import EDGES as EDGE_LIST
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

VERTICES, EDGES, COUNT, NEIGHBORS, OTHER = "vertices", "edges", "count", "neighbors", "other"
"""The roles that a name before "=" or ":" can have: V = …, edges: …, n = …, adj[0] = …."""
_ROLE = re.compile(
    r"(?P<vertices>v|vs|(?:vertex|node)_?(?:set|list)|vertices|vertexes|nodes|labels|names)"
    r"|(?P<edges>e|es|m|\|e\||edge_?(?:set|list)|(?:n|num)?_?edges|links|arcs)"
    r"|(?P<count>n|\|v\||(?:n|num|number)_?(?:of)?_?(?:v|vertices|nodes|courses|cities))",
    re.IGNORECASE,
)
_ONE_EDGE = re.compile(r"e_?\d+|edge ?\d+", re.IGNORECASE)


def role_of_word(word: str) -> str:
    found = _ROLE.fullmatch(word[:50])
    return (found and found.lastgroup) or OTHER


def role_of(item: Item, letters: bool = False) -> str:
    """Return the role of the item's name. With ``letters``, "V:" and "E:" are no vertices."""
    if (sign := sign_of(item)) not in (EQUALS, COLON):
        return OTHER
    at = sign_at(item)
    if not (words := [atom.text for atom in item[:at] if atom.kind == WORD]):
        return OTHER
    if at == 2 and (subscript := only_atom(item[1].items)):
        return role_of_word(words[0]) if subscript.text == "G" else NEIGHBORS
    if _ONE_EDGE.fullmatch(" ".join(words)) and starts_with_edge(item[at + 1 :], sign == EQUALS):
        return EDGES
    if sign == COLON and len(words[-1]) < 3 and not (letters and words in (["V"], ["E"])):
        return OTHER
    whole = role_of_word("".join(words))
    return role_of_word(words[-1]) if whole == OTHER else whole


def starts_with_edge(value: Item, any_pair: bool = False) -> bool:
    """Return whether what follows a colon starts with an edge, and so lists no neighbors.

    The pair {a, b} could be either. It counts as an edge only with ``any_pair``.
    """
    if not value or value[0].kind != GROUP:
        has_hyphen = bool(value) and "-" in value[0].text[1:]
        return has_hyphen or (sign_of(value) == LINK and len(value) > 2)
    inner = [atom for item in value[0].items for atom in item]
    is_nested = value[0].has_link or any(atom.kind == GROUP for atom in inner)
    return is_nested or (len(inner) == 2 and (any_pair or value[0].text == "("))


def _has_hyphen(atom: Atom) -> bool:
    return atom.kind == WORD and "-" in atom.text[1:] and not atom.is_number


def _parts(word: str) -> list[str]:
    first, *others = word[1:].split("-")
    return [word[0] + first, *others]


class Names:
    """Tells whether "A-B" or "New York" is one name or two, by what else the text contains."""

    def __init__(self, text: Text, rows: list[Row]) -> None:
        self.text = text
        self.alone: set[str] = set()
        """The words that are a whole name somewhere."""
        self.phrases: set[str] = set()
        """The names of several words that stand before a link or a colon."""
        self.listed: set[str] = set()
        """The words and strings that stand inside brackets."""
        self.signs: set[str] = set()
        self._groups = 0
        self._beside_sign: Counter[str] = Counter()
        """The words with a hyphen that stand beside a link or a colon, and so may be names."""
        self._free_parts: set[str] = set()
        """The parts of all other words with a hyphen."""
        for item in with_time_checks(all_items(rows)):
            self._note(item)
        self._hyphens_recur = max(self._beside_sign.values(), default=0) > 1

    def _note(self, item: Item) -> None:
        groups = [atom for atom in item if atom.kind == GROUP]
        self._groups += len(groups)
        self.listed.update(part[0].text for group in groups for part in group.items)
        if role_of(item, letters=True) == EDGES or sign_of(item) == EQUALS:
            at = sign_at(item)
            item = item[:at] if item[-1].is_number and at == len(item) - 2 else item[at + 1 :]
        signs = [atom.text for atom in item if atom.kind in (LINK, COLON)]
        parts = runs(item)
        self.signs.update(signs)
        self.alone.update(run[0].text for run in parts if len(run) == 1 and run[0].kind != GROUP)
        if signs and parts and len(parts[0]) > 1 and not any(map(_has_hyphen, parts[0])):
            self.phrases.add(self.text.spelled(parts[0]))
        for word in (atom.text for atom in item if _has_hyphen(atom)):
            if signs and not (signs == [":"] and item[-1].is_number):  # Not "A-B: 5".
                self._beside_sign[word] += 1
            else:
                self._free_parts.update(_parts(word))

    def with_hyphens_as_links(self, item: Item) -> Item:
        """Return the item with each word such as "A-B" taken apart, unless it is one name."""
        if not any(map(_has_hyphen, item)):
            return item
        links = {atom.text for atom in item if atom.kind == LINK}
        atoms = []
        for atom in item:
            if not _has_hyphen(atom) or not self._is_edge(atom.text, links):
                atoms.append(atom)
                continue
            start = atom.start
            for part in _parts(atom.text):
                end = start + len(part)
                atoms += [Atom(WORD, part, start, end), Atom(LINK, "-", end, start := end + 1)]
            atoms.pop()
        return atoms

    def _is_edge(self, word: str, links: set[str]) -> bool:
        """Return whether a word's hyphens are links. ``links`` are the others in its item."""
        if not self._beside_sign and self.signs <= {":"}:
            return True
        if word in self._beside_sign and (self._hyphens_recur or links != {"-"}):
            return False
        if are_short(parts := _parts(word)) or self.alone.issuperset(parts):
            return True
        is_known = any(p in self.alone or (links and p in self._free_parts) for p in parts)
        is_edge = is_known and bool(self._free_parts) if links else is_known or "-" in self.signs
        if is_edge or is_known:
            what = "an edge. If it is one name, put it in quotes" if is_edge else "one name"
            self.text.doubt("hyphen", f"{quoted(word)} was read as {what}.")
        return is_edge

    def are_edges(self, group: Atom) -> bool:
        """Return whether the brackets hold edges: {A-B, B-C} does, and (Jean-Luc, Bo) does not."""
        items = [item for item in group.items if not item[0].is_number]
        words = [atom.text for item in items for atom in item if _has_hyphen(atom)]
        if len(words) < max(1, len(items) / 2):
            return False
        parts = [part for word in words for part in _parts(word)]
        is_chained = self._groups == 1 and len(set(parts)) < len(parts)
        are_known = is_chained or are_short(parts) or self.alone.issuperset(parts)
        return len(items) != 2 or (len(words) == 2 and are_known)

    def one(self, run: Item) -> str:
        """Return a run of atoms as one name. "Paris (TX)" is one, but a call is refused."""
        name = self.text.spelled(run)
        if len(run) == 1:
            return name
        groups = [atom for atom in run if atom.kind == GROUP]
        if any(len(group.items) != 1 or any(a.rows for a in group.items[0]) for group in groups):
            cause = f"{quoted(name)} is no name and no known call."
            raise self.text.error(run[0], f"{cause} If it is a name, put it in quotes.")
        if len(run) == 2 == len(groups) + 1 and run[0].end == run[1].start and "-->" in self.signs:
            return run[0].text  # Mermaid's A[Start].
        word = run[0 if groups else -1]
        if word.text in self.alone and not word.is_number:
            said = f"{quoted(name)} and {quoted(word.text)} were read as two vertices."
            self.text.doubt("alike", said)
        return name

    def several(self, run: Item, blanks_separate: bool = False) -> list[str]:
        """Return the names in a run of words. If it is unclear, ``blanks_separate`` decides."""
        words, phrase = [atom.text for atom in run], self.text.spelled(run)
        if len(run) == 1 or phrase in self.phrases or any(atom.kind == GROUP for atom in run):
            return [self.one(run)]
        is_name = words[-1] in self.alone or blanks_separate or are_short(words[-1:])
        if len(words) > 2 and words[-2] in ("and", "&") and is_name and words.count(words[-2]) == 1:
            return [*self.several(run[:-2], blanks_separate), words[-1]]
        if self.text.layout in (EDGE_LIST, ADJACENCY):
            return [phrase] if self.text.layout == EDGE_LIST else words
        known = [word in self.alone for word in words]
        if all(known) or are_short(words) or any(atom.kind == STRING for atom in run):
            return words
        are_several = blanks_separate and not self.phrases
        if are_several != any(known):
            readings = ("one name", "several vertices")
            layout = EDGE_LIST if are_several else ADJACENCY
            other = Choice(f"it is {readings[not are_several]}", format=layout)
            said = f"{quoted(phrase)} was read as {readings[are_several]}."
            self.text.doubt("blank", said, other)
        return words if are_several else [phrase]
