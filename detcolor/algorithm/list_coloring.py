"""In-memory list coloring: the end of each ColorExtend call, and the last pass of the run."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.events import Action, PassEvent, note
from detcolor.algorithm.partition import BAD, EMPTY, Bins, Partition, may_use, share_bin
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.algorithm.storage import AS_BITS, Storage
from detcolor.jit import Bytes, Ints, Longs, inner_loop


@dataclass(frozen=True)
class ListPass(PassEvent):
    """A pass that stored lists and edges. ``colors`` is the coloring after greedy used them."""

    kind = "lists"
    partition: Partition
    colors: Ints


class _Palettes(NamedTuple):
    """The colors of each bin. A list is a row of bits over one palette, not over all K colors."""

    colors: Longs
    """All colors, sorted by their bin."""
    starts: Longs
    """[bin]: where its palette starts in ``colors``."""
    places: Ints
    """[color]: its position within its own palette."""


class _Members(NamedTuple):
    """The vertices of each bin. Both arrays are empty unless some row keeps its edges as bits."""

    vertices: Ints
    """The uncolored vertices, sorted by their bin."""
    starts: Longs
    """[bin]: where its members start in ``vertices``."""


def color_bins(run: Run, partition: Partition, phase: str) -> None:
    """Store each vertex's free colors and the edges inside each bin, then color greedily.

    Bins have disjoint palettes, so an edge between two bins cannot clash and is not stored.
    """
    rows, bins = len(partition.vertices), partition.bins
    palettes = _index_palettes(run, partition)
    stored = Storage.for_bins(run, partition)
    left = run.colors == UNCOLORED
    left[partition.vertices[partition.bin_of != BAD]] = False

    def visit(chunk: Ints, log: Ints) -> None:
        _store_edges(chunk, log, bins, stored)
        if stored.taken.size:
            _strike_colors(chunk, log, run.colors, bins, palettes.places, stored.taken)

    log = run.scan(visit, recount=left)

    members = _index_members(run, partition, stored)
    # A packed list may be too short for greedy, which then works on a copy.
    copy = run.memory.table("lists", -(-run.palette_size // 8) * run.measures_need, dtype=np.uint8)
    steps = 1 + partition.pruned.shape[1] + 32 * len(stored.earlier) // max(1, rows)
    for block in blocks(rows, steps):
        _pick_greedily(
            block.start, block.stop, run.colors, run.degrees, bins, palettes, members, stored, copy
        )
    run.end_pass(phase, ListPass(log, partition, run.colors))


def _index_palettes(run: Run, partition: Partition) -> _Palettes:
    """Sort the colors by palette, in tables that count toward the run's memory."""
    colors, starts = _grouped(partition.palette_of, partition.bin_count)
    run.memory.hold("lists", colors)
    run.memory.hold("lists", starts)
    places = run.memory.table("lists", run.palette_size)
    places[colors] = np.arange(run.palette_size) - starts[partition.palette_of[colors]]
    return _Palettes(colors, starts, places)


def _index_members(run: Run, partition: Partition, stored: Storage) -> _Members:
    """Sort the vertices by bin, if greedy must find the neighbor that a stored bit stands for."""
    if not len(stored.ranks):
        return _Members(np.zeros(0, np.int32), np.zeros(0, np.int64))
    rows, starts = _grouped(partition.bin_of, partition.bin_count)
    vertices = run.memory.hold("stored edges", partition.vertices[rows])
    return _Members(vertices, run.memory.hold("stored edges", starts))


def _grouped(bin_of: Ints, bins: int) -> tuple[Longs, Longs]:
    """The items sorted by bin, and where each bin starts among them."""
    items = np.argsort(bin_of, kind="stable")
    starts = np.searchsorted(bin_of[items], np.arange(bins + 1))
    # NumPy's indices have 32 bits in a browser, and the count of words must not depend on that.
    return items.astype(np.int64, copy=False), starts.astype(np.int64, copy=False)


@inner_loop
def _set_bit(bits: Bytes, place: int) -> None:
    """Set a bit, unless it is beyond the end of a packed list, where greedy never looks."""
    if place >> 3 < len(bits):
        bits[place >> 3] |= 1 << (place & 7)


@inner_loop
def _store_edges(chunk: Ints, log: Ints, bins: Bins, stored: Storage) -> None:
    """Store each edge inside a bin at its later end."""
    row_of, offsets, filled = bins.row_of, stored.offsets, stored.filled
    for i in range(len(chunk)):
        u, v = min(chunk[i, 0], chunk[i, 1]), max(chunk[i, 0], chunk[i, 1])
        row = row_of[v]
        if share_bin(row, row_of[u], bins.bin_of):
            if filled[row] == AS_BITS:
                _set_bit(stored.bits, 32 * offsets[row] + stored.ranks[row_of[u]])
            # Only a stream that changed can run out of room, and it raises when this pass ends.
            elif offsets[row] + filled[row] < offsets[row + 1]:
                stored.earlier[offsets[row] + filled[row]] = u
                filled[row] += 1
            note(log, i, Action.SAME_BIN, 0, 0)


@inner_loop
def _strike_colors(
    chunk: Ints, log: Ints, colors: Ints, bins: Bins, places: Ints, taken: Bytes
) -> None:
    """Strike colored neighbors' colors from the lists."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        row, color = max(bins.row_of[u], bins.row_of[v]), max(colors[u], colors[v])
        if may_use(row, color, bins):
            _set_bit(taken[row], places[color])
            note(log, i, Action.USED_COLOR, u if bins.row_of[u] == row else v, color)


@inner_loop
def _pick_greedily(
    start: int,
    stop: int,
    colors: Ints,
    degrees: Ints,
    bins: Bins,
    palettes: _Palettes,
    members: _Members,
    stored: Storage,
    copy: Bytes,
) -> None:
    """Give each good vertex in these rows the first color that is left on its list."""
    taken, places = stored.taken, palettes.places
    for row in range(start, stop):
        vertex, own, struck = bins.vertices[row], bins.bin_of[row], taken[row]
        if own == BAD:
            continue
        if len(copy):
            struck = copy[: (degrees[vertex] + bins.pruned.shape[1]) // 8 + 1]
            for at in range(len(struck)):
                struck[at] = taken[row, at] if at < taken.shape[1] else 0
        for color in bins.pruned[row]:
            if color != EMPTY and bins.palette_of[color] == own:
                _set_bit(struck, places[color])
        offset, filled = stored.offsets[row], stored.filled[row]
        for at in range(offset, offset + filled):
            _set_bit(struck, places[colors[stored.earlier[at]]])
        for rank in range(stored.ranks[row] if filled == AS_BITS else 0):
            if stored.bits[4 * offset + (rank >> 3)] >> (rank & 7) & 1:
                _set_bit(struck, places[colors[members.vertices[members.starts[own] + rank]]])
        for place in range(palettes.starts[own + 1] - palettes.starts[own]):
            if not struck[place >> 3] >> (place & 7) & 1:
                colors[vertex] = palettes.colors[palettes.starts[own] + place]
                break
        else:
            raise AssertionError("a good vertex has more free colors than neighbors in its bin")
