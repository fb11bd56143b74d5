"""Runs the algorithm once, with the observers that the player's two views need."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from detcolor.algorithm.by_hand import Chosen
from detcolor.algorithm.events import PassEvent, PassReport
from detcolor.api import execute
from detcolor.baselines import BASELINES
from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.result import Result
from detcolor.settings import Settings
from detcolor.trace.fields import Json
from detcolor.trace.picture import picture_of
from detcolor.trace.picture.history import History
from detcolor.trace.recorder import EdgeRecorder, can_animate
from detcolor.verification import Verdict, check


@dataclass(frozen=True)
class Recording:
    result: Result
    verdict: Verdict
    trace: Json | None
    """``None`` for a graph that is too large to show edge by edge."""
    history: History

    def picture(self) -> Json:
        """The big picture. It reads the graph a few more times, and runs hashing alone on it."""
        return picture_of(self.history, self.result, self.verdict, self.trace is not None)


def why_not_animated(settings: Settings) -> str | None:
    """A sentence for the user, or ``None`` if ``record`` takes this run."""
    if settings.algorithm in BASELINES:
        return f"Only the paper's algorithm is animated, not {settings.algorithm}."
    return None


def record(
    graph: Graph,
    settings: Settings,
    partial: Mapping[Any, int] | None = None,
    follow: int | None = None,
    chosen: Chosen = (),
) -> Recording:
    """Color the graph exactly as ``detcolor.color`` does, and keep what the player shows.

    Of a large graph only some vertices can be followed, and ``follow`` will be among them.
    """
    if reason := why_not_animated(settings):
        raise InputError(reason)
    small, ordered = can_animate(graph), graph.in_order(settings.order, settings.seed)
    history, edges = History(ordered, follow), EdgeRecorder(graph.n, settings)

    def observer(event: PassEvent, report: PassReport) -> None:
        history(event, report)
        if small:
            edges(event, report)

    result = execute(graph, settings, partial, observer=observer, log_edges=small, chosen=chosen)
    verdict = check(graph, result.color_array)
    trace = edges.trace(ordered, result, verdict) if small else None
    return Recording(result, verdict, trace, history)
