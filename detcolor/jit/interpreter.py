"""Runs a kernel as plain Python, where that is quicker than waiting for the compiler.

Both ways give the same result, so the choice is made call by call. It comes up only for a call that
has no machine code in this process, so a compiled kernel pays nothing for it.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from detcolor import budget
from detcolor.jit import plain

SECONDS = 3.0
"""Of interpreting, in one context. Compiling the kernels of a run takes about three times that."""
LARGEST_CALL = 100_000
"""Elements, in all of a call's arrays. A call cannot be stopped, so it has to be short."""


@dataclass
class _Allowance:
    seconds: float
    on_missing: Callable[[], object]
    on_compile: Callable[[], object]
    missing: set[object] = field(default_factory=set)
    """The kernels that were not on disk. Looking again at every call would take too long."""


_current: ContextVar[_Allowance | None] = ContextVar("allowance", default=None)


@contextmanager
def interpreting(
    seconds: float = SECONDS,
    on_missing: Callable[[], object] = lambda: None,
    on_compile: Callable[[], object] = lambda: None,
) -> Iterator[None]:
    """A context in which this thread interprets the kernels that are not in the cache.

    From the first large call on, or after so many seconds of interpreting, it compiles them.
    Neither counts toward a ``Budget``. ``on_missing`` is called when a kernel is not in the cache,
    and ``on_compile`` before each compile. Inside another such context, the outer one holds.
    """
    token = _current.set(_current.get() or _Allowance(seconds, on_missing, on_compile))
    try:
        yield
    finally:
        _current.reset(token)


def is_interpreting() -> bool:
    """Whether this thread has begun to interpret. Work that it hands to another would compile."""
    allowance = _current.get()
    return allowance is not None and allowance.seconds > 0 and bool(allowance.missing)


def allow_interpreting(kernel: Any, on_disk: Any) -> None:
    """Take over the method that Numba asks for a function when a call has no machine code."""
    load_or_compile = kernel._compile_for_args

    def function_for(*arguments: object, **named: object) -> object:
        if (allowance := _current.get()) is None:
            return load_or_compile(*arguments, **named)
        if allowance.seconds <= 0 or kernel not in allowance.missing:
            if on_disk.has(tuple(map(kernel.typeof_pyval, arguments)), kernel.targetctx):
                return load_or_compile(*arguments, **named)
            allowance.missing.add(kernel)
            allowance.on_missing()
        if _elements(arguments) > LARGEST_CALL:
            allowance.seconds = 0
        if allowance.seconds > 0:
            return partial(_interpret, kernel, allowance)
        allowance.on_compile()
        with budget.not_counted():
            return load_or_compile(*arguments, **named)

    kernel._compile_for_args = function_for


def _elements(value: object) -> int:
    """The number of elements in an array, or in all the arrays of a tuple at any depth."""
    if isinstance(value, tuple):
        return sum(map(_elements, value))
    return value.size if isinstance(value, np.ndarray) else 0


def _interpret(kernel: Any, allowance: _Allowance, *arguments: object) -> object:
    start = time.perf_counter()
    with budget.not_counted():
        result = plain.run(kernel.py_func, *arguments)
    allowance.seconds -= time.perf_counter() - start
    return result
