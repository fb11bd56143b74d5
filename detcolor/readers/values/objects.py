"""Makes a ``Graph`` of whatever Python object holds one. No library is imported to find out."""

import io
import sys
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.doubts import Doubt, UnclearError, unclear
from detcolor.graphs.graph import DIRECTED, Graph, simple_graph
from detcolor.graphs.objects import (
    from_igraph,
    from_networkx,
    from_pairs,
    from_rustworkx,
    from_sparse,
)
from detcolor.graphs.stream import EdgeStream, check_vertex_count
from detcolor.readers.shapes import EDGE_INDEX, EDGES, MATRIX, NEIGHBORS
from detcolor.readers.values import listing_of
from detcolor.readers.values.frames import frame_listing
from detcolor.readers.values.listing import Listing, is_row

_IN_PYTHON = {
    EDGES: "[row[:2] for row in rows]",
    MATRIX: "scipy.sparse.csr_array(rows)",
    NEIGHBORS: "dict(enumerate(rows))",
    EDGE_INDEX: "zip(*rows)",
}
"""An object has no options. These forms of it have only one reading."""


def is_of(source: object, module: str, *kinds: str) -> bool:
    """Whoever holds a library's object has imported it, and nobody else pays for that."""
    library = sys.modules.get(module)
    return any(isinstance(source, getattr(library, kind, ())) for kind in kinds)


def from_object(source: Any) -> Graph:
    """Convert any supported in-memory graph, or raise ``InputError``."""
    if isinstance(source, Graph):
        return source
    if isinstance(source, EdgeStream):
        return Graph(range(source.n), source)
    if is_of(source, "networkx", "Graph"):
        return from_networkx(source)
    if is_of(source, "igraph", "Graph"):
        return from_igraph(source)
    if is_of(source, "rustworkx", "PyGraph", "PyDiGraph"):
        return from_rustworkx(source, is_of(source, "rustworkx", "PyDiGraph"))
    if (sparse := sys.modules.get("scipy.sparse")) and sparse.issparse(source):
        return from_sparse(source)
    try:
        return _graph(_listing(source))
    except UnclearError as error:
        cause = _advice(error.doubt)
        kind = type(source).__name__
        raise InputError(
            f"Cannot read a graph from a {kind}. {cause[0].upper()}{cause[1:]}"
        ) from None


def _listing(source: Any) -> Listing:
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
        raise InputError(
            f"Cannot read a graph from a {type(source).__name__}. Pass a path, edges, a dict of "
            "neighbors, a matrix, a DataFrame, or a graph of networkx, igraph or rustworkx."
        )
    return listing_of(source)


def _pandas_series(series: Any) -> Listing:
    """Edges as its values or its index, or each vertex's neighbors."""
    if is_of(series.index, "pandas", "RangeIndex") or all(type(v) is tuple for v in series):
        return listing_of(series.tolist())
    if not series.index.is_unique and series.index.nlevels == 1:
        raise unclear("its index has a vertex twice. Pass series.explode().reset_index().")
    return listing_of(series.to_dict())


def _pandas_frame(frame: Any) -> Listing:
    """An index that has a name may be an endpoint, as after ``groupby``."""
    index = frame.index
    if any(index.names) and set(map(str, index)) != set(map(str, frame.columns)):
        frame = frame.reset_index(allow_duplicates=True)
    plain = frame.reset_index(drop=True)
    columns = [plain.iloc[:, at] for at in range(plain.shape[1])]
    # Numbers that no column has are the rows' places, perhaps in a larger frame.
    is_named = len(frame) == len(columns) and not is_of(frame.index, "pandas", "RangeIndex")
    is_named = is_named and (index.dtype.kind != "i" or str(index[0]) in map(str, frame.columns))
    return frame_listing(
        frame.columns.tolist(), columns, frame.index.tolist() if is_named else None
    )


def _graph(listing: Listing) -> Graph:
    notices = [*map(_advice, listing.doubts), *[DIRECTED] * listing.directed]
    if listing.positions is None:
        return from_pairs(listing.pairs, listing.vertices, notices, listing.mirrored)
    labels = _sequence(listing.vertices)
    check_vertex_count(len(labels))
    return simple_graph(labels, listing.positions, notices, mirrored=listing.mirrored)


def _sequence(labels: Iterable[Any]) -> Sequence[Any]:
    return labels if isinstance(labels, range) else list(labels)


def _advice(doubt: Doubt) -> str:
    ways = (f"If {c.meaning}, pass {_IN_PYTHON[c.options['format']]}." for c in doubt.choices)
    return " ".join([doubt.text, *ways])
