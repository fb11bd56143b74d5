"""Makes a ``Graph`` of pairs, a sparse matrix, or a graph of networkx, igraph or rustworkx."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.graph import ASYMMETRIC, BY_IDS, DIRECTED, Graph, simple_graph
from detcolor.graphs.labels import is_missing
from detcolor.graphs.stream import MAX_VERTICES, check_vertex_count
from detcolor.support.wording import quoted


def from_networkx(graph: Any) -> Graph:
    positions = {label: position for position, label in enumerate(graph)}
    for label in filter(is_missing, positions):
        raise InputError(f"A node of the graph is {label}, which stands for a missing endpoint.")
    ends = map(positions.__getitem__, chain.from_iterable(graph.edges()))
    notices = [DIRECTED] if graph.is_directed() else []
    return simple_graph(list(positions), np.fromiter(ends, np.int32), notices)


def from_igraph(graph: Any) -> Graph:
    """Its vertices go by their names if those tell them apart, and otherwise by their indices."""
    notices, attributes = [DIRECTED] * graph.is_directed(), graph.vertex_attributes()
    names: list[Any] = next(
        (graph.vs[key] for key in ("name", "_nx_name") if key in attributes), []
    )
    distinct = set(filter(_can_be_label, names))
    is_named = len(distinct) == graph.vcount()
    notices += [BY_IDS] * (bool(names) and not is_named)
    labels = names if is_named else range(graph.vcount())
    return simple_graph(labels, np.array(graph.get_edgelist(), np.int32), notices)


def from_rustworkx(graph: Any, directed: bool) -> Graph:
    """Its vertices go by their indices, as in rustworkx's own colorings."""
    return from_pairs(graph.edge_list(), graph.node_indices(), [DIRECTED] * directed)


def from_pairs(
    pairs: Iterable[Sequence[Any]],
    vertices: Iterable[Any] = (),
    notices: Iterable[str] = (),
    mirrored: str | None = None,
) -> Graph:
    """A graph of pairs of hashable labels. After ``vertices``, they are numbered as they come."""
    positions: dict[Hashable, int] = {}
    ends: list[int] = []
    for vertex in vertices:
        if not _can_be_label(vertex):
            raise InputError(f"{quoted(vertex)} cannot be the label of a vertex.")
        positions.setdefault(vertex, len(positions))
    for number, (u, v) in enumerate(pairs, 1):
        try:
            ends += positions.setdefault(u, len(positions)), positions.setdefault(v, len(positions))
        except TypeError:
            raise InputError(f"Edge {number} is not a pair of labels: {quoted((u, v))}.") from None
    for label, position in positions.items():
        if is_missing(label):
            raise InputError(
                f"Edge {ends.index(position) // 2 + 1} lacks an endpoint: it is {label}."
            )
    return simple_graph(list(positions), np.array(ends, np.int32), notices, mirrored=mirrored)


def _can_be_label(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return not is_missing(value)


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
