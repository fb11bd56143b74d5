"""Finds the edges in statements with links, such as "A - B (5)", and in lists such as "A: B, C"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from detcolor.graphs.doubts import Choice
from detcolor.readers.listing import Listing, Number, as_text
from detcolor.readers.notation.items import between_blanks, only_atom, runs, sign_at
from detcolor.readers.notation.literals import is_data, is_flat, value_of
from detcolor.readers.notation.names import Names
from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, LINK, WORD, Atom, Item, Row, Text
from detcolor.readers.tables.lists import are_mirrored
from detcolor.readers.tables.readings import ADJACENCY, EDGES
from detcolor.readers.values.dicts import neighbors_listing
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count, quoted

Pair = tuple[str, str]
_END_OF_LIST = ("NULL", "None", "null", "nil", "none", "∅")
_AMOUNT = re.compile(r"[\d.]+(?:km|mi|m|min|h|s|ms)")
_NOUN = re.compile(r"(?:adjacency list of |neighbou?rs of )?(?:vertex |node )?", re.IGNORECASE)


@dataclass(slots=True)
class Chain:
    """A statement with links. In "A -> B, C", the ``runs`` are A and B, and ``more`` has C."""

    runs: list[Item]
    more: list[Item]
    is_tight: bool
    """Whether its first link is a hyphen without blanks, as in "A-B". No list is written so."""

    def final_number(self) -> tuple[Item, str] | None:
        """Return the last vertex and the number after it, if exactly one number follows."""
        last = self.runs[-1]
        if self.more:
            number = only_atom(self.more)
            return (last, number.text) if number and number.is_number else None
        is_one = len(last) > 1 and _is_amount(last[-1]) and not (last[2:] and last[-2].is_number)
        has_key = len(last) > 2 and last[-2].text.lower() in ("weight", "cost")
        return (last[: -1 - has_key], last[-1].text) if is_one else None


def _is_amount(atom: Atom) -> bool:
    """Return whether the atom is a number, with or without a unit: 5 or 5km."""
    return atom.is_number or (atom.kind == WORD and _AMOUNT.fullmatch(atom.text) is not None)


def is_weighted_name(item: Item) -> bool:
    """Return whether the item is like the "C=2" in "A: B=5, C=2"."""
    return len(item) == 3 and item[1].kind == EQUALS and item[2].is_number


def chains_of(text: Text, item: Item, more: list[Item]) -> Iterator[Chain]:
    """Yield the item's chain, or several if blanks separate them, as in "A->B B->C"."""
    pieces = [piece for piece in between_blanks(item) if text.spelled(piece) != "and"]
    if not all(len(piece) > 2 and piece[1].kind == LINK != piece[-1].kind for piece in pieces):
        pieces = [item]
    for piece in with_time_checks(pieces):
        atoms = _without_label(text, piece)
        for sides in pairwise([None, *atoms, None]):
            if all(side is None or side.kind == LINK for side in sides):
                raise text.error(sides[0] or piece[0], "a link needs a vertex on each side.")
        at = sign_at(atoms)
        is_tight = atoms[at].text == "-" and atoms[at - 1].end + 1 == atoms[at + 1].start
        yield Chain(runs(atoms), more if piece is pieces[-1] else [], is_tight)


def _without_label(text: Text, item: Item) -> Item:
    """Return the item without a final ": 5", ": road" or "weight=5"."""
    if (at := sign_at(item, (COLON, EQUALS))) == len(item):
        return item
    sign, label = item[at], item[at + 1 :]
    is_in_name = label and not label[0].is_number and sign.end == label[0].start
    if is_in_name or any(atom.kind == LINK for atom in label):
        raise text.error(sign, f"{sign.text!r} is misplaced. Put a name that has one in quotes.")
    has_key = sign.kind == EQUALS and at > 3 and LINK not in (item[at - 1].kind, item[at - 2].kind)
    return item[: at - (has_key and item[at - 1].end == sign.start)]


def chain_pairs(names: Names, chains: list[Chain], lone: list[Item]) -> Iterator[Pair]:
    """Yield the edges of all of a text's chains, and add the names without an edge to ``lone``."""
    if lists := _linked_lists(names.text, chains):
        yield from ((u, v) for u, row in lists.items() for v in row)
        lone += [chain.runs[0] for chain in chains if not lists[chain.runs[0][0].text]]
        return

    def vertices(run: Item, is_first: bool = False) -> list[str]:
        if [atom.kind for atom in run] == [GROUP]:
            return _in_brackets(names.text, run[0], are_tuples=chains[0].runs[0][0].kind == GROUP)
        return [names.one(run)] if is_first else names.several(run)

    for chain in chains:
        tails = vertices(chain.runs[0], is_first=True)
        for run in chain.runs[1:]:
            heads = following = vertices(run)
            if run is chain.runs[-1] and (chain.is_tight or len(chain.runs) > 2):
                lone += chain.more  # As in "A-B, C".
            elif run is chain.runs[-1]:
                heads = heads + [name for item in chain.more for name in vertices(item)]
            elif len(heads) > 2 and run[0].kind != GROUP:
                raise names.text.error(run[0], "a comma is missing between two edges.")
            elif len(heads) == 2 and run[0].kind != GROUP:  # As in "1 - 2 2 - 3".
                heads, following = heads[:1], heads[1:]
            yield from ((u, v) for u in tails for v in heads)
            tails = following


def _in_brackets(text: Text, group: Atom, are_tuples: bool) -> list[str]:
    """Return the vertices in brackets beside a link. With ``are_tuples``, (0, 1) is one vertex."""
    value = value_of(text, group)
    if isinstance(value, tuple) and are_tuples:
        return [as_text(value)]
    if None in value:
        raise text.error(group, "a vertex is missing.")
    values = [value] if _is_weighted(value) else value
    return [as_text(v[0] if isinstance(v, tuple) and v and not are_tuples else v) for v in values]


def _is_weighted(value: Any) -> bool:
    """Return whether the value is a name with its weight, such as ("b", 5)."""
    return isinstance(value, tuple) and [isinstance(v, Number) for v in value] == [False, True]


def _as_lists(text: Text, chains: list[Chain]) -> dict[str, list[str]]:
    """Return each chain's first vertex with its others, or {} if two chains start alike."""
    lists = {}
    for chain in with_time_checks(chains):
        words = (atom.text for run in [*chain.runs[1:], *chain.more] for atom in run)
        lists[text.spelled(chain.runs[0])] = [word for word in words if word not in _END_OF_LIST]
    return lists if len(lists) == len(chains) else {}


def _linked_lists(text: Text, chains: list[Chain]) -> dict[str, list[str]]:
    """Return the lists if "0 -> 1 -> 4" is a vertex and its neighbors, or {} if it is a path."""
    long = next((chain for chain in chains if len(chain.runs) > 2), None)
    are_words = all(len(r) == 1 and r[0].kind != GROUP for c in chains for r in c.runs)
    if not long or not are_words or text.layout == EDGES:
        return {}
    lists = _as_lists(text, chains)
    if text.layout == ADJACENCY:
        return lists
    is_ended = all(chain.runs[-1][0].text in _END_OF_LIST for chain in chains)
    if not lists or not (is_ended or are_mirrored(lists)):
        return {}
    example = text.spelled([long.runs[0][0], long.runs[-1][-1]])
    said = f"{quoted(example)} was read as a vertex and its neighbors."
    text.doubt("list", said, *[Choice("it is a path", format=EDGES)] * (not is_ended))
    return lists


def drop_weights(text: Text, chains: list[Chain]) -> None:
    """Remove the weights from the ends of the chains: "A - B - 5", "A - B 5 km", "A - B (5)"."""
    shapes = ([len(r) == 1 and r[0].is_number for r in c.runs] for c in with_time_checks(chains))
    is_third = all(shape == [False, False, True] for shape in shapes)
    # If a first name ends in a number, as "Gate 1" and "v(1)" do, a last name may do so too.
    ends = [chain.runs[0][-1] for chain in chains if len(chain.runs[0]) > 1]
    have_brackets, have_numbers = any(map(is_data, ends)), any(map(_is_amount, ends))
    for chain in with_time_checks(chains):
        if is_third:
            chain.runs[1:] = [chain.runs[1] + chain.runs[2]]
        last = chain.runs[-1]
        if len(last) > 2 and last[-2].is_number and _AMOUNT.fullmatch(f"0{last[-1].text}"):
            last.pop()  # The unit in "5 km".
        for run in (last, *chain.more):
            while not have_brackets and len(run) > 1 and is_data(run[-1]):
                run.pop()
    numbered = [(c, *found) for c in with_time_checks(chains) if (found := c.final_number())]
    if numbered and not have_numbers and _are_weights(text, chains, numbered):
        for chain, head, _ in numbered:
            chain.runs[-1], chain.more = head, []
    for last in with_time_checks(chain.runs[-1] for chain in chains if ends):
        if len(last) > 2 and not last[0].is_number and all(map(_is_amount, last[-2:])):
            last.pop()  # "Gate 1 - Gate 2 5" has both.


def _are_weights(text: Text, chains: list[Chain], numbered: list[tuple[Chain, Item, str]]) -> bool:
    """Return whether the 5 in "A - B 5" is a weight, and not a neighbor or the end of a name."""
    if text.layout in (EDGES, ADJACENCY):
        return text.layout == EDGES
    if not all(is_count(number) for _, _, number in numbered):
        return True
    if len({(text.spelled(c.runs[-2]), text.spelled(h)) for c, h, _ in numbered}) < len(numbered):
        return False  # As in "Hall - Room 1" and "Hall - Room 2".
    chain, head, number = numbered[0]
    said = f"The {number} after {quoted(text.spelled(head))} was read as"
    if not head[-1].is_number:
        text.doubt("weight", f"{said} a weight. If it is part of a name, put that in quotes.")
    if not head[-1].is_number or chain.is_tight:
        return True
    lists = _as_lists(text, chains)
    if len(numbered) == len(chains) and not (chain.more and lists) and not are_mirrored(lists):
        as_neighbor = Choice("it is another neighbor", format=ADJACENCY)
        text.doubt("weight", f"{said} a weight.", as_neighbor)
        return True
    if all(len(c.runs[-1]) + len(c.more) < 3 for c in chains):  # No edge has two weights.
        text.doubt("weight", f"{said} another neighbor.", Choice("it is a weight", format=EDGES))
    return False


def lists_listing(names: Names, statements: list[tuple[Item, Row]]) -> Listing:
    """Return the graph of statements like "A: B, C", each given as its left and its right side."""
    text = names.text
    heads: list[Any] = []
    for left, _ in with_time_checks(statements):
        is_tuple = len(left) == 1 and (left[0].kind, left[0].text) == (GROUP, "(")
        heads.append(value_of(text, left[0]) if is_tuple and is_flat(left[0]) else names.one(left))
    # In "Vertex 0: 1 2", the noun is no part of the name, since it stands before colons only.
    nouns = {found[0] if (found := _NOUN.match(as_text(head))) else "" for head in heads}
    rests = (text.spelled(item) for _, right in with_time_checks(statements) for item in right)
    if len(nouns) == 1 and (noun := nouns.pop()) and not any(r.startswith(noun) for r in rests):
        names.phrases -= set(heads)
        heads = [head.removeprefix(noun) for head in heads]
        names.alone.update(heads)
    has_commas = any(len(right) > 1 for _, right in statements)
    lists: dict[Any, list[Any]] = {}
    for head, (_, right) in zip(heads, with_time_checks(statements), strict=True):
        lists.setdefault(head, []).extend(_neighbors(names, right, has_commas))
    return neighbors_listing(lists)


def _neighbors(names: Names, right: Row, has_commas: bool) -> Iterator[Any]:
    """Yield the vertices after a colon, which may come with brackets, arrows and weights."""
    text = names.text
    if (group := only_atom(right)) and group.kind == GROUP:
        value = value_of(text, group)
        yield from [value] if _is_weighted(value) else (v for v in value if v not in ("none", "∅"))
        return
    for written in with_time_checks(right):
        item = written[:1] if is_weighted_name(written) else written
        if (at := sign_at(item, (COLON, EQUALS))) < len(item):
            raise text.error(item[at], f"a second {item[at].text!r} follows the vertex.")
        for run in runs(item):
            run[1:] = [b for a, b in pairwise(run) if a.kind == GROUP or not is_data(b)]  # B(5)
            if has_commas and [atom.is_number for atom in run] == [False, True]:  # B 5, C 2
                is_vertex = run[0].text in names.alone or are_short([run[0].text])
                run = run[:1] if is_vertex and text.spelled(run) not in names.phrases else run
            if all(atom.kind == GROUP for atom in run):
                yield from (value_of(text, atom) for atom in run)
            elif run[0].kind != WORD or run[0].text not in _END_OF_LIST:
                found = names.several(run, blanks_separate=not has_commas)
                yield from (Number(name) if is_count(name) else name for name in found)
