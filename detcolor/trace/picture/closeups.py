"""The few vertices that the big picture shows one by one: those to follow, and one bin."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from detcolor.algorithm.partition import EMPTY
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.support import budget
from detcolor.support.wording import shortened
from detcolor.trace.fields import Json
from detcolor.trace.picture.history import History
from detcolor.trace.picture.layouts import Layout

_FOLLOWED = 100
_BIN_VERTICES = 16
_PRUNED_BARS, _BARS = 6, 9
_LABEL = 300


def choose_followed(history: History, everyone: bool) -> Ints:
    """The vertices that can be followed: some from each pass that colors any."""
    if everyone:
        return np.arange(history.graph.n, dtype=np.int32)
    pool = np.flatnonzero(history.in_pool)
    colored_in = history.colored_in[pool]
    groups = [pool[colored_in == index] for index in np.unique(colored_in)]
    chosen = [group[:: 1 + len(group) * len(groups) // _FOLLOWED] for group in groups]
    return np.unique(np.concatenate([pool[pool == history.follow], *chosen])).astype(np.int32)


def longest_lived(history: History, followed: Ints) -> int:
    """The one that most passes work on. Among equals, one whose row does not hug the border."""
    lives = sum(np.isin(followed, details.vertices) for details in history.details.values())
    merits = lives - abs(followed / max(1, history.graph.n) - 0.4)
    return int(followed[merits.argmax()]) if len(followed) else 0


def choose_bin(layout: Layout, edges: np.ndarray) -> tuple[int, Ints]:
    """The bin with the most edges among those that can be drawn whole, or else the smallest."""
    sizes = np.bincount(layout.groups, minlength=layout.bins)[: layout.bins]
    merit = np.where(sizes <= _BIN_VERTICES, edges[: layout.bins] * _BIN_VERTICES + sizes, -sizes)
    chosen = int(np.where(sizes > 0, merit, -np.inf).argmax())
    return chosen, layout.vertices[layout.groups == chosen][:_BIN_VERTICES]


def neighbors_of(graph: Graph, vertices: Ints) -> dict[int, Ints]:
    wanted = np.zeros(graph.n, bool)
    wanted[vertices] = True
    found = [np.zeros((0, 2), np.int32)]
    for chunk in graph.stream().read():
        budget.check_time()
        left, right = wanted.take(chunk).T
        found += [chunk.compress(left, axis=0), chunk.compress(right, axis=0)[:, ::-1]]
    pairs = np.concatenate(found)
    pairs = pairs[np.argsort(pairs[:, 0], kind="stable")]
    starts, ends = (np.searchsorted(pairs[:, 0], vertices, side) for side in ("left", "right"))
    return {v: pairs[a:b, 1] for v, a, b in zip(vertices.tolist(), starts, ends, strict=True)}


def label_of(graph: Graph, vertex: int) -> str:
    return shortened(graph.name(vertex), _LABEL)


def bin_closeup(
    graph: Graph, layout: Layout, chosen: tuple[int, Ints], around: dict[int, Ints], colors: Ints
) -> Json:
    """One bin as a graph of its own, with the colors that greedy gave it."""
    number, members = chosen[0], chosen[1].tolist()
    return {
        "path": layout.paths[number].tolist(),
        "size": int(np.count_nonzero(layout.groups == number)),
        "labels": [label_of(graph, vertex) for vertex in members],
        "colors": colors[members].tolist(),
        "edges": [
            [i, j]
            for j, vertex in enumerate(members)
            for i in np.flatnonzero(np.isin(members[:j], around[vertex])).tolist()
        ],
    }


def stories(
    history: History, followed: Ints, around: dict[int, Ints], colors: Ints, palette_size: int
) -> Iterator[tuple[int, Json]]:
    """For each pass that has any: its number, and what it did to each followed vertex."""
    pruned: dict[tuple[int, int], set[int]] = {}
    for index, details in history.details.items():
        budget.check_time()
        one, rows = history.passes[index], np.isin(details.vertices, followed)
        told = dict(
            zip(details.vertices[rows].tolist(), details.values[rows].tolist(), strict=True)
        )
        if one["kind"] == "prune":
            layout = history.layouts[one["layouts"][0]]
            palette_of = layout.palettes(palette_size)
            bins = layout.groups[np.searchsorted(layout.vertices, list(told))]
            for vertex, own in zip(list(told), bins.tolist(), strict=True):
                seen = colors[around[vertex][history.colored_in[around[vertex]] < index]]
                earlier = pruned.setdefault((one["call"], vertex), set())
                now = {color for color in told[vertex] if color != EMPTY}
                told[vertex] = _frequencies(seen[palette_of[seen] == own], earlier, now)
                earlier |= now
        yield index, {str(vertex): story for vertex, story in told.items()}


def _frequencies(seen: Ints, earlier: set[int], pruned: set[int]) -> Json:
    """What a vertex saw in a pruning pass, with bars for the pruned and the commonest colors."""
    counts = Counter(seen.tolist())
    for color in earlier:
        del counts[color]
    struck = sorted(pruned, key=lambda color: (-counts[color], color))[:_PRUNED_BARS]
    common = [color for color, _ in counts.most_common(_BARS + len(pruned)) if color not in pruned]
    shown = [*struck, *common][:_BARS]
    return {
        "seen": counts.total(),
        "distinct": len(counts),
        "count": len(pruned),
        "pruned": struck,
        "bars": [[color, counts[color]] for color in sorted(shown, key=lambda c: -counts[c])],
    }
