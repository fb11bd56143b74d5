"""The inequalities in the proof that a good hash pair exists, with a real split's numbers put in.

Nothing here looks at a hash. The symbols are those of ``good_pair.py``, and L is log₂ Δ.
"""

import math

from detcolor.lab.concentration import INDEPENDENCE, lemma_bound
from detcolor.lab.good_pair import Sums, class_table, sum_table
from detcolor.lab.tables import Table

ALPHA = 200
LEAST_LOG_DEGREE = (2 * ALPHA) ** 2 + 1
"""The first whole log₂ Δ at which the paper's ColorExtend runs."""


def tolerance(eta: float, log_degree: float) -> float:
    """γ, the share by which the proof lets a large sum miss its expectation."""
    return eta / (20 * log_degree)


def inequality_table(sums: Sums, vertex: int) -> Table:
    """A row for each inequality ``left`` ≤ ``right`` that a ``step`` of the proof uses."""
    split = sums.split
    s, bins, log_degree = split.s, split.plan.bins, math.log2(split.max_degree)
    before = {row["sum"]: row["before"] for row in sum_table(sums, vertex)}
    p, r, q = before["palette"], before["rivals"], before["colored"]
    gamma = tolerance(float(split.settings.eta), log_degree)
    share, floor = float(split.bounds(0).slack) / bins, float(split.bounds(1).slack)
    margin, rare, root = share - floor, 2 * s ** (-1 / 8), math.sqrt(s)

    def chance(items: int, delta: float) -> float:
        """A sum with few items is charged in full, and cannot fail."""
        return lemma_bound(items, bins, delta) if items > root else 0.0

    classes = [chance(row["colors"], gamma / 2) for row in class_table(split, vertex)]
    rows = [
        ("claim", "σ₀ ≤ P − R − Q", share * bins, before["slack"]),
        ("claim", "200 √L ≤ log s", ALPHA * math.sqrt(log_degree), math.log2(s)),
        ("sums", "σ₁ + margin ≤ expected cnt", share, before["slack"] / bins),
        ("palette", "√s ≤ P", root, p),
        ("palette", "the lemma's bound ≤ λ", chance(p, gamma), rare),
        ("rivals", "√s ≤ R, the large case", root, r),
        ("rivals", "the lemma's bound ≤ λ", chance(r, gamma), rare),
        ("colored", "largest weight ≤ P/s + 2", int(split.weights(vertex).max()), p / s + 2),
        ("colored", "the lemma's bound ≤ λ, worst class", max(classes, default=0.0), rare),
        ("errors", "errors of large sums ≤ margin/2", gamma * (p + r + q) / bins, margin / 2),
        (
            "errors",
            "charge for small sums ≤ margin/2",
            p / s + 3 * log_degree * p / root,
            margin / 2,
        ),
        (
            "errors",
            "the lemma's bound ≤ λ, for the size",
            chance(before["size"], 1 / log_degree),
            rare,
        ),
        ("averaging", "(L + 4) M λ ≤ $s^{-1/9}$", (log_degree + 4) * bins * rare, s ** (-1 / 9)),
    ]
    return [
        {"step": step, "needs": needs, "left": left, "right": right, "holds": left <= right}
        for step, needs, left, right in rows
    ]


def paper_size_table(log_degree: float, eta: float) -> Table:
    """The inequalities that need huge constants, at the paper's least s for this log₂ Δ.

    ``left`` and ``right`` are base-2 logarithms. Each left side is the worst that any vertex
    can have: the fewest items that count as large, and palettes of 3/η times the least slack.
    """
    log_s, k = ALPHA * math.sqrt(log_degree), INDEPENDENCE
    log_bins, log_l = math.floor(log_s / ALPHA), math.log2(log_degree)
    log_rare, log_delta = 1 - log_s / 8, math.log2(tolerance(eta, log_degree) / 2)
    few_items = k * (log_bins + math.log2(k) / 2 - log_delta - log_s / 4)
    dependence = k * (1 - math.log2(10) - 3 * log_bins - log_delta)
    rows = [
        ("the lemma's bound ≤ λ", 1 + max(few_items, dependence), log_rare),
        ("small sums ÷ margin ≤ 1/2", math.log2(12 / eta) + log_bins + 2 * log_l - log_s / 2, -1),
        ("(L + 4) M λ ≤ $s^{-1/9}$", math.log2(log_degree + 4) + log_bins + log_rare, -log_s / 9),
    ]
    return [
        {"needs": needs, "left": left, "right": right, "holds": left <= right}
        for needs, left, right in rows
    ]


def degree_for_bound(level: float, eta: float, bins: int, splits: int) -> float:
    """The Δ from which the proof bounds a vertex's chance of turning bad by ``level``.

    The proof applies the concentration lemma to four sums in each split: the palette, the uncolored
    neighbors and the colored ones with the error γ, and the palette's size with 1/L. This adds up
    those bounds for a vertex of degree Δ, a third of whose neighbors are uncolored.

    Three things are left out, all in the proof's favor: the lemma's term for ε, neighbors that
    share a color, and the union over the M parts. Each bound is then a constant times (L²/Δ)⁵.
    """
    k = INDEPENDENCE
    sums = [(items, tolerance(eta, 1)) for items in (1 + eta, 1 / 3, 2 / 3)] + [(1 + eta, 1)]
    constant = sum(
        (bins * math.sqrt(k * bins**t / items) / error) ** k
        for t in range(splits)
        for items, error in sums
    )
    degree = factor = float((constant / level) ** (2 / k))
    for _ in range(6):  # Solves Δ = factor·L².
        degree = factor * math.log2(degree) ** 2
    return degree
