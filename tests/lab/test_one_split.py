"""one-split against a slow version, and the two ways in which it fails."""

from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import detcolor
from detcolor.baselines.one_split import vertex_hashes
from detcolor.graphs.generators import circulant, gnp
from detcolor.graphs.graph import Graph
from detcolor.lab import against_one_split
from detcolor.sharing.offline import dimacs_text
from tests.graphs import counted_stream, edge_array, etas, graphs, palette_size, seeds


def slow_one_split(graph, bins):
    """The colors with this many bins, if neither memory nor the palette had a limit."""
    hashes, colors = vertex_hashes(len(graph)).tolist(), {}
    for own in range(bins):
        inside = graph.subgraph(v for v in graph if hashes[v] * bins // 2**32 == own)
        first = max(colors.values(), default=-1) + 1
        greedy = nx.greedy_color(inside, lambda inside, _: sorted(inside))
        colors |= {v: first + color for v, color in greedy.items()}
    return colors


def as_networkx(graph):
    whole = nx.empty_graph(graph.n)
    whole.add_edges_from(edge for chunk in graph.stream().read() for edge in chunk.tolist())
    return whole


def assert_no_clash(graph, result):
    ends = result.color_array[graph.edge_array]
    assert not ((ends[:, 0] == ends[:, 1]) & (ends[:, 0] >= 0)).any()
    assert result.color_array.max() < result.palette_size


@given(graphs, etas, seeds, st.sampled_from([1, 9, 10**6]), st.sampled_from(["paper", "practical"]))
def test_with_little_memory_it_keeps_the_slow_colors_below_k(graph, eta, order, chunk, mode):
    stream, _ = counted_stream(edge_array(graph, order), len(graph), chunk)
    result = detcolor.color(stream, eta, mode, algorithm="one-split", memory=1)
    most = palette_size(graph, eta)
    slow = (slow_one_split(graph, bins) for bins in (1, 2, 3))
    assert result.colors in [{v: c for v, c in colors.items() if c < most} for colors in slow]
    assert any("one-split failed" in notice for notice in result.notices) == bool(result.bad)
    assert any("could not be met" in notice for notice in result.notices) == (len(graph) > 0)


@pytest.mark.parametrize(
    ("graph", "memory", "bins"),
    [
        # 3.4 words a vertex are left for edges. As bits, 2 bins need 600/2/64 = 4.7.
        (gnp(600, 0.5, 1), 12, 3),
        # 4 words are left, and 2 bins would list 10/2 edges a vertex.
        (circulant(3000, 20), 12, 3),
        (circulant(3000, 20), 32, 1),
    ],
)
def test_it_takes_the_fewest_bins_that_fit_as_bits_or_as_a_list(graph, memory, bins):
    result = detcolor.color(graph, algorithm="one-split", memory=memory)
    assert result.colors == slow_one_split(as_networkx(graph), bins)
    assert (result.passes, result.notices) == (2, [])
    assert result.peak_words <= memory * graph.n


def test_a_bin_with_more_than_2_to_the_32_pairs_is_colored_as_first_fit_does():
    graph = circulant(100_000, 4)
    split, greedy = (detcolor.color(graph, algorithm=a) for a in ("one-split", "batch-greedy"))
    assert np.array_equal(split.color_array, greedy.color_array)


@pytest.mark.parametrize(
    ("n", "degree", "eta", "cause"),
    [(600, 60, 0.25, "colors and K is 75"), (3000, 20, 0.9, "did not fit in memory")],
)
def test_it_fails_on_the_graph_against_it_but_not_once_that_is_renumbered(n, degree, eta, cause):
    graph = against_one_split(n, degree)
    assert {d for _, d in as_networkx(graph).degree} == {degree}
    failed = detcolor.color(graph, eta, algorithm="one-split", memory=12)
    [notice] = failed.notices
    assert f"{cause}, so {len(failed.bad):,} vertices got no color" in notice
    assert 0 < len(failed.bad) < n
    assert failed.peak_words <= 12 * n
    assert_no_clash(graph, failed)
    numbers = np.random.RandomState(1).permutation(n).astype(np.int32)
    renumbered = Graph(range(n), numbers[graph.edge_array])
    assert not detcolor.color(renumbered, eta, algorithm="one-split", memory=12).bad


@pytest.mark.parametrize("seed", range(3))
def test_edges_that_find_no_room_cause_no_clash_in_any_order(seed):
    graph = against_one_split(3000, 20)
    result = detcolor.color(graph, algorithm="one-split", memory=12, order="shuffled", seed=seed)
    assert "did not fit in memory" in result.notices[0]
    assert_no_clash(graph, result)


def test_the_command_names_the_failure_writes_nothing_and_exits_with_1(run):
    Path("g.col").write_text(dimacs_text(against_one_split(600, 60)))
    status, _, errors = run("color g.col --algorithm one-split --memory 12 -o colors.csv")
    assert (status, Path("colors.csv").exists()) == (1, False)
    assert "one-split failed: its 3 bins need" in errors


@pytest.mark.parametrize("degree", [1, 50])
def test_a_degree_that_the_circle_cannot_have_is_refused(degree):
    with pytest.raises(detcolor.InputError, match="at least 2 and below n = 50"):
        against_one_split(50, degree)
