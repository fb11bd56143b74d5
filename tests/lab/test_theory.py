"""The calculator and the concentration experiment."""

import itertools
import math

import numpy as np
import pytest

import detcolor
from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.graphs.generators import circulant
from detcolor.lab.concentration import bin_loads, few_heavy, lemma_bound, tail_table, useful_from
from detcolor.lab.constants import constants_table, first_call, log_family_size
from detcolor.settings import resolve


@pytest.mark.parametrize("bins", [2, 4, 16, 256])
@pytest.mark.parametrize("domain", [7, 500, 10**6])
def test_the_family_size_in_logarithms_is_the_real_one(domain, bins):
    real = HashFamily(domain, bins, 10, paper_epsilon(bins, 10))
    assert log_family_size(math.log2(domain), bins.bit_length() - 1, 10) == 2 * real.field_bits


def test_the_papers_color_extend_first_runs_past_two_to_the_160000():
    below, above = (first_call(10**6, size, resolve(mode="paper")) for size in (160_000, 160_001))
    assert (below.runs, above.runs, above.log_bins) == (False, True, 400)
    assert constants_table(30, 20, 0.25)[0]["paper"] == "2^160,000"
    with pytest.raises(detcolor.InputError, match="Δ is below n"):
        constants_table(10, 20, 0.25)


@pytest.mark.parametrize(
    ("mode", "n", "degree", "entering"),
    [("classroom", 600, 128, 300), ("practical", 8000, 256, 8000), ("practical", 4000, 1000, 4000)],
)
def test_the_calculator_predicts_a_real_first_call(mode, n, degree, entering):
    real = detcolor.color(circulant(n, degree), mode=mode).extensions[0]
    call = first_call(math.log2(n), math.log2(degree), resolve(mode=mode))
    assert real.entering == entering
    assert (2**call.log_bins, call.rounds) == (real.bins, len(real.rounds))


def test_real_loads_vary_like_random_ones_and_stay_under_the_bound():
    loads = bin_loads(2000, 4, 300)
    assert np.std(loads) == pytest.approx(math.sqrt(2000 * 3 / 16), rel=0.15)
    rows = tail_table(2000, 4, loads)
    assert all(row["measured"] <= row["bound"] for row in rows)
    assert all(row["measured"] == pytest.approx(row["random"], abs=0.1) for row in rows)
    assert lemma_bound(1000, 2, 0.4) == pytest.approx(0.5**10 + (20 / 320) ** 10)


@pytest.mark.parametrize(("bins", "delta"), [(2, 1 / 20), (4, 1 / 160)])
def test_with_very_many_items_the_lemmas_bound_is_its_term_for_the_hash_familys_error(bins, delta):
    # That term is ε·(2M²/δ)^10 = (2M² / (10·M⁵·δ))^10, and these values of δ make it (1/2)^10.
    assert lemma_bound(10**15, bins, delta) == pytest.approx(1 / 1024)


def test_the_papers_slots_and_preprocessing_rounds():
    call = first_call(100, 25, resolve(mode="paper", alpha=1, eta=0.5))
    # s = 2^(α·√25) = 32, and each round divides |U| by 1 + η/2 until n/|U| = s².
    assert (call.log_s_squared, call.log_slots) == (10, 5)
    assert 1.25 ** (call.preprocessing_rounds - 1) < 32**2 <= 1.25**call.preprocessing_rounds


def test_the_truly_random_tail_equals_a_sum_over_all_loads():
    chances = [math.comb(60, load) * 3 ** (60 - load) / 4**60 for load in range(61)]
    for row in tail_table(60, 4, [15]):
        off = [p for load, p in enumerate(chances) if abs(load - 15) > 15 * row["delta"]]
        assert row["random"] == pytest.approx(sum(off))


def test_weighted_loads_equal_a_sum_over_the_items():
    weights = [7, 0, 3, 1, 1, 20, 2, 1, 5]
    family = HashFamily(9, 4, 10, paper_epsilon(4, 10))
    values = np.zeros((9, 70), np.uint8)
    family.write_values(family.slice(0, 70), values)
    slow = [sum(w for w, part in zip(weights, one, strict=True) if part == 0) for one in values.T]
    assert bin_loads(9, 4, 70, weights) == slow


def test_a_weighted_tail_follows_the_lemmas_definition():
    weights = [9, 9, 0, 4, 1, 1, 1]  # N = 6 and W = 9, and the mean load is 25/2.
    loads = [int(np.dot(weights, bits)) for bits in itertools.product((0, 1), repeat=7)]
    for row in tail_table(7, 2, loads, weights, up_to=1.013):
        off = np.mean([abs(load - 12.5) > row["delta"] * 9 * 6 / 2 for load in loads])
        assert (row["measured"], row["random"]) == pytest.approx((off, off))


def test_heavy_items_spread_the_loads_and_void_the_bound_until_they_are_pruned():
    heavy, pruned = few_heavy(2000, 500), few_heavy(2000, 0)
    for weights in (heavy, pruned):
        loads = bin_loads(2000, 4, 300, weights)
        variance = sum(weight**2 for weight in weights) * 3 / 16
        assert np.std(loads) == pytest.approx(math.sqrt(variance), rel=0.15)
        rows = tail_table(2000, 4, loads, weights, up_to=1)
        assert all(row["measured"] <= row["bound"] for row in rows)
        assert [row["bound"] < 1 for row in rows] == [
            row["share"] > useful_from(4, weights) for row in rows
        ]
    # No load can be off by more than M − 1 times its mean.
    assert useful_from(4, heavy) > 3
    assert useful_from(4, pruned) == pytest.approx(4 * math.sqrt(10 / 1996), rel=0.01)
