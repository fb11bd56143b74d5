"""Nodes and links, as networkx, d3, vis.js, Cytoscape and graphology lay them out."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeGuard

import numpy as np

from detcolor.graphs.doubts import doubt, unclear
from detcolor.graphs.graph import BY_IDS
from detcolor.readers.listing import ONE_SIDED, Listing, as_row, as_text, is_numeric, is_row, whole
from detcolor.readers.values.frames import frame_listing, records_listing
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

_LAYOUT = "nodes and links"
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"))
_NODES, _LINKS = ("nodes", "vertices"), ("links", "edges")
_NEIGHBORS = ("neighbors", "neighbours", "adjacent", "adj", "adjacency")
_WRAPPERS = ("elements", "graph", "data", "matrix", *_NEIGHBORS)


def field(item: Mapping[Any, Any], *keys: str) -> Any:
    """The value of the first of these keys that the object has, also in title or upper case."""
    for key in keys:
        for spelling in (key, key.title(), key.upper()):
            if item.get(spelling) is not None:
                return item[spelling]
    return None


def find(data: Mapping[Any, Any], inner: Callable[[Any], Listing]) -> Listing | None:
    """The graph of a dict whose keys name its parts. ``inner`` reads a graph that it wraps."""
    nodes, links = field(data, *_NODES), field(data, *_LINKS)
    are_sets = _is_nested(data.get("E")) and data.keys() <= {"V", "E"}
    if are_sets and not any(end == "V" for edge in data["E"] for end in edge if type(end) is str):
        nodes, links = data.get("V"), data["E"]
    if _is_nested(links):
        count = field(data, *_NODES, "n")
        nodes = range(whole(count) or 0) if is_numeric(count) else nodes
        listing = _linked(nodes if isinstance(nodes, range) else as_row(nodes) or [], links)
    elif _is_nested(rows := data.get("data")) and is_row(data.get("columns")):  # pandas' "split"
        names, rows = as_row(data["columns"]) or [], [as_row(row) or [] for row in rows]
        if any(len(row) != len(names) for row in rows):
            raise unclear(f"each row needs a value for each of the columns {quoted(names)}.")
        index = as_row(data.get("index"))
        is_named = index and list(index) != [*range(len(index))] and len(index) == len(rows)
        listing = frame_listing(names, list(zip(*rows, strict=True)), index if is_named else None)
    elif _is_nested(nodes) and _is_nested(lists := data.get("adjacency")):
        ids = [_id(node) for node in nodes]
        pairs = [(u, _id(v)) for u, row in zip(ids, lists, strict=False) for v in row]
        listing = Listing(_LAYOUT, pairs, ids, mirrored=ONE_SIDED)
    elif _is_nested(nodes) and (found := from_records(as_row(nodes) or [])):
        listing = found
    elif wrapped := [data[key] for key in _WRAPPERS if _is_wrapped(data, key)]:
        listing = inner(wrapped[0])
        names = as_row(field(data, *_NODES, "labels", "names")) or []
        if names and isinstance(listing.vertices, range) and len(names) == len(listing.vertices):
            listing = replace(listing, vertices=list(map(_id, names)))
        elif names:
            raise unclear('node-link JSON has a list "nodes" and a list "links" or "edges".')
    elif any(map(is_row, (nodes, links))) or not all(map(is_row, data.values())):
        if any(isinstance(key, tuple) for key in data) or _has_vertex_named(data, _NODES + _LINKS):
            return None
        key = next((key for key, value in data.items() if not is_row(value)), None)
        raise unclear(
            'a graph in a dict has a list "nodes" and a list "links" or "edges", or else a list of '
            f"neighbors for each vertex.{f' {quoted(key)} has none.' * (key is not None)}"
        )
    else:
        return None
    return replace(listing, directed=listing.directed or field(data, "directed") is True)


def _is_nested(value: Any) -> TypeGuard[Collection[Any]]:
    """Whether it is a list of lists or dicts, unlike the neighbors of a vertex called "edges"."""
    return isinstance(value, list | tuple | set) and all(map(is_row, with_time_checks(value)))


def _is_wrapped(data: Mapping[Any, Any], key: str) -> bool:
    value = data.get(key)
    is_graph = isinstance(value, Mapping) or _is_nested(value)
    return is_graph and bool(value) and not _has_vertex_named(data, (key,))


def _has_vertex_named(data: Mapping[Any, Any], keys: tuple[str, ...]) -> bool:
    """Whether one of these words is just a vertex, since it is in a list of neighbors."""
    parts = (part for part in data.values() if isinstance(part, list | set | tuple | Mapping))
    items = (item for part in parts for item in with_time_checks(part) if isinstance(item, str))
    return all(map(is_row, data.values())) and any(item in keys and item in data for item in items)


def from_records(records: Sequence[Any]) -> Listing | None:
    """A flat list of links, with nodes among them as in Cytoscape, or of nodes with neighbors."""
    items = [_unwrapped(record) for record in with_time_checks(records)]
    are_links = [not isinstance(item, Mapping) or _ends(item) is not None for item in items]
    nodes = [item for item, is_link in zip(items, are_links, strict=True) if not is_link]
    if not all(_id(node) is not None and not _has_an_end(node) for node in nodes):
        return _linked([], items) if any(are_links) else None
    if any(are_links) or (items and items[0] is not records[0]):
        return _linked(nodes, [item for item, kept in zip(items, are_links, strict=True) if kept])
    lists = [as_row(field(node, *_NEIGHBORS, *_LINKS)) for node in nodes]
    if not any(lists):
        return None
    pairs = [(_id(u), _id(v)) for u, row in zip(nodes, lists, strict=True) for v in row or ()]
    return Listing(_LAYOUT, pairs, list(map(_id, nodes)), mirrored=ONE_SIDED)


def _linked(nodes: Sequence[Any], links: Any) -> Listing:
    links = [_unwrapped(link) for link in with_time_checks(as_row(links) or ())]
    if links and isinstance(links[0], Mapping) and not _has_an_end(links[0]):
        pairs = [*records_listing(links).pairs]
    else:
        pairs = [_pair(number, link) for number, link in enumerate(with_time_checks(links), 1)]
    ends = [end for pair in pairs for end in pair]
    are_numbers = all(whole(end) is not None for end in with_time_checks(ends))
    if isinstance(nodes, range):  # Only a count is given.
        first = int(are_numbers and len(nodes) in map(whole, ends) and 0 not in map(whole, ends))
        nodes = range(first, first + len(nodes))
        if not are_numbers or any(whole(end) not in nodes for end in ends):
            raise unclear(f"the links do not keep to the numbers of {len(nodes):,} vertices.")
        positions = np.array(list(map(whole, ends)), np.int64) - first
        return Listing(_LAYOUT, (), nodes, positions)
    nodes = [_unwrapped(node) for node in with_time_checks(nodes)]
    ids = [field(n, "id", "key") if isinstance(n, Mapping) else n for n in with_time_checks(nodes)]
    has_ids = all(name is not None for name in ids)
    names = ids if has_ids else [_title(node) for node in with_time_checks(nodes)]
    known = {as_text(name) for name in with_time_checks(names) if name is not None}
    # Numbers are positions in the list of nodes unless they are the nodes' own ids.
    are_ids = has_ids and (known.issuperset(map(as_text, ends)) or any(map(is_numeric, ids)))
    if nodes and are_numbers and not are_ids:
        return _by_position(names, len(known), ends)
    kinds: dict[str, bool] = {}
    for number, name in enumerate(with_time_checks(names), 1):
        if name is None:
            raise unclear(f"node {number} has no id.")
        if kinds.setdefault(as_text(name), is_numeric(name)) != is_numeric(name):
            raise unclear(f"one node has the id {name} as a number and another as text.")
    return Listing(_LAYOUT, pairs, names, is_complete=True, titles=map(_title, nodes))


def _by_position(names: list[Any], distinct: int, ends: list[Any]) -> Listing:
    positions = np.array([whole(end) for end in with_time_checks(ends)], np.int64)
    if len(beyond := np.flatnonzero(positions >= len(names))):
        number, node = beyond[0] // 2 + 1, positions[beyond[0]]
        raise unclear(f"link {number} names node {node} of 0 … {len(names) - 1}.")
    if distinct == len(names):
        return Listing(_LAYOUT, (), names, positions)
    return Listing(_LAYOUT, (), range(len(names)), positions, (doubt(BY_IDS),) * (distinct > 0))


def _pair(number: int, link: Any) -> Sequence[Any]:
    ends = _ends(link) if isinstance(link, Mapping) else as_row(link)
    if ends is None or len(ends) not in (2, 3):
        raise unclear(f"link {number} needs a source and a target: {quoted(link)}.")
    return ends[:2]


def _ends(link: Mapping[Any, Any]) -> tuple[Any, Any] | None:
    for keys in _ENDS:
        # d3 replaces the ends of its links by the nodes themselves.
        u, v = (_id(field(link, key)) for key in keys)
        if u is not None and v is not None:
            return u, v
    return None


def _has_an_end(item: Mapping[Any, Any]) -> bool:
    return any(key in item or key.title() in item for keys in _ENDS for key in keys)


def _id(node: Any) -> Any:
    return field(node, "id", "key", "name") if isinstance(node, Mapping) else node


def _title(node: Any) -> Any:
    return field(node, "name", "label") if isinstance(node, Mapping) else None


def _unwrapped(item: Any) -> Any:
    """The fields of a node or link, which Cytoscape keeps under "data"."""
    is_wrapper = isinstance(item, Mapping) and not {"id", "source", "from"} & item.keys()
    return item["data"] if is_wrapper and isinstance(item.get("data"), Mapping) else item
