"""Applies the graph editor's changes to a ``History``, and says what the editor should show.

The editor is assets/player/editor/. It numbers the visitor's changes, and sends each until it is
confirmed. They are therefore applied once each and in order, however the messages are delayed or
merged. editor/outbox.js describes the messages.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.generators import clique
from detcolor.graphs.graph import Graph
from detcolor.scenes.history import History
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import Scene
from detcolor.scenes.typed import TITLE, Reading, as_typed, read_typed
from detcolor.support.wording import shortened
from detcolor.trace.fields import Json
from detcolor.trace.layout import spread_out
from detcolor.trace.recorder import can_animate

_EDGES_SHOWN, _LONE_SHOWN, _NAME_SHOWN = 8, 6, 40


def with_changes(history: History, changes: Iterable[Mapping[str, Any]]) -> History:
    """The history after those of the editor's changes that are not confirmed yet."""
    for change in changes:
        if change["number"] > history.confirmed:
            history = replace(_applied(history, change), confirmed=change["number"])
    return history


def graph_view(history: History) -> Json:
    """The part of the editor's ``View`` that follows from the current step, and is slow to make.

    The editor shows the same names as the player, so they become the labels of an edited graph.
    """
    instance = _instance(history.scene)
    instance = instance and instance.by_names()
    placed = _with_places(instance)
    return {
        "step": history.step.name,
        "title": instance.title if instance else history.scene.title,
        "size": instance and {"n": instance.graph.n, "m": instance.graph.m},
        "drawing": placed and placed.to_json(),
        "text": as_typed(instance.graph) if instance else "",
        "sample": instance and _sample(instance.graph, history.step.reading is not None),
    }


def history_view(history: History) -> Json:
    """The rest of the editor's ``View``. A text that was typed replaces that of ``graph_view``."""
    reading = history.reading
    return {
        "canUndo": history.at > 0,
        "canRedo": history.at + 1 < len(history.steps),
        "notice": history.notice,
        "eta": float(history.scene.settings.eta),
        "confirmed": history.confirmed,
        "reading": reading and _reading_view(reading),
    } | ({"text": reading.text} if reading else {})


def _applied(history: History, change: Mapping[str, Any]) -> History:
    if "move" in change:
        return history.moved(change["move"])
    if "text" in change:
        return _typed(history, change["text"], change.get("offer"))
    try:
        instance = Instance.from_json(change["drawing"])
    except InputError as error:
        return replace(history, notice=f"The drawing could not be used: {error}.")
    return history.drawn(instance, str(change["number"]), change["madeOn"])


def _typed(history: History, text: str, offer: int | None) -> History:
    """Read the text. ``offer`` picks one of the other readings that were offered for it."""
    if not text.strip():
        return history.typed(None)
    options, last = {}, history.reading
    if last and last.text == text:
        offers = dict(enumerate(one for _, offers in last.notes for one in offers))
        options = {**last.options, **offers[offer].choice.options} if offer in offers else {}
    before = _with_places(_instance(history.scene)) or Instance(TITLE, clique(0))
    if history.step.reading is None:  # The box has listed the graph by its names.
        before = before.by_names()
    return history.typed(read_typed(text, before, options))


def _instance(scene: Scene) -> Instance | None:
    """The scene's graph, or ``None`` if its generator refuses. The page then gives the reason."""
    try:
        return scene.instance
    except InputError:
        return None


def _with_places(instance: Instance | None) -> Instance | None:
    """The graph as the player lays it out, or ``None`` if it is too large for that."""
    if instance is None or not can_animate(instance.graph):
        return None
    return replace(instance, places=instance.places or spread_out(instance.graph))


def _sample(graph: Graph, was_typed: bool) -> Json | None:
    """The names in the first few edges and lone vertices, so that a misreading is easy to see."""
    # A large upload's edges may be on disk, and are not loaded only to show a few.
    if not (was_typed or can_animate(graph)):
        return None

    def names(positions: list[int]) -> list[str]:
        return [shortened(str(graph.labels[position]), _NAME_SHOWN) for position in positions]

    lone = np.flatnonzero(graph.degrees == 0)
    return {
        "edges": [names(edge) for edge in graph.edge_array[:_EDGES_SHOWN].tolist()],
        "lone": names(lone[:_LONE_SHOWN].tolist()),
        "loneCount": len(lone),
    }


def _reading_view(reading: Reading) -> Json:
    notes = [
        {
            "text": text,
            "offers": [{"meaning": o.choice.meaning, "n": o.n, "m": o.m} for o in offers],
        }
        for text, offers in reading.notes
    ]
    return {"error": reading.error, "notes": notes, "isChosen": bool(reading.options)}
