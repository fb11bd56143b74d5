"""The graph editor on the Watch page. The session's ``History`` holds what it has done."""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from typing import Any

import streamlit as st

from detcolor.scenes.editing import graph_view, history_view, with_changes
from detcolor.scenes.history import History
from detcolor.scenes.scene import Scene
from detcolor.ui.actions import queued_with
from detcolor.ui.address import on_screen
from detcolor.ui.components import component
from detcolor.ui.session import current_scene, set_scene
from detcolor.ui.upload import READERS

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
    if state.get("graph_view", {}).get("step") != history.step.name:
        state.graph_view = graph_view(history)
    view = state.graph_view | history_view(history) | {"ticket": on_screen()["ticket"]}
    component("app/editor.js", with_vis=False)(
        key="editor", data=view, on_outbox_change=queued_with(["editor"], _receive)
    )


def _history(scene: Scene) -> History:
    """The session's history, brought up to date with this scene."""
    history: History | None = st.session_state.get("history")
    return history.following(scene) if history else History.starting_with(scene)


def _receive(sent: Mapping[str, Any]) -> None:
    changes = sent["outbox"]["changes"]
    is_long = any(len(change.get("text", "")) > _LONG_TEXT for change in changes)
    with READERS if is_long else nullcontext():
        _change(lambda history: with_changes(history, changes))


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
