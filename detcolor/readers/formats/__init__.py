"""A module per file format, and ``FORMATS``, the table that picks among them."""

from collections.abc import Callable
from dataclasses import dataclass

from detcolor.errors import InputError
from detcolor.readers.builder import Builder
from detcolor.readers.formats import (
    adjacency,
    dimacs,
    dot,
    gml,
    graph6,
    json_text,
    matrix_market,
    mermaid,
    metis,
    numpy_arrays,
    pajek,
    parquet,
    sections,
    text_table,
    typed,
    xlsx,
    xml_graph,
)
from detcolor.readers.tables.readings import READINGS
from detcolor.readers.text import TextFile
from detcolor.support.wording import quoted


@dataclass(frozen=True)
class Format:
    """A row of ``FORMATS``: its name for people, its reader, and its test of a file's start."""

    title: str
    read: Callable[[TextFile, Builder], None]
    recognizes: Callable[[TextFile], bool] = lambda file: False
    is_table: bool = False
    """Whether the options for header, columns and separator apply."""
    has_layouts: bool = False
    """Whether it holds rows that may be edges, a matrix or lists, as a text table does."""
    is_guess: bool = False
    """Whether it has no mark of its own, so that the options for a table rule it out."""


# The first that recognizes a file reads it. Binary formats come first, and guesses last.
FORMATS = {
    "numpy": Format("NumPy array", numpy_arrays.read, numpy_arrays.recognizes, has_layouts=True),
    "xlsx": Format("Excel workbook", xlsx.read, xlsx.recognizes, is_table=True, has_layouts=True),
    "parquet": Format("Parquet", parquet.read, parquet.recognizes, is_table=True, has_layouts=True),
    "dimacs-binary": Format("binary DIMACS", dimacs.read_binary, dimacs.recognizes_binary),
    "matrixmarket": Format("MatrixMarket", matrix_market.read, matrix_market.recognizes),
    "gexf": Format("GEXF", xml_graph.read, xml_graph.recognizes_gexf),
    "graphml": Format("GraphML", xml_graph.read, xml_graph.recognizes),
    "json": Format("JSON", json_text.read, json_text.recognizes, has_layouts=True),
    "gml": Format("GML", gml.read, gml.recognizes),
    "dot": Format("DOT", dot.read, dot.recognizes),
    "mermaid": Format("Mermaid", mermaid.read, mermaid.recognizes),
    "pajek": Format("Pajek", pajek.read, pajek.recognizes),
    "gdf": Format("GDF", sections.read_gdf, sections.recognizes_gdf),
    "pace": Format("PACE", dimacs.read, dimacs.recognizes_pace),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognizes),
    "graph6": Format("graph6", graph6.read, graph6.recognizes),
    "sif": Format("SIF", adjacency.read_sif, lambda file: file.suffix == ".sif", is_guess=True),
    "tgf": Format("TGF", sections.read_tgf, sections.recognizes_tgf, is_guess=True),
    "lgl": Format("LGL", adjacency.read_lgl, adjacency.recognizes_lgl, is_guess=True),
    "multiline": Format(
        "multiline adjacency list",
        adjacency.read_multiline,
        adjacency.recognizes_multiline,
        is_guess=True,
    ),
    "typed": Format(typed.TITLE, typed.read, typed.recognizes, has_layouts=True, is_guess=True),
    "adjlist": Format("adjacency list", adjacency.read, adjacency.recognizes, is_table=True),
    "metis": Format("METIS", metis.read, metis.recognizes, is_guess=True),
    "csv": Format("CSV or plain text", text_table.read, lambda file: True, is_table=True),
}
# A reading of rows can be asked for like a format.
for _name, _reading in READINGS.items():
    FORMATS.setdefault(_name, Format(_reading.title, text_table.read, is_table=True))
_ALIASES = {
    "col": "dimacs",
    "csv-matrix": "matrix",
    "g6": "graph6",
    "jsonl": "json",
    "konect": "edgelist",
    "mtx": "matrixmarket",
    "node-link-json": "json",
    "npy": "numpy",
    "npz": "numpy",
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
    rows = [row for row in FORMATS.values() if not (row.is_guess and options.are_for_table)]
    if options.format in READINGS:  # These also say how the rows of a sheet or a list are laid out.
        holders = (row for row in rows if row.has_layouts and row.recognizes(file))
        return next(holders, FORMATS[options.format])
    if options.format is not None:
        return FORMATS[options.format]
    if options.header is not None:  # Of the guesses, only a typed graph may start with counts.
        rows = [row for row in rows if row.has_layouts or not row.is_guess]
    found = next(row for row in rows if row.recognizes(file))
    if (options.are_for_table or options.header is not None) and not (
        found.is_table or found.is_guess
    ):
        file.notices.append(
            f"{found.title} has no columns, so the options for a table were ignored."
        )
    return found
