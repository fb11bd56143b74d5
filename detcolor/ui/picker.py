"""Choosing a graph from the catalog."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from detcolor.graphs.generators import GENERATORS
from detcolor.scenes.catalog import examples, titles
from detcolor.scenes.scene import OWN, Scene
from detcolor.settings import Value
from detcolor.sharing.link import fits_in_link
from detcolor.ui.binding import bound
from detcolor.ui.session import Edit, keep_own_graph, own_graphs
from detcolor.ui.widgets import setting_widget


def graph_picker(scene: Scene, change: Callable[[Edit], None], prefix: str = "") -> None:
    """The menu of graphs and a generator's parameters. ``change`` applies each choice."""
    if scene.source == OWN:
        keep_own_graph(scene.instance)
    own = next(reversed(own_graphs().values()), None)

    def choose(key: str) -> None:
        change(lambda now: now.with_own(own) if own and key == OWN else now.with_source(key))

    options = titles() | ({OWN: "Your own graph"} if own else {})
    source = bound(f"{prefix}source", scene.source, choose)
    st.selectbox("Graph", options, format_func=options.__getitem__, **source)
    if scene.source in examples():
        st.caption(examples()[scene.source].shows)
    if not fits_in_link(scene):
        st.caption("It is too large for a link, so a reload loses it.")

    def change_parameter(name: str, value: Value) -> None:
        change(lambda now: now.with_parameter(name, value))

    for row in GENERATORS[scene.source].parameters if scene.source in GENERATORS else ():
        value = scene.parameters.get(row.name, row.defaults[0])
        setting_widget(row, value, partial(change_parameter, row.name), prefix)
