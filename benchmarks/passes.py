"""Passes, colors and words of every algorithm: ``python -m benchmarks.passes [FILE ...]``.

Each file is one more row of the race. Practical mode was tuned on random and regular graphs with
other seeds than these. The status is 1 if that mode misses a bound.
"""

import argparse
import sys
import tracemalloc
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

import numpy as np

import detcolor
from benchmarks.measuring import meets, print_header, print_row
from detcolor import lab
from detcolor.graphs.generators import circulant, clique, gnp, multipartite, power_law, queens, star
from detcolor.graphs.graph import Graph
from detcolor.lab.tables import Row

Graphs = Mapping[str, Callable[[], Graph]]


def ring_lattice(n: int, degree: int) -> Graph:
    """Vertices on a circle in order, each joined to its nearest. A linear hash colors it well."""
    vertices, steps = np.arange(n, dtype=np.int32), range(1, degree // 2 + 1)
    edges = [np.column_stack([vertices, np.roll(vertices, step)]) for step in steps]
    return Graph(range(n), np.concatenate(edges))


def cliques(count: int, size: int) -> Graph:
    """Separate cliques. Some clique has more than its share of vertices in each bin of a hash."""
    edges = clique(size).edge_array
    return Graph(range(count * size), np.concatenate([edges + i * size for i in range(count)]))


ORDINARY: Graphs = {
    "G(2500, 0.25)": lambda: gnp(2500, 0.25, 101),
    "G(7000, 0.3)": lambda: gnp(7000, 0.3, 102),
    "G(15000, 0.07)": lambda: gnp(15_000, 0.07, 103),
    "regular, 30,000": lambda: circulant(30_000, 8000, 104),
    "regular, 90,000": lambda: circulant(90_000, 500, 105),
    "regular, 100,000": lambda: circulant(100_000, 8000, 106),
    "ring lattice, 20,000": lambda: ring_lattice(20_000, 1000),
    "clique, 3,000": lambda: clique(3000),
    "250 cliques of 200": lambda: cliques(250, 200),
    "3-partite, 4,500": lambda: multipartite(4500, 3),
    "queens, 90 × 90": lambda: queens(90),
    "power law, 30,000": lambda: power_law(30_000, 60, 107),
    "star, 5,001": lambda: star(5001),
}
HOSTILE: Graphs = {
    "against fixed hashes, 5,000": lambda: lab.against_fixed_hashes(5000, 300),
    "against one-split, 20,000": lambda: lab.against_one_split(20_000, 1000),
    "against our hashes, 16,000": lambda: lab.against_our_hashes(16_000, 800),
}
ALGORITHMS = (
    "detcolor",
    "one-split",
    "batch-greedy",
    "fixed-hash",
    "preprocess-only",
    "delta-plus-one",
    "two-stage",
    "palette-sampling",
)
MOST_EDGES_SAMPLED = 25_000_000
"""palette-sampling stores nearly the whole graph."""
DENSE_GRAPHS = 40


def race_cell(row: Row, n: int) -> str:
    """Passes / colors / words a vertex, or the share of vertices that a failed one-split left."""
    if row["algorithm"] == "one-split" and (left := row["uncolored"][-1]):
        return f"**fails**: {left / n:.0%} uncolored"
    if not row["proper"]:
        raise SystemExit(f"A coloring by {row['algorithm']} is not proper.")
    return f"{row['passes']} / {row['colors_used']:,} / {row['peak_words'] / n:,.0f}"


def print_race(graphs: Graphs) -> None:
    """A row for each graph and a column for each algorithm, at η = 0.25 and c = 32."""
    print_header("Graph", "Δ", "K", *ALGORITHMS)
    for name, build in graphs.items():
        graph = build()
        [ours] = lab.race(graph, ALGORITHMS[:1])
        too_large = sum(map(len, graph.stream().read())) > MOST_EDGES_SAMPLED
        rows = [ours, *lab.race(graph, ALGORITHMS[1 : -1 if too_large else None])]
        cells = [race_cell(row, graph.n) for row in rows]
        sizes = (f"{ours[key]:,}" for key in ("max_degree", "palette_size"))
        print_row(name, *sizes, *cells, *["not run"] * too_large)
    print()


def dense_graph(seed: int) -> Graph:
    """Δ from 500 to 8,000 and n from 2Δ to 100,000, both even on a logarithmic scale."""
    shares = np.random.RandomState(seed).random_sample(2)
    degree = round(500 * 16 ** shares[0])
    n = round(2 * degree * (50_000 / degree) ** shares[1])
    return gnp(n, degree / n, seed) if n <= 12_000 and seed % 2 else circulant(n, degree, seed)


def practical_mode_meets_its_bounds() -> bool:
    graphs = [dense_graph(1000 + i) for i in range(DENSE_GRAPHS)]
    met = []
    for eta, most_passes in ((0.25, 6), (0.1, 8)):
        ours = [detcolor.color(graph, eta) for graph in graphs]
        pairs = [(graph, run) for graph, run in zip(graphs, ours, strict=True) if run.n >= 10_000]
        if not all(map(detcolor.verify, graphs, (run.color_array for run in ours))):
            raise SystemExit("A coloring is not proper.")
        lead = [detcolor.color(g, eta, algorithm="fixed-hash").passes - r.passes for g, r in pairs]
        passes, shares = [r.passes for r in ours], [r.colors_used / r.palette_size for r in ours]
        print(f"η = {eta}, {len(graphs)} dense graphs: at least {min(passes)} passes, ", end="")
        print(f"{min(shares):.2f} to {max(shares):.2f} of K, and on the {len(lead)} with ", end="")
        print(f"n ≥ 10,000, {min(lead)} to {max(lead)} passes fewer than fixed-hash")
        split = [lab.race(graph, ["one-split"], eta=eta)[0] for graph in graphs]
        ratios = [
            row["colors_used"] / run.colors_used
            for row, run in zip(split, ours, strict=True)
            if row["proper"]
        ]
        print(f"one-split colors {len(ratios)} of them, ", end="")
        print(f"with {min(ratios):.2f} to {max(ratios):.2f} of detcolor's colors")
        met += [
            meets("Passes", max(passes), most_passes),
            meets("Passes more than fixed-hash", -min(lead), 0),
            meets("Words a vertex", max(run.peak_words / run.n for run in ours), 32),
            eta != 0.25 or meets("Colors over K", max(shares), 0.45),
        ]
    return all(met)


def print_word_count() -> None:
    """``peak_words`` against what Python's allocator sees, which includes brief temporaries."""
    graph = power_law(200_000, 60, 1)
    detcolor.color(graph)
    tracemalloc.start()
    result = detcolor.color(graph)
    traced = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"The allocator's peak over peak_words: {traced / (4 * result.peak_words):.2f}")


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
    files = {path.stem: partial(detcolor.read_graph, path) for path in parser.parse_args().files}
    print_race({**ORDINARY, **files, **HOSTILE})
    print_word_count()
    return practical_mode_meets_its_bounds()


if __name__ == "__main__":
    sys.exit(not main())
