"""The formula for the bad-vertex rate, against the exact sum, a simulation and real runs."""

import ast
import math
import sys
from pathlib import Path
from statistics import fmean

import numpy as np
import pytest
from scipy.stats import binom, norm

import detcolor
from detcolor.graphs.generators import regular
from detcolor.lab import binomial, predict, prediction, sweep

CAUSES = ("rate", "low_slack", "oversized")


def limits(max_degree, eta, bins, t, tolerance=None):
    """K, the least cnt and the most colors, as the paper's definition of a good vertex has them."""
    colors = max(max_degree + 1, math.floor(round((1 + eta) * max_degree, 6)))
    drift = tolerance or 1 / math.log2(max_degree)
    least = math.ceil((colors - max_degree) * ((1 - drift) / bins) ** t)
    return colors, least, math.floor(colors * ((1 + drift) / bins) ** t)


def exact_first_split(max_degree, eta, bins, degree, uncolored, tolerance=None):
    colors, least, most = limits(max_degree, eta, bins, 1, tolerance)
    sizes = np.arange(colors + 1)
    chances = binom.pmf(sizes, colors, 1 / bins)
    low = binom.sf(sizes - least, degree, (1 - uncolored) * sizes / colors + uncolored / bins)
    return [chances @ cause for cause in (np.maximum(low, sizes > most), low, sizes > most)]


@pytest.mark.parametrize("max_degree", [12, 100, 777, 20_000])
@pytest.mark.parametrize("bins", [2, 8, 64])
def test_the_first_split_is_the_exact_sum(max_degree, bins):
    within = 0.02 if max_degree < 4 * bins else 0.004
    for eta, share, uncolored, tolerance in [
        (0.1, 1, 1 / 3, None), (0.9, 1, 1, None), (0.25, 0.9, 0, None), (0.5, 0, 0.5, 0.033),
    ]:  # fmt: skip
        degree = round(share * max_degree)
        found = predict(max_degree, eta, bins, 1, [degree], uncolored, tolerance)
        exact = exact_first_split(max_degree, eta, bins, degree, uncolored, tolerance)
        assert [found[cause] for cause in CAUSES] == pytest.approx(exact, abs=within)


def test_a_list_of_degrees_gives_the_mean_of_their_rates():
    degrees = np.random.RandomState(1).binomial(600, 0.75, 60).clip(0, 480)
    exact = np.mean([exact_first_split(480, 0.25, 4, d, 1 / 3) for d in degrees], axis=0)
    found = predict(480, 0.25, 4, degrees=iter(degrees.tolist()))
    assert [found[cause] for cause in CAUSES] == pytest.approx(exact, abs=0.004)


def simulated(max_degree, eta, bins, rounds, degree, palettes=1500, each=100):
    """The share that is bad after the rounds, in many bins that are each followed by coin flips."""
    random, shape = np.random.RandomState(1), (palettes, each)
    sizes = np.full((palettes, 1), limits(max_degree, eta, bins, 0)[0])
    waiting = random.binomial(degree, 1 / 3, shape)
    colored, good = degree - waiting, np.ones(shape, bool)
    for t in range(1, rounds + 1):
        _, least, most = limits(max_degree, eta, bins, t)
        before, sizes = sizes, random.binomial(sizes, 1 / bins)
        colored = random.binomial(colored, sizes / np.maximum(before, 1))
        waiting = random.binomial(waiting, 1 / bins)
        entering = good.sum(axis=1, keepdims=True)
        good &= (sizes - colored - waiting >= least) & (sizes <= most)
        waiting = random.binomial(
            waiting, good.sum(axis=1, keepdims=True) / np.maximum(entering, 1)
        )
    return 1 - good.mean()


@pytest.mark.parametrize(
    "case",
    [
        (500, 0.25, 2, 4, 500),
        (500, 0.9, 4, 2, 500),
        (2000, 0.5, 4, 3, 1900),
        (10**6, 0.1, 8, 3, 10**6),
    ],
)
def test_later_splits_follow_a_simulation_in_which_bad_vertices_leave(case):
    *values, degree = case
    assert predict(*values, degrees=[degree])["rate"] == pytest.approx(simulated(*case), abs=0.02)


@pytest.mark.parametrize("max_degree", [10**7, 10**9])
def test_at_a_huge_degree_it_is_the_normal_limit(max_degree):
    eta, bins = 0.01, 256
    colors, least, _ = limits(max_degree, eta, bins, 1)
    variance = (colors * (1 - 2 / 3 * max_degree / colors) ** 2 + max_degree) * (bins - 1) / bins**2
    expected = norm.cdf(least - 0.5, (colors - max_degree) / bins, variance**0.5)
    assert 0.05 < expected < 0.5
    assert predict(max_degree, eta, bins)["low_slack"] == pytest.approx(expected, abs=0.003)


def test_any_values_give_shares_that_grow_with_the_rounds():
    random = np.random.RandomState(2)
    for _ in range(60):
        max_degree = int(10 ** random.uniform(0.5, 9))
        values = max_degree, random.uniform(0.01, 0.99), 2 ** random.randint(1, 9)
        degrees, uncolored = random.randint(0, max_degree + 1, 5), random.choice([0, 0.4, 1])
        with np.errstate(invalid="raise", divide="raise", over="raise"):
            found = [predict(*values, rounds, degrees, uncolored) for rounds in (1, 2, 12)]
        assert [one["rate"] for one in found] == sorted(one["rate"] for one in found)
        for rate, low_slack, oversized in (map(one.get, CAUSES) for one in found):
            assert 0 <= max(low_slack, oversized) <= rate <= min(1, low_slack + oversized + 1e-9)


def test_real_runs_come_close_on_average_and_the_search_does_better():
    rows = sweep(
        regular(600, 202, 1), eta=[0.1, 0.9], hash_slice=range(8), bins=4, rounds=1, candidates=8,
        memory=50, extend_at=3, hold_back=True,
    )  # fmt: skip
    for runs in (rows[:8], rows[8:]):
        chosen, mean, formula = (
            fmean(run[name] for run in runs) for name in ("rate", "mean_rate", "predicted")
        )
        assert chosen + 0.05 < mean == pytest.approx(formula, abs=0.04)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"max_degree": 2}, "max_degree.*from 3"),
        ({"eta": 1}, "eta.*between 0 and 1"),
        ({"bins": 1}, "bins"),
        ({"rounds": 0}, "rounds"),
        ({"uncolored": 1.5}, "uncolored"),
        ({"tolerance": 2}, "tolerance"),
        ({"degrees": []}, "one number for each"),
        ({"degrees": [(0, 3), (1, 4)]}, "networkx"),
        ({"degrees": {0: 3, 1: 4}}, "one number for each"),
        ({"degrees": [3, 101]}, "which is 100, not 101"),
        ({"degrees": [math.nan]}, "not nan"),
    ],
)
def test_a_value_out_of_range_is_named(values, message):
    with pytest.raises(detcolor.InputError, match=message):
        predict(**{"max_degree": 100, "eta": 0.25, "bins": 2} | values)


def test_it_needs_only_numpy_and_the_standard_library():
    waiting, others = [prediction, binomial], set()
    while waiting:
        for node in ast.walk(ast.parse(Path(waiting.pop().__file__).read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                name = getattr(node, "module", node.names[0].name)
                waiting += [sys.modules[name]] * name.startswith("detcolor.")
                others.add(name.split(".")[0])
    assert others - sys.stdlib_module_names == {"detcolor", "numpy"}
