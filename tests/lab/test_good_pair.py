"""The sums and the inequalities of the proof that a good hash pair exists."""

import math
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.algorithm.refinement import CountPass
from detcolor.api import execute
from detcolor.graphs.generators import gnp
from detcolor.lab import good_pair
from detcolor.lab.proof_bounds import LEAST_LOG_DEGREE, inequality_table, paper_size_table
from detcolor.settings import resolve
from detcolor.support.paths import ASSETS
from detcolor.ui.theory.proof_panels import STEPS

GRAPH = gnp(90, 0.5, 2)


def first_count(settings):
    """What the library itself held at its first split."""
    found = []

    def observe(event, report):
        if isinstance(event, CountPass) and not found:
            partition = event.partition
            per_vertex = (partition.pruned, event.counters.counts(*event.pair), event.faults)
            rows = zip(*(table.tolist() for table in per_vertex), strict=True)
            found.append(dict(zip(partition.vertices.tolist(), rows, strict=True)))

    colors = execute(GRAPH, settings, observer=observe).colors
    return found[0], {v: color for v, color in colors.items() if v not in found[0]}


@pytest.mark.parametrize("changes", [{"bins": 2}, {"bins": 8, "slots": 5}, {"prune": False}])
def test_the_sums_equal_a_count_from_the_graph_and_the_librarys_cnt(changes):
    settings = resolve(mode="classroom", **changes)
    split = good_pair.first_split(GRAPH, settings, 5)
    sums, graph = good_pair.sums_of(split), nx.Graph(GRAPH.edge_array.tolist())
    library, colors = first_count(settings)
    bins, size, degree = split.plan.bins, split.palette_size, split.max_degree
    drift, marks = 1 / math.log2(degree), set()

    for v, fate in zip(library, good_pair.vertex_table(sums), strict=True):
        pruned, cnt, faults = library[v]
        assert (fate["vertex"], fate["cnt"], fate["bad"]) == (v, cnt, faults != 0)

        def count(palette, in_bin, v=v, pruned=pruned):
            usable = palette - set(pruned)
            rivals = sum(u in in_bin for u in graph[v])
            colored = sum(colors.get(u) in usable for u in graph[v])
            return [len(usable), rivals, colored, len(usable) - rivals - colored, len(palette)]

        table, failures = good_pair.sum_table(sums, v), []
        assert [row["before"] for row in table] == count(set(range(size)), library)
        for pair in range(6):
            h1 = dict(zip(library, split.vertex_parts[:, pair], strict=True))
            palette = {c for c in range(size) if split.color_parts[c, pair] == h1[v]}
            slow = count(palette, {u for u in library if h1[u] == h1[v]})
            assert [[row["winner"], *row["sample"]][pair] for row in table] == slow
            low = slow[3] < (size - degree) * (1 - drift) / bins
            failures.append(low or slow[4] > size * (1 + drift) / bins)
        marks |= {(v, pair) for pair in range(5) if failures[pair]}
        assert fate["bad_share"] == np.mean(failures[1:])

        weights = Counter(colors[u] for u in graph[v] if u in colors and colors[u] not in pruned)
        classes = good_pair.class_table(split, v)
        for row in classes:
            members = [w for w in weights.values() if 2 ** row["r"] <= w < 2 ** (row["r"] + 1)]
            assert (row["colors"], row["before"]) == (len(members), sum(members))
        for column in ("before", "expected", "winner"):
            assert sum(row[column] for row in classes) == table[2][column]
    order = list(library)[::-1]
    assert {(order[m["row"]], m["pair"]) for m in good_pair.bad_marks(sums, order, 4)} == marks


def test_a_run_without_a_split_is_refused():
    with pytest.raises(detcolor.InputError, match="splits nothing"):
        good_pair.first_split(GRAPH, resolve(mode="paper"), 5)


@pytest.fixture(scope="module")
def sums():
    return good_pair.sums_of(good_pair.example_split())


def test_the_inequalities_are_the_formulas_of_the_prose(sums):
    split, vertex = sums.split, sums.split.vertices[0]
    p, r, q, slack, size = (row["before"] for row in good_pair.sum_table(sums, vertex))
    s, m, log = math.sqrt(1500 / len(split.vertices)), 4, math.log2(split.max_degree)
    sigma, gamma, rare = size - split.max_degree, 0.25 / (20 * log), 2 / s ** (1 / 8)
    weights = [weight for weight in split.weights(vertex).tolist() if weight]
    fewest = min(n for n in Counter(map(int.bit_length, weights)).values() if n > s**0.5)

    def lemma(items, delta):
        return (m * 10**0.5 / (delta * items**0.5)) ** 10 + (5 * delta * m**3) ** -10

    half_margin = sigma / (m * log) / 2
    expected = [
        (sigma, slack),
        (200 * log**0.5, math.log2(s)),
        (sigma / m, slack / m),
        (s**0.5, p),
        (lemma(p, gamma), rare),
        (s**0.5, r),
        (lemma(r, gamma), rare),
        (max(weights), p / s + 2),
        (lemma(fewest, gamma / 2), rare),
        (gamma * (p + r + q) / m, half_margin),
        (p / s + 3 * log * p / s**0.5, half_margin),
        (lemma(size, 1 / log), rare),
        ((log + 4) * m * rare, s ** (-1 / 9)),
    ]
    for row, sides in zip(inequality_table(sums, vertex), expected, strict=True):
        assert (row["left"], row["right"]) == pytest.approx(sides), row["needs"]


def test_dark_columns_have_a_large_palette_and_dark_rows_little_slack(sums):
    dark = sums.bad.mean(axis=0) > 0.25
    oversized = (sums.after["size"] > sums.split.bounds(1).most_colors).any(axis=0)
    assert dark.any()
    assert oversized[dark].all()
    assert np.corrcoef(sums.bad.mean(axis=1), sums.before["slack"])[0, 1] < -0.7


def test_what_the_prose_says_of_the_example_is_true_of_every_vertex(sums):
    vertices = good_pair.vertex_table(sums)
    assert 0 < sum(row["bad"] for row in vertices) < len(vertices) / 10
    for vertex in vertices:
        assert vertex["bad_share"] < 0.5
        for row in good_pair.sum_table(sums, vertex["vertex"]):
            assert np.mean(row["sample"]) == pytest.approx(row["expected"], abs=3)
        rows = inequality_table(sums, vertex["vertex"])
        for row in rows:
            is_asymptotic = any(word in row["needs"] for word in ("λ", "log s", "small sums"))
            assert row["holds"] != is_asymptotic
    prose = {path.stem for path in (ASSETS / "theory" / "good-pair").iterdir()}
    assert {row["step"] for row in rows} == prose == set(STEPS)


@pytest.mark.parametrize("eta", [0.001, 0.25, 0.999])
def test_the_inequalities_hold_at_the_papers_size(eta):
    for log_degree in (LEAST_LOG_DEGREE, 10**6, 10**12):
        assert all(row["holds"] for row in paper_size_table(log_degree, eta))


def test_the_logarithms_agree_with_exact_arithmetic():
    # L = 400 gives s = 2^4000 and M = 2^20, and δ is γ/2.
    s, bins, delta = 2**4000, 2**20, Fraction(1, 4) / (40 * 400)
    lemma = (10 * bins**2 / delta**2 / math.isqrt(s)) ** 5
    lemma += (2 * bins**2 / delta) ** 10 / (10 * bins**5) ** 10
    exact = [lemma, Fraction(48 * bins * 400**2, 2**2000), Fraction(404 * bins * 2, 2**500)]
    for row, value, allowance in zip(paper_size_table(400, 0.25), exact, (1, 0, 0), strict=True):
        logarithm = math.log2(value.numerator) - math.log2(value.denominator)
        assert row["left"] == pytest.approx(logarithm + allowance)
