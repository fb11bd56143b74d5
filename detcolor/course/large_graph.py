"""Measurements on the large graph that carries through the course, the same for every seed."""

from collections.abc import Callable
from functools import cache, wraps
from threading import RLock
from typing import TypeVar

import numpy as np

from detcolor.algorithm.bounds import Bounds, palette_size
from detcolor.algorithm.driver import extend_once
from detcolor.algorithm.linear_hash import choose_prime
from detcolor.api import execute
from detcolor.course.model_runs import DEFAULTS
from detcolor.graphs.generators import gnp, multipartite
from detcolor.graphs.graph import Graph
from detcolor.lab.concentration import bin_loads
from detcolor.lab.prediction import predict
from detcolor.lab.rates.kinds import KINDS
from detcolor.lab.rates.measuring import hashed_start, measure_call
from detcolor.lab.sweep_run import RoundObserver, crowded_start
from detcolor.scenes.scene import Scene
from detcolor.settings import BY_RULE, Settings, Value
from detcolor.trace.fields import Json
from detcolor.trace.recording import record

_Measured = TypeVar("_Measured")
_EXAMPLE = "faster-calls"
BINS = (2, 4, 8, 16)
_REGULAR_DEGREE = 500
_lock = RLock()


def _once(measure: Callable[[], _Measured]) -> Callable[[], _Measured]:
    """Keep the outcome. A class that arrives together waits for one run, and not for twenty."""
    kept = cache(measure)

    @wraps(measure)
    def measured() -> _Measured:
        if kept.cache_info().currsize:
            return kept()
        with _lock:
            return kept()

    return measured


def _settings(**changes: Value) -> Settings:
    return Scene(_EXAMPLE, changes={"hold_back": False, **changes}, defaults=DEFAULTS).settings


def _graph() -> Graph:
    return Scene(_EXAMPLE).instance.graph


def _calls(bins: int) -> Json:
    result = execute(_graph(), _settings(bins=bins))
    splits = [len(call.rounds) for call in result.extensions]
    last = result.extensions[0].rounds[-1]
    lost = last.bad / last.entering
    sizes = [call.rounds[0].entering for call in result.extensions]
    left = sum(one.bad for one in result.extensions[-1].rounds)
    return {
        "bins": bins,
        "passes": result.passes,
        "splits": splits,
        "sizes": [*sizes, left],
        "lost": lost,
    }


@_once
def overview() -> Json:
    """The graph's size, and what a run with M = 4 takes."""
    result = execute(_graph(), _settings(bins=4))
    eta, colors = result.settings.eta, result.palette_size
    return {
        "n": result.n,
        "m": result.m,
        "maxDegree": result.max_degree,
        "paletteSize": colors,
        "prime": choose_prime(result.max_degree, colors, eta),
        "words": result.peak_words,
        "passes": result.passes,
    }


@_once
def hashing_alone() -> list[int]:
    """|U| at the start and after each round."""
    result = execute(_graph(), _settings(algorithm="preprocess-only"))
    return [result.n, *(one.uncolored for one in result.history if one.kind == "clash")]


@_once
def by_density() -> list[Json]:
    """The words of the edges, and of the algorithm, on ever denser graphs of the same vertices."""
    n = _graph().n
    results = [execute(gnp(n, degree / n, 1), _settings(bins=4)) for degree in (4, 12, 40, 200)]
    sizes = [*((one.m, one.peak_words) for one in results), (overview()["m"], overview()["words"])]
    return [{"degree": round(2 * m / n), "edges": 2 * m, "words": words} for m, words in sizes]


@_once
def regular_splits() -> Json:
    """By η and M: cnt after a first split of a regular graph, under all the pairs that are tried.

    Every vertex has degree Δ, so none has spare colors but those that η gives it.
    """
    graph, rows = KINDS["regular"].graph(_REGULAR_DEGREE, 1), []
    for eta in (0.1, 0.25, 0.5, 0.9):
        start, colors = (
            hashed_start(graph, _REGULAR_DEGREE, eta, 1),
            palette_size(_REGULAR_DEGREE, eta),
        )
        row = []
        for bins in BINS:
            tally = measure_call(graph, start, 1, eta=eta, bins=bins)[0]["counts"]
            row.append(
                {
                    "eta": eta,
                    "bins": bins,
                    "counts": list(enumerate(tally["times"], tally["least"])),
                    "spare": colors - _REGULAR_DEGREE,
                    "needs": float(Bounds.after(1, _REGULAR_DEGREE, colors, bins).slack),
                    "predicted": predict(_REGULAR_DEGREE, eta, bins)["low_slack"],
                }
            )
        rows.append(row)
    return {"maxDegree": _REGULAR_DEGREE, "splits": rows}


def _first_split(graph: Graph, start: dict[object, int], **changes: Value) -> Json:
    settings = _settings(rounds=1, **changes)
    observer = RoundObserver()
    execute(graph, settings, start, extend_once, observer)
    (split,) = observer.rounds
    return {
        "counts": [[value, count] for value, count in split.counts.items()],
        "needs": split.slack,
        "entering": split.report.entering,
        "bad": split.report.bad,
    }


def first_goal() -> int:
    """The palette size at which the first call stops splitting."""
    return next(int(one["goal"]) for one in picture()["passes"] if "goal" in one)


@_once
def runs_by_bins() -> list[Json]:
    """For each M: the passes, each call's splits and size, and what a last split loses."""
    return [_calls(bins) for bins in BINS]


@_once
def crowded_splits() -> Json:
    """A first split without and with pruning, on a graph whose few colors are all popular."""
    graph = multipartite(1200, 4)
    start = dict(crowded_start(graph, _settings(hold_back=True)) or {})
    splits = [_first_split(graph, start, bins=4, prune=prune) for prune in (False, True)]
    return {"n": graph.n, "colors": len(np.unique([*start.values()])), "splits": splits}


@_once
def palette_halves() -> list[int]:
    """How many of the K colors each of some members of the real family deals to the first bin."""
    return bin_loads(overview()["paletteSize"], 2, 1000)


@_once
def picture() -> Json:
    """The big picture of a run in which M grows by the paper's rule: M is about √(n/|U|)."""
    growing = _settings(bins=BY_RULE, bins_rule="paper", alpha=1)
    return record(_graph(), growing).picture()
