"""What a value lists, before it becomes a graph; and what its parts may be."""

import json
from collections.abc import Iterable, Mapping, Sequence, Sized
from contextlib import suppress
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Doubt
from detcolor.support.budget import check_time
from detcolor.support.wording import is_count


@dataclass(frozen=True)
class Listing:
    """Vertices and edges as they are listed, with loops and repeats."""

    layout: str
    """For people."""
    pairs: Iterable[Sequence[Any]] = ()
    """Edges by label. Their vertices follow ``vertices``, in order of first appearance."""
    vertices: Iterable[Any] = ()
    positions: NDArray[np.integer] | None = None
    """In place of ``pairs``: edges between positions in ``vertices``."""
    doubts: tuple[Doubt, ...] = ()
    directed: bool = False
    mirrored: str | None = None
    """If each edge should be listed from both ends: what to say if one is not."""
    is_complete: bool = False
    """Whether ``vertices`` claims to be all of them."""


class Number(str):
    """A number in a text, as it is spelled: 1.10 and 1.1 are two labels."""

    __slots__ = ()


_NUMERIC = (Number, int, float, np.bool_, Real)


def is_numeric(value: object) -> bool:
    return isinstance(value, _NUMERIC)


def whole(value: Any) -> int | None:
    """The value as a whole number from 0, if it is one."""
    if isinstance(value, Number):
        return int(value) if is_count(value) else None
    value = value.item() if isinstance(value, np.generic) else value
    return int(value) if is_numeric(value) and 0 <= value < 2**63 and value % 1 == 0 else None


def is_row(value: object) -> bool:
    """Whether the value holds others. A string is one label."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray)


def as_row(value: Any) -> Sequence[Any] | None:
    """The values that it holds. A set is sorted, since its order may change from run to run."""
    if isinstance(value, list | tuple):
        return value
    if not is_row(value) or getattr(value, "ndim", 1) == 0:
        return None
    if isinstance(value, set | frozenset):
        return in_order(value)
    return list(value.tolist() if hasattr(value, "tolist") else value)


def in_order(items: Iterable[Any]) -> list[Any]:
    rows = {item: in_order(item) if isinstance(item, frozenset) else item for item in items}
    with suppress(TypeError):
        return sorted(rows, key=rows.__getitem__)
    return sorted(rows, key=lambda item: repr(rows[item]))


def are_of_one_length(rows: Iterable[Sized]) -> bool:
    return len(set(map(len, rows))) == 1


def as_text(value: Any) -> str:
    """A value as a file's label. A list becomes the tuple that networkx wrote it for."""
    if isinstance(value, list | tuple):
        check_time()
        parts = (repr(part) if type(part) is str else as_text(part) for part in value)
        return f"({', '.join(parts)})"
    return json.dumps(value, default=str) if isinstance(value, bool | Mapping) else str(value)
