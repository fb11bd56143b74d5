"""Sweeps: a run for every combination of some settings, and the tables made from them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from itertools import product
from statistics import fmean
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.lab.sweep_run import EXTRAS, SweepRun, measure_run, settings_of
from detcolor.lab.tables import Row, Table
from detcolor.readers import GraphLike, as_graph
from detcolor.settings import SETTINGS, Setting, Value
from detcolor.support.wording import quoted

MOST_CELLS = 1000
ROUND_COLUMNS = (
    "round", "entering", "bad", "rate", "low_slack", "oversized", "pruned", "good_pair",
    "max_degree", "palette_size", "passes", "colors_used", "peak_words", "mean_rate", "predicted",
)  # fmt: skip


def sweep(graph: GraphLike, **settings: Value | Iterable[Value]) -> Table:
    """Color the graph once for each combination of settings, and count the vertices that turn bad.

    Give a list of values for each setting to vary, and a single value for each one to hold fixed.
    Besides the settings of ``color`` there are two more. ``candidates`` sets both ``vertex_hashes``
    and ``color_hashes``, and ``start="crowded"`` recolors the preprocessed vertices greedily.

    Returns a dict for each splitting round of each run's first ColorExtend call, so a run that
    splits nothing has none. The dict has the varied settings and the ``ROUND_COLUMNS``. Of the
    ``entering`` vertices, ``bad`` turned bad, and ``rate`` is that share. docs/cli.md has the rest.

    >>> import networkx as nx
    >>> rows = sweep(nx.gnp_random_graph(400, 0.4, seed=1), eta=[0.1, 0.5], bins=[8], memory=4)
    >>> [(row["eta"], row["bins"]) for row in rows if row["round"] == 1]
    [(0.1, 8), (0.5, 8)]
    """
    axes, fixed = split_axes(settings)
    simple = as_graph(graph)
    return [
        row
        for point in points(axes)
        for row in round_rows(point, measure_run(simple, fixed | point))
    ]


def split_axes(settings: Mapping[str, Any]) -> tuple[dict[str, list[Value]], dict[str, Value]]:
    """The settings to vary and those to hold, all checked before anything runs."""
    rows = SETTINGS | EXTRAS
    settings_of({name: None for name in settings if name not in EXTRAS})  # Names an unknown one.
    axes: dict[str, list[Value]] = {}
    fixed: dict[str, Value] = {}
    for name, given in settings.items():
        if isinstance(given, list | tuple | range | np.ndarray):
            if not 0 < len(given) <= MOST_CELLS:
                raise InputError(
                    f"{name} needs from 1 to {MOST_CELLS:,} values, not {len(given):,}."
                )
            axes[name] = list(dict.fromkeys(map(rows[name].checked, given)))
        elif given is not None:
            fixed[name] = rows[name].checked(given)
    if (cells := math.prod(map(len, axes.values()))) > MOST_CELLS:
        raise InputError(f"This sweep has {cells:,} cells, and the limit is {MOST_CELLS:,}.")
    return axes, fixed


def parse_values(row: Setting, text: str) -> list[Value]:
    """The checked values in a list such as "2, 4, 8"."""
    words = text.replace(",", " ").split()
    if not words:
        raise InputError(f"{row.name} needs values, separated by commas, not {quoted(text)}.")
    return list(dict.fromkeys(map(row.parsed, words)))


def points(axes: Mapping[str, Sequence[Value]]) -> list[dict[str, Value]]:
    """Every combination of one value from each axis."""
    return [dict(zip(axes, values, strict=True)) for values in product(*axes.values())]


def round_rows(point: Mapping[str, Value], run: SweepRun) -> Table:
    """A row for each splitting round of the run, which had the values in ``point``."""
    rows = []
    for number, detail in enumerate(run.rounds, 1):
        report = detail.report
        known = {
            **run.summary,
            **asdict(report),
            "round": number,
            "rate": report.bad / report.entering,
            "mean_rate": detail.mean_rate,
            "predicted": detail.predicted,
        }
        rows.append(
            {"eta": run.summary["eta"], "bins": run.bins, **point}
            | {column: known[column] for column in ROUND_COLUMNS}
        )
    return rows


def bad_rate(run: SweepRun, scope: str, cause: str) -> float | None:
    """Return the share of the first call's vertices that turn bad, or ``None`` without a split.

    The ``scope`` "first" counts only the first round, and any other scope counts all rounds.
    ``cause`` names the field of ``RoundReport`` to count: "bad", "low_slack" or "oversized".
    """
    if not run.rounds:
        return None
    counted = run.rounds[:1] if scope == "first" else run.rounds
    bad: int = sum(getattr(detail.report, cause) for detail in counted)
    return bad / run.rounds[0].report.entering


def rate_row(runs: Sequence[SweepRun], scope: str, cause: str) -> Row:
    """The mean and the range of the rate over the graphs in which something was split."""
    split = [run for run in runs if run.rounds]
    rates = [rate for run in split if (rate := bad_rate(run, scope, cause)) is not None]
    return {
        "graphs": len(runs),
        "split": len(split),
        "rate": fmean(rates) if rates else None,
        "low": min(rates, default=None),
        "high": max(rates, default=None),
        "rounds": fmean(len(run.rounds) for run in split) if split else None,
        "max_degree": fmean(run.summary["max_degree"] for run in runs) if runs else None,
        "passes": fmean(run.summary["passes"] for run in runs) if runs else None,
    }
