"""Greedy coloring in batches. It gives the same colors as first-fit greedy, so at most Δ+1."""

import math
from bisect import bisect_left

import numpy as np

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.list_coloring import color_bins
from detcolor.algorithm.need import one_bin_fits
from detcolor.algorithm.partition import Partition
from detcolor.algorithm.run import UNCOLORED, Run


def batch_greedy(run: Run) -> None:
    """Color the run's vertices in order, taking in each pass as many as fit in c·n words.

    A pass stores only the edges inside its batch. An edge to a vertex of an earlier batch just
    marks that vertex's color as taken, which needs one bit.
    """
    measure_degrees(run)
    run.palette_size = run.max_degree + 1
    while run.uncolored:
        color_bins(run, Partition.trivial(run, vertices=_next_batch(run)), "final")


def _next_batch(run: Run) -> np.ndarray:
    left = np.flatnonzero(run.colors == UNCOLORED)
    sizes = range(2, len(left) + 1)
    return left[: 1 + bisect_left(sizes, True, key=lambda k: not one_bin_fits(run, left[:k]))]


def expected_passes(n: int, m: int, max_degree: int, memory: float) -> int:
    """Estimate the passes of ``batch_greedy`` on a random graph of n vertices and m edges."""
    density, left, passes = min(0.99, 2 * m / n**2), n, 1

    def overflows(batch: int) -> bool:
        # First-fit's colors on the vertices done so far.
        colors = -1.15 * (n - left) * math.log1p(-density) / math.log(3 + density * (n - left))
        edges, lists = batch**2 / 2 * min(density, 1 / 32), batch * colors / 32
        return edges + lists > max(n, (memory - 4) * n - 4 * max_degree - 7 * batch)

    while left > 0:
        left -= max(1, bisect_left(range(1, n + 1), True, key=overflows))
        passes += 1
    return passes
