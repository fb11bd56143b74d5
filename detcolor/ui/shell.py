"""What every page has: the page list, compiled kernels, and a budget."""

import gc
import threading

import streamlit as st

from detcolor import color
from detcolor.paths import APP_ROOT, ASSETS
from detcolor.readers import parse_graph
from detcolor.ui.actions import apply_queued
from detcolor.ui.limits import request_budget

PAGES = {
    "watch": "Watch",
    "learn": "Learn",
    "explore": "Explore",
    "compare": "Compare",
    "theory": "Theory",
}
"""File name and address of each page, with its title. The first is the home page."""

_compiled = threading.Event()


def run_page() -> None:
    """Run the page that the address names."""
    st.set_page_config("detcolor", "🎨", layout="wide", initial_sidebar_state=290)
    st.html(ASSETS / "app.css")
    pages = [
        st.Page(
            APP_ROOT / "pages" / f"{name}.py", title=title, url_path=name.replace("watch", "home")
        )
        for name, title in PAGES.items()
    ]

    def go_home() -> None:
        st.switch_page(pages[0], query_params=st.query_params.to_dict())

    # Streamlit serves the first page only at "/", but /watch is what people will type.
    alias = st.Page(go_home, url_path="watch", visibility="hidden")
    page = st.navigation([*pages, alias], position="top")
    _compile_kernels()
    with request_budget():
        apply_queued()
    st.session_state.in_shell = True
    with request_budget():
        page.run()


def enter_page() -> None:
    """The first line of each page.

    On a freshly started server, a link straight to a page runs that file without app.py.
    """
    if not st.session_state.pop("in_shell", False):
        run_page()
        st.stop()


def _compile_kernels() -> None:
    message = st.empty()
    if not _compiled.is_set():
        message.info("Compiling the algorithm. This happens once and takes up to half a minute.")
        # Between them, these reach the kernels of every pass and of reading text.
        parse_graph(b"p edge 2 1\ne 1 2", "warm-up")
        color(parse_graph(b"a b\nb c", "warm-up"))
        color([(v, v + 1) for v in range(30)], mode="paper")
        color([(v, (v + d) % 24) for v in range(24) for d in range(1, 5)], mode="classroom")
        # Streamlit collects garbage after every run. What is loaded by now is here to stay.
        gc.freeze()
        _compiled.set()
        message.empty()
