"""Ties a widget to a value that the session holds, without mistaking a late request for a change.

Every request carries the value that each widget has in the browser. Suppose that Back has just set
η from 0.8 to 0.5, and the visitor clicks something before the reply arrives. That request still
says 0.8, and Streamlit reports it as a change. So each run writes its number into two hidden
widgets, one before its other widgets and one after them. A request then tells which run the
browser has begun to hear and which it has heard to the end. A widget that the visitor has not
touched shows its value from one of those runs, or from one between them.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

from detcolor.ui.actions import queued_with

_BEGUN, _ENDED = "heard-begun", "heard-ended"
_RUNS_KEPT = 100


@contextmanager
def numbered_run() -> Iterator[None]:
    """Put it around every run of the whole app, so that it holds all ``bound`` widgets."""
    state = st.session_state
    number = state.run_number = state.get("run_number", 0) + 1

    def mark(key: str) -> None:
        state[key] = str(number)
        st.text_input("The number of the last run", key=key)

    mark(_BEGUN)
    yield
    mark(_ENDED)


def bound(key: str, value: object, change: Callable[[Any], object]) -> dict[str, Any]:
    """Arguments that make a widget show ``value``, and report the visitor's change of it."""
    state = st.session_state
    state[key] = value
    # For each recent run, the value that the widget has in a browser that has heard that run.
    shown: dict[int, object] = state.setdefault(f"shown-{key}", {})
    shown[state.get("run_number", 0)] = value
    if len(shown) > _RUNS_KEPT:
        del shown[min(shown)]

    def reported(new: object, begun: str | None, ended: str | None) -> None:
        last = max((run for run in shown if run <= int(begun or 0)), default=max(shown))
        possible = [run for run in shown if min(last, int(ended or last)) <= run <= last]
        if all(new != shown[run] for run in possible):
            change(new)
            shown.update(dict.fromkeys(possible, new))

    return {"key": key, "on_change": queued_with([key, _BEGUN, _ENDED], reported)}
