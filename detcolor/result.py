"""What a run returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from detcolor.algorithm.events import PHASES, ExtendReport, PassReport
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.notices import notices_of
from detcolor.settings import Settings
from detcolor.wording import counted


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """A proper coloring with colors below ``palette_size``, and what it cost."""

    n: int
    m: int
    max_degree: int
    palette_size: int
    passes: int
    peak_words: int
    notices: list[str]
    settings: Settings
    history: list[PassReport]
    extensions: list[ExtendReport]
    labels: Sequence[Any]
    color_array: Ints
    """The colors in the order of ``labels``, -1 for none. Far smaller than ``colors``."""

    @cached_property
    def colors(self) -> dict[Any, int]:
        """The color of each colored vertex, by the user's own label."""
        pairs = zip(self.labels, self.color_array.tolist(), strict=True)
        return {label: color for label, color in pairs if color != UNCOLORED}

    @cached_property
    def bad(self) -> set[Any]:
        """The uncolored vertices. Only ``color_extend`` and a rival that failed leave any."""
        return {self.labels[v] for v in np.flatnonzero(self.color_array == UNCOLORED).tolist()}

    @property
    def colors_used(self) -> int:
        """The number of distinct colors. It says nothing about the chromatic number."""
        return int(np.count_nonzero(np.bincount(self.color_array[self.color_array >= 0])))

    @property
    def passes_by_phase(self) -> dict[str, int]:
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
        """In ASCII, which every console can print. The notices are not, so it only counts them."""
        more = {"uncolored": (self._uncolored, "bad"), "notices": (len(self.notices), "notices")}
        lines = [f"{name:<12}{n:,}, in .{where}" for name, (n, where) in more.items() if n]
        return "\n".join([self.figures(), *lines])

    @property
    def _uncolored(self) -> int:
        return int(np.count_nonzero(self.color_array == UNCOLORED))

    def figures(self) -> str:
        """The six lines that ``detcolor color`` prints."""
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
        """The figures as plain JSON values, without the coloring."""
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
        notices=[*graph.notices, *notices_of(run)],
        settings=run.settings,
        history=run.history,
        extensions=run.extensions,
        labels=graph.labels,
        color_array=run.colors,
    )
