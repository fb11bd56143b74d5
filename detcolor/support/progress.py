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
    """Return a context manager for a job of ``total`` units of work, or ``None`` if unknown.

    It gives a function, which the job calls with each amount of work that it has just done. If
    nobody listens, that function does nothing.

    >>> with job("Reading", total=100) as advance:
    ...     advance(40)
    """
    listen = listener.get()
    return nullcontext(lambda _: None) if listen is None else listen(title, total)
