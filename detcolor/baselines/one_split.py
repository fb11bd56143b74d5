"""Hash the vertices into bins once, and color each bin greedily: two passes, and no guarantee.

The pairs of vertices that share a bin are numbered, and an edge inside a bin is stored as the
number of its pair. A dense graph keeps one bit for each pair, and a sparse one a list of numbers.
"""

import math
from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.partition import BAD
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.algorithm.storage import ranks_in_bins
from detcolor.baselines.fixed_hash import fixed_numbers
from detcolor.baselines.stored import StorePass
from detcolor.jit import Bytes, Ints, Longs, inner_loop
from detcolor.support.wording import counted


class _Plan(NamedTuple):
    """The number of bins, and the lengths of the two tables for edges. One length is 0."""

    bins: int
    bit_bytes: int
    list_length: int
    list_type: type


def one_split(run: Run) -> None:
    """Use the fewest bins whose inner edges should fit in c·n words, each with colors of its own.

    A vertex stays uncolored if an edge to an earlier neighbor finds no room, or if its color would
    be outside the palette. A notice then says which of the two happened.
    """
    measure_degrees(run)
    if run.n == 0:
        return
    memory, plan = run.memory, _fewest_bins(run)
    bin_of = memory.hold("bins", _bins_of(vertex_hashes(run.n), plan.bins))
    ranks = memory.hold("bins", ranks_in_bins(bin_of, plan.bins))
    members = memory.hold("bins", np.argsort(bin_of, kind="stable").astype(np.int32))
    firsts = np.searchsorted(bin_of[members], np.arange(plan.bins)).astype(np.int64)
    memory.hold("bins", firsts)
    # The pair of v and an earlier vertex u of its bin has the number starts[v] + ranks[u].
    starts = memory.table("stored edges", run.n + 1, dtype=np.int64)
    np.cumsum(ranks, out=starts[1:])
    bits = memory.table("stored edges", plan.bit_bytes, dtype=np.uint8)
    listed = memory.table("stored edges", plan.list_length, dtype=plan.list_type)
    filled = 0

    def visit(chunk: Ints, log: Ints) -> None:
        nonlocal filled
        earlier, later = np.sort(chunk[bin_of[chunk[:, 0]] == bin_of[chunk[:, 1]]], axis=1).T
        pairs = starts[later] + ranks[earlier]
        if len(bits):
            np.bitwise_or.at(bits, pairs >> 3, (1 << (pairs & 7)).astype(np.uint8))
            return
        kept = min(len(pairs), len(listed) - filled)
        listed[filled : filled + kept] = pairs[:kept]
        filled += kept
        bin_of[later[kept:]] = BAD  # An edge that is not stored cannot clash without this end.

    log = run.scan(visit)
    listed[:filled].sort()
    seen_by, at = memory.table("lists", run.max_degree + 1, -1), 0
    tables = (bin_of, members, firsts, starts, bits, listed[:filled], seen_by, run.colors)
    for block in blocks(run.n, 1 + 8 * (len(bits) + filled) // run.n):
        at = _color_inside_bins(block.start, block.stop, at, *tables)
    if run.uncolored:
        cause = f"the edges inside its {plan.bins:,} bins did not fit in memory"
        _report_failure(run, cause, run.uncolored)
    _separate_palettes(run, bin_of, plan.bins)
    run.end_pass("final", StorePass(log))


def vertex_hashes(n: int) -> Longs:
    """A public 32-bit hash of each vertex. A bin is a range of these values."""
    return fixed_numbers(0, n, 1 << 32)


def _bins_of(hashes: Longs, bins: int) -> Ints:
    return (hashes * bins >> 32).astype(np.int32)


def _fewest_bins(run: Run) -> _Plan:
    """Bisect for the fewest bins that fit. With n bins there are about n/2 pairs, which do."""
    hashes, edges = vertex_hashes(run.n), int(run.degrees.sum()) // 2

    def plan(bins: int) -> _Plan | None:
        # The run has three words for each vertex, and one_split has five more. As in the last
        # pass of detcolor, edges get a word for each vertex however small c is.
        room = max(run.n, run.most_words - 8 * run.n - 3 * bins - run.max_degree - 3)
        sizes = np.bincount(_bins_of(hashes, bins)).astype(np.int64, copy=False)
        pairs = int((sizes * (sizes - 1) // 2).sum())
        list_type, words_an_edge = (np.uint32, 1) if pairs <= 1 << 32 else (np.int64, 2)
        # Under a random hash, the number of edges inside bins has a variance below its mean.
        likely = min(edges, edges / bins + 4 * math.sqrt(edges / bins))
        if pairs <= 32 * min(room, edges * words_an_edge):
            return _Plan(bins, -(-pairs // 8), 0, list_type)
        if likely <= room // words_an_edge:
            return _Plan(bins, 0, min(edges, room // words_an_edge), list_type)
        return None

    found = plan(1 + bisect_left(range(1, run.n), True, key=lambda bins: plan(bins) is not None))
    assert found is not None
    return found


def _separate_palettes(run: Run, bin_of: Ints, bins: int) -> None:
    """Move each bin's colors past those of the bins before it, and take back any that pass K."""
    colored, used = run.colors != UNCOLORED, run.memory.table("lists", bins)
    np.maximum.at(used, bin_of[colored], run.colors[colored] + 1)
    run.colors[colored] += (np.cumsum(used, dtype=np.int32) - used)[bin_of[colored]]
    outside = run.colors >= run.palette_size
    run.colors[outside] = UNCOLORED
    if outside.any():
        cause = f"its {bins:,} bins need {used.sum():,} colors and K is {run.palette_size:,}"
        _report_failure(run, cause, int(outside.sum()))


def _report_failure(run: Run, cause: str, vertices: int) -> None:
    run.notices.append(
        f"one-split failed: {cause}, so {counted(vertices, 'vertex', 'vertices')} got no color. "
        "The default algorithm colors every graph."
    )


@inner_loop
def _color_inside_bins(
    start: int,
    stop: int,
    at: int,
    bin_of: Ints,
    members: Ints,
    firsts: Longs,
    starts: Longs,
    bits: Bytes,
    listed: np.ndarray,
    seen_by: Ints,
    colors: Ints,
) -> int:
    """Give each of these vertices the first color that no earlier neighbor in its bin has.

    ``at`` is the place in the sorted ``listed`` to go on from. Returns the place after them.
    """
    for v in range(start, stop):
        if bin_of[v] == BAD:
            continue
        in_bin = members[firsts[bin_of[v]] :]
        for pair in range(starts[v], starts[v + 1] if len(bits) else 0):
            if bits[pair >> 3] >> (pair & 7) & 1:
                seen_by[colors[in_bin[pair - starts[v]]]] = v
        while at < len(listed) and listed[at] < starts[v + 1]:
            rank = listed[at] - starts[v]  # Negative for the edges of a vertex that was skipped.
            if rank >= 0 and colors[in_bin[rank]] != UNCOLORED:
                seen_by[colors[in_bin[rank]]] = v
            at += 1
        color = 0
        while seen_by[color] == v:
            color += 1
        colors[v] = color
    return at
