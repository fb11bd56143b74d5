"""The edges of random regular and power-law graphs.

A link names such a graph by its seed alone, so every draw made here is part of the link format.
The draws are those of networkx 3.6, which version 1 used; no library's later choices affect them.
"""

from collections import Counter
from random import Random

from detcolor import budget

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
