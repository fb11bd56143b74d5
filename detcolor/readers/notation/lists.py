"""The statements "vertex: neighbors", as the dict that they stand for."""

import re
from typing import Any

from detcolor.readers.notation.chains import END_OF_LIST
from detcolor.readers.notation.habits import Habits, runs
from detcolor.readers.notation.literals import (
    is_data,
    is_flat,
    is_weighted,
    is_weighted_name,
    value_of,
)
from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, WORD, Item, Row
from detcolor.readers.values.dicts import neighbors_listing
from detcolor.readers.values.listing import Listing, Number, as_text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count

_NOUN = re.compile(r"(?:adjacency list of |neighbou?rs of )?(?:vertex |node )?", re.IGNORECASE)


def lists_listing(habits: Habits, statements: list[tuple[Item, Row]]) -> Listing:
    text = habits.text
    heads = [_head(habits, left) for left, _ in with_time_checks(statements)]
    # "Vertex 0: 1 2" has its noun before the colon only.
    nouns = {found[0] if (found := _NOUN.match(as_text(head))) else "" for head in heads}
    rests = (text.spelled(item) for _, right in with_time_checks(statements) for item in right)
    if len(nouns) == 1 and (noun := nouns.pop()) and not any(r.startswith(noun) for r in rests):
        habits.phrases -= set(heads)
        heads = [head.removeprefix(noun) for head in heads]
        habits.alone.update(heads)
    has_commas = any(len(right) > 1 for _, right in statements)
    lists: dict[Any, list[Any]] = {}
    for head, (_, right) in zip(heads, with_time_checks(statements), strict=True):
        lists.setdefault(head, []).extend(_neighbors(habits, right, not has_commas))
    return neighbors_listing(lists)


def _head(habits: Habits, left: Item) -> Any:
    is_tuple = [atom.text for atom in left] == ["("] and left[0].kind == GROUP and is_flat(left[0])
    return value_of(habits.text, left[0]) if is_tuple else habits.name(left)


def _neighbors(habits: Habits, right: Row, blanks_separate: bool) -> list[Any]:
    """What follows a colon: names, with or without brackets, arrows and weights."""
    text = habits.text
    if [len(item) for item in right] == [1] and right[0][0].kind == GROUP:
        value = value_of(text, right[0][0])
        return [value] if is_weighted(value) else [v for v in value if v not in END_OF_LIST[-2:]]
    found: list[Any] = []
    for written in with_time_checks(right):
        item = written[:1] if is_weighted_name(written) else written
        if sign := next((atom for atom in item if atom.kind in (COLON, EQUALS)), None):
            raise text.error(sign, f"a second {sign.text!r} follows the vertex.")
        for run in map(_without_weights, runs(item)):
            has_weight = [atom.is_number for atom in run] == [False, True] and not blanks_separate
            if (
                has_weight
                and (run[0].text in habits.alone or are_short([run[0].text]))
                and text.spelled(run) not in habits.phrases
            ):
                run.pop()
            if all(atom.kind == GROUP for atom in run):
                found += (value_of(text, atom) for atom in run)
            elif run[0].kind != WORD or run[0].text not in END_OF_LIST:
                found += (
                    Number(n) if is_count(n) else n for n in habits.names(run, blanks_separate)
                )
    return found


def _without_weights(run: Item) -> Item:
    """Without the brackets in "B(5) C(2)"."""
    follows_name = [False, *(atom.kind != GROUP for atom in run)]
    return [atom for at, atom in enumerate(run) if not (follows_name[at] and is_data(atom))]
