"""What the app and the static site say about a sweep, and about one of its cells."""

from collections.abc import Mapping

from detcolor.lab.experiment import Experiment, Key
from detcolor.lab.sweep_run import SweepRun
from detcolor.lab.tables import Table
from detcolor.support.wording import counted
from detcolor.ui.explore.sidebar import SHORT_NAMES

TO_THE_ANSWER = "Back to the curves"
SCOPES = {"first": "First round", "call": "Whole call"}
CAUSES = {"bad": "Any cause", "low_slack": "Too little slack", "oversized": "Palette too large"}


def heading(experiment: Experiment) -> tuple[str, str, str]:
    """A title, facts, and a note."""
    return (
        f"Bad-vertex rate by {SHORT_NAMES[experiment.x]} and {SHORT_NAMES[experiment.y]}",
        f"{experiment.title}, {counted(experiment.graph_count, 'graph')} for each cell",
        "The share of the vertices entering the first ColorExtend call that turn bad. "
        "Click a cell, and the charts further down show why.",
    )


def worst_cell(experiment: Experiment, runs: Mapping[Key, SweepRun]) -> tuple[str, str]:
    """The cell that is shown up close until another is chosen."""
    worst = max(experiment.grid(runs, "first", "bad"), key=lambda row: row["rate"] or 0)
    return worst["x"], worst["y"]


def cell_name(titles: tuple[str, str], cell: tuple[str, str]) -> str:
    return f"{titles[0]} = {cell[0]}, {titles[1]} = {cell[1]}"


def run_figures(run: SweepRun) -> dict[str, str]:
    summary = run.summary
    return {
        "Δ": f"{summary['max_degree']:,}",
        "Passes of the whole run": str(summary["passes"]),
        "Colors used": f"{summary['colors_used']:,} of {summary['palette_size']:,}",
        "Peak words per vertex": f"{summary['peak_words'] / max(1, summary['n']):.1f}",
    }


def round_sentence(run: SweepRun, number: int) -> str:
    """Why vertices turn bad in that round, as Markdown."""
    detail = run.rounds[number - 1]
    report = detail.report
    formula = "" if detail.predicted is None else f" The formula expects {detail.predicted:.0%}."
    return (
        f"In round {number}, **{report.bad:,} of {report.entering:,}** vertices turn bad: "
        f"{report.low_slack:,} have too little slack (the red bars), and {report.oversized:,} have "
        f"a palette of more than {detail.most_colors:,} colors; "
        f"{report.low_slack + report.oversized - report.bad:,} have both. That is "
        f"{report.bad / report.entering:.0%}, under the best of "
        f"{counted(len(detail.bad_per_pair), 'pair')} of hashes. The average pair makes "
        f"{detail.mean_rate:.0%} bad.{formula}"
    )


def rounds_table(run: SweepRun) -> Table:
    return [
        {
            "Round": t,
            "Entering": one.report.entering,
            "Bad": one.report.bad,
            "Rate": f"{one.report.bad / one.report.entering:.1%}",
            "Average pair": f"{one.mean_rate:.1%}",
            "Formula": "none" if one.predicted is None else f"{one.predicted:.1%}",
            "Too little slack": one.report.low_slack,
            "Palette too large": one.report.oversized,
            "Colors pruned": one.report.pruned,
        }
        for t, one in enumerate(run.rounds, 1)
    ]
