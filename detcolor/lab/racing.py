"""Every algorithm on one graph: the same stream, the same settings, the same check."""

from collections.abc import Sequence

from detcolor.api import execute
from detcolor.budget import check_time, with_time_checks
from detcolor.graphs.graph import Graph
from detcolor.lab.tables import Row, Table
from detcolor.readers import GraphLike, as_graph
from detcolor.settings import ALGORITHMS, Value, resolve
from detcolor.verification import verify

IN_MEMORY = "networkx greedy"
_LARGEST_IN_MEMORY = 1_000_000
MEASURES = {"passes": "passes", "colors_used": "colors", "peak_words": "memory"}


def race(graph: GraphLike, algorithms: Sequence[str] = ALGORITHMS, **settings: Value) -> Table:
    """A row for each algorithm. ``uncolored`` lists the vertices left after each pass.

    >>> import networkx as nx
    >>> [row["proper"] for row in race(nx.karate_club_graph())]
    [True, True, True, True, True]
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
    """networkx's greedy coloring. Its memory is given as a bare adjacency list, its least."""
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


def losses(rows: Table) -> dict[str, list[str]]:
    """For each measure, the streaming algorithms that beat detcolor with a proper coloring."""
    ours = next(row for row in rows if row["algorithm"] == "detcolor")
    rivals = [row for row in rows if row["proper"] and row["algorithm"] != IN_MEMORY]
    return {
        name: [row["algorithm"] for row in rivals if row[measure] < ours[measure]]
        for measure, name in MEASURES.items()
    }


def passes_by_degree(
    n: int = 2000, densities: Sequence[float] = (0.02, 0.05, 0.1, 0.2, 0.4), **settings: Value
) -> Table:
    """The race on random graphs of growing density."""
    from detcolor.graphs.generators import gnp

    return [{"n": n} | row for p in densities for row in race(gnp(n, p, 1), ALGORITHMS, **settings)]
