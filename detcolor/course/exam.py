"""The numbers of the final exam. Its wording is in assets/course/recap.md.

A question gives its facts, and a number for each option: ``right``, and what each misconception
leads to. No two options of a question ever have the same number.
"""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from detcolor.course.model_runs import first_made


class Drawn(NamedTuple):
    facts: dict[str, int | str]
    options: dict[str, int]


def _memory(dice: Random) -> Drawn:
    n, words = dice.choice((10**5, 10**6, 10**7)), dice.choice((10, 20, 25, 50))
    degree = 100 * dice.randint(3, 60)
    return Drawn(
        {"n": n, "degree": degree, "words": words},
        {"right": degree // words, "twice": 2 * degree // words, "n": n // words, "none": 1},
    )


def _rounds(dice: Random) -> Drawn:
    log_n, log_degree = dice.randint(24, 40), dice.randint(6, 14)
    return Drawn(
        {"log_n": log_n, "log_degree": log_degree},
        {"right": log_degree, "empty": log_n, "left": log_n - log_degree, "each": 2**log_degree},
    )


def _search(dice: Random) -> Drawn | None:
    bars = dice.sample(range(3, 60), 4)
    if sum(bars) % len(bars):
        return None
    return Drawn(
        {"bars": ", ".join(map(str, bars))},
        {"right": min(bars), "mean": sum(bars) // len(bars), "worst": max(bars), "zero": 0},
    )


def _lists(dice: Random) -> Drawn:
    share, colors = dice.choice((4, 5, 10, 20, 25)), 500 * dice.randint(2, 20)
    return Drawn(
        {"share": share, "colors": colors},
        {"right": colors // share, "all": colors, "allowance": share, "one": 1},
    )


def _splits(dice: Random) -> Drawn:
    log_bins, right, spared = dice.randint(2, 3), dice.randint(2, 5), dice.randint(1, 3)
    return Drawn(
        {
            "colors": 2 ** (log_bins * (right + spared)),
            "share": 2 ** (log_bins * spared),
            "bins": 2**log_bins,
        },
        {"right": right, "single": right + spared, "halves": right * log_bins, "rounds": spared},
    )


def _count(dice: Random) -> Drawn:
    colors, rivals, others = dice.randint(30, 60), dice.randint(3, 9), dice.randint(3, 9)
    distinct = dice.randint(3, 6)
    inside = distinct + dice.randint(2, 8)
    right = colors - rivals - inside
    return Drawn(
        {"colors": colors, "rivals": rivals, "others": others, "inside": inside, "used": distinct},
        {
            "right": right,
            "distinct": colors - rivals - distinct,
            "everyone": right - others,
            "colored": colors - inside,
        },
    )


def _pruning(dice: Random) -> Drawn:
    count, pile = dice.randint(2, 9), dice.randint(12, 60)
    return Drawn(
        {"count": count, "pile": pile},
        {"right": count + pile - 1, "free": count + pile, "loss": count - 1, "same": count},
    )


def _families(dice: Random) -> Drawn:
    members = 10 * dice.randint(2, 30)
    return Drawn(
        {"share": members**2},
        {"right": members, "sum": members**2 // 2, "each": members**2, "square": members**4},
    )


def _calls(dice: Random) -> Drawn:
    log_bins, second = dice.randint(1, 2), dice.randint(1, 4)
    early, gain = dice.randint(1, 3), dice.randint(1, 4)
    first = second + gain
    return Drawn(
        {
            "bins": 2**log_bins,
            "share": 2 ** (log_bins * early),
            "later": 2 ** (log_bins * (early + gain)),
            "splits": first,
        },
        {"right": second, "same": first, "more": first + gain, "gain": gain},
    )


def _handover(dice: Random) -> Drawn:
    root = 2 * dice.randint(2, 25)
    return Drawn(
        {"log_degree": root**2},
        {"right": root, "half": root**2 // 2, "first": 1, "sum": 2 * root},
    )


def _passes(dice: Random) -> Drawn:
    log_n, log_degree = dice.randint(24, 40), dice.randint(6, 14)
    rounds, passes = dice.randint(2, 7), dice.randint(3, 5)
    return Drawn(
        {"log_n": log_n, "log_degree": log_degree, "rounds": rounds, "passes": passes},
        {
            "right": log_degree * rounds * passes,
            "empty": log_n * rounds * passes,
            "halving": log_degree * passes,
            "rounds": log_degree * rounds,
        },
    )


def _margin(dice: Random) -> Drawn:
    factor, bins = dice.choice((2, 4, 8)), 2 ** dice.randint(1, 4)
    return Drawn(
        {"eta": f"0.{factor}", "bins": bins},
        {"right": bins * factor**2, "linear": bins * factor, "same": bins, "sum": bins + factor},
    )


def _second_split(dice: Random) -> Drawn:
    """Δ = 1,024 has the tolerance 10%, so two splits in two keep 0.45² of the 400 spare colors."""
    least, without_tolerance = 81, 100
    colors, pruned, rivals = dice.randint(340, 375), dice.randint(2, 6), dice.randint(60, 90)
    count = dice.randint(103, 130)
    return Drawn(
        {
            "colors": colors,
            "pruned": pruned,
            "rivals": rivals,
            "inside": colors - pruned - rivals - count,
        },
        {
            "right": count - least,
            "strict": count - without_tolerance,
            "unpruned": count + pruned - least,
            "safe": count - 1,
        },
    )


def _growing(dice: Random) -> Drawn:
    log_bins, right, log_left = dice.randint(2, 5), 2 * dice.randint(1, 4), dice.randint(42, 50)
    return Drawn(
        {
            "log_n": log_left + 2 * log_bins,
            "log_left": log_left,
            "log_colors": log_bins * (right + 2),
        },
        {"right": right, "halves": right * log_bins, "single": right + 2, "all": right // 2},
    )


_QUESTIONS: dict[str, Callable[[Random], Drawn | None]] = {
    "streaming": _memory,
    "hashing": _rounds,
    "expectations": _search,
    "free-colors": _lists,
    "splitting": _splits,
    "bad-vertices": _count,
    "frequent-colors": _pruning,
    "hash-families": _families,
    "whole-algorithm": _calls,
    "square-root": _handover,
    "hashing.passes": _passes,
    "trades.margin": _margin,
    "one-call": _second_split,
    "whole-algorithm.growing": _growing,
}
"""By the key of its step, which starts with the chapter that the question is about."""


def exam_facts(step: str, seed: int) -> dict[str, int | str]:
    """What a step of the last chapter quotes; nothing if it has no numbers to draw."""

    def draw(dice: Random) -> dict[str, int | str] | None:
        drawn = _QUESTIONS[step](dice)
        if drawn is None or len(set(drawn.options.values())) < len(drawn.options):
            return None
        return {**drawn.facts, **{f"if_{name}": value for name, value in drawn.options.items()}}

    return first_made(draw, f"exam {step}", seed) if step in _QUESTIONS else {}
