"""The big picture's data against brute-force counts from the graph."""

import json
from collections import Counter
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import detcolor
from detcolor.graphs.generators import gnp, multipartite, power_law, star
from detcolor.graphs.graph import simple_graph
from detcolor.readers import as_graph
from detcolor.scenes.catalog import examples
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.settings import MODES, resolve
from detcolor.sharing.lesson import lesson_html
from detcolor.trace.picture import layouts, picture_of, sample
from detcolor.trace.recording import record
from tests.app import slow_picture as slow
from tests.graphs import etas, graphs


def check_layout(layout, state, edges):
    bins = state.bins(edges)
    if state.vertices:
        assert dict(zip(map(tuple, layout["paths"]), layout["blocks"], strict=True)) == bins
        assert list(map(tuple, layout["paths"])) == list(bins)
    assert layout["bins"] == sum(row[0] > 0 for row in bins.values())
    assert layout["bad"] == state.counts(edges).get(slow.BAD, [0, 0, 0])
    waiting = set(state.waiting())
    assert layout["uncolored"] == len(waiting)
    assert layout["among"] == sum(u in waiting and v in waiting for u, v in edges)
    assert layout["lists"] == state.lists()


def check_clash(one, traced, colors, edges):
    proposed = [c if c >= 0 else p for c, p in zip(colors, traced["proposals"], strict=True)]
    clashes = [(i, u, v) for i, (u, v) in enumerate(edges) if proposed[u] == proposed[v]]
    clashed = {v for _, *ends in clashes for v in ends if colors[v] < 0}
    assert (one["clashes"], one["clashed"]) == (len(clashes), len(clashed))
    assert one["heldBack"] == len(traced["heldBack"])
    assert slow.unpack(one["marks"])[::3] == [i for i, *_ in clashes]
    for v, story in one["stories"].items():
        assert story == [proposed[int(v)], int(v) in clashed]


def check_prune(one, traced, colors, graph):
    bins = traced["bins"]
    assert one["pruned"] == sum(color >= 0 for row in traced["frequent"] for color in row)
    for text, story in one["stories"].items():
        v = int(text)
        palette = {c for c, own in enumerate(bins["paletteOf"]) if own == bins["binOf"][v]}
        seen = Counter(colors[u] for u in graph[v] if colors[u] in palette - {*bins["pruned"][v]})
        pruned = {color for color in traced["frequent"][v] if color >= 0}
        assert (story["seen"], story["distinct"]) == (seen.total(), len(seen))
        assert (story["count"], set(story["pruned"])) == (len(pruned), pruned)
        assert all(seen[color] == count for color, count in story["bars"])
        assert max(seen.values(), default=0) == (story["bars"] or [[0, 0]])[0][1]


def check_count(one, traced, counts):
    histogram, least = one["histogram"], traced["leastCount"]
    assert histogram["counts"] == slow.bars(counts.values(), histogram)
    assert (least - histogram["start"]) % histogram["width"] == 0
    assert one["lowSlack"] == sum(count < least for count in counts.values())
    others = [count for v, count in counts.items() if traced["faults"][v] and count >= least]
    assert (one["oversized"], one["oversizedBars"]) == (len(others), slow.bars(others, histogram))
    for v, story in one["stories"].items():
        assert story == [counts[int(v)], traced["faults"][int(v)]]


def check_bin(shown, state, colors, graph, labels):
    members = [v for v, key in enumerate(state.vertices) if key == tuple(shown["path"])]
    drawn = members[: len(shown["labels"])]
    assert shown["size"] == len(members) > 0
    assert shown["labels"] == [labels[v] for v in drawn]
    assert shown["colors"] == [colors[v] for v in drawn]
    among = {tuple(sorted(edge)) for edge in graph.subgraph(drawn).edges}
    assert {(drawn[i], drawn[j]) for i, j in shown["edges"]} == among


def check_numbers(picture, trace):
    edges, colorings = slow.edges_of(trace), slow.colorings(trace)
    graph = nx.empty_graph(trace["n"])
    graph.add_edges_from(edges)
    for index, (one, traced) in enumerate(zip(picture["passes"], trace["passes"], strict=True)):
        states = slow.states(trace, index)
        assert one["kind"] == traced["kind"]
        assert one["window"] >= len(states[0].waiting())
        for number, state in zip(one["layouts"], states, strict=True):
            check_layout(picture["layouts"][number], state, edges)
        if one["kind"] == "degrees":
            degrees = [degree for _, degree in graph.degree]
            assert one["histogram"]["counts"] == slow.bars(degrees, one["histogram"])
        elif one["kind"] == "search":
            costs = sorted(traced["shared"] + score for score in traced["scores"])
            assert [cost for _, cost in one["costs"]] == [costs[r - 1] for r, _ in one["costs"]]
            assert (one["costs"][0][0], one["costs"][-1][0]) == (1, one["candidates"])
            assert one["mean"] == pytest.approx(sum(costs) / len(costs))
        elif one["kind"] == "clash":
            check_clash(one, traced, colorings[index], edges)
        elif one["kind"] == "prune":
            check_prune(one, traced, colorings[index], graph)
        elif one["kind"] == "count":
            check_count(one, traced, slow.slack_counts(trace, index))
        else:
            check_bin(one["bin"], states[0], colorings[-1], graph, trace["labels"])
    for one in picture["followed"]:
        v = one["vertex"]
        assert (one["degree"], one["color"]) == (graph.degree[v], colorings[-1][v])
        assert one["coloredIn"] + 1 == next(i for i, c in enumerate(colorings) if c[v] >= 0)


def check_drawing(picture, trace):
    """With every vertex followed, each dot can be traced back to its edge."""
    vertex_in = {one["slot"]: one["vertex"] for one in picture["followed"]}
    assert [vertex_in[slot] for slot in slow.unpack(picture["edges"])] == trace["edges"]
    rows = {}
    for index, one in enumerate(picture["passes"]):
        for number, state in zip(one["layouts"], slow.states(trace, index), strict=True):
            layout = picture["layouts"][number]
            rows |= dict(enumerate(slow.unpack(layout["rows"])))
            order = [vertex_in[slot] for slot in sorted(rows, key=rows.get)]
            assert sorted(rows.values()) == list(range(trace["n"]))
            assert order[: layout["uncolored"]] == state.waiting()
            strip = slow.State(state.colors, []).waiting()
            assert [strip[place] for place in slow.unpack(layout["places"])] == picture["stripes"]


def as_json(picture):
    return json.loads(json.dumps(picture, allow_nan=False))


@given(graphs, etas, st.sampled_from(MODES), st.sampled_from([2, 4, 16]), st.booleans())
def test_every_number_and_dot_equals_a_count_from_the_graph(graph, eta, mode, bins, prune):
    settings = resolve(eta=eta, mode=mode, bins=bins, prune=prune, memory=1, order="shuffled")
    recording = record(as_graph(graph), settings)
    picture = as_json(recording.picture())
    check_numbers(picture, recording.trace)
    check_drawing(picture, recording.trace)


@pytest.mark.parametrize("key", [key for key, one in examples().items() if not one.is_large])
def test_so_does_every_small_example(key):
    payload = as_json(run_scene(Scene(key)).payload)
    check_numbers(payload["picture"], payload["trace"])
    check_drawing(payload["picture"], payload["trace"])


@pytest.mark.parametrize(
    "graph", [gnp(220, 0.5, 1), power_law(500, 12, 1), multipartite(150, 3)], ids=lambda g: g.n
)
def test_the_numbers_stay_exact_when_little_is_drawn(graph, monkeypatch):
    monkeypatch.setattr(sample, "EDGES_PER_LEVEL", 400)
    monkeypatch.setattr(layouts, "_KEPT_EDGES", 900)
    monkeypatch.setattr("detcolor.graphs.stream.CHUNK_EDGES", 1000)
    recording = record(graph, resolve(mode="classroom", bins=4), follow=7)
    picture = picture_of(recording.history, recording.result, recording.verdict, follow_any=False)
    check_numbers(as_json(picture), recording.trace)
    assert 7 in [one["vertex"] for one in picture["followed"]]
    assert len(picture["followed"]) <= 110
    drawn = Counter(slow.unpack(picture["edgeLevels"]))[0]
    assert picture["levels"][0]["share"] == 400 / graph.m
    assert 320 < drawn < 480


def test_each_zoom_level_draws_an_even_share_of_what_is_in_view(monkeypatch):
    monkeypatch.setattr(sample, "EDGES_PER_LEVEL", 2000)
    recording = record(gnp(400, 0.3, 1), resolve(mode="classroom"))
    picture = recording.picture()
    ends, levels = slow.unpack(picture["edges"]), slow.unpack(picture["edgeLevels"])
    for level, shown in enumerate(picture["levels"][1:], 1):
        first = next(one for one in picture["passes"] if one["window"] == shown["window"])
        layout = picture["layouts"][first["layouts"][0]]
        in_view = {s for s, row in enumerate(slow.unpack(layout["rows"])) if row < shown["window"]}
        edges = zip(ends[::2], ends[1::2], levels, strict=True)
        drawn = sum({u, v} <= in_view and own <= level for u, v, own in edges)
        assert drawn == pytest.approx(shown["share"] * layout["among"], rel=0.08)
    shares = [level["share"] for level in picture["levels"]]
    assert shares[0] < shares[1] < shares[-1] == 1


def test_bins_too_small_to_see_share_a_block(monkeypatch):
    recording = record(gnp(200, 0.5, 1), resolve(mode="classroom"))
    exact = recording.picture()["layouts"]
    monkeypatch.setattr(layouts, "MOST_BLOCKS", 3)
    for merged, whole in zip(recording.picture()["layouts"], exact, strict=True):
        step, blocks = merged["perBlock"], np.array(whole["blocks"])
        starts = range(0, len(blocks), step)
        assert merged["blocks"] == [blocks[i : i + step].sum(axis=0).tolist() for i in starts]
        assert len(merged["blocks"]) <= 3
        assert (merged["bins"], merged["lists"]) == (whole["bins"], whole["lists"])
    assert max(layout["bins"] for layout in exact) > 6


@pytest.mark.parametrize("mode", MODES)
def test_recording_a_large_graph_changes_no_result(mode):
    graph = gnp(1200, 0.1, 1)
    recording = record(graph, resolve(mode=mode, order="reversed"))
    picture = recording.picture()
    plain = detcolor.color(graph, mode=mode, order="reversed")
    assert recording.trace is None
    assert recording.result.colors == plain.colors
    assert recording.result.summary() == plain.summary()
    assert [one["words"] for one in picture["passes"]] == [one.words for one in plain.history]
    assert all(a["window"] >= b["window"] for a, b in pairwise(picture["passes"]))


@pytest.mark.parametrize("key", ["tour", "crowded"])
def test_the_ghost_is_a_real_run_of_hashing_alone(key):
    scene = Scene(key)
    settings = vars(scene.settings) | {"algorithm": "preprocess-only"}
    alone = detcolor.color(scene.instance.graph, partial=scene.instance.partial, **settings)
    assert run_scene(scene).payload["picture"]["hashingAlone"] == {
        "uncolored": [one.uncolored for one in alone.history],
        "peakWords": alone.peak_words,
    }
    assert run_scene(scene.with_setting("mode", "paper")).payload["picture"]["hashingAlone"] is None


def sparse(n, m):
    return simple_graph(range(n), np.random.RandomState(1).randint(n, size=(m, 2)))


@pytest.mark.parametrize(
    "make",
    [
        lambda: Scene("million").instance.graph,
        lambda: sparse(200_000, 1_000_000),
        lambda: star(60_000),
    ],
    ids=["dense", "sparse", "star"],
)
def test_a_large_lesson_is_under_3_mb(make):
    run = run_scene(Scene(OWN, own=Instance("large", make())))
    assert len(lesson_html(run, Place()).encode()) < 3_000_000
    assert ("csv" in run.payload) == (run.result.n == 3000)
