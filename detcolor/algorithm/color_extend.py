"""ColorExtend, the paper's Algorithm 1."""

from detcolor.algorithm.bounds import below_power_of_s
from detcolor.algorithm.events import ExtendReport
from detcolor.algorithm.frequent_colors import prune_frequent_colors
from detcolor.algorithm.list_coloring import color_bins
from detcolor.algorithm.partition import Partition
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.refinement import split_bins
from detcolor.algorithm.run import Run


def color_extend(run: Run, plan: ExtendPlan) -> ExtendReport:
    """Make one ColorExtend call, with the numbers in ``plan``, and return a report on it.

    All uncolored vertices and all colors start in one bin. Each round prunes frequent colors and
    splits every bin into M smaller ones. A vertex that fails the bad-vertex test in a split leaves
    its bin and stays uncolored. The others get their colors, in ``run.colors``, at the end.
    """
    entering = run.uncolored
    partition = Partition.trivial(run, plan.slots * plan.pruning_rounds)
    rounds = []
    for t in range(len(plan.rounds)):
        prunes = t < plan.pruning_rounds
        pruned = prune_frequent_colors(run, partition, plan, t) if prunes else 0  # one pass
        rounds.append(split_bins(run, partition, plan, t, pruned))  # one pass
        if not partition.in_bins:
            break
    else:
        color_bins(run, partition, "extend")  # one pass

    bad = run.uncolored
    kept = below_power_of_s(bad, entering, run.n, entering, run.settings.promise_root)
    kept &= entering - bad >= plan.least_colored
    report = ExtendReport(
        entering, bad, plan.bins, plan.slots, tuple(rounds), kept, plan.least_colored
    )
    run.extensions.append(report)
    return report
