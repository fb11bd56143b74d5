"""Passes and peak words of practical mode against preprocess-only, at 32 words a vertex.

Also checks peak_words against what Python's allocator sees. Takes about two minutes.
"""

import tracemalloc
from collections.abc import Callable

import detcolor
from detcolor.graphs.generators import clique, gnp, multipartite, power_law, queens
from detcolor.graphs.graph import Graph

ETAS = (0.1, 0.175, 0.25)
DENSE: dict[str, Callable[[], Graph]] = {
    "G(4000, 0.25)": lambda: gnp(4000, 0.25, 11),
    "G(8000, 0.125)": lambda: gnp(8000, 0.125, 12),
    "G(6000, 0.32)": lambda: gnp(6000, 0.32, 13),
    "G(6000, 0.47)": lambda: gnp(6000, 0.47, 14),
}
STRUCTURED: dict[str, Callable[[], Graph]] = {
    "clique, 1,500": lambda: clique(1500),
    "complete 3-partite, 3,000": lambda: multipartite(3000, 3),
    "queens, 70 × 70": lambda: queens(70),
    "power law, 20,000": lambda: power_law(20_000, 40, 1),
}


def compare(graphs: dict[str, Callable[[], Graph]]) -> None:
    print(
        "| Graph | Δ | Passes | With pruning always | preprocess-only | Words/n | preprocess-only |"
    )
    print("| --- " * 7 + "|")
    for name, build in graphs.items():
        graph = build()
        ours = [detcolor.color(graph, eta) for eta in ETAS]
        pruned = [detcolor.color(graph, eta, prune_above=0) for eta in ETAS]
        plain = [detcolor.color(graph, eta, algorithm="preprocess-only") for eta in ETAS]
        assert all(detcolor.verify(graph, result.color_array) for result in ours + pruned + plain)
        passes = [", ".join(str(r.passes) for r in results) for results in (ours, pruned, plain)]
        words = [f"{max(r.peak_words for r in results) / graph.n:.0f}" for results in (ours, plain)]
        print(f"| {name} | {ours[0].max_degree:,} | {' | '.join(passes + words)} |")
    print()


def check_word_count() -> None:
    graph = power_law(200_000, 10, 1)
    detcolor.color(graph, memory=4)
    tracemalloc.start()
    result = detcolor.color(graph, memory=4)
    traced = tracemalloc.get_traced_memory()[1]
    print(f"allocator's peak / peak_words: {traced / (4 * result.peak_words):.2f}")


if __name__ == "__main__":
    print(f"η = {', '.join(map(str, ETAS))}\n")
    compare(DENSE)
    compare(STRUCTURED)
    check_word_count()
