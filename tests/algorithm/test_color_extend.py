"""ColorExtend against the paper's definitions, written with sets."""

import math
from collections import Counter
from itertools import product

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor.algorithm.bounds import Bounds
from detcolor.algorithm.driver import extend_once
from detcolor.settings import SETTINGS
from tests.algorithm.observing import observe
from tests.graphs import etas, graphs, max_degree, seeds, some_colors


@st.composite
def calls(draw):
    graph = draw(graphs.filter(lambda graph: max_degree(graph) >= 3))
    graph = nx.compose(nx.empty_graph(len(graph)), graph)
    eta = draw(etas)
    share = draw(st.sampled_from([0, 0.5, 0.8]))
    partial = some_colors(graph, eta, share, draw(seeds), crowded=draw(st.booleans()))
    constants = {
        "eta": eta,
        "bins": draw(st.sampled_from([2, 2, 4])),
        "rounds": draw(st.integers(1, 3)),
        "slots": draw(st.integers(1, 4)),
        "prune": draw(st.sampled_from([True, True, False])),
        "vertex_hashes": 3,
        "color_hashes": 2,
        "hash_slice": draw(st.sampled_from([0, 1, 999_999])),
        "tolerance": draw(st.sampled_from([None, None, 0.05, 0.5])),
    }
    return graph, partial, constants


def slack(graph, partial, v, bin_, palette, pruned):
    usable = palette - pruned
    return len(usable) - sum(u in bin_ or partial.get(u) in usable for u in graph[v])


def thresholds(result, bins, t):
    delta, colors = result.max_degree, result.palette_size
    drift = result.settings.tolerance or 1 / math.log2(delta)
    least = (colors - delta) * ((1 - drift) / bins) ** t
    most = colors * ((1 + drift) / bins) ** t
    return least * (1 - 1e-12), most * (1 + 1e-12)


def as_sets(partition):
    """Each vertex in a bin, with that bin, its palette and the vertex's pruned colors."""
    bin_of = dict(zip(partition.vertices.tolist(), partition.bin_of.tolist(), strict=True))
    return {
        v: (
            {u for u in bin_of if bin_of[u] == own},
            {c for c, palette in enumerate(partition.palette_of) if palette == own},
            set(partition.pruned[partition.row_of[v]].tolist()) - {-1},
        )
        for v, own in bin_of.items()
        if own >= 0
    }


def passes_with_state_before(graph, partial, result, events):
    uncolored = set(graph) - set(partial)
    state = {v: (uncolored, set(range(result.palette_size)), set()) for v in uncolored}
    for event in events[1:]:
        yield event, state
        state = as_sets(event.partition)


@settings(max_examples=150)
@given(calls())
def test_misra_gries_finds_every_frequent_color(call):
    graph, partial, constants = call
    result, events = observe(extend_once, graph, partial, **{**constants, "prune": True})
    for event, state in passes_with_state_before(graph, partial, result, events):
        if event.kind != "prune":
            continue
        for v, (_, _, now_pruned) in as_sets(event.partition).items():
            _, palette, pruned = state[v]
            seen = Counter(partial[u] for u in graph[v] if partial.get(u) in palette - pruned)
            frequent = {c for c in seen if seen[c] > seen.total() / (constants["slots"] + 1)}
            assert frequent <= now_pruned - pruned <= set(seen)
            assert len(now_pruned - pruned) <= constants["slots"]
            assert pruned <= now_pruned


@settings(max_examples=150)
@given(calls(), *(st.sampled_from(SETTINGS[name].choices) for name in ("last_test", "need")))
def test_every_counter_and_the_choice_of_pair(call, test, need):
    graph, partial, constants = call
    constants["memory"] = 1000  # Or a measured need would give up palettes and candidates.
    result, events = observe(extend_once, graph, partial, **constants, last_test=test, need=need)
    for event, state in passes_with_state_before(graph, partial, result, events):
        if event.kind != "count":
            continue
        counters, row = event.counters, event.partition.row_of
        least, most = thresholds(result, constants["bins"], event.round + 1)
        colorable = test == "colorable" and event.round + 1 == constants["rounds"]
        if colorable:
            least, most = 1, result.palette_size if need == "measured" else most
        faults = {}
        for i, j in product(range(3), range(2)):
            h1, h2 = counters.vertex_parts[:, i], counters.color_parts[:, j]
            faults[i, j] = {}
            for v, (bin_, palette, pruned) in state.items():
                part = h1[row[v]]
                sub_bin = {u for u in bin_ if h1[row[u]] == part and (u < v or not colorable)}
                sub_palette = {c for c in palette if h2[c] == part}
                count = slack(graph, partial, v, sub_bin, sub_palette, pruned)
                assert counters.counts(i, j)[row[v]] == count
                if fault := (count < least) + 2 * (len(sub_palette) > most):
                    faults[i, j][v] = fault
            assert event.bad_per_pair[i, j] == len(faults[i, j])
        assert event.pair == min(faults, key=lambda pair: len(faults[pair]))
        chosen = faults[event.pair]
        assert {v: event.faults[row[v]] for v in state if event.faults[row[v]]} == chosen
        assert set(as_sets(event.partition)) == set(state) - set(chosen)
        s = math.sqrt(len(graph) / (len(graph) - len(partial)))
        assert event.report.good_pair == (len(chosen) / len(state) < s ** (-1 / 9))
        assert event.report.low_slack == sum(fault & 1 for fault in chosen.values())
        assert event.report.oversized == sum(fault >> 1 for fault in chosen.values())


@settings(max_examples=150)
@given(calls())
def test_the_invariant_holds_after_every_round_and_the_good_get_colored(call):
    graph, partial, constants = call
    result, events = observe(extend_once, graph, partial, **constants)
    t = 0
    for event in events[1:]:
        t += event.kind == "count"
        least, most = thresholds(result, constants["bins"], t)
        sizes = Counter(event.partition.palette_of.tolist())
        assert all(size <= most for own, size in sizes.items() if own >= 0)
        for v, sets in as_sets(event.partition).items():
            assert slack(graph, partial, v, *sets) >= least
    good = as_sets(events[-1].partition)
    assert set(result.colors) == set(partial) | set(good)
    assert result.bad == set(graph) - set(result.colors)
    assert partial.items() <= result.colors.items()
    for v, (_, palette, pruned) in good.items():
        assert result.colors[v] in palette - pruned
        assert all(result.colors.get(u) != result.colors[v] for u in graph[v])


def test_pruning_rescues_a_crowded_coloring():
    graph = nx.complete_bipartite_graph(200, 240)
    partial = {v: v % 3 for v in range(200, 440)}
    with_pruning, without = (
        detcolor.color_extend(graph, partial, bins=2, rounds=2, prune=prune)
        for prune in (True, False)
    )
    assert with_pruning.bad == set()
    assert len(without.bad) >= 40
    assert (with_pruning.passes, without.passes) == (6, 4)


def test_whole_number_bounds_are_met_exactly():
    bounds = Bounds.after(1, max_degree=16, colors=24, bins=2)
    assert (bounds.least_count, bounds.most_colors) == (3, 15)


def test_degree_two_is_colored_without_splitting():
    step = detcolor.color_extend(nx.cycle_graph(9), {0: 2}, rounds=3)
    assert (step.bad, step.extensions[0].rounds) == (set(), ())
    assert detcolor.verify(nx.cycle_graph(9), step.colors)


@pytest.mark.parametrize(
    ("partial", "message"),
    [
        ({"a": 1, "b": 1}, "not proper: 'a' and 'b' are neighbors and both have color 1"),
        ({"a": 3}, r"gives 'a' color 3, but .* the palette is 0 … 2"),
        ({"z": 0}, "'z', which is not a vertex"),
        ({"a": -1}, "Colors are whole numbers"),
        ({"a": 0.5}, "Colors are whole numbers"),
        ({"a": 10**30}, "Colors are whole numbers"),
        ([0, 1], "must map vertices to colors"),
    ],
)
def test_a_faulty_partial_coloring_is_named(partial, message):
    with pytest.raises(detcolor.InputError, match=message):
        detcolor.color_extend(nx.path_graph("abc"), partial)


@pytest.mark.parametrize("family", [{}, {"epsilon": 0.5, "independence": 2}])
def test_each_slice_has_hashes_of_its_own_and_always_the_same(family):
    def color_hashes(**chosen):
        _, events = observe(
            extend_once, nx.complete_graph(40), rounds=1, bins=2, **family, **chosen
        )
        return events[-2].counters.color_parts.tobytes()

    slices = [color_hashes(hash_slice=number) for number in (0, 1, 2, 1)]
    assert (slices[0], slices[1], len(set(slices))) == (color_hashes(), slices[3], 3)


@pytest.mark.parametrize("tolerance", [1e-9, 0.999999])
def test_any_tolerance_ends_in_a_proper_coloring(tolerance):
    graph = nx.gnp_random_graph(60, 0.5, seed=1)
    result = detcolor.color(graph, mode="classroom", tolerance=tolerance)
    assert result.extensions[0].rounds
    assert detcolor.verify(graph, result.colors)
