"""A graph as text that people type and edit, and how such a text was understood."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, Doubt, UnclearError
from detcolor.graphs.graph import Graph
from detcolor.readers import ReadOptions, parse_graph
from detcolor.scenes.instance import Instance

TITLE = "Your graph"
_NAME = "Your text"
_LARGEST_SHOWN = 3000


@dataclass(frozen=True)
class Offer:
    """Another reading of a text, which was tried and gives another graph."""

    choice: Choice
    n: int
    m: int


@dataclass(frozen=True)
class Reading:
    """What came of a text: a graph or an error, with the guesses and the other readings."""

    text: str
    options: Mapping[str, Any]
    """The keywords of ``read_graph`` that the visitor's choices have set."""
    instance: Instance | None
    error: str
    notes: list[tuple[str, list[Offer]]]
    """The notices, or the error, each with the readings that it offers."""
    is_edit: bool = False
    """Whether the text changes the graph that was there before, and is not another graph."""


def read_typed(text: str, before: Instance, options: Mapping[str, Any]) -> Reading:
    """Read the text, and try each other reading that the reader suggests."""
    try:
        instance = from_typed(text, before, options)
    except UnclearError as error:
        offers = _offers(text, options, error.doubt, None)
        return Reading(text, options, None, error.doubt.text, [("", offers)])
    except InputError as error:
        return Reading(text, options, None, str(error), [])
    graph = instance.graph
    offered = {doubt.text: _offers(text, options, doubt, graph) for doubt in graph.doubts}
    notes = [(notice, offered.get(notice, [])) for notice in graph.notices]
    return Reading(text, options, instance, "", notes, _is_edit(before.graph, graph))


def _is_edit(old: Graph, new: Graph) -> bool:
    """Whether the new graph keeps more than half of the old one's edges, and at most doubles it."""
    if not (0 < new.m <= 2 * old.m <= 2 * _LARGEST_SHOWN):
        return False
    before, after = (
        {frozenset(str(graph.labels[end]) for end in edge) for edge in graph.edge_array.tolist()}
        for graph in (old, new)
    )
    return 2 * len(before & after) > old.m


def from_typed(text: str, before: Instance, options: Mapping[str, Any] | None = None) -> Instance:
    """Read the text as an upload would be read. The notices name no options: a text box has none.

    If the text brings no new vertex, the others keep the order and the places they had ``before``.
    If it is an edit of that graph, they also keep their starting colors.
    """
    graph, old = _parse(text, options or {}), _as_text(before.graph)
    texts = {str(doubt): doubt.text for doubt in graph.doubts}
    graph = replace(graph, notices=tuple(texts.get(notice, notice) for notice in graph.notices))
    positions = [old.position(label) for label in graph.labels] if graph.n <= old.n else [None]
    colors = before.partial if _is_edit(old, graph) else {}
    partial = {str(v): color for v, color in colors.items() if graph.position(str(v)) is not None}
    if None in positions:
        return Instance(TITLE, graph, partial=partial)
    kept, renumbered = np.unique(np.array(positions, np.int32), return_inverse=True)
    labels = [old.labels[v] for v in kept.tolist()]
    edges = renumbered.astype(np.int32)[graph.edge_array]
    places = before.places and tuple(before.places[v] for v in kept.tolist())
    return Instance(TITLE, replace(graph, labels=labels, edges=edges), places, partial)


def _parse(text: str, options: Mapping[str, Any]) -> Graph:
    return parse_graph(text.encode(errors="replace"), _NAME, ReadOptions(upload=True, **options))


def _offers(
    text: str, options: Mapping[str, Any], doubt: Doubt, instead: Graph | None
) -> list[Offer]:
    offers = []
    for choice in doubt.choices:
        try:
            other = _parse(text, {**options, **choice.options})
        except InputError:
            continue
        if instead is None or not _are_same(other, instead):
            offers.append(Offer(choice, other.n, other.m))
    return offers


def _are_same(first: Graph, second: Graph) -> bool:
    if (first.n, first.m) != (second.n, second.m):
        return False
    positions = [second.position(label) for label in first.labels]
    if None in positions:
        return False
    return np.array_equal(np.array(positions, np.int32)[first.edge_array], second.edge_array)


def as_typed(graph: Graph) -> str:
    """An edge on each line, and then the lone vertices; nothing if it is too large to edit by hand.

    The names stand side by side if that can be read in only one way, and otherwise have a dash.
    """
    if graph.m + graph.n > 2 * _LARGEST_SHOWN or graph.m > _LARGEST_SHOWN or not graph.n:
        return ""
    names = [str(label) for label in graph.labels]
    lone = np.setdiff1d(np.arange(graph.n), graph.edge_array).tolist()

    def lines(names: list[str], link: str) -> list[str]:
        return [f"{names[u]}{link}{names[v]}" for u, v in graph.edge_array.tolist()]

    plain = "\n".join([*lines(names, " "), *(names[v] for v in lone)])
    with suppress(InputError):
        again = _parse(plain, {})
        if _are_same(again, _as_text(graph)) and not any(doubt.choices for doubt in again.doubts):
            return plain
    names = [
        n if re.fullmatch(r"[0-9]+|[A-Za-z]", n) else json.dumps(n, ensure_ascii=False)
        for n in names
    ]
    vertices = [f"V = {{{', '.join(names)}}}"] * bool(lone)
    return "\n".join([*vertices, *lines(names, " - ")])


def _as_text(graph: Graph) -> Graph:
    return Graph(graph.labels, graph.edge_array, from_text=True)
