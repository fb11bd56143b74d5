"""The reports that a run makes on its passes, and the log of what it did with each edge."""

from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, Protocol

from detcolor.jit import Ints, inner_loop

PHASES = ("degree", "preprocess", "extend", "final")


class Action(IntEnum):
    """What a kernel did with an edge. An edge log has one row (action, vertex, value) per edge."""

    NONE = 0
    # Hash search. The vertex column holds the weight of the clash.
    UNDECIDED = 1  # it depends on a later coefficient: chance 1/p for every candidate
    CHARGED = 2  # it happens for the candidates on hyperplane `value`
    SAFE = 3  # the coefficients already fixed rule it out
    DOOMED = 4  # the coefficients already fixed force it
    # Clash check.
    CLASH = 5
    NO_CLASH = 6
    # Misra–Gries, in slot `value` of `vertex`.
    INSERT = 7
    INCREMENT = 8
    CANCEL = 9
    # Counting and list passes.
    SAME_BIN = 10  # both ends are uncolored and share a bin
    USED_COLOR = 11  # a neighbor of `vertex` has color `value` of its palette


@inner_loop
def note(log: Ints, row: int, action: Action, vertex: int, value: int) -> None:
    """Write one row of the edge log, which is empty unless a recorder listens."""
    if len(log):
        log[row, 0] = action.value
        log[row, 1] = vertex
        log[row, 2] = value


@dataclass(frozen=True)
class PassEvent:
    """The state at the end of a pass. Each kind of pass has a subclass beside its code.

    The arrays are the algorithm's own. An observer copies what it needs and keeps none of them.
    """

    kind: ClassVar[str]
    log: Ints


@dataclass(frozen=True)
class PassReport:
    """One pass of a run. ``phase`` is one of ``PHASES``, and ``kind`` says what the pass did."""

    phase: str
    kind: str
    uncolored: int
    """The number of vertices that have no color after the pass."""
    words: dict[str, int]
    """The words of memory held for each purpose, when the pass held the most."""


@dataclass(frozen=True)
class RoundReport:
    """One splitting round, in which ``entering`` vertices were in bins and ``bad`` turned bad.

    ``low_slack`` of them had too low a cnt, and ``oversized`` had too many colors in their bin. A
    vertex can fail in both ways. ``pruned`` is the number of colors that all vertices pruned.
    """

    entering: int
    bad: int
    low_slack: int
    oversized: int
    pruned: int
    good_pair: bool
    """Whether the best pair made less than a share s^(−1/9) of them bad, as the paper asks."""


@dataclass(frozen=True)
class ExtendReport:
    """One ColorExtend call, which got ``entering`` uncolored vertices and left ``bad`` of them."""

    entering: int
    bad: int
    bins: int
    slots: int
    """The Misra–Gries slots of each vertex, or 0 if the call did not prune."""
    rounds: tuple[RoundReport, ...]
    kept_promise: bool
    """Whether it left fewer than ``entering`` / s^(1/10), and colored ``least_colored`` or more."""
    least_colored: int = 0
    """The number of vertices that the setting ``promise_share`` asked the call to color."""


class Observer(Protocol):
    """A function that a run calls at the end of each pass."""

    def __call__(self, event: PassEvent, report: PassReport, /) -> None: ...
