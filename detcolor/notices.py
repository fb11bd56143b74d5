"""What a finished run has to say beyond its figures."""

from detcolor.algorithm.bounds import SMALLEST_SPLIT_DEGREE
from detcolor.algorithm.run import Run
from detcolor.baselines import BASELINES
from detcolor.baselines.batch_greedy import expected_passes
from detcolor.wording import counted


def notices_of(run: Run) -> list[str]:
    """Those that the passes left, and then those about the run as a whole."""
    kinds = (_memory_notices, _rival_notices, _splitting_notices, _pruning_notices, _hand_notices)
    return [*run.notices, *(notice for kind in kinds for notice in kind(run))]


def _memory_notices(run: Run) -> list[str]:
    """A notice if the run held more than the graph would take, or more than a measured c·n."""
    peak, whole = run.memory.peak_words, 2 * (run.stream.m or 0)
    notices = []
    if run.settings.algorithm == "palette-sampling" and peak > whole > 0:
        notices.append(
            f"palette-sampling held {peak:,} words, more than the {whole:,} of the graph itself. "
            "Its lists meet too often to save memory, unless Δ is far larger."
        )
    has_budget = run.measures_need or run.settings.algorithm == "one-split"
    if has_budget and peak > run.most_words and run.n:
        notices.append(
            f"The budget of c = {float(run.settings.memory):,.10g} words a vertex could not be "
            f"met: the run used {peak / run.n:,.1f}, or {peak:,} words in all."
        )
    return notices


def _rival_notices(run: Run) -> list[str]:
    """A notice if batch-greedy is likely to be the better tool."""
    settings = run.settings
    if settings.algorithm != "detcolor" or not run.measures_need or run.passes <= 2:
        return []
    if run.history[0].uncolored < run.n or run.uncolored:
        return []  # batch-greedy neither starts from a partial coloring nor leaves one.
    if expected_passes(run.n, run.stream.m or 0, run.max_degree, settings.memory) > run.passes:
        return []
    return [
        "At this size batch-greedy is probably the better tool: on most graphs it takes no more "
        "passes, and fewer colors. To try it, set algorithm (--algorithm batch-greedy). "
        "If passes matter most, one-split takes only two, but it can fail."
    ]


def _splitting_notices(run: Run) -> list[str]:
    """A notice for each round that failed the pair test, or one on why nothing was split."""
    settings = run.settings
    if any(call.rounds for call in run.extensions):
        return [
            f"In round {t} of ColorExtend call {number}, no candidate pair met the "
            f"s^(−1/{settings.pair_root}) test. The best one made {report.bad:,} of "
            f"{report.entering:,} vertices bad."
            for number, call in enumerate(run.extensions, 1)
            for t, report in enumerate(call.rounds, 1)
            if not report.good_pair
        ]
    if run.passes == 1 or settings.rounds == 0 or settings.algorithm in BASELINES:
        return []
    if run.measures_need and [report.phase for report in run.history] == ["degree", "final"]:
        if run.memory.peak_words > run.most_words:
            return []  # The notice on the budget has said more.
        return [
            f"The whole graph fits in memory at c = {float(settings.memory):,.10g}, so two passes "
            "color it greedily."
        ]
    if not run.measures_need and run.fits(run.n) and not run.extensions:
        return [
            f"Δ = {run.max_degree:,} is at most c = {float(settings.memory):,.10g}, so the whole "
            "graph fits in memory and two passes color it greedily."
        ]
    if settings.algorithm == "preprocess-only":
        return []
    if run.max_degree < SMALLEST_SPLIT_DEGREE:
        return ["Nothing was split: for Δ ≤ 2 the paper's thresholds have no meaning."]
    if settings.extend_at is None:
        return [
            "ColorExtend did not run: the last pass fit before s reached "
            f"2^({float(settings.alpha):g}·√log Δ)."
        ]
    return ["ColorExtend did not run: so few vertices were left that the last pass fit."]


def _pruning_notices(run: Run) -> list[str]:
    """A notice if any ColorExtend call skipped pruning that had colors to look at."""
    with_colors = [call for call in run.extensions if call.entering < run.n]
    skipped = sum(bool(call.rounds) and not call.slots for call in with_colors)
    if not run.settings.prune or not skipped:
        return []
    return [
        f"{skipped} of {counted(len(run.extensions), 'ColorExtend call')} skipped pruning, because "
        f"no color had {100 * float(run.settings.prune_above):g}% of the colored vertices. The "
        "paper always prunes; set prune_above to 0 for that."
    ]


def _hand_notices(run: Run) -> list[str]:
    """A notice for each pair of hashes that was chosen by hand, which says if it was used."""
    return [
        f"The hashes of split {number} were chosen by hand."
        if number <= run.splits
        else f"The hashes chosen for split {number} were not used, because the run made "
        f"{counted(run.splits, 'split')}."
        for number, pair in enumerate(run.chosen, 1)
        if pair is not None
    ]
