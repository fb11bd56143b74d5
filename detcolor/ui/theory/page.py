"""The Theory page: its sections, and its place in the URL."""

from collections.abc import Callable, Mapping
from functools import partial

import streamlit as st

from detcolor.errors import InputError
from detcolor.settings import Setting, Value
from detcolor.sharing.link import new_query, version_of
from detcolor.support.wording import quoted
from detcolor.ui.address import keep_in_address
from detcolor.ui.binding import bound
from detcolor.ui.session import show_complaint
from detcolor.ui.theory.concentration import concentration
from detcolor.ui.theory.constants import calculator
from detcolor.ui.theory.good_pair import TITLE, example, good_pair
from detcolor.ui.theory.proof_panels import STEPS
from detcolor.ui.theory.prose import show_prose

SECTIONS: dict[str, tuple[str, Callable[[], None]]] = {
    "theorem": ("The theorem and its lemmas", partial(show_prose, "theorem")),
    "concentration": ("A lemma, tested", concentration),
    "good-pair": (TITLE, good_pair),
    "constants": ("The paper's constants", calculator),
    "departures": ("Departures from the paper", partial(show_prose, "departures")),
    "origins": ("Where splitting comes from", partial(show_prose, "origins")),
    "known": ("Known results, open problems", partial(show_prose, "known")),
}
_SECTION = Setting(
    "section", "of this page", "choice", ("theorem",) * 3, "", choices=tuple(SECTIONS)
)
# Not "step", which in a link is the player's, and is kept out of the browser's history.
_PROOF = Setting("proof", "its step", "choice", ("claim",) * 3, "", choices=tuple(STEPS))
_START: dict[str, Value] = {"section": "theorem", "proof": "claim", "vertex": None}
_DETAILS = ("weight", "items", "bins", "hashes", "log_n", "log_degree", "eta")
"""The inputs of the lemma's experiment and of the calculator."""


def _place_in(query: Mapping[str, str]) -> dict[str, Value]:
    """The section that a link names, and in the proof its step and vertex."""
    version_of(query)
    section = _SECTION.parsed(query.get("section", "theorem"))
    if section != "good-pair":
        return {"section": section}
    vertex = _vertex_named(query["vertex"]) if "vertex" in query else None
    return {
        "section": section,
        "proof": _PROOF.parsed(query.get("proof", "claim")),
        "vertex": vertex,
    }


def _vertex_named(text: str) -> int:
    vertices = {str(vertex): vertex for vertex in example().split.vertices}
    if text not in vertices:
        raise InputError(f"vertex must be one that the run has left uncolored, not {quoted(text)}.")
    return vertices[text]


def _query() -> dict[str, str]:
    state = st.session_state
    names = _START if state.section == "good-pair" else ["section"]
    return new_query(**{name: str(state[name]) for name in names if state[name] is not None})


def show() -> None:
    state = st.session_state
    state.update({name: state.get(name, start) for name, start in _START.items()})
    keep_in_address(lambda query: state.update(_place_in(query)), _query, _DETAILS)
    menu = bound("section-menu", state.section, lambda section: state.update(section=section))
    st.sidebar.radio("Sections", SECTIONS, format_func=lambda key: SECTIONS[key][0], **menu)
    show_complaint()
    SECTIONS[state.section][1]()
