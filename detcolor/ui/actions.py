"""Widget callbacks that cannot be cut short.

When a second change arrives, Streamlit ends the running script at its next use of the session,
even inside a callback, and does not call that callback again. So a callback here only joins a
queue. The page works through the queue first, and an action leaves it only when it has ended.
Several may wait at once, so an action must edit the state that it finds, not the one last drawn.
"""

import threading
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from detcolor.ui.session import forget_complaint


@dataclass
class _Queue:
    actions: deque[Callable[[], object]] = field(default_factory=deque)
    lock: threading.Lock = field(default_factory=threading.Lock)
    """After a lost connection, a script that is being ended can overlap with the next one."""


def _queue() -> _Queue:
    queue: _Queue = st.session_state.setdefault("actions", _Queue())
    return queue


def queued(action: Callable[..., object], *arguments: object) -> Callable[[], None]:
    """The callback for a widget. If ``action`` is interrupted, it is run again from its start."""
    return partial(_queue().actions.append, partial(action, *arguments))


def queued_with(keys: Sequence[str], action: Callable[..., object]) -> Callable[[], None]:
    """Like ``queued``, with the values that these widgets have when the callback is called.

    By the time the action runs they may have changed again, or have left with their page.
    """
    actions = _queue().actions

    def callback() -> None:
        values = st.session_state.to_dict()  # The one way to read it that is never interrupted.
        actions.append(partial(action, *map(values.get, keys)))

    return callback


def rerun_if_queued() -> None:
    """In a fragment that sends requests by itself: if an action waits, run the whole page.

    A fragment's request carries the values of all widgets. So it can be the one that reports an
    upload or a click elsewhere on the page, and no run of the whole page need follow it.
    """
    if _queue().actions:
        st.rerun()


def apply_queued() -> None:
    """Run the waiting actions in order. Call it before any widget is drawn."""
    queue = _queue()
    with queue.lock:
        if queue.actions:
            forget_complaint()
        while queue.actions:
            try:
                queue.actions[0]()
            except Exception:  # Not Streamlit's interruptions: those are BaseExceptions.
                queue.actions.popleft()
                raise
            queue.actions.popleft()
