"""The orders in which the matrix shows the vertices, and the exact counts of each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from detcolor.algorithm.partition import BAD, Partition
from detcolor.graphs.graph import Graph
from detcolor.jit import Bytes, Ints
from detcolor.support import budget
from detcolor.trace.fields import Json

MOST_BLOCKS = 512
"""Past this many bins, neighboring ones share a block of the picture. Each is under a pixel."""
_KEPT_EDGES = 2_000_000


@dataclass(frozen=True)
class Layout:
    """The matrix's first rows: ``vertices`` sorted by group, and by number within a group.

    With B bins, the groups below B are the bins, B is the bad vertices, and the rest have just
    been colored. Vertices that were colored earlier keep the rows that they got then.
    """

    vertices: Ints
    groups: Ints
    paths: Bytes
    """[bin, split]: the part that the bin took."""
    palette_of: Ints | None = None
    """For each color its bin, or B if it is in a bad palette. ``None`` before any split."""

    @classmethod
    def unsplit(cls, vertices: Ints, waiting: np.ndarray, order: Ints | int = 0) -> "Layout":
        """One bin of those that are ``waiting`` for a color, then the others by ``order``."""
        groups = np.where(waiting, 0, 2 + order).astype(np.int32)
        return cls(vertices, groups, np.zeros((1, 0), np.uint8))

    @property
    def bins(self) -> int:
        return len(self.paths)

    @cached_property
    def uncolored(self) -> Ints:
        waiting = self.groups <= self.bins
        return self.vertices if waiting.all() else self.vertices[waiting]

    def palettes(self, colors: int) -> Ints:
        return np.zeros(colors, np.int32) if self.palette_of is None else self.palette_of

    def split(self, vertex_parts: Bytes, color_parts: Bytes, parts: int) -> "Layout":
        """Each bin dealt into its parts, before anything is set aside. Empty ones are left out."""
        old = np.concatenate(
            [self.groups[self.groups <= self.bins], self.palettes(len(color_parts))]
        )
        dealt = old.astype(np.int64) * parts + np.concatenate([vertex_parts, color_parts])
        kept = np.unique(dealt[old < self.bins])
        new = np.searchsorted(kept, dealt).astype(np.int32)
        rows = len(vertex_parts)
        return Layout(self.uncolored, new[:rows], self._paths(*np.divmod(kept, parts)), new[rows:])

    def drained(self, partition: Partition, new_bins: Ints) -> "Layout":
        """The algorithm's own partition after it split this layout."""
        paths = self._paths(*np.nonzero(new_bins != BAD))
        groups, palette_of = (
            np.where(bins == BAD, np.int32(len(paths)), bins)
            for bins in (partition.bin_of, partition.palette_of)
        )
        return Layout(self.uncolored, groups, paths, palette_of)

    def _paths(self, parents: np.ndarray, parts: np.ndarray) -> Bytes:
        return np.column_stack([self.paths[parents], parts]).astype(np.uint8)

    def rows_of(self, wanted: Ints) -> Ints:
        """The rows of some of ``vertices``."""
        return ranks(self.groups)[np.searchsorted(self.vertices, wanted)]


def ranks(keys: Ints) -> Ints:
    """Where each item stands once all are sorted by key. Equal keys keep their order."""
    places = np.empty(len(keys), np.int32)
    places[np.argsort(keys, kind="stable")] = np.arange(len(keys), dtype=np.int32)
    return places


def edge_counts(graph: Graph, layouts: Sequence[Layout]) -> Iterator[np.ndarray]:
    """For each layout: the edges inside each bin, among the bad, and among all the uncolored.

    A later layout needs only the edges among the uncolored, so those are kept once they are few.
    """
    kept: list[Ints] | None = None
    for layout in layouts:
        group_of = np.full(graph.n, -1, np.int32)
        group_of[layout.uncolored] = layout.groups[layout.groups <= layout.bins]
        counts = np.zeros(layout.bins + 2, np.int64)
        chunks: Iterable[Ints] = graph.stream().read() if kept is None else kept
        kept = []
        for chunk in chunks:
            budget.check_time()
            left, right = group_of.take(chunk).T
            alive = (left | right) >= 0
            counts += np.bincount(left[alive & (left == right)], minlength=len(counts))
            counts[-1] += np.count_nonzero(alive)
            if counts[-1] <= _KEPT_EDGES:
                kept.append(chunk if alive.all() else chunk.compress(alive, axis=0))
        kept = kept if counts[-1] <= _KEPT_EDGES else None
        yield counts


def counts_of(layout: Layout, edges: np.ndarray, colors: int) -> Json:
    """A layout's numbers, given its ``edge_counts``."""
    bins = layout.bins
    sizes = np.bincount(layout.groups, minlength=bins + 1)
    palettes = np.bincount(layout.palettes(colors), minlength=bins + 1)
    per_block = 1 + max(0, bins - 1) // MOST_BLOCKS
    starts = np.arange(0, bins, per_block)
    columns = [np.add.reduceat(column[:bins], starts) for column in (sizes, palettes, edges)]
    return {
        "uncolored": len(layout.uncolored),
        "among": int(edges[-1]),
        "bins": int(np.count_nonzero(sizes[:bins])),
        "perBlock": per_block,
        "paths": layout.paths[starts].tolist(),
        "blocks": np.column_stack(columns).tolist(),
        "bad": [int(sizes[bins]), int(palettes[bins]), int(edges[bins])],
        "lists": int(sizes[:bins] @ palettes[:bins]),
    }
