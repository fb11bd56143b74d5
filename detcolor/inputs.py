"""Picks the right door for each kind of ``graph`` argument."""

import os
import sys
from typing import Any, TypeAlias

import numpy as np

from detcolor.errors import InputError
from detcolor.graph import Graph, from_array, from_networkx, from_pairs, from_sparse
from detcolor.readers import read_graph
from detcolor.stream import EdgeStream

GraphLike: TypeAlias = Any
"""A networkx graph, path, (m, 2) array, list of pairs, SciPy sparse matrix or EdgeStream."""


def as_graph(source: GraphLike) -> Graph:
    if isinstance(source, Graph):
        return source
    if isinstance(source, EdgeStream):
        return Graph(range(source.n), source)
    if isinstance(source, str | os.PathLike):
        return read_graph(source)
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
