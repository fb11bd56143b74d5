"""Every setting is declared here once; checks, options, widgets and links derive from it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from numbers import Real
from typing import Any, Literal, TypeAlias

import numpy as np

from detcolor.errors import InputError
from detcolor.support.wording import quoted

MODES = ("paper", "practical", "classroom")
ALGORITHMS = (
    "detcolor",
    "preprocess-only",
    "two-stage",
    "palette-sampling",
    "batch-greedy",
    "fixed-hash",
    "delta-plus-one",
    "one-split",
)
ORDERS = ("given", "shuffled", "sorted", "reversed")
UP_FRONT = ("eta", "bins", "mode", "order", "prune")
"""The settings that a page shows without being asked."""

Value: TypeAlias = bool | int | float | Fraction | str | None
Presets: TypeAlias = Mapping[str, Mapping[str, Value]]
"""For each mode, the default of every setting."""

BY_RULE = "rule"
"""Asks for a setting's rule in any mode, where ``None`` asks for the mode's default."""


@dataclass(frozen=True)
class Setting:
    """One row of the table. A default of ``None`` means that ``rule`` works the value out."""

    name: str
    label: str
    kind: Literal["choice", "flag", "whole", "power", "number", "share"]
    defaults: tuple[Value, Value, Value]
    """For the modes paper, practical and classroom."""
    help: str
    low: float = 0
    high: float = 1
    choices: tuple[str, ...] = ()
    rule: str = ""

    def default(self, mode: str) -> Value:
        return self.defaults[MODES.index(mode)]

    @property
    def allowed(self) -> str:
        """The range, in words."""
        span = f"from {self.low:,.10g} to {self.high:,.10g}"
        return {
            "choice": "one of " + ", ".join(self.choices),
            "flag": "true or false",
            "whole": f"a whole number {span}",
            "power": f"a power of two {span}",
            "number": f"a number {span}",
            "share": "a number strictly between 0 and 1",
        }[self.kind]

    def checked(self, value: object) -> Value:
        """The value as a plain Python one, or an ``InputError``."""
        is_flag = isinstance(value, bool | np.bool_)
        if self.kind == "flag" and is_flag:
            return bool(value)
        if isinstance(value, str) and (value in self.choices or (self.rule and value == BY_RULE)):
            return value
        if isinstance(value, Real) and not is_flag and self._admits(value):
            if self.kind in ("whole", "power"):
                return int(float(value))
            return value if isinstance(value, Fraction) else float(str(value))
        raise InputError(f"{self.name} ({self.label}) must be {self.allowed}, not {quoted(value)}.")

    def parsed(self, text: str) -> Value:
        """The checked value of text from a command line or a URL."""
        value: object = {"true": True, "false": False}.get(text.lower(), text)
        for read in (float, int):
            with suppress(ValueError):
                value = read(text)
        return self.checked(value)

    def _admits(self, value: Any) -> bool:
        if self.kind == "share":
            return bool(0 < value < 1)
        if self.kind in ("choice", "flag") or not self.low <= value <= self.high:
            return False
        if self.kind == "number":
            return True
        return value == int(value) and (self.kind == "whole" or int(value).bit_count() == 1)


# fmt: off
_ROWS = (
    Setting("mode", "preset of constants", "choice", MODES,
            "paper: the literal constants. practical: few passes within c words a vertex. "
            "classroom: every phase shows on a small graph.", choices=MODES),
    Setting("algorithm", "what runs", "choice", ("detcolor",) * 3,
            "The paper's algorithm, the same without ColorExtend, or a rival.",
            choices=ALGORITHMS),
    Setting("eta", "spare colors η", "share", (0.25,) * 3,
            "The palette has K = max(Δ+1, ⌊(1+η)Δ⌋) colors, where Δ is the largest degree."),
    Setting("bins", "bins per split M", "power", (None, None, 2),
            "Each round of ColorExtend splits every bin and its palette into M parts.",
            2, 256, rule="by bins_rule"),
    Setting("bins_rule", "rule for M", "choice", ("paper", "fewest-rounds", "fewest-rounds"),
            "Used when bins is not set. paper: ⌊s^(1/α)⌋₂. fewest-rounds: the smallest M that "
            "ends the splitting in as few rounds as M ≤ 256 allows.",
            choices=("paper", "fewest-rounds")),
    Setting("order", "edge order", "choice", ("given",) * 3,
            "The order in which every pass reads the edges.", choices=ORDERS),
    Setting("seed", "random seed", "whole", (0,) * 3,
            "For the shuffled edge order and for palette-sampling. Nothing else is random.",
            0, 2**32 - 1),
    Setting("memory", "words per vertex c", "number", (1.0, 32.0, 1.0),
            "The budget is c·n words. The last pass starts once the uncolored vertices fit in it.",
            1, 1_000_000),
    Setting("need", "what counts as fitting", "choice", ("worst-case", "measured", "worst-case"),
            "worst-case: the set U of uncolored vertices fits once |U|·Δ ≤ c·n. measured: each "
            "pass is sized by what it will really hold, so that c·n bounds the whole run.",
            choices=("worst-case", "measured")),
    Setting("extend_at", "s² that starts ColorExtend", "number", (None, 1.0, 2.0),
            "Preprocessing goes on until s² = n/|U| reaches this value.",
            1, 1_000_000, rule="2^(2α√log Δ)"),
    Setting("hold_back", "hold vertices back", "flag", (False, False, True),
            "Preprocessing colors no more vertices than it takes to start ColorExtend."),
    Setting("prune", "prune frequent colors", "flag", (True,) * 3,
            "Each round starts with a Misra–Gries pass, unless prune_above skips it."),
    Setting("prune_above", "crowding that starts pruning", "number", (0.0, 0.05, 0.0),
            "Pruning is skipped while no color has this share of the colored vertices."),
    Setting("slots", "Misra–Gries slots k", "whole", (None, 4, 2),
            "The most colors that one vertex prunes in one round.", 1, 64, rule="⌈s⌉"),
    Setting("vertex_hashes", "candidates |H₁|", "whole", (None, 2, 4),
            "How many vertex hash functions a round tries; fewer if a measured need is too large.",
            1, 64, rule="the whole family"),
    Setting("color_hashes", "candidates |H₂|", "whole", (None, 16, 4),
            "How many color hash functions a round tries; fewer if a measured need is too large.",
            1, 64, rule="the whole family"),
    Setting("hash_slice", "slice of the hash families", "whole", (0,) * 3,
            "Which members of the hash families are the candidates. Each number gives other "
            "ones, and the same number always gives the same.", 0, 999_999),
    Setting("tolerance", "tolerance of the good/bad test", "share", (None,) * 3,
            "In each split, a palette may exceed its fair size by this share, and cnt may fall "
            "short of its fair share of K − Δ by it.", rule="1/log Δ"),
    Setting("stop_share", "stopping share of K", "number", (0.0, 0.0, 0.45),
            "Under a worst-case need, splitting also stops once palettes are at most this share "
            "of K, and at most 16·s²."),
    Setting("stop_size", "stopping palette size", "number", (None,) * 3,
            "Splitting stops once the bound on palette size is at most this. A large value can "
            "take more than O(n) words.",
            1, 1_000_000_000,
            rule="max(3, c·s², min(stop_share·K, 16·s²)), or until a measured need fits"),
    Setting("rounds", "splitting rounds", "whole", (None,) * 3,
            "A fixed number of rounds for each ColorExtend call. Too few can take more than O(n) "
            "words.",
            0, 32, rule="until the stopping size"),
    Setting("last_test", "test in the last round", "choice",
            ("invariant", "colorable", "invariant"),
            "invariant: the paper's good/bad test. colorable: a vertex is good if greedy is sure "
            "to find it a color, so cnt counts only earlier neighbors in its bin and must reach 1.",
            choices=("invariant", "colorable")),
    Setting("independence", "independence of the hash family", "whole", (10,) * 3,
            "The hash values of this many items are almost independent.", 2, 16),
    Setting("epsilon", "hash family error ε", "share", (None,) * 3,
            "How far from independent the hash values may be.", rule="(10·M⁵)^(−independence)"),
    Setting("alpha", "the paper's α", "number", (200.0,) * 3,
            "Used only by the rules for bins and extend_at.", 0.1, 1000),
    Setting("pair_root", "r in the pair test", "whole", (9,) * 3,
            "A hash pair is good when the share of bad vertices is below s^(−1/r).", 1, 100),
    Setting("promise_root", "r in the promise", "whole", (10,) * 3,
            "ColorExtend keeps its promise when it divides |U| by more than s^(1/r).", 1, 100),
    Setting("promise_share", "share in the promise", "number", (None,) * 3,
            "To keep its promise, ColorExtend must also color this share of U.",
            0.01, 0.99, rule="1/4 if extend_at is below 1.5, else none"),
    Setting("samples", "colors sampled per vertex", "whole", (None,) * 3,
            "Only for palette-sampling.", 1, 10_000, rule="enough to fail at most 1% of runs"),
)
# fmt: on
SETTINGS = {row.name: row for row in _ROWS}
PRESETS: Presets = {mode: {row.name: row.default(mode) for row in _ROWS} for mode in MODES}
PAPERS_CALL: Mapping[str, Value] = {
    "need": "worst-case",
    "extend_at": 1.5,
    "last_test": "invariant",
}
"""Takes back practical mode's shortcuts, for experiments that measure the paper's ColorExtend."""
EXPERIMENT_PRESETS: Presets = {**PRESETS, "practical": {**PRESETS["practical"], **PAPERS_CALL}}


@dataclass(frozen=True)
class Settings:
    """A checked value for every row of the table. Build one with ``resolve``."""

    mode: str
    algorithm: str
    eta: float | Fraction
    bins: int | None
    bins_rule: str
    order: str
    seed: int
    memory: float
    need: str
    extend_at: float | None
    hold_back: bool
    prune: bool
    prune_above: float
    slots: int | None
    vertex_hashes: int | None
    color_hashes: int | None
    hash_slice: int
    tolerance: float | None
    stop_share: float
    stop_size: float | None
    rounds: int | None
    last_test: str
    independence: int
    epsilon: float | None
    alpha: float
    pair_root: int
    promise_root: int
    promise_share: float | None
    samples: int | None

    def spelled_out(self) -> dict[str, Value]:
        """Keywords that give these settings under any presets."""
        return {name: BY_RULE if value is None else value for name, value in vars(self).items()}

    def changes_from(self, presets: Presets, given: Mapping[str, Value]) -> dict[str, Value]:
        """The fewest keywords to put on top of ``given`` for these settings. It names a mode."""
        implied = resolve_from(presets, {**given, "mode": self.mode}).spelled_out()
        implied["mode"] = given["mode"]
        return {name: value for name, value in self.spelled_out().items() if value != implied[name]}


def resolve(**given: object) -> Settings:
    """Check the given settings, and fill the rest (and any ``None``) from the mode.

    >>> resolve(mode="classroom", slots=3).bins
    2
    """
    return resolve_from(PRESETS, given)


def resolve_from(presets: Presets, given: Mapping[str, object]) -> Settings:
    """``resolve`` with other presets than today's."""
    for name in given.keys() - SETTINGS.keys():
        close = get_close_matches(name, SETTINGS, n=1)
        hint = f"Did you mean {close[0]}?" if close else f"There are: {', '.join(SETTINGS)}."
        raise InputError(f"There is no setting {quoted(name)}. {hint}")
    chosen = {k: SETTINGS[k].checked(v) for k, v in given.items() if v is not None}
    mode = str(chosen.get("mode", "practical"))
    values: dict[str, Any] = dict(presets[mode])
    values |= {name: None if value == BY_RULE else value for name, value in chosen.items()}
    return Settings(**values)


def exact(number: float | Fraction) -> Fraction:
    """A number as it was typed: 0.15 is 3/20, not the binary float just below it."""
    return Fraction(str(number))
