"""What all pages keep in a visitor's session: the scene to watch, and an error to show."""

from collections.abc import Callable
from typing import TypeAlias

import streamlit as st

from detcolor.paths import APP_ROOT
from detcolor.scenes.scene import Scene
from detcolor.ui.text import plain

Edit: TypeAlias = Callable[[Scene], Scene]
"""A visitor's change, to be applied to a page's scene as it is by then."""


def current_scene() -> Scene:
    scene: Scene = st.session_state.setdefault("scene", Scene())
    return scene


def set_scene(scene: Scene) -> None:
    st.session_state.scene = scene


def edit_scene(edit: Edit) -> None:
    set_scene(edit(current_scene()))


def open_afresh() -> None:
    """Send the player to the scene's place, even if it shows this run already."""
    state = st.session_state
    state.openings = state.get("openings", 0) + 1
    state.pop("carried", None)


def complain(message: str) -> None:
    """Keep an error for ``show_complaint``, which puts it in its place on the page."""
    st.session_state.complaint = message


def show_complaint() -> None:
    slot = st.empty()
    if message := st.session_state.pop("complaint", None):
        slot.error(plain(message))


def watch_button(label: str, scene: Callable[[], Scene]) -> None:
    """A button that opens a scene on the Watch page."""
    if st.button(label):
        set_scene(scene())
        st.switch_page(APP_ROOT / "pages" / "watch.py")
