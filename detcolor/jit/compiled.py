"""Compiles a kernel with Numba."""

import copy
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numba

from detcolor.jit.cache import DiskCache
from detcolor.jit.interpreter import allow_interpreting


def kernel_of(function: Callable[..., Any]) -> Any:
    """A kernel that is compiled on its first call, or loaded from the cache on disk."""
    dispatcher = numba.njit(
        nogil=True, no_cfunc_wrapper=True, _nrt=False, error_model="numpy", forceinline=True
    )(function)
    with suppress(Exception):  # Without the sources, or these internals, each process compiles.
        on_disk, hooks = DiskCache(function), copy.copy(dispatcher._cache)
        hooks.load_overload, hooks.save_overload = on_disk.load, on_disk.save
        dispatcher._cache = hooks
        allow_interpreting(dispatcher, on_disk)
    return dispatcher
