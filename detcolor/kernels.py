"""How per-edge loops are compiled, and the array types they work on."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Ints: TypeAlias = NDArray[np.int32]
Longs: TypeAlias = NDArray[np.int64]
Bytes: TypeAlias = NDArray[np.uint8]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Compile a plain loop on its first call.

    Never with ``parallel=True``: Numba's default thread pool aborts the process when two
    threads enter it, which two visitors of the app would do.
    """
    return _compiled(function)


def inner_loop(function: _Function) -> _Function:
    """A kernel that allocates nothing and divides only by positive numbers.

    Numba can then leave out reference counts and checks for zero, which otherwise take several
    times longer than an edge's real work.
    """
    return _compiled(function, _nrt=False, error_model="numpy", forceinline=True)


def _compiled(function: _Function, **options: object) -> _Function:
    try:
        return cast(_Function, numba.njit(cache=True, nogil=True, **options)(function))
    except RuntimeError:  # No writable folder for the cache: compile once per process.
        return cast(_Function, numba.njit(nogil=True, **options)(function))


@contextmanager
def without_blas() -> Iterator[None]:
    """Around a process's first kernel call, for which Numba would import all of scipy.linalg.

    It only wants to know whether BLAS is there, and no kernel uses BLAS. This is for the command
    line alone: in a user's process, the answer would also hold for the user's own kernels.
    """
    name = "scipy.linalg.cython_blas"
    modules: dict[str, Any] = sys.modules
    modules.setdefault(name, None)  # An import of it now fails at once.
    try:
        yield
    finally:
        if modules[name] is None:
            del modules[name]
