"""Node-link JSON as networkx, d3, vis.js, Cytoscape and graphology write it, or a list of edges."""

import json
import re
from functools import lru_cache
from typing import Any

from detcolor.budget import check_time, with_time_checks
from detcolor.readers.builder import Builder
from detcolor.readers.text import TextFile
from detcolor.wording import quoted

_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"))
_UNWRITABLE = re.compile(r"[\0-\x08\ud800-\udfff]")
_WIDEST = re.compile(r"[\U00010000-\U0010ffff]|\\u[dD]")
"""One such character makes every character of its string take four bytes."""
_SIGN_BYTES = {"[": 120, "{": 200, ",": 135, ":": 50}
"""The memory of the list, object, value or key that comes with each of these signs."""
_NODE_BYTES = 150
"""The memory of a node in the lists and sets here, beside what the builder keeps."""


class _Number(str):
    """A JSON number as it is spelled: 1.10 and 1.1 are two ids."""

    __slots__ = ()


def recognizes(file: TextFile) -> bool:
    return re.match(r'(?:\s*//.*)*+\s*(\{\s*("|\}|$)|\[\s*([\[{\]]|$))', file.start) is not None


def read(file: TextFile, graph: Builder) -> None:
    try:
        _read_graph(file, graph, _parse(file, graph))
    except json.JSONDecodeError as error:
        cause = f"the JSON is cut off or damaged at column {error.colno} ({error.msg})."
        raise file.error(error.lineno, cause) from None
    except RecursionError:
        raise file.error(None, "the JSON is nested too deeply.") from None
    if bad := next(filter(_UNWRITABLE.search, map(str, graph.labels or graph.names)), None):
        raise file.error(None, f"the name {quoted(bad)} holds a character that is not text.")


def _parse(file: TextFile, graph: Builder) -> Any:
    """The file's JSON. Equal numbers share one ``_Number``, since each takes a hundred bytes."""
    text, upload = file.whole(), file.options.upload
    if upload:
        graph.hold_parsed(parsed_size(text))
    # Only while the parser calls back can it be stopped.
    hook = _checked_object if upload else None
    number = lru_cache(maxsize=1 << 16)(_checked_number if upload else _Number)
    return json.loads(
        text, object_hook=hook, parse_int=number, parse_float=number, parse_constant=number
    )


def parsed_size(text: str) -> int:
    """The most bytes that this JSON takes once it is parsed. Signs inside strings count too."""
    width = 4 if _WIDEST.search(text) else 1 if text.isascii() and "\\u" not in text else 2
    # A string is copied if it is part of a label, and a rare character is then spelled out.
    rare = len(text) - len(text.encode("ascii", "ignore")) + text.count("\x7f")
    values = sum(size * text.count(sign) for sign, size in _SIGN_BYTES.items())
    return width * (4 * len(text) + 12 * rare) + values


def _checked_number(text: str) -> _Number:
    check_time()
    return _Number(text)


def _checked_object(item: dict[str, Any]) -> dict[str, Any]:
    check_time()
    return item


def _read_graph(file: TextFile, graph: Builder, data: Any) -> None:
    nodes, links = _nodes_and_links(file, graph, data)
    graph.hold(_NODE_BYTES * len(nodes))
    pairs = [_ends(file, number, link) for number, link in enumerate(with_time_checks(links), 1)]
    ids = [
        _field(node, "id", "key") if isinstance(node, dict) else node
        for node in with_time_checks(nodes)
    ]
    titles = [
        _field(node, "name", "label") if isinstance(node, dict) else None
        for node in with_time_checks(nodes)
    ]
    has_ids = None not in ids
    names = ids if has_ids else titles
    known = {_name(name) for name in with_time_checks(names) if name is not None}
    ends = [end for pair in pairs for end in pair]
    # Numbers are positions in the list of nodes unless they are the nodes' own ids.
    by_position = (
        bool(nodes)
        and all(
            isinstance(end, _Number) and re.fullmatch(r"\d{1,18}", end)
            for end in with_time_checks(ends)
        )
        and not (has_ids and (known.issuperset(ends) or any(type(i) is _Number for i in ids)))
    )
    if by_position:
        graph.declare(len(nodes), None, first=0)
        graph.use_titles(
            [None if name is None else _name(name) for name in with_time_checks(names)]
        )
        for number, (u, v) in enumerate(pairs, 1):
            if (last := max(int(u), int(v))) >= len(nodes):
                raise file.error(None, f"link {number} names node {last} of 0 … {len(nodes) - 1}.")
            graph.link(int(u), int(v))
        return
    kinds: dict[str, type] = {}
    for number, name in enumerate(with_time_checks(names), 1):
        if name is None:
            raise file.error(None, f"node {number} has no id.")
        if kinds.setdefault(_name(name), type(name)) is not type(name):
            raise file.error(None, f"one node has the id {name} as a number and another as text.")
        graph.position(_name(name))
    for u, v in pairs:
        graph.link(graph.position(_name(u)), graph.position(_name(v)))
    graph.report_undeclared(len(known))


def _nodes_and_links(file: TextFile, graph: Builder, data: Any) -> tuple[list[Any], list[Any]]:
    graph.directed = isinstance(data, dict) and _field(data, "directed") is True
    while isinstance(data, dict) and _field(data, "nodes", "links", "edges") is None:
        data = _field(data, "elements", "graph")
    if isinstance(data, list):
        return [], data
    if isinstance(data, dict):
        nodes, links = _field(data, "nodes", "vertices") or [], _field(data, "links", "edges")
        if isinstance(nodes, list | dict) and isinstance(links, list):
            return [_unwrapped(node) for node in with_time_checks(nodes)], links
    raise file.error(None, 'node-link JSON has a list "nodes" and a list "links" or "edges".')


def _ends(file: TextFile, number: int, link: Any) -> tuple[Any, Any]:
    """The source and target of a link, which is a list or an object."""
    link = _unwrapped(link)
    if isinstance(link, list) and len(link) in (2, 3) and None not in link[:2]:
        return link[0], link[1]
    for keys in _ENDS if isinstance(link, dict) else ():
        # d3 replaces the ends of its links by the nodes themselves.
        ends = (_field(link, key) for key in keys)
        u, v = (_field(end, "id", "name") if isinstance(end, dict) else end for end in ends)
        if u is not None and v is not None:
            return u, v
    raise file.error(None, f"link {number} needs a source and a target: {quoted(link)}.")


def _unwrapped(item: Any) -> Any:
    """The fields of a node or link, which Cytoscape keeps under "data"."""
    is_wrapper = isinstance(item, dict) and not {"id", "source", "from"} & item.keys()
    return item["data"] if is_wrapper and isinstance(item.get("data"), dict) else item


def _field(item: dict[str, Any], *keys: str) -> Any:
    """The value of the first of these keys that the object has, also in title or upper case."""
    for key in keys:
        for spelling in (key, key.title(), key.upper()):
            if item.get(spelling) is not None:
                return item[spelling]
    return None


def _name(value: Any) -> str:
    """A JSON value as a label. A list becomes the tuple that networkx wrote it for."""
    if isinstance(value, list):
        check_time()
        parts = (repr(part) if type(part) is str else _name(part) for part in value)
        return f"({', '.join(parts)})"
    return str(value) if isinstance(value, str) else json.dumps(value)
