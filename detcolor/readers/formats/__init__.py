"""A module per file format, and ``FORMATS``, the table that picks among them."""

from collections.abc import Callable
from dataclasses import dataclass

from detcolor.errors import InputError
from detcolor.readers.builder import Builder
from detcolor.readers.formats import (
    dimacs,
    dot,
    edge_list,
    gml,
    graph6,
    matrix_market,
    metis,
    node_link,
    pajek,
    parquet,
    xlsx,
    xml_graph,
)
from detcolor.readers.text import TextFile
from detcolor.wording import quoted


@dataclass(frozen=True)
class Format:
    """A row of ``FORMATS``: its name for people, its reader, and its test of a file's start."""

    title: str
    read: Callable[[TextFile, Builder], None]
    recognizes: Callable[[TextFile], bool] = lambda file: False
    is_table: bool = False
    """Whether the options for header, columns and separator apply."""


# The first that recognizes a file reads it. Binary formats come first, and guesses last.
FORMATS = {
    "xlsx": Format("Excel workbook", xlsx.read, xlsx.recognizes, True),
    "parquet": Format("Parquet", parquet.read, parquet.recognizes, True),
    "dimacs-binary": Format("binary DIMACS", dimacs.read_binary, dimacs.recognizes_binary),
    "matrixmarket": Format("MatrixMarket", matrix_market.read, matrix_market.recognizes),
    "gexf": Format("GEXF", xml_graph.read, xml_graph.recognizes_gexf),
    "graphml": Format("GraphML", xml_graph.read, xml_graph.recognizes),
    "json": Format("node-link JSON", node_link.read, node_link.recognizes),
    "gml": Format("GML", gml.read, gml.recognizes),
    "dot": Format("DOT", dot.read, dot.recognizes),
    "pajek": Format("Pajek", pajek.read, pajek.recognizes),
    "pace": Format("PACE", dimacs.read, dimacs.recognizes_pace),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognizes),
    "graph6": Format("graph6", graph6.read, graph6.recognizes),
    "adjlist": Format(
        "adjacency list", edge_list.read_adjacency_list, lambda f: f.suffix == ".adjlist", True
    ),
    "metis": Format("METIS", metis.read, metis.recognizes),
    "csv": Format("CSV or plain text", edge_list.read, lambda file: True, True),
    "edgelist": Format("edge list", edge_list.read, is_table=True),
    "matrix": Format("adjacency matrix", edge_list.read, is_table=True),
}
_ALIASES = {
    "col": "dimacs",
    "csv-matrix": "matrix",
    "g6": "graph6",
    "konect": "edgelist",
    "mtx": "matrixmarket",
    "node-link-json": "json",
    "sparse6": "graph6",
    "tsv": "csv",
}


def format_name(given: str) -> str:
    """The key in ``FORMATS`` for a name or alias that the user gave, or an ``InputError``."""
    name = str(given).lower()
    name = _ALIASES.get(name, name)
    if name not in FORMATS:
        raise InputError(
            f"format must be one of {', '.join(sorted(FORMATS))}, not {quoted(given)}."
        )
    return name


def pick_format(file: TextFile) -> Format:
    """The format that the options name, or else the first that recognizes the file."""
    options = file.options
    if options.format in ("edgelist", "matrix") and xlsx.recognizes(file):
        return FORMATS["xlsx"]  # These two also say how a sheet is laid out.
    if options.format is not None:
        return FORMATS[options.format]
    # METIS is only a guess, and someone who speaks of columns has a table.
    is_table = any(o is not None for o in (options.header, options.columns, options.separator))
    found = next(
        row
        for name, row in FORMATS.items()
        if not (is_table and name == "metis") and row.recognizes(file)
    )
    if is_table and not found.is_table:
        file.notices.append(
            f"{found.title} has no columns, so the options for a table were ignored."
        )
    return found
