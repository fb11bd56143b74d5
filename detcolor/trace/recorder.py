"""Observes a small run and copies each pass, edge by edge, into plain JSON values.

assets/player/types.js describes every field. Vertices are positions in the list of labels.
"""

from dataclasses import asdict
from typing import Any

import numpy as np

from detcolor.algorithm.bounds import palette_size
from detcolor.algorithm.degrees import DegreePass
from detcolor.algorithm.events import Action, PassEvent, PassReport
from detcolor.algorithm.frequent_colors import PrunePass
from detcolor.algorithm.hash_search import SearchPass, normals
from detcolor.algorithm.list_coloring import ListPass
from detcolor.algorithm.partition import BAD, EMPTY, Partition
from detcolor.algorithm.preprocessing import ClashPass
from detcolor.algorithm.refinement import CountPass
from detcolor.graphs.graph import Graph
from detcolor.result import Result
from detcolor.settings import Settings
from detcolor.support import budget
from detcolor.trace.fields import Json, limit_fields, moments, round_fields, run_fields
from detcolor.verification import Verdict

MAX_VERTICES, MAX_EDGES = 1_000, 25_000
COLORED = -2
"""The bin of a vertex that was colored before ColorExtend began."""
_BAD_ONE_BY_ONE = 8
"""Past this many, the bad vertices of a round share one moment."""


def can_animate(graph: Graph) -> bool:
    """Whether the graph is small enough to be shown edge by edge."""
    return graph.n <= MAX_VERTICES and graph.m <= MAX_EDGES


class EdgeRecorder:
    """An observer. Each kind of pass has a case in ``_details``, which also lists its moments."""

    def __init__(self, n: int, settings: Settings) -> None:
        self.passes: list[Json] = []
        self._n = n
        self._eta, self._palette_size = settings.eta, 0
        self._size = 0
        self._bins: Json | None = None
        """The partition as the last pass left it, while a ColorExtend call is under way."""
        self._call = -1

    def __call__(self, event: PassEvent, report: PassReport) -> None:
        touched = np.flatnonzero(event.log[:, 0])
        log = np.column_stack([touched, event.log[touched]]).ravel().tolist()
        # A number in a list is a Python object, and is copied again on its way to the browser.
        self._size += 60 * (len(log) + 16 * self._n)
        budget.check_memory("trace", self._size)
        self.passes.append(
            {**asdict(report), "log": log, "colored": [], **self._details(event, report)}
        )

    def trace(self, graph: Graph, result: Result, verdict: Verdict) -> Json:
        """The trace of the finished run. ``graph`` has its edges in the order they were read."""
        self.passes[-1]["moments"] += moments("result")
        return {
            **run_fields(result, verdict),
            "labels": [graph.name(vertex) for vertex in range(graph.n)],
            "edges": graph.edge_array.ravel().tolist(),
            "actions": [action.name for action in Action],
            "passes": self.passes,
        }

    def _details(self, event: PassEvent, report: PassReport) -> Json:
        match event:
            case DegreePass():
                self._palette_size = palette_size(int(event.degrees.max(initial=0)), self._eta)
                return _degrees(event)
            case SearchPass():
                return _search(event, self._palette_size)
            case ClashPass():
                return _clash(event)
            case PrunePass():
                return self._prune(event)
            case CountPass():
                return self._count(event)
            case ListPass():
                return self._lists(event, report.phase == "extend")
        raise TypeError(f"no record for {type(event).__name__}")

    def _prune(self, event: PrunePass) -> Json:
        before = self._current_bins(event.partition, event.plan.color_family.domain)
        self._bins = {**before, "pruned": self._pruned(event.partition)}
        return {
            **round_fields(self._call, event.plan, event.round),
            "bins": before,
            "frequent": self._by_vertex(event.partition, event.frequent.tolist(), []),
            "moments": moments("frequent", "strike"),
        }

    def _count(self, event: CountPass) -> Json:
        partition, plan, bounds = event.partition, event.plan, event.bounds
        before = self._current_bins(partition, plan.color_family.domain)
        kept = np.argwhere(event.new_bins != BAD).tolist()
        after: Json = {
            "paths": [[*before["paths"][old], part] for old, part in kept],
            "binOf": self._by_vertex(partition, partition.bin_of.tolist(), COLORED),
            "paletteOf": partition.palette_of.tolist(),
            "pruned": before["pruned"],
        }
        self._bins = after if partition.in_bins else None
        bad = _moments_about("bad", partition.vertices[event.faults != 0].tolist())
        drops_colors = after["paletteOf"].count(BAD) > before["paletteOf"].count(BAD)
        return {
            **round_fields(self._call, plan, event.round),
            "bins": before,
            "after": after,
            "vertexParts": self._by_vertex(partition, event.counters.vertex_parts.tolist(), []),
            "colorParts": event.counters.color_parts.tolist(),
            **limit_fields(event),
            "size": float(bounds.size),
            "badPerPair": event.bad_per_pair.tolist(),
            "pair": list(event.pair),
            "faults": self._by_vertex(partition, event.faults.tolist(), 0),
            "goodPair": event.report.good_pair,
            "moments": [
                *moments("winner", "split", drops_colors and "oversized"),
                *(bad if len(bad) <= _BAD_ONE_BY_ONE else moments("allBad")),
                *moments("round"),
            ],
        }

    def _lists(self, event: ListPass, in_extend: bool) -> Json:
        partition = event.partition
        colors = len(partition.palette_of)
        if in_extend:
            bins = self._current_bins(partition, colors)
        else:
            bins = self._single_bin(partition, colors)
        self._bins = None
        picked = partition.vertices[partition.bin_of != BAD]
        colored = np.column_stack([picked, event.colors[picked]]).tolist()
        picks = _moments_about("pick", picked.tolist())
        return {
            "kind": "lists" if in_extend else "last",
            "bins": bins,
            "colored": colored,
            "call": self._call,
            "moments": [*moments("ready"), *picks, *moments("done")],
        }

    def _current_bins(self, partition: Partition, colors: int) -> Json:
        if self._bins is None:
            self._bins = self._single_bin(partition, colors)
            self._call += 1
        return self._bins

    def _single_bin(self, partition: Partition, colors: int) -> Json:
        return {
            "paths": [[]],
            "binOf": np.where(partition.row_of >= 0, 0, COLORED).tolist(),
            "paletteOf": [0] * colors,
            "pruned": [[] for _ in range(self._n)],
        }

    def _pruned(self, partition: Partition) -> list[list[int]]:
        rows = [[color for color in row if color != EMPTY] for row in partition.pruned.tolist()]
        return self._by_vertex(partition, rows, [])

    @staticmethod
    def _by_vertex(partition: Partition, rows: list[Any], colored: Any) -> list[Any]:
        return [rows[row] if row >= 0 else colored for row in partition.row_of.tolist()]


def _moments_about(name: str, vertices: list[int]) -> list[Json]:
    return [{"name": name, "vertex": vertex} for vertex in vertices]


def _degrees(event: DegreePass) -> Json:
    return {
        "degrees": event.degrees.tolist(),
        "given": event.colors.tolist(),
        "moments": moments("maximum", "palette"),
    }


def _search(event: SearchPass, colors: int) -> Json:
    family = event.family
    chooses_offset = len(event.fixed) + event.block_size > family.digits
    return {
        "prime": family.prime,
        "digits": family.digits,
        "fixed": event.fixed.tolist(),
        "blockSize": event.block_size,
        "normals": normals(family.prime, event.block_size).tolist(),
        "scores": event.scores.tolist(),
        "shared": float(event.shared),
        "winner": event.winner,
        "moments": moments(family.prime > colors and chooses_offset and "abstain", "winner"),
    }


def _clash(event: ClashPass) -> Json:
    colored = np.sort(event.colored)
    return {
        "prime": event.family.prime,
        "digits": event.family.digits,
        "fixed": event.coefficients.tolist(),
        "proposals": event.proposals.tolist(),
        "colored": np.column_stack([colored, event.proposals[colored]]).tolist(),
        "heldBack": event.held_back.tolist(),
        "fallback": event.fallback,
        "moments": moments("survivors", "keep"),
    }
