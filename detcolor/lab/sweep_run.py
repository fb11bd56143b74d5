"""One run of a sweep, with a close look at its first ColorExtend call."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from statistics import fmean
from typing import Any

import numpy as np

from detcolor.algorithm.events import PassEvent, PassReport, RoundReport
from detcolor.algorithm.partition import BAD
from detcolor.algorithm.refinement import CountPass
from detcolor.api import execute
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.jit import Ints
from detcolor.lab.prediction import Model
from detcolor.result import Result
from detcolor.settings import EXPERIMENT_PRESETS, Setting, Settings, Value, resolve, resolve_from
from detcolor.support import budget

CANDIDATES = Setting(
    "candidates", "candidates in each family", "whole", (4,) * 3, "Sets both |H₁| and |H₂|.", 1, 64
)
START = Setting(
    "start",
    "starting colors",
    "choice",
    ("hashed",) * 3,
    "hashed: as preprocessing leaves them. crowded: the same vertices, recolored greedily.",
    choices=("hashed", "crowded"),
)
EXTRAS = {row.name: row for row in (CANDIDATES, START)}
"""What a sweep can vary besides the library's settings."""


@dataclass(frozen=True)
class RoundDetail:
    """What the charts show of one splitting round."""

    report: RoundReport
    slack: float
    """What cnt must reach."""
    most_colors: int
    counts: dict[int, int]
    """How many vertices have each value of cnt under the chosen pair."""
    bad_per_pair: list[int]
    predicted: float | None = None
    """What the formula expects of ``mean_rate``; ``None`` unless the test is the paper's."""

    @property
    def mean_rate(self) -> float:
        """The share of the round's vertices that a pair makes bad, on average over those tried."""
        return fmean(self.bad_per_pair) / self.report.entering


@dataclass(frozen=True)
class SweepRun:
    summary: dict[str, Any]
    """The whole run's figures, as ``Result.summary`` gives them."""
    bins: int | None
    rounds: list[RoundDetail]
    """Of the first ColorExtend call; empty if nothing was split."""

    @property
    def why_not_split(self) -> str:
        return " ".join(self.summary["notices"][-1:]) or "Nothing was split."


def settings_of(values: Mapping[str, Value]) -> Settings:
    """``resolve`` for a sweep's values, which may include the ``EXTRAS``."""
    given = {name: value for name, value in values.items() if name not in EXTRAS}
    if "candidates" in values:
        given |= dict.fromkeys(("vertex_hashes", "color_hashes"), values["candidates"])
    return resolve_from(EXPERIMENT_PRESETS, given)


def measure_run(
    graph: Graph, values: Mapping[str, Value], partial: Mapping[Any, int] | None = None
) -> SweepRun:
    """Color the graph with these values, and keep the figures but not the coloring."""
    settings = settings_of(values)
    if values.get("start") == "crowded":
        partial = crowded_start(graph, settings, partial)
    observer = RoundObserver()
    result = execute(graph, settings, partial, observer=observer)
    if observer.row_of is None:
        return SweepRun(
            result.summary(), result.extensions[0].bins if result.extensions else None, []
        )
    first = result.extensions[0]
    predicted = _predicted_rates(graph, result, observer.row_of >= 0)
    rounds = [
        replace(detail, predicted=rate if is_papers else None)
        for detail, rate, is_papers in zip(
            observer.rounds, predicted, observer.is_papers, strict=False
        )
    ]
    return SweepRun(result.summary(), first.bins, rounds)


def _predicted_rates(graph: Graph, result: Result, uncolored: np.ndarray) -> list[float]:
    """For each round of the first call: the formula's rate among the vertices that enter it.

    The formula gets the degrees of the ``uncolored`` vertices, and the share of their neighbors
    that are uncolored too. Counting those reads the graph once more, outside the run.
    """
    inside = 0
    for chunk in graph.stream().read():
        budget.check_time()
        inside += 2 * int(np.count_nonzero(uncolored[chunk[:, 0]] & uncolored[chunk[:, 1]]))
    degrees = graph.degrees[uncolored].astype(float)
    settings, call = result.settings, result.extensions[0]
    model = Model(result.max_degree, degrees, inside / max(1, degrees.sum()), settings.tolerance)
    good = 1 - model.rates([(settings.eta, call.bins)], len(call.rounds))[0, :, 0]
    rates: list[float] = (1 - good / np.maximum([1, *good[:-1]], 1e-12)).tolist()
    return rates


def crowded_start(
    graph: Graph, settings: Settings, partial: Mapping[Any, int] | None = None
) -> Mapping[Any, int] | None:
    """Greedy colors for exactly the vertices that are colored when ColorExtend first starts."""
    observer = RoundObserver()
    execute(graph, settings, partial, observer=observer)
    if observer.row_of is None:
        return partial
    colored = observer.row_of < 0
    edges = graph.edge_array
    among = simple_graph(graph.labels, edges[colored[edges].all(axis=1)])
    colors = execute(among, resolve(algorithm="batch-greedy")).color_array
    return {graph.labels[v]: int(colors[v]) for v in np.flatnonzero(colored).tolist()}


class RoundObserver:
    """Keeps each splitting round's details, and who was uncolored at the first."""

    def __init__(self) -> None:
        self.rounds: list[RoundDetail] = []
        self.row_of: Ints | None = None
        self.is_papers: list[bool] = []
        """Whether the round's test was the paper's, and not one of practical mode's own."""

    def __call__(self, event: PassEvent, report: PassReport) -> None:
        if not isinstance(event, CountPass):
            return
        if self.row_of is None:
            self.row_of = event.partition.row_of.copy()
        entered = (event.partition.bin_of != BAD) | (event.faults != 0)
        values, sizes = np.unique(event.counters.counts(*event.pair)[entered], return_counts=True)
        bounds = event.bounds
        self.rounds.append(
            RoundDetail(
                event.report,
                float(bounds.slack),
                bounds.most_colors,
                dict(zip(values.tolist(), sizes.tolist(), strict=True)),
                event.bad_per_pair.ravel().tolist(),
            )
        )
        plan, t = event.plan, event.round
        self.is_papers.append(bounds == plan.rounds[t] and not plan.counts_earlier_only(t))
