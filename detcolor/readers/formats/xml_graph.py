"""GraphML and GEXF. Both have ``<node id>`` and ``<edge source target>`` inside ``<graph>``.

networkx's readers know only certain namespaces, and fail on attributes that coloring never needs.
"""

import re
from typing import Any

from detcolor.errors import InputError
from detcolor.readers.builder import LONGEST_TITLE, Builder
from detcolor.readers.text import LINE_BYTES, TextFile
from detcolor.support.wording import quoted

_MAX_DEPTH = 1000
_STRUCTURE = {"graphml", "gexf", "graph", "nodes", "edges", "node", "edge", "hyperedge"}
"""Any other element holds data, in which a ``<node>`` would be none of the graph's."""
_TITLES = {"nodelabel": 0, "label.text": 0, "name": 1, "label": 2, "shared name": 3}
"""Where a node may have its name: two of yEd's elements, and three keys. The lowest rank wins."""
_NO_TITLE = len(_TITLES)
_START = re.compile(
    r"\s*<(\?xml|!--|!doctype|(\w+:)?(graphml|gexf|html|table|svg)\b)", re.IGNORECASE
)


def recognizes(file: TextFile) -> bool:
    return _START.match(file.start) is not None


def recognizes_gexf(file: TextFile) -> bool:
    return recognizes(file) and re.search(r"<(\w+:)?gexf\b", file.start, re.I) is not None


def read(file: TextFile, graph: Builder) -> None:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError, XMLParser

    if re.match(r"\s*<((!doctype\s+)?html|table)", file.start, re.IGNORECASE):
        raise file.error(None, "this is a web page, not a graph. Download the raw file.")
    walker = _Walker(file, graph)
    parser: Any = XMLParser(target=walker)
    expat = walker.expat = parser.parser
    fed = 0
    try:
        for piece in file.pieces():
            if not fed:  # XML allows nothing before its declaration, but files have blank lines.
                walker.skipped += piece.count(b"\n", 0, len(piece) - len(piece.lstrip()))
                piece = piece.lstrip()
            # As text, so that a declared encoding is not applied a second time.
            parser.feed(piece.decode())
            fed += len(piece)
            if file.options.upload:
                file.check_limit("token", fed - expat.CurrentByteIndex)
                # The parser keeps what precedes the root, and every name of a tag or attribute.
                names = sum(len(name or "") + 50 for name in expat.intern)
                file.check_limit("markup", names if walker.has_root else fed)
            if fed - expat.CurrentByteIndex > LINE_BYTES >> 2:
                raise walker.error(f"a tag is longer than {LINE_BYTES >> 22} MB.")
        parser.close()
    except DefusedXmlException:
        raise walker.error("XML entities are not allowed: they can expand without limit.") from None
    except ParseError as error:
        if (cause := str(error).partition(": line")[0]) == "out of memory":
            raise MemoryError(cause) from None
        raise walker.error(f"the XML is cut off or damaged ({cause}).") from None
    if not walker.graphs:
        raise file.error(None, "there is no <graph> element.")
    if walker.graphs > 1:
        file.notices.append(f"The file holds {walker.graphs:,} graphs. Only the first was read.")
    graph.report_undeclared(len(walker.declared))


class _Walker:
    """Receives the parser's events. No tree is built."""

    def __init__(self, file: TextFile, graph: Builder) -> None:
        self.file, self.graph = file, graph
        self.expat: Any = None
        self.skipped = 0
        self.graphs = 0
        self.has_root = False
        self.declared: set[int] = set()
        self._open: list[bool] = []
        """For each open element, whether it is part of the first graph's structure."""
        self._keys = dict(_TITLES)
        """The rank of each key that holds names, by the key's id."""
        self._node: str | None = None
        """The id of the node whose data is being read."""
        self._best = self._rank = _NO_TITLE
        """The ranks of that node's best name so far, and of the name in ``_text``."""
        self._text = ""

    def error(self, cause: str) -> InputError:
        return self.file.error(self.skipped + self.expat.CurrentLineNumber, cause)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name, depth = tag.rpartition("}")[2].lower(), len(self._open)
        if depth == 0:
            if name not in ("graphml", "gexf"):
                raise self.error(f"this XML is not GraphML or GEXF: it starts with {quoted(name)}.")
            self.has_root = True
        if depth > _MAX_DEPTH:
            raise self.error("the XML is nested too deeply.")
        self.graphs += name == "graph" and depth == 1
        counts = name in _STRUCTURE and self.graphs <= 1 and (depth == 0 or self._open[-1])
        self._open.append(counts)
        if not counts:
            self._look_for_title(name, attributes)
            return
        self._node = None
        if name == "node":
            self.declared.add(self._vertex(name, attributes, "id"))
            self._node, self._best = attributes["id"], _NO_TITLE
            if "label" in attributes:  # As in GEXF.
                self._offer(attributes["label"], _TITLES["label"])
        elif name == "edge":
            u = self._vertex(name, attributes, "source")
            self.graph.link(u, self._vertex(name, attributes, "target"))
        elif name == "hyperedge":
            raise self.error("a hyperedge joins more than two vertices, which no edge can.")
        elif name == "graph":
            kind = attributes.get("edgedefault") or attributes.get("defaultedgetype")
            self.graph.directed |= kind == "directed"

    def start_ns(self, prefix: str, uri: str) -> None:
        """The parser copies a namespace into every name that has it, and a tag can have many."""
        self.file.check_limit("namespace", len(uri))

    def data(self, text: str) -> None:
        if self._rank < self._best and len(self._text) < LONGEST_TITLE:
            self._text += text

    def end(self, tag: str) -> None:
        if self._text:
            self._offer(self._text, self._rank)
        self._text, self._rank = "", _NO_TITLE
        if self._open.pop():
            self._node = None

    def close(self) -> None:
        """The parser calls this at the end."""

    def _look_for_title(self, element: str, attributes: dict[str, str]) -> None:
        """Note a key that holds names, or start to collect the text of the current node's name."""
        if self._node is None:
            if element == "key" and (kind := attributes.get("attr.name", "").lower()) in _TITLES:
                self._keys[key := attributes.get("id", "")] = _TITLES[kind]
                self.graph.hold_names([key])
        elif element == "data" and self._open[-2]:
            self._rank = self._keys.get(attributes.get("key", ""), _NO_TITLE)
        elif _TITLES.get(element) == 0:
            self._rank = 0
        elif element == "label":  # yEd Live may also write the text as an attribute.
            self._offer(attributes.get("Text", ""), 0)

    def _offer(self, title: str, rank: int) -> None:
        """Give the current node this name, unless the node already has one of as good a rank."""
        if self._node is not None and rank < self._best and title.strip():
            self.graph.add_title(self._node, title)
            self._best = rank

    def _vertex(self, element: str, attributes: dict[str, str], key: str) -> int:
        if key not in attributes:
            raise self.error(f"this <{element}> has no {key}.")
        return self.graph.position(attributes[key])
