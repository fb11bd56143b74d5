"""Turns the settings into the numbers of one ColorExtend call.

Wherever a setting is ``None`` the paper's rule applies, so all modes share this code.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from detcolor.algorithm.bounds import SMALLEST_SPLIT_DEGREE, Bounds
from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.algorithm.need import bins_should_fit, counters_fit, most_slots
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.settings import exact

LARGEST_WHOLE_FAMILY = 1024
_SLICE_OF_LARGE_FAMILY = 16
"""The candidates tried in place of a whole family that is too large. With 16 of each kind, the
counters take at most 256 words a vertex, which is within the limit on a single table."""
_MOST_BIN_BITS = 8
"""A hash value is stored in one byte, so M is at most 2⁸."""
_MOST_ROUNDS = 64
"""With a tolerance near 1, the bound on palette size hardly shrinks, although the palettes do."""


@dataclass(frozen=True)
class ExtendPlan:
    """The numbers of one ColorExtend call, which are all fixed before its first pass.

    ``bins`` is M, and ``rounds`` has the limits of the bad-vertex test for each split.
    ``vertex_hashes`` and ``color_hashes`` say how many members of each family a split tries.
    """

    s_squared: Fraction
    bins: int
    slots: int
    """0 when pruning is off."""
    pruning_rounds: int
    """The number of rounds that prune. It is all or none, unless memory allows only the first."""
    rounds: tuple[Bounds, ...]
    stop_size: Fraction | None
    """The palette size that the rounds aim at; ``None`` if something else sets their number."""
    vertex_family: HashFamily
    color_family: HashFamily
    vertex_hashes: int
    color_hashes: int
    last_test: str
    least_colored: int
    """The fewest vertices that the call must color, or a preprocessing round follows it."""

    def counts_earlier_only(self, t: int) -> bool:
        """Return whether round t uses the lenient test "colorable" in place of the paper's test.

        In that test, a vertex counts only those neighbors in its bin that greedy colors before it.
        """
        return self.last_test == "colorable" and t + 1 == len(self.rounds)


def extend_threshold(run: Run) -> int:
    """Return how few vertices must be uncolored for ColorExtend to start; 0 if it never starts."""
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
    rounds = _round_count(run, s_squared, bins)
    slots = _slots(run, s_squared, rounds)
    k = settings.independence
    epsilon = exact(settings.epsilon) if settings.epsilon else paper_epsilon(bins, k)
    vertex_family = HashFamily(uncolored, bins, k, epsilon)
    color_family = HashFamily(run.palette_size, bins, k, epsilon)
    h1 = _candidates(run, vertex_family, settings.vertex_hashes, "vertex")
    h2 = _candidates(run, color_family, settings.color_hashes, "color")
    pruning_rounds = _pruning_rounds(run, bins, rounds, slots, h1, h2)
    h1, h2 = _fitting_candidates(run, bins, rounds, slots * pruning_rounds, h1, h2)
    return ExtendPlan(
        s_squared,
        bins,
        slots,
        pruning_rounds,
        _bounds(run, bins, rounds),
        _stop_size(run, s_squared) if settings.rounds is None else None,
        vertex_family,
        color_family,
        h1,
        h2,
        settings.last_test,
        math.ceil(_promised_share(run) * uncolored),
    )


def _promised_share(run: Run) -> Fraction:
    """Return the share of the uncolored vertices that a call must color to keep its promise.

    The paper asks a call to divide their number by more than s^(1/10). Near s = 1 that asks for
    next to nothing. So a run that starts ColorExtend that early also asks for a fixed share, which
    keeps the number of passes bounded.
    """
    settings = run.settings
    if settings.promise_share is not None:
        return exact(settings.promise_share)
    starts_early = settings.extend_at is not None and settings.extend_at < 1.5
    return Fraction(1, 4) if starts_early else Fraction(0)


def _slots(run: Run, s_squared: Fraction, rounds: int) -> int:
    """The Misra–Gries slots of each vertex; 0 if the call does not prune."""
    if not run.settings.prune or not _is_crowded(run):
        return 0
    # The paper's pseudocode asks for ⌈s²⌉ slots and its proof for ⌈s⌉. This follows the proof.
    slots = run.settings.slots or math.isqrt(math.ceil(s_squared) - 1) + 1
    return min(slots, most_slots(run, rounds)) if run.measures_need else slots


def _pruning_rounds(run: Run, bins: int, rounds: int, slots: int, h1: int, h2: int) -> int:
    """How many rounds prune. Each of them keeps ``slots`` words a vertex until the call ends.

    If those words leave no room for even the first counting pass, only the first rounds prune.
    """
    if not slots:
        return 0
    fewest = _fitting_candidates(run, bins, rounds, slots * rounds, h1, h2)
    if not run.promises_memory or counters_fit(run, 1, bins, slots * rounds, *fewest):
        return rounds
    pruning = most_slots(run, rounds=1) // slots
    run.notices.append(
        f"ColorExtend call {len(run.extensions) + 1} had the memory to prune in only the first "
        f"{pruning} of its {rounds} planned rounds."
    )
    return pruning


def _fitting_candidates(
    run: Run, bins: int, rounds: int, pruned: int, h1: int, h2: int
) -> tuple[int, int]:
    """Return how many vertex hashes and color hashes to try, at most ``h1`` and ``h2``.

    With ``need="measured"``, the numbers are lowered until the counters fit in memory, or until at
    most four pairs are left.
    """
    split = min(bins ** max(0, rounds - 1), run.palette_size)
    while run.measures_need and h1 * h2 > 4 and not counters_fit(run, split, bins, pruned, h1, h2):
        h1, h2 = (h1 - 1, h2) if h1 > h2 else (h1, h2 - 1)
    return h1, h2


def _is_crowded(run: Run) -> bool:
    """Return whether at least the share ``prune_above`` of the colored vertices have one color.

    The paper always prunes. But hashing spreads the colors evenly, so after hashing no color is
    frequent, and a pruning pass would be wasted.
    """
    sizes = np.bincount(run.colors[run.colors != UNCOLORED], minlength=1)
    return bool(sizes.max() >= run.settings.prune_above * max(1, sizes.sum()))


def _bins_by_rule(run: Run, s_squared: Fraction) -> int:
    """Return M for a call in which ``bins`` is not set, by the rule that ``bins_rule`` names.

    That is the smallest M with the fewest rounds, or the paper's s^(1/α), rounded down to a power
    of two. The paper's rule depends on s, which is known only when the call starts. Refusing a
    value outside our range would waste the passes so far, so the nearest value inside it is used.
    """
    if run.settings.bins_rule == "fewest-rounds":
        # A round costs passes whatever M is, but a larger M makes more vertices bad.
        choices = (1 << bits for bits in range(1, _MOST_BIN_BITS + 1))
        return min(choices, key=lambda m: _round_count(run, s_squared, m))
    exponent = math.floor(math.log2(s_squared) / (2 * run.settings.alpha))
    bits = min(max(1, exponent), _MOST_BIN_BITS)
    if bits != exponent:
        run.notices.append(
            f"In ColorExtend call {len(run.extensions) + 1}, the paper's rule gave "
            f"M = 2^{exponent} for s = {math.sqrt(s_squared):.3g}. A split has from 2 to "
            f"{1 << _MOST_BIN_BITS} bins, so the call used M = {1 << bits}."
        )
    return 1 << bits


def _candidates(run: Run, family: HashFamily, wanted: int | None, kind: str) -> int:
    """How many members of the family a round tries. ``kind`` is "vertex" or "color".

    ``None`` asks for all members. If they are too many, a slice is tried and a notice says so.
    """
    if wanted is None and family.size > LARGEST_WHOLE_FAMILY:
        wanted = _SLICE_OF_LARGE_FAMILY
        notice = (
            f"The whole family of {kind} hashes had more than {LARGEST_WHOLE_FAMILY:,} members, "
            f"too many to try, so a round tried at most {wanted} of them. Set {kind}_hashes to "
            "choose another number."
        )
        if notice not in run.notices:
            run.notices.append(notice)
    return min(wanted or family.size, family.size)


def _round_count(run: Run, s_squared: Fraction, bins: int) -> int:
    """Return the number of splitting rounds for a call with M = ``bins``.

    Unless the setting ``rounds`` gives the number, it is the fewest rounds that bring the palettes
    down to the stopping size. If there is no stopping size, it is the fewest rounds after which the
    bins are expected to fit in memory.
    """
    if run.max_degree < SMALLEST_SPLIT_DEGREE:
        return 0
    if run.settings.rounds is not None:
        return run.settings.rounds
    stop = _stop_size(run, s_squared)

    def enough(t: int) -> bool:
        if stop is not None:
            return _bounds_after(run, bins, t).size <= stop
        pruned = t * _slots(run, s_squared, t)
        return bins**t >= run.palette_size or bins_should_fit(run, bins**t, pruned)

    return next(filter(enough, range(1, _MOST_ROUNDS)), _MOST_ROUNDS)


def _bounds_after(run: Run, bins: int, rounds: int) -> Bounds:
    return Bounds.after(rounds, run.max_degree, run.palette_size, bins, run.settings.tolerance)


def _bounds(run: Run, bins: int, rounds: int) -> tuple[Bounds, ...]:
    """Return the limits of the bad-vertex test for each round.

    The paper asks for a cnt well above 1, so that enough is left for later splits. No split follows
    the last round, so there the test "colorable" asks only for a cnt of 1.
    """
    bounds = [_bounds_after(run, bins, t + 1) for t in range(rounds)]
    if bounds and run.settings.last_test == "colorable":
        size = Fraction(run.palette_size) if run.measures_need else bounds[-1].size
        bounds[-1] = Bounds(Fraction(1), size)
    return tuple(bounds)


def _stop_size(run: Run, s_squared: Fraction) -> Fraction | None:
    """Return the palette size at which splitting stops, or ``None`` to stop once the bins fit."""
    settings = run.settings
    if settings.stop_size is not None:
        return Fraction(settings.stop_size)
    if run.measures_need:
        return None
    # A share of K alone would store Θ(nΔ) words of lists and edges on a large graph.
    share = min(exact(settings.stop_share) * run.palette_size, 16 * s_squared)
    return max(Fraction(3), exact(settings.memory) * s_squared, share)
