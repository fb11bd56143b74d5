"""Time and memory as graphs grow: ``python -m benchmarks.size [CASE ...]``.

Each graph is written as text, then colored and verified by whole processes. All cases together
need 3 GB of temporary disk. The status is 1 if a bound is missed.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import (
    DETCOLOR,
    Measured,
    machine,
    measure,
    meets,
    print_header,
    print_row,
    warm_up,
    write_graph,
)

CASES = {
    "3m": ("uniform", 50_000, 3_000_000),
    "30m": ("uniform", 50_000, 30_000_000),
    "100m": ("uniform", 1_000_000, 100_000_000),
    "sparse": ("uniform", 5_000_000, 15_000_000),
    "hub": ("power-law", 1_000_000, 10_000_000),
}


def run_case(name: str, folder: Path) -> tuple[Measured, Measured]:
    graph, colors = write_graph(folder / "graph.txt", *CASES[name]), folder / "colors.csv"
    colored = measure([*DETCOLOR, "color", graph, "-o", colors, "--json"])
    verified = measure([*DETCOLOR, "verify", graph, colors])
    result = json.loads(colored.output)
    print_row(
        name,
        *(f"{result[key]:,}" for key in ("n", "m", "max_degree", "colors_used", "passes")),
        *(f"{run.seconds:.1f} s, {run.peak_mb:,.0f} MB" for run in (colored, verified)),
    )
    return colored, verified


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    names = parser.parse_args().cases or list(CASES)
    if not set(names) <= set(CASES):
        parser.error(f"the cases are {', '.join(CASES)}")
    print(f"{machine()}\n")
    print_header("case", "vertices", "edges", "Δ", "colors used", "passes", "color", "verify")
    with tempfile.TemporaryDirectory() as folder:
        warm_up(Path(folder))
        runs = {name: run_case(name, Path(folder)) for name in names}
    print()
    met = []
    if "3m" in runs and "30m" in runs:
        small, large = runs["3m"][0], runs["30m"][0]
        met.append(meets("Memory for 10 times the edges", large.peak_mb / small.peak_mb, 1.25))
        met.append(meets("Time for 10 times the edges", large.seconds / small.seconds, 15))
    if "100m" in runs:
        met.append(meets("MB for 100 million edges", max(r.peak_mb for r in runs["100m"]), 1000))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
