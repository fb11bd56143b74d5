"""Keeps a page's state in the URL, and tells a link or the Back button from the page's own writing.

Every request carries the query that the browser had when it sent it, which on a slow connection is
older than the session's state. Opening that would undo the visitor's latest changes.
"""

from collections.abc import Callable, Mapping
from typing import TypeVar

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from detcolor.errors import InputError
from detcolor.ui.session import complain

_Opened = TypeVar("_Opened")
_PLACE = ("pass", "step", "follow", "show")


def open_query(page: str, read: Callable[[Mapping[str, str]], _Opened]) -> _Opened | None:
    """What ``read`` makes of the URL, if it is new to the session or reached by Back or Forward."""
    query = st.query_params.to_dict()
    entry, latest = _history_entry(query), st.session_state.get(f"{page}-entry")
    if not query or entry == latest or (entry in _seen() and not _went_back()):
        return None
    try:
        return read(query)
    except InputError as error:
        complain(f"This link could not be opened: {error}")
        return None


def write_query(page: str, query: Mapping[str, str] | None) -> None:
    """Put the page's state in the URL. Call it once what ``open_query`` gave has been kept."""
    state = st.session_state
    wanted, shown = _history_entry(query or {}), _history_entry(st.query_params.to_dict())
    _seen().update((wanted, shown))
    # After an undo, the browser may show the wanted query with a newer one still on its way.
    is_new = state.get(f"{page}-entry", wanted) != wanted and not _went_back()
    if shown != wanted or is_new:
        st.query_params.from_dict(dict(query or {}))
    state[f"{page}-entry"] = wanted


def _went_back() -> bool:
    return bool(getattr(get_script_run_ctx(), "is_history_navigation", False))


def _history_entry(query: Mapping[str, str]) -> int:
    """Identifies a query but for its place, which the player rewrites within one history entry."""
    return hash(frozenset(item for item in query.items() if item[0] not in _PLACE))


def _seen() -> set[int]:
    """The queries that this session has written or opened."""
    seen: set[int] = st.session_state.setdefault("entries", set())
    return seen
