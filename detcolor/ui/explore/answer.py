"""Explore's first screen. The browser draws it, and asks here for the data that it lacks.

Its sliders need no reply, since it holds the curves for all their stops. The other end is
assets/player/app/explore.js.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.rates.pieces import GRID, OwnGraph, pieces
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.link import Query, from_query, graph_query, new_query, version_of
from detcolor.support.budget import OverBudgetError
from detcolor.trace.bundle import EXPLORE_STYLES
from detcolor.ui.actions import rerun_if_queued
from detcolor.ui.address import on_screen
from detcolor.ui.components import component
from detcolor.ui.limits import request_budget
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import Edit, current_scene, own_graphs, show_complaint
from detcolor.ui.share import share
from detcolor.ui.text import plain, run_header
from detcolor.ui.theory.prose import show_prose
from detcolor.ui.upload import uploader

VIEW = "answer"
TITLE = "How do η and M affect the bad-vertex rate?"
INTRODUCTION = (
    "A graph of maximum degree Δ gets (1+η)Δ colors, and some of its vertices have one already. To "
    "color the rest in little memory, the algorithm makes a split: one hash deals those vertices "
    "into M bins, and another deals the colors. A bin's colors are its palette. A vertex turns "
    "bad, and must wait for a later attempt, if its palette is too large to store, or if it has "
    "too little slack: too few colors to spare once its neighbors have had theirs."
)
PROSE = ("rate-formula", "rate-failures")
TO_THE_SWEEP = "Run a sweep of your own"

_NAMES = ("kind", "max_degree", "eta", "bins", "splits", "level")
_REPLY_SECONDS = 0.2
"""A reply leaves after this much work, so that the points land one by one."""
_MOST_NAMES = 1000


@dataclass
class _Asked:
    link: Query = field(default_factory=dict)
    """The question as a link had it. The browser checks it, and knows what has changed since."""
    is_own: bool = False
    scene: Scene | None = None
    """Of the own graph. Its settings play no part."""
    own: OwnGraph | None = None


def _asked() -> _Asked:
    asked: _Asked = st.session_state.setdefault("asked", _Asked())
    return asked


def _own_scene() -> Scene:
    """At first, the visitor's graph from the Watch page, or else a real network to start with."""
    asked, watched = _asked(), current_scene()
    asked.scene = asked.scene or (watched if watched.source == OWN else Scene("les-miserables"))
    return asked.scene


def open_link(link: Query) -> None:
    version_of(link)
    asked, is_own = _asked(), link.get("kind") == "own"
    if is_own and "graph" in link:
        graph = {name: value for name, value in link.items() if name not in _NAMES}
        asked.scene = from_query(graph, own_graphs())
    asked.link, asked.is_own = {name: link[name] for name in _NAMES if name in link}, is_own


def to_query() -> Query:
    query = new_query(view=VIEW, **_asked().link)
    return query | graph_query(_own_scene()) if _asked().is_own else query


def answer_view(to_sweep: Callable[[], None]) -> None:
    asked = _asked()
    with st.container(key="top", horizontal=True, vertical_alignment="center"):
        with st.container():
            run_header(TITLE, "", INTRODUCTION)
        st.button(TO_THE_SWEEP, on_click=to_sweep)
    with st.container():
        show_complaint()
        summary = _own_graph(asked) if asked.is_own else None
    _explorer(summary)
    for column, name in zip(st.columns(2, gap="medium"), PROSE, strict=True):
        with column:
            show_prose(name)
    st.button("Sweep any two settings, on any graph", on_click=to_sweep)
    share(_own_scene() if asked.is_own else Scene(), "this page with these values")


def _own_graph(asked: _Asked) -> dict[str, object] | None:
    """Draw the sidebar for choosing a graph, and return what the page must know of that graph."""

    def change(edit: Edit) -> None:
        asked.scene = edit(_own_scene())

    with st.sidebar:
        graph_picker(_own_scene(), change, "answer-")
        uploader(_own_scene(), change, "answer-")
    try:
        asked.own = OwnGraph(_own_scene().instance)
        return asked.own.summary()
    except (InputError, OverBudgetError) as error:
        st.error(plain(str(error)))
        return None


@st.fragment
def _explorer(own: dict[str, object] | None) -> None:
    """Reply to the browser's latest request. It then sends the next one, until it lacks nothing."""
    rerun_if_queued()
    asked, screen = _asked(), on_screen()
    request = st.session_state.get("explorer", {}).get("wanted")
    reply: dict[str, object] = {"pieces": {}, "answers": None}
    # The latest request comes again with every run, also after a link has changed the screen.
    if request and request["ticket"] == screen["ticket"]:
        if request["isOwn"] != asked.is_own:
            asked.is_own = request["isOwn"]
            st.rerun()
        with request_budget():
            made = pieces(map(str, request["names"][:_MOST_NAMES]), _REPLY_SECONDS, asked.own)
        reply = {"pieces": made, "answers": request["number"]}
    component("app/explore.js", with_vis=False, styles=EXPLORE_STYLES)(
        key="explorer",
        data={"grid": GRID, "link": asked.link, "isOwn": asked.is_own, "own": own} | reply | screen,
        on_wanted_change=lambda: None,
    )
