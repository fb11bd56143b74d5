"""Preprocessing against the definitions, worked out by trying every hash function."""

from fractions import Fraction
from itertools import product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.hash_search import normals, sum_over_planes
from detcolor.algorithm.linear_hash import LinearFamily, choose_prime
from detcolor.algorithm.memory import Memory
from detcolor.algorithm.preprocessing import preprocess
from tests.algorithm.observing import observe
from tests.graphs import NO_PRIME, etas, graphs, max_degree, regular, seeds, some_colors


def one_round(run):
    measure_degrees(run)
    preprocess(run)


def digits(number, base, length):
    return [number // base**place % base for place in range(length)]


def hash_values(n, prime, coefficients):
    *x, b = coefficients
    return [(np.dot(x, digits(v, prime, len(x))) + b) % prime for v in range(n)]


def cost_of_every_function(graph, partial, prime, length, palette):
    """cost[x₁, …, x_d, b], by evaluating each function at each vertex."""
    functions = np.array(list(product(range(prime), repeat=length)))
    value = {v: functions @ [*digits(v, prime, length - 1), 1] % prime for v in graph}
    cost = np.zeros(len(functions), int)
    for v in set(graph) - set(partial):
        cost += value[v] >= palette
        for u in graph[v]:
            cost += value[v] == partial.get(u, value[u])
    return cost.reshape((prime,) * length)


low_degree = st.one_of(
    st.builds(regular, st.integers(1, 9), st.integers(2, 30), seeds),
    st.builds(nx.gnp_random_graph, st.integers(4, 16), st.floats(0.3, 1), seeds),
)


@settings(max_examples=150)
@given(low_degree, etas, st.sampled_from([0, 0.3, 0.8]), seeds)
def test_scores_are_the_conditional_expectations(graph, eta, share, seed):
    graph = nx.compose(nx.empty_graph(len(graph)), graph)
    partial = some_colors(graph, eta, share, seed)
    result, (_, *searches, clash) = observe(one_round, graph, partial, eta=eta)
    prime, length = clash.family.prime, clash.family.coefficients
    cost = cost_of_every_function(graph, partial, prime, length, result.palette_size)
    for search in searches:
        for candidate, score in enumerate(search.scores.tolist()):
            rest = cost[(*search.fixed, *digits(candidate, prime, search.block_size))]
            assert search.shared + score == Fraction(int(rest.sum()), rest.size)
        assert search.winner == search.scores.tolist().index(search.scores.min())
    assert len(result.bad) <= cost[tuple(clash.coefficients)] <= cost.mean()


@settings(max_examples=200)
@given(graphs.filter(len), etas, st.sampled_from([0, 0.5]), seeds)
def test_a_round_colors_exactly_the_unclashed_and_makes_its_progress(graph, eta, share, seed):
    graph = nx.compose(nx.empty_graph(len(graph)), graph)
    partial = some_colors(graph, eta, share, seed)
    result, (*_, clash) = observe(one_round, graph, partial, eta=eta)
    prime, palette = clash.family.prime, result.palette_size
    values = hash_values(len(graph), prime, clash.coefficients.tolist())
    proposal = {v: partial.get(v, values[v]) for v in graph}
    kept = {
        v: proposal[v]
        for v in graph
        if v in partial
        or (proposal[v] < palette and all(proposal[u] != proposal[v] for u in graph[v]))
    }
    assert result.colors == kept
    promised = Fraction(min(prime, palette) - max_degree(graph), prime)
    assert len(kept) - len(partial) >= promised * (len(graph) - len(partial)) > 0
    assert result.passes <= 1 + 3 + 1


@pytest.mark.parametrize(("prime", "block"), [(2, 1), (2, 6), (3, 4), (5, 3), (11, 2), (13, 1)])
def test_the_fft_sums_the_planes_through_each_point(prime, block):
    directions = normals(prime, block).tolist()
    weights = np.random.RandomState(prime).randint(0, 10**9, (len(directions), prime))
    expected = [
        sum(
            weights[i, np.dot(digits(normal, prime, block), digits(z, prime, block)) % prime]
            for i, normal in enumerate(directions)
        )
        for z in range(prime**block)
    ]
    assert sum_over_planes(weights.ravel(), prime, block, Memory(1)).tolist() == expected


def test_the_prime_is_the_largest_in_range_or_the_next_above():
    primes = [p for p in range(2, 400) if all(p % q for q in range(2, p))]
    for delta in range(3, 250):
        palette = max(delta + 1, delta * 5 // 4)
        in_range = [p for p in primes if 9 * delta <= 8 * p <= 10 * delta]
        expected = in_range[-1] if in_range else next(p for p in primes if p >= palette)
        assert choose_prime(delta, palette, 0.25) == expected
        assert (not in_range) == (delta in NO_PRIME)


@pytest.mark.parametrize(
    ("n", "prime", "length", "per_pass"),
    [(5, 11, 1, 1), (11, 11, 1, 1), (12, 11, 2, 1), (125, 5, 3, 3), (126, 5, 4, 3)],
)
def test_digits_and_block_are_exact_logarithms(n, prime, length, per_pass):
    assert LinearFamily.over(n, prime) == LinearFamily(prime, length, per_pass)
