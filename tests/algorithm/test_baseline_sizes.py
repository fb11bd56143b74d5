"""The samples and palettes of the algorithms to compare with, worked out by hand."""

import networkx as nx

import detcolor


def test_palette_sampling_takes_the_fewest_samples_that_fail_one_run_in_a_hundred():
    # Δ/K = 2/3, and 101·(2/3)^k is 0.0135 for k = 22 and 0.0090 for k = 23.
    by_rule, fewer, enough = (
        detcolor.color(nx.star_graph(100), 0.5, algorithm="palette-sampling", samples=k)
        for k in (None, 22, 23)
    )
    assert fewer.history != by_rule.history == enough.history


def test_two_stage_allows_each_of_its_classes_one_color_more_than_the_degree():
    assert detcolor.color(nx.star_graph(8), algorithm="two-stage").palette_size == 11 * 9
