"""The visitor's scene: read from the URL, kept in the session, written back to the URL."""

import time
from collections.abc import Mapping

import streamlit as st

from detcolor.errors import InputError
from detcolor.paths import APP_ROOT
from detcolor.scenes import link
from detcolor.scenes.scene import Scene
from detcolor.ui.text import plain

_BROWSER_LAG = 3.0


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
    """The URL's query, if it came from a link or the Back button, not from this page's writing."""
    query = st.query_params.to_dict()
    return query if query and query not in [one for one, _ in _written(page)] else None


def write_query(page: str, query: Mapping[str, str] | None) -> None:
    wanted, written = dict(query or {}), _written(page)
    is_new = not written or wanted != written[-1][0]
    if is_new:
        written.append((wanted, time.monotonic()))
    if st.query_params.to_dict() != wanted or (is_new and len(written) > 1):
        st.query_params.from_dict(wanted)


def _written(page: str) -> list[tuple[dict[str, str], float]]:
    """The page's latest query, after those it replaced so lately that the browser may lag."""
    written: list[tuple[dict[str, str], float]] = st.session_state.setdefault(f"{page}-queries", [])
    while len(written) > 1 and time.monotonic() - written[1][1] > _BROWSER_LAG:
        del written[0]
    return written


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
