"""Pruning: each vertex gives up the colors that its neighbors use most, found with Misra–Gries.

The counter cnt of the next pass loses 1 for every neighbor that has a color of the vertex's bin. So
50 neighbors of one color would cost 50, although they block only that one color, and the vertex
would probably turn bad. Once the vertex has pruned that color, they cost it only 1.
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
    """Make round t's pruning pass, and return the number of colors that all vertices pruned.

    Each vertex has k = ``plan.slots`` slots, and the colors that are left in them go into
    ``partition.pruned``. A color is sure to be among them if it makes up more than 1/(k+1) of the
    neighbors' colors that the vertex may still use.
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
    """Make a Misra–Gries step for each neighbor whose color the uncolored end may still use."""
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
