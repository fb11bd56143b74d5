"""What every page has: the page list, kernels that are ready to run, and a budget."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context
from functools import cache

import streamlit as st

from detcolor import warm_up
from detcolor.interpreter import SECONDS, interpreting
from detcolor.paths import APP_ROOT, ASSETS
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

_COMPILING = "Compiling the algorithm. This happens once and takes up to half a minute."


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
    _freeze_once()
    with _kernels_at_hand():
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


@cache
def _freeze_once() -> None:
    """Streamlit collects garbage after every run. What is loaded by now is here to stay."""
    gc.freeze()


@contextmanager
def _kernels_at_hand() -> Iterator[None]:
    """While the kernels compile in the background, small runs are interpreted. Large ones wait."""
    message, outside = st.empty(), copy_context()

    @cache
    def say_so() -> None:
        # A cached function that is running would record the message, and fail to replay it.
        outside.run(message.info, _COMPILING)

    with interpreting(0 if warm_up.done.is_set() else SECONDS, warm_up.start, say_so):
        yield
    if say_so.cache_info().currsize:
        message.empty()
