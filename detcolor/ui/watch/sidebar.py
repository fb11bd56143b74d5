"""The Watch page's sidebar."""

from dataclasses import replace
from functools import partial

import streamlit as st

from detcolor.scenes.scene import Scene
from detcolor.settings import SETTINGS, Value
from detcolor.sharing import link
from detcolor.ui.address import open_query
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import current_scene, edit_scene, open_afresh, set_scene
from detcolor.ui.upload import uploader
from detcolor.ui.widgets import folded_settings, setting_widget

_UP_FRONT = ("eta", "bins", "mode", "order", "prune")


def scene_sidebar() -> Scene:
    """Draw the sidebar, and return the scene that it and the URL describe."""
    if opened := open_query("watch", link.from_query):
        set_scene(opened)
        open_afresh()
    scene = current_scene()
    settings = scene.settings

    def widget(name: str) -> None:
        setting_widget(SETTINGS[name], getattr(settings, name), partial(_change, name))

    with st.sidebar:
        graph_picker(scene, edit_scene)
        for name in _UP_FRONT:
            widget(name)
        st.toggle("Draw or paste a graph", key="editing")
        uploader(scene, edit_scene)
        folded_settings("All other constants", settings, _UP_FRONT, _change)
    return scene


def _change(name: str, value: Value) -> None:
    """The place is kept, and the player moves it to the same step of the new run."""
    scene = current_scene()
    set_scene(replace(scene.with_setting(name, value), place=scene.place))
    st.session_state.carried = scene.with_setting(name, value)
