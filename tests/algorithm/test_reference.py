"""The library in classroom mode against the readable reference, which is its oracle."""

from collections import Counter

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from detcolor import reference
from detcolor.algorithm.driver import color_all
from tests.algorithm.observing import observe
from tests.graphs import assert_proper, edge_array, etas, graphs, seeds


class Stream:
    def __init__(self, edges):
        self.edges, self.passes = edges, 0

    def __iter__(self):
        self.passes += 1
        return iter(self.edges)


def by_reference(edges, n, eta, bins):
    """The coloring, the passes, and for each split the pruned colors and the bad vertices."""
    splits, real_split, stream = [], reference.split, Stream(edges)

    def split(edges, colors, partition, this_round):
        after = real_split(edges, colors, partition, this_round)
        pruned = {v: set(partition.pruned[v]) for v in partition.bin_of}
        splits.append((pruned, set(partition.bin_of) - set(after.bin_of)))
        return after

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reference, "split", split)
        return reference.color(stream, n, eta, bins), stream.passes, splits


def by_library(edges, n, eta, bins):
    graph = nx.empty_graph(n)
    graph.add_edges_from(edges)
    result, events = observe(color_all, graph, mode="classroom", eta=eta, bins=bins)
    splits = []
    for event in (event for event in events if event.kind == "count"):
        after = event.partition
        rows = {v: row for row, v in enumerate(after.vertices.tolist())}
        bad = {v for v, row in rows.items() if event.faults[row]}
        entered = bad | {v for v, row in rows.items() if after.bin_of[row] >= 0}
        splits.append(({v: set(after.pruned[rows[v]].tolist()) - {-1} for v in entered}, bad))
    return result, (result.colors, result.passes, splits)


def compare(graph, eta, bins):
    graph = nx.compose(nx.empty_graph(len(graph)), graph)
    edges = list(graph.edges)
    result, found = by_library(edges, len(graph), eta, bins)
    assert found == by_reference(edges, len(graph), eta, bins)
    assert_proper(graph, found[0], eta)
    return result


@settings(max_examples=150)
@given(graphs.filter(lambda graph: len(graph) <= 45), etas, st.sampled_from([2, 4, 8]))
def test_it_agrees_on_graphs_of_every_shape(graph, eta, bins):
    compare(graph, eta, bins)


def test_it_agrees_on_random_graphs_that_take_every_branch():
    seen = Counter()
    for seed in range(100):
        graph = nx.gnp_random_graph(16 + seed % 31, (0.2, 0.45, 0.7, 0.3)[seed % 4], seed=seed)
        result = compare(graph, (0.1, 0.25, 0.5)[seed % 3], (2, 32, 4, 2, 16)[seed % 5])
        calls = result.extensions
        splits = [split for call in calls for split in call.rounds]
        seen.update(
            second_call=len(calls) > 1,
            second_split=any(len(call.rounds) > 1 for call in calls),
            missed_promise=any(not call.kept_promise for call in calls),
            all_bad=any(split.bad == split.entering for split in splits),
            oversized=any(split.oversized for split in splits),
            low_slack=any(split.low_slack for split in splits),
            pruned=any(split.pruned for split in splits),
        )
    assert min(seen.values()) >= 2, seen


@settings(max_examples=10)
@given(seeds)
def test_any_order_and_direction_of_the_edges_gives_a_proper_coloring(seed):
    graph = nx.gnp_random_graph(24, 0.5, seed=seed)
    edges = [(u, v) if (u + v) % 2 else (v, u) for u, v in edge_array(graph, seed).tolist()]
    assert_proper(graph, reference.color(edges, 24), 0.25)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([(1, 1)], 2), "must join two vertices from 0 to 1, not 1 and 1"),
        (([(0, 2)], 2), "not 0 and 2"),
        (([(-1, 0)], 2), "not -1 and 0"),
        ((iter([(0, 1)]), 2), "cannot be an iterator"),
        (([], 2, 1.5), "eta must be strictly between 0 and 1"),
        (([], 2, 0.25, 3), "must be a power of two"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        reference.color(*arguments)
