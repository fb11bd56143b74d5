"""Reading one graph as a table and as typed notations: ``python -m benchmarks.typed``.

The status is 1 if four times the text takes more than six times as long in any notation.
"""

import sys
import time
from collections.abc import Callable

from benchmarks.measuring import machine, meets, print_header, print_row
from detcolor.readers import parse_graph

EDGES, BOUND = 100_000, 6
Pairs = list[tuple[int, int]]
WRITERS: dict[str, Callable[[Pairs], str]] = {
    "1 2": lambda pairs: "".join(f"{u} {v}\n" for u, v in pairs),
    "1 -> 2, uniform": lambda pairs: "".join(f"{u} -> {v}\n" for u, v in pairs),
    "[[1, 2], …], JSON": lambda pairs: str(list(map(list, pairs))),
    "v1 -> v2, uniform": lambda pairs: "".join(f"v{u} -> v{v}\n" for u, v in pairs),
    "v1 -> v2 (5)": lambda pairs: "".join(f"v{u} -> v{v} (5)\n" for u, v in pairs),
    "[(1, 2), …]": str,
}


def seconds(write: Callable[[Pairs], str], edges: int) -> float:
    """The least processor time of three readings."""
    data = write([(v // 10, 10**6 + v * v % 9973) for v in range(edges)]).encode()
    times = []
    for _ in range(3):
        start = time.process_time()
        parse_graph(data, "graph")
        times.append(time.process_time() - start)
    return min(times)


def main() -> bool:
    print(f"{EDGES:,} and {4 * EDGES:,} edges; {machine()}\n")
    print_header("text", "seconds", "of the table's", "for four times the edges")
    runs = {name: (seconds(w, EDGES), seconds(w, 4 * EDGES)) for name, w in WRITERS.items()}
    for name, (short, long) in runs.items():
        print_row(
            f"`{name}`", f"{short:.2f}", f"{short / runs['1 2'][0]:.1f}", f"{long / short:.1f}"
        )
    print()
    return meets("Growth", max(long / short for short, long in runs.values()), BOUND)


if __name__ == "__main__":
    sys.exit(not main())
