"""Makes a ``Graph`` of a Python object: a networkx graph, an array, pairs or a sparse matrix."""

import sys
from collections.abc import Hashable, Iterable
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.errors import InputError
from detcolor.graphs.graph import ASYMMETRIC, DIRECTED, Graph, simple_graph
from detcolor.graphs.stream import MAX_VERTICES, EdgeStream, check_vertex_count
from detcolor.wording import quoted


def from_object(source: Any) -> Graph:
    """Convert any supported in-memory graph, chosen by its type, or raise ``InputError``."""
    if isinstance(source, Graph):
        return source
    if isinstance(source, EdgeStream):
        return Graph(range(source.n), source)
    if isinstance(source, np.ndarray):
        return from_array(source)
    if isinstance(source, list | tuple):
        return from_pairs(source)
    # A caller who holds one of their objects has imported these; nobody else pays for them.
    networkx, sparse = sys.modules.get("networkx"), sys.modules.get("scipy.sparse")
    if networkx and isinstance(source, networkx.Graph):
        return from_networkx(source)
    if sparse and sparse.issparse(source):
        return from_sparse(source)
    raise InputError(
        f"Cannot read a graph from a {type(source).__name__}. Pass a networkx graph, a path, an "
        "(m, 2) integer array, a list of pairs, a SciPy sparse matrix or an EdgeStream."
    )


def from_networkx(graph: Any) -> Graph:
    positions = {label: position for position, label in enumerate(graph)}
    ends = map(positions.__getitem__, chain.from_iterable(graph.edges()))
    notices = [DIRECTED] if graph.is_directed() else []
    return simple_graph(list(positions), np.fromiter(ends, np.int32), notices)


def from_array(edges: NDArray[Any]) -> Graph:
    """A graph of an (m, 2) integer array. Its vertices are the numbers that occur, in order."""
    if edges.size == 0:
        return simple_graph([], np.zeros(0, np.int32))
    if edges.ndim != 2 or edges.shape[1] != 2:
        raise InputError(
            f"An edge array must have shape (m, 2), not {edges.shape}. "
            "For an adjacency matrix, pass scipy.sparse.csr_array(matrix)."
        )
    if edges.dtype.kind not in "iu":
        raise InputError(
            f"An edge array must hold integers, not {edges.dtype}. "
            "Convert it with astype(int), or pass other labels as a list of pairs."
        )
    labels, positions = np.unique(np.asarray(edges), return_inverse=True)
    return simple_graph(labels.tolist(), positions)


def from_pairs(pairs: Iterable[Any]) -> Graph:
    """A graph of pairs of hashable labels. Its vertices are in order of first appearance."""
    positions: dict[Hashable, int] = {}
    ends: list[int] = []
    for number, pair in enumerate(pairs, 1):
        try:
            u, v = [] if isinstance(pair, str | bytes) else list(pair)
            ends += (positions.setdefault(end, len(positions)) for end in (u, v))
        except (TypeError, ValueError):
            raise InputError(f"Edge {number} is not a pair of labels: {quoted(pair)}.") from None
    return simple_graph(list(positions), np.array(ends, np.int32))


def from_sparse(matrix: Any, max_vertices: int = MAX_VERTICES) -> Graph:
    """A graph of a square SciPy matrix. A nonzero on either side of the diagonal is an edge."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"An adjacency matrix must be square, not of shape {matrix.shape}.")
    check_vertex_count(matrix.shape[0], max_vertices)
    pattern = matrix.tocsr(copy=True) != 0
    both = pattern + pattern.T
    notices = [ASYMMETRIC] * (both.nnz > pattern.nnz)
    both.sort_indices()
    entries = np.column_stack(both.nonzero())
    return simple_graph(range(matrix.shape[0]), entries[entries[:, 0] <= entries[:, 1]], notices)
