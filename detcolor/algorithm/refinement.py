"""One split: pick the best hash pair, then refine every bin and its palette with it."""

from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from detcolor.algorithm.bounds import Bounds, below_power_of_s
from detcolor.algorithm.counters import LOW_SLACK, OVERSIZED, Counters, count_all_pairs
from detcolor.algorithm.events import PassEvent, RoundReport
from detcolor.algorithm.need import bins_fit, counters_fit
from detcolor.algorithm.partition import BAD, Partition
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.run import Run
from detcolor.jit import Bytes, Ints


@dataclass(frozen=True)
class CountPass(PassEvent):
    """A counting pass and the split that followed it.

    The counters describe the partition before the split; ``partition`` is the one after it.
    """

    kind = "count"
    plan: ExtendPlan
    round: int
    bounds: Bounds
    """The limits of the test. They are the plan's, unless memory forced a smaller palette size."""
    partition: Partition
    counters: Counters
    bad_per_pair: Ints
    pair: tuple[int, int]
    faults: Bytes
    new_bins: Ints
    """[old bin, part]: the number of the new bin, or BAD."""
    report: RoundReport
    by_hand: bool
    """Whether the one pair was chosen by a person."""


def split_bins(
    run: Run, partition: Partition, plan: ExtendPlan, t: int, pruned: int
) -> RoundReport:
    """Make round t's counting pass, split ``partition`` in place, and return a report.

    The split uses the pair of hashes that makes the fewest vertices bad, and the earliest such pair
    if there is a tie. ``pruned``, the number of colors pruned in this round, is for the report.

    The paper takes any pair that makes less than a share s^(−1/9) of the vertices bad, and proves
    that there is one. With small constants there may be none. The best pair is used all the same,
    and the report says so.

    With ``need="measured"``, the new bins may be too much for the next pass to hold. The limit on
    palette size is then lowered, which turns the largest bins bad, until the rest fit.
    """
    bounds, entering = plan.rounds[t], partition.in_bins
    counters, log = count_all_pairs(run, partition, plan, plan.counts_earlier_only(t))
    tried = (counters.vertex_parts.shape[1], counters.color_parts.shape[1])
    bad_per_pair = run.memory.table("counters", tried)
    while True:
        bad_per_pair[:] = 0
        counters.bad_per_pair(partition, bounds, bad_per_pair)
        i, j = divmod(int(bad_per_pair.argmin()), tried[1])
        faults = counters.faults(partition, bounds, i, j)
        new_bins = _number_new_bins(counters.sizes[:, j], bounds)
        split = _refined(partition, counters, (i, j), new_bins, faults)
        if not split.in_bins or _next_pass_fits(run, split, plan, t):
            break
        bounds = replace(bounds, size=Fraction(split.largest_palette - 1))

    run.memory.hold("counters", faults)
    run.memory.hold("bins", new_bins)
    partition.become(split)

    bad = int(bad_per_pair[i, j])
    report = RoundReport(
        entering,
        bad,
        low_slack=int(np.count_nonzero(faults & LOW_SLACK)),
        oversized=int(np.count_nonzero(faults & OVERSIZED)),
        pruned=pruned,
        good_pair=below_power_of_s(bad, entering, run.n, run.uncolored, run.settings.pair_root),
    )
    run.end_pass(
        "extend",
        CountPass(
            log,
            plan,
            t,
            bounds,
            partition,
            counters,
            bad_per_pair,
            (i, j),
            faults,
            new_bins,
            report,
            run.next_chosen is not None,
        ),
    )
    return report


def _next_pass_fits(run: Run, split: Partition, plan: ExtendPlan, t: int) -> bool:
    """Whether memory allows the call to go on with the bins that round t would leave."""
    if t + 1 == len(plan.rounds):
        return not run.measures_need or bins_fit(run, split)
    # The next round counts the colors of each part of each bin, which is many words if M is large.
    pruned, h1, h2 = split.pruned.shape[1], plan.vertex_hashes, plan.color_hashes
    return not run.promises_memory or counters_fit(run, split.bin_count, plan.bins, pruned, h1, h2)


def _refined(
    partition: Partition, counters: Counters, pair: tuple[int, int], new_bins: Ints, faults: Bytes
) -> Partition:
    """What the partition would be after the split by one pair."""
    i, j = pair
    bin_of = _descend(partition.bin_of, counters.vertex_parts[:, i], new_bins)
    bin_of[faults != 0] = BAD
    return replace(
        partition,
        bin_of=bin_of,
        palette_of=_descend(partition.palette_of, counters.color_parts[:, j], new_bins),
        bin_neighbors=np.minimum(partition.bin_neighbors, counters.rivals[:, i]),
        bin_count=int(new_bins.max()) + 1,
    )


def _number_new_bins(sizes: Ints, bounds: Bounds) -> Ints:
    """For each [old bin, part], its new bin's number; BAD if its palette is oversized or empty."""
    kept = (sizes > 0) & (sizes <= bounds.most_colors)
    numbers: Ints = np.full(sizes.shape, BAD, np.int32)
    numbers[kept] = np.arange(np.count_nonzero(kept))
    return numbers


def _descend(old_bins: Ints, parts: Bytes, new_bins: Ints) -> Ints:
    """The new bin of each vertex or color, given its old bin and its hash value."""
    return np.where(old_bins == BAD, np.int32(BAD), new_bins[old_bins, parts])
