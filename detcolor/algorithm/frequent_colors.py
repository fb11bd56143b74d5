"""Pruning: each vertex finds the colors its neighbors use most, with Misra–Gries.

The counters of the next pass charge a color once for every neighbor that has it. Without
pruning, one popular color would sink whichever sub-palette it lands in.
"""

from dataclasses import dataclass

import numpy as np

from detcolor.algorithm.events import Action, PassEvent, note
from detcolor.algorithm.partition import EMPTY, Bins, Partition, may_use
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.run import Run
from detcolor.jit import Ints, inner_loop


@dataclass(frozen=True)
class PrunePass(PassEvent):
    """A Misra–Gries pass. ``frequent[row, slot]`` is a color that it pruned, or EMPTY."""

    kind = "prune"
    plan: ExtendPlan
    round: int
    partition: Partition
    frequent: Ints


def prune_frequent_colors(run: Run, partition: Partition, plan: ExtendPlan, t: int) -> int:
    """Add the colors left in each vertex's k slots to its F_v, and return how many there are.

    A color that makes up more than 1/(k+1) of what the vertex sees is sure to be among them.
    """
    shape = (len(partition.vertices), plan.slots)
    held = run.memory.table("Misra–Gries slots", shape, EMPTY)
    counts = run.memory.table("Misra–Gries slots", shape)
    log = run.scan(_count_frequent_colors, run.colors, partition.bins, held, counts)
    partition.pruned[:, t * plan.slots : (t + 1) * plan.slots] = held
    run.end_pass("extend", PrunePass(log, plan, t, partition, held))
    return int(np.count_nonzero(counts))


@inner_loop
def _count_frequent_colors(
    chunk: Ints, log: Ints, colors: Ints, bins: Bins, held: Ints, counts: Ints
) -> None:
    """One Misra–Gries step for each edge from a vertex in a bin to a color that it may use."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        vertex, color = (u, colors[v]) if bins.row_of[u] >= 0 else (v, colors[u])
        row = bins.row_of[vertex]
        if not may_use(row, color, bins):
            continue
        match = free = -1
        for slot in range(held.shape[1] - 1, -1, -1):
            if held[row, slot] == color:
                match = slot
            elif held[row, slot] == EMPTY:
                free = slot
        if match >= 0:
            counts[row, match] += 1
            note(log, i, Action.INCREMENT, vertex, match)
        elif free >= 0:
            held[row, free], counts[row, free] = color, 1
            note(log, i, Action.INSERT, vertex, free)
        else:
            for slot in range(held.shape[1]):
                counts[row, slot] -= 1
                if counts[row, slot] == 0:
                    held[row, slot] = EMPTY
            note(log, i, Action.CANCEL, vertex, 0)
