"""How close the formula for the bad-vertex rate comes to real runs, as Markdown tables.

    python -m benchmarks.rates [FILE ...]

A cell is a graph, an η and an M. Its error is the distance between a sweep's ``predicted`` and its
``mean_rate``, both averaged over eight slices of the hash families. Each FILE adds a real graph.
The exit status is 1 if the first split misses its limits.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean, median

from detcolor import lab
from detcolor.graphs.generators import gnp, multipartite, power_law, regular
from detcolor.graphs.graph import Graph
from detcolor.readers import as_graph

ETAS, BINS, SLICES, SPLITS = [0.1, 0.25, 0.5, 0.9], [2, 4, 16], range(8), 3
MOST_MEDIAN, MOST_WORST = 1.5, 8
"""In percentage points, for the first split from hashed colors."""

Errors = dict[int, list[float]]
"""For each split, the formula's error in every cell, in points. Above 0 it is too pessimistic."""


def hashed_graphs() -> Iterator[tuple[str, Graph]]:
    for n, degree in ((1000, 100), (1500, 500), (4000, 2000)):
        yield f"regular, n = {n:,}", regular(n, degree, 1)
    for n, p in ((1000, 0.08), (1500, 0.3), (4000, 0.46)):
        yield f"G({n}, {p})", gnp(n, p, 1)
    for n, attach in ((2000, 4), (10_000, 40)):
        yield f"power law, n = {n:,}", power_law(n, attach, 1)
    for path in map(Path, sys.argv[1:]):
        yield path.stem, as_graph(path)


def errors_on(graph: Graph, max_degree: int, start: str) -> Errors:
    """Sweep the graph. A third of its vertices enter the call, and every split tries 64 pairs."""
    rows = lab.sweep(
        graph, eta=ETAS, bins=BINS, hash_slice=SLICES, start=start, rounds=SPLITS, candidates=8,
        extend_at=3, hold_back=True, prune_above=0, memory=max_degree / 4,
    )  # fmt: skip
    cells = defaultdict(list)
    for row in rows:
        cells[row["round"], row["eta"], row["bins"]].append(row)
    errors = defaultdict(list)
    for (split, _, bins), runs in cells.items():
        # Once a palette has only a few colors, next to no vertex is left to measure.
        if len(runs) == len(SLICES) and bins**split * 4 <= runs[0]["palette_size"]:
            errors[split].append(100 * fmean(run["predicted"] - run["mean_rate"] for run in runs))
    return errors


def sizes(errors: list[float]) -> tuple[float, float]:
    """The median and the worst error."""
    return median(map(abs, errors)), max(map(abs, errors))


def print_row(name: str, max_degree: str, errors: Errors) -> None:
    texts = [
        f"{sizes(one)[0]:.1f} / {max(one, key=abs):+.1f} ({len(one)})"
        for _, one in sorted(errors.items())
    ]
    print(f"| {name} | {max_degree} | {' | '.join(texts)} |", flush=True)


def table(graphs: Iterator[tuple[str, Graph]], start: str) -> Errors:
    print(f"\nFrom {start} colors: median / worst error in points (cells)\n")
    print("| Graph | Δ | " + " | ".join(f"Split {t + 1}" for t in range(SPLITS)) + " |")
    print("| --- " * (SPLITS + 2) + "|")
    together: Errors = defaultdict(list)
    for name, graph in graphs:
        max_degree = int(graph.degrees.max())
        errors = errors_on(graph, max_degree, start)
        print_row(name, f"{max_degree:,}", errors)
        for split, one in errors.items():
            together[split] += one
    print_row("**All**", "", together)
    return together


if __name__ == "__main__":
    middle, worst = sizes(table(hashed_graphs(), "hashed")[1])
    crowded = {"regular, n = 1,500": regular(1500, 500, 1), "8-partite": multipartite(1200, 8)}
    table(iter(crowded.items()), "crowded")
    sys.exit(middle > MOST_MEDIAN or worst > MOST_WORST)
