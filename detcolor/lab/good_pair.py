r"""The sums in the proof that a good hash pair exists, measured on a run's first split.

For a vertex v, before the split and then in the part h₁(v) after it:

    palette    P, P′   the colors of C \ F_v
    rivals     R, R′   its neighbors in its bin
    colored    Q, Q′   its neighbors that have one of those colors
    slack              P − R − Q, and cnt = P′ − R′ − Q′
    size               the colors of C, pruned or not

``proof_bounds.py`` has what the proof calculates about them.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from detcolor.algorithm.bounds import Bounds
from detcolor.algorithm.events import PassEvent, PassReport
from detcolor.algorithm.partition import EMPTY
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.refinement import CountPass
from detcolor.api import execute
from detcolor.errors import InputError
from detcolor.graphs.generators import gnp
from detcolor.graphs.graph import Graph
from detcolor.jit import Bytes, Ints
from detcolor.lab.concentration import hash_values
from detcolor.lab.tables import Table
from detcolor.settings import Settings, resolve

SUMS = ("palette", "rivals", "colored", "slack", "size")
EXAMPLE_VERTICES, EXAMPLE_DENSITY = 1500, 0.3


@dataclass(frozen=True)
class Split:
    """A run's first split, which has one bin with all of U and all K colors.

    A row is an uncolored vertex. Pair 0 is the run's winner; the others are a sample of the
    families, taken from where the round's own candidates end.
    """

    settings: Settings
    plan: ExtendPlan
    max_degree: int
    vertices: list[int]
    rivals: Bytes
    """[row, row]: 1 for neighbors."""
    sightings: Ints
    """[row, color]: the neighbors that have the color, pruned or not."""
    unpruned: Bytes
    """[row, color]: 1 unless the color is in F_v."""
    vertex_parts: Bytes
    """[row, pair]: h₁."""
    color_parts: Bytes
    """[color, pair]: h₂."""

    @property
    def s(self) -> float:
        return math.sqrt(self.plan.s_squared)

    @property
    def palette_size(self) -> int:
        return len(self.color_parts)

    def bounds(self, rounds: int) -> Bounds:
        """The invariant before the split (0) or after it (1)."""
        sizes = self.max_degree, self.palette_size, self.plan.bins
        return Bounds.after(rounds, *sizes, self.settings.tolerance)

    def weights(self, vertex: int) -> Ints:
        """[color]: w_c, the vertex's neighbors that have the color; 0 if it is pruned."""
        row = self.vertices.index(vertex)
        weights: Ints = self.sightings[row] * self.unpruned[row]
        return weights


@dataclass(frozen=True)
class Sums:
    """Each of the ``SUMS``, for every vertex of a split."""

    split: Split
    before: dict[str, Ints]
    """[row]"""
    after: dict[str, Ints]
    """[row, pair]"""
    bad: Bytes
    """[row, pair]: 1 if the vertex fails either test."""


def example_split(pairs: int = 400) -> Split:
    """The split that the Theory page shows: dense enough to concentrate, and a few turn bad."""
    settings = resolve(mode="classroom", extend_at=8, bins=4, slots="rule")
    return first_split(gnp(EXAMPLE_VERTICES, EXAMPLE_DENSITY, 1), settings, pairs)


def first_split(graph: Graph, settings: Settings, pairs: int) -> Split:
    """Color the graph, and keep its first split with a sample of so many further hash pairs."""
    seen = _FirstCount()
    result = execute(graph, settings, observer=seen)
    if seen.plan is None:
        raise InputError("This run splits nothing, so it has no hash pair to look at.")
    plan, rows = seen.plan, len(seen.pruned)

    ends = np.concatenate([graph.edge_array, graph.edge_array[:, ::-1]])
    ends = ends[seen.row_of[ends[:, 0]] >= 0]
    row, other = seen.row_of[ends].T
    rivals = np.zeros((rows, rows), np.uint8)
    rivals[row[other >= 0], other[other >= 0]] = 1
    # A color is never changed, so the result still has those of the time of the split.
    sightings = np.zeros((rows, result.palette_size), np.int32)
    np.add.at(sightings, (row[other < 0], result.color_array[ends[other < 0, 1]]), 1)
    unpruned = np.ones(sightings.shape, np.uint8)
    unpruned[np.nonzero(seen.pruned != EMPTY)[0], seen.pruned[seen.pruned != EMPTY]] = 0

    tried = plan.vertex_hashes + plan.color_hashes
    vertex_parts = hash_values(plan.vertex_family, tried, pairs)
    color_parts = hash_values(plan.color_family, tried + pairs, pairs)
    return Split(
        settings,
        plan,
        result.max_degree,
        np.flatnonzero(seen.row_of >= 0).tolist(),
        rivals,
        sightings,
        unpruned,
        np.column_stack([seen.winner[0], vertex_parts]),
        np.column_stack([seen.winner[1], color_parts]),
    )


def sums_of(split: Split) -> Sums:
    """Evaluate every sum for every vertex under every pair."""
    terms: dict[str, tuple[Bytes | Ints, Bytes]] = {
        "palette": (split.unpruned, split.color_parts),
        "rivals": (split.rivals, split.vertex_parts),
        "colored": (split.sightings * split.unpruned, split.color_parts),
        "size": (np.ones_like(split.unpruned), split.color_parts),
    }
    before = {name: weights.sum(axis=1, dtype=np.int32) for name, (weights, _) in terms.items()}
    after = {name: _in_own_part(split, *term) for name, term in terms.items()}
    for sums in (before, after):
        sums["slack"] = sums["palette"] - sums["rivals"] - sums["colored"]
    bounds = split.bounds(1)
    bad = (after["slack"] < bounds.least_count) | (after["size"] > bounds.most_colors)
    return Sums(split, before, after, bad.astype(np.uint8))


def _in_own_part(split: Split, weights: Bytes | Ints, parts: Bytes) -> Ints:
    """[row, pair]: the weight [row, item] of the items that ``parts`` sends to the row's part."""
    total = np.zeros(split.vertex_parts.shape)
    for part in range(split.plan.bins):
        # In floats, which are exact at this size and multiply far faster.
        total += (split.vertex_parts == part) * (weights.astype(float) @ (parts == part))
    return total.astype(np.int32)


def sum_table(sums: Sums, vertex: int) -> Table:
    """Return a row for each of the vertex's ``SUMS``.

    A row has the sum ``before`` the split and the 1/M of it that is ``expected`` afterwards. It
    also has the real sum under the ``winner`` of the run, and under each pair of the ``sample``.
    """
    row = sums.split.vertices.index(vertex)
    return [
        {
            "sum": name,
            "before": int(sums.before[name][row]),
            "expected": int(sums.before[name][row]) / sums.split.plan.bins,
            "winner": int(sums.after[name][row, 0]),
            "sample": sums.after[name][row, 1:].tolist(),
        }
        for name in SUMS
    ]


def class_table(split: Split, vertex: int) -> Table:
    """A row for each class D_r that has colors: those of weight 2^r to 2^(r+1) − 1."""
    weights = split.weights(vertex)
    in_part = split.color_parts[:, 0] == split.vertex_parts[split.vertices.index(vertex), 0]
    classes = {r: weights >> r == 1 for r in range(int(weights.max()).bit_length())}
    return [
        {
            "r": r,
            "colors": int(members.sum()),
            "before": int(weights[members].sum()),
            "expected": int(weights[members].sum()) / split.plan.bins,
            "winner": int(weights[members & in_part].sum()),
        }
        for r, members in classes.items()
        if members.any()
    ]


def vertex_table(sums: Sums) -> Table:
    """Return a row for each vertex, with its slack before the split and its cnt after it.

    ``bad`` is its verdict under the winner, and ``bad_share`` the share of the sampled pairs that
    would make it bad.
    """
    return [
        {
            "vertex": vertex,
            "slack": int(sums.before["slack"][row]),
            "cnt": int(sums.after["slack"][row, 0]),
            "bad": bool(sums.bad[row, 0]),
            "bad_share": float(sums.bad[row, 1:].mean()),
        }
        for row, vertex in enumerate(sums.split.vertices)
    ]


def bad_marks(sums: Sums, vertices: list[int], pairs: int) -> Table:
    """Return a dict of ``row`` and ``pair`` for each case in which a pair makes a vertex bad.

    ``row`` is a position in ``vertices``. Pair 0 is the winner, and ``pairs`` more are looked at.
    """
    rows = [sums.split.vertices.index(vertex) for vertex in vertices]
    marks = np.argwhere(sums.bad[rows, : pairs + 1]).tolist()
    return [{"row": row, "pair": pair} for row, pair in marks]


@dataclass
class _FirstCount:
    """An observer that copies what a ``Split`` needs from the first counting pass."""

    plan: ExtendPlan | None = None
    row_of: Ints = field(init=False)
    pruned: Ints = field(init=False)
    winner: tuple[Bytes, Bytes] = field(init=False)

    def __call__(self, event: PassEvent, report: PassReport) -> None:
        if isinstance(event, CountPass) and self.plan is None:
            (i, j), counters = event.pair, event.counters
            self.plan = event.plan
            self.row_of = event.partition.row_of.copy()
            self.pruned = event.partition.pruned.copy()
            self.winner = counters.vertex_parts[:, i].copy(), counters.color_parts[:, j].copy()
