"""What the speed and size benchmarks share: edge files, and timing a whole process."""

import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

DETCOLOR = (sys.executable, "-m", "detcolor")


class Measured(NamedTuple):
    seconds: float
    peak_mb: float
    """Resident memory."""
    output: str


def measure(command: Sequence[str | Path]) -> Measured:
    """Run a process to its end. It must succeed.

    Linux starts a child's peak at its parent's, so this process stays small: it imports no
    NumPy, and has the graphs written by ``benchmarks.edge_files`` in a process of their own.
    """
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if process.returncode:
            raise SystemExit(f"{command} failed:\n{out.read()}{err.read()}")
        unit = 1 if sys.platform == "darwin" else 1024
        return Measured(seconds, usage.ru_maxrss * unit / 1e6, out.read())


def write_graph(path: Path, kind: str, vertices: int, edges: int) -> Path:
    measure([sys.executable, "-m", "benchmarks.edge_files", path, kind, str(vertices), str(edges)])
    return path


def warm_up(folder: Path) -> None:
    """Compile the bytecode, as pip does, and the kernels, as the first run does."""
    measure([sys.executable, "-m", "compileall", "-q", Path(__file__).parents[1] / "detcolor"])
    graph, colors = (
        write_graph(folder / "warm.txt", "uniform", 5000, 1_200_000),
        folder / "warm.csv",
    )
    measure([*DETCOLOR, "color", graph, "-o", colors])
    measure([*DETCOLOR, "verify", graph, colors])


def machine() -> str:
    cores = f"{os.cpu_count()} cores, {platform.machine()}"
    return f"{cores}, Python {platform.python_version()}, load {os.getloadavg()[0]:.1f}"


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*titles: str) -> None:
    print_row(*titles)
    print_row(*["---"] * len(titles))


def meets(what: str, value: float, bound: float) -> bool:
    print(f"{what}: {value:,.2f} (at most {bound:,g}: {'met' if value <= bound else 'MISSED'})")
    return value <= bound
