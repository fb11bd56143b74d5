"""Setting up a sweep."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from detcolor.graphs.generators import GENERATORS
from detcolor.lab.experiment import AXES, GRAPHS, PRESETS, Experiment
from detcolor.settings import Value
from detcolor.sharing.link import as_text
from detcolor.ui.address import keep_in_address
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
}
SHORT_NAMES = dict(
    zip(AXES, ("η", "M", "Δ", "candidates", "slots", "pruning", "start"), strict=True)
)
_USUAL_VALUES = {
    "eta": "0.1,0.25,0.5,0.9",
    "bins": "2,4,8,16",
    "candidates": "1,2,4,16",
    "slots": "1,2,4,8",
    "prune": "true,false",
    "start": "hashed,crowded",
}


def _current() -> Experiment:
    experiment: Experiment = st.session_state.setdefault("experiment", next(iter(PRESETS.values())))
    return experiment


def _change(**fields: Any) -> None:
    st.session_state.experiment = replace(_current(), **fields)


def _change_graph(edit: Edit) -> None:
    """The constants of the experiment stay, also when an example would bring its own."""
    scene = _current().scene
    _change(scene=scene.with_graph_of(edit(scene)))


def _change_setting(name: str, value: Value) -> None:
    _change(scene=_current().scene.with_setting(name, value))


def _change_axis(axis: str, name: str) -> None:
    now = _current()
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
    keep_in_address(
        lambda query: _change(**vars(Experiment.from_query(query, own_graphs()))),
        lambda: _current().to_query(),
        details=("scope", "cause", "cell", "graph_number", "round"),
    )
    experiment = _current()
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
        others = (experiment.x, experiment.y, "algorithm", "samples")
        settings = experiment.scene.settings
        folded_settings("Constants that stay fixed", settings, others, _change_setting, "explore-")
    return experiment


def _change_values(axis: str, text: str) -> None:
    _change(**{f"{axis}s": text})


def axis_title(experiment: Experiment, axis: str) -> str:
    return experiment.row(axis).label.capitalize() if axis == "size" else AXIS_NAMES[axis]
