"""The Explore page has two views: the answer about η and M, and a sweep of one's own."""

from collections.abc import Callable

import streamlit as st

from detcolor.sharing.link import Query
from detcolor.ui.actions import queued
from detcolor.ui.address import keep_in_address
from detcolor.ui.explore import answer, sidebar
from detcolor.ui.explore.sweep import DETAILS, sweep_view


def show() -> None:
    keep_in_address(_open, _describe, DETAILS)
    if _is_sweeping():
        sweep_view(sidebar.experiment_sidebar(), _going_to(sweep=False))
    else:
        answer.answer_view(_going_to(sweep=True))


def _is_sweeping() -> bool:
    return bool(st.session_state.get("sweeping"))


def _going_to(sweep: bool) -> Callable[[], None]:
    """The callback of a button that leads to the sweep, or back to the answer."""
    return queued(st.session_state.update, {"sweeping": sweep})


def _open(link: Query) -> None:
    """A link is of a sweep unless it says otherwise, because the first links knew nothing else."""
    is_sweep = link.get("view") != answer.VIEW
    (sidebar.open_link if is_sweep else answer.open_link)(link)
    st.session_state.sweeping = is_sweep


def _describe() -> Query:
    return sidebar.current_experiment().to_query() if _is_sweeping() else answer.to_query()
