"""The share of vertices that a random pair of hashes makes bad, worked out without a run.

Take one uncolored vertex of degree d, and let a share u of its neighbors be uncolored. After t
splits into M parts, its bin holds the share q = 1/Mᵗ of everything, on average.

1. Each of the K colors is in the vertex's palette with chance q. So the palette's size m is
   Binomial(K, q).
2. Call a neighbor a *rival* if it counts against the vertex. A colored neighbor is a rival if its
   color is in the palette, and an uncolored one if it is in the bin. Given m, a neighbor is
   therefore a rival with chance (1 − u)·m/K + u·q, and the number of rivals is binomial too.
3. cnt is m minus the rivals. The vertex is bad if m or cnt is past its limit in ``Bounds``.

For the first split that is the whole formula. A later split sees only the vertices that passed the
earlier tests, and their bad neighbors have left the bin. So from split to split this module carries
the chance of still being good, and the mean and the variance of the rivals of those who are.

It assumes that the neighbors' colors are spread evenly over the palette, and it ignores pruning.
No constant is fitted. docs/rates.md has a worked example, and the comparison with real runs.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from detcolor.algorithm.bounds import SMALLEST_SPLIT_DEGREE, Bounds, palette_size
from detcolor.errors import InputError
from detcolor.lab.binomial import Floats, binomial_score, normal_density, normal_share
from detcolor.settings import SETTINGS, Setting

MAX_DEGREE = Setting(
    "max_degree", "the largest degree Δ", "whole", (500,) * 3, "", SMALLEST_SPLIT_DEGREE, 10**12
)
_ROUNDS = Setting("rounds", "splitting rounds", "whole", (1,) * 3, "", 1, 32)
_UNCOLORED = Setting("uncolored", "share of uncolored neighbors", "number", (1 / 3,) * 3, "")
_BINS = Setting("bins", "bins per split M", "whole", (2,) * 3, "", 2, 2**30)

_REACH = 4.5
"""Palette sizes are followed to this many standard deviations on each side of their mean."""
_TINY = 1e-12


def predict(
    max_degree: int,
    eta: float,
    bins: int,
    rounds: int = 1,
    degrees: Iterable[float] | None = None,
    uncolored: float = 1 / 3,
    tolerance: float | None = None,
) -> dict[str, float]:
    """Return the expected share of the uncolored vertices that are bad after ``rounds`` splits.

    Each split cuts every bin into ``bins`` parts, with a random pair of hashes. ``degrees`` lists
    the degrees of the uncolored vertices; without it, all of them have degree ``max_degree``.
    ``uncolored`` is the share of their neighbors that have no color. ``eta`` and ``tolerance`` are
    the settings of those names.

    The result is a dict. ``rate`` is the share of bad vertices. ``low_slack`` is the share that
    keep too few free colors, and ``oversized`` the share whose bin has too many colors. A vertex
    can fail in both ways, so these two may add up to more than the rate.

    >>> {name: round(share, 2) for name, share in predict(500, eta=0.25, bins=4).items()}
    {'rate': 0.42, 'low_slack': 0.37, 'oversized': 0.06}
    """
    checked: Any = [
        row.checked(value)
        for row, value in (
            (MAX_DEGREE, max_degree), (SETTINGS["eta"], eta), (_BINS, bins), (_ROUNDS, rounds),
            (_UNCOLORED, uncolored),
        )
    ]  # fmt: skip
    max_degree, eta, bins, rounds, uncolored = checked
    given: Any = None if tolerance is None else SETTINGS["tolerance"].checked(tolerance)
    if given == "rule":
        given = None
    model = Model(max_degree, _checked_degrees(degrees, max_degree), float(uncolored), given)
    rate, low_slack, oversized = model.rates([(eta, bins)], rounds)[0, -1].tolist()
    return {"rate": rate, "low_slack": low_slack, "oversized": oversized}


def _checked_degrees(degrees: Iterable[float] | None, max_degree: int) -> Floats:
    if degrees is None:
        return np.array([float(max_degree)])
    try:
        listed = np.asarray(degrees if isinstance(degrees, np.ndarray) else list(degrees), float)
    except (TypeError, ValueError):
        listed = np.zeros(0)
    if listed.ndim != 1 or not len(listed) or isinstance(degrees, dict | str):
        raise InputError(
            "degrees must be a list with one number for each uncolored vertex. For a networkx "
            "graph, that is [degree for _, degree in graph.degree]."
        )
    if len(wrong := listed[~((listed >= 0) & (listed <= max_degree))]):
        raise InputError(
            f"degrees must be from 0 to max_degree, which is {max_degree:,}, not {wrong[0]:g}."
        )
    return listed


@dataclass(frozen=True)
class Split:
    """The vertices that enter one split, sorted by the palette that they get and by their degree.

    Every array has the axes [case, palette size, group of degrees], or broadcasts to them.
    """

    share: Floats
    """The share of the call's vertices that have this palette size and degree."""
    size: Floats
    """The palette's size m, or the middle of a short range of sizes."""
    rivals: Floats
    """The mean number of rivals."""
    variance: Floats
    """The variance of the number of rivals."""
    least_count: Floats
    most_colors: Floats

    def score(self, least: Floats) -> Floats:
        """The chance that cnt is at least ``least``, as a standard score for ``normal_share``."""
        chance = np.clip(1 - self.variance / np.maximum(self.rivals, _TINY), 1e-6, 1 - 1e-9)
        return binomial_score(self.size - least, self.rivals / chance, chance)


@dataclass(frozen=True)
class Model:
    """All that the formula needs to know about a graph and its partial coloring."""

    max_degree: int
    degrees: Floats
    """The degrees of the uncolored vertices."""
    uncolored: float = 1 / 3
    tolerance: float | None = None
    steps: int = 36
    """A wider range of palette sizes is cut into this many steps."""

    def rates(self, cases: Sequence[tuple[float | Fraction, int]], rounds: int) -> Floats:
        """Return an array [case, split, 3] of the shares that are bad by the end of each split.

        A case is a pair (η, M). The three shares are ``rate``, ``low_slack`` and ``oversized``.
        """
        failed = []
        for split in self.splits(cases, rounds):
            low_slack = 1 - normal_share(split.score(split.least_count))
            oversized = (split.size > split.most_colors).astype(float)
            causes = np.maximum(low_slack, oversized), low_slack, oversized
            failed.append([(split.share * cause).sum(axis=(1, 2)) for cause in causes])
        so_far: Floats = np.clip(np.cumsum(failed, axis=0), 0, 1)
        return so_far.transpose(2, 0, 1)

    def splits(self, cases: Sequence[tuple[float | Fraction, int]], rounds: int) -> Iterator[Split]:
        """Follow a call through its splits, for several cases (η, M) at once."""
        palettes = [(palette_size(self.max_degree, eta), bins) for eta, bins in cases]
        colors, bins = (_by_case(column) for column in zip(*palettes, strict=True))
        degree, share = self._degree_groups()
        size, share = colors, share + 0 * colors
        # The rivals are Binomial(degree, chance), with the variance chance·degree − chance²·spread.
        # In the first split, spread equals degree. Passing a test changes the two separately.
        degree = spread = degree + 0 * colors

        for t in range(1, rounds + 1):
            bounds = [Bounds.after(t, self.max_degree, *one, self.tolerance) for one in palettes]
            least_count = _by_case([one.least_count for one in bounds])
            most_colors = _by_case([one.most_colors for one in bounds])
            part = bins**-t
            size, moves = self._smaller_palettes(size, 1 / bins, colors, part, most_colors)
            share, degree, spread = _mixed(moves, share, degree, spread)

            by_bin = self.uncolored * part
            chance = np.maximum((1 - self.uncolored) * size / colors + by_bin, _TINY)
            rivals = chance * degree
            variance = np.maximum(rivals - chance**2 * spread, 0)
            split = Split(share, size, rivals, variance, least_count, most_colors)
            yield split

            # Those who pass have fewer rivals than the rest: the lower part of a bell curve.
            score = np.maximum(split.score(least_count), -4)
            passing = normal_share(score)
            shift = normal_density(score) / passing
            rivals = np.maximum(rivals - np.sqrt(variance) * shift, 0)
            variance = variance * (1 - shift * (score + shift))
            # An uncolored rival has the same palette. If it fails, it leaves the bin.
            edges = share * degree + _TINY
            leaving = 1 - (edges * passing).sum(2, keepdims=True) / edges.sum(2, keepdims=True)
            kept = (1 - leaving * by_bin / chance) / chance
            degree, spread = rivals * kept, (rivals - variance) * kept**2
            share = share * normal_share(split.score(least_count)) * (size <= most_colors)

    def _degree_groups(self) -> tuple[Floats, Floats]:
        """The mean degree and the share of each group of similar degrees.

        What matters is Δ − d against a noise of about √Δ, so the groups are narrowest near Δ.
        """
        spare = (self.max_degree - self.degrees) / math.sqrt(self.max_degree)
        group = (self.steps / 12 * np.log2(1 + spare)).astype(int)
        members, totals = np.bincount(group), np.bincount(group, self.degrees)
        members, totals = members[members > 0], totals[members > 0]
        return totals / members, members / members.sum()

    def _smaller_palettes(
        self, old: Floats, chance: Floats, colors: Floats, part: Floats, most_colors: Floats
    ) -> tuple[Floats, Floats]:
        """The palette sizes after a split, and the chance [case, new, old] of getting each.

        Each color of an ``old`` palette stays with this ``chance``. One step between sizes ends
        exactly at ``most_colors``, so that no step mixes good palettes with bad ones.
        """
        mean, reach = colors * part, _REACH * np.sqrt(colors * part * (1 - part))
        step = np.ceil(2 * reach / self.steps + _TINY)
        lowest = most_colors - step * np.ceil(
            (most_colors - np.maximum(mean - reach, 0) + 1) / step
        )
        ends = lowest + step * np.arange(1, self.steps + 3)[:, None]
        at_most = normal_share(binomial_score(ends[:, :-1], old.transpose(0, 2, 1), chance))
        return np.maximum(ends - (step - 1) / 2, 0), np.diff(at_most, axis=1, prepend=0, append=1)


def _by_case(values: Iterable[float]) -> Floats:
    return np.array(list(values), float)[:, None, None]


def _mixed(moves: Floats, share: Floats, degree: Floats, spread: Floats) -> tuple[Floats, ...]:
    """The three arrays for the new palette sizes, each of which several old sizes lead to."""
    arriving = moves @ share
    weight = np.maximum(arriving, _TINY**2)
    mean = moves @ (share * degree) / weight
    return arriving, mean, mean**2 - moves @ (share * (degree**2 - spread)) / weight
