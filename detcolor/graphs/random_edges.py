"""The edges of random regular and power-law graphs.

A link names such a graph by its seed alone, so every draw made here is part of the link format.
The draws are those of networkx 3.6, which version 1 used, or else from NumPy's frozen RandomState.
No library's later choices affect them.
"""

from collections import Counter
from random import Random

import numpy as np
from numpy.typing import NDArray

from detcolor.support import budget

Edge = tuple[int, int]


def regular_edges(n: int, degree: int, seed: int) -> set[Edge]:
    """Steger and Wormald's method: pair up edge ends at random, and then the leftover ones."""
    random = Random(seed)
    edges: set[Edge] = set()
    ends = list(range(n)) * degree
    while ends:
        budget.check_time()
        for last in range(len(ends) - 1, 0, -1):
            other = _below(random, last + 1)
            ends[last], ends[other] = ends[other], ends[last]
        leftover: Counter[int] = Counter()
        for u, v in zip(ends[::2], ends[1::2], strict=True):
            edge = (u, v) if u < v else (v, u)
            if u == v or edge in edges:
                leftover.update(edge)
            else:
                edges.add(edge)
        if leftover and not _finds_free_pair(list(leftover), edges):
            edges, ends = set(), list(range(n)) * degree
        else:
            ends = list(leftover.elements())
    return edges


def _finds_free_pair(vertices: list[int], edges: set[Edge]) -> bool:
    """Look for two of the vertices that are not joined yet.

    The search can miss such a pair, and the pairing then starts over. A better search would give
    other graphs for the same seeds.
    """
    for start in vertices:
        lowest = start
        for other in vertices:
            if other == lowest:
                break
            if (min(lowest, other), max(lowest, other)) not in edges:
                return True
            lowest = min(lowest, other)
    return False


def regular_matrix(n: int, degree: int, seed: int) -> NDArray[np.bool_]:
    """The adjacency matrix of a random regular graph of millions of edges, for a degree below n/2.

    Edge ends are paired up at random, as in ``regular_edges``, but a whole array at a time. The few
    ends that find no partner in that way are switched into edges that exist.
    """
    random = np.random.RandomState(seed)
    adjacent = np.eye(n, dtype=bool)  # With the diagonal set, a loop counts as a repeat.
    missing = np.full(n, degree)
    while True:
        budget.check_time()
        ends = np.repeat(np.arange(n, dtype=np.int32), missing)
        random.shuffle(ends)
        u, v = ends[::2], ends[1::2]
        cells = np.sort(np.minimum(u, v) * np.int32(n) + np.maximum(u, v))
        cells = cells[(np.diff(cells, prepend=-1) > 0) & ~adjacent.ravel()[cells]]
        if not len(cells):
            break
        u, v = np.divmod(cells, n)
        adjacent[u, v] = adjacent[v, u] = True
        missing -= np.bincount(u, minlength=n) + np.bincount(v, minlength=n)

    for u, v in ends.reshape(-1, 2):
        # Replace an edge a–b by u–a and v–b, which changes the degrees of u and v alone.
        while True:
            budget.check_time()
            a = random.randint(n)
            partners = np.flatnonzero(adjacent[a] & ~adjacent[v] & ~adjacent[u, a])
            if len(partners := partners[partners != a]):
                break
        b = partners[random.randint(len(partners))]
        adjacent[[a, b], [b, a]] = False
        adjacent[[u, a, v, b], [a, u, b, v]] = True
    return adjacent ^ np.eye(n, dtype=bool)


def power_law_edges(n: int, attach: int, seed: int) -> list[Edge]:
    """Barabási and Albert's method, starting from a star with ``attach`` leaves."""
    random = Random(seed)
    edges = [(0, leaf) for leaf in range(1, attach + 1)]
    ends = [0] * attach + list(range(1, attach + 1))
    for vertex in range(attach + 1, n):
        targets: set[int] = set()
        while len(targets) < attach:
            targets.add(ends[_below(random, len(ends))])
        edges += [(target, vertex) for target in targets]
        ends += [*targets, *[vertex] * attach]  # In the set's own order, which later draws see.
    return edges


def _below(random: Random, limit: int) -> int:
    """From the generator's raw bits: Python may change how ``choice`` and ``shuffle`` use them."""
    bits = limit.bit_length()
    while (value := random.getrandbits(bits)) >= limit:
        pass
    return value
