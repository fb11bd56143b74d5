"""Graphs in lists, dicts, arrays and frames: Python's own, or those that a file spells out.

``listing_of`` tells the shape of a value. JSON, typed brackets, .npy and objects all go through it.
"""

from collections.abc import Mapping, Set
from dataclasses import is_dataclass, replace
from typing import Any

import numpy as np

from detcolor.graphs.doubts import unclear
from detcolor.readers.builder import Builder
from detcolor.readers.listing import Listing, add_listing, as_row, is_row, naming
from detcolor.readers.tables.readings import EDGES, given_layout, rows_listing
from detcolor.readers.text import TextFile
from detcolor.readers.values import node_link
from detcolor.readers.values.dicts import dict_listing
from detcolor.readers.values.frames import frame_listing, records_listing


def read_value(file: TextFile, graph: Builder, value: Any) -> None:
    """Add to the graph what a value lists that a JSON or NumPy file holds."""
    with naming(file):
        add_listing(file, graph, listing_of(value, given_layout(file)))


def listing_of(value: Any, layout: str | None = None) -> Listing:
    """What a value lists, or an ``UnclearError``. ``layout`` is the user's word on its rows."""
    if isinstance(value, np.ndarray) and value.dtype.names:
        return frame_listing(value.dtype.names, [value[name] for name in value.dtype.names])
    if isinstance(value, np.ndarray) and (value.dtype.kind in "biuf" or not value.size):
        return rows_listing(value, layout)
    if isinstance(value, np.ndarray) and value.dtype.kind == "S":
        value = np.char.decode(value, errors="replace")
    # networkx's views of edges are both.
    if isinstance(value, Mapping) and not isinstance(value, Set):
        return node_link.find(value, listing_of) or dict_listing(value)
    if (items := as_row(value)) is None:
        raise unclear("a graph is a list of edges, a dict of neighbors or a matrix.")
    if _is_vertices_and_edges(items):
        edges = rows_listing(as_row(items[1]) or [], EDGES)
        return replace(edges, vertices=as_row(items[0]) or [])
    if items and is_dataclass(items[0]):
        items = [vars(item) if hasattr(item, "__dict__") else item for item in items]
    if items and any(isinstance(item, Mapping) for item in (items[0], items[-1])):
        return node_link.from_records(items) or records_listing(items)
    if items and len(fields := getattr(items[0], "_fields", ())) > 2:
        return records_listing([dict(zip(fields, as_row(r) or (), strict=False)) for r in items])
    if items and all(map(_is_vertex_and_neighbors, items)) and len(dict(items)) == len(items):
        return dict_listing(dict(items))
    return rows_listing(items, layout)


def _is_vertices_and_edges(items: Any) -> bool:
    """The textbook's (V, E). Two edges are never so unlike each other."""
    if len(items) != 2 or not all(isinstance(part, list | tuple | Set | range) for part in items):
        return False
    are_names = not any(map(is_row, items[0])) or isinstance(items[0], Mapping)
    return len(items[0]) > 2 and are_names and all(map(is_row, items[1]))


def _is_vertex_and_neighbors(item: Any) -> bool:
    """As ``dict.items()`` gives them. No label is a list, a set or a dict."""
    return (
        isinstance(item, list | tuple)
        and len(item) == 2
        and isinstance(item[0], str | int | float | np.number)
        and isinstance(item[1], list | set | Mapping)
    )
