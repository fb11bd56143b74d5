"""The small graph that carries through the course, with one round of hashing and two splits.

Each seed draws another, among those on which every chapter's point shows.
"""

from collections import Counter
from functools import lru_cache
from itertools import combinations
from math import dist
from random import Random

import numpy as np

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.driver import extend_once
from detcolor.algorithm.linear_hash import LinearFamily
from detcolor.algorithm.preprocessing import apply_hash, preprocess
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.course.model_runs import first_made, letters, passes_of
from detcolor.trace.fields import Json

N, MAX_DEGREE, ETA, PRIME = 14, 5, 0.5, 7
"""K = 7 is prime, so every hash value is a color. With n = 2p, each is proposed by two vertices."""
_CLASHES, _LEAST_RIVALRIES = 4, 7
_SPOTS = [(2 * column + row % 2, 1.7 * row) for row in range(3) for column in range(5 - row % 2)]
"""A triangular lattice, so that no two edges cross."""
_NEAR = [pair for pair in combinations(range(N), 2) if dist(*(_SPOTS[v] for v in pair)) < 2.1]

Edges = list[tuple[int, int]]


@lru_cache(maxsize=256)
def small_graph(seed: int) -> Json:
    """``SmallGraph`` in assets/player/course/types.js."""
    return first_made(_draw, "small graph", seed)


def proposals_of(x1: int, x2: int, b: int) -> list[int]:
    """What that hash proposes for each vertex."""
    return [(x1 * (v % PRIME) + x2 * (v // PRIME) + b) % PRIME for v in range(N)]


def survivors(edges: Edges, colors: dict[int, int], x1: int, x2: int, b: int) -> dict[int, int]:
    """The proposals of that hash that the library's clash pass lets stand, beside these colors."""

    def one_round(run: Run) -> None:
        measure_degrees(run)
        apply_hash(run, LinearFamily.over(N, PRIME), np.array([x1, x2, b], np.int32))

    return dict(passes_of(N, edges, colors, one_round, eta=ETA)[-1]["colored"])


def _draw(dice: Random) -> Json | None:
    vertex_at = dice.sample(range(N), N)
    edges: Edges = []
    degrees: Counter[int] = Counter()
    for a, b in dice.sample(_NEAR, len(_NEAR)):
        if max(degrees[a], degrees[b]) < MAX_DEGREE:
            degrees.update((a, b))
            edges.append((min(vertex_at[a], vertex_at[b]), max(vertex_at[a], vertex_at[b])))
    x1, x2, b = (dice.randrange(2, PRIME) for _ in range(3))
    proposals = proposals_of(x1, x2, b)
    clashes = [(u, v) for u, v in edges if proposals[u] == proposals[v]]
    losers = {v for edge in clashes for v in edge}
    if len(clashes) != _CLASHES or sum({*edge} <= losers for edge in edges) < _LEAST_RIVALRIES:
        return None
    colors = survivors(edges, {}, x1, x2, b)
    if not (splits := _splits(edges, colors)) or not (search := _search(edges, colors)):
        return None
    spots = [_SPOTS[vertex_at.index(v)] for v in range(N)]
    return {
        "labels": letters(N),
        "places": [[round(x / 8, 3), round(y / 3.4, 3)] for x, y in spots],
        "edges": [list(edge) for edge in edges],
        "maxDegree": MAX_DEGREE,
        "prime": PRIME,
        "coefficients": [x1, x2, b],
        "colors": [colors.get(v, UNCOLORED) for v in range(N)],
        **search,
        **splits,
    }


def _search(edges: Edges, colors: dict[int, int]) -> Json | None:
    """The second round's first coefficient, if the bars of the other two differ.

    The first has nothing to teach: its nonzero values tie whatever is colored, since b is open.
    """

    def searched_round(run: Run) -> None:
        measure_degrees(run)
        preprocess(run)

    _, first, second, third, _ = passes_of(N, edges, colors, searched_round, eta=ETA)
    varied = min(len(set(one["scores"])) for one in (second, third)) >= 3
    return {"firstCoefficient": first["winner"]} if varied else None


def _splits(edges: Edges, colors: dict[int, int]) -> Json | None:
    """A fair split, and a second that leaves some vertex without a free color."""
    passes = passes_of(N, edges, colors, extend_once, eta=ETA, prune=False, rounds=2)
    first, second = passes[1], passes[min(2, len(passes) - 1)]
    grid = [bad for row in first["badPerPair"] for bad in row]
    if min(grid) > 0 or grid[0] < 2 or grid.count(0) > 3:
        return None
    uncolored = [v for v in range(N) if v not in colors]
    vertex_paths = [
        [one["vertexParts"][v][one["pair"][0]] for one in (first, second)] if v in uncolored else []
        for v in range(N)
    ]
    color_paths = [
        [one["colorParts"][color][one["pair"][1]] for one in (first, second)]
        for color in range(PRIME)
    ]
    taken = {v: {colors.get(a + b - v) for a, b in edges if v in (a, b)} for v in uncolored}
    stuck = [
        v
        for v in uncolored
        if all(c in taken[v] for c in range(PRIME) if color_paths[c] == vertex_paths[v])
    ]
    palettes = Counter(map(tuple, color_paths))
    halves = Counter(path[0] for path in color_paths)
    if not stuck or max(palettes.values()) > 3 or max(halves.values()) > 4:
        return None
    if min(sum(vertex_paths[v][0] == part for v in uncolored) for part in (0, 1)) < 3:
        return None
    return {
        "vertexPaths": vertex_paths,
        "colorPaths": color_paths,
        "candidates": {
            name: first[name] for name in ("vertexParts", "colorParts", "leastCount", "mostColors")
        },
    }
