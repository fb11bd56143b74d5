"""Ties a widget to a value that the session holds, without mistaking a late request for a change.

Every request carries the value that each widget has in the browser. Suppose that Back has just set
η from 0.8 to 0.5, and the visitor clicks something before the reply arrives. That request still
says 0.8, and Streamlit reports it as a change. So each run writes its number into a hidden widget.
A request then tells which run the browser has heard, and so what its widgets were showing.
"""

from collections.abc import Callable
from typing import Any

import streamlit as st

from detcolor.ui.actions import queued_with

_HEARD = "heard-run"
_RUNS_KEPT = 100


def number_this_run() -> None:
    """Call it in every run of the whole app, before any ``bound`` widget is drawn."""
    state = st.session_state
    state.run_number = state.get("run_number", 0) + 1
    state[_HEARD] = str(state.run_number)
    st.text_input("The last run that this page has heard", key=_HEARD)


def bound(key: str, value: object, change: Callable[[Any], object]) -> dict[str, Any]:
    """Arguments that make a widget show ``value``, and report the visitor's change of it."""
    state = st.session_state
    state[key] = value
    # For each recent run, the value that the widget has in a browser that has heard that run.
    shown: dict[int, object] = state.setdefault(f"shown-{key}", {})
    shown[state.get("run_number", 0)] = value
    if len(shown) > _RUNS_KEPT:
        del shown[min(shown)]

    def reported(new: object, heard: str | None) -> None:
        run = max((run for run in shown if run <= int(heard or 0)), default=max(shown))
        if new != shown[run]:
            change(new)
            shown[run] = new

    return {"key": key, "on_change": queued_with([key, _HEARD], reported)}
