"""A graph as text that people type and edit."""

import re

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.readers import parse_graph
from detcolor.scenes.instance import Instance

TITLE = "Your graph"
_LARGEST_SHOWN = 3000


def as_typed(graph: Graph) -> str:
    """An edge a line; nothing for a graph too large to edit by hand."""
    if graph.m > _LARGEST_SHOWN:
        return ""
    names = [str(label) for label in graph.labels]
    if all(re.fullmatch(r"\w+", name) for name in names):
        return "\n".join(f"{names[u]} {names[v]}" for u, v in graph.edge_array.tolist())
    names = ['"' + name.replace('"', '""') + '"' for name in names]
    return "\n".join(f"{names[u]},{names[v]}" for u, v in graph.edge_array.tolist())


def from_typed(text: str, before: Instance | None) -> Instance:
    """Read the text as a file would be read.

    An edge list cannot mention a lone vertex, nor where vertices stand. So when the text has
    the same vertices as the graph before it, that graph's numbering, lone vertices and places stay.
    """
    try:
        graph = parse_graph(text.encode(errors="replace"), "Your text")
    except InputError as error:
        raise InputError(without_options(str(error))) from None
    if before is None or before.graph.m > _LARGEST_SHOWN:
        return Instance(TITLE, graph)
    old = before.graph
    positions = [old.position(label) for label in graph.labels]
    if None in positions or not set(old.edge_array.ravel().tolist()) <= set(positions):
        return Instance(TITLE, graph)
    edges = np.array(positions, np.int32)[graph.edge_array]
    return Instance(TITLE, simple_graph(old.labels, edges, graph.notices, True), before.places)


def without_options(message: str) -> str:
    """A reader's message without its advice on options, which a text box does not have.

    >>> without_options("Use quotes, or pick two (--columns 1,2). If a list, say so (--format x).")
    'Use quotes.'
    """
    return re.sub(r"(, or|(?<=\.) If) [^.]*\(--[^)]*\)", "", message).replace("..", ".")
