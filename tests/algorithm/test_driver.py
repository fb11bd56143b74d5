import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor.algorithm.memory import Memory
from detcolor.settings import MODES
from tests.conftest import SHARED, needs_shared
from tests.graphs import (
    NO_PRIME,
    assert_proper,
    counted_stream,
    edge_array,
    etas,
    graphs,
    max_degree,
    palette_size,
    regular,
    seeds,
    some_colors,
)

modes = st.sampled_from(MODES)
constants = st.fixed_dictionaries(
    {},
    optional={
        "bins": st.sampled_from([2, 4, 16]),
        "memory": st.sampled_from([1, 2.5]),
        "prune": st.booleans(),
        "slots": st.integers(1, 5),
        "rounds": st.integers(0, 4),
        "need": st.sampled_from(["worst-case", "measured"]),
        "last_test": st.sampled_from(["invariant", "colorable"]),
        "promise_share": st.sampled_from([0.01, 0.9]),
        "algorithm": st.sampled_from(["detcolor", "preprocess-only"]),
    },
)


@settings(max_examples=400)
@given(graphs, etas, modes, seeds, st.sampled_from([1, 7, 10_000]), constants)
def test_coloring_is_proper_and_every_pass_is_counted(graph, eta, mode, order, chunk, more):
    stream, opened = counted_stream(edge_array(graph, order), len(graph), chunk)
    result = detcolor.color(stream, eta, mode, **more)
    assert_proper(graph, result.colors, eta)
    assert result.passes == len(opened) == sum(result.passes_by_phase.values())
    assert (result.n, result.m) == (len(graph), graph.number_of_edges())
    assert (result.max_degree, result.palette_size) == (max_degree(graph), palette_size(graph, eta))
    assert result.colors_used == len(set(result.colors.values()))


@given(graphs, etas, modes, seeds, st.integers(1, 50))
def test_chunk_size_changes_nothing(graph, eta, mode, order, chunk):
    edges = edge_array(graph, order)
    small, whole = (
        detcolor.color(counted_stream(edges, len(graph), size)[0], eta, mode, memory=1)
        for size in (chunk, 10**6)
    )
    assert small.colors == whole.colors
    assert small.summary() == whole.summary()


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("delta", [1, 2, *NO_PRIME])
def test_small_degrees_and_those_without_a_prime(delta, mode):
    for graph in (nx.complete_graph(delta + 1), nx.star_graph(delta), regular(delta, 30, delta)):
        assert_proper(graph, detcolor.color(graph, 0.25, mode, memory=1).colors, 0.25)


@settings(max_examples=200)
@given(graphs.filter(lambda graph: max_degree(graph) >= 8), etas)
def test_classroom_splits_any_graph_of_degree_eight(graph, eta):
    result = detcolor.color(graph, eta, "classroom")
    assert len(result.extensions[0].rounds) >= 1
    assert result.extensions[0].entering >= 1


@given(graphs, etas, modes, seeds)
def test_starting_colors_are_kept(graph, eta, mode, seed):
    partial = some_colors(graph, eta, 0.5, seed)
    result = detcolor.color(graph, eta, mode, partial=partial)
    assert_proper(graph, result.colors, eta)
    assert partial.items() <= result.colors.items()


def test_palette_size_is_exact_where_floats_are_not():
    assert 1.15 * 100 < 115
    assert detcolor.color(nx.star_graph(100), eta=0.15).palette_size == 115


def test_paper_mode_never_splits_and_says_so():
    result = detcolor.color(nx.gnp_random_graph(200, 0.4, seed=1), mode="paper")
    assert result.passes_by_phase["extend"] == 0
    assert any("ColorExtend did not run" in notice for notice in result.notices)


def test_paper_mode_tries_the_whole_family_when_it_is_a_toy():
    graph = nx.gnp_random_graph(100, 0.6, seed=1)
    toy = {"alpha": 0.25, "independence": 2, "epsilon": 0.9, "bins": 2}
    result = detcolor.color(graph, mode="paper", **toy)
    assert result.passes_by_phase["extend"] > 0
    assert_proper(graph, result.colors, 0.25)


def test_a_graph_that_fits_takes_two_passes_and_says_so():
    result = detcolor.color(nx.karate_club_graph())
    assert result.passes_by_phase == {"degree": 1, "preprocess": 0, "extend": 0, "final": 1}
    assert any("whole graph fits" in notice for notice in result.notices)


def test_holding_back_leaves_half_and_says_so():
    result = detcolor.color(nx.karate_club_graph(), mode="classroom")
    assert result.extensions[0].entering == 17
    assert any("held back" in notice for notice in result.notices)


def test_a_missed_promise_falls_back_to_preprocessing_and_is_reported():
    result = detcolor.color(regular(8, 20, 1), mode="classroom", bins=64)
    phases = [report.phase for report in result.history]
    assert not result.extensions[0].kept_promise
    assert phases[phases.index("extend") + 2] == "preprocess"
    assert any("fell back" in notice for notice in result.notices)
    assert any("no candidate pair met" in notice for notice in result.notices)


def test_preprocess_only_never_extends():
    graph = nx.gnp_random_graph(200, 0.5, seed=2)
    result = detcolor.color(graph, mode="classroom", algorithm="preprocess-only")
    assert result.passes_by_phase["extend"] == 0
    assert not any("held back" in notice for notice in result.notices)


@pytest.mark.parametrize("mode", MODES)
def test_words_per_vertex_do_not_grow_with_the_edges(mode):
    n, random = 2000, np.random.RandomState(0)
    for density in (0.1, 0.9):
        edges = np.argwhere(np.triu(random.random_sample((n, n)) < density, 1))
        assert 2 * n <= detcolor.color(edges, mode=mode).peak_words <= 48 * n


def test_an_array_counts_exactly_while_it_lives():
    memory = Memory(10)
    kept = memory.table("kept", 10)
    memory.table("dropped", 100, dtype=np.int64)
    assert memory.take_recent_peak() == {"kept": 10, "dropped": 200}
    view = memory.table("viewed", (4, 2))[:, 0]
    assert memory.take_recent_peak() == {"kept": 10, "viewed": 8}
    del kept, view
    assert (memory.take_recent_peak(), memory.peak_words) == ({}, 210)


def test_threads_get_the_same_coloring():
    graph = nx.gnp_random_graph(150, 0.5, seed=3)
    with ThreadPoolExecutor(4) as pool:
        runs = list(pool.map(lambda _: detcolor.color(graph, mode="classroom").colors, range(8)))
    assert all(colors == runs[0] for colors in runs)


def test_importing_the_library_loads_no_app_package():
    code = "import sys; from detcolor import *; "
    code += "print({'streamlit', 'altair', 'pyvis'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@needs_shared
def test_dsjc1000_goes_through_color_extend():
    path = SHARED / "graphs" / "DSJC1000.5.col"
    result = detcolor.color(path, memory=20)
    assert result.extensions[0].rounds
    assert result.extensions[0].bad < result.extensions[0].entering / 2
    assert detcolor.verify(path, result.colors)


def test_a_bare_import_reaches_the_modules_too():
    code = "import detcolor as d; print(d.errors.InputError is d.InputError, hasattr(d, 'nothing'))"
    assert subprocess.check_output([sys.executable, "-c", code]).split() == [b"True", b"False"]
