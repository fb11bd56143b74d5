"""Observes a run of any size, and keeps what the big picture is made from."""

import zlib
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from detcolor.algorithm.counters import LOW_SLACK
from detcolor.algorithm.degrees import DegreePass
from detcolor.algorithm.events import PassEvent, PassReport
from detcolor.algorithm.frequent_colors import PrunePass
from detcolor.algorithm.hash_search import SearchPass
from detcolor.algorithm.list_coloring import ListPass
from detcolor.algorithm.partition import BAD, EMPTY, Partition
from detcolor.algorithm.preprocessing import ClashPass
from detcolor.algorithm.refinement import CountPass
from detcolor.algorithm.run import UNCOLORED
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.support import budget
from detcolor.trace.fields import Json, limit_fields, moments, round_fields
from detcolor.trace.picture.layouts import Layout

_BARS = 36
_MARKED_CLASHES = 1200
_POOL = 20_000
"""So many vertices are followed through the run. Who is worth showing is known only at its end."""
_ZOOM_AT = 3
"""Hashing zooms in once the window has this many times the uncolored vertices."""


@dataclass(frozen=True)
class Details:
    """What one pass did to the vertices of the pool: a row of ``values`` for each."""

    vertices: Ints
    values: Ints


@dataclass
class History:
    """An observer. It reads the graph through streams of its own, which the run does not count."""

    graph: Graph
    follow: int | None = None
    passes: list[Json] = field(default_factory=list)
    layouts: list[Layout] = field(default_factory=list)
    details: dict[int, Details] = field(default_factory=dict)
    clashes: dict[int, Ints] = field(default_factory=dict)
    """For each clash pass, some of its clashes: rows of (place in the stream, u, v)."""

    def __post_init__(self) -> None:
        n = self.graph.n
        self.degrees: Ints = np.zeros(0, np.int32)
        self.colored_in: Ints = np.full(n, -1, np.int32)
        """The pass that colored each vertex; -1 if it started with a color."""
        self.in_pool = np.zeros(n, bool)
        self.in_pool[:: 1 + n // _POOL] = True
        if self.follow is not None:
            self.in_pool[self.follow : self.follow + 1] = True
        self._window, self._call, self._in_call, self._bytes = n, -1, False, 0

    def __call__(self, event: PassEvent, report: PassReport) -> None:
        if isinstance(event, DegreePass):
            everyone = np.arange(self.graph.n, dtype=np.int32)
            self._add(Layout.unsplit(everyone, event.colors == UNCOLORED))
        first, uncolored = len(self.layouts) - 1, len(self.layouts[-1].uncolored)
        opens = report.phase in ("extend", "final") and not self._in_call
        if opens or (report.phase == "preprocess" and _ZOOM_AT * uncolored <= self._window):
            self._window = uncolored
        if opens and report.phase == "extend":
            self._call, self._in_call = self._call + 1, True
        details = self._details(event, report)
        shown = {"window": self._window, "layouts": list(range(first, len(self.layouts)))}
        self.passes.append({**asdict(report), **shown, **details})

    def _add(self, layout: Layout) -> None:
        self.layouts.append(layout)
        self._count_bytes(layout.groups)

    def _keep(self, vertices: Ints, *columns: Any) -> None:
        """Keep this pass's values for those of the vertices that are in the pool."""
        rows = np.flatnonzero(self.in_pool[vertices])
        values = np.column_stack([column[rows] for column in columns]).astype(np.int32)
        self.details[len(self.passes)] = Details(vertices[rows], values)
        self._count_bytes(values)

    def _count_bytes(self, array: Any) -> None:
        self._bytes += array.nbytes
        budget.check_memory("big picture", self._bytes)

    def _details(self, event: PassEvent, report: PassReport) -> Json:
        match event:
            case DegreePass():
                self.degrees = event.degrees.copy()
                return {"histogram": _histogram(event.degrees), "moments": moments("palette")}
            case SearchPass():
                return _search(event)
            case ClashPass():
                return self._clash(event)
            case PrunePass():
                return self._prune(event)
            case CountPass():
                return self._count(event)
            case ListPass():
                return self._lists(event.partition, report.phase == "extend")
        raise TypeError(f"no picture of {type(event).__name__}")

    def _clash(self, event: ClashPass) -> Json:
        entering = self.layouts[-1].uncolored
        proposals, waiting = event.proposals.copy(), np.zeros(self.graph.n, bool)
        waiting[entering] = True
        clashed, found, total, read = np.zeros(self.graph.n, bool), [np.zeros((0, 3), int)], 0, 0
        for chunk in self.graph.stream().read():
            budget.check_time()
            ends = proposals.take(chunk)
            rows = np.flatnonzero(ends[:, 0] == ends[:, 1])
            clashed[chunk[rows]] = True
            found.append(np.column_stack([read + rows, chunk[rows]]))
            total, read = total + len(rows), read + len(chunk)
        self.clashes[len(self.passes)] = np.concatenate(found)[:: 1 + total // _MARKED_CLASHES]
        self._keep(entering, proposals[entering], clashed[entering])
        self.colored_in[event.colored] = len(self.passes)
        waiting[event.colored] = False
        self._add(Layout.unsplit(entering, waiting[entering]))
        return {
            "prime": event.family.prime,
            "fixed": event.coefficients.tolist(),
            "fallback": event.fallback,
            "clashes": total,
            "clashed": int(np.count_nonzero(clashed[entering])),
            "heldBack": len(event.held_back),
            "colored": _checksum(event.colored, proposals[event.colored]),
            "moments": moments("survivors", "keep"),
        }

    def _prune(self, event: PrunePass) -> Json:
        in_bins = event.partition.bin_of != BAD
        self._keep(event.partition.vertices[in_bins], event.frequent[in_bins])
        return {
            **round_fields(self._call, event.plan, event.round),
            "pruned": int(np.count_nonzero(event.frequent != EMPTY)),
            "frequent": _checksum(event.frequent),
            "moments": moments("strike"),
        }

    def _count(self, event: CountPass) -> Json:
        partition, plan, counters = event.partition, event.plan, event.counters
        bounds, (i, j) = event.bounds, event.pair
        entered = (partition.bin_of != BAD) | (event.faults != 0)
        counts, faults = counters.counts(i, j)[entered], event.faults[entered]
        self._keep(partition.vertices[entered], counts, faults)
        before = self.layouts[-1]
        self._add(before.split(counters.vertex_parts[:, i], counters.color_parts[:, j], plan.bins))
        self._add(before.drained(partition, event.new_bins))
        if not partition.in_bins:
            self._end_call(partition)
        histogram = _histogram(counts, bounds.least_count)
        oversized = counts[(faults != 0) & (faults & LOW_SLACK == 0)]
        return {
            **round_fields(self._call, plan, event.round),
            "tried": list(event.bad_per_pair.shape),
            **limit_fields(event),
            "pair": [i, j],
            "goodPair": event.report.good_pair,
            "lowSlack": event.report.low_slack,
            "oversized": len(oversized),
            "histogram": histogram,
            "oversizedBars": _tally(oversized, histogram),
            "faults": _checksum(event.faults),
            "moments": moments("split", "allBad"),
        }

    def _lists(self, partition: Partition, in_extend: bool) -> Json:
        self.colored_in[partition.vertices[partition.bin_of != BAD]] = len(self.passes)
        self._end_call(partition)
        kind = "lists" if in_extend else "last"
        return {"kind": kind, "call": self._call, "moments": moments("ready", "done")}

    def _end_call(self, partition: Partition) -> None:
        """The bad vertices become the uncolored ones. The others keep the order of their bins."""
        bin_of = partition.bin_of
        self._add(Layout.unsplit(partition.vertices.copy(), bin_of == BAD, bin_of))
        self._in_call = False


def _search(event: SearchPass) -> Json:
    scores, shared = event.scores, float(event.shared)
    places = np.linspace(0, len(scores) - 1, min(_BARS, len(scores))).round().astype(int)
    costs = np.sort(scores)[places] + shared
    return {
        "prime": event.family.prime,
        "fixed": event.fixed.tolist(),
        "candidates": len(scores),
        "costs": list(zip((places + 1).tolist(), costs.tolist(), strict=True)),
        "mean": shared + float(scores.mean()),
        "winner": event.winner,
        "moments": moments("winner"),
    }


def _histogram(values: Ints, cut: int = 0) -> Json:
    """Bars of one whole width over the values and ``cut``. One of them starts at ``cut``."""
    low, high = int(values.min(initial=cut)), int(values.max(initial=cut))
    width = 1 + (high - low) // _BARS
    start = low - (low - cut) % width
    bars = {"start": start, "width": width, "counts": [0] * (1 + (high - start) // width)}
    return bars | {"counts": _tally(values, bars)}


def _tally(values: Ints, histogram: Json) -> list[int]:
    bars = (values - histogram["start"]) // histogram["width"]
    counts: list[int] = np.bincount(bars, minlength=len(histogram["counts"])).tolist()
    return counts


def _checksum(*arrays: Any) -> int:
    """Stands for arrays that are too large to keep, so that two runs can be told apart."""
    return zlib.crc32(b"".join(array.tobytes() for array in arrays))
