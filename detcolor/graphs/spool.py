"""Arrays on disk, for edges that do not fit in memory."""

import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from detcolor.errors import InputError

EDGE = np.dtype((np.int32, 2))


class Spool:
    """An array in a temporary file that has no name, so not even a crash leaves it behind.

    It is read by copying, not mapped: mapped pages would count as the process's memory.
    """

    def __init__(self, dtype: DTypeLike = EDGE) -> None:
        self._dtype = np.dtype(dtype)
        self._length = 0
        self._lock = threading.Lock()
        with _disk_errors():
            self._file = tempfile.TemporaryFile(prefix="detcolor-", buffering=0)  # noqa: SIM115
        self.close = weakref.finalize(self, self._file.close)

    def __len__(self) -> int:
        return self._length

    def write(self, start: int, items: NDArray[Any]) -> None:
        rest = np.ascontiguousarray(items, self._dtype.base).reshape(-1).view(np.uint8).data
        with self._lock, _disk_errors():
            self._file.seek(start * self._dtype.itemsize)
            while rest:
                rest = rest[self._file.write(rest) :]
            self._length = max(self._length, start + len(items))

    def resize(self, length: int) -> None:
        """Cut the array, or extend it with zeros."""
        with self._lock, _disk_errors():
            self._file.truncate(length * self._dtype.itemsize)
            self._length = length

    def read(self, start: int, count: int) -> NDArray[Any]:
        items = np.empty(min(count, self._length - start), self._dtype)
        rest = items.reshape(-1).view(np.uint8).data
        with self._lock, _disk_errors():
            self._file.seek(start * self._dtype.itemsize)
            while rest:
                if not (size := self._file.readinto(rest)):
                    raise OSError("a file was cut off")
                rest = rest[size:]
        return items

    def chunks(self, size: int) -> Iterator[NDArray[Any]]:
        return (self.read(start, size) for start in range(0, self._length, size))


@contextmanager
def _disk_errors() -> Iterator[None]:
    """Turn an ``OSError`` into an ``InputError`` that says how much disk is needed."""
    try:
        yield
    except OSError as error:
        raise InputError(
            f"Cannot keep the edges in {tempfile.tempdir or 'a temporary folder'}: "
            f"{error.strerror or error}. Reading takes 17 bytes of disk for each edge listed. "
            "Free some space, or set TMPDIR to a folder that has it."
        ) from None
