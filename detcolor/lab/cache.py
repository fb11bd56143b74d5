"""Keeps the outcomes of runs for all visitors of the app."""

import threading
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

_Value = TypeVar("_Value")


class Cache(Generic[_Value]):
    """The latest ``room`` values. Unlike ``lru_cache``, it can look up without computing."""

    def __init__(self, room: int) -> None:
        self.room = room
        self._values: dict[Hashable, _Value] = {}
        self._lock = threading.Lock()

    def find(self, name: Hashable) -> _Value | None:
        return self._values.get(name)

    def get(self, name: Hashable, compute: Callable[[], _Value]) -> _Value:
        """The value of this name, which is computed and kept if it is not there."""
        if (value := self.find(name)) is None:
            value = compute()
            with self._lock:
                self._values[name] = value
                while len(self._values) > self.room:
                    del self._values[next(iter(self._values))]
        return value
