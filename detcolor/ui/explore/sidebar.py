"""Setting up a sweep."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from detcolor.graphs.generators import GENERATORS
from detcolor.lab.experiment import AXES, GRAPHS, PRESETS, Experiment
from detcolor.settings import Value
from detcolor.sharing.link import Query, as_text
from detcolor.ui.binding import bound
from detcolor.ui.picker import graph_picker
from detcolor.ui.session import Edit, own_graphs
from detcolor.ui.upload import uploader
from detcolor.ui.widgets import folded_settings, setting_widget

AXIS_NAMES = {
    "eta": "Spare colors η",
    "bins": "Bins M",
    "size": "Δ, through the generator",
    "candidates": "Candidates in each family",
    "slots": "Misra–Gries slots",
    "prune": "Pruning",
    "start": "Starting colors",
    "tolerance": "Tolerance",
    "hash_slice": "Slice of the hash families",
}
_SHORT = ("η", "M", "Δ", "candidates", "slots", "pruning", "start", "tolerance", "slice")
SHORT_NAMES = dict(zip(AXES, _SHORT, strict=True))
_OUT_OF_SIGHT = ("algorithm", "samples", "alpha", "pair_root", "promise_root", "epsilon")
"""These have no visible effect on the rate of a first call. A link can still set them."""
_USUAL_VALUES = {
    "eta": "0.1,0.25,0.5,0.9",
    "bins": "2,4,8,16",
    "candidates": "1,2,4,16",
    "slots": "1,2,4,8",
    "prune": "true,false",
    "start": "hashed,crowded",
    "tolerance": "0.05,0.1,0.2,0.4",
    "hash_slice": "0,1,2,3",
}


def current_experiment() -> Experiment:
    experiment: Experiment = st.session_state.setdefault("experiment", next(iter(PRESETS.values())))
    return experiment


def open_link(link: Query) -> None:
    st.session_state.experiment = Experiment.from_query(link, own_graphs())


def _change(**fields: Any) -> None:
    st.session_state.experiment = replace(current_experiment(), **fields)


def _change_graph(edit: Edit) -> None:
    """The constants of the experiment stay, also when an example would bring its own."""
    scene = current_experiment().scene
    _change(scene=scene.with_graph_of(edit(scene)))


def _change_setting(name: str, value: Value) -> None:
    _change(scene=current_experiment().scene.with_setting(name, value))


def _change_axis(axis: str, name: str) -> None:
    now = current_experiment()
    if name in (now.x, now.y):
        _change(x=now.y, xs=now.ys, y=now.x, ys=now.xs)
        return
    scene = now.scene
    values = _USUAL_VALUES.get(name, "")
    if name == "size" and scene.source in GENERATORS:
        row = GENERATORS[scene.source].degree_parameter
        size = float(str(scene.parameters[row.name]))
        sizes = [
            size / part if row.kind == "number" else max(row.low, size // part)
            for part in (4, 2, 1)
        ]
        values = ",".join(map(as_text, sizes))
    _change(**{axis: name, f"{axis}s": values})


def experiment_sidebar() -> Experiment:
    """Draw the sidebar, and return the experiment that it and the URL describe."""
    experiment = current_experiment()
    query = experiment.to_query()
    preset = next((name for name, one in PRESETS.items() if one.to_query() == query), None)
    with st.sidebar:
        st.selectbox(
            "Experiment",
            PRESETS,
            index=None,
            placeholder="Your own",
            **bound("preset", preset, lambda name: _change(**vars(PRESETS.get(name, experiment)))),
        )
        for axis, where in (("x", "Columns"), ("y", "Rows")):
            chosen = bound(axis, getattr(experiment, axis), partial(_change_axis, axis))
            st.selectbox(where, AXES, format_func=AXIS_NAMES.__getitem__, **chosen)
            values = bound(
                f"{axis}s", getattr(experiment, f"{axis}s"), partial(_change_values, axis)
            )
            st.text_input(f"Values of the {where.lower()}", max_chars=300, **values)
        graph_picker(experiment.scene, _change_graph, "explore-")
        if "graph_seed" in experiment.scene.parameters:
            setting_widget(GRAPHS, experiment.graphs, lambda count: _change(graphs=count))
        uploader(experiment.scene, _change_graph, "explore-")
        others = (experiment.x, experiment.y, *_OUT_OF_SIGHT)
        settings = experiment.scene.settings
        folded_settings("Constants that stay fixed", settings, others, _change_setting, "explore-")
    return experiment


def _change_values(axis: str, text: str) -> None:
    _change(**{f"{axis}s": text})


def axis_title(experiment: Experiment, axis: str) -> str:
    return experiment.row(axis).label.capitalize() if axis == "size" else AXIS_NAMES[axis]
