"""The Compare page's sidebar, and the choice between its two views."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from detcolor.budget import OverBudgetError
from detcolor.errors import InputError
from detcolor.lab.comparison import Comparison
from detcolor.scenes.scene import Place, Scene
from detcolor.settings import SETTINGS, Value
from detcolor.ui.address import open_query, write_query
from detcolor.ui.compare.race import race_view
from detcolor.ui.compare.two_runs import two_runs_view
from detcolor.ui.limits import show_offline_way, stopped_only_once
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import show_complaint
from detcolor.ui.text import plain
from detcolor.ui.upload import uploader
from detcolor.ui.widgets import bound, setting_widget

_VIEWS = {"runs": "Two runs, side by side", "race": "A race of five algorithms"}
_OF_A_RUN = ("eta", "bins", "prune", "order", "mode", "algorithm", "slots")
_OF_A_RACE = ("eta", "memory", "mode", "seed")


def _change(**fields: object) -> None:
    st.session_state.comparison = replace(st.session_state.comparison, **fields)


def compare() -> None:
    state = st.session_state
    state.comparison = open_query("compare", Comparison.from_query) or state.get(
        "comparison", Comparison()
    )
    now: Comparison = state.comparison
    write_query("compare", now.to_query())
    with st.sidebar:
        view = bound("view", now.view, lambda view: _change(view=view))
        st.radio("Compare", _VIEWS, format_func=_VIEWS.__getitem__, **view)
        if now.view == "race":
            _race_sidebar(now.raced)
        else:
            _runs_sidebar(now)
    show_complaint()
    try:
        with stopped_only_once(now):
            if now.view == "race":
                race_view(now.raced)
            else:
                two_runs_view(now.left, now.right)
    except OverBudgetError as error:
        show_offline_way(str(error), now.raced if now.view == "race" else now.left, now.commands)
    except InputError as error:
        st.error(plain(str(error)))


def _race_sidebar(scene: Scene) -> None:
    def change_graph(new: Scene) -> None:
        _change(raced=scene.with_graph_of(new))

    graph_picker(scene, change_graph, "race-")
    for name in _OF_A_RACE:

        def change(value: Value, name: str = name) -> None:
            _change(raced=scene.with_setting(name, value))

        setting_widget(SETTINGS[name], getattr(scene.settings, name), change, "race-")
    uploader(scene, change_graph, "race-")


def _runs_sidebar(now: Comparison) -> None:
    def change_graph(new: Scene) -> None:
        _change(left=replace(new, place=Place()), right_defaults=new.defaults)

    graph_picker(now.left, change_graph, "pair-")
    tabs = st.tabs(["Left run", "Right run"], default="Right run")
    sides = [("left-", now.left, now.with_left), ("right-", now.right, now.with_right)]
    for tab, (prefix, scene, changed) in zip(tabs, sides, strict=True):
        for name in _OF_A_RUN:
            change = partial(_change_setting, changed, name)
            with tab:
                setting_widget(SETTINGS[name], getattr(scene.settings, name), change, prefix)
    uploader(now.left, change_graph, "pair-")


def _change_setting(changed: Callable[[str, Value], Comparison], name: str, value: Value) -> None:
    st.session_state.comparison = changed(name, value)
