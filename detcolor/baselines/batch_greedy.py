"""Greedy coloring, one batch of vertices a pass: Δ+1 colors in about Δ/c passes."""

import numpy as np

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.run import Run
from detcolor.baselines.stored import Stored, StorePass, file_edges, first_colors


def batch_greedy(run: Run) -> None:
    """Load the edges of as many vertices as fit in c·n words, color those, and repeat."""
    measure_degrees(run)
    run.palette_size = run.max_degree + 1
    totals = run.memory.table("degrees", run.n + 1, dtype=np.int64)
    np.cumsum(run.degrees, out=totals[1:])
    first = 0
    while first < run.n:
        fitting = np.searchsorted(totals, totals[first] + int(run.settings.memory * run.n), "right")
        end = max(first + 1, int(fitting) - 1)
        _color_batch(run, first, totals[first : end + 1] - totals[first])
        first = end


def _color_batch(run: Run, first: int, offsets: np.ndarray) -> None:
    """One pass that stores the edges of the vertices from ``first`` on, then colors them."""
    run.memory.hold("stored edges", offsets)
    earlier = run.memory.table("stored edges", int(offsets[-1]), -1)
    filled = run.memory.table("stored edges", len(offsets) - 1)
    log = run.scan(file_edges, first, offsets, earlier, filled)
    Stored(first, offsets, earlier, log).color_greedily(run, first_colors(run))
    run.end_pass("final", StorePass(log))
