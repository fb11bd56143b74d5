"""Recognizes graph formats that have no reader, so that none is misread as an edge list."""

import re

from detcolor.readers.text import TextFile

_BY_CONTENT = {
    "MatrixMarket": r"\A\s*%+\s*MatrixMarket",
    "XML (GraphML or GEXF)": r"\A\s*<(\?xml|graphml|gexf|!--|!DOCTYPE)",
    "JSON": r"\A\s*(\{\s*[\"}]|\[\s*[\[{\"])",
    "GML": r"^\s*graph\s*\[",
    "DOT": r"^\s*(strict\s+)?(di)?graph\b[^\n{,;]*\s*\{(?!['}])",
    "Pajek": r"^\s*\*(vertices|network)\b",
    "PACE": r"^p\s+(tw|td|ds|cep|vc)\s+\d+\s+\d+",
    "graph6": r"\A>>(graph|sparse)6<<",
}
# These have no mark of their own, and their lines can pass for edges.
_BY_SUFFIX = {
    ".adjlist": "an adjacency list",
    ".g6": "graph6",
    ".graph": "METIS",
    ".metis": "METIS",
    ".mtx": "MatrixMarket",
}


def refuse_foreign_format(file: TextFile) -> None:
    start = re.sub(r"\s*[\r\n]\s*", "\n", file.text[:5000])
    flags = re.IGNORECASE | re.MULTILINE
    found = (name for name, mark in _BY_CONTENT.items() if re.search(mark, start, flags))
    if name := next(found, _BY_SUFFIX.get(file.suffix)):
        raise file.error(
            None,
            f"this looks like {name}, which detcolor does not read. It reads DIMACS files and "
            "plain or CSV edge lists. If this is an edge list, say so (--format edgelist).",
        )
