"""In-memory list coloring: the end of each ColorExtend call, and the last pass of the run."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.events import Action, PassEvent, note
from detcolor.algorithm.partition import BAD, EMPTY, Partition, may_use, share_bin
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.algorithm.storage import AS_BITS, Storage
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
    by_palette, starts = _grouped(partition.palette_of, partition.bin_count)
    memory.hold("lists", by_palette)
    memory.hold("lists", starts)
    places = memory.table("lists", run.palette_size)
    places[by_palette] = np.arange(run.palette_size) - starts[partition.palette_of[by_palette]]
    stored = Storage.for_bins(run, partition)

    bins = (partition.bin_of, partition.palette_of, partition.pruned)
    left = run.colors == UNCOLORED
    left[partition.vertices[partition.bin_of != BAD]] = False

    def visit(chunk: Ints, log: Ints) -> None:
        _store_edges(chunk, log, partition.row_of, partition.bin_of, *stored[1:])
        if stored.taken.size:
            _strike_colors(chunk, log, run.colors, partition.row_of, *bins, places, stored.taken)

    log = run.scan(visit, recount=left)

    members, firsts = np.zeros(0, np.int32), starts[:0]
    if len(stored.ranks):
        by_bin, firsts = _grouped(partition.bin_of, partition.bin_count)
        members = memory.hold("stored edges", partition.vertices[by_bin])
        memory.hold("stored edges", firsts)
    # A packed list may be too short for greedy, which then works on a copy.
    copy = memory.table("lists", -(-run.palette_size // 8) * run.measures_need, dtype=np.uint8)
    indexes = (partition.vertices, by_palette, starts, members, firsts)
    state: tuple[Any, ...] = (run.colors, run.degrees, *indexes, copy, *bins, places, *stored)
    steps = 1 + partition.pruned.shape[1] + 32 * len(stored.earlier) // max(1, rows)
    for block in blocks(rows, steps):
        _pick_greedily(block.start, block.stop, *state)
    run.end_pass(phase, ListPass(log, partition, run.colors))


def _grouped(bin_of: Ints, bins: int) -> tuple[Longs, Longs]:
    """The items sorted by bin, and where each bin starts among them."""
    items = np.argsort(bin_of, kind="stable")
    return items, np.searchsorted(bin_of[items], np.arange(bins + 1))


@inner_loop
def _set_bit(bits: Bytes, place: int) -> None:
    """A place beyond the end of a packed list is one that greedy never reaches."""
    if place >> 3 < len(bits):
        bits[place >> 3] |= 1 << (place & 7)


@inner_loop
def _store_edges(
    chunk: Ints,
    log: Ints,
    row_of: Ints,
    bin_of: Ints,
    offsets: Longs,
    earlier: Ints,
    bits: Bytes,
    filled: Ints,
    ranks: Ints,
) -> None:
    """Store each edge inside a bin at its later end."""
    for i in range(len(chunk)):
        u, v = min(chunk[i, 0], chunk[i, 1]), max(chunk[i, 0], chunk[i, 1])
        row = row_of[v]
        if share_bin(row, row_of[u], bin_of):
            if filled[row] == AS_BITS:
                _set_bit(bits, 32 * offsets[row] + ranks[row_of[u]])
            # Only a stream that changed can run out of room, and it raises when this pass ends.
            elif offsets[row] + filled[row] < offsets[row + 1]:
                earlier[offsets[row] + filled[row]] = u
                filled[row] += 1
            note(log, i, Action.SAME_BIN, 0, 0)


@inner_loop
def _strike_colors(
    chunk: Ints,
    log: Ints,
    colors: Ints,
    row_of: Ints,
    bin_of: Ints,
    palette_of: Ints,
    pruned: Ints,
    places: Ints,
    taken: Bytes,
) -> None:
    """Strike colored neighbors' colors from the lists."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        row, color = max(row_of[u], row_of[v]), max(colors[u], colors[v])
        if may_use(row, color, bin_of, palette_of, pruned):
            _set_bit(taken[row], places[color])
            note(log, i, Action.USED_COLOR, u if row_of[u] == row else v, color)


@inner_loop
def _pick_greedily(
    start: int,
    stop: int,
    colors: Ints,
    degrees: Ints,
    vertices: Ints,
    by_palette: Longs,
    starts: Longs,
    members: Ints,
    firsts: Longs,
    copy: Bytes,
    bin_of: Ints,
    palette_of: Ints,
    pruned: Ints,
    places: Ints,
    taken: Bytes,
    offsets: Longs,
    earlier: Ints,
    bits: Bytes,
    filled: Ints,
    ranks: Ints,
) -> None:
    """Give each good vertex in these rows the first color that is left on its list."""
    for row in range(start, stop):
        own, struck = bin_of[row], taken[row]
        if own == BAD:
            continue
        if len(copy):
            struck = copy[: (degrees[vertices[row]] + pruned.shape[1]) // 8 + 1]
            for at in range(len(struck)):
                struck[at] = taken[row, at] if at < taken.shape[1] else 0
        for color in pruned[row]:
            if color != EMPTY and palette_of[color] == own:
                _set_bit(struck, places[color])
        for at in range(offsets[row], offsets[row] + filled[row]):
            _set_bit(struck, places[colors[earlier[at]]])
        for rank in range(ranks[row] if filled[row] == AS_BITS else 0):
            if bits[4 * offsets[row] + (rank >> 3)] >> (rank & 7) & 1:
                _set_bit(struck, places[colors[members[firsts[own] + rank]]])
        for place in range(starts[own + 1] - starts[own]):
            if not struck[place >> 3] >> (place & 7) & 1:
                colors[vertices[row]] = by_palette[starts[own] + place]
                break
        else:
            raise AssertionError("a good vertex has more free colors than neighbors in its bin")
