"""Practical mode: what it stores against brute force, and its promises of memory and passes."""

import math
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor.algorithm.driver import color_all
from detcolor.algorithm.refinement import CountPass
from detcolor.api import execute
from detcolor.graphs.generators import circulant, clique, gnp, multipartite, power_law, star
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.lab import against_our_hashes
from detcolor.readers import as_graph
from detcolor.settings import resolve
from tests.algorithm.observing import observe
from tests.graphs import assert_proper, etas, graphs, seeds, some_colors

PRACTICAL = {"need": "measured", "last_test": "colorable", "extend_at": 1}
# Bits pay only where a row has dozens of earlier neighbors.
dense = st.builds(nx.gnp_random_graph, st.integers(40, 110), st.floats(0.3, 1), seeds)
in_order = (graphs | dense).map(lambda graph: nx.compose(nx.empty_graph(len(graph)), graph))


def with_hub(graph, leaves):
    """The graph and a last vertex that is joined to so many of the others."""
    spokes = np.column_stack([np.arange(leaves), np.full(leaves, graph.n)])
    edges = np.concatenate([*graph.stream().read(), spokes])
    return Graph(range(graph.n + 1), edges.astype(np.int32))


def first_fit(graph):
    whole = nx.empty_graph(graph.n)
    whole.add_edges_from(graph.edge_array.tolist())
    return nx.greedy_color(whole, lambda graph, _: iter(graph))


@settings(max_examples=120)
@given(in_order, etas, st.sampled_from([0, 0.4]), st.sampled_from([1, 17, 19, 32]), seeds)
def test_every_list_pass_gives_each_vertex_its_first_free_color(graph, eta, share, memory, seed):
    colors = some_colors(graph, eta, share, seed, crowded=seed % 2)
    result, events = observe(color_all, graph, colors, eta=eta, memory=memory, **PRACTICAL)
    for event in events:
        if event.kind == "clash":
            colors |= {v: event.proposals[v] for v in event.colored.tolist()}
        if event.kind != "lists":
            continue
        bins = event.partition
        for v, own, pruned in zip(bins.vertices.tolist(), bins.bin_of, bins.pruned, strict=True):
            taken = {colors.get(u) for u in graph[v]} | set(pruned)
            if own >= 0:
                colors[v] = min(set(np.flatnonzero(bins.palette_of == own)) - taken)
    assert result.colors == colors
    assert_proper(graph, result.colors, eta)


@given(in_order, etas, st.sampled_from(["detcolor", "batch-greedy", "fixed-hash"]))
def test_the_count_of_earlier_neighbors_is_exact_after_a_list_pass(graph, eta, algorithm):
    _, events = observe(None, graph, eta=eta, memory=1, algorithm=algorithm, **PRACTICAL)
    for before, event in pairwise(events):
        if event.kind == "lists" and before.kind != "count":
            rows = event.partition.vertices.tolist()
            true = [sum(u < v and u in rows for u in graph[v]) for v in rows]
            counted = event.partition.bin_neighbors.tolist()
            assert all(np.array(counted) >= true) if before.kind == "clash" else counted == true


@given(dense, etas, st.sampled_from([0, 0.3]), seeds)
def test_the_last_pass_starts_when_what_it_really_holds_fits(graph, eta, share, seed):
    partial, n = some_colors(graph, eta, share, seed), len(graph)
    roomy = detcolor.color(graph, eta, memory=1000, partial=partial)
    enough, short = (
        detcolor.color(graph, eta, memory=words / n, partial=partial)
        for words in (roomy.peak_words + n // 4 + 2, roomy.peak_words - 1)
    )
    assert roomy.passes == enough.passes == 2
    assert short.history[1].phase != "final"


@pytest.mark.parametrize("eta", [0.01, 0.99])
def test_twelve_edges_a_vertex_take_two_passes_and_first_fit_colors_whatever_the_hubs(eta):
    hub_last = with_hub(circulant(1200, 22), 1200)
    hub_first = Graph(hub_last.labels, 1200 - hub_last.edge_array)
    crowded = simple_graph(range(1000), clique(155).edge_array)
    for graph in (star(5001), power_law(2000, 12, 1), hub_last, hub_first, crowded):
        result = detcolor.color(graph, eta)
        assert graph.m <= 12 * graph.n
        assert (result.passes, result.colors) == (2, first_fit(graph))
        assert result.peak_words <= 32 * graph.n


AWKWARD = {
    "clique": lambda: clique(1000),
    "two sides": lambda: multipartite(1500, 2),
    "hub": lambda: with_hub(circulant(3000, 150), 3000),
    "dense corner": lambda: simple_graph(range(4000), clique(1900).edge_array + 2100),
    "against our hashes": lambda: against_our_hashes(5000, 600),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_memory_is_a_bound(name):
    graph = AWKWARD[name]()
    for given_settings in (
        {"eta": 0.01},
        {"eta": 0.99},
        {"memory": 40, "bins": 2, "prune_above": 0, "slots": 64},
        {"vertex_hashes": 64, "color_hashes": 64, "independence": 2},
        {"partial": {0: 0, graph.n - 1: 300}},
        *({"algorithm": rival} for rival in ("preprocess-only", "batch-greedy", "delta-plus-one")),
    ):
        result = detcolor.color(graph, **given_settings)
        assert result.peak_words <= result.settings.memory * graph.n, given_settings
        assert detcolor.verify(graph, result.color_array)
        assert result.color_array.max() < result.palette_size
        assert not any("could not be met" in notice for notice in result.notices)


@pytest.mark.parametrize(
    "given_settings",
    [
        {"rounds": 32, "prune_above": 0},  # The pruned colors alone would take 32 words a vertex.
        {"rounds": 2, "bins": 256},  # The second round would count 256² sub-palettes.
        {"stop_size": 3, "bins": 256, "tolerance": 0.99},
        {"rounds": 16, "bins": 4, "prune_above": 0, "last_test": "invariant", "tolerance": 0.5},
        # The counters are small enough to fit beside the pruned colors, but the lists are not.
        {"rounds": 15, "prune_above": 0, "tolerance": 0.99, "eta": 0.99}
        | {"bins": 2, "vertex_hashes": 1, "color_hashes": 1},
    ],
)
def test_memory_is_a_bound_with_many_rounds_or_bins(given_settings):
    graph = clique(1000)
    result = detcolor.color(graph, epsilon=0.01, **given_settings)
    assert result.peak_words <= 32 * graph.n
    assert detcolor.verify(graph, result.color_array)


def test_only_the_first_rounds_prune_if_memory_is_short_and_a_notice_says_so():
    result = detcolor.color(gnp(1500, 0.4, 1), rounds=32, prune_above=0)
    kinds = [report.kind for report in result.history]
    assert kinds[1:19] == ["prune", "count"] * 8 + ["count"] * 2
    assert "prune in only the first 8 of its 32 planned rounds" in result.notices[0]
    assert result.peak_words <= 32 * 1500


def test_a_budget_that_cannot_be_met_is_named_with_what_was_used():
    result = detcolor.color(gnp(1000, 0.2, 1), memory=1)
    assert f"used {result.peak_words / 1000:.1f}, or {result.peak_words:,} " in result.notices[0]


@pytest.mark.parametrize("given", [{}, {"algorithm": "batch-greedy", "mode": "paper"}])
def test_a_graph_is_not_said_to_fit_in_a_budget_that_was_not_met(given):
    [notice] = detcolor.color(star(5001), memory=1, **given).notices
    assert "could not be met" in notice


def test_bins_that_outgrow_memory_are_given_up_from_the_largest_palette_down():
    # The hub makes palettes so large that no count is too low, but the bins have too many edges.
    graph = with_hub(against_our_hashes(11_999, 200, bins=8), 2000)
    splits = []

    def observer(event, report):
        if isinstance(event, CountPass):
            sizes = event.counters.sizes[0, event.pair[1]]
            splits.append((event.report, (event.new_bins[0] >= 0).tolist(), sizes.tolist()))

    result = execute(graph, resolve(bins=8, rounds=1), observer=observer)
    report, kept, sizes = splits[0]
    assert report.low_slack == 0 < report.oversized < report.entering
    assert kept == [size <= max(np.compress(kept, sizes)) for size in sizes]
    assert result.peak_words <= 32 * graph.n
    assert detcolor.verify(graph, result.color_array)


@pytest.mark.parametrize("eta", [0.1, 0.25])
def test_a_graph_against_our_hashes_costs_a_fallback_and_no_more(eta):
    graph = against_our_hashes(12_000, 600, eta=eta)
    result = detcolor.color(graph, eta)
    first = result.extensions[0]
    assert first.bad < first.entering  # So the paper's promise, which is empty at s = 1, was kept.
    assert not first.kept_promise
    assert [report.phase for report in result.history[2:4]] == ["extend", "preprocess"]
    assert result.passes <= 12
    assert detcolor.verify(graph, result.color_array)
    assert result.color_array.max() < result.palette_size


@settings(max_examples=150)
@given(in_order, etas, st.sampled_from([None, 2, 64]), st.sampled_from(["practical", "classroom"]))
def test_each_turn_of_the_loop_colors_a_fixed_share(graph, eta, bins, mode):
    result = detcolor.color(as_graph(graph), eta, mode, bins, memory=1, extend_at=1)
    for call in result.extensions:
        assert not call.kept_promise or call.bad <= 0.75 * call.entering
        assert len(call.rounds) <= 2 * math.log2(result.palette_size) + 2
    fallbacks = sum("fell back" in notice for notice in result.notices)
    assert fallbacks >= sum(not call.kept_promise for call in result.extensions[:-1])


@pytest.mark.parametrize(("n", "degree"), [(10_000, 500), (3000, 1500)])
def test_dense_graphs_take_four_passes_and_under_half_the_palette(n, degree):
    graph = circulant(n, degree, 5)
    ours, lean = detcolor.color(graph), detcolor.color(graph, 0.1)
    assert max(ours.passes, lean.passes) <= 4
    assert ours.passes_by_phase["preprocess"] == 0
    assert ours.colors_used <= 0.45 * ours.palette_size


def test_experiments_keep_the_papers_test():
    step = detcolor.color_extend(nx.complete_graph(20), {})
    assert (step.settings.need, step.settings.last_test) == ("worst-case", "invariant")
