"""Holds and hands out millions of vertex labels without a Python string for each at once."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise
from numbers import Number
from typing import Any, overload

import numpy as np

from detcolor.jit import Bytes, Longs

BATCH = 1 << 16
"""So many labels are turned into Python strings at once."""
_MISSING = ("NAType", "NaTType", "MaskedConstant")


def is_missing(value: Any) -> bool:
    """Whether the value is None, NaN, or pandas' NA or NaT."""
    if type(value) in (int, str):
        return False
    return value is None or type(value).__name__ in _MISSING or _is_nan(value)


def _is_nan(value: Any) -> bool:
    return isinstance(value, Number | np.generic) and bool(value != value)


def label_batches(labels: Iterable[object]) -> Iterator[tuple[int, list[str]]]:
    """Any labels as text, a batch at a time, each with the position of its first label."""
    texts = map(str, labels)
    for number, batch in enumerate(iter(lambda: list(islice(texts, BATCH)), [])):
        yield number * BATCH, batch


class PackedLabels(Sequence[str]):
    """Labels that stay in one buffer until they are asked for."""

    def __init__(self, text: Bytes, offsets: Longs) -> None:
        self._text, self._offsets = text, offsets

    def __len__(self) -> int:
        return len(self._offsets) - 1

    @overload
    def __getitem__(self, which: int) -> str: ...
    @overload
    def __getitem__(self, which: slice) -> list[str]: ...
    def __getitem__(self, which: int | slice) -> str | list[str]:
        chosen = range(len(self))[which]
        if isinstance(chosen, int):
            return self[chosen : chosen + 1][0]
        if chosen.step != 1 or not chosen:
            return [self[position] for position in chosen]
        offsets = self._offsets[chosen.start : chosen.stop + 1]
        text = self._text[offsets[0] : offsets[-1]].tobytes()
        return [text[a:b].decode() for a, b in pairwise((offsets - offsets[0]).tolist())]

    def __iter__(self) -> Iterator[str]:
        for start in range(0, len(self), BATCH):
            yield from self[start : start + BATCH]
