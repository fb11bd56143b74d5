"""Limits the processor time and memory of a computation while it runs.

Long loops call ``check_time``, and code that holds much memory calls ``check_memory``. Both do
nothing outside a ``Budget``, so the library and the command have no limit; the app sets one.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import chain, islice
from typing import TypeVar

from detcolor.errors import InputError

_Item = TypeVar("_Item")


class OverBudgetError(InputError):
    """A computation was stopped. The message names the limit that it reached."""


class Budget:
    """A ``with`` block in which this thread may use only ``seconds`` and ``megabytes``.

    ``poll`` is called at every check of the time, and can stop the computation by raising an
    exception. The seconds are processor time. Waiting for other threads is not counted, so a busy
    server stops no more computations than an idle one.

    >>> try:
    ...     with Budget(seconds=30, megabytes=600):
    ...         check_memory("tables", 700_000_000)
    ... except OverBudgetError as error:
    ...     print(error)
    This needs more than 600 MB of memory, the limit in the app.
    """

    def __init__(
        self, seconds: float, megabytes: float, poll: Callable[[], object] = lambda: None
    ) -> None:
        self.seconds, self.megabytes, self.poll = seconds, megabytes, poll
        self.held: dict[str, int] = {}
        """Bytes, by what holds them."""

    def __enter__(self) -> None:
        self.deadline = _clock() + self.seconds
        self._token = _current.set(self)

    def __exit__(self, *_: object) -> None:
        _current.reset(self._token)


def _clock() -> float:
    """This thread's processor time in seconds. A browser has no such clock, and gives wall time."""
    return getattr(time, "thread_time", time.perf_counter)()


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


def check_time() -> None:
    """Raise ``OverBudgetError`` if the time is used up. Call it a few times a second or more."""
    if (budget := _current.get()) is None:
        return
    budget.poll()
    if _clock() > budget.deadline:
        raise OverBudgetError(
            f"This was stopped after {budget.seconds:g} seconds of computing, the limit in the app."
        )


@contextmanager
def not_counted() -> Iterator[None]:
    """A ``with`` block whose time does not count toward the budget.

    It is for work that is done only once, such as compiling a kernel, and that a second run of the
    same computation would not repeat.
    """
    start = _clock()
    try:
        yield
    finally:
        if (budget := _current.get()) is not None:
            budget.deadline += _clock() - start


def check_memory(holder: str, size: int) -> None:
    """Note that ``holder`` is about to hold ``size`` bytes, in place of what it held before.

    Raises ``OverBudgetError`` if all holders together would have more than the budget.
    """
    if (budget := _current.get()) is None:
        return
    budget.held[holder] = size
    if sum(budget.held.values()) > budget.megabytes * 1e6:
        raise OverBudgetError(
            f"This needs more than {budget.megabytes:,g} MB of memory, the limit in the app."
        )


def with_time_checks(items: Iterable[_Item]) -> Iterator[_Item]:
    """Return an iterator over ``items`` that calls ``check_time`` every few thousand items."""
    rest = iter(items)

    def next_batch() -> list[_Item]:
        check_time()
        return list(islice(rest, 4096))

    return chain.from_iterable(iter(next_batch, []))
