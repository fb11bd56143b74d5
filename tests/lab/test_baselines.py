import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import detcolor
from detcolor.baselines import BASELINES
from detcolor.lab.racing import in_memory_reference, race
from detcolor.readers import as_graph
from detcolor.settings import ALGORITHMS
from tests.graphs import counted_stream, edge_array, etas, graphs, max_degree, palette_size, seeds


@given(graphs, etas, st.sampled_from(list(BASELINES)), seeds, st.sampled_from([1, 9, 10**6]))
def test_each_is_proper_within_its_palette_and_counts_its_passes(graph, eta, name, order, chunk):
    stream, opened = counted_stream(edge_array(graph, order), len(graph), chunk)
    # With less memory one-split can fail; test_one_split.py has those runs.
    result = detcolor.color(stream, eta, algorithm=name, memory=16 if name == "one-split" else 2)
    colors, delta = result.colors, max_degree(graph)
    assert set(colors) == set(graph)
    assert all(colors[u] != colors[v] for u, v in graph.edges)
    assert max(colors.values(), default=0) < result.palette_size
    assert result.passes == len(opened) == sum(result.passes_by_phase.values())
    most_colors, most_passes = {
        "two-stage": (2 * (delta + 1) ** 2, 5),
        "palette-sampling": (palette_size(graph, eta), 2),
        "batch-greedy": (delta + 1, 2 + 2 * delta),
        "fixed-hash": (palette_size(graph, eta), 40),
        "delta-plus-one": (delta + 1, 90),
        "one-split": (palette_size(graph, eta), 2),
    }[name]
    assert result.palette_size <= most_colors
    assert result.passes <= most_passes


@given(graphs, st.sampled_from([1, 3, 32]))
def test_batches_do_not_change_what_greedy_does(graph, memory):
    expected = nx.greedy_color(graph, lambda graph, _: iter(graph))
    assert detcolor.color(graph, algorithm="batch-greedy", memory=memory).colors == expected


@pytest.mark.parametrize(("name", "words"), [("two-stage", 12), ("batch-greedy", 4 + 8)])
def test_memory_stays_linear(name, words):
    result = detcolor.color(nx.gnp_random_graph(500, 0.7, seed=1), algorithm=name, memory=4)
    assert result.peak_words <= words * 500


def test_palette_sampling_follows_its_seed_and_admits_failure():
    graph = nx.gnp_random_graph(300, 0.5, seed=1)
    first, again, other = (
        detcolor.color(graph, algorithm="palette-sampling", seed=seed).colors for seed in (1, 1, 2)
    )
    assert first == again != other
    failed = detcolor.color(graph, algorithm="palette-sampling", samples=1)
    assert f"failed: {len(failed.bad)} vertices" in failed.notices[-1]
    assert not detcolor.verify(graph, failed.colors)


def test_a_baseline_refuses_starting_colors():
    with pytest.raises(detcolor.InputError, match="cannot start from a partial"):
        detcolor.color(nx.path_graph(3), algorithm="two-stage", partial={0: 0})


def test_a_race_equals_direct_calls():
    graph = nx.gnp_random_graph(300, 0.5, seed=1)
    rows = race(graph, eta=0.1, memory=8)
    for name, row in zip(ALGORITHMS, rows, strict=True):
        result = detcolor.color(graph, eta=0.1, memory=8, algorithm=name)
        assert (row["algorithm"], row["proper"], row["uncolored"][-1]) == (name, True, 0)
        assert (row["passes"], row["colors_used"]) == (result.passes, result.colors_used)
        assert (len(row["uncolored"]), row["peak_words"]) == (result.passes, result.peak_words)
    reference = in_memory_reference(as_graph(graph))
    assert reference["peak_words"] == sum(1 + len(graph[v]) for v in graph)
    assert not race(graph, ["palette-sampling"], samples=1)[0]["proper"]
