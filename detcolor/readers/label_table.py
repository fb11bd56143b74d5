"""Numbers text labels in order of first appearance, at about 30 bytes a label plus its text."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.labels import BATCH, PackedLabels
from detcolor.jit import Bytes, Ints, Longs, inner_loop
from detcolor.readers.cells import Cells

_SHORT = 7
"""A label of up to so many bytes is its own key. A longer one is hashed, and compared."""
_MOST_PICKED = 5000


class LabelTable:
    """A hash table from text to position, which a kernel fills a block of cells at a time."""

    def __init__(self) -> None:
        self._count = 0
        self._slots = np.full(16, -1, np.int32)
        self._keys = np.zeros(8, np.uint64)
        self._offsets = np.zeros(9, np.int64)
        self._text = np.zeros(64, np.uint8)

    def __len__(self) -> int:
        return self._count

    @property
    def size(self) -> int:
        """The bytes that the table takes while it grows, when its text is there twice."""
        return 2 * int(self._offsets[self._count]) + 40 * self._count

    def largest_batch(self) -> int:
        """The bytes of text in the longest of the batches that ``label_batches`` would make."""
        bounds = np.append(self._offsets[: self._count : BATCH], self._offsets[self._count])
        return int(np.diff(bounds).max(initial=0))

    def positions(self, cells: Cells) -> Ints:
        """The position of each cell's text. A new text gets the next one."""
        keys, found, done = np.empty(len(cells), np.uint64), np.empty(len(cells), np.int32), 0
        _make_keys(cells.data, cells.begins, cells.ends, keys)
        _find_at_home(self._slots, self._keys, keys, found)
        while True:
            table = (self._slots, self._keys, self._offsets, self._text)
            given = (cells.data, cells.begins, cells.ends, keys)
            done, self._count = _look_up(*table, self._count, *given, found, done)
            if done == len(cells):
                return found
            self._make_room(int(cells.ends[done] - cells.begins[done]))

    def text(self) -> memoryview:
        """All labels end to end, to search before any string is made."""
        return self._text[: self._offsets[self._count]].data

    def bordered_by(self, signs: bytes) -> list[str]:
        """The first few thousand labels whose first or last byte is one of these."""
        offsets = self._offsets[: self._count + 1]
        ends = self._text[np.column_stack([offsets[:-1], offsets[1:] - 1])]
        labels = PackedLabels(self._text, offsets)
        chosen = np.flatnonzero(np.isin(ends, list(signs)).any(axis=1))
        return [labels[position] for position in chosen[:_MOST_PICKED].tolist()]

    def labels(self) -> Sequence[str]:
        packed = PackedLabels(self._text, self._offsets[: self._count + 1])
        return packed if self._count > BATCH else list(packed)

    def _make_room(self, size: int) -> None:
        if self._offsets[self._count] + size > len(self._text):
            self._text = _grown(self._text, 2 * len(self._text) + size)
        if self._count == len(self._keys):
            self._keys = _grown(self._keys, 2 * self._count)
            self._offsets = _grown(self._offsets, 2 * self._count + 1)
            # Fewer collisions make a small table faster. A large one is kept compact.
            self._slots = np.full(self._count * (16 if self._count < BATCH else 4), -1, np.int32)
            _refill(self._slots, self._keys[: self._count])


def _grown(array: NDArray[Any], length: int) -> NDArray[Any]:
    larger = np.zeros(length, array.dtype)
    larger[: len(array)] = array
    return larger


@inner_loop
def _home(key: np.uint64, slots: int) -> np.uint64:
    """The slot at which the search for a key starts."""
    key = (key ^ key >> np.uint64(29)) * np.uint64(0x9E3779B97F4A7C15)
    return (key >> np.uint64(32)) * np.uint64(slots) >> np.uint64(32)


@inner_loop
def _make_keys(data: Bytes, begins: Ints, ends: Ints, keys: NDArray[np.uint64]) -> None:
    """Fill ``keys`` with 64 bits for each cell: a short text itself, or a long one's hash."""
    for i in range(len(begins)):
        begin, size, key = np.uint64(begins[i]), ends[i] - begins[i], np.uint64(0)
        if size > _SHORT:
            for at in range(begins[i], ends[i]):
                key = (key ^ np.uint64(data[np.uint64(at)])) * np.uint64(0x100000001B3)
            keys[i] = key | np.uint64(1) << np.uint64(63)  # Only long labels have the top bit.
            continue
        if begins[i] + 8 <= len(data):
            for j in range(8):  # This compiles to one load, with no branch on the label's length.
                key |= np.uint64(data[begin + np.uint64(j)]) << np.uint64(8 * j)
        else:
            for j in range(size):
                key |= np.uint64(data[begin + np.uint64(j)]) << np.uint64(8 * j)
        end = np.uint64(1) << np.uint64(8 * size)  # A leading 1 marks the length.
        keys[i] = end | key & (end - np.uint64(1))


@inner_loop
def _refill(slots: Ints, keys: NDArray[np.uint64]) -> None:
    """Enter the position of every key into an empty table of slots."""
    for position in range(len(keys)):
        at = _home(keys[position], len(slots))
        while slots[at] >= 0:
            at = (at + np.uint64(1)) & np.uint64(len(slots) - 1)
        slots[at] = position


@inner_loop
def _find_at_home(
    slots: Ints, known: NDArray[np.uint64], keys: NDArray[np.uint64], found: Ints
) -> None:
    """Settle the short labels that sit in their first slot, and give the others -1.

    These loops have no branches, so the processor waits for many cache misses at once.
    """
    for i in range(len(keys)):
        found[i] = slots[_home(keys[i], len(slots))]
    for i in range(len(keys)):
        is_short = keys[i] >> np.uint64(63) == 0
        found[i] |= np.int32((known[np.uint64(max(found[i], 0))] == keys[i]) & is_short) - 1


@inner_loop
def _look_up(
    slots: Ints,
    known: NDArray[np.uint64],
    offsets: Longs,
    text: Bytes,
    count: int,
    data: Bytes,
    begins: Ints,
    ends: Ints,
    keys: NDArray[np.uint64],
    found: Ints,
    start: int,
) -> tuple[int, int]:
    """Fill ``found`` with each cell's position, from cell ``start`` on, and add new texts.

    Returns the first cell for which there was no room, or the number of cells, and the new count.
    """
    for i in range(start, len(keys)):
        if found[i] >= 0:
            continue
        at, size = _home(keys[i], len(slots)), ends[i] - begins[i]
        while slots[at] >= 0:
            position = slots[at]
            if known[position] == keys[i]:
                if size <= _SHORT:
                    break
                offset, same = offsets[position], 0
                if offsets[position + 1] - offset == size:
                    while same < size and text[offset + same] == data[begins[i] + same]:
                        same += 1
                if same == size:
                    break
            at = (at + np.uint64(1)) & np.uint64(len(slots) - 1)
        if slots[at] < 0:
            if count == len(known) or offsets[count] + size > len(text):
                return i, count
            for j in range(size):
                text[offsets[count] + j] = data[begins[i] + j]
            slots[at], known[count], offsets[count + 1] = count, keys[i], offsets[count] + size
            count += 1
        found[i] = slots[at]
    return len(keys), count
