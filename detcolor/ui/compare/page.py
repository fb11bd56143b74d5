"""The Compare page's two views, and their place in the URL."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import streamlit as st

from detcolor.errors import InputError
from detcolor.scenes.scene import Place, Scene
from detcolor.settings import SETTINGS, Setting, Value
from detcolor.sharing import link
from detcolor.ui.compare.race import race_view
from detcolor.ui.compare.two_runs import two_runs_view
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import open_query, show_complaint, write_query
from detcolor.ui.text import plain
from detcolor.ui.upload import uploader
from detcolor.ui.widgets import bound, setting_widget

_VIEWS = {"runs": "Two runs, side by side", "race": "A race of five algorithms"}
_VIEW = Setting("view", "of this page", "choice", ("runs",) * 3, "", choices=tuple(_VIEWS))
_OF_A_RUN = ("eta", "bins", "prune", "order", "mode", "algorithm", "slots")
_OF_A_RACE = ("eta", "memory", "mode", "seed")


@dataclass(frozen=True)
class Comparison:
    view: str = "runs"
    left: Scene = field(default_factory=lambda: Scene("crowded"))
    right: Mapping[str, Value] = field(default_factory=lambda: {"prune": False})
    """The settings in which the right run departs from the left."""
    raced: Scene = field(
        default_factory=lambda: Scene(
            "gnp", {"n": 2000, "p": 0.4, "graph_seed": 1}, changes={"mode": "practical"}
        )
    )

    def to_query(self) -> dict[str, str] | None:
        query = link.to_query(self.raced if self.view == "race" else self.left)
        right = {f"right.{name}": link.as_text(value) for name, value in self.right.items()}
        return query and query | {"view": self.view} | (right if self.view == "runs" else {})

    @classmethod
    def from_query(cls, query: Mapping[str, str]) -> "Comparison":
        usual = cls(str(_VIEW.parsed(query.get("view", "runs"))))
        if "graph" not in query:
            return usual
        if usual.view == "race":
            return replace(usual, raced=link.from_query(query))
        right = {k.removeprefix("right."): v for k, v in query.items() if k.startswith("right.")}
        return replace(usual, left=link.from_query(query), right=link.changes_in(right))


def _change(**fields: object) -> None:
    st.session_state.comparison = replace(st.session_state.comparison, **fields)


def compare() -> None:
    state = st.session_state
    state.comparison = open_query("compare", Comparison.from_query) or state.get(
        "comparison", Comparison()
    )
    now: Comparison = state.comparison
    write_query("compare", now.to_query())
    right = replace(now.left, changes={**now.left.changes, **now.right})
    with st.sidebar:
        view = bound("view", now.view, lambda view: _change(view=view))
        st.radio("Compare", _VIEWS, format_func=_VIEWS.__getitem__, **view)
        if now.view == "race":
            _race_sidebar(now.raced)
        else:
            _runs_sidebar(now, right)
    show_complaint()
    try:
        if now.view == "race":
            race_view(now.raced)
        else:
            two_runs_view(now.left, right)
    except InputError as error:
        st.error(plain(str(error)))


def _race_sidebar(scene: Scene) -> None:
    def change_graph(new: Scene) -> None:
        _change(raced=replace(new, changes=scene.changes))

    graph_picker(scene, change_graph, "race-")
    for name in _OF_A_RACE:

        def change(value: Value, name: str = name) -> None:
            _change(raced=scene.with_setting(name, value))

        setting_widget(SETTINGS[name], getattr(scene.settings, name), change, "race-")
    uploader(scene, change_graph, "race-")


def _runs_sidebar(now: Comparison, right: Scene) -> None:
    def change_graph(new: Scene) -> None:
        _change(left=replace(new, place=Place()))

    graph_picker(now.left, change_graph, "pair-")
    left_tab, right_tab = st.tabs(["Left run", "Right run"], default="Right run")
    for name in _OF_A_RUN:

        def change_left(value: Value, name: str = name) -> None:
            kept = {name: getattr(right.settings, name), **now.right}
            _change(left=now.left.with_setting(name, value), right=kept)

        def change_right(value: Value, name: str = name) -> None:
            _change(right={**now.right, name: value})

        with left_tab:
            setting_widget(SETTINGS[name], getattr(now.left.settings, name), change_left, "left-")
        with right_tab:
            setting_widget(SETTINGS[name], getattr(right.settings, name), change_right, "right-")
    uploader(now.left, change_graph, "pair-")
