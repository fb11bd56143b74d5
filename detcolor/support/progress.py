"""Lets long jobs report their progress. Only the command line listens, to show its bars."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar
from typing import TypeAlias

Advance: TypeAlias = Callable[[int], None]
Listener: TypeAlias = Callable[[str, int | None], AbstractContextManager[Advance]]

PASS = "Pass"
"""The title of every pass over a graph's edges."""

listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def job(title: str, total: int | None) -> AbstractContextManager[Advance]:
    """A context that gives a function to call with each amount of work done."""
    listen = listener.get()
    return nullcontext(lambda _: None) if listen is None else listen(title, total)
