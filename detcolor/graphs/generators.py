"""Families of graphs. The same parameters always give the same edges in the same order."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.graphs.random_edges import power_law_edges, regular_edges, regular_matrix
from detcolor.graphs.stream import CHUNK_EDGES, TrustedStream
from detcolor.settings import Setting


@dataclass(frozen=True)
class Generator:
    """A family of graphs: ``build`` takes the ``parameters`` as keywords."""

    title: str
    build: Callable[..., Graph]
    parameters: tuple[Setting, ...]
    sets_degree: int
    """Which of the parameters Δ grows with."""

    @property
    def degree_parameter(self) -> Setting:
        return self.parameters[self.sets_degree]


def _numbered(n: int, edges: object, seed: int = 0) -> Graph:
    """Sorted and then shuffled, so that the order owes nothing to how the edges were made."""
    pairs = np.sort(np.array(edges, np.int32).reshape(-1, 2), axis=1)
    graph = simple_graph(range(n), pairs, from_text=True)
    return graph.in_order("sorted").in_order("shuffled", seed)


def from_matrix(adjacent: np.ndarray, seed: int = 0) -> Graph:
    """The graph of a boolean matrix's upper triangle, in the order that ``_numbered`` gives."""
    cells = np.flatnonzero(np.triu(adjacent, 1)).astype(np.int32)
    in_order = np.column_stack(np.divmod(cells, len(adjacent)))
    return Graph(range(len(adjacent)), in_order, from_text=True).in_order("shuffled", seed)


def _check_degree(n: int, degree: int) -> None:
    if degree >= n:
        raise InputError(f"Among {n} vertices the degree can be at most {n - 1}, not {degree}.")


def gnp(n: int, p: float, graph_seed: int) -> Graph:
    """Each pair of vertices is an edge with probability p."""
    random = np.random.RandomState(graph_seed)
    return from_matrix(np.array([random.random_sample(n) < p for _ in range(n)]), graph_seed)


def regular(n: int, degree: int, graph_seed: int) -> Graph:
    """A random graph in which every vertex has the given degree."""
    _check_degree(n, degree)
    if n * degree % 2:
        raise InputError(f"Every edge has two ends, so one of {n} and {degree} must be even.")
    # Pairing up edge ends at random rarely succeeds on a dense graph, so build its complement.
    fewer = min(degree, n - 1 - degree)
    # Links hold graphs up to this size from the first, slow method, so that range keeps it.
    if n > 2000 or degree > 200:
        return from_matrix(regular_matrix(n, fewer, graph_seed) ^ (fewer < degree), graph_seed)
    sparse = list(regular_edges(n, fewer, graph_seed))
    if 2 * degree < n:
        return _numbered(n, sparse, graph_seed)
    adjacent = np.ones((n, n), bool)
    adjacent[*np.array(sparse, np.int32).reshape(-1, 2).T] = False
    return from_matrix(adjacent, graph_seed)


def circulant(n: int, degree: int, graph_seed: int = 1) -> Graph:
    """A regular graph of any size, as a stream that stores no edges. An odd degree is rounded down.

    The vertices stand on a circle in random order, and are joined at randomly chosen distances.
    """
    _check_degree(n, degree)
    random = np.random.RandomState(graph_seed)
    twice = np.tile(random.permutation(n).astype(np.int64), 2)
    distances = 1 + random.permutation((n - 1) // 2)[: degree // 2]
    at_once = max(1, CHUNK_EDGES // n)

    def open_pass() -> Iterator[np.ndarray]:
        for start in range(0, len(distances), at_once):
            some = distances[start : start + at_once]
            others = np.stack([twice[distance : distance + n] for distance in some])
            # Both ends of an edge as one number, which is several times faster to write.
            yield (others << 32 | twice[:n]).view(np.int32).reshape(-1, 2)

    return Graph(range(n), TrustedStream(open_pass, n))


def power_law(n: int, attach: int, graph_seed: int) -> Graph:
    """Barabási–Albert: each new vertex attaches to a few old ones, preferring high degrees."""
    if attach >= n:
        raise InputError(f"A new vertex cannot attach to {attach} of only {n} vertices.")
    return _numbered(n, power_law_edges(n, attach, graph_seed), graph_seed)


def clique(n: int) -> Graph:
    return from_matrix(np.ones((n, n), bool))


def star(n: int) -> Graph:
    return _numbered(n, [(0, leaf) for leaf in range(1, n)])


def multipartite(n: int, parts: int) -> Graph:
    """Parts of nearly equal size, with every edge between two parts."""
    part = np.arange(n) * parts // n
    return from_matrix(part[:, None] != part)


def queens(side: int) -> Graph:
    """The squares of a chessboard, joined when a queen on one attacks the other."""
    rows, columns = (abs(line[:, None] - line) for line in np.divmod(np.arange(side**2), side))
    return from_matrix((rows == 0) | (columns == 0) | (rows == columns))


def _whole(name: str, label: str, default: int, low: int, high: int) -> Setting:
    return Setting(name, label, "whole", (default,) * 3, "", low, high)


def _vertices(default: int, high: int) -> Setting:
    return _whole("n", "vertices", default, 2, high)


_SEED = _whole("graph_seed", "graph seed", 1, 0, 999_999)
_CHANCE = Setting("p", "edge probability", "number", (0.3,) * 3, "", 0, 1)

GENERATORS = {
    "regular": Generator(
        "Random regular", regular,
        (_vertices(32, 6000), _whole("degree", "degree", 10, 1, 2000), _SEED), 1,
    ),
    "gnp": Generator("Random G(n, p)", gnp, (_vertices(30, 3000), _CHANCE, _SEED), 1),
    "power-law": Generator(
        "Power law", power_law,
        (_vertices(40, 10_000), _whole("attach", "edges per new vertex", 4, 1, 50), _SEED), 1,
    ),
    "clique": Generator("Clique", clique, (_vertices(12, 2000),), 0),
    "star": Generator("Star", star, (_vertices(13, 10_000),), 0),
    "multipartite": Generator(
        "Complete multipartite", multipartite,
        (_vertices(18, 2000), _whole("parts", "parts", 3, 2, 100)), 0,
    ),
    "queens": Generator("Queens on a board", queens, (_whole("side", "board side", 5, 2, 50),), 0),
}  # fmt: skip
