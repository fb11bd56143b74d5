"""A run inside a budget: where it checks the time and the memory, and that nothing else changes."""

import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.algorithm import binary_field, blocks
from detcolor.algorithm.hash_family import HashFamily
from detcolor.algorithm.memory import Memory
from detcolor.settings import ALGORITHMS
from detcolor.support.budget import Budget, OverBudgetError
from tests.graphs import counted_stream, edge_array

GRAPH = nx.random_regular_graph(12, 200, seed=1)
"""At η = 0.25 its prime is 17 > K, so vertices abstain."""
SPARSE = nx.random_regular_graph(4, 200, seed=1)
"""Its prime is 5, so a search pass fixes three coefficients with an FFT."""
PLENTY = 1e9


def outcome(graph=GRAPH, **settings):
    result = detcolor.color(graph, mode="classroom", **settings)
    return result.colors, result.summary(), result.history, result.extensions


def checks(work):
    """For each check of the time that the work makes, the name of the function that asked."""
    names = []

    def poll():
        frame = sys._getframe(2)
        names.append((frame.f_back if frame.f_code.co_name == "blocks" else frame).f_code.co_name)

    with Budget(PLENTY, PLENTY, poll):
        work()
    return names


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_no_time_or_no_memory_stops_every_algorithm(algorithm):
    with Budget(-1, PLENTY), pytest.raises(OverBudgetError, match="seconds"):
        outcome(algorithm=algorithm)
    with Budget(PLENTY, 0.002), pytest.raises(OverBudgetError, match="MB"):
        outcome(algorithm=algorithm)


@pytest.mark.parametrize("steps", [1, 500])
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_neither_a_budget_nor_the_size_of_a_block_changes_the_result(monkeypatch, algorithm, steps):
    cases = [(GRAPH, {}), (GRAPH, {"bins": 8, "eta": 0.9, "samples": 9}), (SPARSE, {})]
    expected = [outcome(graph, algorithm=algorithm, **more) for graph, more in cases]
    monkeypatch.setattr(blocks, "BLOCK_STEPS", steps)
    with Budget(PLENTY, PLENTY):
        assert [outcome(graph, algorithm=algorithm, **more) for graph, more in cases] == expected


def test_a_raising_poll_stops_a_pass_at_the_next_chunk():
    given = []

    def open_pass():
        for edge in GRAPH.edges:
            given.append(edge)
            yield [edge]

    def poll():
        if len(given) >= 5:
            raise TimeoutError

    with Budget(PLENTY, PLENTY, poll), pytest.raises(TimeoutError):
        detcolor.color(detcolor.EdgeStream(open_pass, 200))
    assert len(given) == 5


def test_checking_a_coloring_checks_the_time_for_each_chunk():
    stream, _ = counted_stream(edge_array(GRAPH), 200, chunk=100)
    assert checks(lambda: detcolor.check(stream, {})) == ["check"] * 12


@pytest.mark.parametrize(
    ("settings", "least"),
    [
        # 100 vertices enter the one round of ColorExtend, with K = 15.
        (
            {"graph": GRAPH, "rounds": 1},
            {
                "table": 200,
                "write_terms": 200,
                "_fix_next_block": 200,
                "count_all_pairs": 100 + 15,
                "bad_per_pair": 100,
                "color_bins": 100,
            },
        ),
        # One pass fixes 3 coefficients: 3 axes, and 31 directions to transform and to place.
        ({"graph": SPARSE, "algorithm": "two-stage"}, {"sum_over_planes": 3 + 31 + 31}),
        (
            {"graph": GRAPH, "algorithm": "palette-sampling", "samples": 9},
            {
                "palette_sampling": 9 + 200,
                "lists_meet": 1200,
                "store_edges": 4,
                "color_greedily": 200,
            },
        ),
        ({"algorithm": "palette-sampling", "samples": 99}, {"palette_sampling": 200}),
    ],
)
def test_each_long_loop_checks_the_time_for_every_block(monkeypatch, settings, least):
    monkeypatch.setattr(blocks, "BLOCK_STEPS", 1)
    names = checks(lambda: outcome(**settings))
    assert {name: min(names.count(name), count) for name, count in least.items()} == least


def test_hashing_checks_the_time_for_every_seed_and_every_block(monkeypatch):
    monkeypatch.setattr("detcolor.algorithm.hash_family._AT_ONCE", 1)
    family, values = HashFamily(30, 2, 4, Fraction(1, 100)), np.zeros((30, 5), np.uint8)
    names = checks(lambda: family.write_values(family.slice(0, 5), values))
    assert names.count("write_values") == 5 + 30


def test_the_search_for_an_irreducible_polynomial_checks_the_time():
    assert len(checks(lambda: binary_field.modulus.__wrapped__(100))) >= 50


def test_a_table_is_refused_before_it_is_allocated(monkeypatch):
    memory = Memory(1)
    with Budget(PLENTY, megabytes=1):
        kept = memory.table("kept", 100_000)
        memory.table("dropped", 75_000, dtype=np.int64)
        memory.table("exactly the rest", 600_000, dtype=np.uint8)
        monkeypatch.delattr(np, "empty")
        with pytest.raises(OverBudgetError):
            memory.table("one word more", len(kept) + 50_001)


def test_a_held_array_counts_toward_the_budget():
    memory = Memory(1)
    with Budget(PLENTY, megabytes=1):
        kept = memory.hold("kept", np.zeros(250_000, np.int32))
        with pytest.raises(OverBudgetError):
            memory.hold("one word more", kept[:1].copy())


def test_threads_do_not_share_a_budget():
    def with_plenty():
        with Budget(PLENTY, PLENTY):
            return outcome()

    expected = outcome()
    with ThreadPoolExecutor(1) as pool, Budget(-1, 0):
        assert pool.submit(with_plenty).result() == pool.submit(outcome).result() == expected
        with pytest.raises(OverBudgetError):
            outcome()
