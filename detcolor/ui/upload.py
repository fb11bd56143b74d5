"""Uploading a graph file or a saved run."""

import html
import re
import threading
from collections.abc import Callable, Mapping

import streamlit as st
from streamlit.typing import UploadedFile

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.readers import FORMATS, ReadOptions, parse_graph
from detcolor.readers.limits import MB, Limit
from detcolor.readers.options import SEPARATOR_NAMES, parse_columns
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.offline import file_argument
from detcolor.sharing.saved_run import SavedRun, is_saved_run, load_run
from detcolor.support.budget import OverBudgetError
from detcolor.ui.actions import queued_with
from detcolor.ui.address import open_afresh
from detcolor.ui.session import Edit, complain

READERS = threading.Semaphore(2)
"""Reading an upload may take 1 GB, so visitors take turns."""

# A run of 1,000 vertices and 25,000 edges has about 60,000 values. The bytes are for its labels.
RUN_BYTES = Limit(50 * MB, "the saved run is larger than {size}")
RUN_VALUES = Limit(1_000_000, "the saved run holds more than {count} values")
_RUN_FIELD = re.compile(rb'"format"\s*:\s*"detcolor-run"')
_BEFORE_VALUE = re.compile(rb'(?:[^"\[{,:]++|"(?:[^"\\]++|\\.)*+")*+[\[{,:]', re.DOTALL)
"""JSON up to the next sign, outside a string, that a key or a value follows."""

_DETECT = "detect"
_HEADER_CHOICES = {_DETECT: None, "a header": True, "an edge": False}
_FORMAT_CHOICES = {_DETECT: None} | {
    FORMATS[name].title: name for name in sorted(FORMATS, key=lambda n: FORMATS[n].title.lower())
}
_SEPARATOR_CHOICES = {_DETECT: None} | SEPARATOR_NAMES
_NAMES_CHOICES = {_DETECT: False, "names, not ids": True}
_UNSET = dict.fromkeys(("format", "header", "separator", "names"), _DETECT) | dict.fromkeys(
    ("columns", "sheet", "encoding"), ""
)


def uploader(scene: Scene, change: Callable[[Edit], None], prefix: str = "") -> None:
    """The upload box and its reading options. ``change`` applies a file that was read."""
    state, keys = st.session_state, [prefix + name for name in ("upload", *_UNSET)]

    def read(file: UploadedFile | None, *choices: str) -> None:
        if file is None or keys[0] not in state:  # Removed, or the visitor has left the page.
            return
        chosen = dict(zip(_UNSET, choices, strict=True))
        state[f"{prefix}refused"] = False
        try:
            argument = file_argument(_options(chosen))
            with st.spinner("Reading the file…", show_time=True), READERS:
                found = read_upload(file.getvalue(), file.name, chosen)
            if isinstance(found, Graph):
                change(lambda now: now.with_own(Instance(file.name, found, file=argument)))
            else:
                state.saved_run = found
                open_afresh()
                change(lambda _: found.scene)
        except OverBudgetError as error:
            state[f"{prefix}refused"] = True
            complain(
                f"{file.name}: {error} Use the command: detcolor color {argument} -o colors.csv"
            )
        except InputError as error:
            state[f"{prefix}refused"] = True
            complain(str(error))

    def read_new(file: UploadedFile | None) -> None:
        """What was said about the last file would misread this one."""
        state.update({prefix + name: unset for name, unset in _UNSET.items()})
        read(file, *_UNSET.values())

    uploaded = st.file_uploader(
        "Or upload a graph or a saved run",
        key=f"{prefix}upload",
        on_change=queued_with(keys[:1], read_new),
        help="Edges or neighbors as you would type them, a CSV, Excel or Parquet table, an "
        "adjacency matrix, DIMACS, PACE, METIS, MatrixMarket, Pajek, GraphML, GEXF, GML, DOT, "
        "Mermaid, TGF, JSON, NumPy, graph6 and more, packed or not. Or a run saved by this app.",
    )
    refused = uploaded is not None and state.get(f"{prefix}refused", False)
    if scene.source == OWN and scene.own and scene.own.graph.reading and not refused:
        _show_reading(scene.own.graph.reading)
    if uploaded is not None:
        with st.expander("How to read the file", expanded=refused):
            _overrides(prefix, queued_with(keys, read))


def read_upload(data: bytes, name: str, chosen: Mapping[str, str] = _UNSET) -> Graph | SavedRun:
    """Read a file within the limits of an upload. ``chosen`` is "How to read the file"."""
    # A graph may mention the format's name, and a zero would make the JSON parser assume UTF-16.
    if is_saved_run(data) and _RUN_FIELD.search(data) and b"\0" not in data[:4]:
        _check_run_size(data, name)
        return load_run(data, name)
    return parse_graph(data, name, _options(chosen))


def _check_run_size(data: bytes, name: str) -> None:
    """Parsed JSON takes little more than its text for a long string, but 100 bytes for ``[]``."""

    def check(limit: Limit, amount: int) -> None:
        if amount > limit.most:
            raise InputError(
                f"{name}: {limit.describe()}, the limit for an upload. Make a page of it on the "
                "command line: detcolor export run.json -o run.html"
            )

    check(RUN_BYTES, len(data))
    at, values = 0, 0
    while found := _BEFORE_VALUE.match(data, at):
        at, values = found.end(), values + 1
        check(RUN_VALUES, values)


def _options(chosen: Mapping[str, str]) -> ReadOptions:
    return ReadOptions(
        format=_FORMAT_CHOICES[chosen["format"]],
        header=_HEADER_CHOICES[chosen["header"]],
        separator=_SEPARATOR_CHOICES[chosen["separator"]],
        columns=parse_columns(chosen["columns"]),
        sheet=chosen["sheet"].strip() or None,
        encoding=chosen["encoding"].strip() or None,
        names=_NAMES_CHOICES[chosen["names"]],
        upload=True,
    )


def _show_reading(reading: Mapping[str, str]) -> None:
    """As HTML, because column and sheet names are the user's text and Markdown would act on it."""
    facts = (f"<b>{name}:</b> {html.escape(value)}" for name, value in reading.items())
    st.html(f'<p class="file-reading"><small>{"<br>".join(facts)}</small></p>')


def _overrides(prefix: str, read: Callable[[], None]) -> None:
    st.selectbox("Format", _FORMAT_CHOICES, key=f"{prefix}format", on_change=read)
    st.selectbox("The first row is", _HEADER_CHOICES, key=f"{prefix}header", on_change=read)
    st.selectbox("Separator", _SEPARATOR_CHOICES, key=f"{prefix}separator", on_change=read)
    st.selectbox("The coloring uses", _NAMES_CHOICES, key=f"{prefix}names", on_change=read)
    st.text_input("Endpoint columns", key=f"{prefix}columns", placeholder="1,2", on_change=read)
    st.text_input("Sheet", key=f"{prefix}sheet", placeholder=_DETECT, on_change=read)
    st.text_input("Encoding", key=f"{prefix}encoding", placeholder=_DETECT, on_change=read)
