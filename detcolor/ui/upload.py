"""Uploading a graph file or a saved run."""

import html
import threading
from collections.abc import Callable, Mapping

import streamlit as st

from detcolor.errors import InputError
from detcolor.readers import FORMATS, ReadOptions, parse_graph
from detcolor.readers.options import SEPARATOR_NAMES, parse_columns
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.saved_run import is_saved_run, load_run
from detcolor.ui.session import complain

# A few bytes can claim any number of vertices or unpack to any size, and a server is shared.
MAX_VERTICES = 5_000_000
MAX_BYTES = 200 * 2**20
MAX_EDGES = 50_000_000
_readers = threading.Semaphore(2)
"""A format that loads whole takes many times its size, so visitors take turns."""

_DETECT = "detect"
_HEADER_CHOICES = {_DETECT: None, "a header": True, "an edge": False}
_FORMAT_CHOICES = {_DETECT: None} | {
    FORMATS[name].title: name for name in sorted(FORMATS, key=lambda n: FORMATS[n].title.lower())
}
_SEPARATOR_CHOICES = {_DETECT: None} | SEPARATOR_NAMES
_UNSET = {"format": _DETECT, "header": _DETECT, "separator": _DETECT} | dict.fromkeys(
    ("columns", "sheet", "encoding"), ""
)


def uploader(scene: Scene, change: Callable[[Scene], None], prefix: str = "") -> None:
    state = st.session_state

    def read() -> None:
        file = state[f"{prefix}upload"]
        if file is None:
            return
        data = file.getvalue()
        state[f"{prefix}refused"] = False
        try:
            if is_saved_run(data):
                state.saved_run = load_run(data, file.name)
                state.pop("opening", None)
                change(state.saved_run.scene)
                return
            chosen = {name: state.get(prefix + name, unset) for name, unset in _UNSET.items()}
            with _readers:
                graph = parse_graph(data, file.name, _options(chosen))
            change(scene.with_own(Instance(file.name, graph)))
        except InputError as error:
            state[f"{prefix}refused"] = True
            complain(str(error))

    def read_new() -> None:
        """What was said about the last file would misread this one."""
        state.update({prefix + name: unset for name, unset in _UNSET.items()})
        read()

    uploaded = st.file_uploader(
        "Or upload a graph or a saved run",
        key=f"{prefix}upload",
        on_change=read_new,
        help="An edge list, a CSV, Excel or Parquet table, an adjacency matrix, DIMACS, PACE, "
        "METIS, MatrixMarket, Pajek, GraphML, GEXF, GML, DOT, JSON or graph6, packed or not. "
        "Or a run saved by this app.",
    )
    refused = uploaded is not None and state.get(f"{prefix}refused", False)
    if scene.source == OWN and scene.own and scene.own.graph.reading and not refused:
        _show_reading(scene.own.graph.reading)
    if uploaded is not None:
        with st.expander("How to read the file", expanded=refused):
            _overrides(prefix, read)


def _options(chosen: Mapping[str, str]) -> ReadOptions:
    return ReadOptions(
        format=_FORMAT_CHOICES[chosen["format"]],
        header=_HEADER_CHOICES[chosen["header"]],
        separator=_SEPARATOR_CHOICES[chosen["separator"]],
        columns=parse_columns(chosen["columns"]),
        sheet=chosen["sheet"].strip() or None,
        encoding=chosen["encoding"].strip() or None,
        max_vertices=MAX_VERTICES,
        max_bytes=MAX_BYTES,
        max_edges=MAX_EDGES,
    )


def _show_reading(reading: Mapping[str, str]) -> None:
    """As HTML, because column and sheet names are the user's text and Markdown would act on it."""
    facts = (f"<b>{name}:</b> {html.escape(value)}" for name, value in reading.items())
    st.html(f'<p class="file-reading"><small>{"<br>".join(facts)}</small></p>')


def _overrides(prefix: str, read: Callable[[], None]) -> None:
    st.selectbox("Format", _FORMAT_CHOICES, key=f"{prefix}format", on_change=read)
    st.selectbox("The first row is", _HEADER_CHOICES, key=f"{prefix}header", on_change=read)
    st.selectbox("Separator", _SEPARATOR_CHOICES, key=f"{prefix}separator", on_change=read)
    st.text_input("Endpoint columns", key=f"{prefix}columns", placeholder="1,2", on_change=read)
    st.text_input("Sheet", key=f"{prefix}sheet", placeholder=_DETECT, on_change=read)
    st.text_input("Encoding", key=f"{prefix}encoding", placeholder=_DETECT, on_change=read)
