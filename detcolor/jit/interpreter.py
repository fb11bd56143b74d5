"""Lets small work run as plain Python, so that it need not wait for the compiler.

Both ways give the same result, and only the size of the work decides between them.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

import numpy as np

ELEMENTS = 500_000
"""The array elements that one context may pass to plain Python, which takes about half a second.

A run on 100 vertices and 1,500 edges passes about half as many.
"""


@dataclass
class _Allowance:
    limit: int
    on_compile: Callable[[], object]
    used: int = 0


_current: ContextVar[_Allowance | None] = ContextVar("allowance", default=None)


@contextmanager
def interpreting(
    elements: int = ELEMENTS, on_compile: Callable[[], object] = lambda: None
) -> Iterator[None]:
    """A context in which this thread runs kernels as plain Python, unless they are loaded already.

    That lasts until the arrays of those calls add up to so many ``elements``. After that, kernels
    are loaded or compiled, and ``on_compile`` is called before each compile. Inside another such
    context, the outer one holds.
    """
    token = _current.set(_current.get() or _Allowance(elements, on_compile))
    try:
        yield
    finally:
        _current.reset(token)


def may_interpret(arguments: tuple[object, ...]) -> bool:
    """Count a call's arguments toward the context's limit, and say whether they are within it."""
    if (allowance := _current.get()) is None:
        return False
    allowance.used += _elements(arguments)
    return allowance.used < allowance.limit


def is_interpreting() -> bool:
    """Whether this thread has begun to interpret. Work that it hands to another would compile."""
    allowance = _current.get()
    return allowance is not None and 0 < allowance.used < allowance.limit


def announce_compile() -> None:
    """Call the context's ``on_compile``, if there is a context."""
    if (allowance := _current.get()) is not None:
        allowance.on_compile()


def _elements(value: object) -> int:
    """The number of elements in an array, or in all the arrays of a tuple at any depth."""
    if isinstance(value, tuple):
        return sum(map(_elements, value))
    return value.size if isinstance(value, np.ndarray) else 0
