"""Drawing a graph, and typing one. The drawing's Undo takes back both kinds of change."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.graphs.generators import clique
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import Scene
from detcolor.scenes.typed import TITLE, as_typed, from_typed, without_options
from detcolor.trace.layout import spread_out
from detcolor.trace.recorder import can_animate
from detcolor.ui.actions import queued_with
from detcolor.ui.components import component
from detcolor.ui.session import complain, current_scene, set_scene
from detcolor.ui.text import plain


def editor(scene: Scene) -> None:
    """The drawing board and the text box, which both edit the scene's graph."""
    state, instance = st.session_state, _editable(scene)
    if "sketch" not in state or instance.digest != state.get("sketch_digest"):
        revision = state.get("sketch_data", {}).get("revision", 0) + 1
        state.sketch_data = {"drawing": instance.to_json(), "revision": revision}
        state.sketch_digest = instance.digest  # Last, so that an interrupted run sends it again.
    # Text that was typed and refused stays, whatever happens to the drawing, until it is mended.
    if state.get("typo"):
        state.typed = state.get("typed", state.typo[0])
    elif "typed" not in state or instance.digest != state.get("typed_digest"):
        state.typed, state.typed_digest = as_typed(instance.graph), instance.digest

    drawing, typing = st.columns([3, 2])
    with drawing:
        component("editor/sketch.js", with_vis=False)(
            key="sketch", data=state.sketch_data, on_edit_change=queued_with(["sketch"], _drawn)
        )
    with typing:
        st.text_area(
            "Or paste an edge list: two names on each line",
            key="typed",
            height=320,
            placeholder="a b\nb c\nc a",
            on_change=queued_with(["typed"], _typed),
        )
        st.button("Use this text", on_click=queued_with(["typed"], _typed))
        if state.get("typo"):
            st.error(plain(state.typo[1]))
        elif instance.title == TITLE and instance.graph.notices:
            st.warning(plain(without_options(" ".join(instance.graph.notices))))


def _editable(scene: Scene) -> Instance:
    """The scene's graph with places, or a blank page if it has none or a huge one."""
    try:
        instance = scene.instance
    except InputError:
        instance = None
    if instance is None or not can_animate(instance.graph):
        return Instance(TITLE, clique(0), ())
    return replace(instance, places=instance.places or spread_out(instance.graph))


def _drawn(sketch: Mapping[str, Any]) -> None:
    try:
        instance = Instance.from_json(sketch["edit"]["drawing"])
    except InputError as error:
        complain(f"The drawing could not be used: {error}.")
        return
    st.session_state.sketch_digest = instance.digest
    set_scene(current_scene().with_own(instance))


def _typed(text: str) -> None:
    state, scene = st.session_state, current_scene()
    try:
        instance = from_typed(text, _editable(scene)) if text.strip() else None
    except InputError as error:
        state.typo = (text, str(error))
        return
    state.typo = None
    if instance:
        set_scene(scene.with_own(instance))
        state.typed_digest = _editable(current_scene()).digest
