"""The graph editor: a drawing board and a text box, with one Undo for both.

The session's ``History`` is the truth. The board and the box are one component, which numbers the
visitor's changes and sends each until it is confirmed. They are therefore applied once each and in
order, however Streamlit delays or merges the messages. assets/player/editor/outbox.js is the other
end, and describes the messages.
"""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import replace
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.graphs.generators import clique
from detcolor.scenes.history import History, Step
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import Scene
from detcolor.scenes.typed import TITLE, as_typed, read_typed
from detcolor.trace.fields import Json
from detcolor.trace.layout import spread_out
from detcolor.trace.recorder import can_animate
from detcolor.ui.actions import queued, queued_with
from detcolor.ui.address import on_screen
from detcolor.ui.components import component
from detcolor.ui.session import current_scene, set_scene
from detcolor.ui.upload import READERS
from detcolor.ui.watch.understood import understood

_LONG_TEXT = 100_000
"""A longer text may take as much memory as an upload, so it waits for its turn too."""


def editor(scene: Scene) -> None:
    """Draw the board and the box, which edit the scene's graph, and what was understood.

    While the editor is switched off it only keeps its history, so that Undo misses no graph.
    """
    state = st.session_state
    history = state.history = _history(scene)
    if not state.get("editing"):
        return
    instance = _instance(scene)
    view = _graph_view(history.step, instance) | {
        "canUndo": history.at > 0,
        "canRedo": history.at + 1 < len(history.steps),
        "notice": history.notice,
        "eta": float(scene.settings.eta),
        "confirmed": history.confirmed,
        "ticket": on_screen()["ticket"],
    }
    if history.reading:
        view["text"] = history.reading.text

    def choose(options: Mapping[str, Any]) -> Callable[[], None]:
        def read_again(now: History) -> History:
            # The button may have been pressed just after another text was sent.
            if now.reading is None or now.reading is not history.reading:
                return now
            return _typed(now, now.reading.text, options)

        return queued(_change, read_again)

    editing, beside = st.columns([8, 3])
    with editing:
        component("app/editor.js", with_vis=False)(
            key="editor", data=view, on_outbox_change=queued_with(["editor"], _receive)
        )
    with beside:
        understood(instance.graph if instance else None, history.reading, choose)


def _history(scene: Scene) -> History:
    """The session's history, brought up to date with this scene."""
    history: History | None = st.session_state.get("history")
    return history.following(scene) if history else History.starting_with(scene)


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


def _graph_view(step: Step, instance: Instance | None) -> Json:
    """The part of the component's data that follows from the step. It is made once for each."""
    view: Json = st.session_state.get("graph_view", {})
    if view.get("step") != step.name:
        placed = _with_places(instance)
        view = st.session_state.graph_view = {
            "step": step.name,
            "title": instance.title if instance else step.scene.title,
            "size": instance and {"n": instance.graph.n, "m": instance.graph.m},
            "drawing": placed and placed.to_json(),
            "text": as_typed(instance.graph) if instance else "",
        }
    return view


def _receive(sent: Mapping[str, Any]) -> None:
    """Apply those of the component's changes that are not confirmed yet."""

    def apply_all(history: History) -> History:
        for change in sent["outbox"]["changes"]:
            if change["number"] > history.confirmed:
                history = replace(_applied(history, change), confirmed=change["number"])
        return history

    _change(apply_all)


def _applied(history: History, change: Mapping[str, Any]) -> History:
    if "move" in change:
        return history.moved(change["move"])
    if "text" in change:
        return _typed(history, change["text"], {})
    try:
        instance = Instance.from_json(change["drawing"])
    except InputError as error:
        return replace(history, notice=f"The drawing could not be used: {error}.")
    return history.drawn(instance, str(change["number"]), change["madeOn"])


def _typed(history: History, text: str, options: Mapping[str, Any]) -> History:
    if not text.strip():
        return history.typed(None)
    before = _with_places(_instance(history.scene)) or Instance(TITLE, clique(0))
    with READERS if len(text) > _LONG_TEXT else nullcontext():
        return history.typed(read_typed(text, before, options))


def _change(edit: Callable[[History], History]) -> None:
    """Edit the history and the scene together.

    Streamlit can interrupt between the two, and this action then runs again. The outcome is set
    aside first, so that the second run only finishes the work and does not, say, undo twice.
    """
    state = st.session_state
    if "next_history" not in state:
        state.next_history = edit(_history(current_scene()))
    history = state.history = state.next_history
    set_scene(history.scene)
    del state.next_history
