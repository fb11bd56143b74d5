"""The paper's concentration lemma as an experiment on the real hash family.

A hash puts N weighted items into M bins, and a bin's *load* is the weight that lands in it. The
lemma bounds the chance that a load is far from its mean. Wherever ``weights`` is left out, every
item weighs 1.
"""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.jit import Bytes
from detcolor.lab.tables import Table

INDEPENDENCE = 10
HEAVY_ITEMS = 4


def few_heavy(items: int, weight: int) -> list[int]:
    """Return weights for ``items`` items: ``weight`` for the first few, and 1 for the others.

    A ``weight`` of 0 stands for pruning the heavy items.

    >>> few_heavy(6, 50)
    [50, 50, 50, 50, 1, 1]
    """
    return [weight if item < HEAVY_ITEMS else 1 for item in range(items)]


def hash_values(family: HashFamily, start: int, members: int) -> Bytes:
    """[item, member]: the hash values under a slice of the family."""
    values = np.zeros((family.domain, members), np.uint8)
    family.write_values(family.slice(start, members), values)
    return values


def bin_loads(
    items: int, bins: int, members: int, weights: Sequence[int] | None = None
) -> list[int]:
    """The weight that each of the family's first members puts into the first bin."""
    family = HashFamily(items, bins, INDEPENDENCE, paper_epsilon(bins, INDEPENDENCE))
    column = np.array(weights or [1] * items)
    loads: list[int] = []
    for start in range(0, members, 64):
        in_first = hash_values(family, start, min(64, members - start)) == 0
        loads += (column @ in_first).tolist()
    return loads


def lemma_bound(items: int, bins: int, delta: float) -> float:
    """The lemma's bound on the chance that a load is off by more than δWN/M, for weights ≤ W."""
    k, epsilon = INDEPENDENCE, float(paper_epsilon(bins, INDEPENDENCE))
    return (bins * math.sqrt(k / items) / delta) ** k + epsilon * (2 * bins**2 / delta) ** k


def useful_from(bins: int, weights: Sequence[int]) -> float:
    """The deviation, as a share of the mean load, at which the lemma's bound drops below 1."""
    items = np.count_nonzero(weights)
    delta = float(lemma_bound(int(items), bins, 1) ** (1 / INDEPENDENCE))
    return float(delta * max(weights) * items / sum(weights))


def tail_table(
    items: int,
    bins: int,
    loads: list[int],
    weights: Sequence[int] | None = None,
    up_to: float | None = None,
) -> Table:
    """How often a load is off by more than a ``share`` of its mean, for shares up to ``up_to``.

    A row has the lemma's ``delta`` for that deviation, and three chances: ``measured`` in the
    loads, that of a truly ``random`` hash, and the lemma's ``bound``. Items of weight 0 are no
    part of the sum, and do not count towards the lemma's N.
    """
    present = [weight for weight in weights or [1] * items if weight]
    mean = sum(present) / bins
    errors = np.abs(np.array(loads) - mean)
    chances = _random_loads(present, bins)
    random_errors = np.abs(np.arange(len(chances)) - mean)
    delta_per_share = sum(present) / (max(present) * len(present))
    return [
        {
            "share": share,
            "delta": share * delta_per_share,
            "measured": float(np.mean(errors > share * mean)),
            "random": float(chances[random_errors > share * mean].sum()),
            "bound": min(1.0, lemma_bound(len(present), bins, share * delta_per_share)),
        }
        for share in np.linspace(0, up_to or 2.2 * useful_from(bins, present), 111)[1:].tolist()
    ]


def _random_loads(weights: Sequence[int], bins: int) -> NDArray[np.float64]:
    """[load]: its chance under a truly random hash. Each weight adds a scaled binomial."""
    from scipy.stats import binom  # It takes a third of a second, which Explore need not wait for.

    chances = np.ones(1)
    for weight, items in Counter(weights).items():
        landed, so_far = np.arange(items + 1), np.flatnonzero(chances)
        loads = np.add.outer(so_far, weight * landed)
        joint = np.outer(chances[so_far], binom.pmf(landed, items, 1 / bins))
        chances = np.bincount(loads.ravel(), joint.ravel()).astype(np.float64)
    return chances
