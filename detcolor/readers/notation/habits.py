"""How a text writes its names. "A-B" and "New York" are one name or two by what else it has."""

from collections import Counter
from itertools import groupby

from detcolor.graphs.doubts import Choice, Doubt
from detcolor.readers.notation import roles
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
    all_items,
)
from detcolor.readers.shapes import ADJACENCY, EDGES
from detcolor.readers.values.in_file import given_layout
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted


def runs(item: Item) -> list[Item]:
    """The atoms between an item's links, colons and equals signs."""
    return [list(run) for is_name, run in groupby(item, _is_name) if is_name]


def _is_name(atom: Atom) -> bool:
    return atom.kind in (WORD, STRING, GROUP)


def _has_hyphen(atom: Atom) -> bool:
    return atom.kind == WORD and "-" in atom.text[1:] and not atom.is_number


def _parts(word: str) -> list[str]:
    first, *others = word[1:].split("-")
    return [word[0] + first, *others]


class Habits:
    """What the whole text does, found before any of it is read."""

    def __init__(self, text: Text, rows: list[Row]) -> None:
        self.text, self.layout = text, given_layout(text.file)
        self.alone: set[str] = set()
        """The words that are a whole name somewhere."""
        self.phrases: set[str] = set()
        """The names of several words that stand before a link or a colon."""
        self.listed: set[str] = set()
        """The words and strings that stand inside brackets."""
        self.signs: set[str] = set()
        self.groups = 0
        self._bound: Counter[str] = Counter()
        """The words with a hyphen beside a link or a colon, where they need not be an edge."""
        self._free_parts: set[str] = set()
        self._doubted: set[str] = set()
        for item in with_time_checks(all_items(rows)):
            self._note(item)
        self._hyphens_recur = max(self._bound.values(), default=0) > 1

    def _note(self, item: Item) -> None:
        groups = [atom for atom in item if atom.kind == GROUP]
        self.groups += len(groups)
        self.listed.update(part[0].text for group in groups for part in group.items)
        if roles.role_of(item, letters=True) == roles.EDGES or roles.sign_of(item) == EQUALS:
            at = roles.sign_at(item)
            item = item[:at] if item[-1].is_number and at == len(item) - 2 else item[at + 1 :]
        signs = [atom.text for atom in item if atom.kind in (LINK, COLON)]
        parts = runs(item)
        self.signs.update(signs)
        self.alone.update(run[0].text for run in parts if len(run) == 1 and run[0].kind != GROUP)
        if signs and parts and len(parts[0]) > 1 and not any(map(_has_hyphen, parts[0])):
            self.phrases.add(self.text.spelled(parts[0]))
        for word in (atom.text for atom in item if _has_hyphen(atom)):
            if signs and not (signs == [":"] and item[-1].is_number):  # Not "A-B: 5".
                self._bound[word] += 1
            else:
                self._free_parts.update(_parts(word))

    def doubt(self, topic: str, text: str, *choices: Choice) -> None:
        """Report a guess, but only the first on each topic."""
        if topic not in self._doubted:
            self._doubted.add(topic)
            self.text.file.doubt(Doubt(text, choices))

    def with_hyphens_as_links(self, item: Item) -> Item:
        """The item, with each word that is really an edge or a chain taken apart."""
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
        """Whether a word's hyphens are links. ``links`` are those beside it."""
        if not self._bound and self.signs <= {":"}:
            return True
        if word in self._bound and (self._hyphens_recur or links != {"-"}):
            return False
        if are_short(parts := _parts(word)) or self.alone.issuperset(parts):
            return True
        is_known = any(p in self.alone or (links and p in self._free_parts) for p in parts)
        is_edge = is_known and bool(self._free_parts) if links else is_known or "-" in self.signs
        if is_edge or is_known:
            what = "an edge. If it is one name, put it in quotes" if is_edge else "one name"
            self.doubt("hyphen", f"{quoted(word)} was read as {what}.")
        return is_edge

    def are_edges(self, group: Atom) -> bool:
        """Whether brackets hold edges, as {A-B, B-C} does and the pair (Jean-Luc, Bo) does not."""
        items = [item for item in group.items if not item[0].is_number]
        words = [atom.text for item in items for atom in item if _has_hyphen(atom)]
        if len(words) < max(1, len(items) / 2):
            return False
        parts = [part for word in words for part in _parts(word)]
        is_chained = self.groups == 1 and len(set(parts)) < len(parts)
        are_known = is_chained or are_short(parts) or self.alone.issuperset(parts)
        return len(items) != 2 or (len(words) == 2 and are_known)

    def name(self, run: Item) -> str:
        """A run as one name. It may end in brackets, as "Paris (TX)" does, but is no call."""
        groups = [atom for atom in run if atom.kind == GROUP and len(run) > 1]
        if any(len(group.items) != 1 or any(a.rows for a in group.items[0]) for group in groups):
            cause = f"{quoted(self.text.spelled(run))} is no name and no known call."
            raise self.text.error(run[0], f"{cause} If it is a name, put it in quotes.")
        if len(run) == 2 == len(groups) + 1 and run[0].end == run[1].start and "-->" in self.signs:
            return run[0].text  # Mermaid's A[Start].
        word = run[0 if groups else -1]
        if len(run) > 1 and word.text in self.alone and not word.is_number:
            names = f"{quoted(self.text.spelled(run))} and {quoted(word.text)}"
            self.doubt("alike", f"{names} were read as two vertices.")
        return self.text.spelled(run)

    def names(self, run: Item, blanks_separate: bool = False) -> list[str]:
        """The name or names in a run of words. If in doubt, ``blanks_separate`` decides."""
        words, phrase = [atom.text for atom in run], self.text.spelled(run)
        if len(run) == 1 or phrase in self.phrases or any(atom.kind == GROUP for atom in run):
            return [self.name(run)]
        is_name = words[-1] in self.alone or blanks_separate or are_short(words[-1:])
        if len(words) > 2 and words[-2] in ("and", "&") and is_name and words.count(words[-2]) == 1:
            return [*self.names(run[:-2], blanks_separate), words[-1]]
        if self.layout in (EDGES, ADJACENCY):
            return [phrase] if self.layout == EDGES else words
        known = [word in self.alone for word in words]
        if all(known) or are_short(words) or any(atom.kind == STRING for atom in run):
            return words
        are_several = blanks_separate and not self.phrases
        if are_several != any(known):
            several, one = "several vertices", "one name"
            taken, other, layout = (
                (several, one, EDGES) if are_several else (one, several, ADJACENCY)
            )
            said = f"{quoted(phrase)} was read as {taken}."
            self.doubt("blank", said, Choice(f"it is {other}", format=layout))
        return words if are_several else [phrase]
