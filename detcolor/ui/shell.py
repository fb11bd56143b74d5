"""What every page has: the page list, kernels that are ready to run, and a budget."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context
from functools import cache
from importlib import import_module
from pathlib import Path

import streamlit as st

from detcolor.jit.interpreter import ELEMENTS, interpreting
from detcolor.scenes import warm_up
from detcolor.support.paths import APP_ROOT, ASSETS
from detcolor.ui.actions import apply_queued
from detcolor.ui.address import HOME, listen
from detcolor.ui.binding import numbered_run
from detcolor.ui.limits import request_budget

# Altair uses pandas if it finds it loaded, even while another visitor is still loading it.
import_module("pandas")

PAGES = {
    "watch": "Watch",
    "learn": "Learn",
    "explore": "Explore",
    "compare": "Compare",
    "theory": "Theory",
}
"""File name and address of each page, with its title. The first is the home page."""

_COMPILING = "Compiling the algorithm. This happens once and takes up to half a minute."
_importing = threading.Lock()


def run_page() -> None:
    """Run the page that the address names."""
    st.set_page_config("detcolor", "🎨", layout="wide", initial_sidebar_state=290)
    st.html(ASSETS / "app.css")
    pages = {
        name: st.Page(_file_of(name), title=title, url_path=name.replace("watch", "home"))
        for name, title in PAGES.items()
    }
    # Streamlit serves the first page only at "/", but /watch is what people will type.
    alias = st.Page(_go_home, title="Watch", url_path="watch", visibility="hidden")
    page = st.navigation([*pages.values(), alias], position="top")
    name = next((name for name, one in pages.items() if one.url_path == page.url_path), None)
    _freeze_once()
    with _kernels_at_hand():
        asked_for = listen(name)
        if asked_for != name and asked_for in pages:
            switch_to(asked_for)
        with request_budget():
            apply_queued()
        st.session_state.in_shell = True
        with numbered_run(), request_budget():
            page.run()


def switch_to(page: str) -> None:
    """End this script, and run another of the ``PAGES``."""
    st.switch_page(_file_of(page))


def _go_home() -> None:
    """A browser asks for the home page by itself, which unlike a switch adds no history entry."""
    if not st.context.url:
        switch_to(HOME)


def _file_of(page: str) -> Path:
    return APP_ROOT / "pages" / f"{page}.py"


def show_page(name: str) -> None:
    """Call ``show`` in ``ui/NAME/page.py``. This is all that a script in ``pages/`` does.

    On a freshly started server, a link straight to a page runs that script without app.py. Each
    visitor has a thread, and pages are imported one at a time so that none meets a half-loaded
    module.
    """
    if not st.session_state.pop("in_shell", False):
        run_page()
        st.stop()
    with _importing:
        page = import_module(f"detcolor.ui.{name}.page")
    page.show()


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

    warm_up.start()
    with interpreting(0 if warm_up.done.is_set() else ELEMENTS, say_so):
        yield
    if say_so.cache_info().currsize:
        message.empty()
