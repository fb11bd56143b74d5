"""GML: nested lists of keys and values, with ``node [ id … ]`` and ``edge [ source … target … ]``.

networkx's reader refuses repeated edges, repeated labels and any character beyond ASCII.
"""

import html
import re
import sys
from collections.abc import Iterator

from detcolor.readers.builder import Builder
from detcolor.readers.text import TextFile
from detcolor.readers.tokens import MAX_DEPTH, Tokens

_TOKEN = re.compile(
    r'(?P<skip>\s+|#.*)|(?P<sign>[\[\]])|(?P<word>[^\s\[\]"]+)'
    # GML has no escapes, but some programs write \" all the same.
    r'|(?P<string>"(?:[^"\\]++|\\"(?![ \t]*[\n\]])|\\)*+")'
)
_TITLE_BYTES = 80
"""The memory of a node's entry among the titles, beside the string."""
_FIELDS = {"id", "label", "name", "source", "target"}
_ENTITY = re.compile(r"&(#\d{1,7}|#x[0-9a-fA-F]{1,6}|\w+);")


def recognizes(file: TextFile) -> bool:
    """Wolfram's Graph[…] goes on with a list, a function or a vertex, and GML with a key."""
    before = r'(?:\s+|#.*|(?!graph\b)\w+[ \t]+(?:"[^"]*"|[-+.\w]+))*+'
    pattern = before + r"graph\s*\[\s*(?:[]#]|[a-z_]\w*\s|(?-i:[a-z_]\w*\[)|$)"
    return "[" in file.start and re.match(pattern, file.start, re.IGNORECASE) is not None


def read(file: TextFile, graph: Builder) -> None:
    tokens, graphs = Tokens(file, _TOKEN), 0
    while tokens.kind != "end":
        key = _key(tokens)
        graphs += key == "graph"
        if key == "graph" and graphs == 1:
            _read_graph(tokens, graph)
        else:
            _value(tokens)
    if not graphs:
        raise file.error(None, "there is no 'graph [ … ]'.")
    if graphs > 1:
        file.notices.append(f"The file holds {graphs:,} graphs. Only the first was read.")


def _read_graph(tokens: Tokens, graph: Builder) -> None:
    titles: dict[int, str | None] = {}
    for key in _keys(tokens):
        if key not in ("node", "edge"):
            value = _value(tokens)
            graph.directed |= key == "directed" and value == "1"
            continue
        start = tokens.start
        # All other keys share one entry, since a list may have millions.
        fields = {name if name in _FIELDS else "": _value(tokens) for name in _keys(tokens)}
        ends = []
        for name in ("id",) if key == "node" else ("source", "target"):
            if (value := fields.get(name)) is None:
                tokens.start = start
                raise tokens.error(f"this {key} has no {name}.")
            ends.append(graph.position(value))
        if key == "node":
            titles[ends[0]] = title = fields.get("label") or fields.get("name")
            graph.hold(sys.getsizeof(title) + _TITLE_BYTES)
        else:
            graph.link(*ends)
    graph.report_undeclared(len(titles))
    graph.use_titles([titles.get(position) for position in range(len(graph.names))])


def _keys(tokens: Tokens) -> Iterator[str]:
    """The keys of a list. The caller takes each one's value."""
    tokens.expect("[")
    while not tokens.accept("]"):
        yield _key(tokens)


def _key(tokens: Tokens) -> str:
    if tokens.kind != "word":
        raise tokens.unexpected("a key or ']'")
    return tokens.take().lower()


def _value(tokens: Tokens, depth: int = 0) -> str | None:
    """The text of a plain value. A list is passed over."""
    if tokens.kind == "word":
        return tokens.take()
    if tokens.kind == "string":
        text = tokens.take()[1:-1].replace('\\"', '"')
        return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if tokens.text != "[":
        raise tokens.unexpected("a value")
    if depth > MAX_DEPTH:
        raise tokens.error("the lists are nested too deeply.")
    for _ in _keys(tokens):
        _value(tokens, depth + 1)
    return None
