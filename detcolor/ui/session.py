"""The visitor's scene: read from the URL, kept in the session, written back to the URL."""

from collections.abc import Mapping

import streamlit as st

from detcolor.errors import InputError
from detcolor.paths import APP_ROOT
from detcolor.scenes import link
from detcolor.scenes.scene import Scene
from detcolor.ui.text import plain


def current_scene() -> Scene:
    scene: Scene = st.session_state.setdefault("scene", Scene())
    return scene


def set_scene(scene: Scene) -> None:
    st.session_state.scene = scene


def complain(message: str) -> None:
    """Keep an error from a callback, which cannot draw, for the page's next run."""
    st.session_state.complaint = message


def show_complaint() -> None:
    slot = st.empty()
    if message := st.session_state.pop("complaint", None):
        slot.error(plain(message))


def incoming_query(page: str) -> dict[str, str] | None:
    """The URL's query, if it came from a link and not from this page's own writing."""
    query = st.query_params.to_dict()
    written = st.session_state.get("written_queries", {}).get(page, [])
    return query if query and query not in written else None


def write_query(page: str, query: Mapping[str, str] | None) -> None:
    wanted = dict(query or {})
    # The browser may still send the previous query for a moment, and that is no new link.
    written = st.session_state.setdefault("written_queries", {}).setdefault(page, [])
    if wanted not in written[-1:]:
        written[:] = [*written[-2:], wanted]
    if st.query_params.to_dict() != wanted:
        st.query_params.from_dict(wanted)


def open_link() -> None:
    if (query := incoming_query("watch")) is None:
        return
    try:
        set_scene(link.from_query(query))
        st.session_state.pop("opening", None)
    except InputError as error:
        complain(f"This link could not be opened: {error}")
    write_query("watch", query)


def watch_button(label: str, scene: Scene) -> None:
    """A button that opens the scene on the Watch page."""
    if st.button(label):
        set_scene(scene)
        st.switch_page(APP_ROOT / "pages" / "watch.py")
