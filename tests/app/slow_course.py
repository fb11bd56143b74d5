"""The course's answers from the definitions, without the library or the figures."""

import itertools
import math
import re
from collections import Counter
from fractions import Fraction

import networkx as nx


def words_of(tree):
    """The text of a piece of prose, with ^ before a superscript."""
    if isinstance(tree, str):
        return tree
    return "".join(map(words_of, tree[1:])) + (" " if tree[0] == "p" else "")


def numbers_in(text):
    return [int(digits.replace(",", "")) for digits in re.findall(r"\d(?:[\d,]*\d)?", text)]


def proposals(small, coefficients):
    x1, x2, b = coefficients
    p = small["prime"]
    return [(x1 * low + x2 * high + b) % p for high in range(2) for low in range(p)]


def cost(small, coefficients):
    """For each uncolored vertex, the neighbors that have or propose its proposal."""
    graph, colors, guesses = (
        nx.Graph(small["edges"]),
        small["colors"],
        proposals(small, coefficients),
    )
    shown = [guess if color < 0 else color for color, guess in zip(colors, guesses, strict=True)]
    return sum(shown[u] == shown[v] for v in graph if colors[v] < 0 for u in graph[v])


def free_and_rivals(small, vertex, vertex_bins, color_bins):
    around, colors = nx.Graph(small["edges"])[vertex], small["colors"]
    palette = {color for color, own in enumerate(color_bins) if own == vertex_bins[vertex]}
    rivals = [u for u in around if colors[u] < 0 and vertex_bins[u] == vertex_bins[vertex]]
    return palette - {colors[u] for u in around}, rivals


def unsafe(small, vertex_bins, color_bins):
    waiting = [v for v, color in enumerate(small["colors"]) if color < 0]
    lists = {v: free_and_rivals(small, v, vertex_bins, color_bins) for v in waiting}
    return [small["labels"][v] for v, (free, rivals) in lists.items() if len(free) <= len(rivals)]


def threats(star):
    """For each neighbor of the center, whether it could take a color of the center's bin."""
    own = star["vertexParts"][0]
    pairs = zip(star["colors"][1:], star["vertexParts"][1:], strict=True)
    return [own == (part if color < 0 else star["colorParts"][color]) for color, part in pairs]


def slack(star):
    return star["colorParts"].count(star["vertexParts"][0]) - sum(threats(star))


def misra_gries(colors, size):
    held, rules = Counter(), []
    for color in colors:
        rules.append("count" if color in held else "take" if len(held) < size else "lower")
        held = held - Counter(held.keys()) if rules[-1] == "lower" else held + Counter([color])
    return rules, held


def times_until(value, divisor, limit):
    return next(times for times in itertools.count() if value / divisor**times <= limit)


def _splits_of_next_call(bins, share, splits, later):
    return times_until(share * bins**splits, bins, later)


def _cnt(colors, rivals, others, inside, different):
    neighbors = ["rival"] * rivals + ["elsewhere"] * others + ["colored"] * inside
    return colors - sum(kind != "elsewhere" for kind in neighbors)


def _rivals_to_spare(degree, colors, bins, _, tenths, own, pruned, rivals, used):
    least = (colors - degree) * (Fraction(10 - tenths, 10) / bins) ** 2
    assert own <= colors * (Fraction(10 + tenths, 10) / bins) ** 2
    return max(more for more in range(own) if own - pruned - rivals - more - used >= least)


def _growing_splits(_, log_n, __, log_left, ___, log_colors):
    allowance = 2**log_n // 2**log_left
    return times_until(2**log_colors, math.isqrt(allowance), allowance)


def _bins_at_the_same_ratio(_, eta, bins, __, larger_eta):
    """The ratio is a constant times η/√M."""
    return max(m for m in range(1, 2000) if Fraction(larger_eta**2, m) >= Fraction(eta**2, bins))


EXAM = {
    "streaming": lambda n, degree, words: (n * degree // 2) * 2 / (n * words),
    "hashing": lambda _, log_n, __, log_degree: times_until(2**log_n, 2, 2**log_n / 2**log_degree),
    "expectations": lambda *bars: sorted(bars)[0],
    "free-colors": lambda colors, share: (10**6 / share) * colors / 10**6,
    "splitting": lambda colors, share, bins: times_until(colors * 10**6 / share, bins, 10**6),
    "bad-vertices": _cnt,
    "frequent-colors": lambda count, pile: (100 - 1) - (100 - count - pile),
    "hash-families": lambda share: max(k for k in range(1000) if k * k <= share),
    "whole-algorithm": _splits_of_next_call,
    "square-root": lambda log: min(range(1, log + 1), key=lambda x: x + log / x),
    "hashing.passes": lambda _, n, __, degree, rounds, passes: (
        times_until(2**n, 2, 2 ** (n - degree)) * rounds * passes
    ),
    "trades.margin": _bins_at_the_same_ratio,
    "one-call": _rivals_to_spare,
    "whole-algorithm.growing": _growing_splits,
}
"""Each takes the numbers in the order in which its question shows them."""
