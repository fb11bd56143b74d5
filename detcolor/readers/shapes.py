"""Signs that rows are a matrix or lists of neighbors, whether a table or Python holds them."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Choice
from detcolor.support.budget import with_time_checks

EDGES, MATRIX, EDGE_INDEX = "edgelist", "matrix", "edge-index"
ADJACENCY, NEIGHBORS = "adjlist", "neighbors"
MEANINGS = {
    EDGES: "each row is an edge",
    MATRIX: "it is an adjacency matrix",
    NEIGHBORS: "row i lists the neighbors of vertex i",
    EDGE_INDEX: "each column is an edge",
    ADJACENCY: "each row is a vertex and its neighbors",
}
"""The formats that say how rows are laid out."""
MINUS_ONE = "In the matrix, -1 was read as an edge, like any number but 0."
NOT_SQUARE = "an adjacency matrix is a square of numbers, and this is not."
ONE_SIDED = "Some edges are not listed exactly once from each end. Each counts once."


def as_layout(name: str) -> Choice:
    return Choice(MEANINGS[name], format=name)


def is_hollow(values: NDArray[Any]) -> bool:
    """Whether there are three rows or more, with only zeros on the diagonal."""
    return len(values) > 2 and not values.diagonal().any()


def matrix_signs(values: NDArray[Any]) -> int:
    """How many of these hold for the top rows of a square: binary, hollow, symmetric."""
    block = values[:, : len(values)]
    is_binary = bool(((values == 0) | (values == 1)).all())
    return is_binary + is_hollow(block) + np.array_equal(block, block.T)


def are_mirrored(lists: Mapping[Any, Collection[Hashable]]) -> bool:
    """Whether these lists of neighbors have edges, no loops, and each edge once from both ends."""
    sets = {vertex: set(row) for vertex, row in with_time_checks(lists.items())}
    return any(sets.values()) and all(
        len(row) == len(lists[u]) and all(u != v and u in sets.get(v, ()) for v in row)
        for u, row in with_time_checks(sets.items())
    )


def mirrored_from(rows: Sequence[Collection[Hashable]]) -> int | None:
    """The number of the first vertex, 0 or 1, if each row lists one vertex's neighbors."""
    return next((first for first in (0, 1) if are_mirrored(dict(enumerate(rows, first)))), None)
