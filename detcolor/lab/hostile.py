"""Graphs that are built to defeat hash functions which are known in advance.

Each function takes the number of vertices ``n`` and a ``degree``, and returns a graph that
``detcolor.color`` accepts.
"""

from collections.abc import Iterator

import numpy as np

from detcolor.algorithm.bounds import palette_size
from detcolor.algorithm.events import PassEvent, PassReport
from detcolor.algorithm.linear_hash import KNOWN, LinearFamily, choose_prime
from detcolor.algorithm.refinement import CountPass
from detcolor.algorithm.run import UNCOLORED
from detcolor.api import execute
from detcolor.baselines.fixed_hash import fixed_hashes
from detcolor.baselines.one_split import vertex_hashes
from detcolor.errors import InputError
from detcolor.graphs.generators import circulant
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.jit import Ints
from detcolor.settings import Value, resolve
from detcolor.support import budget


def against_fixed_hashes(n: int = 4000, degree: int = 200, eta: float = 0.25) -> Graph:
    """Return a graph on which the algorithm fixed-hash, at this η, takes very many passes.

    For t = 1, 2, …, the vertices to which its t-th hash gives the same color are joined in pairs,
    so round t colors next to nothing. That goes on until the largest degree is ``degree``.

    >>> import detcolor
    >>> graph = against_fixed_hashes(n=3000, degree=100)
    >>> [detcolor.color(graph, algorithm=name).passes for name in ("fixed-hash", "detcolor")]
    [104, 4]
    """
    family = LinearFamily.over(n, choose_prime(degree, palette_size(degree, eta), eta))
    if degree < 1 or n < 4 * family.prime:
        raise InputError(f"A degree of {degree} needs {4 * family.prime:,} vertices or more here.")
    terms, degrees = np.zeros((n, 3), np.int32), np.zeros(n, np.int64)
    random, hashes, rounds = np.random.RandomState(0), fixed_hashes(family), []
    joined: set[int] = set()
    while degrees.max() < degree:
        budget.check_time()
        family.write_terms(terms, np.full(n, UNCOLORED, np.int32), next(hashes), 0)
        pairs = _pairs(terms[:, KNOWN], np.lexsort((random.permutation(n), degrees)))
        keys = (pairs.min(axis=1) * n + pairs.max(axis=1)).tolist()
        pairs = pairs[[key not in joined for key in keys]]
        joined.update(keys)
        after = degrees + np.bincount(pairs.ravel(), minlength=n)
        rounds.append(pairs[(after[pairs] <= degree).all(axis=1)])
        degrees += np.bincount(rounds[-1].ravel(), minlength=n)
    return Graph(range(n), np.concatenate(rounds).astype(np.int32))


def _pairs(values: Ints, preferred: np.ndarray) -> np.ndarray:
    """Pairs of equal value that cover every vertex with a match. A value's first may be in two."""
    order = preferred[np.argsort(values[preferred], kind="stable")]
    place = np.arange(len(order))
    first = np.searchsorted(values[order], values[order], "left")
    end = np.searchsorted(values[order], values[order], "right")
    partner = np.where(place + 1 < end, place + 1, first)
    leads = ((place - first) % 2 == 0) & (partner != place)
    return np.column_stack([order[leads], order[partner[leads]]])


def against_one_split(n: int = 4000, degree: int = 200) -> Graph:
    """Return a regular graph on which one-split fails, if memory forces it to use many bins.

    The vertices stand on a circle in the order of one-split's hash, and each is joined to the
    nearest ``degree`` others. A bin is an arc of that circle, so it keeps nearly all its edges and
    needs over Δ/2 colors. The run then lacks either colors or memory. An odd degree is rounded
    down.

    >>> import detcolor
    >>> graph = against_one_split(n=4000, degree=200)
    >>> [len(detcolor.color(graph, algorithm=name).bad) for name in ("one-split", "detcolor")]
    [1523, 0]
    """
    if not 2 <= degree < n:
        raise InputError(f"The degree must be at least 2 and below n = {n:,}, not {degree:,}.")
    circle = np.argsort(vertex_hashes(n), kind="stable").astype(np.int32)
    return Graph(range(n), np.concatenate(list(_rings(circle, degree))))


def against_our_hashes(n: int = 4000, degree: int = 200, **settings: Value) -> Graph:
    """Return a graph on which the first ColorExtend call, with these settings, does badly.

    The edges stay inside the bins of every vertex hash h₁ that the first split tries. Those hashes
    depend only on the graph's size, so we learn them from a run on an ordinary graph of that size.
    detcolor still colors the graph, but it takes more passes.

    >>> import detcolor
    >>> result = detcolor.color(against_our_hashes(n=4000, degree=200))
    >>> result.extensions[0].entering, result.extensions[0].bad, len(result.bad)
    (4000, 3000, 0)
    """
    tried: list[tuple[Ints, np.ndarray]] = []

    def observer(event: PassEvent, report: PassReport) -> None:
        if isinstance(event, CountPass):
            tried.append((event.partition.vertices.copy(), event.counters.vertex_parts.copy()))

    execute(circulant(n, degree), resolve(**settings), observer=observer)
    if not tried:
        raise InputError("With these settings ColorExtend splits nothing on a graph of this size.")
    vertices, parts = tried[0]
    _, together = np.unique(parts, axis=0, return_inverse=True)
    # If too few vertices share a bin under all hashes at once, each hash gets a part of the degree.
    roomy = np.bincount(together.ravel()).min() > degree
    groupings = [together.ravel()] if roomy else list(parts.T)
    edges = [
        ring
        for groups in groupings
        for group in np.unique(groups)
        for ring in _rings(vertices[groups == group], degree // len(groupings))
    ]
    return Graph(range(n), simple_graph(range(n), np.concatenate(edges)).edges)


def _rings(vertices: Ints, degree: int) -> Iterator[Ints]:
    """Edges that give each of these vertices the degree, or as much of it as they can."""
    for step in range(1, min(degree, len(vertices) - 1) // 2 + 1):
        yield np.column_stack([vertices, np.roll(vertices, step)])
