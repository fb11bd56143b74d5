"""Greedy coloring by an in-memory library: ``python -m benchmarks.rivals NAME GRAPH COLORS.csv``.

Each uses its library's fastest reader and default greedy coloring, and imports nothing else.
igraph and rustworkx take the ids as positions and keep repeats, which is less work than ours.
"""

import sys
from collections.abc import Iterable
from pathlib import Path


def by_rustworkx(path: str) -> Iterable[tuple[object, int]]:
    import rustworkx

    return dict(rustworkx.graph_greedy_color(rustworkx.PyGraph.read_edge_list(path))).items()


def by_igraph(path: str) -> Iterable[tuple[object, int]]:
    import igraph

    return enumerate(igraph.Graph.Read_Edgelist(path, directed=False).vertex_coloring_greedy())


def by_networkx(path: str) -> Iterable[tuple[object, int]]:
    import networkx

    return dict(networkx.greedy_color(networkx.read_edgelist(path, data=False))).items()


RIVALS = {"rustworkx": by_rustworkx, "igraph": by_igraph, "networkx": by_networkx}

if __name__ == "__main__":
    rows = "".join(f"{vertex},{color}\n" for vertex, color in RIVALS[sys.argv[1]](sys.argv[2]))
    Path(sys.argv[3]).write_text("vertex,color\n" + rows)
