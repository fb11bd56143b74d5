"""Counts the algorithm's memory from the arrays it really holds."""

import math
import weakref
from collections import Counter
from typing import Any, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from detcolor.algorithm.blocks import blocks
from detcolor.errors import InputError
from detcolor.support import budget

WORD_BYTES = 4
"""A word holds one vertex, color or counter."""

_Array = TypeVar("_Array", bound=NDArray[Any])


class Memory:
    """Allocates a run's tables and tracks their total size in words.

    An array counts from ``hold`` until Python frees it, so nothing is released by hand.
    """

    def __init__(self, n: int) -> None:
        self.peak_words = 0
        self._largest_table = max(1 << 28, 256 * n)
        self._arrays: list[tuple[str, weakref.ref[NDArray[Any]]]] = []
        self._recent_peak: Counter[str] = Counter()

    def hold(self, purpose: str, array: _Array) -> _Array:
        """Count an array that exists already under ``purpose``, and return it."""
        owner = array.base if isinstance(array.base, np.ndarray) else array
        self._arrays = [entry for entry in self._arrays if entry[1]() is not None]
        self._arrays.append((purpose, weakref.ref(owner)))
        held = self._held()
        self._recent_peak = max(self._recent_peak, held, key=Counter.total)
        self.peak_words = max(self.peak_words, held.total())
        budget.check_memory("tables", held.total() * WORD_BYTES)
        return array

    def table(
        self, purpose: str, shape: int | tuple[int, ...], fill: int = 0, dtype: DTypeLike = np.int32
    ) -> NDArray[Any]:
        """A new counted array. One that is too large is refused before it is allocated."""
        cells = shape if isinstance(shape, int) else math.prod(shape)
        words = cells * np.dtype(dtype).itemsize // WORD_BYTES
        if words > self._largest_table:
            raise InputError(
                f"With these settings the {purpose} would take {words:,} words, more than the "
                f"limit of {self._largest_table:,}. Lower memory, bins, slots or the candidates."
            )
        budget.check_memory("tables", (self._held().total() + words) * WORD_BYTES)
        array = np.empty(shape, dtype)
        for block in blocks(cells, array.itemsize):
            array.reshape(-1)[block] = fill
        return self.hold(purpose, array)

    def take_recent_peak(self) -> dict[str, int]:
        """Words by purpose at the fullest moment since the last call."""
        peak = max(self._recent_peak, self._held(), key=Counter.total)
        self._recent_peak = Counter()
        return dict(peak)

    def _held(self) -> Counter[str]:
        words: Counter[str] = Counter()
        for purpose, reference in self._arrays:
            if (array := reference()) is not None:
                words[purpose] += -(-array.nbytes // WORD_BYTES)
        return words
