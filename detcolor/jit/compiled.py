"""Compiles a kernel with Numba.

Two private parts of Numba are used, because they save much time: the option ``_nrt=False``, and the
hooks for ``cache.py``. If either fails, the kernel is compiled by the public interface alone.
"""

import copy
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, wraps
from typing import Any

import numba
from numba.extending import is_jitted

from detcolor.jit import plain
from detcolor.jit.cache import DiskCache
from detcolor.jit.interpreter import announce_compile, may_interpret
from detcolor.support import budget

_PUBLIC = {"nogil": True, "error_model": "numpy", "forceinline": True}
_PRIVATE = {"_nrt": False}
"""This leaves out Numba's memory runtime, whose reference counts cost more than an edge's work."""


class Compiled:
    """A function's machine code, which is loaded or compiled when it is first called."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        self._on_disk: DiskCache | None = None
        with suppress(Exception):  # Without the sources, each process compiles.
            self._on_disk = DiskCache(function)
        self.is_loaded = False
        self.fell_back = False
        """Whether the private way has failed, so that calls go to ``public``."""

    @cached_property
    def fast(self) -> Any:
        """Numba's dispatcher, without the memory runtime and with our cache."""
        function = plain.rebound(self._function, lambda inner: OF[inner].fast)
        dispatcher = numba.njit(**_PUBLIC, **_PRIVATE)(function)
        with suppress(Exception):  # Without these hooks, each process compiles.
            if on_disk := self._on_disk:

                def load(*arguments: object, **named: object) -> object:
                    if (found := on_disk.load(*arguments, **named)) is None:
                        announce_compile()
                    return found

                hooks = copy.copy(dispatcher._cache)
                hooks.load_overload, hooks.save_overload = load, on_disk.save
                dispatcher._cache = hooks
        return dispatcher

    @cached_property
    def public(self) -> Any:
        """Numba's dispatcher, by its documented options alone. Each process compiles it."""
        return numba.njit(**_PUBLIC)(plain.rebound(self._function, lambda inner: OF[inner].public))

    def call(self, arguments: tuple[object, ...]) -> object:
        """Run the machine code on these arguments, and return its result."""
        if self.fell_back:
            return self.public(*arguments)
        dispatcher = None
        try:
            dispatcher = self.fast
            return dispatcher(*arguments)
        except Exception:
            # A kernel that has run may have changed its arrays, and the error is then its own.
            if dispatcher is not None and _has_code(dispatcher, arguments):
                raise
        announce_compile()
        result = self.public(*arguments)
        self.fell_back = True
        return result


OF: dict[Callable[..., Any], Compiled] = {}
"""The machine code of each kernel's function."""


def kernel_of(function: Callable[..., Any]) -> Callable[..., Any]:
    """A kernel that runs the function's machine code, or plain Python while the work is small."""
    compiled = OF[function] = Compiled(function)

    @wraps(function)
    def kernel(*arguments: object) -> object:
        if compiled.is_loaded:
            return compiled.call(arguments)
        with budget.not_counted():
            if may_interpret(arguments):
                return plain.run(function, *arguments)
            result = compiled.call(arguments)
        compiled.is_loaded = True
        return result

    return kernel


def _has_code(dispatcher: Any, arguments: tuple[object, ...]) -> bool:
    """Whether a call with these arguments gets as far as running the kernel."""
    if not is_jitted(dispatcher):  # NUMBA_DISABLE_JIT is set, and this is the function itself.
        return True
    return tuple(map(numba.typeof, arguments)) in dispatcher.signatures
