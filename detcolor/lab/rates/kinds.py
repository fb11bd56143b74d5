"""Three kinds of graph that have the same Δ, and differ in how their degrees are spread.

A kind gives degrees for the formula at any Δ, and a real graph with exactly that Δ for the runs.
"""

import math
from dataclasses import dataclass
from functools import cache
from itertools import count
from statistics import NormalDist

import numpy as np

from detcolor.graphs.generators import from_matrix, regular
from detcolor.graphs.graph import Graph
from detcolor.lab.binomial import Floats
from detcolor.support import budget


def vertex_count(max_degree: int) -> int:
    """3Δ, or one more to make it even. Fewer vertices would make the graphs nearly complete."""
    return 3 * max_degree + max_degree % 2


class Regular:
    """Every vertex has degree Δ."""

    def degrees(self, max_degree: int) -> Floats:
        return np.array([float(max_degree)])

    def graph(self, max_degree: int, seed: int) -> Graph:
        return regular(vertex_count(max_degree), max_degree, seed)


@dataclass(frozen=True)
class Weighted:
    """Two vertices are joined with a chance in proportion to the product of their weights.

    The share ``hubs`` of the vertices has the weight 1, and the rest have the weight ``others``.
    If all are hubs, this is G(n, p). Edges are added until one more would raise a degree above Δ.
    """

    hubs: float
    others: float

    def degrees(self, max_degree: int) -> Floats:
        """A sample of the degrees, which form a bell curve for each of the two weights."""
        n = vertex_count(max_degree)
        hubs = math.ceil(self.hubs * n)
        sizes, weights = np.array([hubs, n - hubs]), np.array([1, self.others])
        # By Blom's formula, the largest hub's degree is this many deviations above their mean.
        lead = NormalDist().inv_cdf((hubs - 3 / 8) / (hubs + 1 / 4))
        deviations = np.zeros(2)
        for _ in range(4):  # The mean depends on the deviation, and that a little on the mean.
            top = max_degree - lead * deviations[0]
            chances = np.outer(weights, weights) * top / (sizes @ weights)
            deviations = np.sqrt(np.maximum(chances * (1 - chances), 0) @ sizes)
        parts = [
            top * weight + deviation * _bell(round(2000 * size / n))
            for size, weight, deviation in zip(sizes, weights, deviations, strict=True)
        ]
        degrees: Floats = np.clip(np.concatenate(parts), 0, max_degree)
        return degrees

    def graph(self, max_degree: int, seed: int) -> Graph:
        n = vertex_count(max_degree)
        random = np.random.RandomState(seed)
        weights = random.permutation(np.where(np.arange(n) < self.hubs * n, 1, self.others))
        # A few edges too many, in random order. Then they are cut off where a degree passes Δ.
        for surplus in count(1.05, 0.05):
            budget.check_time()
            chances = weights * surplus * max_degree / weights.sum()
            rows = [random.random_sample(n) < weight * chances for weight in weights]
            graph = from_matrix(np.array(rows), seed)
            if graph.degrees.max() >= max_degree:
                break
        return _cut_at(graph, max_degree)


@cache
def _bell(size: int) -> Floats:
    """``size`` values, at evenly spaced quantiles of the standard normal distribution."""
    return np.array([NormalDist().inv_cdf((i + 0.5) / size) for i in range(size)])


def _cut_at(graph: Graph, max_degree: int) -> Graph:
    """The longest start of the graph's stream in which no degree is above ``max_degree``."""
    edges, degrees = graph.edge_array, np.zeros(graph.n, np.int64)
    kept, step = 0, graph.m
    while step and kept < graph.m:
        more = degrees + np.bincount(edges[kept : kept + step].ravel(), minlength=graph.n)
        if more.max() <= max_degree:
            kept, degrees = kept + step, more
        else:
            step //= 2
    return Graph(graph.labels, edges[:kept], from_text=True)


KINDS: dict[str, Regular | Weighted] = {
    "regular": Regular(),
    "gnp": Weighted(hubs=1, others=1),
    "hubs": Weighted(hubs=1 / 20, others=1 / 3),
}
