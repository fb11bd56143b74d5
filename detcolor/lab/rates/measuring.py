"""Runs one real ColorExtend call, and measures the same shares that the formula predicts."""

from typing import Any

import numpy as np

from detcolor.algorithm.driver import extend_once
from detcolor.algorithm.events import PassEvent, PassReport
from detcolor.algorithm.partition import BAD
from detcolor.algorithm.refinement import CountPass
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.api import execute
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.lab.tables import Table
from detcolor.settings import Value, resolve

CANDIDATES = 8
"""Of each family, so a split tries 64 pairs."""


def hashed_start(graph: Graph, max_degree: int, eta: float, seed: int) -> Ints:
    """Return starting colors: those of a hashed coloring, with a random third taken away again.

    The vertices that preprocessing itself leaves uncolored tend to have high degrees. A random
    third has the degrees of the whole graph, so the formula needs no run to know them.
    """
    # Hashing goes on until a thirtieth is left. Greedy would crowd more than that into few colors.
    memory = min(max(1, max_degree / 30), 1_000_000)
    settings = resolve(mode="classroom", algorithm="preprocess-only", eta=eta, memory=memory)
    colors = execute(graph, settings).color_array.copy()
    colors[np.random.RandomState(seed).permutation(graph.n)[: -(-graph.n // 3)]] = UNCOLORED
    return colors


def measure_call(graph: Graph, start: Ints, rounds: int, **constants: Value) -> Table:
    """Run ColorExtend from the colors ``start``, and return a row for each split.

    ``chosen`` is the share of the call's vertices that are bad by the end of that split. ``random``
    is the same share if each split had lost the mean of its pairs, and not its best pair's number.
    ``counts`` and ``sizes`` tally cnt and the palette sizes under all the pairs of the split.
    """
    rows: Table = []

    def extend(run: Run) -> None:
        run.colors[:] = start
        extend_once(run)

    def observe(event: PassEvent, _: PassReport) -> None:
        if not isinstance(event, CountPass):
            return
        counters, entering = event.counters, event.report.entering
        entered = (event.partition.bin_of != BAD) | (event.faults != 0)
        counts = [counters.counts(*pair)[entered] for pair in np.ndindex(event.bad_per_pair.shape)]
        lost = {"chosen": event.report.bad, "random": float(event.bad_per_pair.mean())}
        before = rows[-1] if rows else dict.fromkeys(lost, 0)
        rows.append(
            {name: 1 - (1 - before[name]) * (1 - bad / entering) for name, bad in lost.items()}
            | {"counts": _tally(np.concatenate(counts)), "sizes": _tally(counters.sizes.ravel())}
        )

    tried = {"vertex_hashes": CANDIDATES, "color_hashes": CANDIDATES}
    settings = resolve(mode="classroom", rounds=rounds, **tried | constants)
    execute(graph, settings, procedure=extend, observer=observe)
    # A call ends early once all of its vertices are bad.
    return rows + [rows[-1] | {"counts": None, "sizes": None}] * (rounds - len(rows))


def _tally(values: Ints) -> dict[str, Any]:
    """How often each whole number comes up, starting with the ``least``."""
    return {"least": int(values.min()), "times": np.bincount(values - values.min()).tolist()}
