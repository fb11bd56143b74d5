"""How the functions that run once per edge are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

_Function = TypeVar("_Function", bound=Callable[..., Any])


def inner_loop(function: _Function) -> _Function:
    """A kernel that allocates nothing and divides only by positive numbers.

    Numba can then leave out reference counts and checks for zero, which otherwise take several
    times longer than an edge's real work.
    """
    options = {"nogil": True, "_nrt": False, "error_model": "numpy", "forceinline": True}
    try:
        return cast(_Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:
        return cast(_Function, numba.njit(**options)(function))
