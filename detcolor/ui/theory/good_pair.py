"""The proof that a good hash pair exists, a step at a time, beside one vertex of a real run."""

import streamlit as st

from detcolor.lab import good_pair as measured
from detcolor.lab.good_pair import Sums
from detcolor.ui.actions import queued
from detcolor.ui.binding import bound
from detcolor.ui.blocks import show_blocks
from detcolor.ui.theory.proof_panels import STEPS, about_the_run, proof_panels, typical_vertex
from detcolor.ui.theory.prose import show_prose

TITLE = "Why a good pair exists"


@st.cache_resource(show_spinner="Coloring a graph…")
def example() -> Sums:
    return measured.sums_of(measured.example_split())


def _go_to(step: str | None) -> None:
    if step:
        st.session_state.proof = step


def _move(by: int) -> None:
    keys = list(STEPS)
    _go_to(keys[min(max(keys.index(st.session_state.proof) + by, 0), len(keys) - 1)])


def _controls(sums: Sums, step: str) -> int:
    """The stepper and the choice of a vertex, which it returns."""
    state, keys = st.session_state, list(STEPS)
    vertices = {row["vertex"]: row for row in measured.vertex_table(sums)}
    vertex: int = typical_vertex(sums) if state.vertex is None else state.vertex
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Step",
            keys,
            format_func=lambda key: str(keys.index(key) + 1),
            label_visibility="collapsed",
            **bound("proof-menu", step, _go_to),
        )
        with st.container(horizontal=True, width="content", gap="xsmall"):
            st.button("Back", disabled=step == keys[0], on_click=queued(_move, -1))
            st.button("Next", type="primary", disabled=step == keys[-1], on_click=queued(_move, 1))
        st.selectbox(
            "Vertex",
            sorted(vertices, key=lambda one: not vertices[one]["bad"]),
            format_func=lambda one: f"Vertex {one}{', bad' if vertices[one]['bad'] else ''}",
            label_visibility="collapsed",
            width=175,
            **bound("vertex-menu", vertex, lambda one: state.update(vertex=one)),
        )
        st.caption(about_the_run(sums.split), width=350)
    return vertex


def good_pair() -> None:
    st.markdown(f"# {TITLE}", anchors=False)
    sums, step = example(), st.session_state.proof
    vertex = _controls(sums, step)
    proof, numbers = st.columns(2, gap="medium")
    with proof:
        show_prose(f"good-pair/{step}")
    with numbers:
        for panel in proof_panels(sums, step, vertex):
            with st.container(border=True, gap="xsmall"):
                show_blocks(panel)
