"""From a text file to a written coloring, beside the in-memory libraries.

    pip install --group bench
    python -m benchmarks.speed

The programs take turns as whole processes, and every coloring is verified. The status is 1 if
detcolor takes more than 0.3 of the fastest rival's time.
"""

import argparse
import sys
import tempfile
from pathlib import Path
from statistics import median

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
from benchmarks.rivals import RIVALS

VERTICES, EDGES, BOUND = 50_000, 5_000_000, 0.3


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--rivals", nargs="+", choices=RIVALS, default=list(RIVALS))
    arguments = parser.parse_args()
    print(f"{VERTICES:,} vertices, {EDGES:,} edges; median of {arguments.rounds}; {machine()}\n")
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        warm_up(folder)
        graph = write_graph(folder / "graph.txt", "uniform", VERTICES, EDGES)
        commands: dict[str, list[str | Path]] = {"detcolor": [*DETCOLOR, "color", graph, "-o"]}
        for name in arguments.rivals:
            commands[name] = [sys.executable, "-m", "benchmarks.rivals", name, graph]
        runs: dict[str, list[Measured]] = {name: [] for name in commands}
        for _ in range(arguments.rounds):
            for name, command in commands.items():
                runs[name].append(measure([*command, folder / name]))
        seconds = {name: median(run.seconds for run in runs[name]) for name in runs}
        fastest = min(seconds[name] for name in arguments.rivals)
        print_header("program", "seconds", "of the fastest rival", "peak MB", "colors used")
        for name in commands:
            measure([*DETCOLOR, "verify", graph, folder / name])
            used = {row.split(",")[1] for row in (folder / name).read_text().split()[1:]}
            peak, ratio = max(run.peak_mb for run in runs[name]), seconds[name] / fastest
            print_row(name, f"{seconds[name]:.2f}", f"{ratio:.2f}", f"{peak:,.0f}", len(used))
    print()
    return meets("Time over the fastest rival's", seconds["detcolor"] / fastest, BOUND)


if __name__ == "__main__":
    sys.exit(not main())
