"""What a run returns: the coloring, its figures, and notices about anything unusual."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from detcolor.algorithm.bounds import SMALLEST_SPLIT_DEGREE
from detcolor.algorithm.events import PHASES, ExtendReport, PassReport
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.baselines import BASELINES
from detcolor.baselines.batch_greedy import expected_passes
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.settings import Settings
from detcolor.support.wording import counted


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What ``color`` and ``color_extend`` return: the coloring, and the passes and memory it took.

    No two neighbors have the same color, and every color is below ``palette_size``.

    >>> import detcolor
    >>> result = detcolor.color([("a", "b"), ("b", "c")])
    >>> result.colors, result.colors_used, result.palette_size
    ({'a': 0, 'b': 1, 'c': 0}, 2, 3)
    >>> result.notices
    ['The whole graph fits in memory at c = 32, so two passes color it greedily.']
    """

    n: int
    """The number of vertices."""
    m: int
    """The number of edges."""
    max_degree: int
    palette_size: int
    """K, the number of colors that the run was allowed to use."""
    passes: int
    """How many times the run read all the edges."""
    peak_words: int
    """The most memory that the run held at one time, in 32-bit words."""
    notices: list[str]
    """Sentences about anything unusual in the input or the run."""
    settings: Settings
    history: list[PassReport]
    """A report for each pass."""
    extensions: list[ExtendReport]
    """A report for each ColorExtend call."""
    labels: Sequence[Any]
    """The vertices, under the names that the input gave them."""
    color_array: Ints
    """The colors in the order of ``labels``, with -1 for none. Far smaller than ``colors``."""

    @cached_property
    def colors(self) -> dict[Any, int]:
        """The color of each colored vertex, by the user's own label."""
        pairs = zip(self.labels, self.color_array.tolist(), strict=True)
        return {label: color for label, color in pairs if color != UNCOLORED}

    @cached_property
    def bad(self) -> set[Any]:
        """The uncolored vertices. Only ``color_extend`` and a failed baseline leave any."""
        return {self.labels[v] for v in np.flatnonzero(self.color_array == UNCOLORED).tolist()}

    @property
    def colors_used(self) -> int:
        """The number of distinct colors. It says nothing about the chromatic number."""
        return int(np.count_nonzero(np.bincount(self.color_array[self.color_array >= 0])))

    @property
    def passes_by_phase(self) -> dict[str, int]:
        """The number of passes in each phase: "degree", "preprocess", "extend" and "final"."""
        return {phase: sum(report.phase == phase for report in self.history) for phase in PHASES}

    def __repr__(self) -> str:
        parts = [
            counted(self.n, "vertex", "vertices"),
            counted(self.m, "edge"),
            f"{self.colors_used:,} of {counted(self.palette_size, 'color')}",
            counted(self.passes, "pass", "passes"),
            counted(self.peak_words, "word"),
            self._uncolored and f"{self._uncolored:,} uncolored",
            self.notices and counted(len(self.notices), "notice"),
        ]
        return f"<Result: {', '.join(str(part) for part in parts if part)}>"

    def __str__(self) -> str:
        """Return the lines of ``figures``, and the numbers of uncolored vertices and of notices.

        The text is all ASCII, so that any console can print it. The notices themselves are left
        out, because they contain symbols such as Δ.
        """
        more = {"uncolored": (self._uncolored, "bad"), "notices": (len(self.notices), "notices")}
        lines = [f"{name:<12}{n:,}, in .{where}" for name, (n, where) in more.items() if n]
        return "\n".join([self.figures(), *lines])

    @property
    def _uncolored(self) -> int:
        return int(np.count_nonzero(self.color_array == UNCOLORED))

    def figures(self) -> str:
        """Return the six lines that the command ``detcolor color`` prints.

        >>> import detcolor
        >>> print(detcolor.color([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]).figures())
        vertices    4
        edges       4
        max degree  3
        colors      3 used, 4 allowed
        passes      2 (degree 1, preprocess 0, extend 0, final 1)
        memory      67 words at the peak
        """
        phases = ", ".join(f"{phase} {count}" for phase, count in self.passes_by_phase.items())
        return (
            f"vertices    {self.n:,}\n"
            f"edges       {self.m:,}\n"
            f"max degree  {self.max_degree:,}\n"
            f"colors      {self.colors_used:,} used, {self.palette_size:,} allowed\n"
            f"passes      {self.passes} ({phases})\n"
            f"memory      {self.peak_words:,} words at the peak"
        )

    def summary(self) -> dict[str, Any]:
        """Return the run's figures, without the coloring, as a dict that can be written as JSON.

        >>> import detcolor
        >>> detcolor.color([("a", "b")]).summary()["passes_by_phase"]
        {'degree': 1, 'preprocess': 0, 'extend': 0, 'final': 1}
        """
        return {
            "n": self.n,
            "m": self.m,
            "max_degree": self.max_degree,
            "palette_size": self.palette_size,
            "colors_used": self.colors_used,
            "passes": self.passes,
            "passes_by_phase": self.passes_by_phase,
            "peak_words": self.peak_words,
            "notices": self.notices,
            "algorithm": self.settings.algorithm,
            "mode": self.settings.mode,
            "eta": float(self.settings.eta),
        }


def result_of(run: Run, graph: Graph) -> Result:
    """The result of a finished run, with the graph's labels and all notices."""
    return Result(
        n=run.n,
        m=run.stream.m or 0,
        max_degree=run.max_degree,
        palette_size=run.palette_size,
        passes=run.passes,
        peak_words=run.memory.peak_words,
        notices=[*graph.notices, *_notices(run)],
        settings=run.settings,
        history=run.history,
        extensions=run.extensions,
        labels=graph.labels,
        color_array=run.colors,
    )


def _notices(run: Run) -> list[str]:
    """The notices that the passes left, followed by those about the run as a whole."""
    kinds = (_memory_notices, _rival_notices, _splitting_notices, _pruning_notices, _hand_notices)
    return [*run.notices, *(notice for kind in kinds for notice in kind(run))]


def _memory_notices(run: Run) -> list[str]:
    """Return notices if the run held more than its budget, or than the graph itself would take."""
    peak, whole = run.memory.peak_words, 2 * (run.stream.m or 0)
    notices = []
    if run.settings.algorithm == "palette-sampling" and peak > whole > 0:
        notices.append(
            f"palette-sampling held {peak:,} words, more than the {whole:,} of the graph itself. "
            "Its lists meet too often to save memory, unless Δ is far larger."
        )
    has_budget = run.measures_need or run.settings.algorithm == "one-split"
    if has_budget and peak > run.most_words and run.n:
        notices.append(
            f"The budget of c = {float(run.settings.memory):,.10g} words a vertex could not be "
            f"met: the run used {peak / run.n:,.1f}, or {peak:,} words in all."
        )
    return notices


def _rival_notices(run: Run) -> list[str]:
    """A notice if batch-greedy is likely to be the better tool."""
    settings = run.settings
    if settings.algorithm != "detcolor" or not run.measures_need or run.passes <= 2:
        return []
    if run.history[0].uncolored < run.n or run.uncolored:
        return []  # batch-greedy neither starts from a partial coloring nor leaves one.
    if expected_passes(run.n, run.stream.m or 0, run.max_degree, settings.memory) > run.passes:
        return []
    return [
        "At this size batch-greedy is probably the better tool: on most graphs it takes no more "
        "passes, and fewer colors. To try it, set algorithm (--algorithm batch-greedy). "
        "If passes matter most, one-split takes only two, but it can fail."
    ]


def _splitting_notices(run: Run) -> list[str]:
    """Return a notice for each round without a good hash pair, or one on why nothing was split."""
    settings = run.settings
    if any(call.rounds for call in run.extensions):
        return [
            f"In round {t} of ColorExtend call {number}, no candidate pair met the "
            f"s^(−1/{settings.pair_root}) test. The best one made {report.bad:,} of "
            f"{report.entering:,} vertices bad."
            for number, call in enumerate(run.extensions, 1)
            for t, report in enumerate(call.rounds, 1)
            if not report.good_pair
        ]
    if run.passes == 1 or settings.rounds == 0 or settings.algorithm in BASELINES:
        return []
    if run.measures_need and [report.phase for report in run.history] == ["degree", "final"]:
        if run.memory.peak_words > run.most_words:
            return []  # The notice on the budget has said more.
        return [
            f"The whole graph fits in memory at c = {float(settings.memory):,.10g}, so two passes "
            "color it greedily."
        ]
    if not run.measures_need and run.fits(run.n) and not run.extensions:
        return [
            f"Δ = {run.max_degree:,} is at most c = {float(settings.memory):,.10g}, so the whole "
            "graph fits in memory and two passes color it greedily."
        ]
    if settings.algorithm == "preprocess-only":
        return []
    if run.max_degree < SMALLEST_SPLIT_DEGREE:
        return ["Nothing was split: for Δ ≤ 2 the paper's thresholds have no meaning."]
    if settings.extend_at is None:
        return [
            "ColorExtend did not run: the last pass fit before s reached "
            f"2^({float(settings.alpha):g}·√log Δ)."
        ]
    return ["ColorExtend did not run: so few vertices were left that the last pass fit."]


def _pruning_notices(run: Run) -> list[str]:
    """Return a notice if a ColorExtend call skipped pruning although some vertices had colors."""
    with_colors = [call for call in run.extensions if call.entering < run.n]
    skipped = sum(bool(call.rounds) and not call.slots for call in with_colors)
    if not run.settings.prune or not skipped:
        return []
    return [
        f"{skipped} of {counted(len(run.extensions), 'ColorExtend call')} skipped pruning, because "
        f"no color had {100 * float(run.settings.prune_above):g}% of the colored vertices. The "
        "paper always prunes; set prune_above to 0 for that."
    ]


def _hand_notices(run: Run) -> list[str]:
    """A notice for each pair of hashes that was chosen by hand, which says if it was used."""
    return [
        f"The hashes of split {number} were chosen by hand."
        if number <= run.splits
        else f"The hashes chosen for split {number} were not used, because the run made "
        f"{counted(run.splits, 'split')}."
        for number, pair in enumerate(run.chosen, 1)
        if pair is not None
    ]
