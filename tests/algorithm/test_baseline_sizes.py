"""The batches, samples and palettes of the algorithms to compare with, worked out by hand."""

import networkx as nx
import pytest

import detcolor


@pytest.mark.parametrize(
    ("memory", "uncolored"), [(1, [9, 6, 3, 0]), (1.3, [9, 6, 3, 0]), (2, [6, 0]), (4, [0])]
)
def test_a_batch_is_as_many_vertices_as_fit(memory, uncolored):
    graph = nx.circulant_graph(12, [1, 2])  # Each vertex takes 4 of the 12·c words.
    result = detcolor.color(graph, algorithm="batch-greedy", memory=memory)
    assert [report.uncolored for report in result.history[1:]] == uncolored


def test_palette_sampling_takes_the_fewest_samples_that_fail_one_run_in_a_hundred():
    # Δ/K = 2/3, and 101·(2/3)^k is 0.0135 for k = 22 and 0.0090 for k = 23.
    by_rule, fewer, enough = (
        detcolor.color(nx.star_graph(100), 0.5, algorithm="palette-sampling", samples=k)
        for k in (None, 22, 23)
    )
    assert fewer.history != by_rule.history == enough.history


def test_two_stage_allows_each_of_its_classes_one_color_more_than_the_degree():
    assert detcolor.color(nx.star_graph(8), algorithm="two-stage").palette_size == 11 * 9
