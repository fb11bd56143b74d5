"""The table of tasks. Each is a function of ``detcolor.reference``, which is the model answer."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import index
from typing import Any

from detcolor import reference
from detcolor.assignment import judges
from detcolor.assignment.cases import Case

Hint = tuple[Callable[[Case], Case], str]
"""A way to make a case easier, and what to tell a student who gets all the easier cases right."""


@dataclass(frozen=True)
class Task:
    name: str
    title: str
    points: int
    returns: str
    """What kind of value, in words."""
    plain: Callable[[Any], Any]
    """Turns an answer into plain sets and dicts, and raises if it is not that kind of value."""
    hints: tuple[Hint, ...] = ()
    """The narrowest comes first, and only the first that applies is given."""
    passes: Callable[[dict[str, Any]], int] = lambda _: 1
    """How many are allowed, given the arguments."""
    large_bins: int = 1
    """The bins of the case that tests its memory; 0 if it has no such test."""
    every: int = 1
    """The step through the small cases. With 3, a slow task is tried on every third one."""
    has_one_answer: bool = False

    @property
    def number(self) -> int:
        return TASKS.index(self) + 1

    @property
    def heading(self) -> str:
        return f"Task {self.number}: {self.title} ({self.name})"

    @property
    def model(self) -> Callable[..., Any]:
        return getattr(reference, self.name)  # type: ignore[no-any-return]

    @property
    def judge(self) -> Callable[..., str | None]:
        return getattr(judges, self.name)  # type: ignore[no-any-return]

    def arguments(self, case: Case) -> dict[str, Any]:
        return case.arguments(inspect.signature(self.model).parameters)


def _numbers(answer: Any) -> set[int]:
    return set(map(index, answer))


def _table(answer: Any) -> dict[int, int]:
    return {index(key): index(value) for key, value in answer.items()}


def _sets(answer: Any) -> dict[Any, set[int]]:
    return {key: _numbers(values) for key, values in answer.items()}


def _partition(answer: Any) -> reference.Partition:
    bin_of, palettes, pruned = answer
    hash(tuple(bin_of.values()))
    return reference.Partition(
        {index(v): bin_of[v] for v in bin_of}, _sets(palettes), _sets(pruned)
    )


def _with_distinct_colors(case: Case) -> Case:
    """Of the colored vertices that share a color, only one keeps its edges."""
    kept = {color: v for v, color in case.colors.items()}
    return case.with_edges(
        lambda *ends: all(kept[case.colors[v]] == v for v in ends if v in case.colors)
    )


def _in_one_bin(case: Case) -> Case:
    bin_of, palette_of = dict.fromkeys(case.bin_of, ()), dict.fromkeys(case.palette_of, ())
    everything = tuple(range(case.palette_size))
    return replace(case, bin_of=bin_of, palette_of=palette_of, palette=everything)  # type: ignore[arg-type]


def _with_limits(change: Callable[[int, int], tuple[float, float]]) -> Callable[[Case], Case]:
    return lambda case: replace(case, rounds=tuple(change(*limits) for limits in case.rounds))


# fmt: off
_BOTH_ENDS: Hint = (
    lambda case: replace(case, both_ways=True),
    "Your function would be right if each edge came twice, as (u, v) and as (v, u). But an edge "
    "comes only once, so handle both of its ends.")
_DISTINCT: Hint = (
    _with_distinct_colors,
    "Your function is right whenever no two neighbors share a color. cnt loses 1 for each "
    "neighbor that has a usable color, and not 1 for each distinct color.")
_PRUNED: Hint = (
    lambda case: replace(case, pruned=()),
    "Your function is right whenever nothing is pruned. A pruned color is not usable for that "
    "vertex, but it stays in the bin's palette and counts toward the palette's size.")
_ONE_BIN: Hint = (
    _in_one_bin,
    "Your function is right whenever there is only one bin. Each bin has a palette of its own, and "
    "is split by itself, so two vertices of different bins never end up together.")
_BAD_BEFORE: Hint = (
    lambda case: case.with_edges(
        lambda *ends: all(v in case.colors or v in case.bin_of for v in ends)),
    "Your function is right whenever each vertex has a color or a bin. But a vertex that turned "
    "bad earlier has neither, and its edges do not count.")
_COLORED: Hint = (
    lambda case: case.with_edges(lambda *ends: not any(v in case.colors for v in ends)),
    "Your function is right whenever no neighbor has a color already. Look again at the edges "
    "that have an end in `colors`.")
_UNCOLORED: Hint = (
    lambda case: case.with_edges(lambda *ends: any(v in case.colors for v in ends)),
    "Your function is right whenever no two uncolored vertices are neighbors. Look again at the "
    "edges between two of them, and at what each of their ends must do.")
_FULL_SLOTS: Hint = (
    lambda case: replace(case, slots=case.palette_size),
    "Your function is right whenever there is a slot for every color. If `slots` colors have a "
    "count already, a new color is not stored: every count loses 1, and those that reach 0 go.")
_ON_A_LIMIT: Hint = (
    _with_limits(lambda least, most: (least - 0.5, most + 0.5)),
    "Your function is right unless a value lies exactly on a limit. A vertex with cnt = "
    "least_count is good, and so is a palette of exactly most_colors colors.")
_PALETTE_TEST: Hint = (
    _with_limits(lambda least, _: (least, 1000)),
    "Your function is right whenever no palette is too large. There are two tests: a vertex is "
    "also bad if its new palette has more than most_colors colors.")
_ONE_PAIR: Hint = (
    lambda case: replace(case, pairs=case.pairs[:1]),
    "Your function is right whenever there is only one pair. One pass must serve all the pairs, "
    "and each of them needs a dict of its own.")
_BEST_PAIR: Hint = (
    _ONE_PAIR[0],
    "Your function is right whenever there is only one pair. Call counters once, with all the "
    "pairs, and take the pair that makes the fewest vertices bad.")
_ONE_ROUND: Hint = (
    lambda case: replace(case, rounds=case.rounds[:1]),
    "Your function is right whenever there is only one round. Every round prunes and splits the "
    "partition that the last round left, and adds to the colors that were pruned before.")
_NO_PRUNING: Hint = (
    _COLORED[0],
    "Your function is right whenever there is nothing to prune. Each vertex needs a set of its own "
    "for its pruned colors. That set grows before each split, and its colors stay off the list.")

_COLORS, _VERTICES = "a dict from vertex to color", "a set of vertices"
TASKS = (
    Task("list_coloring", "list coloring", 10, _COLORS, _table,
         (_BOTH_ENDS, _COLORED, _UNCOLORED), large_bins=50),
    Task("survivors", "the clash check", 10, _VERTICES, _numbers,
         (_BOTH_ENDS, _COLORED, _UNCOLORED), has_one_answer=True),
    Task("frequent_colors", "Misra–Gries", 15, "a dict from vertex to a set of colors", _sets,
         (_BOTH_ENDS, _PRUNED, _ONE_BIN, _BAD_BEFORE, _FULL_SLOTS)),
    Task("counters", "counting cnt", 15, "a list of dicts from vertex to cnt",
         lambda answer: [_table(one) for one in answer],
         (_BOTH_ENDS, _ONE_PAIR, _DISTINCT, _PRUNED, _ONE_BIN, _BAD_BEFORE, _COLORED, _UNCOLORED),
         has_one_answer=True),
    Task("bad_vertices", "the good/bad test", 10, _VERTICES, _numbers,
         (_ON_A_LIMIT, _PRUNED, _ONE_BIN, _PALETTE_TEST), lambda _: 0, large_bins=0,
         has_one_answer=True),
    Task("split", "choosing the best pair", 15, "a Partition", _partition,
         (_BEST_PAIR, _PRUNED, _ONE_BIN)),
    Task("color_extend", "ColorExtend", 15, _COLORS, _table,
         (_ONE_ROUND, _NO_PRUNING), lambda arguments: 2 * len(arguments["rounds"]) + 1),
    Task("color_all", "the driver", 10, _COLORS, _table,
         passes=lambda _: 1000, large_bins=0, every=3),
)
# fmt: on
