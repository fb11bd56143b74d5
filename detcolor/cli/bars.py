"""Progress bars on stderr, when that is a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count

from detcolor.support import progress

_SHORT_JOB = 200_000
"""So few bytes or edges are done before anyone could read a bar."""


@contextmanager
def progress_bars() -> Iterator[None]:
    """A context in which each long ``progress.job`` shows a bar, if stderr is a terminal."""
    on_terminal = sys.stderr is not None and sys.stderr.isatty()
    token = progress.listener.set(partial(_bar, count(1)) if on_terminal else None)
    try:
        yield
    finally:
        progress.listener.reset(token)


@contextmanager
def _bar(passes: Iterator[int], title: str, total: int | None) -> Iterator[progress.Advance]:
    """Show one job's bar, and give the function that advances it. Passes are numbered."""
    if title == progress.PASS:
        title = f"{title} {next(passes)}"
    if total is not None and total < _SHORT_JOB:
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bars:
        yield partial(bars.advance, bars.add_task(title, total=total))
