"""The box for typing a graph, and beside it what was understood."""

import html
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from typing import Any

import numpy as np
import streamlit as st

from detcolor.graphs.graph import Graph
from detcolor.scenes.instance import Instance
from detcolor.scenes.typed import Offer, Reading, as_typed, read_typed
from detcolor.ui.actions import queued, queued_with
from detcolor.ui.session import current_scene, set_scene
from detcolor.ui.text import plain
from detcolor.ui.upload import READERS
from detcolor.wording import counted

_EDGES_SHOWN, _LONE_SHOWN, _NAME_SHOWN = 8, 6, 40
_LONG_TEXT = 100_000
"""A longer text may take as much memory as an upload, so it waits for its turn too."""
_EXAMPLES = ("a b", "A-B, B-C", "1 -> 2", "A: B, C", "[(1, 2), (2, 3)]")
Editable = Callable[[], Instance]


def typing_box(editable: Editable, instance: Instance) -> None:
    """``instance`` is the graph on the board, and ``editable`` gives it as it is later on."""
    state = st.session_state
    reading: Reading | None = state.get("reading")
    # Text that was typed and refused stays, whatever happens to the drawing, until it is mended.
    if reading and reading.error:
        state.typed = state.get("typed", reading.text)
    elif "typed" not in state or instance.digest != state.get("typed_digest"):
        state.typed, state.typed_digest = as_typed(instance.graph), instance.digest
        reading = state.reading = None

    use = queued_with(["typed"], lambda text: _use(editable, text))
    typing, understood = st.columns(2)
    with typing:
        st.text_area(
            "Or type or paste an edge list",
            key="typed",
            height=300,
            placeholder="a b\nb c\nc a",
            on_change=use,
        )
        st.button("Use this text", on_click=use)
    with understood, st.container(key="understood", gap="xsmall"):
        if reading and reading.error:
            st.error(plain(reading.error))
        else:
            _show_graph(((reading and reading.instance) or instance).graph, reading is not None)
        for number, (text, offers) in enumerate(reading.notes if reading else ()):
            _show_note(editable, number, text, offers)
        if reading and reading.options:
            st.button(
                "Back to the first reading", on_click=queued(_use, editable, reading.text, {})
            )
        if not reading or reading.error:
            forms = "".join(f"<li><code>{html.escape(form)}</code></li>" for form in _EXAMPLES)
            st.html(f"<p>You can write a matrix, or edges like these:</p><ul>{forms}</ul>")


def _use(editable: Editable, text: str, options: Mapping[str, Any] | None = None) -> None:
    """Read the text. A choice that was made holds until the text changes."""
    state = st.session_state
    before: Reading | None = state.get("reading")
    if options is None:
        options = before.options if before and before.text == text else {}
    with READERS if len(text) > _LONG_TEXT else nullcontext():
        reading = read_typed(text, editable(), options) if text.strip() else None
    if reading and reading.instance:
        set_scene(current_scene().with_own(reading.instance))
        state.typed_digest = editable().digest
    state.reading = reading


def _show_note(editable: Editable, number: int, text: str, offers: list[Offer]) -> None:
    reading: Reading = st.session_state.reading
    if text:
        st.html(f'<p class="{"doubt" if offers else "note"}">{html.escape(text)}</p>')
    for at, (choice, n, m) in enumerate((offer.choice, offer.n, offer.m) for offer in offers):
        meaning = (
            f"No, {choice.meaning}" if text else choice.meaning[0].upper() + choice.meaning[1:]
        )
        st.button(
            f"{plain(meaning)}  \n*{_size(n, m)}*",
            key=f"reading-{number}-{at}",
            on_click=queued(_use, editable, reading.text, {**reading.options, **choice.options}),
        )


def _size(n: int, m: int) -> str:
    return f"{counted(n, 'vertex', 'vertices')}, {counted(m, 'edge')}"


def _show_graph(graph: Graph, was_typed: bool) -> None:
    """Each name in a box of its own, so that a stray sign or a name cut in two is plain to see."""

    def name(position: int) -> str:
        label = str(graph.labels[position])
        label = label if len(label) <= _NAME_SHOWN else f"{label[: _NAME_SHOWN - 1]}…"
        return f"<b>{html.escape(label)}</b>"

    def more(count: int) -> str:
        return f" <span>and {count:,} more</span>" * (count > 0)

    edges = graph.edge_array
    lone = np.flatnonzero(np.bincount(edges.ravel(), minlength=graph.n) == 0)
    first = (f"<span>{name(u)}<i> – </i>{name(v)}</span>" for u, v in edges[:_EDGES_SHOWN].tolist())
    lines = [
        f"<p>{'Read as' if was_typed else 'Now'} <strong>{_size(graph.n, graph.m)}</strong></p>"
    ]
    lines += [f'<p class="names">{" ".join(first)}{more(graph.m - _EDGES_SHOWN)}</p>'] * (
        graph.m > 0
    )
    if len(lone):
        names = " ".join(map(name, lone[:_LONE_SHOWN].tolist()))
        lines.append(
            f'<p class="names"><span>No edge:</span> {names}{more(len(lone) - _LONE_SHOWN)}</p>'
        )
    st.html(f'<div role="status">{"".join(lines)}</div>')
