"""Memory and time of the costliest uploads: ``python -m benchmarks.uploads [CASE ...]``.

Each file is written by ``benchmarks.upload_files``, and read as the app reads it by a process of
its own, for up to 30 processor seconds. The status is 1 if one takes more than 1,000 MB above a
process that reads a single edge, or is not read or refused as its case says.
"""

import argparse
import json
import math
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from benchmarks.measuring import machine, measure, meets, print_header, print_row

BOUND_MB = 1000
_FILES = (sys.executable, "-m", "benchmarks.upload_files")


def read_here(path: Path, seconds: float) -> dict[str, Any]:
    """Read a file in this process: its outcome, its seconds, and the most between two checks."""
    from detcolor.errors import InputError
    from detcolor.support.budget import Budget, OverBudgetError
    from detcolor.ui.upload import read_upload

    read_upload(b"1 2\n", "start")  # A server has loaded the kernels already.
    data, outcome, refusal = path.read_bytes(), "read", ""
    began = last = time.thread_time()
    gap = 0.0

    def note_gap() -> None:
        nonlocal last, gap
        now = time.thread_time()
        last, gap = now, max(gap, now - last)

    try:
        with Budget(seconds, math.inf, note_gap):
            read_upload(data, path.name)
    except OverBudgetError:
        outcome = "stopped"
    except InputError as error:
        outcome, refusal = "refused", str(error)
    note_gap()
    return {"seconds": last - began, "gap": gap, "outcome": outcome, "refusal": refusal}


def read_apart(path: Path, seconds: float) -> tuple[float, dict[str, Any]]:
    """The peak MB of a process that reads the file, and what ``read_here`` gave in it."""
    run = measure(
        [sys.executable, "-m", "benchmarks.uploads", "--read", path, f"--seconds={seconds}"]
    )
    return run.peak_mb, json.loads(run.output)


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help="a name from upload_files.py")
    parser.add_argument("--seconds", type=float, default=30, help="stop each after so many, or inf")
    parser.add_argument("--read", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.read:
        print(json.dumps(read_here(arguments.read, arguments.seconds)))
        return True
    refusals: dict[str, str] = json.loads(measure(_FILES).output)
    if not set(arguments.cases) <= set(refusals):
        parser.error(f"the cases are {', '.join(refusals)}")
    peaks, surprises = [], []
    with tempfile.TemporaryDirectory() as folder:
        (edge := Path(folder, "edge.txt")).write_text("1 2\n")
        idle = min(
            read_apart(edge, math.inf)[0] for _ in range(2)
        )  # The first may compile kernels.
        print(f"{machine()}. The idle process has {idle:,.0f} MB.\n")
        print_header("case", "file MB", "outcome", "peak MB", "seconds", "between checks")
        for name in arguments.cases or refusals:
            measure([*_FILES, folder, name])
            peak, run = read_apart(path := Path(folder, name), arguments.seconds)
            peaks.append(peak - idle)
            print_row(
                name,
                f"{path.stat().st_size / 2**20:,.1f}",
                run["outcome"],
                f"{peak - idle:,.0f}",
                *(f"{run[key]:.1f}" for key in ("seconds", "gap")),
            )
            path.unlink()
            expected = ("stopped", "refused" if refusals[name] else "read")
            if run["outcome"] not in expected or refusals[name] not in (
                run["refusal"] or refusals[name]
            ):
                surprises.append(run["refusal"] or f"{name} was read.")
    print("", *(f"UNEXPECTED: {surprise}" for surprise in surprises), sep="\n")
    return meets("MB above the idle process", max(peaks), BOUND_MB) and not surprises


if __name__ == "__main__":
    sys.exit(not main())
