"""Drops self-loops and repeated edges. Each edge stays where it first appeared.

On disk this takes three sweeps, in memory that does not grow with the file:

1. Each run of edges is sorted into buckets by a hash, so that equal edges share a bucket.
2. Each bucket goes through a small hash set, run after run, and its repeats are flagged.
3. Each run is dealt into its buckets once more, which pairs every edge with its flag.
"""

from contextlib import closing
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.spool import Spool
from detcolor.graphs.threads import map_ahead
from detcolor.jit import Bytes, Ints, Longs, inner_loop
from detcolor.support import progress
from detcolor.support.budget import check_time

Keys: TypeAlias = NDArray[np.uint64]

RUN_EDGES = 1 << 20
"""So many edges are held at once. A file with no more than these never touches the disk."""
BUCKET_EDGES = 1 << 17
"""A set of so many keys stays in the processor's cache."""
_MAX_BUCKETS = 1 << 10


class EdgeCollector:
    """Takes edges as a file lists them, and gives back those of a simple graph."""

    def __init__(self) -> None:
        self.listed = 0
        self.loops = 0
        self._held: list[Ints] = []
        self._spool: Spool | None = None

    def add(self, edges: NDArray[np.integer]) -> None:
        self.listed += edges.size // 2
        kept = without_loops(edges)
        self.loops += edges.size // 2 - len(kept)
        if len(kept):
            self._held.append(kept)
        if self._spool is None and self.listed > RUN_EDGES:
            self._spool = Spool()
        if self._spool is not None:
            for held in self._held:
                self._spool.write(len(self._spool), held)
            self._held.clear()

    def take_over(self, other: "EdgeCollector", positions: Ints) -> None:
        """Add all that ``other`` was given, with each vertex v as ``positions[v]``, and end it."""
        try:
            for edges in other._spool.chunks(RUN_EDGES) if other._spool else other._held:
                self.add(positions[edges])
                check_time()
        finally:
            other.discard()
        self.listed += other.loops
        self.loops += other.loops

    def finish(self, threads: int = 0) -> Ints | Spool:
        """The edges without repeats. So many other threads may share the work on disk."""
        if self._spool is None:
            return without_repeats(np.concatenate([np.zeros((0, 2), np.int32), *self._held]))
        _drop_repeats_on_disk(self._spool, threads)
        return self._spool

    def discard(self) -> None:
        if self._spool is not None:
            self._spool.close()


def without_loops(edges: NDArray[np.integer]) -> Ints:
    """A copy of the edges as an (m, 2) int32 array, without the self-loops."""
    copy = np.array(edges, np.int32, order="C").reshape(-1, 2)
    return copy[: _drop_loops(copy)]


def without_repeats(edges: Ints) -> Ints:
    """The first of each set of equal edges, in order. It overwrites ``edges``: pass no loops."""
    keys, starts = _sort_into_buckets(edges, _bucket_count(len(edges)))
    flags = np.zeros(len(keys), np.uint8)
    for start, end in zip(starts[:-1].tolist(), starts[1:].tolist(), strict=True):
        flags[start:end] = _KeySet(end - start).add(keys[start:end])
    return edges[: _drop_flagged(edges, flags, starts)]


def _drop_repeats_on_disk(edges: Spool, threads: int) -> None:
    """Like ``without_repeats``, in place in a spool, by the three sweeps above."""
    buckets, total = _bucket_count(len(edges)), len(edges)
    runs = range(0, total, RUN_EDGES)
    starts = np.zeros((len(runs), buckets + 1), np.int64)

    def sort_run(run: int) -> int:
        part = edges.read(run, RUN_EDGES)
        sorted_keys, starts[run // RUN_EDGES] = _sort_into_buckets(part, buckets)
        keys.write(run, sorted_keys)
        check_time()
        return len(part)

    def flag_bucket(bucket: int) -> int:
        seen = _KeySet(total // buckets)
        for run, (start, end) in zip(runs, starts[:, bucket:][:, :2].tolist(), strict=True):
            repeated = seen.add(keys.read(run + start, end - start))
            if repeated.any():
                flags.write(run + start, repeated)
            check_time()
        return total // buckets

    def unflagged(run: int) -> Ints:
        part = edges.read(run, RUN_EDGES)
        return part[: _drop_flagged(part, flags.read(run, RUN_EDGES), starts[run // RUN_EDGES])]

    with (
        closing(Spool(np.uint64)) as keys,
        closing(Spool(np.uint8)) as flags,
        progress.job("Dropping repeats", 3 * total) as advance,
    ):
        flags.resize(total)
        for sweep, items in ((sort_run, runs), (flag_bucket, range(buckets))):
            for done in map_ahead(sweep, items, threads):
                advance(done)
        kept = 0
        for run, part in zip(runs, map_ahead(unflagged, runs, threads), strict=True):
            edges.write(kept, part)  # It ends before the later runs, which may be being read.
            kept += len(part)
            advance(min(RUN_EDGES, total - run))
            check_time()
        edges.resize(kept)


def _bucket_count(edges: int) -> int:
    return min(1 << (edges // BUCKET_EDGES).bit_length(), _MAX_BUCKETS)


def _sort_into_buckets(edges: Ints, buckets: int) -> tuple[Keys, Longs]:
    """The edges' keys, bucket after bucket, and the offset at which each bucket starts."""
    keys, starts = np.empty(len(edges), np.uint64), np.zeros(buckets + 1, np.int64)
    _counting_sort(edges, keys, starts)
    return keys, starts


class _KeySet:
    """A hash set of edge keys, at most half full. 0 marks a free slot: only 0–0 has that key."""

    def __init__(self, expected: int) -> None:
        self._slots = np.zeros(4 << expected.bit_length(), np.uint64)
        self._size = 0

    def add(self, keys: Keys) -> Bytes:
        """For each key, whether it was in the set already."""
        if 2 * (self._size + len(keys)) > len(self._slots):
            old = self._slots[self._slots != 0]
            self._slots = np.zeros(2 << (self._size + len(keys)).bit_length(), np.uint64)
            _insert(self._slots, old, np.zeros(len(old), np.uint8))
        repeated = np.zeros(len(keys), np.uint8)
        self._size += _insert(self._slots, keys, repeated)
        return repeated


@inner_loop
def _key(u: int, v: int) -> np.uint64:
    """A well-mixed 64-bit key that u–v and v–u share with no other edge."""
    key = np.uint64(min(u, v)) << np.uint64(32) | np.uint64(max(u, v))
    key *= np.uint64(0x9E3779B97F4A7C15)
    key ^= key >> np.uint64(32)
    key *= np.uint64(0xD6E8FEB86659FD93)
    return key ^ key >> np.uint64(32)


@inner_loop
def _bucket(key: np.uint64, buckets: int) -> np.uint64:
    return key >> np.uint64(48) & np.uint64(buckets - 1)


@inner_loop
def _drop_loops(edges: Ints) -> int:
    """Move the edges that are no self-loops to the front, and return their number."""
    kept = 0
    for i in range(len(edges)):
        u, v = edges[i, 0], edges[i, 1]
        edges[kept, 0], edges[kept, 1] = u, v
        kept += u != v
    return kept


@inner_loop
def _counting_sort(edges: Ints, keys: Keys, starts: Longs) -> None:
    """Put the keys of bucket b in ``keys[starts[b]:starts[b + 1]]``, in the edges' order."""
    buckets = len(starts) - 1
    for i in range(len(edges)):
        starts[_bucket(_key(edges[i, 0], edges[i, 1]), buckets)] += 1
    for b in range(buckets):
        starts[b + 1] += starts[b]
    for i in range(len(edges) - 1, -1, -1):
        key = _key(edges[i, 0], edges[i, 1])
        bucket = _bucket(key, buckets)
        starts[bucket] -= 1
        keys[starts[bucket]] = key


@inner_loop
def _insert(slots: Keys, keys: Keys, repeated: Bytes) -> int:
    """Add the keys to the set, and flag those it had in ``repeated``. Returns how many are new."""
    mask, added = np.uint64(len(slots) - 1), 0
    for i in range(len(keys)):
        key = keys[i]
        at = key & mask
        while slots[at] != 0 and slots[at] != key:
            at = (at + np.uint64(1)) & mask
        repeated[i] = slots[at] == key
        added += slots[at] != key
        slots[at] = key
    return added


@inner_loop
def _drop_flagged(edges: Ints, flags: Bytes, cursors: Longs) -> int:
    """Move the unflagged edges to the front. ``cursors`` begins as the buckets' starts."""
    kept = 0
    for i in range(len(edges)):
        u, v = edges[i, 0], edges[i, 1]
        bucket = _bucket(_key(u, v), len(cursors) - 1)
        edges[kept, 0], edges[kept, 1] = u, v
        kept += flags[cursors[bucket]] == 0
        cursors[bucket] += 1
    return kept
