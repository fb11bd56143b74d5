"""The state of one ColorExtend call: which vertices and colors are in which bin.

In the paper's symbols, bin i has the vertices B_i and the palette C_i, and F_v is the set of colors
that vertex v has pruned.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.jit import Ints, inner_loop

BAD = -1
"""The bin of a bad vertex (B_bad), and of a color in a bad palette (C_bad)."""
EMPTY = -1
"""An unused place in ``pruned``."""


class Bins(NamedTuple):
    """The tables of a ``Partition`` that kernels read. A kernel cannot take a dataclass."""

    vertices: Ints
    row_of: Ints
    bin_of: Ints
    palette_of: Ints
    pruned: Ints


@dataclass
class Partition:
    """The bin of each uncolored vertex and of each color, and the colors each vertex pruned.

    Per-vertex tables have one row for each uncolored vertex, and none for the others.
    """

    vertices: Ints
    """The uncolored vertices, in order."""
    row_of: Ints
    """For every vertex of the graph: its row, or -1 if it is colored."""
    bin_of: Ints
    """For each row: its bin, or BAD."""
    palette_of: Ints
    """For each color: the bin whose palette has it."""
    pruned: Ints
    """[row, place]: a color that the vertex has pruned, or EMPTY."""
    bin_neighbors: Ints
    """For each row: an upper bound on the neighbors in its bin that have a lower number."""
    bin_count: int = 1

    @classmethod
    def trivial(
        cls, run: Run, pruned_per_vertex: int = 0, vertices: np.ndarray | None = None
    ) -> "Partition":
        """Return one bin with every color, and with ``vertices`` or else all uncolored ones."""
        memory, neighbors = run.memory, run.earlier if run.measures_need else run.degrees
        if vertices is None:
            vertices = np.flatnonzero(run.colors == UNCOLORED)
        vertices = memory.hold("bins", vertices.astype(np.int32))
        row_of = memory.table("bins", run.n, -1)
        row_of[vertices] = np.arange(len(vertices), dtype=np.int32)
        return cls(
            vertices,
            row_of,
            bin_of=memory.table("bins", len(vertices)),
            palette_of=memory.table("bins", run.palette_size),
            pruned=memory.table("pruned colors", (len(vertices), pruned_per_vertex), EMPTY),
            bin_neighbors=memory.hold("bins", neighbors[vertices]),
        )

    def become(self, split: "Partition") -> None:
        """Copy the bins of ``split`` into this partition, whose memory is already counted."""
        self.bin_of[:], self.palette_of[:] = split.bin_of, split.palette_of
        self.bin_neighbors[:], self.bin_count = split.bin_neighbors, split.bin_count

    @property
    def bins(self) -> Bins:
        """The same arrays, as one argument for a kernel."""
        return Bins(self.vertices, self.row_of, self.bin_of, self.palette_of, self.pruned)

    @property
    def in_bins(self) -> int:
        """How many vertices have not turned bad."""
        return int(np.count_nonzero(self.bin_of != BAD))

    @property
    def largest_palette(self) -> int:
        return int(np.bincount(self.palette_of[self.palette_of != BAD], minlength=1).max())


@inner_loop
def share_bin(row: int, other: int, bin_of: Ints) -> bool:
    """Whether two rows are in the same bin. A colored (row -1) or bad vertex is in none."""
    return bool(row >= 0 and other >= 0 and bin_of[row] == bin_of[other] != BAD)


@inner_loop
def may_use(row: int, color: int, bins: Bins) -> bool:
    r"""Whether the vertex in this row is in a bin i, and the color is in C_i \ F_v."""
    bin_of, palette_of, pruned = bins.bin_of, bins.palette_of, bins.pruned
    if row < 0 or color == UNCOLORED or bin_of[row] == BAD or palette_of[color] != bin_of[row]:
        return False
    for place in range(pruned.shape[1]):  # noqa: SIM110 (Numba compiles no generators)
        if pruned[row, place] == color:
            return False
    return True
