"""Drawing a graph, and typing one. The drawing's Undo takes back both kinds of change."""

from dataclasses import replace

import streamlit as st

from detcolor.errors import InputError
from detcolor.scenes.generators import clique
from detcolor.scenes.scene import Scene
from detcolor.scenes.specimen import Specimen
from detcolor.scenes.typed import TITLE, as_typed, from_typed, without_options
from detcolor.trace.layout import spread_out
from detcolor.trace.recorder import can_animate
from detcolor.ui.components import component
from detcolor.ui.session import complain, current_scene, set_scene
from detcolor.ui.text import plain


def editor(scene: Scene) -> None:
    state, specimen = st.session_state, _editable(scene)
    if "sketch" not in state or specimen.digest != state.get("sketch_digest"):
        state.sketch_digest = specimen.digest
        revision = state.get("sketch_data", {}).get("revision", 0) + 1
        state.sketch_data = {"drawing": specimen.to_json(), "revision": revision}
    # Text that was typed and refused stays, whatever happens to the drawing, until it is mended.
    if state.get("typo"):
        state.typed = state.get("typed", state.typo[0])
    elif "typed" not in state or specimen.digest != state.get("typed_digest"):
        state.typed, state.typed_digest = as_typed(specimen.graph), specimen.digest

    drawing, typing = st.columns([3, 2])
    with drawing:
        component("editor/sketch.js", with_vis=False)(
            key="sketch", data=state.sketch_data, on_edit_change=_drawn
        )
    with typing:
        st.text_area(
            "Or paste an edge list: two names on each line",
            key="typed",
            height=320,
            placeholder="a b\nb c\nc a",
            on_change=_typed,
        )
        # Leaving the box applies the text too, but a click can interrupt that run.
        st.button("Use this text", on_click=_typed)
        if state.get("typo"):
            st.error(plain(state.typo[1]))
        elif specimen.title == TITLE and specimen.graph.notices:
            st.warning(plain(without_options(" ".join(specimen.graph.notices))))


def _editable(scene: Scene) -> Specimen:
    """The scene's graph with places, or a blank page if it has none or a huge one."""
    try:
        specimen = scene.specimen
    except InputError:
        specimen = None
    if specimen is None or not can_animate(specimen.graph):
        return Specimen(TITLE, clique(0), ())
    return replace(specimen, places=specimen.places or spread_out(specimen.graph))


def _drawn() -> None:
    try:
        specimen = Specimen.from_json(st.session_state.sketch["edit"]["drawing"])
    except InputError as error:
        complain(f"The drawing could not be used: {error}.")
        return
    st.session_state.sketch_digest = specimen.digest
    set_scene(current_scene().with_own(specimen))


def _typed() -> None:
    state, scene = st.session_state, current_scene()
    try:
        specimen = from_typed(state.typed, _editable(scene)) if state.typed.strip() else None
    except InputError as error:
        state.typo = (state.typed, str(error))
        return
    state.typo = None
    if specimen:
        set_scene(scene.with_own(specimen))
        state.typed_digest = _editable(current_scene()).digest
