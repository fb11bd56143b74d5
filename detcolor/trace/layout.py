"""Places the vertices once, so that they keep their places for the whole run."""

from functools import lru_cache
from typing import Any, TypeAlias

import networkx as nx
import numpy as np
from pyvis.network import Network
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from detcolor.graphs.graph import Graph

Places: TypeAlias = tuple[tuple[int, int], ...]
"""A point for each vertex, in the square 0 … SIDE."""

SIDE = 1000
_SPRING_EDGES = 4000


def spread_out(graph: Graph) -> Places:
    """Neighbors near each other, and no two vertices on top of each other."""
    return _spread_out(graph.n, graph.in_order("sorted").edge_array.tobytes())


def node_records(places: Places) -> list[dict[str, Any]]:
    """The nodes for vis-network. Labels stay out: the player draws them itself, as text."""
    network = Network()
    for vertex, (x, y) in enumerate(places):
        network.add_node(vertex, shape="custom", x=x, y=y)
    return [{key: node[key] for key in ("id", "shape", "x", "y")} for node in network.nodes]


@lru_cache(maxsize=32)
def _spread_out(n: int, edge_bytes: bytes) -> Places:
    """A spring layout, then each vertex moves to its own point of an evenly filled shape."""
    if n == 0:
        return ()
    edges = np.frombuffer(edge_bytes, np.int32).reshape(-1, 2)
    sample = nx.empty_graph(n)
    sample.add_edges_from(edges[:: 1 + len(edges) // _SPRING_EDGES].tolist())
    springs = nx.spring_layout(sample, seed=1, iterations=50 if n < 500 else 10)
    points = np.array([springs[vertex] for vertex in range(n)])
    spots = _even_spots(n)
    _, assigned = linear_sum_assignment(cdist(points, spots, "sqeuclidean"))
    return tuple((x, y) for x, y in np.rint((spots[assigned] + 1) * SIDE / 2).astype(int).tolist())


def _even_spots(n: int) -> np.ndarray:
    """A circle for a handful of vertices; otherwise a sunflower, which has no three in a row."""
    steps = np.arange(n)
    if n <= 12:
        radii, angles = np.ones(n), 2 * np.pi * steps / n - np.pi / 2
    else:
        radii, angles = np.sqrt((steps + 0.5) / n), steps * np.pi * (3 - np.sqrt(5))
    return np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])
