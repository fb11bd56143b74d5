"""Small graphs for the property tests, and an independent check of colorings."""

import math
from fractions import Fraction

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from detcolor import EdgeStream

NO_PRIME = (3, 5, 7, 8, 10, 12, 13, 17, 18, 21, 22, 23, 28, 29, 42, 101)
"""Values of Δ with no prime in [(1+η/2)Δ, (1+η)Δ] at η = 0.25."""

seeds = st.integers(0, 10_000)
etas = st.sampled_from([0.01, 0.1, 0.15, 0.25, 0.5, 0.9, 0.99])


def regular(degree, half_n, seed):
    return nx.random_regular_graph(degree, 2 * max(half_n, degree), seed=seed)


def with_isolated(graph, extra):
    return nx.disjoint_union(graph, nx.empty_graph(extra))


graphs = st.one_of(
    st.builds(nx.empty_graph, st.integers(0, 5)),
    st.builds(regular, st.integers(1, 3), st.integers(2, 40), seeds),
    st.builds(regular, st.integers(4, 14), st.integers(5, 30), seeds),
    st.builds(nx.star_graph, st.integers(1, 60)),
    st.builds(nx.complete_graph, st.integers(2, 40)),
    st.builds(nx.path_graph, st.integers(2, 40)),
    st.builds(nx.complete_bipartite_graph, st.integers(1, 20), st.integers(1, 30)),
    st.builds(nx.gnp_random_graph, st.integers(5, 70), st.floats(0.05, 0.95), seeds),
    st.builds(nx.barabasi_albert_graph, st.integers(10, 80), st.integers(1, 6), seeds),
    st.builds(with_isolated, st.builds(nx.wheel_graph, st.integers(4, 30)), st.integers(1, 30)),
)


def max_degree(graph):
    return max((degree for _, degree in graph.degree), default=0)


def palette_size(graph, eta):
    delta = max_degree(graph)
    return max(delta + 1, math.floor((1 + Fraction(str(eta))) * delta))


def assert_proper(graph, colors, eta):
    assert set(colors) == set(graph)
    assert all(0 <= color < palette_size(graph, eta) for color in colors.values())
    assert all(colors[u] != colors[v] for u, v in graph.edges)


def edge_array(graph, seed=None):
    edges = np.array(list(graph.edges), np.int64).reshape(-1, 2)
    return edges if seed is None else np.random.RandomState(seed).permutation(edges)


def counted_stream(edges, n, chunk):
    """A stream, and a list that grows by one each time it is opened."""
    opened = []

    def open_pass():
        opened.append(1)
        return (edges[start : start + chunk] for start in range(0, len(edges), chunk))

    return EdgeStream(open_pass, n), opened


def some_colors(graph, eta, share, seed, crowded=False):
    """A proper partial coloring of about this share of the vertices, and never of all."""
    random, colors = np.random.RandomState(seed), {}
    for v in list(graph)[1:]:
        if random.random_sample() < share:
            taken = {colors.get(u) for u in graph[v]}
            free = [c for c in range(palette_size(graph, eta)) if c not in taken]
            colors[v] = free[0] if crowded else free[random.randint(len(free))]
    return colors
