"""Uploading a graph file or a saved run."""

from collections.abc import Callable

import streamlit as st

from detcolor.errors import InputError
from detcolor.readers import parse_graph
from detcolor.readers.text import ReadOptions, parse_columns
from detcolor.scenes.saved_run import is_saved_run, load_run
from detcolor.scenes.scene import Scene
from detcolor.scenes.specimen import Specimen
from detcolor.ui.session import complain

MAX_VERTICES = 5_000_000
"""A header can claim any number of vertices, and a server is shared."""

_HEADER_CHOICES = {"detect": None, "a header": True, "an edge": False}


def uploader(scene: Scene, change: Callable[[Scene], None], prefix: str = "") -> None:
    state = st.session_state

    def read() -> None:
        file = state[f"{prefix}upload"]
        if file is None:
            return
        data = file.getvalue()
        try:
            if is_saved_run(data):
                state.saved_run = load_run(data, file.name)
                state.pop("opening", None)
                change(state.saved_run.scene)
                return
            options = ReadOptions(
                header=_HEADER_CHOICES[state.get(f"{prefix}header", "detect")],
                columns=parse_columns(state.get(f"{prefix}columns")),
                encoding=state.get(f"{prefix}encoding") or None,
                max_vertices=MAX_VERTICES,
            )
            graph = parse_graph(data, file.name, options)
            change(scene.with_own(Specimen(file.name, graph)))
        except InputError as error:
            complain(str(error))

    uploaded = st.file_uploader(
        "Or upload a graph or a saved run",
        key=f"{prefix}upload",
        on_change=read,
        help="A DIMACS .col file, a plain or CSV edge list, or a run saved by this app.",
    )
    if uploaded is not None:
        with st.expander("How to read the file"):
            st.selectbox("The first row is", _HEADER_CHOICES, key=f"{prefix}header", on_change=read)
            st.text_input(
                "Endpoint columns", key=f"{prefix}columns", placeholder="1,2", on_change=read
            )
            st.text_input("Encoding", key=f"{prefix}encoding", placeholder="detect", on_change=read)
