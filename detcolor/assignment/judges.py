"""Whether an answer is right, decided from the definitions with the whole graph at hand.

Each judge takes the answer and then the task's arguments. It returns what is wrong, as a sentence,
or else ``None``. Where a definition allows several answers, the judge accepts all of them.
"""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from detcolor import reference
from detcolor.assignment.cases import Edge, neighbors
from detcolor.reference import Colors, Pair, Partition, Round, Setup

Step = tuple[str, int]
"""The name of a function that the solution called, and how many vertices had a color by then."""


def list_coloring(
    new: Colors, edges: list[Edge], colors: Colors, lists: dict[int, set[int]]
) -> str | None:
    for v in lists:
        if v not in new:
            return f"Vertex {v} must get a color, but your answer has none for it."
        if new[v] not in lists[v]:
            return f"Vertex {v} got color {new[v]}, but it may have only {sorted(lists[v])}."
    for v in new:
        if v not in lists and new[v] != colors.get(v):
            return f"Vertex {v} must not get a new color, but your answer gives it {new[v]}."
    both = colors | new
    for u, v in edges:
        if u in both and both[u] == both.get(v):
            return f"The neighbors {u} and {v} both have color {both[u]}."
    return None


def survivors(answer: set[int], edges: list[Edge], colors: Colors, proposals: Colors) -> str | None:
    near = neighbors(edges)
    right = {
        v
        for v, color in proposals.items()
        if all(color not in (colors.get(u), proposals.get(u)) for u in near.get(v, ()))
    }
    return _difference(answer, right, "survives", "does not survive")


def _difference(answer: set[int], right: set[int], is_in: str, is_out: str) -> str | None:
    if missing := right - answer:
        return f"Vertex {min(missing)} {is_in}, but it is missing from your answer."
    if extra := answer - right:
        return f"Vertex {min(extra)} {is_out}, but it is in your answer."
    return None


def frequent_colors(
    answer: dict[int, set[int]], edges: list[Edge], colors: Colors, partition: Partition, slots: int
) -> str | None:
    near = neighbors(edges)
    for v in answer:
        if answer[v] and v not in partition.bin_of:
            return f"Vertex {v} is in no bin, so it must prune nothing."
    for v in partition.bin_of:
        found, usable = answer.get(v, set()), partition.usable(v)
        seen = Counter(colors[u] for u in near.get(v, ()) if colors.get(u) in usable)
        if found - usable:
            return f"Vertex {v} got color {min(found - usable)}, which is not usable for it."
        if len(found) > slots:
            return f"Vertex {v} got {len(found)} colors, but it has only {slots} slots."
        for color, times in seen.items():
            if times * slots > seen.total() and color not in found:
                return (
                    f"Vertex {v} sees color {color} in {times} of its {seen.total()} sightings. "
                    f"That is more than 1/{slots} of them, so the color must be in its answer."
                )
    return None


def _new_bin(partition: Partition, pair: Pair, v: int) -> tuple[set[int], set[int]]:
    """The vertices and the colors that share v's part of its bin."""
    (h1, h2), own = pair, partition.bin_of[v]
    mates = {u for u, i in partition.bin_of.items() if i == own and h1(u) == h1(v)}
    return mates, {c for c in partition.palettes[own] if h2(c) == h1(v)}


def _counts(edges: list[Edge], colors: Colors, partition: Partition, pair: Pair) -> dict[int, int]:
    near, counts = neighbors(edges), {}
    for v in partition.bin_of:
        mates, palette = _new_bin(partition, pair, v)
        usable = palette - partition.pruned[v]
        counts[v] = len(usable) - sum(
            u in mates or colors.get(u) in usable for u in near.get(v, ())
        )
    return counts


def counters(
    answer: list[Any], edges: list[Edge], colors: Colors, partition: Partition, pairs: list[Pair]
) -> str | None:
    if len(answer) != len(pairs):
        return f"The answer needs a dict for each pair: {len(pairs)}, and not {len(answer)}."
    for at, (given, pair) in enumerate(zip(answer, pairs, strict=True)):
        for v, count in _counts(edges, colors, partition, pair).items():
            if given.get(v) != count:
                return (
                    f"Under pairs[{at}], vertex {v} has cnt {count}, but you give {given.get(v)}."
                )
    return None


def _bad(
    partition: Partition, pair: Pair, cnt: dict[int, int], least_count: int, most_colors: int
) -> set[int]:
    return {
        v
        for v in partition.bin_of
        if not (cnt[v] >= least_count and len(_new_bin(partition, pair, v)[1]) <= most_colors)
    }


def bad_vertices(answer: set[int], *arguments: Any) -> str | None:
    return _difference(answer, _bad(*arguments), "is bad", "does not turn bad")


def split(
    after: Partition, edges: list[Edge], colors: Colors, partition: Partition, this_round: Round
) -> str | None:
    """Any of the best pairs will do, and so will any names for the bins."""
    pairs, *limits = this_round
    bad_sets = [
        _bad(partition, pair, _counts(edges, colors, partition, pair), *limits) for pair in pairs
    ]
    fewest, bad = min(map(len, bad_sets)), set(partition.bin_of) - set(after.bin_of)
    if strangers := set(after.bin_of) - set(partition.bin_of):
        return (
            f"Vertex {min(strangers)} was in no bin before the split, so it cannot be in one now."
        )
    best = [pair for pair, one in zip(pairs, bad_sets, strict=True) if one == bad]
    if len(bad) != fewest or not best:
        right = next(sorted(one) for one in bad_sets if len(one) == fewest)
        return f"A best pair makes the vertices {right} bad, but your answer drops {sorted(bad)}."
    for v, own in after.bin_of.items():
        if own not in after.palettes:
            return f"Vertex {v} is in bin {own}, but there is no palette for that bin."
        if after.pruned.get(v) != partition.pruned[v]:
            return f"A split must leave the pruned colors of vertex {v} as they were."
    found = {
        v: ({u for u in after.bin_of if after.bin_of[u] == own}, after.palettes[own])
        for v, own in after.bin_of.items()
    }
    for pair in best:
        new_bins = {v: _new_bin(partition, pair, v) for v in after.bin_of}
        if found == {v: (mates - bad, palette) for v, (mates, palette) in new_bins.items()}:
            return None
    return "The right vertices turn bad, but the new bins or palettes are not those of a best pair."


def color_extend(
    new: Colors,
    edges: list[Edge],
    colors: Colors,
    uncolored: list[int],
    palette_size: int,
    rounds: list[Round],
) -> str | None:
    """Who stays good depends on the earlier tasks' free choices, so those are the reference's."""
    pruned: dict[int, set[int]] = {v: set() for v in uncolored}
    partition = Partition(dict.fromkeys(uncolored, ()), {(): set(range(palette_size))}, pruned)
    for this_round in rounds:
        for v, found in reference.frequent_colors(
            edges, colors, partition, reference.SLOTS
        ).items():
            pruned[v].update(found)
        partition = reference.split(edges, colors, partition, this_round)
    return list_coloring(new, edges, colors, {v: partition.usable(v) for v in partition.bin_of})


def color_all(colors: Colors, edges: list[Edge], setup: Setup) -> str | None:
    lists = {v: set(range(setup.palette_size)) for v in range(len(setup.degrees))}
    return list_coloring(colors, edges, {}, lists)


def next_step(steps: Sequence[Step], colored: int, setup: Setup) -> tuple[str, str]:
    """The function that the driver must call after these steps, and the reason."""
    n = len(setup.degrees)
    left, (last, before) = n - colored, steps[-1] if steps else ("", 0)
    facts = f"With n = {n}, Δ = {setup.max_degree} and |U| = {left},"
    if left * setup.max_degree <= n:
        return "list_coloring", f"{facts} the edges of U fit in memory"
    if 2 * left > n:
        return "preprocess", f"{facts} more than half of the vertices are uncolored"
    if last == "color_extend" and not reference.kept_promise(n - before, left, n):
        return "preprocess", f"{facts} the call that began at |U| = {n - before} missed its promise"
    return "color_extend", f"{facts} at most half are uncolored, and their edges do not fit yet"
