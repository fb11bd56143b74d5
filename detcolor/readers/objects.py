"""Makes a ``Graph`` of whatever Python object holds one."""

import io
import sys
from collections.abc import Hashable, Mapping
from itertools import chain
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.doubts import Doubt, UnclearError, doubt, unclear
from detcolor.graphs.graph import ASYMMETRIC, BY_IDS, DIRECTED, Graph, simple_graph
from detcolor.graphs.labels import is_missing
from detcolor.graphs.stream import EdgeStream, check_vertex_count
from detcolor.readers.listing import Listing, is_row
from detcolor.readers.tables.readings import READINGS
from detcolor.readers.values import listing_of
from detcolor.readers.values.frames import frame_listing
from detcolor.support.wording import quoted


def is_of(source: object, module: str, *kinds: str) -> bool:
    """Whether the value is an object of one of these classes of a library.

    The library is looked up in ``sys.modules``. If it was never imported, the value cannot be one
    of its objects, and a slow import is avoided.
    """
    library = sys.modules.get(module)
    return any(isinstance(source, getattr(library, kind, ())) for kind in kinds)


def from_object(source: Any) -> Graph:
    """Convert any supported in-memory graph, or raise ``InputError``."""
    if isinstance(source, Graph):
        return source
    if isinstance(source, EdgeStream):
        return Graph(range(source.n), source)
    try:
        listing = _listing(source)
        notices = [_advice(guess, source) for guess in listing.doubts]
        notices += [DIRECTED] * listing.directed
        labels, edges = listing.vertices, listing.positions
        if edges is None:
            labels, edges = _numbered(listing)
    except UnclearError as error:
        cause, kind = _advice(error.doubt, source), type(source).__name__
        raise InputError(
            f"Cannot read a graph from a {kind}. {cause[0].upper()}{cause[1:]}"
        ) from None
    labels = labels if isinstance(labels, range) else list(labels)
    check_vertex_count(len(labels))
    return simple_graph(labels, edges, notices, mirrored=listing.mirrored)


def _listing(source: Any) -> Listing:
    if is_of(source, "networkx", "Graph"):
        return _networkx(source)
    if is_of(source, "igraph", "Graph"):
        return _igraph(source)
    if is_of(source, "rustworkx", "PyGraph", "PyDiGraph"):  # Its own colorings go by index too.
        directed = is_of(source, "rustworkx", "PyDiGraph")
        return Listing("", source.edge_list(), source.node_indices(), directed=directed)
    if is_of(source, "scipy.sparse", "sparray", "spmatrix"):
        return _sparse(source)
    if is_of(source, "pandas", "DataFrame"):
        return _pandas_frame(source)
    if is_of(source, "polars", "DataFrame"):
        return frame_listing(source.columns, source.get_columns())
    if is_of(source, "pyarrow", "Table", "RecordBatch"):
        return frame_listing(source.column_names, source.columns)
    if is_of(source, "pandas", "Series"):
        return _pandas_series(source)
    if isinstance(source, np.ma.MaskedArray) and source.mask.any():
        return listing_of(source.tolist())
    if hasattr(source, "shape") and hasattr(source, "__array__"):
        return listing_of(np.asarray(source))
    if not is_row(source) or isinstance(source, io.IOBase):
        raise unclear(
            "pass a path, edges, a dict of neighbors, a matrix, a DataFrame, or a graph of "
            "networkx, igraph or rustworkx."
        )
    return listing_of(source)


def _networkx(graph: Any) -> Listing:
    positions = {label: position for position, label in enumerate(graph)}
    for label in filter(is_missing, positions):
        raise unclear(f"a node of the graph is {label}, which stands for a missing endpoint.")
    ends = np.fromiter(map(positions.__getitem__, chain.from_iterable(graph.edges())), np.int32)
    return Listing("", (), positions, ends, directed=graph.is_directed())


def _igraph(graph: Any) -> Listing:
    """Its vertices go by their names if those tell them apart, and otherwise by their indices."""
    keys = [key for key in ("name", "_nx_name") if key in graph.vertex_attributes()]
    names = graph.vs[keys[0]] if keys else []
    is_named = len(set(filter(_can_be_label, names))) == graph.vcount()
    labels, edges = names if is_named else range(graph.vcount()), graph.get_edgelist()
    doubts = (doubt(BY_IDS),) * (bool(names) and not is_named)
    return Listing("", (), labels, np.array(edges, np.int32), doubts, graph.is_directed())


def _sparse(matrix: Any) -> Listing:
    """In a square SciPy matrix, a nonzero on either side of the diagonal is an edge."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise unclear(f"an adjacency matrix must be square, not of shape {matrix.shape}.")
    check_vertex_count(matrix.shape[0])
    pattern = matrix.tocsr(copy=True) != 0
    both = pattern + pattern.T
    both.sort_indices()
    entries, doubts = (
        np.column_stack(both.nonzero()),
        (doubt(ASYMMETRIC),) * (both.nnz > pattern.nnz),
    )
    return Listing("", (), range(matrix.shape[0]), entries[entries[:, 0] <= entries[:, 1]], doubts)


def _pandas_series(series: Any) -> Listing:
    """A Series has edges as its values or its index, or else each vertex's neighbors."""
    if is_of(series.index, "pandas", "RangeIndex") or all(type(v) is tuple for v in series):
        return listing_of(series.tolist())
    if not series.index.is_unique and series.index.nlevels == 1:
        raise unclear("its index has a vertex twice. Pass series.explode().reset_index().")
    return listing_of(series.to_dict())


def _pandas_frame(frame: Any) -> Listing:
    """An index may name a matrix's rows. If it has a name of its own, it may be an endpoint."""
    index, names = frame.index, set(map(str, frame.columns))
    is_near_square = abs(len(frame) - frame.shape[1]) < 2
    # One row or column more may be the totals of a matrix.
    is_named = is_near_square and len(names ^ set(map(str, index))) < 1 + (len(names) > 3)
    if any(index.names) and not is_named:
        frame = frame.reset_index(allow_duplicates=True)
    plain = frame.reset_index(drop=True)
    columns = [plain.iloc[:, at] for at in range(plain.shape[1])]
    if len(frame) == len(columns) > 0:  # Other numbers are places, perhaps in a larger frame.
        is_named = index.dtype.kind != "i" or str(index[0]) in names
    is_named = is_named and not is_of(frame.index, "pandas", "RangeIndex")
    return frame_listing(frame.columns.tolist(), columns, index.tolist() if is_named else None)


def _numbered(listing: Listing) -> tuple[list[Any], np.ndarray]:
    """The labels in order of first appearance, and the listing's pairs as their positions."""
    positions: dict[Hashable, int] = {}
    ends: list[int] = []
    for vertex in listing.vertices:
        if not _can_be_label(vertex):
            raise unclear(f"{quoted(vertex)} cannot be the label of a vertex.")
        positions.setdefault(vertex, len(positions))
    for number, (u, v) in enumerate(listing.pairs, 1):
        try:
            ends += positions.setdefault(u, len(positions)), positions.setdefault(v, len(positions))
        except TypeError:
            raise unclear(f"edge {number} is not a pair of labels: {quoted((u, v))}.") from None
    for label in filter(is_missing, positions):
        number = ends.index(positions[label]) // 2 + 1
        raise unclear(f"edge {number} lacks an endpoint: it is {label}.")
    return list(positions), np.array(ends, np.int32)


def _can_be_label(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return not is_missing(value)


def _advice(guess: Doubt, source: Any) -> str:
    """A notice that says how to get each other reading in Python, where there are no options."""
    ways = (READINGS[choice.options["format"]] for choice in guess.choices)
    advice = [f"If {way.meaning}, pass {way.in_python}." for way in ways]
    if advice and not isinstance(source, np.ndarray):
        is_plain = isinstance(source, list | tuple) and not isinstance(source[0], Mapping)
        advice += [] if is_plain else ["Here rows is a list with a list of values for each row."]
    return " ".join([guess.text, *advice])
