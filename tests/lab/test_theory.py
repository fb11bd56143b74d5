"""The calculator and the concentration experiment."""

import math
from dataclasses import replace

import numpy as np
import pytest

import detcolor
from detcolor.algorithm.hash_family import HashFamily, paper_epsilon
from detcolor.graphs.generators import regular
from detcolor.lab.concentration import bin_loads, lemma_bound, tail_table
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


@pytest.mark.parametrize("mode", ["classroom", "practical"])
def test_the_calculator_predicts_a_real_first_call(mode):
    settings = resolve(mode=mode)
    result = detcolor.color(regular(600, 128, 1), mode=mode, hold_back=True, extend_at=2)
    call = first_call(math.log2(600), 7, replace(settings, extend_at=2))
    real = result.extensions[0]
    assert real.entering == 300
    assert (2**call.log_bins, call.rounds) == (real.bins, len(real.rounds))


def test_real_loads_vary_like_random_ones_and_stay_under_the_bound():
    loads = bin_loads(2000, 4, 300)
    assert np.std(loads) == pytest.approx(math.sqrt(2000 * 3 / 16), rel=0.15)
    rows = tail_table(2000, 4, loads)
    assert all(row["measured"] <= row["bound"] for row in rows)
    assert all(row["measured"] == pytest.approx(row["random"], abs=0.1) for row in rows)
    assert lemma_bound(1000, 2, 0.4) == pytest.approx(0.5**10 + (20 / 320) ** 10)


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
