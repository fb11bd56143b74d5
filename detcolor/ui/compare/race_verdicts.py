"""What a race's figures mean, as Markdown. Each sentence is chosen by the figures."""

from detcolor.lab.racing import IN_MEMORY, Standings
from detcolor.lab.tables import Row
from detcolor.support.wording import counted


def _passes(count: int) -> str:
    return counted(count, "pass", "passes")


def _names(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _failure(row: Row) -> str:
    return f"**fails**, and leaves {counted(row['uncolored'][-1], 'vertex', 'vertices')} uncolored"


def ordinary_verdict(standings: Standings) -> str:
    """The advice for this graph, and who wins at what."""
    ours, greedy = standings.row("detcolor"), standings.row("batch-greedy")
    split = standings.row("one-split")
    same = all(greedy[measure] == ours[measure] for measure in ("passes", "colors_used"))
    if any(row["algorithm"] == IN_MEMORY for row in standings.within):
        advice = f"This whole graph fits in the memory limit, so {IN_MEMORY} is all it needs."
    elif "broke" not in split and split["passes"] < min(ours["passes"], greedy["passes"]):
        advice = "On this graph one-split wins on passes, but it has no guarantee."
    elif same:
        advice = "On this graph detcolor and batch-greedy tie."
    elif greedy["passes"] <= ours["passes"] and greedy["colors_used"] <= ours["colors_used"]:
        advice = "On this graph, use batch-greedy."
    elif ours["passes"] < greedy["passes"]:
        advice = "On this graph detcolor saves passes over batch-greedy."
    else:
        advice = "On this graph batch-greedy is quick, but takes more colors."
    lines = []
    for measure, title in (("passes", "Fewest passes"), ("colors_used", "Fewest colors")):
        best, names = standings.winners(measure)
        who = "all within the limits" if len(names) == len(standings.within) > 2 else _names(names)
        ours_too = "" if "detcolor" in names else f"; detcolor takes {ours[measure]:,}"
        lines.append(f"- {title}: {who}, with **{best:,}**{ours_too}.")
    if not split["proper"]:
        lines.append(f"- one-split {_failure(split)}.")
    return "\n".join([f"**{advice}**", *lines])


def larger_verdict(standings: Standings, n: int) -> str:
    """The passes on a graph that is larger than the page lets a visitor choose."""
    split, ours, greedy = map(standings.row, ("one-split", "detcolor", "batch-greedy"))
    about_split = f"takes **{split['passes']}**" if split["proper"] else "**fails**"
    return (
        f"With {n:,} vertices and Δ = {ours['max_degree']:,}, detcolor takes "
        f"**{_passes(ours['passes'])}** and batch-greedy **{greedy['passes']}**, while one-split "
        f"{about_split}."
    )


def guarantee_verdict(against_split: Standings, against_fixed: Standings) -> str:
    """What the races on the graphs built against one-split and against fixed-hash show."""
    split, fixed = against_split.row("one-split"), against_fixed.row("fixed-hash")["passes"]
    ours = [standings.row("detcolor")["passes"] for standings in (against_split, against_fixed)]
    trapped = fixed > max(ours[1], against_fixed.row("preprocess-only")["passes"])
    headline = (
        "A guarantee pays on a graph built against you."
        if trapped or not split["proper"]
        else "With this much memory a guarantee buys nothing here."
    )
    about_split = (
        "one-split gets through the graph built against it. Lower η or c to see it fail."
        if split["proper"]
        else f"one-split {_failure(split)}. detcolor colors that graph in **{_passes(ours[0])}**."
    )
    about_fixed = (
        f"fixed-hash takes **{_passes(fixed)}** on another such graph, and detcolor **{ours[1]}**."
        if trapped
        else f"fixed-hash takes only {_passes(fixed)} on the graph built against it. Lower c to "
        "see it trapped."
    )
    return f"**{headline}**\n- {about_split}\n- {about_fixed}"


def growth_verdict(densest: Standings) -> str:
    """Who wins on the densest of the growing graphs."""
    (passes, quickest), (colors, leanest) = map(densest.winners, ("passes", "colors_used"))
    return (
        f"At Δ = {densest.row('detcolor')['max_degree']:,}, the fewest passes go to "
        f"**{_names(quickest)}** ({passes:,}), and the fewest colors to **{_names(leanest)}** "
        f"({colors:,})."
    )
