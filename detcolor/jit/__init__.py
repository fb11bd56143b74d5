"""How per-edge loops are compiled, and the array types they work on.

No other package knows Numba. ``compiled`` makes the machine code, and ``cache`` keeps it on disk.
``plain`` runs a kernel without Numba, and ``interpreter`` says when small work may run that way.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from detcolor.jit import plain

try:
    from detcolor.jit.compiled import kernel_of
except ImportError:  # As in a browser, which has no Numba.
    from detcolor.jit.plain import kernel_of

Ints: TypeAlias = NDArray[np.int32]
Longs: TypeAlias = NDArray[np.int64]
Bytes: TypeAlias = NDArray[np.uint8]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def inner_loop(function: _Function) -> _Function:
    """Decorator: compile a plain loop on its first call, or load it from the cache on disk.

    The loop must allocate nothing and divide only by positive numbers. Numba can then leave out
    its memory runtime, with reference counts and checks that take longer than an edge's real work.

    It must also give the same result as plain Python, which ``plain.py`` may run instead.
    There an element of an array keeps its type, where Numba widens it to 64 bits. So put ``int``
    around one before a product that can pass 2³¹, and around a comparison that is added to another.

    It is called with positional arguments only, and has no defaults.

    Never with ``parallel=True``: Numba's default thread pool aborts the process when two
    threads enter it, which two visitors of the app would do.
    """
    kernel = kernel_of(function)
    plain.FUNCTIONS[kernel] = function
    return cast(_Function, kernel)


@contextmanager
def without_blas() -> Iterator[None]:
    """Keep Numba from importing scipy.linalg when it compiles a kernel, to save time.

    It only wants to know whether BLAS is there, and no kernel uses BLAS. This is for processes
    of our own: in a user's process, the answer would also hold for the user's own kernels.
    """
    name = "scipy.linalg.cython_blas"
    modules: dict[str, Any] = sys.modules
    modules.setdefault(name, None)  # An import of it now fails at once.
    try:
        yield
    finally:
        if modules[name] is None:
            del modules[name]
