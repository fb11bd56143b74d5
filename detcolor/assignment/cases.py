"""The inputs that a solution is tried on. They are seeded, so everyone gets the same ones."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations
from typing import Any

from detcolor.reference import Bin, Colors, Hash, Partition, Round, measure

Edge = tuple[int, int]
_LARGEST, _OF_EACH_SIZE = 22, 14
_PARTS = {"rounds": 1, "pairs": 1, "vertices": 0, "edges": 0, "palette": 0, "pruned": 0}
"""The fields that a case can lose items from, and how many items each must keep."""


class RandomHashes:
    """Stands in for the paper's hash family. Each call gives three new random hashes."""

    def __init__(self, bins: int) -> None:
        self.bins, self.random = bins, random.Random(1)

    def __call__(self, items: Sequence[int]) -> list[Hash]:
        tables = [{item: self.random.randrange(self.bins) for item in items} for _ in range(3)]
        return [table.__getitem__ for table in tables]

    def __repr__(self) -> str:
        return f"RandomHashes({self.bins})"


class _Table:
    """A hash that prints as Python code, so that a student can paste a failing input."""

    def __init__(self, values: dict[int, int], items: str) -> None:
        self._values, self._items = values, items

    def __call__(self, item: int) -> int:
        if item not in self._values:
            raise ValueError(f"This hash is for {self._items}, and {item!r} is not one of them.")
        return self._values[item]

    def __repr__(self) -> str:
        return f"{self._values}.get"


@dataclass(frozen=True)
class Case:
    """A small graph in the middle of a run. Each task takes its arguments from one of these.

    Leaving an item out of any of the tuples gives another valid case.
    """

    vertices: tuple[int, ...]
    edges: tuple[Edge, ...]
    palette: tuple[int, ...]
    """The colors that belong to a bin."""
    pruned: tuple[tuple[int, int], ...]
    """Pairs of a vertex and a color that it has pruned."""
    pairs: tuple[int, ...]
    """A seed for each candidate pair of hashes."""
    rounds: tuple[tuple[Any, Any], ...]
    """The least cnt and the most colors after each split."""
    colors: Colors
    proposals: Colors
    bin_of: dict[int, Bin]
    palette_of: dict[int, Bin]
    palette_size: int
    bins: int
    slots: int
    both_ways: bool = False
    """Whether the stream gives each edge in both directions, which only a hint tries."""

    def smaller(self) -> Iterator["Case"]:
        """This case without one of its items, in every way."""
        for name, least in _PARTS.items():
            items = getattr(self, name)
            for at in reversed(range(len(items) * (len(items) > least))):
                yield replace(self, **{name: items[:at] + items[at + 1 :]})._without_loose_edges()

    def _without_loose_edges(self) -> "Case":
        kept = set(self.vertices)
        return self.with_edges(lambda u, v: u in kept and v in kept)

    def with_edges(self, keeps: Callable[[int, int], bool]) -> "Case":
        return replace(self, edges=tuple(edge for edge in self.edges if keeps(*edge)))

    def arguments(self, names: Iterable[str]) -> dict[str, Any]:
        """Fresh values for a function that has these parameters."""
        uncolored = [v for v in self.vertices if v not in self.colors]
        makers: dict[str, Callable[[], Any]] = {
            "edges": lambda: list(self.edges),
            "colors": lambda: self._of_vertices(self.colors),
            "proposals": lambda: self._of_vertices(self.proposals),
            "lists": self._lists,
            "partition": self._partition,
            "slots": lambda: self.slots,
            "pairs": lambda: self._round(0, uncolored).pairs,
            "pair": lambda: self._round(0, uncolored).pairs[0],
            "cnt": lambda: {v: (v + self.pairs[0]) % 5 for v in self._of_vertices(self.bin_of)},
            "least_count": lambda: self.rounds[0][0],
            "most_colors": lambda: self.rounds[0][1],
            "this_round": lambda: self._round(0, uncolored),
            "uncolored": lambda: uncolored,
            "palette_size": lambda: self.palette_size,
            "rounds": lambda: [self._round(t, uncolored) for t in range(len(self.rounds))],
        }
        if "setup" in names:  # A whole run needs the vertices 0 … n−1.
            edges = [(self.vertices.index(u), self.vertices.index(v)) for u, v in self.edges]
            bins = 2 if self.bins == 2 else 64  # With so many, calls often miss their promise.
            setup = measure(edges, len(self.vertices), 0.25, bins, RandomHashes(bins))
            return {"edges": edges, "setup": setup}
        return {name: makers[name]() for name in names}

    def _of_vertices(self, table: dict[int, Any]) -> dict[int, Any]:
        return {v: table[v] for v in self.vertices if v in table}

    def _partition(self) -> Partition:
        bin_of = self._of_vertices(self.bin_of)
        palettes = {
            i: {c for c in self.palette if self.palette_of[c] == i} for i in bin_of.values()
        }
        pruned = {v: {c for owner, c in self.pruned if owner == v} for v in bin_of}
        return Partition(bin_of, palettes, pruned)

    def _round(self, t: int, uncolored: list[int]) -> Round:
        def table(seed: int, items: Sequence[int], name: str) -> _Table:
            return _Table({item: _numbers(seed)[item] % self.bins for item in items}, name)

        pairs: list[tuple[Hash, Hash]] = [
            (
                table(seed + 2 * t, uncolored, "the uncolored vertices"),
                table(seed + 2 * t + 1, range(self.palette_size), "the colors"),
            )
            for seed in self.pairs
        ]
        return Round(pairs, *self.rounds[t])

    def _lists(self) -> dict[int, set[int]]:
        """The usable colors of those vertices for which the promise of list coloring holds."""
        partition = self._partition()
        lists = {v: partition.usable(v) for v in partition.bin_of}
        near = neighbors(self.edges)
        for v in list(lists):
            free = lists[v] - {self.colors.get(u) for u in near.get(v, ())}
            if len(free) <= sum(bool(lists[v] & lists.get(u, set())) for u in near.get(v, ())):
                del lists[v]
        return lists


def neighbors(edges: Iterable[Edge]) -> dict[int, list[int]]:
    """The neighbors of each vertex that has any."""
    near: dict[int, list[int]] = {}
    for u, v in edges:
        near.setdefault(u, []).append(v)
        near.setdefault(v, []).append(u)
    return near


@cache
def _numbers(seed: int) -> bytes:
    return random.Random(seed).randbytes(512)


@cache
def small_cases() -> list[Case]:
    """Graphs of 0 to 22 vertices, with the smallest first."""
    sizes = [n for n in range(_LARGEST + 1) for _ in range(_OF_EACH_SIZE if n else 1)]
    return [_random_case(n, random.Random(seed)) for seed, n in enumerate(sizes)]


def _random_case(n: int, chance: random.Random) -> Case:
    def some(items: Iterable[Any], share: float) -> list[Any]:
        return [item for item in items if chance.random() < share]

    palette = range(chance.randint(2, n + 5))
    # In half of the cases the colors are crowded, so that some of them are frequent.
    weights = [chance.choice([1, 0.45]) ** place for place in chance.sample(palette, len(palette))]
    colored = some(range(n), chance.choice([0.2, 0.5, 0.85]))
    colors = dict(zip(colored, chance.choices(palette, weights, k=len(colored)), strict=True))
    uncolored = [v for v in range(n) if v not in colors]
    edges = [
        chance.choice([(u, v), (v, u)])
        for u, v in some(combinations(range(n), 2), chance.choice([0.15, 0.4, 0.9]))
        if u not in colors or colors[u] != colors.get(v)
    ]
    chance.shuffle(edges)
    names: list[Bin] = chance.choice([[()], [()], [(0,), (1,)], [(0, 1), (1, 0), (1, 1)]])
    bins = chance.choice([2, 2, 4])
    sizes = [len(palette) // len(names) // bins**t for t in range(1, chance.randint(2, 3))]
    return Case(
        vertices=tuple(range(n)),
        edges=tuple(edges),
        palette=tuple(some(palette, 0.9)),
        pruned=tuple(some(((v, c) for v in uncolored for c in palette), chance.choice([0, 0.15]))),
        pairs=tuple(chance.sample(range(0, 400, 4), chance.randint(1, 4))),
        rounds=tuple((chance.choice([1, 1, 2]), size + chance.randint(1, 3)) for size in sizes),
        colors=colors,
        proposals={v: chance.choice(palette) for v in some(uncolored, 0.9)},
        bin_of={v: chance.choice(names) for v in some(uncolored, 0.85)},
        palette_of={c: chance.choice(names) for c in palette},
        palette_size=len(palette),
        bins=bins,
        slots=chance.randint(2, 3),
    )


def large_case(bin_count: int) -> Case:
    """A clique of 200 vertices, half of them colored. Nearly none of its edges need be stored."""
    uncolored, palette = range(100), range(300)
    edges = list(combinations(range(200), 2))
    random.Random(1).shuffle(edges)
    return Case(
        vertices=tuple(range(200)),
        edges=tuple(edges),
        palette=tuple(palette),
        pruned=(),
        pairs=(0,),
        rounds=((1, len(palette)),),
        colors={v: v for v in range(100, 200)},
        proposals={v: v for v in uncolored},
        bin_of={v: (v % bin_count,) for v in uncolored},
        palette_of={c: (c % bin_count,) for c in palette},
        palette_size=len(palette),
        bins=50,
        slots=2,
    )
