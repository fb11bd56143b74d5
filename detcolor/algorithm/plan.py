"""Turns the settings into the numbers of one ColorExtend call.

Wherever a setting is ``None`` the paper's rule applies, so all modes share this code.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import count

import numpy as np

from detcolor.algorithm.bounds import Bounds
from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.errors import InputError
from detcolor.settings import exact

LARGEST_WHOLE_FAMILY = 1024
SMALLEST_SPLIT_DEGREE = 3
"""Below it log Δ ≤ 1, and the factor 1 − 1/log Δ of the invariant is no longer positive."""


@dataclass(frozen=True)
class ExtendPlan:
    """The numbers of one ColorExtend call. ``rounds`` has the bounds after each split."""

    s_squared: Fraction
    bins: int
    slots: int
    """0 when pruning is off."""
    rounds: tuple[Bounds, ...]
    stop_size: Fraction | None
    """The palette size that the rounds aim at; ``None`` if their number is set."""
    vertex_family: HashFamily
    color_family: HashFamily
    vertex_hashes: int
    color_hashes: int


def extend_threshold(run: Run) -> int:
    """The largest |U| at which ColorExtend starts; 0 if it never does."""
    settings = run.settings
    if settings.algorithm == "preprocess-only" or run.max_degree < SMALLEST_SPLIT_DEGREE:
        return 0
    if settings.extend_at is not None:
        return math.floor(run.n / exact(settings.extend_at))
    return math.floor(run.n * 2 ** (-2 * settings.alpha * math.sqrt(math.log2(run.max_degree))))


def plan_extension(run: Run) -> ExtendPlan:
    """The plan for a ColorExtend call on the vertices that are uncolored now."""
    settings, uncolored = run.settings, run.uncolored
    s_squared = Fraction(run.n, uncolored)
    bins = settings.bins or _bins_by_rule(run, s_squared)
    # The paper's pseudocode asks for ⌈s²⌉ slots and its proof for ⌈s⌉. This follows the proof.
    slots = settings.slots or math.isqrt(math.ceil(s_squared) - 1) + 1
    k = settings.independence
    epsilon = exact(settings.epsilon) if settings.epsilon else paper_epsilon(bins, k)
    vertex_family = HashFamily(uncolored, bins, k, epsilon)
    color_family = HashFamily(run.palette_size, bins, k, epsilon)
    return ExtendPlan(
        s_squared,
        bins,
        slots if settings.prune and _is_crowded(run) else 0,
        _rounds(run, s_squared, bins),
        _stop_size(run, s_squared) if settings.rounds is None else None,
        vertex_family,
        color_family,
        _candidates(vertex_family, settings.vertex_hashes, "vertex_hashes"),
        _candidates(color_family, settings.color_hashes, "color_hashes"),
    )


def _is_crowded(run: Run) -> bool:
    """Whether one color has the share ``prune_above`` of the colored vertices.

    The paper always prunes. But after hashing no color is frequent, and the pass is wasted.
    """
    sizes = np.bincount(run.colors[run.colors != UNCOLORED], minlength=1)
    return bool(sizes.max() >= run.settings.prune_above * sizes.sum())


def _bins_by_rule(run: Run, s_squared: Fraction) -> int:
    """M when ``bins`` is not set: the smallest with the fewest rounds, or ⌊s^(1/α)⌋₂."""
    if run.settings.bins_rule == "fewest-rounds":
        # A round costs passes whatever M is, but a larger M makes more vertices bad.
        return min((1 << i for i in range(1, 9)), key=lambda m: len(_rounds(run, s_squared, m)))
    exponent = math.floor(math.log2(s_squared) / (2 * run.settings.alpha))
    if not 1 <= exponent <= 8:
        raise InputError(
            f"The paper's rule gives M = 2^{exponent} bins for s = {math.sqrt(s_squared):.3g}, "
            "and ColorExtend needs from 2 to 256. Set bins, or use another mode."
        )
    return 1 << exponent


def _candidates(family: HashFamily, wanted: int | None, setting: str) -> int:
    """How many members of the family a round tries. ``None`` asks for all of them."""
    if wanted is None and family.size > LARGEST_WHOLE_FAMILY:
        raise InputError(
            f"The whole hash family has 2^{2 * family.field_bits} members, too many to try. "
            f"Set {setting} to try a slice of it, or use another mode."
        )
    return min(wanted or family.size, family.size)


def _rounds(run: Run, s_squared: Fraction, bins: int) -> tuple[Bounds, ...]:
    """The bounds after each round. Unless ``rounds`` is set, they end at the stopping size."""
    settings = run.settings
    if run.max_degree < SMALLEST_SPLIT_DEGREE:
        return ()

    def after(rounds: int) -> Bounds:
        return Bounds.after(rounds, run.max_degree, run.palette_size, bins)

    rounds = settings.rounds
    if rounds is None:
        stop = _stop_size(run, s_squared)
        rounds = next(t for t in count(1) if after(t).size <= stop)
    return tuple(after(t + 1) for t in range(rounds))


def _stop_size(run: Run, s_squared: Fraction) -> Fraction:
    """Splitting goes on until the palettes are at most this large."""
    settings = run.settings
    # A share of K alone would store Θ(nΔ) words of lists and edges on a large graph.
    share = min(exact(settings.stop_share) * run.palette_size, 16 * s_squared)
    by_rule = max(Fraction(3), exact(settings.memory) * s_squared, share)
    return Fraction(settings.stop_size or by_rule)
