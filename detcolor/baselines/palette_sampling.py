"""Randomized, with one pass after the degrees; after Assadi, Chen and Khanna (2019)."""

import math

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.run import Run
from detcolor.baselines.stored import StorePass, store_edges
from detcolor.jit import Ints, inner_loop
from detcolor.support import budget
from detcolor.support.wording import counted

_FAILURE = 0.01


def palette_sampling(run: Run) -> None:
    """Color each vertex from a short random list of colors. Some vertices may stay uncolored.

    An edge can clash only if the lists of its two ends share a color, so only those edges are
    stored.
    """
    measure_degrees(run)
    samples = run.settings.samples or _enough_samples(run)
    lists = run.memory.table("lists", (run.n, min(samples, run.palette_size)))
    if samples >= run.palette_size:
        for rows in blocks(run.n, run.palette_size):
            lists[rows] = np.arange(run.palette_size)
    else:
        random = np.random.RandomState(run.settings.seed)
        for column in lists.T:
            budget.check_time()
            column[:] = random.randint(run.palette_size, size=run.n, dtype=np.int32)
        for rows in blocks(run.n, 8 * samples):
            lists[rows].sort(axis=1)

    def lists_meet(chunk: Ints) -> np.ndarray:
        meet = np.zeros(len(chunk), bool)
        for edges in blocks(len(chunk), 2 * lists.shape[1]):
            _mark_meeting(chunk[edges], lists, meet[edges])
        return meet

    stored = store_edges(run, lists_meet)
    stored.color_greedily(run, lists)
    run.end_pass("final", StorePass(stored.log))
    if run.uncolored:
        run.notices.append(
            f"palette-sampling failed: {counted(run.uncolored, 'vertex', 'vertices')} found no "
            "free color among those sampled. Try another seed, or more samples."
        )


def _enough_samples(run: Run) -> int:
    """The list length at which a run fails with chance at most 1%.

    Neighbors have taken a sampled color with chance at most Δ/K.
    """
    if run.max_degree == 0:
        return 1
    return math.ceil(math.log(run.n / _FAILURE, run.palette_size / run.max_degree))


@inner_loop
def _mark_meeting(chunk: Ints, lists: Ints, meet: np.ndarray) -> None:
    """Set ``meet[e]`` to whether the sorted lists of edge e's ends have a color in common."""
    for e in range(len(chunk)):
        mine, theirs = lists[chunk[e, 0]], lists[chunk[e, 1]]
        i = j = 0
        while max(i, j) < len(mine) and mine[i] != theirs[j]:
            i, j = i + (mine[i] < theirs[j]), j + (theirs[j] < mine[i])
        meet[e] = max(i, j) < len(mine)
