"""The main loop: preprocessing, then ColorExtend calls, then a last pass for the few left."""

from detcolor.algorithm.color_extend import color_extend
from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.list_coloring import color_bins
from detcolor.algorithm.need import last_pass_fits
from detcolor.algorithm.partition import Partition
from detcolor.algorithm.plan import extend_threshold, plan_extension
from detcolor.algorithm.preprocessing import preprocess
from detcolor.algorithm.run import Run


def color_all(run: Run) -> None:
    """Give a color to every uncolored vertex of the run, by writing into ``run.colors``.

    The paper proves that a ColorExtend call divides the number of uncolored vertices by more than
    s^(1/10). We call that the call's *promise*. With our smaller constants a call can miss its
    promise, and then one preprocessing round follows. Such a round always colors some vertices, so
    the loop ends.
    """
    measure_degrees(run)
    threshold = extend_threshold(run)
    leave = threshold if run.settings.hold_back and not run.fits(threshold) else 0
    while not last_pass_fits(run):
        if run.uncolored > threshold:
            preprocess(run, leave)
            continue
        report = color_extend(run, plan_extension(run))
        if not report.kept_promise and not last_pass_fits(run):
            preprocess(run, fallback=True)
            run.notices.append(
                f"ColorExtend call {len(run.extensions)} left {report.bad:,} of "
                f"{report.entering:,} vertices uncolored and missed its promise, so the run "
                "fell back to one preprocessing round."
            )
    color_the_rest(run)


def color_the_rest(run: Run) -> None:
    """Make the last pass: store the edges among the uncolored vertices, and color greedily."""
    if run.uncolored:
        color_bins(run, Partition.trivial(run), "final")


def extend_once(run: Run) -> None:
    """Count the degrees and make one ColorExtend call, however many vertices are uncolored."""
    measure_degrees(run)
    if run.uncolored:
        color_extend(run, plan_extension(run))
