"""Preprocessing with a fixed list of hashes, in place of the search for a good one.

A round then takes only one pass, but a graph built against the list needs very many rounds.
"""

from collections.abc import Iterator
from hashlib import shake_128
from itertools import count

import numpy as np

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.driver import color_the_rest
from detcolor.algorithm.linear_hash import LinearFamily, choose_prime
from detcolor.algorithm.need import last_pass_fits
from detcolor.algorithm.preprocessing import apply_hash
from detcolor.algorithm.run import Run
from detcolor.jit import Ints, Longs


def fixed_hash(run: Run) -> None:
    """Round t tries the t-th hash of a fixed list, and vertices without a clash keep its color."""
    measure_degrees(run)
    family = LinearFamily.over(
        run.n, choose_prime(run.max_degree, run.palette_size, run.settings.eta)
    )
    hashes = fixed_hashes(family)
    while not last_pass_fits(run):
        apply_hash(run, family, next(hashes))
    color_the_rest(run)


def fixed_hashes(family: LinearFamily) -> Iterator[Ints]:
    """The coefficients of each hash on the list. They look random, and anyone can know them."""
    for t in count():
        yield fixed_numbers(t, family.coefficients, family.prime).astype(np.int32)


def fixed_numbers(t: int, how_many: int, below: int) -> Longs:
    """Return entry t of a fixed, endless list: ``how_many`` numbers from 0 to ``below`` − 1.

    The numbers come from SHAKE-128, because evenly spaced ones would make the rounds' hashes alike.
    """
    digest = shake_128(str(t).encode()).digest(8 * how_many)
    return np.array(np.frombuffer(digest, "<u8") % below, np.int64)
