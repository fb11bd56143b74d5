"""The paper's concentration lemma as an experiment on the real hash family."""

import math

import numpy as np
from scipy.stats import binom

from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.lab.tables import Table

INDEPENDENCE = 10


def bin_loads(items: int, bins: int, members: int) -> list[int]:
    """How many of the items each of the family's first members puts into the first bin."""
    family = HashFamily(items, bins, INDEPENDENCE, paper_epsilon(bins, INDEPENDENCE))
    loads: list[int] = []
    for start in range(0, members, 64):
        batch = family.slice(start, min(64, members - start))
        values = np.zeros((items, len(batch)), np.uint8)
        family.write_values(batch, values)
        loads += np.count_nonzero(values == 0, axis=0).tolist()
    return loads


def lemma_bound(items: int, bins: int, delta: float) -> float:
    """The lemma's bound, for unit weights, on the chance that a load is off by more than δN/M."""
    k, epsilon = INDEPENDENCE, float(paper_epsilon(bins, INDEPENDENCE))
    return (bins * math.sqrt(k / items) / delta) ** k + epsilon * (2 * bins**2 / delta) ** k


def tail_table(items: int, bins: int, loads: list[int]) -> Table:
    """For each δ: the share of members off by more than that, true randomness, and the bound."""
    mean, errors = items / bins, np.abs(np.array(loads) - items / bins)
    useful_from = bins * math.sqrt(INDEPENDENCE / items)
    return [
        {
            "delta": delta,
            "measured": float(np.mean(errors > delta * mean)),
            "random": float(
                binom.sf(math.floor(mean * (1 + delta)), items, 1 / bins)
                + binom.cdf(math.ceil(mean * (1 - delta)) - 1, items, 1 / bins)
            ),
            "bound": min(1.0, lemma_bound(items, bins, delta)),
        }
        for delta in np.linspace(0, 2.2 * useful_from, 111)[1:].tolist()
    ]
