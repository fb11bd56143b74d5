"""The state that lasts from pass to pass."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from detcolor.algorithm.by_hand import Chosen, ChosenPair
from detcolor.algorithm.events import ExtendReport, Observer, PassEvent, PassReport
from detcolor.algorithm.memory import Memory
from detcolor.graphs.stream import EdgeStream
from detcolor.jit import Ints, inner_loop
from detcolor.settings import Settings, exact
from detcolor.support import budget

UNCOLORED = -1
_SLICE_LENGTH = 1_000_003
"""Far more hashes than a run tries. It is odd, so slices differ in a small family too."""
_NONE = np.zeros(0, np.int32)


class Run:
    """One run's state: the partial coloring, the stream, the memory and the reports so far."""

    def __init__(
        self,
        stream: EdgeStream,
        settings: Settings,
        labels: Sequence[object],
        observer: Observer | None = None,
        log_edges: bool = False,
    ) -> None:
        self.stream = stream
        self.settings = settings
        self.labels = labels
        """The names of the vertices, which are used only in messages."""
        self.n = stream.n
        self.memory = Memory(self.n)
        self.colors: Ints = self.memory.table("coloring", self.n, UNCOLORED)
        self.degrees: Ints = self.memory.table("degrees", self.n)
        self.most_words = math.floor(exact(settings.memory) * self.n)
        self.measures_need = settings.need == "measured" or settings.algorithm == "batch-greedy"
        self.earlier: Ints = self.memory.table("degrees", self.n) if self.measures_need else _NONE
        """For each uncolored vertex: a bound on its uncolored neighbors with a lower number."""
        self.max_degree = 0
        self.palette_size = 0
        self.history: list[PassReport] = []
        self.extensions: list[ExtendReport] = []
        self.notices: list[str] = []
        self.next_hash = settings.hash_slice * _SLICE_LENGTH
        """Where the next candidates start on the walk through a hash family."""
        self.chosen: Chosen = ()
        """Hashes that were chosen by hand, in the order of the run's splits."""
        self._observer = observer
        self._log_edges = log_edges
        self._earlier_passes = stream.passes

    @property
    def passes(self) -> int:
        return self.stream.passes - self._earlier_passes

    @property
    def uncolored(self) -> int:
        """|U|."""
        return int(np.count_nonzero(self.colors == UNCOLORED))

    @property
    def splits(self) -> int:
        """How many splits the run has made, in all its ColorExtend calls."""
        return sum(report.kind == "count" for report in self.history)

    @property
    def next_chosen(self) -> ChosenPair | None:
        """The pair for the split that is under way or comes next, if it was chosen by hand."""
        return self.chosen[self.splits] if self.splits < len(self.chosen) else None

    @property
    def promises_memory(self) -> bool:
        """Whether the run guarantees to stay within c·n words, and does not merely aim to.

        With c below 32, with fewer than 1,000 vertices, or with Δ ≥ n, even the tables that every
        call needs may not fit. Turning more vertices bad to save memory would then cost passes, and
        the run would still miss its budget.
        """
        large_enough = self.settings.memory >= 32 and self.n >= 1000
        return self.measures_need and large_enough and self.max_degree < self.n

    def fits(self, uncolored: int) -> bool:
        """Return whether so many uncolored vertices fit in the budget, at Δ words for each."""
        return uncolored * self.max_degree <= self.most_words

    def scan(
        self, visit: Callable[..., None], *state: object, recount: np.ndarray | None = None
    ) -> Ints:
        """Make one pass, which calls ``visit(chunk, log, *state)`` for each chunk of edges.

        Returns the edge log, in which ``visit`` notes what it did with each edge. The log is empty
        unless the run is being recorded.

        ``recount`` is a mask of the vertices that may still be uncolored after the pass. With
        ``need="measured"``, the pass then also counts ``earlier`` again, among those vertices only.
        """
        if recount is not None and self.measures_need and recount.any():
            self.memory.hold("degrees", recount)
            self.earlier[:] = 0
        else:
            recount = None
        no_log = np.zeros((0, 3), np.int32)
        logs = [no_log]
        for chunk in self.stream.read():
            budget.check_time()
            if self._log_edges:
                logs.append(np.zeros((len(chunk), 3), np.int32))
            visit(chunk, logs[-1], *state)
            if recount is not None:
                _count_earlier(chunk, recount, self.earlier)
        return np.concatenate(logs)

    def end_pass(self, phase: str, event: PassEvent) -> None:
        """Add the pass to ``history``, and show it to the observer."""
        report = PassReport(phase, event.kind, self.uncolored, self.memory.take_recent_peak())
        self.history.append(report)
        if self._observer is not None:
            self._observer(event, report)


@inner_loop
def _count_earlier(chunk: Ints, among: np.ndarray, earlier: Ints) -> None:
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        if among[u] & among[v]:
            earlier[max(u, v)] += 1
