"""The tables in which a list pass keeps each vertex's taken colors and earlier neighbors.

Greedy colors the vertices in order, so an edge is stored only at its later end. A run with
``need="measured"`` also packs the tables. A list then stops at the last color that a neighbor can
have taken. And a vertex with many neighbors keeps one bit for each earlier vertex of its bin,
instead of one word for each neighbor.
"""

from typing import NamedTuple

import numpy as np

from detcolor.algorithm.partition import BAD, Partition
from detcolor.algorithm.run import Run
from detcolor.jit import Bytes, Ints, Longs, inner_loop

AS_BITS = -1


class Storage(NamedTuple):
    """What a list pass stores. A row is an uncolored vertex, as in ``Partition``."""

    taken: Bytes
    """[row]: a bit for each color of the row's palette, which is set if a neighbor has it."""
    offsets: Longs
    """Where each row starts in ``earlier``."""
    earlier: Ints
    """The stored neighbors of all rows, one row after another."""
    bits: Bytes
    """``earlier`` again, as bytes."""
    filled: Ints
    """How many neighbors a row has stored, or AS_BITS."""
    ranks: Ints
    """[row]: how many earlier rows share its bin. Empty if no row is kept as bits."""

    @classmethod
    def for_bins(cls, run: Run, partition: Partition) -> "Storage":
        memory, (rows, pruned) = run.memory, partition.pruned.shape
        words = np.where(partition.bin_of == BAD, np.int32(0), partition.bin_neighbors)
        filled = memory.table("stored edges", rows)
        width, ranks = -(-partition.largest_palette // 8), np.zeros(0, np.int32)
        if run.measures_need:
            width = list_bytes(run, partition.vertices, partition.largest_palette, pruned)
            in_bin = ranks_in_bins(partition.bin_of, partition.bin_count)
            if edge_words(words, in_bin, partition.bin_count) < words.sum():
                ranks = memory.hold("stored edges", in_bin)
                filled[_words_of_bits(ranks) < words] = AS_BITS
                words = np.minimum(words, _words_of_bits(ranks))
        offsets = memory.table("stored edges", rows + 1, dtype=np.int64)
        np.cumsum(words, out=offsets[1:])
        earlier = memory.table("stored edges", int(offsets[-1]))
        taken = memory.table("lists", (rows, width), dtype=np.uint8)
        return cls(taken, offsets, earlier, earlier.view(np.uint8), filled, ranks)


def list_bytes(run: Run, vertices: np.ndarray, palette: int, pruned: int) -> int:
    """Return the bytes that each of these vertices needs to mark its neighbors' colors.

    There is one bit for each color, but the bits can stop before the end of the ``palette``. No
    neighbor has a color above the highest in use, and greedy always finds a free color among the
    first degree + ``pruned`` + 1.
    """
    reach = int(run.degrees[vertices].max(initial=0)) + pruned + 1
    return -(-min(palette, int(run.colors.max(initial=-1)) + 1, reach) // 8)


def edge_words(neighbors: np.ndarray, ranks: Ints, bins: int) -> int:
    """Return the words that the stored edges take, if each row has so many ``neighbors``.

    A row takes a word for each neighbor, or a bit for each of the ``ranks`` earlier rows of its
    bin. Bits also need an index of the bins, so they are used only if they save more than that.
    """
    index = 2 * len(ranks) + 2 * (bins + 1)
    return int(min(neighbors.sum(), np.minimum(neighbors, _words_of_bits(ranks)).sum() + index))


def ranks_in_bins(bin_of: Ints, bins: int) -> Ints:
    """For each row, how many earlier rows share its bin; 0 for a bad one."""
    ranks = np.zeros(len(bin_of), np.int32)
    _write_ranks(bin_of, np.zeros(bins, np.int32), ranks)
    return ranks


def _words_of_bits(ranks: Ints) -> Ints:
    return (ranks + 31) >> 5


@inner_loop
def _write_ranks(bin_of: Ints, sizes: Ints, ranks: Ints) -> None:
    for row in range(len(bin_of)):
        if bin_of[row] != BAD:
            ranks[row] = sizes[bin_of[row]]
            sizes[bin_of[row]] += 1
