"""Beside the editor's text box: what was understood, and the other ways to read the text."""

import html
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import streamlit as st

from detcolor.graphs.graph import Graph
from detcolor.scenes.typed import Reading
from detcolor.trace.recorder import can_animate
from detcolor.ui.text import plain
from detcolor.wording import counted, shortened

_EDGES_SHOWN, _LONE_SHOWN, _NAME_SHOWN = 8, 6, 40
_EXAMPLES = ("a b", "A-B, B-C", "1 -> 2", "A: B, C", "[(1, 2), (2, 3)]")
Choose = Callable[[Mapping[str, Any]], Callable[[], None]]
"""Takes options for the reader, and gives the callback that reads the text again with them."""


def understood(graph: Graph | None, reading: Reading | None, choose: Choose) -> None:
    """Show the graph, or why the text was refused. ``reading`` is ``None`` if nothing was typed."""
    with st.container(key="understood", gap="xsmall"):
        if reading and reading.error:
            st.error(plain(reading.error))
            st.html("<p>This text is not in use. Empty the box to see the graph's edges again.</p>")
        elif graph:
            _show_graph(graph, reading is not None)
        if reading:
            _show_notes(reading, choose)
        if not reading or reading.error:
            forms = "".join(f"<li><code>{html.escape(form)}</code></li>" for form in _EXAMPLES)
            st.html(f"<p>You can write a matrix, or edges like these:</p><ul>{forms}</ul>")


def _show_notes(reading: Reading, choose: Choose) -> None:
    for number, (text, offers) in enumerate(reading.notes):
        if text:
            st.html(f'<p class="{"doubt" if offers else "note"}">{html.escape(text)}</p>')
        for at, offer in enumerate(offers):
            meaning = offer.choice.meaning
            label = f"No, {meaning}" if text else meaning[0].upper() + meaning[1:]
            st.button(
                f"{plain(label)}  \n*{_size(offer.n, offer.m)}*",
                # A button that is left on the screen from an older text must not act on this one.
                key=f"reading-{hash(reading.text)}-{number}-{at}",
                on_click=choose({**reading.options, **offer.choice.options}),
            )
    if reading.options:
        st.button("Back to the first reading", on_click=choose({}))


def _size(n: int, m: int) -> str:
    return f"{counted(n, 'vertex', 'vertices')}, {counted(m, 'edge')}"


def _show_graph(graph: Graph, was_typed: bool) -> None:
    """Each name in a box of its own, so that a stray sign or a name cut in two is plain to see."""

    def name(position: int) -> str:
        label = shortened(str(graph.labels[position]), _NAME_SHOWN)
        return f"<b>{html.escape(label)}</b>"

    def more(count: int) -> str:
        return f" <span>and {count:,} more</span>" * (count > 0)

    lines = [
        f"<p>{'Read as' if was_typed else 'Now'} <strong>{_size(graph.n, graph.m)}</strong></p>"
    ]
    # A large upload's edges may be on disk, and are not loaded only to show a few.
    if was_typed or can_animate(graph):
        edges = graph.edge_array
        lone = np.flatnonzero(graph.degrees == 0)
        if graph.m:
            first = edges[:_EDGES_SHOWN].tolist()
            pairs = " ".join(f"<span>{name(u)}<i> – </i>{name(v)}</span>" for u, v in first)
            lines.append(f'<p class="names">{pairs}{more(graph.m - _EDGES_SHOWN)}</p>')
        if len(lone):
            names = " ".join(map(name, lone[:_LONE_SHOWN].tolist()))
            lines.append(
                f'<p class="names"><span>No edge:</span> {names}{more(len(lone) - _LONE_SHOWN)}</p>'
            )
    st.html(f'<div role="status">{"".join(lines)}</div>')
