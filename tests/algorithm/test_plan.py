"""The rules that turn settings into numbers, against values worked out by hand."""

from fractions import Fraction
from itertools import count

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.algorithm.bounds import below_power_of_s
from detcolor.algorithm.linear_hash import choose_prime
from detcolor.algorithm.plan import extend_threshold, plan_extension
from detcolor.algorithm.run import Run
from detcolor.graphs.generators import gnp
from detcolor.settings import resolve


def state(n, uncolored, max_degree=16, palette_size=24, colors=1, **settings):
    """A run after its first pass. The colored vertices take turns among so many colors."""
    run = Run(detcolor.EdgeStream(list, n), resolve(**settings), range(n))
    run.colors[uncolored:] = np.arange(n - uncolored) % colors
    run.max_degree, run.palette_size = max_degree, palette_size
    return run


def paper_plan(n, uncolored, **settings):
    slices = {"mode": "paper", "vertex_hashes": 1, "color_hashes": 1}
    return plan_extension(state(n, uncolored, **slices, **settings))


@pytest.mark.parametrize("uncolored", [1, 2, 7])
def test_the_paper_has_the_ceiling_of_s_slots(uncolored):
    for n in range(uncolored, 27 * uncolored):
        least = next(k for k in count(1) if k * k * uncolored >= n)
        assert paper_plan(n, uncolored, bins=2).slots == least


@pytest.mark.parametrize(("s_squared", "bins"), [(16, 2), (255, 2), (256, 4), (4096, 8)])
def test_the_papers_bins_are_a_root_of_s_rounded_down_to_a_power_of_two(s_squared, bins):
    assert paper_plan(s_squared, 1, alpha=2).bins == bins


@pytest.mark.parametrize(
    ("s_squared", "exponent", "bins"), [(1, 0, 2), (2, 1, 2), (511, 8, 256), (512, 9, 256)]
)
def test_the_papers_bins_are_kept_in_our_range_with_a_notice(s_squared, exponent, bins):
    run = state(s_squared, 1, bins_rule="paper", alpha=0.5, epsilon=0.01)
    assert plan_extension(run).bins == bins
    notice = (
        f"In ColorExtend call 1, the paper's rule gave M = 2^{exponent} for "
        f"s = {s_squared**0.5:.3g}. A split has from 2 to 256 bins, so the call used M = {bins}."
    )
    assert run.notices == [notice] * (bins != 2**exponent)


def test_a_late_call_that_asks_for_too_many_bins_does_not_end_the_run():
    graph = gnp(300, 0.5, 1)
    result = detcolor.color(
        graph, mode="classroom", bins="rule", bins_rule="paper", alpha=0.1, epsilon=0.01
    )
    assert detcolor.verify(graph, result.color_array)
    assert result.extensions[0].bins == 32
    assert result.extensions[-1].bins == 256
    assert any("so the call used M = 256" in notice for notice in result.notices)


def test_a_family_that_is_too_large_to_try_whole_gives_a_slice_and_one_notice():
    # With these constants, a family has 2^8 members on 100 vertices and 2^12 on 100,000 colors.
    toy = {"mode": "paper", "bins": 2, "independence": 2, "epsilon": 0.5}
    run = state(200, 100, palette_size=100_000, **toy)
    for _ in range(2):
        plan = plan_extension(run)
        assert (plan.vertex_hashes, plan.color_hashes) == (256, 16)
    [notice] = run.notices
    assert "tried at most 16 of them. Set color_hashes" in notice


def test_paper_mode_with_an_early_call_ends_in_a_coloring_and_names_what_it_replaced():
    graph = nx.gnp_random_graph(80, 0.6, seed=1)
    result = detcolor.color(graph, mode="paper", extend_at=1.5)
    assert detcolor.verify(graph, result.colors)
    for words in ("the call used M = 2.", "Set vertex_hashes", "Set color_hashes"):
        assert any(words in notice for notice in result.notices)


def test_where_color_extend_starts():
    # With Δ = 16 and α = 1 the paper waits for s = 2^(1·√4), so for |U| = n/16.
    assert extend_threshold(state(1610, 1, mode="paper", alpha=1)) == 100
    assert extend_threshold(state(100, 1, extend_at=1.5)) == 66


@pytest.mark.parametrize(("stop_size", "rounds"), [(99, 1), (15, 1), (14.9, 2), (9.375, 2), (9, 3)])
def test_splitting_ends_with_the_first_round_that_reaches_the_stopping_size(stop_size, rounds):
    # The bound is 24·(5/8)^t: 15, 9.375, 5.86.
    assert len(plan_extension(state(10, 5, bins=2, stop_size=stop_size)).rounds) == rounds


@pytest.mark.parametrize(("colors", "slots"), [(3, 4), (4, 4), (5, 0)])
def test_pruning_starts_when_one_color_has_the_given_share(colors, slots):
    assert plan_extension(state(70, 10, colors=colors, prune_above=0.25)).slots == slots


def test_a_share_equal_to_the_power_of_s_is_not_below_it():
    # s = 8, so s^(−1/3) = 1/2.
    assert [below_power_of_s(part, 10, 640, 10, 3) for part in (4, 5, 6)] == [True, False, False]


@pytest.mark.parametrize("eta", ["0.1", "0.25", "0.5"])
def test_the_prime_is_the_largest_in_the_papers_range_or_the_next_above(eta):
    primes = [p for p in range(2, 200) if all(p % factor for factor in range(2, p))]
    for delta in range(1, 110):
        colors = max(delta + 1, int((1 + Fraction(eta)) * delta))
        inside = [p for p in primes if (1 + Fraction(eta) / 2) * delta <= p <= colors]
        expected = max(inside, default=min(p for p in primes if p >= colors))
        assert choose_prime(delta, colors, float(eta)) == expected


@pytest.mark.parametrize(("memory", "fits"), [(8, True), (7.99, False)])
def test_the_last_pass_starts_as_soon_as_the_rest_fits(memory, fits):
    result = detcolor.color(nx.complete_graph(9), memory=memory, need="worst-case")
    assert (result.passes == 2) == fits
