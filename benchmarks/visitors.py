"""Twenty visitors on one local Linux server: nineteen change settings while one runs sweeps."""

import re
import statistics
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from scripts.harness import Server, running_app
from scripts.visitor import marked_graph, visiting

VISITORS, CHANGES, WAVES, PAUSE = 20, 8, 8, 3.0


def resident_megabytes(server: Server) -> float:
    return int(Path(f"/proc/{server.pid}/statm").read_text().split()[1]) * 4096 / 1e6


def browse(server: Server, number: int, pause: float) -> list[float]:
    times = []
    with visiting(server) as visitor:
        for change in range(CHANGES):
            reply = visitor.open(marked_graph(number, 0.1 + change / 10))
            assert not reply.crashed
            assert set(re.findall(rb"guest(\d+)x", reply.content)) == {str(number).encode()}
            times.append(reply.seconds)
            time.sleep(pause)
    return times


def run_sweeps(server: Server, wave: int, stop: threading.Event) -> list[float]:
    times: list[float] = []
    with visiting(server) as visitor:
        while not stop.is_set() and len(times) < 10:
            reply = visitor.open(f"graph_seed={100 * wave + 3 * len(times) + 1}", "explore")
            assert not reply.crashed
            times.append(reply.seconds)
    return times


def main() -> None:
    with running_app() as server, ThreadPoolExecutor(VISITORS) as pool:
        alone = statistics.median(browse(server, 0, 0)[2:])
        print(f"one visitor alone: {alone:.2f} s, server {resident_megabytes(server):.0f} MB")
        for wave in range(WAVES):
            stop = threading.Event()
            sweeps = pool.submit(run_sweeps, server, wave, stop)
            runs = pool.map(lambda number: browse(server, number, PAUSE), range(1, VISITORS))
            times = sorted(seconds for run in runs for seconds in run)
            stop.set()
            usual = statistics.median(times)
            print(
                f"wave {wave + 1}: median {usual:.2f} s ({usual / alone:.1f} times alone), "
                f"95% within {times[len(times) * 95 // 100]:.2f} s, worst {times[-1]:.2f} s; "
                f"slowest sweep {max(sweeps.result()):.0f} s; "
                f"server {resident_megabytes(server):.0f} MB"
            )


if __name__ == "__main__":
    main()
