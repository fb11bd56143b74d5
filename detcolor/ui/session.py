"""The visitor's scene: read from the URL, kept in the session, written back to the URL."""

import time
from collections.abc import Callable, Mapping
from typing import TypeVar

import streamlit as st

from detcolor.errors import InputError
from detcolor.paths import APP_ROOT
from detcolor.scenes.scene import Scene
from detcolor.ui.text import plain

_Opened = TypeVar("_Opened")
_BROWSER_LAG = 1.0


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


def open_query(page: str, read: Callable[[Mapping[str, str]], _Opened]) -> _Opened | None:
    """What the URL holds, if it came from a link or the Back button and not from this page."""
    query, written = st.query_params.to_dict(), _written(page)
    if not query or _stop(query) in [one for one, _ in written]:
        return None
    written.append((_stop(query), time.monotonic()))
    try:
        return read(query)
    except InputError as error:
        complain(f"This link could not be opened: {error}")
        return None


def write_query(page: str, query: Mapping[str, str] | None) -> None:
    wanted, written = dict(query or {}), _written(page)
    is_new = not written or _stop(wanted) != written[-1][0]
    if is_new:
        written.append((_stop(wanted), time.monotonic()))
    if _stop(st.query_params.to_dict()) != _stop(wanted) or (is_new and len(written) > 1):
        st.query_params.from_dict(wanted)


def _stop(query: Mapping[str, str]) -> dict[str, str]:
    """What makes a stop in the browser's history. The player rewrites its own place in the URL."""
    return {name: value for name, value in query.items() if name not in ("pass", "step", "follow")}


def _written(page: str) -> list[tuple[dict[str, str], float]]:
    """The page's latest query, after those it replaced so lately that the browser may lag."""
    written: list[tuple[dict[str, str], float]] = st.session_state.setdefault(f"{page}-queries", [])
    while len(written) > 1 and time.monotonic() - written[1][1] > _BROWSER_LAG:
        del written[0]
    return written


def watch_button(label: str, scene: Callable[[], Scene]) -> None:
    """A button that opens a scene on the Watch page."""
    if st.button(label):
        set_scene(scene())
        st.switch_page(APP_ROOT / "pages" / "watch.py")
