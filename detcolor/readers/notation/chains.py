"""The edges of statements with links: A-B, A -> B -> C, A -> B, C and A - B (5)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from detcolor.graphs.doubts import Choice
from detcolor.readers.notation.habits import Habits, runs
from detcolor.readers.notation.literals import is_data, is_weighted, value_of
from detcolor.readers.notation.tree import (
    COLON,
    EQUALS,
    GROUP,
    LINK,
    WORD,
    Atom,
    Item,
    Text,
    between_blanks,
)
from detcolor.readers.shapes import ADJACENCY, EDGES, are_mirrored
from detcolor.readers.values.listing import as_text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count, quoted

Pair = tuple[str, str]
END_OF_LIST = ("NULL", "None", "null", "nil", "none", "∅")
_AMOUNT = re.compile(r"[\d.]+(?:km|mi|m|min|h|s|ms)")


@dataclass(slots=True)
class Chain:
    """The runs of atoms between the links, and the items after a comma that have no link."""

    runs: list[Item]
    more: list[Item]
    is_tight: bool
    """Whether its first link is a hyphen with no blank, after which no one lists neighbors."""

    def final_number(self) -> tuple[Item, str] | None:
        """The last vertex and the number after it, if there is just one."""
        last = self.runs[-1]
        if self.more:
            is_one = len(self.more) == 1 == len(self.more[0]) and self.more[0][0].is_number
            return (last, self.more[0][0].text) if is_one else None
        is_one = len(last) > 1 and _is_amount(last[-1]) and not (last[2:] and last[-2].is_number)
        has_key = len(last) > 2 and last[-2].text.lower() in ("weight", "cost")
        return (last[: -1 - has_key], last[-1].text) if is_one else None


def _is_amount(atom: Atom) -> bool:
    """Whether it is a number, perhaps with a unit."""
    return atom.is_number or (atom.kind == WORD and _AMOUNT.fullmatch(atom.text) is not None)


def _ends_in_amount(chain: Chain) -> bool:
    return [len(run) == 1 and run[0].is_number for run in chain.runs] == [False, False, True]


def chains_of(text: Text, item: Item, more: list[Item]) -> Iterator[Chain]:
    """Usually one. In "A->B B->C", where blanks surround no link, they separate the edges."""
    pieces = [piece for piece in between_blanks(item) if text.spelled(piece) != "and"]
    if not all(len(piece) > 2 and piece[1].kind == LINK != piece[-1].kind for piece in pieces):
        pieces = [item]
    for piece in with_time_checks(pieces):
        atoms = _without_label(text, piece)
        for sides in pairwise([None, *atoms, None]):
            if all(side is None or side.kind == LINK for side in sides):
                raise text.error(sides[0] or piece[0], "a link needs a vertex on each side.")
        at = next(at for at, atom in enumerate(atoms) if atom.kind == LINK)
        is_tight = atoms[at].text == "-" and atoms[at - 1].end + 1 == atoms[at + 1].start
        yield Chain(runs(atoms), more if piece is pieces[-1] else [], is_tight)


def _without_label(text: Text, item: Item) -> Item:
    """Without a final ": 5", ": road" or "weight=5"."""
    at = next((at for at, atom in enumerate(item) if atom.kind in (COLON, EQUALS)), None)
    if at is None:
        return item
    sign, label = item[at], item[at + 1 :]
    is_in_name = label and not label[0].is_number and sign.end == label[0].start
    if is_in_name or any(atom.kind == LINK for atom in label):
        raise text.error(sign, f"{sign.text!r} is misplaced. Put a name that has one in quotes.")
    has_key = sign.kind == EQUALS and at > 3 and LINK not in (item[at - 1].kind, item[at - 2].kind)
    return item[: at - (has_key and item[at - 1].end == sign.start)]


class Chains:
    """``pairs`` gives the edges of all of a text's chains, and fills ``lone``."""

    def __init__(self, habits: Habits, chains: list[Chain]) -> None:
        self.habits, self.text, self.chains = habits, habits.text, chains
        self.lone: list[Item] = []
        if all(_ends_in_amount(chain) for chain in with_time_checks(chains)):
            for chain in chains:  # As in "A - B - 5".
                number = chain.runs.pop()
                chain.runs[-1] += number
        for last in with_time_checks(chain.runs[-1] for chain in chains):
            if len(last) > 2 and last[-2].is_number and _AMOUNT.fullmatch(f"0{last[-1].text}"):
                last.pop()  # The unit in "5 km".
        # Beside "Gate 1 - …" or "v(1) - …", a final number is part of a name.
        ends = [chain.runs[0][-1] for chain in chains if len(chain.runs[0]) > 1]
        if not any(map(is_data, ends)):
            for run in with_time_checks(r for c in chains for r in (c.runs[-1], *c.more)):
                while len(run) > 1 and is_data(run[-1]):
                    run.pop()
        if not any(map(_is_amount, ends)):
            self._drop_weights()
        for last in with_time_checks(chain.runs[-1] for chain in chains if ends):
            if len(last) > 2 and not last[0].is_number and all(map(_is_amount, last[-2:])):
                last.pop()  # "Gate 1 - Gate 2 5" has both.

    def _drop_weights(self) -> None:
        numbered = [
            (c, *found) for c in with_time_checks(self.chains) if (found := c.final_number())
        ]
        if numbered and self._are_weights(numbered):
            for chain, head, _ in numbered:
                chain.runs[-1], chain.more = head, []

    def _are_weights(self, numbered: list[tuple[Chain, Item, str]]) -> bool:
        """Whether the 5 in "A - B 5" is a weight, and not a neighbor or the end of a name."""
        if self.habits.layout in (EDGES, ADJACENCY):
            return self.habits.layout == EDGES
        if not all(is_count(number) for _, _, number in numbered):
            return True
        spelled, (chain, head, number) = self.text.spelled, numbered[0]
        if len({(spelled(c.runs[-2]), spelled(h)) for c, h, _ in numbered}) < len(numbered):
            return False  # As in "Hall - Room 1" and "Hall - Room 2".
        said = f"The {number} after {quoted(spelled(head))} was read as a weight."
        if not head[-1].is_number:
            self.habits.doubt("weight", f"{said} If it is part of a name, put that in quotes.")
            return True
        if chain.is_tight:
            return True
        lists = self._as_lists()
        if len(numbered) < len(self.chains) or (chain.more and lists) or are_mirrored(lists):
            as_weight = Choice("it is a weight", format=EDGES)
            said = said.replace("a weight", "another neighbor")
            self.habits.doubt("weight", said, as_weight)
            return False
        self.habits.doubt("weight", said, Choice("it is another neighbor", format=ADJACENCY))
        return True

    def _as_lists(self) -> dict[str, list[str]]:
        """Each chain's first vertex with all its others; nothing if a first vertex comes twice."""
        lists = {
            self.text.spelled(chain.runs[0]): [
                atom.text
                for run in [*chain.runs[1:], *chain.more]
                for atom in run
                if atom.text not in END_OF_LIST
            ]
            for chain in with_time_checks(self.chains)
        }
        return lists if len(lists) == len(self.chains) else {}

    def pairs(self) -> Iterator[Pair]:
        if lists := self._linked_lists():
            yield from ((u, v) for u, row in lists.items() for v in row)
            self.lone += [c.runs[0] for c in self.chains if not lists[self.text.spelled(c.runs[0])]]
            return
        for chain in self.chains:
            tails = self._vertices(chain.runs[0], is_first=True)
            for at, run in enumerate(chain.runs[1:], 2):
                heads = following = self._vertices(run)
                if at == len(chain.runs):
                    heads = heads + self._further(chain)
                elif len(heads) > 2 and run[0].kind != GROUP:
                    raise self.text.error(run[0], "a comma is missing between two edges.")
                elif len(heads) == 2 and run[0].kind != GROUP:  # As in "1 - 2 2 - 3".
                    heads, following = heads[:1], heads[1:]
                yield from ((u, v) for u in tails for v in heads)
                tails = following

    def _linked_lists(self) -> dict[str, list[str]]:
        """The lists, if "0 -> 1 -> 4" is a vertex and its neighbors, as textbooks draw them."""
        long = next((chain for chain in self.chains if len(chain.runs) > 2), None)
        are_words = all(len(r) == 1 and r[0].kind != GROUP for c in self.chains for r in c.runs)
        if not long or not are_words or self.habits.layout == EDGES:
            return {}
        lists = self._as_lists()
        if self.habits.layout == ADJACENCY:
            return lists
        is_ended = all(chain.runs[-1][0].text in END_OF_LIST for chain in self.chains)
        if not lists or not (is_ended or are_mirrored(lists)):
            return {}
        example = self.text.spelled([long.runs[0][0], long.runs[-1][-1]])
        said = f"{quoted(example)} was read as a vertex and its neighbors."
        self.habits.doubt("list", said, *[Choice("it is a path", format=EDGES)] * (not is_ended))
        return lists

    def _further(self, chain: Chain) -> list[str]:
        """The names after commas: more neighbors in "A -> B, C", and lone vertices in "A-B, C"."""
        if chain.is_tight or len(chain.runs) > 2:
            self.lone += chain.more
            return []
        return [name for run in chain.more for name in self._vertices(run)]

    def _vertices(self, run: Item, is_first: bool = False) -> list[str]:
        """One name, or several: in brackets, or between blanks."""
        if [atom.kind for atom in run] != [GROUP]:
            return [self.habits.name(run)] if is_first else self.habits.names(run)
        value = value_of(self.text, run[0])
        are_tuples = self.chains[0].runs[0][0].kind == GROUP
        if isinstance(value, tuple) and are_tuples:
            return [as_text(value)]
        if None in value:
            raise self.text.error(run[0], "a vertex is missing.")
        value = [value] if is_weighted(value) else value
        return [
            as_text(v[0] if isinstance(v, tuple) and v and not are_tuples else v) for v in value
        ]
