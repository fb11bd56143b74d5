"""The normal and the binomial distribution on whole arrays, with NumPy alone."""

import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]

_SURE, _PER_UNIT = 8, 256
"""Beyond a score of ±8 a chance is 0 or 1. Between, it is tabulated in steps of 1/256."""
_SHARES = np.array(
    [
        math.erfc(-i / _PER_UNIT / 2**0.5) / 2
        for i in range(-_SURE * _PER_UNIT, _SURE * _PER_UNIT + 2)
    ]
)
_SHARES[0] = 0


def normal_share(score: Floats) -> Floats:
    """Φ: the chance that a standard normal variable is at most ``score``."""
    place = (np.clip(score, -_SURE, _SURE) + _SURE) * _PER_UNIT
    below = place.astype(np.intp)
    shares: Floats = _SHARES[below] + (place - below) * (_SHARES[below + 1] - _SHARES[below])
    return shares


def normal_density(score: Floats) -> Floats:
    return np.exp(-(score**2) / 2) / math.sqrt(2 * math.pi)


def binomial_score(most: Floats, trials: Floats, chance: Floats) -> Floats:
    """The score whose ``normal_share`` is the chance that Binomial(trials, chance) ≤ ``most``.

    This is the approximation of Camp and Paulson. It takes the same time for any number of trials,
    which need not be whole, and it is close even for a few.

    >>> round(float(normal_share(binomial_score(*np.array([1.0, 4.0, 0.5])))), 2)  # Exactly 5/16.
    0.31
    """
    hits, misses = np.maximum(most + 1, 0.5), np.maximum(trials - most, 0.5)
    root = np.cbrt(hits * (1 - chance) / (misses * chance))
    of_hits, of_misses = 1 / (9 * hits), 1 / (9 * misses)
    score = ((1 - of_hits) * root - (1 - of_misses)) / np.sqrt(of_hits * root**2 + of_misses)
    return np.where(most < -0.5, -_SURE, np.where(trials - most < 0.5, _SURE, score))
