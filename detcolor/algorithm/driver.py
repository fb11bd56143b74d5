"""The whole algorithm: the proof of the paper's main theorem as a loop."""

from detcolor.algorithm.color_extend import color_extend
from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.list_coloring import color_bins
from detcolor.algorithm.need import last_pass_fits
from detcolor.algorithm.partition import Partition
from detcolor.algorithm.plan import extend_threshold, plan_extension
from detcolor.algorithm.preprocessing import preprocess
from detcolor.algorithm.run import Run


def color_all(run: Run) -> None:
    """Extend the run's coloring to every vertex.

    The paper's ColorExtend always keeps its promise. With smaller constants it may not, and then
    a preprocessing round follows. U shrinks in every such round, so this terminates.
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
    """The last pass: one bin with every uncolored vertex and every color."""
    if run.uncolored:
        color_bins(run, Partition.trivial(run), "final")


def extend_once(run: Run) -> None:
    """One ColorExtend call on the run's coloring, whatever s is."""
    measure_degrees(run)
    if run.uncolored:
        color_extend(run, plan_extension(run))
