"""What a run reports about itself, against the definitions."""

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.algorithm.driver import color_all, extend_once
from tests.algorithm.observing import observe
from tests.graphs import counted_stream, edge_array, some_colors

GRAPH = nx.gnp_random_graph(120, 0.5, seed=1)
PARTIAL = some_colors(GRAPH, 0.25, 0.75, seed=1, crowded=True)


@pytest.mark.parametrize(("pair_root", "promise_root"), [(1, 100), (100, 1)])
def test_the_pair_test_and_the_promise_each_have_their_own_root(pair_root, promise_root):
    roots = {"pair_root": pair_root, "promise_root": promise_root}
    step = detcolor.color_extend(GRAPH, PARTIAL, bins=64, rounds=1, prune=False, **roots)
    uncolored = len(GRAPH) - len(PARTIAL)
    s = (len(GRAPH) / uncolored) ** 0.5
    assert s**-1 < len(step.bad) / uncolored < s ** (-1 / 100)
    (call,) = step.extensions
    assert (call.rounds[0].good_pair, call.kept_promise) == (pair_root == 100, promise_root == 100)
    notice = (
        "In round 1 of ColorExtend call 1, no candidate pair met the s^(−1/1) test. "
        f"The best one made {len(step.bad)} of {uncolored} vertices bad."
    )
    assert step.notices == [notice] * (pair_root == 1)


@pytest.mark.parametrize(("share", "least", "kept"), [(0.5, 16, True), (0.51, 17, False)])
def test_coloring_exactly_the_promised_share_keeps_the_promise(share, least, kept):
    step = detcolor.color_extend(GRAPH, PARTIAL, bins=4, rounds=3, prune=False, promise_share=share)
    (call,) = step.extensions
    assert (call.entering, call.bad) == (32, 16)
    assert (call.least_colored, call.kept_promise) == (least, kept)


def test_the_pair_test_of_a_later_round_takes_s_from_the_start_of_the_call():
    constants = {"bins": 8, "rounds": 2, "prune": False, "pair_root": 1, "hash_slice": 3}
    (call,) = detcolor.color_extend(GRAPH, PARTIAL, **constants).extensions
    second = call.rounds[1]
    # With r = 1 the limit is 1/s. It would be lower if the first round's bad vertices left U.
    limit, too_low = ((size / len(GRAPH)) ** 0.5 for size in (call.entering, second.entering))
    assert too_low < second.bad / second.entering < limit
    assert second.good_pair


def test_a_missed_promise_needs_no_fallback_if_the_rest_fits():
    graph = nx.gnp_random_graph(40, 0.3, seed=1)
    result = detcolor.color(graph, mode="classroom", bins=8, memory=4, promise_share=0.99)
    (call,) = result.extensions
    assert not call.kept_promise
    assert 0 < call.bad * result.max_degree <= 4 * len(graph)
    assert [report.phase for report in result.history[-2:]] == ["extend", "final"]
    assert not any("fell back" in notice for notice in result.notices)


def test_a_round_counts_each_pruned_color_once():
    # The center sees color 0 five times and color 1 three times.
    partial = {leaf: int(leaf > 5) for leaf in range(1, 9)}
    step = detcolor.color_extend(nx.star_graph(8), partial, rounds=1, slots=4)
    assert step.extensions[0].rounds[0].pruned == 2


@pytest.mark.parametrize(
    ("settings", "told"),
    [({"prune_above": 1}, True), ({"prune_above": 0}, False), ({"prune": False}, False)],
)
def test_skipped_pruning_has_a_notice_unless_it_was_asked_for(settings, told):
    notices = detcolor.color_extend(GRAPH, PARTIAL, rounds=1, **settings).notices
    assert any("1 of 1 ColorExtend call skipped pruning" in notice for notice in notices) == told


def test_each_round_tries_the_next_slice_of_the_family():
    counts = {"vertex_hashes": 3, "color_hashes": 2}
    _, events = observe(extend_once, GRAPH, PARTIAL, bins=2, rounds=2, **counts)
    first, second = (event for event in events if event.kind == "count")
    for event, start in ((first, 0), (second, 5)):
        family = event.plan.vertex_family
        expected = np.zeros((family.domain, 3), np.uint8)
        family.write_values(family.slice(start, 3), expected)
        assert event.counters.vertex_parts.tolist() == expected.tolist()


def test_the_highest_degrees_are_held_back():
    _, (degrees, *events) = observe(color_all, nx.karate_club_graph(), mode="classroom")
    clash = next(event for event in events if event.kind == "clash")
    colored, held_back = degrees.degrees[clash.colored], degrees.degrees[clash.held_back]
    assert colored.max() <= held_back.min() < held_back.max()


def test_a_stream_that_was_read_before_gives_the_same_count_of_passes():
    stream, opened = counted_stream(edge_array(nx.path_graph(4)), 4, chunk=2)
    assert [detcolor.color(stream).passes for _ in range(2)] == [2, 2]
    assert len(opened) == 4


def test_the_summary_of_a_star():
    summary = detcolor.color(nx.star_graph(8), eta=0.5).summary()
    figures = {"n": 9, "m": 8, "max_degree": 8, "palette_size": 12, "colors_used": 2, "passes": 2}
    assert summary.items() >= {**figures, "eta": 0.5, "mode": "practical"}.items()
