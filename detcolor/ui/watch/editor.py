"""Drawing a graph, and typing one. The drawing's Undo takes back both kinds of change."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.graphs.generators import clique
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import Scene
from detcolor.scenes.typed import TITLE
from detcolor.trace.layout import spread_out
from detcolor.trace.recorder import can_animate
from detcolor.ui.actions import queued_with
from detcolor.ui.components import component
from detcolor.ui.session import complain, current_scene, set_scene
from detcolor.ui.watch.typing_box import typing_box


def editor(scene: Scene) -> None:
    """The drawing board and the text box, which both edit the scene's graph."""
    state, instance = st.session_state, _editable(scene)
    if "sketch" not in state or instance.digest != state.get("sketch_digest"):
        revision = state.get("sketch_data", {}).get("revision", 0) + 1
        state.sketch_data = {"drawing": instance.to_json(), "revision": revision}
        state.sketch_digest = instance.digest  # Last, so that an interrupted run sends it again.

    drawing, typing = st.columns([5, 6])
    with drawing:
        component("editor/sketch.js", with_vis=False)(
            key="sketch", data=state.sketch_data, on_edit_change=queued_with(["sketch"], _drawn)
        )
    with typing:
        typing_box(lambda: _editable(current_scene()), instance)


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
