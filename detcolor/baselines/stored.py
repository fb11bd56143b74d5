"""What the baselines share: keep some edges of a pass, then color greedily from them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.events import PassEvent
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.jit import Ints, Longs, inner_loop
from detcolor.support import budget


@dataclass(frozen=True)
class StorePass(PassEvent):
    """A pass in which a baseline stored edges and colored from them."""

    kind = "store"


@dataclass(frozen=True)
class Stored:
    """Each vertex's earlier neighbors, along the edges that were kept."""

    offsets: Longs
    earlier: Ints
    log: Ints

    def color_greedily(self, run: Run, choices: Ints) -> None:
        """Give each vertex the first color in its row of ``choices`` that no stored neighbor has.

        If ``choices`` has a single row, all vertices use that row.
        """
        seen_by = run.memory.table("lists", int(choices.max(initial=0)) + 1, -1)
        rows, stored = len(self.offsets) - 1, (self.offsets, self.earlier)
        for block in blocks(rows, 1 + 8 * len(self.earlier) // max(1, rows)):
            _color(block.start, block.stop, *stored, choices, seen_by, run.colors)


def store_edges(
    run: Run, wanted: Callable[[Ints], np.ndarray], recount: np.ndarray | None = None
) -> Stored:
    """One pass that keeps the edges that ``wanted`` marks in each chunk; see ``Run.scan``."""
    parts: list[Ints] = [np.zeros((0, 2), np.int32)]

    def visit(chunk: Ints, log: Ints) -> None:
        parts.append(run.memory.hold("stored edges", np.sort(chunk[wanted(chunk)], axis=1)))

    log = run.scan(visit, recount=recount)
    offsets = run.memory.table("stored edges", run.n + 1, dtype=np.int64)
    for part in parts:
        budget.check_time()
        np.add.at(offsets, part[:, 1] + 1, 1)
    np.cumsum(offsets, out=offsets)
    earlier = run.memory.table("stored edges", int(offsets[-1]))
    filled = run.memory.table("stored edges", run.n)
    for part in parts:
        budget.check_time()
        _file_edges(part, offsets, earlier, filled)
    return Stored(offsets, earlier, log)


@inner_loop
def _file_edges(edges: Ints, offsets: Longs, earlier: Ints, filled: Ints) -> None:
    """Write each edge, given with its earlier end first, into the list of its later end."""
    for i in range(len(edges)):
        row = edges[i, 1]
        earlier[offsets[row] + filled[row]] = edges[i, 0]
        filled[row] += 1


@inner_loop
def _color(
    start: int,
    stop: int,
    offsets: Longs,
    earlier: Ints,
    choices: Ints,
    seen_by: Ints,
    colors: Ints,
) -> None:
    """Give each vertex in these rows its first choice that no stored neighbor has, if any."""
    for row in range(start, stop):
        for neighbor in earlier[offsets[row] : offsets[row + 1]]:
            if colors[neighbor] != UNCOLORED:
                seen_by[colors[neighbor]] = row
        for color in choices[row % len(choices)]:
            if seen_by[color] != row:
                colors[row] = color
                break


def first_colors(run: Run) -> Ints:
    """The choices 0 … Δ, the same for every vertex."""
    return run.memory.hold("lists", np.arange(run.max_degree + 1, dtype=np.int32)[None])
