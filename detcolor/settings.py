"""The table of all settings, with each one's range, defaults and help text.

A setting is declared here and nowhere else. The checks of arguments, the command's options, the
app's widgets and the names in a link are all made from this table. docs/api.md prints it.

>>> SETTINGS["memory"].default("practical"), SETTINGS["bins"].allowed
(32.0, 'a power of two from 2 to 256')
"""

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
"""The settings that the app always shows. The others are folded away."""

Value: TypeAlias = bool | int | float | Fraction | str | None
Presets: TypeAlias = Mapping[str, Mapping[str, Value]]
"""For each mode, the default of every setting."""

BY_RULE = "rule"
"""The value that asks for a setting's formula in any mode. ``None`` asks for the mode's default."""


@dataclass(frozen=True)
class Setting:
    """One row of the table of settings.

    A default of ``None`` means that the run works the value out. ``rule`` then describes how, for
    the manual and for ``--help``.
    """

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
        """Return the value as a plain Python value. Raise ``InputError`` if it is not allowed."""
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
        """Return the value that a text from a command line or a URL stands for, once checked."""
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
            "Chooses the defaults of the other settings. paper has the paper's own constants. "
            "practical aims at few passes within the memory budget. classroom makes every phase "
            "of the algorithm happen on a small graph.", choices=MODES),
    Setting("algorithm", "what runs", "choice", ("detcolor",) * 3,
            "detcolor is the paper's algorithm, and preprocess-only is the same without "
            "ColorExtend. The others are streaming algorithms to compare with.",
            choices=ALGORITHMS),
    Setting("eta", "spare colors η", "share", (0.25,) * 3,
            "The share η of spare colors. The run may use K = max(Δ+1, ⌊(1+η)Δ⌋) colors, where Δ "
            "is the largest degree. For Δ = 100 and η = 0.25, that is 125 colors."),
    Setting("bins", "bins per split M", "power", (None, None, 2),
            "The number M of parts into which each round of ColorExtend splits every bin of "
            "vertices, and that bin's palette of colors.",
            2, 256, rule="by bins_rule"),
    Setting("bins_rule", "rule for M", "choice", ("paper", "fewest-rounds", "fewest-rounds"),
            "How M is chosen when bins is not set. paper takes s^(1/α), rounded down to a power "
            "of two, where s² is the number of all vertices divided by the number of uncolored "
            "ones. fewest-rounds takes the smallest M that needs no more rounds than any other M "
            "up to 256.",
            choices=("paper", "fewest-rounds")),
    Setting("order", "edge order", "choice", ("given",) * 3,
            "The order in which every pass reads the edges.", choices=ORDERS),
    Setting("seed", "random seed", "whole", (0,) * 3,
            "The seed for the shuffled edge order and for the algorithm palette-sampling. Nothing "
            "else is random.",
            0, 2**32 - 1),
    Setting("memory", "words per vertex c", "number", (1.0, 32.0, 1.0),
            "The memory budget, as a number c of 32-bit words for each vertex. A graph of n "
            "vertices gets c·n words. The last pass starts once the edges and the color lists of "
            "the uncolored vertices fit in that budget.",
            1, 1_000_000),
    Setting("need", "what counts as fitting", "choice", ("worst-case", "measured", "worst-case"),
            "How the run works out the memory that a pass will need. worst-case allows Δ words "
            "for every uncolored vertex, as the paper does. measured adds up the tables that the "
            "pass will really hold, in order to keep the whole run within the budget.",
            choices=("worst-case", "measured")),
    Setting("extend_at", "s² that starts ColorExtend", "number", (None, 1.0, 2.0),
            "Preprocessing hands over to ColorExtend once s², the number of all vertices divided "
            "by the number of uncolored ones, reaches this value. With 2, ColorExtend starts when "
            "half of the vertices have a color.",
            1, 1_000_000, rule="2^(2α√log Δ)"),
    Setting("hold_back", "hold vertices back", "flag", (False, False, True),
            "Preprocessing colors only as many vertices as it takes to start ColorExtend, even if "
            "it could color more. On a small graph, this leaves ColorExtend something to show."),
    Setting("prune", "prune frequent colors", "flag", (True,) * 3,
            "Before each split, spend a pass in which every uncolored vertex finds the most "
            "frequent colors of its neighbors, with the Misra–Gries algorithm, and gives those "
            "colors up. The setting prune_above can skip this pass."),
    Setting("prune_above", "crowding that starts pruning", "number", (0.0, 0.05, 0.0),
            "A ColorExtend call prunes only if at least this share of the colored vertices have "
            "one and the same color. With 0 it always prunes, as in the paper."),
    Setting("slots", "Misra–Gries slots k", "whole", (None, 4, 2),
            "The number of Misra–Gries slots of each uncolored vertex. It is the most colors that "
            "the vertex can prune in one round.", 1, 64, rule="⌈s⌉"),
    Setting("vertex_hashes", "candidates |H₁|", "whole", (None, 2, 4),
            "How many hash functions for the vertices each split tries. If need is measured, the "
            "split tries fewer when their counters would not fit in memory.",
            1, 64, rule="the whole family"),
    Setting("color_hashes", "candidates |H₂|", "whole", (None, 16, 4),
            "How many hash functions for the colors each split tries. If need is measured, the "
            "split tries fewer when their counters would not fit in memory.",
            1, 64, rule="the whole family"),
    Setting("hash_slice", "slice of the hash families", "whole", (0,) * 3,
            "A split tries only a few of the very many hash functions in a family, and this "
            "number chooses which ones. Change it to repeat a run with other hash functions. The "
            "same number always gives the same ones.", 0, 999_999),
    Setting("tolerance", "tolerance of the good/bad test", "share", (None,) * 3,
            "How uneven a split may be before a vertex turns bad. With 0.1, each split may give a "
            "bin 10% more than its even share of the colors, and may leave a vertex 10% less than "
            "its even share of the K − Δ spare colors.", rule="1/log Δ"),
    Setting("stop_share", "stopping share of K", "number", (0.0, 0.0, 0.45),
            "ColorExtend also stops splitting once the upper limit on a bin's colors is at most "
            "this share of all K colors, provided that the limit is at most 16·s², with s as in "
            "extend_at. This applies only if need is worst-case."),
    Setting("stop_size", "stopping palette size", "number", (None,) * 3,
            "ColorExtend stops splitting once the upper limit on a bin's colors is at most this "
            "number. With a large value, the run can take more than O(n) words of memory.",
            1, 1_000_000_000,
            rule="max(3, c·s², min(stop_share·K, 16·s²)), or until a measured need fits"),
    Setting("rounds", "splitting rounds", "whole", (None,) * 3,
            "Gives every ColorExtend call this number of splitting rounds. With too few rounds, "
            "the run can take more than O(n) words of memory.",
            0, 32, rule="until the stopping size"),
    Setting("last_test", "test in the last round", "choice",
            ("invariant", "colorable", "invariant"),
            "The bad-vertex test in the last round of a ColorExtend call. invariant is the "
            "paper's test. colorable is more lenient: a vertex is good if greedy coloring is sure "
            "to find it a color. Its counter cnt then leaves out the neighbors that are colored "
            "after it, and only has to reach 1.",
            choices=("invariant", "colorable")),
    Setting("independence", "independence of the hash family", "whole", (10,) * 3,
            "The k of the almost k-wise independent hash family: the hash values of any k "
            "vertices, or of any k colors, are almost independent.", 2, 16),
    Setting("epsilon", "hash family error ε", "share", (None,) * 3,
            "The error ε of the almost independent hash family, which is how far its hash values "
            "may be from truly independent ones. A smaller ε makes the family larger.",
            rule="(10·M⁵)^(−independence)"),
    Setting("alpha", "the paper's α", "number", (200.0,) * 3,
            "The constant α in the paper's rules for the settings bins and extend_at. It has no "
            "effect unless one of those two rules is in use.", 0.1, 1000),
    Setting("pair_root", "r in the pair test", "whole", (9,) * 3,
            "The r in the paper's test of a pair of hash functions: the pair is good if it makes "
            "less than a share s^(−1/r) of the vertices bad, with s as in extend_at. The test is "
            "only reported, and a split uses its best pair in any case.", 1, 100),
    Setting("promise_root", "r in the promise", "whole", (10,) * 3,
            "The r in the progress that a ColorExtend call should make, which we call its "
            "promise: it should divide the number of uncolored vertices by more than s^(1/r), "
            "with s as in extend_at. After a call that falls short, the run makes one round of "
            "preprocessing.", 1, 100),
    Setting("promise_share", "share in the promise", "number", (None,) * 3,
            "A second condition on the progress of a ColorExtend call: it should color at least "
            "this share of the uncolored vertices. After a call that falls short, the run makes "
            "one round of preprocessing.",
            0.01, 0.99, rule="1/4 if extend_at is below 1.5, else none"),
    Setting("samples", "colors sampled per vertex", "whole", (None,) * 3,
            "How many random colors each vertex draws in the algorithm palette-sampling. The "
            "other algorithms ignore this setting.",
            1, 10_000, rule="enough to fail at most 1% of runs"),
)
# fmt: on
SETTINGS = {row.name: row for row in _ROWS}
PRESETS: Presets = {mode: {row.name: row.default(mode) for row in _ROWS} for mode in MODES}
PAPERS_CALL: Mapping[str, Value] = {
    "need": "worst-case",
    "extend_at": 1.5,
    "last_test": "invariant",
}
"""The settings that switch off practical mode's shortcuts, to measure the paper's ColorExtend."""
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
        """Return every setting as a keyword, so that no mode's default can change any of them."""
        return {name: BY_RULE if value is None else value for name, value in vars(self).items()}

    def changes_from(self, presets: Presets, given: Mapping[str, Value]) -> dict[str, Value]:
        """Return the fewest keywords that, added to ``given``, lead to these settings.

        ``given`` must name a mode, and ``presets`` has the defaults for whatever is left out.
        """
        implied = resolve_from(presets, {**given, "mode": self.mode}).spelled_out()
        implied["mode"] = given["mode"]
        return {name: value for name, value in self.spelled_out().items() if value != implied[name]}


def resolve(**given: object) -> Settings:
    """Check the given keywords, and return them as ``Settings``.

    A setting that is left out, or is ``None``, gets the mode's default. An unknown name or a value
    out of range raises ``InputError``.

    >>> resolve(mode="classroom", slots=3).bins
    2
    """
    return resolve_from(PRESETS, given)


def resolve_from(presets: Presets, given: Mapping[str, object]) -> Settings:
    """Like ``resolve``, but take the defaults from ``presets``, such as an older release's."""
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
    """Return a number as the fraction that was typed: 0.15 is 3/20, not the float just below it."""
    return Fraction(str(number))
