"""The hash family as plain functions, for ``detcolor.reference``."""

from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import Any

import numpy as np

from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.jit.interpreter import interpreting
from detcolor.settings import PRESETS, SETTINGS

_CLASSROOM: Mapping[str, Any] = PRESETS["classroom"]
_INDEPENDENCE, _CANDIDATES = _CLASSROOM["independence"], _CLASSROOM["vertex_hashes"]


def hash_source(bins: int) -> Callable[[Sequence[int]], list[Callable[[int], int]]]:
    """Return a function that supplies the hashes which classroom mode would try, in order.

    That function takes the vertices or the colors to hash, and returns the next few hashes. Each
    hash is a function that sends one of those items to a part from 0 to ``bins`` − 1.
    """
    SETTINGS["bins"].checked(bins)
    starts = count(0, _CANDIDATES)

    @interpreting()
    def new_hashes(items: Sequence[int]) -> list[Callable[[int], int]]:
        family = HashFamily(len(items), bins, _INDEPENDENCE, paper_epsilon(bins, _INDEPENDENCE))
        values = np.zeros((len(items), _CANDIDATES), np.uint8)
        family.write_values(family.slice(next(starts), _CANDIDATES), values)
        return [dict(zip(items, parts, strict=True)).__getitem__ for parts in values.T.tolist()]

    return new_hashes
