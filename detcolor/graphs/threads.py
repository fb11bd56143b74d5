"""Lets a second core share the work on a large file. Kernels and the disk release the GIL."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from itertools import islice
from queue import SimpleQueue
from threading import Thread
from typing import TypeVar

from detcolor.jit.interpreter import is_interpreting

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def map_ahead(
    function: Callable[[_Item], _Result], items: Iterable[_Item], threads: int
) -> Iterator[_Result]:
    """Like ``map``, with the calls made by so many other threads, a few items ahead.

    Results and errors come in the order that ``map`` gives them, and one thread also makes the
    calls in that order. The caller's thread draws the items, so Ctrl-C stops a wait for a pipe.

    >>> list(map_ahead(abs, [-1, 2, -3, 4], threads=2))
    [1, 2, 3, 4]
    """
    items = iter(items)
    # The first call stays here: a small file needs no thread, and Ctrl-C can stop a compile.
    yield from map(function, islice(items, 1))
    jobs: SimpleQueue[tuple[Future[_Result], _Item] | None] = SimpleQueue()
    calls: deque[Future[_Result]] = deque()
    workers: list[Thread] = []

    def work() -> None:
        while job := jobs.get():
            try:
                job[0].set_result(function(job[1]))
            except BaseException as error:
                job[0].set_exception(error)
        jobs.put(None)  # For the next worker.

    try:
        while True:
            try:
                item = next(items)
            except StopIteration:
                break
            except Exception:
                yield from (call.result() for call in calls)  # An earlier item's error goes first.
                raise
            with suppress(RuntimeError):  # The system may have no thread to give.
                while len(workers) < threads and not is_interpreting():
                    (worker := Thread(target=work, daemon=True)).start()
                    workers.append(worker)
            if not workers:
                yield function(item)
                continue
            calls.append(Future())
            jobs.put((calls[-1], item))
            if len(calls) > threads:
                yield calls.popleft().result()
        yield from (call.result() for call in calls)
    finally:
        jobs.put(None)
        for worker in workers:
            worker.join()
