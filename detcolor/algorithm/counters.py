"""The bad-vertex test (the paper's Definition 3.4), and the pass that counts what it needs.

A pair of hashes (h₁, h₂) would split every bin: h₁ gives each uncolored vertex v a new bin, and h₂
gives each color one. To judge the pair, v keeps one counter:

    cnt(v, h₁, h₂) = the colors of v's new bin that v has not pruned
                     − the colored neighbors of v that have one of those colors
                     − the uncolored neighbors of v in its new bin

Each such neighbor can block at most one color, so v is sure to find a free color if cnt ≥ 1. The
vertex is *bad* if its cnt is below ``Bounds.least_count``, or if its new bin has more colors than
``Bounds.most_colors``. For example, a vertex with 3 colors, 2 neighbors that have one of them, and
1 neighbor in its bin has cnt = 3 − 2 − 1 = 0, and is bad. ``Counters.faults`` applies the test
under one pair, and ``_count_bad`` applies it under all pairs, to find the best. With
``last_test="colorable"``, the last split asks only that greedy will find v a color.

A round tries every pair from a set H₁ of vertex hashes and a set H₂ of color hashes. The paper
keeps a counter for each pair. Here the first two lines of cnt are the table ``room``, and the third
line is the table ``rivals``:

    cnt(v, h₁, h₂) = room[v, h₁(v), h₂] − rivals[v, h₁]

So a vertex needs only |H₁| + M·|H₂| words, and an edge at most |H₁| + |H₂| updates. When M > |H₁|,
no h₁ sends the vertex to most of the M parts, so ``room`` has a column for each h₁ instead.
"""

from typing import NamedTuple

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.bounds import Bounds
from detcolor.algorithm.candidates import next_candidates
from detcolor.algorithm.events import Action, note
from detcolor.algorithm.partition import BAD, EMPTY, Bins, Partition, may_use, share_bin
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.run import Run
from detcolor.jit import Bytes, Ints, inner_loop

LOW_SLACK, OVERSIZED = 1, 2
"""The two ways to be bad, as bits: cnt is too low, or the bin has too many colors."""


class Counters(NamedTuple):
    """The tables of one counting pass. Each field's docstring starts with its axes.

    A row is an uncolored vertex, as in ``Partition``. i numbers the candidates for h₁, and j those
    for h₂. A part is one of the M pieces of a bin, and a sub-palette is the colors of one part.
    """

    vertex_parts: Bytes
    """[row, i]: the part to which the i-th candidate h₁ sends this vertex."""
    color_parts: Bytes
    """[color, j]: the part to which the j-th candidate h₂ sends this color."""
    sizes: Ints
    """[bin, j, part]: the number of colors in a sub-palette."""
    room: Ints
    """[row, column, j]: the part's unpruned colors, minus the neighbors that have one of them."""
    rivals: Ints
    """[row, i]: the neighbors in the vertex's new bin; with ``earlier_only``, the earlier ones."""

    def counts(self, i: int, j: int) -> Ints:
        """Return the cnt of every row under the i-th vertex hash and the j-th color hash."""
        columns = self.vertex_parts[:, i] if self.room.shape[1] == self.sizes.shape[2] else i
        counts: Ints = self.room[np.arange(len(self.room)), columns, j] - self.rivals[:, i]
        return counts

    def bad_per_pair(self, partition: Partition, bounds: Bounds, out: Ints) -> None:
        """Add to ``out[i, j]`` the number of vertices that are bad for that pair."""
        limits = (bounds.least_count, bounds.most_colors)
        for rows in blocks(len(self.room), out.size):
            _count_bad(rows.start, rows.stop, partition.bin_of, self, *limits, out)

    def faults(self, partition: Partition, bounds: Bounds, i: int, j: int) -> Bytes:
        """Apply the bad-vertex test to every row, under the i-th h₁ and the j-th h₂.

        Returns a byte for each row, in which the bits ``LOW_SLACK`` and ``OVERSIZED`` say which
        limits the vertex breaks. The byte is 0 for a good vertex, and for one that turned bad in an
        earlier round.
        """
        parts = self.vertex_parts[:, i]
        faults: Bytes = np.zeros(len(parts), np.uint8)
        faults[self.counts(i, j) < bounds.least_count] |= LOW_SLACK
        faults[self.sizes[partition.bin_of, j, parts] > bounds.most_colors] |= OVERSIZED
        faults[partition.bin_of == BAD] = 0
        return faults


def count_all_pairs(
    run: Run, partition: Partition, plan: ExtendPlan, earlier_only: bool
) -> tuple[Counters, Ints]:
    """Make one pass that counts cnt for every vertex, under each of the next pairs of hashes.

    Returns the counters and the edge log. An edge inside a bin normally counts against both of its
    ends. With ``earlier_only``, it counts only against the end that greedy colors last.
    """
    rows, table = len(partition.vertices), run.memory.table
    vertex_parts, color_parts = next_candidates(run, partition, plan)
    vertex_hashes, color_hashes = vertex_parts.shape[1], color_parts.shape[1]
    counters = Counters(
        vertex_parts,
        color_parts,
        sizes=table("counters", (partition.bin_count, color_hashes, plan.bins)),
        room=table("counters", (rows, min(plan.bins, vertex_hashes), color_hashes)),
        rivals=table("counters", (rows, vertex_hashes)),
    )
    for colors in blocks(run.palette_size, color_hashes):
        _count_palettes(partition.palette_of[colors], counters.color_parts[colors], counters.sizes)
    bins = partition.bins
    for block in blocks(rows, counters.room[0].size * (1 + partition.pruned.shape[1])):
        _start_room(block.start, block.stop, bins, counters)

    def visit(chunk: Ints, log: Ints) -> None:
        _count_rivals(chunk, log, bins, not earlier_only, counters)
        if rows < run.n:
            _count_colored(chunk, log, run.colors, bins, counters)

    return counters, run.scan(visit)


@inner_loop
def _has_column_per_part(counters: Counters) -> bool:
    """Whether ``room`` has a column for each of the M parts, and not one for each h₁."""
    return bool(counters.room.shape[1] == counters.sizes.shape[2])


@inner_loop
def _take_room(row: int, color: int, counters: Counters) -> None:
    """Subtract 1 from a row's ``room`` for each pair that puts the color in its sub-palette."""
    vertex_parts, color_parts, room = counters.vertex_parts, counters.color_parts, counters.room
    if _has_column_per_part(counters):
        for j in range(room.shape[2]):
            room[row, color_parts[color, j], j] -= 1
    else:
        for i in range(room.shape[1]):
            part, cells, parts = vertex_parts[row, i], room[row, i], color_parts[color]
            for j in range(len(cells)):
                cells[j] -= np.int32(parts[j] == part)


@inner_loop
def _count_palettes(palette_of: Ints, color_parts: Bytes, sizes: Ints) -> None:
    """Add each color to the size of its sub-palette under every h₂."""
    for color in range(len(palette_of)):
        if palette_of[color] != BAD:
            for j in range(sizes.shape[1]):
                sizes[palette_of[color], j, color_parts[color, j]] += 1


@inner_loop
def _start_room(start: int, stop: int, bins: Bins, counters: Counters) -> None:
    """Set these rows of ``room`` to the number of unpruned colors, which needs no edges."""
    bin_of, room, by_part = bins.bin_of, counters.room, _has_column_per_part(counters)
    for row in range(start, stop):
        if bin_of[row] == BAD:
            continue
        for column in range(room.shape[1]):
            part = column if by_part else np.int64(counters.vertex_parts[row, column])
            for j in range(room.shape[2]):
                room[row, column, j] = counters.sizes[bin_of[row], j, part]
        for color in bins.pruned[row]:
            if color != EMPTY and bins.palette_of[color] == bin_of[row]:
                _take_room(row, color, counters)


@inner_loop
def _count_rivals(chunk: Ints, log: Ints, bins: Bins, both_ends: bool, counters: Counters) -> None:
    """Count each edge inside a bin for the candidates that keep its ends together."""
    row_of, vertex_parts, rivals = bins.row_of, counters.vertex_parts, counters.rivals
    for e in range(len(chunk)):
        u, v = chunk[e, 0], chunk[e, 1]
        row, other = max(row_of[u], row_of[v]), min(row_of[u], row_of[v])
        if share_bin(row, other, bins.bin_of):
            for i in range(rivals.shape[1]):
                rivals[row, i] += vertex_parts[row, i] == vertex_parts[other, i]
            for i in range(rivals.shape[1] * both_ends):
                rivals[other, i] += vertex_parts[row, i] == vertex_parts[other, i]
            note(log, e, Action.SAME_BIN, 0, 0)


@inner_loop
def _count_colored(chunk: Ints, log: Ints, colors: Ints, bins: Bins, counters: Counters) -> None:
    """Lower ``room`` for each edge to a neighbor whose color the uncolored end may still use."""
    for e in range(len(chunk)):
        u, v = chunk[e, 0], chunk[e, 1]
        row, color = max(bins.row_of[u], bins.row_of[v]), max(colors[u], colors[v])
        if may_use(row, color, bins):
            _take_room(row, color, counters)
            note(log, e, Action.USED_COLOR, u if bins.row_of[u] == row else v, color)


@inner_loop
def _count_bad(
    start: int,
    stop: int,
    bin_of: Ints,
    counters: Counters,
    least_count: int,
    most_colors: int,
    bad: Ints,
) -> None:
    """Add to ``bad[i, j]`` how many of these rows fail the bad-vertex test under that pair."""
    sizes, room, rivals = counters.sizes, counters.room, counters.rivals
    for row in range(start, stop):
        if bin_of[row] == BAD:
            continue
        for i in range(bad.shape[0]):
            part = np.int64(counters.vertex_parts[row, i])
            column = part if _has_column_per_part(counters) else i
            for j in range(bad.shape[1]):
                count = room[row, column, j] - rivals[row, i]
                bad[i, j] += count < least_count or sizes[bin_of[row], j, part] > most_colors
