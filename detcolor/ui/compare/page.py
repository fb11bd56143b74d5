"""The Compare page's sidebar, and the choice between its two views."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.comparison import Comparison
from detcolor.scenes.scene import Place, Scene
from detcolor.settings import SETTINGS, Value
from detcolor.support.budget import OverBudgetError
from detcolor.ui.address import keep_in_address
from detcolor.ui.binding import bound
from detcolor.ui.compare.race import race_view
from detcolor.ui.compare.two_runs import two_runs_view
from detcolor.ui.limits import show_offline_way, stopped_only_once
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import Edit, own_graphs, show_complaint
from detcolor.ui.share import share
from detcolor.ui.text import plain
from detcolor.ui.upload import uploader
from detcolor.ui.widgets import setting_widget

_VIEWS = {"runs": "Two runs, side by side", "race": "A race of eight algorithms"}
_OF_A_RUN = ("eta", "bins", "prune", "order", "mode", "algorithm", "slots")
_OF_A_RACE = ("eta", "memory", "mode", "seed")


def _current() -> Comparison:
    comparison: Comparison = st.session_state.setdefault("comparison", Comparison())
    return comparison


def _change(**fields: Any) -> None:
    st.session_state.comparison = replace(_current(), **fields)


def _follow(vertex: int) -> None:
    _change(left=_current().left.with_followed(vertex))


def show() -> None:
    keep_in_address(
        lambda query: _change(**vars(Comparison.from_query(query, own_graphs()))),
        lambda: _current().to_query(),
    )
    now = _current()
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
                share(now.raced, "this race")
            else:
                two_runs_view(now.left, now.right, _follow)
                share(now.left, "both runs on this very step")
    except OverBudgetError as error:
        show_offline_way(str(error), now.raced if now.view == "race" else now.left, now.commands)
    except InputError as error:
        st.error(plain(str(error)))


def _race_sidebar(scene: Scene) -> None:
    def change_graph(edit: Edit) -> None:
        raced = _current().raced
        _change(raced=raced.with_graph_of(edit(raced)))

    def change_setting(name: str, value: Value) -> None:
        _change(raced=_current().raced.with_setting(name, value))

    graph_picker(scene, change_graph, "race-")
    for name in _OF_A_RACE:
        value = getattr(scene.settings, name)
        setting_widget(SETTINGS[name], value, partial(change_setting, name), "race-")
    uploader(scene, change_graph, "race-")


def _runs_sidebar(now: Comparison) -> None:
    def change_graph(edit: Edit) -> None:
        new = edit(_current().left)
        _change(left=replace(new, place=Place()), right_defaults=new.defaults)

    def change_setting(side: str, name: str, value: Value) -> None:
        changed = _current().with_left if side == "left" else _current().with_right
        st.session_state.comparison = changed(name, value)

    graph_picker(now.left, change_graph, "pair-")
    tabs = st.tabs(["Left run", "Right run"], default="Right run")
    for tab, side, scene in zip(tabs, ("left", "right"), (now.left, now.right), strict=True):
        for name in _OF_A_RUN:
            value, change = getattr(scene.settings, name), partial(change_setting, side, name)
            with tab:
                setting_widget(SETTINGS[name], value, change, f"{side}-")
    uploader(now.left, change_graph, "pair-")
