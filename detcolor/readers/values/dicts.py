"""A dict: each vertex with its neighbors, each edge with its data, or a frame's columns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from detcolor.graphs.doubts import doubt, unclear
from detcolor.readers.listing import ONE_SIDED, Listing, as_row, as_text, is_numeric, is_row, whole
from detcolor.readers.tables.names import endpoint_pairs, is_default_header, surely_names_endpoints
from detcolor.readers.tables.readings import EDGES, MATRIX, rows_listing
from detcolor.readers.values.frames import frame_listing, records_listing
from detcolor.readers.values.node_link import field
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

_NEIGHBOR_KEYS = ("id", "to", "target", "node", "vertex", "neighbor", "name")


def dict_listing(data: Mapping[Any, Any]) -> Listing:
    if data and all(isinstance(key, tuple) and not is_row(data[key]) for key in data):
        return rows_listing(list(data), EDGES)
    lists: dict[Any, Any] = {}
    for key, value in with_time_checks(data.items()):
        if not is_row(value):
            raise unclear(f"the neighbors of {quoted(key)} must be a list, not {quoted(value)}.")
        lists[key] = value if isinstance(value, Mapping) else as_row(value)
    is_even = len(lists) > 1 and len(set(map(len, lists.values()))) == 1
    return (is_even and _as_frame(lists)) or neighbors_listing(lists)


def _as_frame(lists: Mapping[Any, Any]) -> Listing | None:
    """What pandas writes as a dict: values or dicts of them, by column or by row."""
    header, parts = [as_text(key) for key in lists], list(lists.values())
    if not all(isinstance(part, Mapping) for part in parts):
        if any(isinstance(part, Mapping) for part in parts):
            return None
        if _is_square(parts) or _are_columns(header, parts):
            return frame_listing(list(lists), parts)
        return None
    inner = [as_text(key) for key in parts[0]]
    cells = (value for part in with_time_checks(parts) for value in part.values())
    if not inner or any(part.keys() != parts[0].keys() for part in parts):
        return None
    if any(isinstance(value, Mapping) for value in cells):  # The attributes of edges.
        return None
    columns = [[part[key] for key in parts[0]] for part in parts]
    if set(inner) == set(header):
        return frame_listing(list(lists), columns, inner)
    are_rows = is_default_header(inner) and len(inner) < len(header) and header[0].isdigit()
    if endpoint_pairs(inner) or are_rows:
        return records_listing(parts)
    # As neighbors, the rows' numbers would make every vertex a neighbor of the same others.
    is_indexed = endpoint_pairs(header) or inner == [str(row) for row in range(len(inner))]
    return frame_listing(list(lists), columns) if is_indexed else None


def _is_square(parts: list[Sequence[Any]]) -> bool:
    """No vertex has as many neighbors as there are vertices, with one of them twice."""
    return (
        len(parts) == len(parts[0])
        and all(is_numeric(value) for part in with_time_checks(parts) for value in part)
        and any(len(set(part)) < len(part) for part in parts)
    )


def _are_columns(header: list[str], parts: list[Sequence[Any]]) -> bool:
    """Whether a few lists are named like endpoints, or repeat a value as neighbors would not."""
    if surely_names_endpoints(header):
        return len(header) < 3 or not any(as_text(v) in header for part in parts for v in part)
    if len(header) > 4 or len(parts[0]) <= len(header):
        return False
    is_keyed = is_default_header(header) or not any(as_text(v) in header for v in parts[0])
    return is_keyed and any(len(set(map(as_text, part))) < len(part) for part in parts[:2])


def neighbors_listing(lists: Mapping[Any, Any]) -> Listing:
    """Each vertex with a list or a dict of its neighbors, which may come with weights."""
    if len(lists) > 2 and all(isinstance(part, list) for part in lists.values()):
        parts = list(lists.values())
        if len(set(map(len, parts))) == 1 and _is_square(parts):
            return replace(rows_listing(parts, MATRIX), vertices=list(lists))
    place = None if any(map(is_row, lists)) else _place_beside_weight(lists)

    def pairs() -> Iterator[tuple[Any, Any]]:
        for vertex, neighbors in lists.items():
            for item in neighbors:
                if isinstance(item, Mapping):
                    yield vertex, field(item, *_NEIGHBOR_KEYS)
                else:
                    yield vertex, item if place is None else item[place]

    listing = Listing("each vertex with its neighbors", pairs(), lists, mirrored=ONE_SIDED)
    keys = set(map(as_text, with_time_checks(lists)))
    if len(keys) > 1 and any(lists.values()) and not any(as_text(v) in keys for _, v in pairs()):
        text = (
            f"{quoted(next(iter(lists)))} and the other names with a list were read as vertices, "
            "though none of them is in a list."
        )
        return replace(listing, doubts=(doubt(text),))
    if place is not None:
        text = f"In each pair the {('first', 'second')[place]} value was read as the neighbor."
        return replace(listing, doubts=(doubt(text),))
    return listing


def _place_beside_weight(lists: Mapping[Any, Any]) -> int | None:
    """Where the neighbor stands, if all come as pairs such as ("b", 5) or (5, "b")."""
    items = [item for part in with_time_checks(lists.values()) for item in part]
    if not items or not all(isinstance(item, list | tuple) and len(item) == 2 for item in items):
        return None
    keys = set(map(as_text, lists))

    def merit(place: int) -> tuple[bool, int, bool]:
        has_weights = all(is_numeric(item[1 - place]) or is_row(item[1 - place]) for item in items)
        is_whole = all(whole(item[place]) is not None for item in items)
        return has_weights, sum(as_text(item[place]) in keys for item in items), is_whole

    best = max((0, 1), key=merit)
    return best if merit(best)[0] else None
