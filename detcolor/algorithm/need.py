"""Works out how many words of memory a pass will need, before the pass starts.

The paper allows Δ words for each uncolored vertex, which is the setting ``need="worst-case"``. With
``need="measured"``, a run instead asks the functions here, and makes only passes that fit in its
budget of c·n words. Each sum mirrors the tables that a pass allocates, so a change to those tables
must be made here too.

In the arguments, ``rows`` is a number of uncolored vertices, and ``pruned`` is the number of pruned
colors that each of them has room for.
"""

import math

import numpy as np

from detcolor.algorithm.partition import BAD, Partition
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.algorithm.storage import edge_words, list_bytes, ranks_in_bins

_MARGIN = 1.05
"""Real bins are uneven by chance, so they may store this many times what even bins would."""


def last_pass_fits(run: Run) -> bool:
    """Whether one pass can store the lists and edges of all uncolored vertices."""
    if not run.measures_need:
        return run.fits(run.uncolored)
    return one_bin_fits(run, np.flatnonzero(run.colors == UNCOLORED))


def one_bin_fits(run: Run, vertices: np.ndarray) -> bool:
    """Return whether one pass can color ``vertices``, which must be the first uncolored ones."""
    rows = len(vertices)
    lists = rows * list_bytes(run, vertices, run.palette_size, 0) / 4
    edges = edge_words(run.earlier[vertices], np.arange(rows, dtype=np.int32), 1)
    return math.ceil(lists) + edges <= _storage_room(run, rows, 1, 0)


def bins_fit(run: Run, split: Partition) -> bool:
    """Whether one pass can store the lists and edges of these bins."""
    rows, pruned = len(split.vertices), int(split.pruned.shape[1])
    lists = rows * list_bytes(run, split.vertices, split.largest_palette, pruned) / 4
    neighbors = np.where(split.bin_of == BAD, np.int32(0), split.bin_neighbors)
    edges = edge_words(neighbors, ranks_in_bins(split.bin_of, split.bin_count), split.bin_count)
    room = _left_for_storage if run.promises_memory else _storage_room
    return math.ceil(lists) + edges <= room(run, rows, split.bin_count, pruned)


def bins_should_fit(run: Run, bins: int, pruned: int) -> bool:
    """Predict ``bins_fit`` before any split is made, for ``bins`` bins of equal size."""
    vertices = np.flatnonzero(run.colors == UNCOLORED)
    rows, palette = len(vertices), run.palette_size / bins
    lists = (
        rows * list_bytes(run, vertices, math.ceil(palette + 3 * math.sqrt(palette)), pruned) / 4
    )
    edges = edge_words(run.earlier[vertices] / bins, np.arange(rows, dtype=np.int32) // bins, bins)
    return math.ceil(_MARGIN * (lists + edges)) <= _storage_room(run, rows, bins, pruned)


def counters_fit(
    run: Run, bins: int, parts: int, pruned: int, vertex_hashes: int, color_hashes: int
) -> bool:
    """Whether a counting pass fits that cuts each of ``bins`` bins into ``parts``."""
    rows = run.uncolored
    values = math.ceil(rows * vertex_hashes / 4) + math.ceil(run.palette_size * color_hashes / 4)
    counters = rows * (min(parts, vertex_hashes) * color_hashes + vertex_hashes)
    counters += (bins * parts + vertex_hashes) * color_hashes
    split = math.ceil(rows / 4) + bins * parts
    return values + counters + split <= _beside_partition(run, rows, pruned)


def most_slots(run: Run, rounds: int) -> int:
    """Return how many Misra–Gries slots fit in a third of the free memory, but at least 1."""
    rows = run.uncolored
    return max(1, _beside_partition(run, rows, 0) // (3 * rows * max(1, rounds)))


def _beside_partition(run: Run, rows: int, pruned: int) -> int:
    """Return the words of the budget that remain after the run's three tables and a partition."""
    return run.most_words - 3 * run.n - (run.n + run.palette_size + rows * (3 + pruned))


def _storage_room(run: Run, rows: int, bins: int, pruned: int) -> int:
    """Return the words available for lists and edges. It is at least n, however small c is."""
    return max(run.n, _left_for_storage(run, rows, bins, pruned))


def _left_for_storage(run: Run, rows: int, bins: int, pruned: int) -> int:
    """Return the words that a list pass has left for lists and edges. It can be negative."""
    colors = run.palette_size
    indexes = 3 * colors + 2 * (bins + 1) + 2 * (rows + 1) + rows + math.ceil(colors / 32)
    return _beside_partition(run, rows, pruned) - indexes - math.ceil(run.n / 4)
