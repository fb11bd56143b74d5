"""Graphviz DOT, by its grammar: a function per rule. Of the attributes, only labels are read.

pydot is many times slower, and networkx on top of it loses the edges of subgraphs.
"""

import re
import sys

import numpy as np

from detcolor.readers.builder import LONGEST_TITLE, Builder
from detcolor.readers.text import TextFile
from detcolor.readers.tokens import MAX_DEPTH, Tokens
from detcolor.support.budget import check_time

_SKIP = r"\s+|//.*|#.*|/\*(?s:.*?)\*/"
# ASCII letters, "_" and all from U+00A1 on. Listing what is left out compiles 10 ms faster.
_NAME = r"[^\0-@\[-^`{-\xa0][^\0-/:-@\[-^`{-\xa0]*|-?(?:\.\d+|\d+(?:\.\d*)?)\w*"
_STRING = r'"(?:[^"\\]++|\\(?s:.))*+"'
_TOKEN = re.compile(
    rf"(?P<skip>{_SKIP})|(?P<sign>--|->|[{{}}\[\];,:=+<])|(?P<name>{_NAME})|(?P<string>{_STRING})"
)
_GAP = f"(?:{_SKIP})*+"
_START = re.compile(
    rf"{_GAP}(?:strict\b{_GAP})?(?:di)?graph\b{_GAP}(?:[^\s{{\",;\[(=:]+|{_STRING})?{_GAP}\{{(?!')",
    re.IGNORECASE,
)
_BRACKET = re.compile("[<>]")
_LAYOUT = re.compile(r"\\[nlr]|</?\w[^<>]*>")
"""What only lays a label out: line breaks, HTML's tags, and the ports of a record."""
_GROUP_BYTES, _MEMBER_BYTES = 300, 60
"""The memory of a named subgraph, and of each vertex in a subgraph."""


def recognizes(file: TextFile) -> bool:
    return _START.match(file.start) is not None


def read(file: TextFile, graph: Builder) -> None:
    tokens = Tokens(file, _TOKEN)
    tokens.accept("strict")
    graph.directed = tokens.text.lower() == "digraph"
    if not tokens.accept("graph", "digraph"):
        raise tokens.unexpected("'graph' or 'digraph'")
    parser = _Parser(tokens, graph)
    if tokens.text != "{":
        parser.identifier()
    parser.statements({}, 0)
    tokens.accept(";")
    if tokens.accept("strict", "graph", "digraph"):
        file.notices.append("The file holds several graphs. Only the first was read.")
    elif tokens.kind != "end":
        raise tokens.unexpected("the end of the file")


class _Parser:
    """Reads statements into a ``Builder``. A group of vertices is a dict, as an ordered set."""

    def __init__(self, tokens: Tokens, graph: Builder) -> None:
        self.tokens, self.graph = tokens, graph
        self.subgraphs: dict[str, dict[int, None]] = {}
        self.named: str | None = None
        """The vertex that the current statement is about, unless that statement lists edges."""

    def statements(self, members: dict[int, None], depth: int) -> None:
        tokens = self.tokens
        if depth > MAX_DEPTH:
            raise tokens.error("the subgraphs are nested too deeply.")
        tokens.expect("{")
        while not tokens.accept("}"):
            if tokens.accept(";", ","):
                continue
            self.named = None
            if not tokens.accept("graph", "node", "edge"):
                tails = self.endpoint(depth)
                self.merge(members, tails, depth)
                while tokens.accept("--", "->"):
                    heads = self.heads(tails, depth)
                    self.merge(members, heads, depth)
                    self.join(tails, heads)
                    tails, self.named = heads, None
            self.attributes()
        self.named = None

    def heads(self, tails: dict[int, None], depth: int) -> dict[int, None]:
        """Read and return the right side of an edge. Meanwhile ``tails`` counts as held memory."""
        if len(tails) == 1:
            return self.endpoint(depth)
        self.graph.hold(size := _MEMBER_BYTES * len(tails))
        heads = self.endpoint(depth)
        self.graph.hold(-size)
        return heads

    def merge(self, members: dict[int, None], others: dict[int, None], depth: int) -> None:
        """Add ``others`` to a subgraph's ``members``, and count the memory that they take."""
        if depth:
            before = len(members)
            members |= others
            self.graph.hold(_MEMBER_BYTES * (len(members) - before))
            check_time()

    def endpoint(self, depth: int) -> dict[int, None]:
        """Read a subgraph or a list, and return its vertices. ``size=3`` has none."""
        tokens = self.tokens
        members: dict[int, None] = {}
        if tokens.accept("subgraph") and tokens.text != "{":
            if (name := self.identifier()) not in self.subgraphs:
                self.graph.hold(_GROUP_BYTES + sys.getsizeof(name))
            members = self.subgraphs.setdefault(name, members)
            if tokens.text == "{":
                self.statements(members, depth + 1)
            return members
        if tokens.text == "{":
            self.statements(members, depth + 1)
            self.graph.hold(-_MEMBER_BYTES * len(members))  # Without a name, it is not kept.
            return members
        while True:
            name = self.identifier()
            if tokens.accept("="):
                self.identifier()
                return members
            members[self.graph.position(name)], self.named = None, name
            while tokens.accept(":"):
                self.identifier()
            if not tokens.accept(",") or tokens.kind == "sign":
                return members

    def join(self, tails: dict[int, None], heads: dict[int, None]) -> None:
        for tail in tails if heads else ():
            if len(heads) > 100:
                self.graph.flush()
                self.graph.add(np.column_stack([np.full(len(heads), tail), list(heads)]))
            else:
                for head in heads:
                    self.graph.link(tail, head)

    def attributes(self) -> None:
        while self.tokens.accept("["):
            while not self.tokens.accept("]"):
                if self.tokens.accept("=", ";", ",") or self.identifier() != "label":
                    continue
                if self.named is not None and self.tokens.accept("=") and self.tokens.text != "]":
                    title = self.identifier()[:LONGEST_TITLE]
                    title = _LAYOUT.sub(" ", title).replace("\\N", self.named[:LONGEST_TITLE])
                    self.graph.add_title(self.named, title)

    def identifier(self) -> str:
        tokens = self.tokens
        if tokens.kind == "name":
            return tokens.take()
        if tokens.text == "<":
            return self.html_string()
        parts: list[str] = []
        start = tokens.start
        while not parts or tokens.accept("+"):
            if tokens.kind != "string":
                raise tokens.unexpected("a name")
            if parts:
                tokens.file.check_limit("token", tokens.end - start)
            parts.append(tokens.take()[1:-1].replace("\\\n", "").replace('\\"', '"'))
        return "".join(parts)

    def html_string(self) -> str:
        tokens, depth = self.tokens, 0
        for bracket in _BRACKET.finditer(tokens.source, tokens.start):
            depth += 1 if bracket[0] == "<" else -1
            tokens.file.check_limit("token", bracket.end() - tokens.start)
            if depth == 0:
                text, tokens.end = tokens.source[tokens.end : bracket.start()], bracket.end()
                tokens.take()
                return text
        raise tokens.error("a '<' is never closed.")
