"""Runs a kernel as plain Python, with the result that its machine code would give."""

from collections.abc import Callable
from functools import cache, wraps
from types import FunctionType
from typing import Any

import numpy as np

FUNCTIONS: dict[object, Callable[..., Any]] = {}
"""Every kernel, with the function that it was made from."""


def kernel_of(function: Callable[..., Any]) -> Callable[..., Any]:
    """A kernel that always runs as plain Python, for where there is no Numba."""

    @wraps(function)
    def kernel(*arguments: object) -> object:
        return run(function, *arguments)

    return kernel


def run(function: Callable[..., Any], *arguments: object) -> object:
    """Call a kernel's function, and the kernels that it calls in turn, as plain Python."""
    with np.errstate(over="ignore"):  # Hashes are meant to wrap around.
        return _plain(_in_python(function)(*map(_plain, arguments)))


def rebound(
    function: Callable[..., Any], version_of: Callable[[Callable[..., Any]], object]
) -> Callable[..., Any]:
    """A copy of a kernel's function, in which ``version_of`` replaces each kernel it calls."""
    names = dict(function.__globals__)
    for name in function.__code__.co_names:
        if isinstance(value := names.get(name), FunctionType) and value in FUNCTIONS:
            names[name] = version_of(FUNCTIONS[value])
    return FunctionType(function.__code__, names)


@cache
def _in_python(function: Callable[..., Any]) -> Callable[..., object]:
    return rebound(function, _in_python)


def _plain(value: object) -> object:
    """Python's numbers in place of NumPy's, as a compiled kernel widens and returns them."""
    if isinstance(value, tuple):
        rebuild = getattr(value, "_make", tuple)  # A named tuple must keep its names.
        return rebuild(map(_plain, value))
    return value.item() if isinstance(value, np.generic) else value
