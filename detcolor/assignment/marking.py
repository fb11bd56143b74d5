"""Marks a solution, with a process for each task, and writes the report.

The processes keep a mistake from spoiling other tasks. They are no sandbox: the student's code can
do all that the user can.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from textwrap import fill, indent

import detcolor
from detcolor.assignment.tasks import TASKS, Task

SECONDS = 5.0
"""For one small input, which takes a right solution a few milliseconds."""
_TIMES_IN_ALL = 24


@dataclass(frozen=True)
class Mark:
    task: Task
    passed: bool
    output: str

    @property
    def score(self) -> int:
        return self.task.points * self.passed


def mark(source: str, tasks: Sequence[Task] = TASKS, seconds: float = SECONDS) -> list[Mark]:
    """The result of each of these tasks, for the solution with this source code."""
    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        return list(pool.map(lambda task: _mark_task(source, task, seconds), tasks))


def _mark_task(source: str, task: Task, seconds: float) -> Mark:
    package = str(Path(detcolor.__file__).parent.parent)
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, [package, os.environ.get("PYTHONPATH")])),
        "PYTHONHASHSEED": "0",
        "OPENBLAS_NUM_THREADS": "1",  # Or importing NumPy could use up the limit on memory.
    }
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        solution, result = Path(folder, "solution.txt"), Path(folder, "result.json")
        solution.write_text(source, encoding="utf-8")
        arguments = map(str, (solution, task.number, seconds, result))
        try:
            status = subprocess.run(
                [sys.executable, "-m", "detcolor.assignment.trial", *arguments],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                timeout=_TIMES_IN_ALL * seconds,
            ).returncode
        except subprocess.TimeoutExpired:
            limit = _TIMES_IN_ALL * seconds
            return Mark(task, False, f"Your code was stopped after {limit:g} seconds on this task.")
        if not result.is_file():
            return Mark(
                task, False, f"Python ended in the middle of your code, with status {status}."
            )
        return Mark(task, **json.loads(result.read_text(encoding="utf-8")))


def _total(marks: Sequence[Mark]) -> str:
    points = sum(one.task.points for one in marks)
    return f"Total: {sum(one.score for one in marks)} of {points} points."


def as_text(marks: Sequence[Mark]) -> str:
    """The report for a terminal. Sentences are wrapped, but code is not, so it can be pasted."""

    def wrapped(line: str) -> str:
        return line if line.startswith((" ", "Expected", "Yours")) else fill(line, 92)

    parts = [
        f"{'ok' if one.passed else 'FAIL':6}{one.task.heading}: {one.score} of {one.task.points}\n"
        + indent("\n".join(map(wrapped, one.output.split("\n"))), " " * 6)
        for one in marks
    ]
    return "\n\n".join([*parts, _total(marks)])


def as_json(marks: Sequence[Mark]) -> str:
    """The report as the results.json of a Gradescope autograder."""
    tests = [
        {
            "name": one.task.heading,
            "number": str(one.task.number),
            "score": one.score,
            "max_score": one.task.points,
            "output": one.output,
        }
        for one in marks
    ]
    score = sum(one.score for one in marks)
    return json.dumps({"score": score, "output": _total(marks), "tests": tests}, indent=2)
