"""The edges that are drawn. Their number has a limit, so the picture's size has one too.

The picture zooms in as the run goes on, and each zoom level draws more of the edges in view.
"""

import base64
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.support import budget
from detcolor.trace.fields import Json

EDGES_PER_LEVEL = 50_000
_LEAST_ROOM = 200_000


@dataclass(frozen=True)
class Sample:
    vertices: Ints
    """All that have a place in the picture. Those that are colored later come first."""
    edges: Ints
    """In stream order."""
    levels: Ints
    """For each edge, the first zoom level that draws it."""
    shares: list[float]
    """For each level, the chance that an edge in view is drawn."""


def draw_sample(
    graph: Graph, depth: Ints, in_view: Sequence[int], life: Ints, required: Ints, room: int
) -> Sample:
    """A seeded sample that fits in ``room`` bytes. The ``required`` vertices are in it too.

    Vertex v is in view up to level ``depth[v]`` and has a row in ``life[v]`` layouts.
    ``in_view`` has the number of edges in view at each level.
    """
    random, totals = np.random.RandomState(0), np.maximum(1, in_view)
    quota = float(EDGES_PER_LEVEL)

    def levels_of(edges: Ints, lots: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The first level whose share is above each edge's lot, and whether it is in view there."""
        left, right = depth.take(edges).T
        kept = lots < (quota / totals)[np.minimum(left, right)]
        return np.searchsorted(quota / totals, lots[kept], side="right"), kept

    found, drawn = [np.zeros((0, 2), np.int32)], [np.zeros(0)]
    for chunk in graph.stream().read():
        budget.check_time()
        lots = random.random_sample(len(chunk))
        _, kept = levels_of(chunk, lots)
        found.append(chunk[kept])
        drawn.append(lots[kept])
    edges, lots = np.concatenate(found), np.concatenate(drawn)
    width, room = 2 if graph.n <= 2**16 else 4, max(room, _LEAST_ROOM)
    while True:
        levels, kept = levels_of(edges, lots)
        edges, lots = edges[kept], lots[kept]
        placed = np.zeros(graph.n, bool)
        placed[edges] = placed[required] = True
        size = 4 / 3 * ((2 * width + 1) * len(edges) + width * int(life[placed].sum()))
        if size <= room or quota < 100:
            break
        quota *= min(0.9, room / size)
    vertices = np.flatnonzero(placed).astype(np.int32)
    by_life = vertices[np.argsort(-life[vertices], kind="stable")]
    return Sample(by_life, edges, levels, np.minimum(1, quota / totals).tolist())


def packed(values: np.ndarray) -> Json:
    """Whole numbers from 0, as little-endian bytes in base64. JSON would take twice the room."""
    width = np.min_scalar_type(int(values.max(initial=0))).itemsize
    return {
        "width": width,
        "data": base64.b64encode(values.astype(f"<u{width}").tobytes()).decode(),
    }
