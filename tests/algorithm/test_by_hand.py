"""Splits whose hashes are chosen by hand, against the paper's definitions written with sets."""

import random
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor.algorithm.bounds import palette_size
from detcolor.algorithm.by_hand import ChosenPair
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from detcolor.sharing.link import from_query, to_query
from detcolor.sharing.saved_run import dump_run, load_run
from tests.algorithm.test_color_extend import calls, slack, thresholds
from tests.graphs import max_degree

BOARD = Scene("blackboard").instance
VERTICES = {"a": 1, "b": 0, "c": 1, "d": 0}
COLORS = dict(enumerate([0, 0, 1, 1, 0, 0, 1]))


def dealt(graph, constants, seed, lopsided):
    dice, colors = random.Random(seed), palette_size(max_degree(graph), constants["eta"])
    parts = [0] if lopsided else range(constants["bins"])
    return [
        tuple({item: dice.choice(parts) for item in items} for items in (graph, range(colors)))
        for _ in range(constants["rounds"])
    ]


@settings(max_examples=40)
@given(calls(), st.integers(0, 99), st.booleans())
def test_any_choice_makes_the_papers_bad_vertices_and_a_proper_coloring(call, seed, lopsided):
    graph, partial, constants = call
    hashes = dealt(graph, constants, seed, lopsided)
    result = detcolor.color_extend(graph, partial, hashes=hashes, **constants | {"prune": False})
    palette = set(range(result.palette_size))
    good = {v: (set(graph) - set(partial), palette) for v in graph if v not in partial}
    for t, (h1, h2) in enumerate(hashes, 1):
        least, most = thresholds(result, constants["bins"], t)
        split = {
            v: (
                {u for u in bin_ if u in good and h1[u] == h1[v]},
                {c for c in own if h2[c] == h1[v]},
            )
            for v, (bin_, own) in good.items()
        }
        good = {
            v: (bin_, own)
            for v, (bin_, own) in split.items()
            if slack(graph, partial, v, bin_, own, set()) >= least and len(own) <= most
        }
    assert set(result.colors) == {*partial, *good}
    assert all(result.colors[v] in own for v, (_, own) in good.items())
    whole = detcolor.color(
        graph, mode="classroom", partial=partial, hashes=hashes[:1], extend_at=1, **constants
    )
    assert detcolor.verify(graph, whole.colors, max_colors=whole.palette_size)


def test_choosing_the_winners_own_values_changes_nothing_that_follows():
    own = run_scene(Scene("second-call"))
    splits = [one for one in own.payload["trace"]["passes"] if one["kind"] == "count"]
    assert len(splits) > 2
    for number, one in enumerate(splits):
        tables = zip((one["vertexParts"], one["colorParts"]), one["pair"], strict=True)
        pair = [{k: row[at] for k, row in enumerate(rows) if row} for rows, at in tables]
        again = run_scene(Scene("second-call").with_split(number, ChosenPair(*pair)))
        assert again.result.colors == own.result.colors
        flags = [one["byHand"] for one in again.payload["trace"]["passes"] if "byHand" in one]
        assert flags == [index == number for index in range(len(splits))]


@pytest.mark.parametrize(
    ("hashes", "cause"),
    [
        ([({"a": 1, "b": 0, "c": 1}, COLORS)], "split 1 give vertex 'd' no part"),
        ([(VERTICES, {0: 0})], "give color 1 no part"),
        ([(VERTICES | {"b": 2}, COLORS)], "vertex 'b' to part 2, but with M = 2"),
        ([(VERTICES, COLORS | {3: -1})], "color 3 to -1"),
        ([(VERTICES | {"a": 0.5}, COLORS)], "vertex 'a' to 0.5"),
        ([(VERTICES | {"a": True}, COLORS)], "vertex 'a' to True"),
        ([(VERTICES | {"z": 0}, COLORS)], "'z', which is not a vertex"),
        ([(VERTICES, COLORS | {7: 0})], "color 7, but the palette is 0 … 6"),
        ([(VERTICES, COLORS | {"red": 0})], "'red', which is not a color"),
        ([(VERTICES, COLORS), ({}, COLORS)], "split 2 give vertex 'a' no part"),
        ((VERTICES, COLORS), "a list with a pair of dicts"),
        ("BABA", "a list with a pair of dicts"),
    ],
)
def test_a_mistake_in_the_hashes_is_named(hashes, cause):
    with pytest.raises(detcolor.InputError, match=cause):
        detcolor.color_extend(BOARD.graph, BOARD.partial, eta=0.75, slots=1, hashes=hashes)


def test_a_pair_too_many_is_refused_by_a_call_and_noticed_by_a_run():
    hashes = [(VERTICES, COLORS)] * 2
    with pytest.raises(detcolor.InputError, match="2 pairs, but rounds is 1"):
        detcolor.color_extend(BOARD.graph, BOARD.partial, eta=0.75, rounds=1, hashes=hashes)
    notices = detcolor.color(nx.path_graph(3), hashes=[None, ({0: 0}, {})]).notices
    assert "split 2 were not used, because the run made 0 splits" in notices[-1]


def test_links_and_saved_runs_keep_the_choice():
    pair = ChosenPair({0: 0, 1: 27, 3: 255}, {0: 26, 1: 0})
    linked = replace(Scene("tour"), chosen=(None, pair))
    assert to_query(linked)["hashes"] == "_AB1-V9.A1A"
    assert from_query(to_query(linked)).chosen == linked.chosen
    assert linked.with_split(1, None).chosen == linked.with_split(0, None).chosen == ()

    scene = from_query({"graph": "blackboard", "hashes": "BAAA.AABBAAB"})
    run = run_scene(scene)
    opened = load_run(dump_run(scene, run.result).encode(), "run.json")
    assert run.result.passes == 4
    assert run_scene(opened.scene).result.color_array.tolist() == opened.colors
