"""In-memory list coloring: the end of each ColorExtend call, and the last pass of the run."""

from dataclasses import dataclass

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.events import Action, PassEvent, note
from detcolor.algorithm.partition import BAD, EMPTY, Partition, may_use, share_bin
from detcolor.algorithm.run import Run
from detcolor.kernels import Bytes, Ints, Longs, inner_loop


@dataclass(frozen=True)
class ListPass(PassEvent):
    """A pass that stored lists and edges. ``colors`` is the coloring after greedy used them."""

    kind = "lists"
    partition: Partition
    colors: Ints


def color_bins(run: Run, partition: Partition, phase: str) -> None:
    """Store each vertex's free colors and the edges inside each bin, then color greedily.

    Bins have disjoint palettes, so an edge between two bins cannot clash and is not stored.
    """
    memory, rows = run.memory, len(partition.vertices)
    # The colors sorted by palette. A list is a row of bits over one palette, not over all K.
    by_palette = memory.hold("lists", np.argsort(partition.palette_of, kind="stable"))
    starts = np.searchsorted(partition.palette_of[by_palette], np.arange(partition.bin_count + 1))
    memory.hold("lists", starts)
    places = memory.table("lists", run.palette_size)
    places[by_palette] = np.arange(run.palette_size) - starts[partition.palette_of[by_palette]]
    taken = memory.table("lists", (rows, -(-int(np.diff(starts).max()) // 8)), dtype=np.uint8)

    # Greedy goes in row order, so an edge is stored only at its later end.
    partition.bin_neighbors[partition.bin_of == BAD] = 0
    offsets = memory.table("stored edges", rows + 1, dtype=np.int64)
    np.cumsum(partition.bin_neighbors, out=offsets[1:])
    earlier = memory.table("stored edges", int(offsets[-1]))
    filled = memory.table("stored edges", rows)

    bins = (partition.bin_of, partition.palette_of, partition.pruned)
    stored = (places, taken, offsets, earlier, filled)
    log = run.scan(_collect, run.colors, partition.row_of, *bins, *stored)
    palettes = (by_palette, starts)
    for block in blocks(rows, 1 + partition.pruned.shape[1] + 8 * len(earlier) // max(1, rows)):
        _pick_greedily(
            block.start, block.stop, run.colors, partition.vertices, *palettes, *bins, *stored
        )
    run.end_pass(phase, ListPass(log, partition, run.colors))


@inner_loop
def _strike(taken: Bytes, row: int, place: int) -> None:
    """Mark the color at this place of the row's palette as taken."""
    taken[row, place >> 3] |= 1 << (place & 7)


@inner_loop
def _collect(
    chunk: Ints,
    log: Ints,
    colors: Ints,
    row_of: Ints,
    bin_of: Ints,
    palette_of: Ints,
    pruned: Ints,
    places: Ints,
    taken: Bytes,
    offsets: Longs,
    earlier: Ints,
    filled: Ints,
) -> None:
    """Store a chunk's edges inside bins, and strike colored neighbors' colors from the lists."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        if row_of[u] < row_of[v]:
            u, v = v, u
        row = row_of[u]
        if share_bin(row, row_of[v], bin_of):
            # Only a stream that changed can run out of room, and it raises when this pass ends.
            if offsets[row] + filled[row] < offsets[row + 1]:
                earlier[offsets[row] + filled[row]] = v
                filled[row] += 1
            note(log, i, Action.SAME_BIN, 0, 0)
        elif may_use(row, colors[v], bin_of, palette_of, pruned):
            _strike(taken, row, places[colors[v]])
            note(log, i, Action.USED_COLOR, u, colors[v])


@inner_loop
def _pick_greedily(
    start: int,
    stop: int,
    colors: Ints,
    vertices: Ints,
    by_palette: Longs,
    starts: Longs,
    bin_of: Ints,
    palette_of: Ints,
    pruned: Ints,
    places: Ints,
    taken: Bytes,
    offsets: Longs,
    earlier: Ints,
    filled: Ints,
) -> None:
    """Give each good vertex in these rows the first color that is left on its list."""
    for row in range(start, stop):
        own = bin_of[row]
        if own == BAD:
            continue
        for color in pruned[row]:
            if color != EMPTY and palette_of[color] == own:
                _strike(taken, row, places[color])
        for at in range(offsets[row], offsets[row] + filled[row]):
            _strike(taken, row, places[colors[earlier[at]]])
        for place in range(starts[own + 1] - starts[own]):
            if not taken[row, place >> 3] >> (place & 7) & 1:
                colors[vertices[row]] = by_palette[starts[own] + place]
                break
        else:
            raise AssertionError("a good vertex has more free colors than neighbors in its bin")
