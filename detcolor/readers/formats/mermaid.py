"""Mermaid's flowcharts. Vertices go by their ids, and the text in a shape is a vertex's name."""

import re

from detcolor.readers.builder import Builder
from detcolor.readers.text import TextFile
from detcolor.readers.tokens import Tokens

_BEFORE = r"(?:\s|%%.*|---\n(?:.*\n){0,30}?---)*+"
_HEADER = re.compile(
    rf"{_BEFORE}(?:flowchart(?:-elk)?(?:[ \t]+\w\w)?|graph[ \t]+(?:TD|TB|BT|LR|RL))[ \t]*(?:;|$)"
    rf"|{_BEFORE}graph[ \t]*\n(?=.*--[->])",
    re.MULTILINE,
)
_STYLES = "subgraph|end|direction|style|classDef|class|click|linkStyle|accTitle|accDescr"
_SHAPE = (
    r'\[++(?:"[^"]*+"|[^]"\n])*+\]+|\(++(?:"[^"]*+"|[^)"\n])*+\)+'
    r'|@?\{++(?:"[^"]*+"|[^}"\n])*+\}+|>[^]\n]*+\]'
)
_TEXT = re.compile(rf"(?!@)(?:{_SHAPE})")
_TOKEN = re.compile(
    rf"(?P<skip>[ \t]+|%%.*|\|[^|\n]*+\||:::[\w-]+|(?<=\w)(?:{_SHAPE})"
    rf"|(?:{_STYLES})(?![\w(\[{{-])(?![ \t]*[-=&])[^\n;]*+)"
    r"|(?P<stop>[\n;])|(?P<both>&)|(?P<invisible>~~~+)"
    # Complete, or with a text in its middle.
    r"|(?P<link>(?:<|(?<=\s)[xo])?(?:(?:--+|==+|-\.+-)(?:>|[xo](?=\s))|---+|===+|-\.+-"
    r"|(?:--|==|-\.)[^\n]{1,200}?(?:(?:--+|==+|\.+-)(?:>|[xo](?=\s))|---+|===+|\.+-)))"
    r"|(?P<name>\w+(?:[-.]\w+)*+)"
)


def recognizes(file: TextFile) -> bool:
    return _HEADER.match(file.start) is not None


def read(file: TextFile, graph: Builder) -> None:
    if not recognizes(file):
        raise file.error(1, "a Mermaid flowchart starts with a line such as 'graph TD'.")
    tokens = Tokens(file, _TOKEN, _HEADER)
    while tokens.kind != "end":
        if tokens.kind == "stop":
            tokens.take()
            continue
        tails = _vertices(tokens, graph)
        while tokens.kind in ("link", "invisible"):
            is_edge = tokens.kind == "link"
            graph.directed |= tokens.take().endswith(">")
            heads = _vertices(tokens, graph)
            for tail in tails if is_edge else ():
                for head in heads:
                    graph.link(tail, head)
            tails = heads
        if tokens.kind not in ("stop", "end"):
            raise tokens.unexpected("a link such as -->")


def _vertices(tokens: Tokens, graph: Builder) -> list[int]:
    """Read one vertex, or several as in "a & b", and return their positions."""
    found: list[int] = []
    while not found or tokens.accept("&"):
        if tokens.kind != "name":
            raise tokens.unexpected("a vertex")
        shape = _TEXT.match(tokens.source, tokens.end)
        found.append(graph.position(label := tokens.take()))
        if shape:
            text = shape[0].split('"')[1] if '"' in shape[0] else shape[0].strip("[](){}>/\\")
            graph.add_title(label, text)
    return found
