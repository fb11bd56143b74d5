"""Reads graph files. ``formats`` has a module per format, and the table that picks among them.

Bytes go from ``source`` (unpacking) through ``text`` (encodings) and ``rows`` (cells) to a
format's reader, which hands vertices and edges to the ``builder``. If an input does not say what it
is, that is guessed: in ``tables`` for rows of cells, in ``notation`` for typed text such as "A-B",
and in ``values`` for lists and dicts. docs/architecture.md follows one file through these steps.
"""

import io
import os
from dataclasses import replace
from typing import IO, Any, TypeAlias

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.graphs.stream import MAX_VERTICES
from detcolor.readers.builder import Builder
from detcolor.readers.formats import FORMATS, format_name, pick_format
from detcolor.readers.objects import from_object
from detcolor.readers.options import ReadOptions
from detcolor.readers.source import open_path
from detcolor.readers.text import TextFile

__all__ = ["FORMATS", "GraphLike", "ReadOptions", "as_graph", "parse_graph", "read_graph"]


GraphLike: TypeAlias = Any
"""A path, edges, a dict of neighbors, a matrix, a frame, a library's graph or an EdgeStream."""


def as_graph(source: GraphLike) -> Graph:
    """Turn a public function's ``graph`` argument into a ``Graph``. A path is read as a file."""
    return read_graph(source) if isinstance(source, str | os.PathLike) else from_object(source)


def read_graph(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    header: bool | None = None,
    columns: tuple[str | int, str | int] | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    names: bool = False,
    max_vertices: int = MAX_VERTICES,
) -> Graph:
    """Read a graph file of any size, for ``color`` and ``verify``. "-" is standard input.

    Content decides the format unless ``format`` names it; docs/input.md lists them all. For a
    table, ``header`` says whether the first row names the columns, ``columns`` picks the two that
    hold the endpoints, by name or by number from 1, and ``sheet`` picks a workbook's sheet.
    If the file has names beside its ids, as GraphML may, ``names=True`` makes them the labels.
    Returns a ``Graph``, whose ``reading`` and ``notices`` say how the file was understood.
    """
    options = ReadOptions(format, header, columns, encoding, max_vertices, separator, sheet, names)
    with open_path(path) as (stream, name):
        return _read(stream, name, options)


def parse_graph(data: bytes, name: str, options: ReadOptions | None = None) -> Graph:
    """Read a graph from a file's content. ``name`` is for messages, and a hint of the format."""
    return _read(io.BytesIO(data), name, options or ReadOptions())


def _read(stream: IO[bytes], name: str, options: ReadOptions) -> Graph:
    if options.format is not None:
        options = replace(options, format=format_name(options.format))
    file = TextFile(stream, name, options)
    graph = Builder(file)
    try:
        with file:
            file.unpack()
            chosen = pick_format(file)
            file.facts = {"Format": chosen.title} | file.facts
            try:
                chosen.read(file, graph)
            except ModuleNotFoundError as error:  # A browser has only NumPy.
                raise InputError(
                    f"Cannot read {name}: {chosen.title} needs the Python package {error.name}, "
                    "which is not installed here. Save the graph as CSV instead."
                ) from None
        return graph.finish()
    except BaseException:
        graph.edges.discard()  # A traceback that someone keeps must not keep the disk space too.
        raise
