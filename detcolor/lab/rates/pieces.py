"""The page's data, in pieces that it asks for by name. See assets/player/explore/types.js.

    curves/KIND/Δ                       the formula, for every M, η and number of splits
    shapes/KIND/Δ/η/M/SPLITS            the formula's histograms of cnt and of palette size
    runs/KIND/Δ/η/M/SPLITS/SAMPLE       one real run
    bounds                              the paper's own bound

The app makes a piece when it is asked for. The static site holds a fixed set of them.
"""

import math
import time
from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from detcolor.algorithm.bounds import SMALLEST_SPLIT_DEGREE, Bounds, palette_size
from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.lab.binomial import Floats, normal_share
from detcolor.lab.cache import Cache
from detcolor.lab.prediction import MAX_DEGREE, Model
from detcolor.lab.proof_bounds import degree_for_bound
from detcolor.lab.rates.kinds import KINDS
from detcolor.lab.rates.measuring import CANDIDATES, hashed_start, measure_call
from detcolor.scenes.instance import Instance
from detcolor.settings import SETTINGS, Setting
from detcolor.support.budget import OverBudgetError
from detcolor.support.wording import quoted

ETAS = [twentieths / 20 for twentieths in range(1, 20)]
BINS = [2**power for power in range(1, 9)]
DEGREES = [50, *(m * 10**power for power in range(2, 7) for m in (1, 2, 5)), 10**7, 10**8, 10**9]
MOST_SPLITS, SAMPLES, MOST_MEASURED = 4, 4, 2000
MEASURED_ETAS, MEASURED_BINS = [0.1, 0.25, 0.5, 0.75, 0.9], [2, 4, 8, 16]
_BOUND_LEVELS = [1, 0.7, 0.45, 0.25, 0.12, 0.05, 0.015, 0.001]
_BARS = 24

GRID = {
    "etas": ETAS, "bins": BINS, "degrees": DEGREES, "mostSplits": MOST_SPLITS, "samples": SAMPLES,
    "pairs": CANDIDATES**2, "mostMeasured": MOST_MEASURED, "measuredEtas": MEASURED_ETAS,
    "measuredBins": MEASURED_BINS, "boundLevels": _BOUND_LEVELS,
}  # fmt: skip
"""What the page must know to name a piece and to read it."""

_FIELDS = (
    MAX_DEGREE,
    SETTINGS["eta"],
    SETTINGS["bins"],
    Setting("splits", "splits", "whole", (1,) * 3, "", 1, MOST_SPLITS),
    Setting("sample", "number of the run", "whole", (0,) * 3, "", 0, SAMPLES - 1),
)
_pieces: Cache[Any] = Cache(5000)
_graphs: Cache[Graph] = Cache(3)
_starts: Cache[Ints] = Cache(8)


@dataclass(frozen=True)
class OwnGraph:
    """A visitor's graph, as one more kind. Its Δ is fixed, and all its samples share it."""

    instance: Instance

    @property
    def key(self) -> str:
        """Its KIND in the name of a piece."""
        return f"own-{self.instance.digest[:16]}"

    @property
    def max_degree(self) -> int:
        return int(self.instance.graph.degrees.max(initial=0))

    def degrees(self, _: int) -> Floats:
        return self.instance.graph.degrees.astype(float)

    def graph(self, *_: int) -> Graph:
        return self.instance.graph

    def summary(self) -> dict[str, Any]:
        """What the page says of it, or an ``InputError`` if no split can happen in it."""
        if self.max_degree < SMALLEST_SPLIT_DEGREE:
            raise InputError(
                f"The largest degree in this graph is {self.max_degree}. Nothing is split below "
                f"Δ = {SMALLEST_SPLIT_DEGREE}, so no vertex can turn bad. Choose another graph."
            )
        middle = float(np.median(self.instance.graph.degrees))
        facts = {"maxDegree": self.max_degree, "middleDegree": middle}
        return {"key": self.key, "title": self.instance.title, **facts}


def pieces(names: Iterable[str], seconds: float, own: OwnGraph | None = None) -> dict[str, Any]:
    """Those of the named pieces that are known already, or that get made within ``seconds``.

    They are made in order. One that cannot be made is ``{"error": why}``.
    """
    found, end = {}, time.monotonic() + seconds
    for name in names:
        try:
            value = piece(name, own) if time.monotonic() < end else _pieces.find(name)
        except (InputError, OverBudgetError) as error:
            value = {"error": str(error)}
        if value is not None:
            found[name] = value
    return found


def piece(name: str, own: OwnGraph | None = None) -> Any:
    """The piece of this name. It is kept for all visitors."""
    return _pieces.get(name, lambda: _bounds() if name == "bounds" else _made(name, own))


def _made(name: str, own: OwnGraph | None) -> Any:
    kinds = KINDS | ({own.key: own} if own else {})
    what, key, *texts = (*name.split("/"), "")[: max(2, name.count("/") + 1)]
    if key not in kinds or len(texts) != {"curves": 1, "shapes": 4, "runs": 5}.get(what):
        raise InputError(f"There is nothing called {quoted(name)}.")
    values: list[Any] = [row.parsed(text) for row, text in zip(_FIELDS, texts, strict=False)]
    kind, max_degree = kinds[key], values[0]
    if isinstance(kind, OwnGraph) and max_degree != kind.max_degree:
        raise InputError(f"This graph has Δ = {kind.max_degree:,}, not {max_degree:,}.")
    if what != "runs":
        model = Model(max_degree, kind.degrees(max_degree))
        return _curves(model) if what == "curves" else _shapes(model, *values[1:])
    if key in KINDS and max_degree > MOST_MEASURED:
        raise InputError(f"Graphs are generated up to Δ = {MOST_MEASURED:,}.")
    _, eta, bins, splits, sample = values
    graph = _graphs.get((key, max_degree, sample), lambda: kind.graph(max_degree, sample + 1))
    start = _starts.get(
        (key, max_degree, sample, eta), lambda: hashed_start(graph, max_degree, eta, sample)
    )
    # Each η has hashes of its own. Otherwise one lucky slice would shift a whole row of points.
    hash_slice = sample + SAMPLES * round(100 * eta)
    return measure_call(graph, start, splits, eta=eta, bins=bins, hash_slice=hash_slice)


def _curves(model: Model) -> Any:
    """[M][η][split]: the rate and its two causes, in hundredths of a percent."""
    rates = model.rates([(eta, bins) for bins, eta in product(BINS, ETAS)], MOST_SPLITS)
    return np.rint(rates * 10_000).astype(int).reshape(len(BINS), len(ETAS), -1, 3).tolist()


def _bounds() -> Any:
    """[M][η][split]: log₁₀ of the Δ at which the paper's bound falls to each of the levels."""

    def logs(*case: Any) -> list[float]:
        return [round(math.log10(degree_for_bound(level, *case)), 2) for level in _BOUND_LEVELS]

    splits = range(1, MOST_SPLITS + 1)
    return [[[logs(eta, bins, t) for t in splits] for eta in ETAS] for bins in BINS]


def _shapes(model: Model, eta: float, bins: int, splits: int) -> dict[str, Any]:
    """How cnt and the palette size are spread among the vertices that enter the last split."""
    *_, split = replace(model, steps=120).splits([(eta, bins)], splits)
    colors = palette_size(model.max_degree, eta)
    bounds = Bounds.after(splits, model.max_degree, colors, bins)
    tolerance = 1 / math.log2(model.max_degree)
    limits = {
        "colors": colors, "least": bounds.least_count, "most": bounds.most_colors,
        "tolerance": tolerance, "margin": eta * model.max_degree * tolerance,
        "noise": math.sqrt(colors * (bins - 1)),
    }  # fmt: skip
    if split.share.sum() < 1e-4:
        return limits | {"counts": None, "sizes": None}
    share = split.share / split.share.sum()

    def count_below(value: int) -> float:
        return 1 - float((share * normal_share(split.score(np.array(float(value))))).sum())

    def size_below(value: int) -> float:
        # An entry of ``split.size`` stands for a step of sizes around it.
        step = split.size[0, -1, 0] - split.size[0, -2, 0]
        return float((share * np.clip((value - 0.5 - split.size) / step + 0.5, 0, 1)).sum())

    return limits | {
        "counts": _histogram(count_below, bounds.least_count, -model.max_degree, colors),
        "sizes": _histogram(size_below, bounds.most_colors + 1, 0, colors),
    }


def _histogram(below: Callable[[int], float], limit: int, low: int, high: int) -> dict[str, Any]:
    """Bars of whole numbers, one of which starts at ``limit``, and the share that falls in each.

    ``below`` gives the share under a number. All values are between ``low`` and ``high``.
    """

    def first_above(share: float) -> int:
        return low + bisect_left(range(low, high + 1), share, key=below)

    start, end = min(first_above(0.001) - 1, limit - 2), max(first_above(0.999), limit + 2)
    width = math.ceil((end - start) / _BARS)
    start = limit - width * (math.ceil((limit - start) / width) + 1)
    edges = range(start, end + 2 * width, width)
    shares = np.diff([below(edge) for edge in edges]).round(5).tolist()
    return {"start": start, "width": width, "shares": shares, "below": round(below(limit), 5)}
