"""What a race's figures mean, as Markdown. Each sentence is chosen by the figures."""

from detcolor.lab.racing import IN_MEMORY, Standings
from detcolor.wording import counted


def _passes(count: int) -> str:
    return counted(count, "pass", "passes")


def _names(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def ordinary_verdict(standings: Standings) -> str:
    """The advice for this graph, and who wins at what."""
    ours, greedy = standings.row("detcolor"), standings.row("batch-greedy")
    same = all(greedy[measure] == ours[measure] for measure in ("passes", "colors_used"))
    if any(row["algorithm"] == IN_MEMORY for row in standings.within):
        advice = f"This whole graph fits in the memory limit, so {IN_MEMORY} is all it needs."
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
    return "\n".join([f"**{advice}**", *lines])


def larger_verdict(standings: Standings, n: int) -> str:
    """Ours against batch-greedy on a graph that is larger than the page lets a visitor choose."""
    ours, greedy = standings.row("detcolor"), standings.row("batch-greedy")
    return (
        f"With {n:,} vertices and Δ = {ours['max_degree']:,}, detcolor takes "
        f"**{_passes(ours['passes'])}** and batch-greedy **{greedy['passes']}**."
    )


def guarantee_verdict(standings: Standings) -> str:
    """What the graph against fixed hashes shows."""
    fixed, searched, ours = (
        standings.row(name)["passes"] for name in ("fixed-hash", "preprocess-only", "detcolor")
    )
    if fixed <= max(searched, ours):
        return (
            "**With this much memory a guarantee buys nothing.**\n\nEven on a graph built against "
            f"it, fixed-hash takes only {_passes(fixed)}. Lower c to see it trapped."
        )
    return (
        "**A guarantee pays on a graph built against you.**\n"
        f"- There fixed-hash takes **{_passes(fixed)}**.\n"
        f"- The same hashing with a search takes **{searched}**, and detcolor **{ours}**."
    )


def growth_verdict(densest: Standings) -> str:
    """Who wins on the densest of the growing graphs."""
    (passes, quickest), (colors, leanest) = map(densest.winners, ("passes", "colors_used"))
    return (
        f"At Δ = {densest.row('detcolor')['max_degree']:,}, the fewest passes go to "
        f"**{_names(quickest)}** ({passes:,}), and the fewest colors to **{_names(leanest)}** "
        f"({colors:,})."
    )
