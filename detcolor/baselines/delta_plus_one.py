"""Δ+1 colors, deterministically; after Assadi, Chakrabarti, Ghosh and Stoeckl (2023).

This is our reconstruction, made without the text of their paper; docs/rivals.md describes it.
A color is a string of bits. An epoch fixes every uncolored vertex's bits, a few at a time, so that
few edges end with the same string at both ends. It then keeps the strings of an independent set.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.driver import color_the_rest
from detcolor.algorithm.events import PassEvent
from detcolor.algorithm.linear_hash import next_prime
from detcolor.algorithm.need import last_pass_fits
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.baselines.fixed_hash import fixed_numbers
from detcolor.baselines.stored import StorePass, store_edges
from detcolor.jit import Ints, inner_loop


@dataclass(frozen=True)
class SlackPass(PassEvent):
    """A pass that counted each continuation's slack. ``totals[row]`` has their running sums."""

    kind = "slack"
    strings: Ints
    open_bits: int
    """Before this stage."""
    totals: Ints


@dataclass(frozen=True)
class CostPass(PassEvent):
    """A pass that found the cost of the hash a·v + b as ``costs[b]``."""

    kind = "cost"
    a: int
    costs: NDArray[np.float64]
    before: float
    """The cost before these bits were fixed."""


def delta_plus_one(run: Run) -> None:
    """Color with 0 … Δ. Each epoch colors a fixed share of what is left."""
    measure_degrees(run)
    run.palette_size = run.max_degree + 1
    while not last_pass_fits(run):
        _epoch(run)
    color_the_rest(run)


def _epoch(run: Run) -> None:
    left = run.colors == UNCOLORED
    row_of = run.memory.table("proposals", run.n, -1)
    row_of[left] = np.arange(run.uncolored, dtype=np.int32)
    strings = run.memory.hold("proposals", np.where(left, np.int32(0), run.colors))
    # The run's tables, these two and the costs take 7 words a vertex. The slacks get the rest.
    room = max(2 * run.n, run.most_words - 8 * run.n)
    open_bits, most = run.max_degree.bit_length(), (room // run.uncolored).bit_length() - 1
    for stages in range(-(-open_bits // most), 0, -1):
        bits = -(-open_bits // stages)
        _fix_bits(run, row_of, strings, open_bits, bits)
        open_bits -= bits
    del row_of

    # No colored neighbor has a vertex's string, so the clashes are between uncolored vertices.
    stored = store_edges(run, lambda chunk: strings[chunk[:, 0]] == strings[chunk[:, 1]], left)
    stored.color_greedily(run, strings[:, None])
    run.end_pass("preprocess", StorePass(stored.log))


def _fix_bits(run: Run, row_of: Ints, strings: Ints, open_bits: int, bits: int) -> None:
    """Fix the next ``bits`` of the ``open_bits`` that each uncolored vertex's color still lacks.

    Each value of those bits is a *continuation*. Its *slack* is the number of colors that start
    with it, minus the neighbors that have one of those colors. A hash picks a continuation for each
    vertex, with a chance in proportion to the slack.
    """
    vertices, rest = np.flatnonzero(row_of >= 0), open_bits - bits
    totals = run.memory.table("counters", (len(vertices), 1 << bits))
    for rows in blocks(len(vertices), 4 << bits):
        lowest = strings[vertices[rows], None] + (np.arange(1 << bits) << rest)
        totals[rows] = np.clip(run.palette_size - lowest, 0, 1 << rest)
    log = run.scan(_count_slack, row_of, strings, open_bits, rest, totals)
    np.cumsum(np.maximum(totals, 0, out=totals), axis=1, out=totals)
    run.end_pass("preprocess", SlackPass(log, strings, open_bits, totals))

    prime = next_prime(run.n)
    a, b = _choose_hash(run, prime, row_of, strings, totals)
    for rows in blocks(len(vertices), 4 << bits):
        cuts = (totals[rows] * (prime / totals[rows, -1:]) + 0.5).astype(np.int64)
        picked = (cuts <= (np.int64(a) * vertices[rows, None] + b) % prime).sum(axis=1)
        strings[vertices[rows]] += picked << rest


def _choose_hash(
    run: Run, prime: int, row_of: Ints, strings: Ints, totals: Ints
) -> tuple[int, int]:
    """Return a and b for a hash a·v + b under which the cost grows little or not at all.

    That is what the cost does on average. Scoring every a would take p steps for each edge, so a
    pass tries one a with every b. If even the best b costs too much, another pass tries another a,
    and accepts a slightly higher cost.
    """
    growth = 1 + 1 / (4 * run.max_degree.bit_length())  # At most e^(1/4) over an epoch.
    allowed, costs = growth, run.memory.table("scores", prime, dtype=np.float64)
    while True:
        a, before = int(fixed_numbers(run.passes, 1, prime)[0]), np.zeros(1)
        costs[:] = 0
        log = run.scan(_charge_agreements, row_of, strings, totals, a, costs, before)
        np.cumsum(costs, out=costs)
        run.end_pass("preprocess", CostPass(log, a, costs, float(before[0])))
        if costs.min() <= allowed * before[0]:
            return a, int(costs.argmin())
        allowed *= growth


@inner_loop
def _count_slack(
    chunk: Ints, log: Ints, row_of: Ints, strings: Ints, open_bits: int, rest: int, slacks: Ints
) -> None:
    """Subtract each colored neighbor from the continuation that its color starts with."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        if row_of[u] < 0:
            u, v = v, u
        if row_of[u] >= 0 > row_of[v] and (strings[u] ^ strings[v]) >> open_bits == 0:
            slacks[row_of[u], (strings[v] - strings[u]) >> rest] -= 1


@inner_loop
def _charge_agreements(
    chunk: Ints,
    log: Ints,
    row_of: Ints,
    strings: Ints,
    totals: Ints,
    a: int,
    steps: NDArray[np.float64],
    before: NDArray[np.float64],
) -> None:
    """Charge 1/slack(u) + 1/slack(v) to each b under which an edge's ends still agree.

    Those b form ranges, so ``steps`` keeps only where the cost rises and falls.
    """
    prime = len(steps)
    for e in range(len(chunk)):
        u, v = int(chunk[e, 0]), int(chunk[e, 1])
        if min(row_of[u], row_of[v]) < 0 or strings[u] != strings[v]:
            continue
        mine, theirs = totals[row_of[u]], totals[row_of[v]]
        before[0] += 1 / mine[-1] + 1 / theirs[-1]
        my_scale, their_scale, shift = prime / mine[-1], prime / theirs[-1], a * (v - u) % prime
        my_low = their_low = 0
        for j in range(len(mine)):
            my_high, their_high = int(mine[j] * my_scale + 0.5), int(theirs[j] * their_scale + 0.5)
            for turn in range(2):
                gap = shift - turn * prime  # h(v) is h(u) + gap.
                low, high = max(my_low, their_low - gap), min(my_high, their_high - gap)
                if low < high:
                    weight = 1 / _slack(mine, j) + 1 / _slack(theirs, j)
                    _add_range(steps, (low - a * u) % prime, high - low, weight)
            my_low, their_low = my_high, their_high


@inner_loop
def _slack(totals: Ints, j: int) -> int:
    return int(totals[j] - (totals[j - 1] if j else 0))


@inner_loop
def _add_range(steps: NDArray[np.float64], start: int, length: int, weight: float) -> None:
    """Raise the running sum of ``steps`` on a range that may wrap around."""
    steps[start] += weight
    if start + length >= len(steps):
        steps[0] += weight
    steps[(start + length) % len(steps)] -= weight
