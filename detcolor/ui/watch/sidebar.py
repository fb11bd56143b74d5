"""The Watch page's sidebar."""

from dataclasses import replace
from functools import partial

import streamlit as st

from detcolor.scenes.running import run_id
from detcolor.scenes.scene import Place, Scene
from detcolor.settings import SETTINGS, UP_FRONT, Value
from detcolor.sharing import link
from detcolor.ui.address import keep_in_address
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import current_scene, edit_scene, own_graphs, set_scene
from detcolor.ui.upload import uploader
from detcolor.ui.widgets import folded_settings, setting_widget


def scene_sidebar() -> Scene:
    """Draw the sidebar, and return the scene that it and the URL describe."""
    keep_in_address(
        lambda query: set_scene(link.from_query(query, own_graphs())),
        lambda: link.to_query(current_scene()),
    )
    scene = current_scene()
    settings = scene.settings

    def widget(name: str) -> None:
        setting_widget(SETTINGS[name], getattr(settings, name), partial(_change, name))

    with st.sidebar:
        graph_picker(scene, edit_scene)
        for name in UP_FRONT:
            widget(name)
        st.toggle("Draw or paste a graph", key="editing")
        uploader(scene, edit_scene)
        folded_settings("All other constants", settings, UP_FRONT, _change)
    return scene


def _change(name: str, value: Value) -> None:
    """The player carries its place over to the new run, which must record the followed vertex."""
    scene, run = current_scene(), st.session_state.get("run")
    follow = scene.place.follow
    if follow is None and run and run.payload and "trace" not in run.payload:
        follow = run.payload["picture"]["instructive"] if run.id == run_id(scene) else None
    set_scene(replace(scene.with_setting(name, value), place=Place(follow=follow)))
