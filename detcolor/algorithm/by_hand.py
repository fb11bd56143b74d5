"""Hashes that a person chose for a split, in place of the best of the algorithm's candidates.

The good/bad test still runs on them, so a poor choice makes vertices bad and breaks nothing.
"""

from collections.abc import Mapping, Sequence
from numbers import Integral
from typing import Any, NamedTuple, TypeAlias

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.support.wording import quoted

HashesLike: TypeAlias = Sequence[tuple[Mapping[Any, int], Mapping[int, int]] | None] | None
"""What the public functions take: for each split, a dict by label and a dict by color."""
_MOST_PARTS = 256


class HashError(InputError):
    """The chosen hashes do not fit the run."""


class ChosenPair(NamedTuple):
    """The part, from 0 to M − 1, that one split gives to each vertex and to each color."""

    vertex_parts: Mapping[int, int]
    """By the vertex's position in the graph."""
    color_parts: Mapping[int, int]

    @classmethod
    def from_lists(cls, *lists: Sequence[int | None]) -> "ChosenPair":
        """From a part for each vertex and one for each color, with ``None`` for no part."""
        return cls(*({i: int(p) for i, p in enumerate(one) if p is not None} for one in lists))


Chosen: TypeAlias = tuple[ChosenPair | None, ...]
"""A pair for each of a run's first splits. ``None`` leaves that split to the algorithm."""


def chosen_from(hashes: HashesLike, graph: Graph) -> Chosen:
    """Check the form of a user's ``hashes``, and turn its labels into positions."""
    if hashes is None:
        return ()
    if not isinstance(hashes, list | tuple) or not all(map(_is_pair_or_none, hashes)):
        raise HashError(
            "hashes must be a list with a pair of dicts for each split, such as "
            "[({'a': 0, 'b': 1}, {0: 0, 1: 1, 2: 0})]. The first dict gives each vertex its "
            "part, and the second each color."
        )
    return tuple(pair and _checked(pair, graph, number) for number, pair in enumerate(hashes, 1))


def _is_pair_or_none(pair: object) -> bool:
    if isinstance(pair, list | tuple):
        return len(pair) == 2 and all(isinstance(one, Mapping) for one in pair)
    return pair is None


def _checked(pair: Sequence[Mapping[Any, Any]], graph: Graph, number: int) -> ChosenPair:
    by_label, by_color = pair
    start = f"The hashes for split {number}"
    for kind, parts in (("vertex", by_label), ("color", by_color)):
        for key, part in parts.items():
            if not _is_below(part, _MOST_PARTS):
                raise HashError(
                    f"{start} send {kind} {quoted(key)} to {quoted(part)}. A part is a whole "
                    "number from 0 to M − 1."
                )
    vertex_parts = {}
    for label, part in by_label.items():
        if (position := graph.position(label)) is None:
            raise HashError(f"{start} name {quoted(label)}, which is not a vertex of the graph.")
        vertex_parts[position] = int(part)
    for color in by_color:
        if not _is_below(color, 2**31):
            raise HashError(f"{start} name {quoted(color)}, which is not a color.")
    return ChosenPair(vertex_parts, {int(color): int(part) for color, part in by_color.items()})


def _is_below(value: object, limit: int) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool) and 0 <= int(value) < limit
