"""Measurements on the large graph that carries through the course, the same for every seed."""

from collections.abc import Callable
from functools import cache, wraps
from threading import RLock
from typing import TypeVar

import numpy as np

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.driver import extend_once
from detcolor.algorithm.linear_hash import choose_prime
from detcolor.algorithm.preprocessing import preprocess
from detcolor.algorithm.run import Run
from detcolor.api import execute
from detcolor.course.model_runs import DEFAULTS
from detcolor.graphs.generators import multipartite
from detcolor.graphs.graph import Graph
from detcolor.lab.concentration import bin_loads
from detcolor.lab.sweep_run import RoundObserver, crowded_start
from detcolor.result import Result
from detcolor.scenes.scene import Scene
from detcolor.settings import Settings, Value
from detcolor.trace.fields import Json
from detcolor.trace.recording import record

_Measured = TypeVar("_Measured")
_EXAMPLE = "faster-calls"
BINS = (2, 4, 8, 16)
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
    return Scene(_EXAMPLE, changes=changes, defaults=DEFAULTS).settings


def _graph() -> Graph:
    return Scene(_EXAMPLE).instance.graph


@cache
def _half_colored(eta: float) -> dict[object, int]:
    return _after_one_round(eta, _graph().n // 2).colors


def _after_one_round(eta: float, leave: int) -> Result:
    def one_round(run: Run) -> None:
        measure_degrees(run)
        preprocess(run, leave)

    return execute(_graph(), _settings(eta=eta), procedure=one_round)


def _calls(bins: int) -> Json:
    result = execute(_graph(), _settings(bins=bins))
    splits = [len(call.rounds) for call in result.extensions]
    last = result.extensions[0].rounds[-1]
    lost = last.bad / last.entering
    return {"bins": bins, "passes": result.passes, "splits": splits, "lost": lost}


@_once
def overview() -> Json:
    """The graph's size, and what its best run takes."""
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
def first_rounds() -> list[Json]:
    """How many vertices the first round colors, for some values of η."""
    results = {eta: _after_one_round(eta, 0) for eta in (0.02, 0.1, 0.25, 0.5, 0.9)}
    return [
        {
            "eta": eta,
            "paletteSize": result.palette_size,
            "prime": choose_prime(result.max_degree, result.palette_size, eta),
            "survivors": len(result.colors),
        }
        for eta, result in results.items()
    ]


@_once
def first_splits() -> list[list[Json]]:
    """By η and M: every vertex's cnt after the first split of the first call."""
    return [
        [_first_split(_graph(), _half_colored(eta), eta=eta, bins=bins) for bins in BINS]
        for eta in (0.1, 0.25, 0.9)
    ]


def _first_split(graph: Graph, start: dict[object, int], **changes: Value) -> Json:
    settings = _settings(rounds=1, **changes)
    observer = RoundObserver()
    result = execute(graph, settings, start, extend_once, observer)
    (split,) = observer.rounds
    return {
        **changes,
        "counts": [[value, count] for value, count in split.counts.items()],
        "needs": split.slack,
        "spare": result.palette_size - result.max_degree,
        "colors": round(result.palette_size / (result.settings.bins or 1)),
        "entering": split.report.entering,
        "bad": split.report.bad,
    }


def first_goal() -> int:
    """The palette size at which the first call stops splitting."""
    return next(int(one["goal"]) for one in picture()["passes"] if "goal" in one)


@_once
def runs_by_bins() -> list[Json]:
    """For each M: the passes, each call's splits, and the first call's last share of bad ones."""
    return [_calls(bins) for bins in BINS]


@_once
def crowded_splits() -> Json:
    """A first split without and with pruning, on a graph whose few colors are all popular."""
    graph = multipartite(1200, 4)
    start = dict(crowded_start(graph, _settings()) or {})
    splits = [_first_split(graph, start, bins=4, prune=prune) for prune in (False, True)]
    return {"n": graph.n, "colors": len(np.unique([*start.values()])), "splits": splits}


@_once
def palette_halves() -> list[int]:
    """How many of the K colors each of some members of the real family deals to the first bin."""
    return bin_loads(overview()["paletteSize"], 2, 1000)


@_once
def picture() -> Json:
    """The big picture of the run with M = 2."""
    return record(_graph(), _settings()).picture()
