import json
import zlib
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment

import detcolor
from detcolor.graphs.generators import clique, gnp, regular, star
from detcolor.graphs.graph import Graph
from detcolor.readers import as_graph
from detcolor.settings import MODES, resolve
from detcolor.trace.layout import _assignment, spread_out
from detcolor.trace.recorder import can_animate
from detcolor.trace.recording import record
from detcolor.trace.steps import step_named
from tests.graphs import etas, graphs


@given(graphs, etas, st.sampled_from(MODES), st.sampled_from(["given", "shuffled"]))
def test_recording_changes_nothing_and_the_trace_ends_in_the_coloring(graph, eta, mode, order):
    settings = {"eta": eta, "mode": mode, "order": order, "memory": 1}
    recording = record(as_graph(graph), resolve(**settings))
    plain = detcolor.color(graph, **settings)
    assert recording.result.colors == plain.colors
    assert recording.result.summary() == plain.summary()
    assert recording.result.history == plain.history
    trace = json.loads(json.dumps(recording.trace, allow_nan=False))
    assigned = [(v, color) for one in trace["passes"] for v, color in one["colored"]]
    assert sorted(assigned) == list(enumerate(plain.color_array.tolist()))
    assert len(trace["passes"]) == plain.passes


@pytest.mark.parametrize("share", [0.01, 0.5])
@pytest.mark.parametrize("root", [1, 10])
def test_the_trace_says_how_many_vertices_a_call_may_leave(root, share):
    settings = resolve(mode="classroom", promise_root=root, promise_share=share)
    calls = record(regular(40, 8, 1), settings).trace["calls"]
    assert calls
    for call in calls:
        size = call["entering"]
        below = size / (40 / size) ** (0.5 / root)
        allowed = [left for left in range(size) if left < below and size - left >= share * size]
        assert call["mostLeft"] == max(allowed)
        assert call["keptPromise"] == (call["bad"] <= call["mostLeft"])


def test_steps_are_found_by_name():
    trace = record(star(13), resolve(mode="paper")).trace
    names = ("start", "last edge", "maximum", "palette", "end")
    assert [step_named(trace, 0, name) for name in names] == [0, 12, 13, 14, 14]
    assert step_named(trace, -1, "end") == step_named(trace, -1, "result")
    with pytest.raises(ValueError, match="split"):
        step_named(trace, 0, "split")


def test_a_baseline_is_not_recorded():
    with pytest.raises(detcolor.InputError, match="animated, not batch-greedy"):
        record(star(9), resolve(algorithm="batch-greedy"))


@given(graphs)
def test_every_vertex_gets_its_own_place_whatever_the_edge_order(graph):
    simple = as_graph(graph)
    places = spread_out(simple)
    assert len(set(places)) == len(graph)
    assert spread_out(simple.in_order("reversed")) == places


@pytest.mark.parametrize("n", [1, 2, 17, 75])
@pytest.mark.parametrize("spread", [2, 10**12], ids=["many ties", "no ties"])
def test_the_assignment_is_as_cheap_as_scipys(n, spread):
    costs = np.random.RandomState(n).randint(-spread, spread, (n, n), np.int64)
    columns, _ = _assignment(costs)
    assert sorted(columns) == list(range(n))
    assert costs[range(n), columns].sum() == costs[linear_sum_assignment(costs)].sum()


def test_a_layout_is_the_same_on_every_machine():
    """On this graph, one other rounding in the springs moves dozens of vertices."""
    places = spread_out(gnp(100, 0.3, 1))
    assert zlib.crc32(repr(places).encode()) == 1431002372


def test_the_largest_animated_graph_has_1000_vertices_and_25000_edges():
    edges = clique(300).edge_array
    largest = [Graph(range(1000), edges[:m]) for m in (25_000, 25_001)]
    assert [can_animate(graph) for graph in largest] == [True, False]


def test_up_to_eight_bad_vertices_get_a_moment_each():
    sizes = set()
    for seed in range(40):
        for one in record(regular(40, 8, seed), resolve(mode="classroom", bins=4)).trace["passes"]:
            bad = [v for v, fault in enumerate(one.get("faults", [])) if fault]
            told = [m.get("vertex") for m in one["moments"] if m["name"] in ("bad", "allBad")]
            assert told == (bad if len(bad) < 9 else [None])
            sizes.add(len(bad))
    assert {8, 9} <= sizes


def test_a_split_has_an_oversized_moment_only_if_it_drops_a_palette():
    seen = set()
    for hash_slice in range(6):
        settings = resolve(mode="classroom", bins=4, rounds=3, hash_slice=hash_slice)
        for one in record(clique(40), settings).trace["passes"]:
            if one["kind"] != "count":
                continue
            before, after = one["bins"]["paletteOf"], one["after"]["paletteOf"]
            parts = [row[one["pair"][1]] for row in one["colorParts"]]
            sizes = Counter(pair for pair in zip(before, parts, strict=True) if pair[0] >= 0)
            too_large = max(sizes.values()) > one["mostColors"]
            names = [moment["name"] for moment in one["moments"]]
            assert names.count("oversized") == too_large
            seen.add((too_large, min(after) < 0))
    # The last case is a split that drops nothing, after an earlier one that did.
    assert seen == {(True, True), (False, False), (False, True)}
