"""Reads graph files: a module per format, and one table that picks among them."""

import os
from collections.abc import Callable
from pathlib import Path

from detcolor.errors import InputError
from detcolor.graph import Graph
from detcolor.readers import dimacs, edge_list
from detcolor.readers.foreign import refuse_foreign_format
from detcolor.readers.text import ReadOptions, TextFile, decode, read_bytes
from detcolor.stream import MAX_VERTICES, check_vertex_count
from detcolor.wording import quoted

READERS: dict[str, Callable[[TextFile, ReadOptions], Graph]] = {
    "dimacs": dimacs.read,
    "edgelist": edge_list.read,
    "csv": edge_list.read,
}


def read_graph(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    header: bool | None = None,
    columns: tuple[str | int, str | int] | None = None,
    encoding: str | None = None,
    max_vertices: int = MAX_VERTICES,
) -> Graph:
    """Read a DIMACS file, or a plain or CSV edge list, for ``color`` and ``verify``.

    Content decides the format unless ``format`` names it. For an edge list, ``header`` says
    whether the first row names the columns, and ``columns`` picks the two that hold the
    endpoints, by name or by number from 1.
    """
    options = ReadOptions(format, header, columns, encoding, max_vertices)
    return parse_graph(read_bytes(path), Path(path).name, options)


def parse_graph(data: bytes, name: str, options: ReadOptions | None = None) -> Graph:
    """Read a graph from a file's content. ``name`` is for messages, and a hint of the format."""
    options = options or ReadOptions()
    if options.format is not None and options.format not in READERS:
        raise InputError(
            f"format must be one of {', '.join(READERS)}, not {quoted(options.format)}."
        )
    file = decode(data, name, options.encoding)
    if options.format is None and not dimacs.recognizes(file):
        refuse_foreign_format(file)
        graph = edge_list.read(file, options)
    else:
        graph = READERS[options.format or "dimacs"](file, options)
    check_vertex_count(graph.n, options.max_vertices)
    return graph
