"""Runs every algorithm on one graph with the same settings, and ranks the results."""

from collections.abc import Sequence
from dataclasses import dataclass

from detcolor.api import execute
from detcolor.graphs.graph import Graph
from detcolor.lab.tables import Row, Table
from detcolor.readers import GraphLike, as_graph
from detcolor.settings import ALGORITHMS, Value, resolve
from detcolor.support.budget import check_time, with_time_checks
from detcolor.verification import verify

IN_MEMORY = "networkx greedy"
_LARGEST_IN_MEMORY = 1_000_000
MEASURES = {"passes": "passes", "colors_used": "colors", "peak_words": "memory"}


def race(graph: GraphLike, algorithms: Sequence[str] = ALGORITHMS, **settings: Value) -> Table:
    """Color the graph with each of the ``algorithms``, and return a row for each.

    ``graph`` and the settings are as in ``detcolor.color``. A row is a dict with ``algorithm``,
    ``passes``, ``colors_used``, ``peak_words``, ``palette_size`` and ``max_degree``. It also has
    ``proper``, which says whether the coloring passed ``verify``, and ``uncolored``, which lists
    how many vertices had no color after each pass.

    >>> import networkx as nx
    >>> [row["passes"] for row in race(nx.karate_club_graph(), ["detcolor", "two-stage"])]
    [2, 4]
    """
    simple = as_graph(graph)
    rows = []
    for algorithm in algorithms:
        result = execute(simple, resolve(**{**settings, "algorithm": algorithm}))
        figures = result.summary()
        rows.append(
            {"algorithm": algorithm, "proper": verify(simple, result.color_array)}
            | {name: figures[name] for name in (*MEASURES, "palette_size", "max_degree")}
            | {"uncolored": [report.uncolored for report in result.history]}
        )
    return rows


def in_memory_reference(graph: Graph) -> Row | None:
    """Return a race's row for networkx's greedy coloring, or ``None`` if the graph is too large.

    The memory in the row is that of a bare adjacency list, the least that holds the whole graph.
    """
    import networkx as nx

    if graph.m > _LARGEST_IN_MEMORY or graph.n > _LARGEST_IN_MEMORY:
        return None
    whole = nx.empty_graph(graph.n)
    for chunk in graph.stream().read():
        check_time()
        whole.add_edges_from(chunk.tolist())
    order = with_time_checks(nx.coloring.strategy_largest_first(whole, {}))
    greedy = nx.greedy_color(whole, lambda *_: order)
    colors = {graph.labels[v]: color for v, color in greedy.items()}
    return {
        "algorithm": IN_MEMORY,
        "proper": verify(graph, colors),
        "passes": 1,
        "colors_used": len(set(colors.values())),
        "peak_words": 2 * graph.m + graph.n,
    }


@dataclass(frozen=True)
class Standings:
    """A race's rows, sorted into those that kept to the limits and those that did not."""

    within: Table
    apart: Table
    """Each row also has ``broke``, the limits that it broke in words."""
    most_colors: int
    most_words: int

    @classmethod
    def of(cls, rows: Table, n: int, memory: float) -> "Standings":
        """Sort the rows of a race on n vertices by two limits: K colors, and c·n words.

        c is ``memory``. With a small c, even detcolor exceeds c·n words. The limit on memory is
        then that of the default c, or what detcolor used if that is more.
        """
        ours = next(row for row in rows if row["algorithm"] == "detcolor")
        colors, words = ours["palette_size"], int(memory * n)
        if ours["peak_words"] > words:
            words = max(int(resolve().memory * n), ours["peak_words"])
        within, apart = [], []
        for row in rows:
            faults = {
                "left vertices uncolored": not row["proper"],
                "too many colors": row["colors_used"] > colors,
                "too much memory": row["peak_words"] > words,
            }
            if broke := [fault for fault, found in faults.items() if found]:
                apart.append(row | {"broke": " and ".join(broke)})
            else:
                within.append(row)
        return cls(within, apart, colors, words)

    def row(self, algorithm: str) -> Row:
        return next(row for row in self.within + self.apart if row["algorithm"] == algorithm)

    def winners(self, measure: str) -> tuple[int, list[str]]:
        """Return the lowest ``measure`` within the limits, and the algorithms that reached it."""
        best = min(row[measure] for row in self.within)
        return best, [row["algorithm"] for row in self.within if row[measure] == best]
