"""Marks one task. ``marking`` runs this as a process, because a student's code may never return.

    python -m detcolor.assignment.trial SOLUTION TASK SECONDS RESULT

RESULT gets a JSON object with ``passed`` and ``output``.
"""

import io
import json
import os
import sys
import threading
import time
import traceback
import tracemalloc
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

from detcolor.assignment.attempt import Attempt, DriverAttempt
from detcolor.assignment.cases import Case, large_case, small_cases
from detcolor.assignment.submission import FILE_NAME, Submission
from detcolor.assignment.tasks import TASKS, Task

MOST_MEGABYTES = 200
_BYTES_PER_EDGE = 2
"""The growth of memory that is allowed for each further edge. A list takes 8 bytes an edge."""


class _Printed(io.TextIOWrapper):
    """Takes the place of stdout and stderr, and keeps only the start of what is printed."""

    def __init__(self) -> None:
        super().__init__(Path(os.devnull).open("wb"), "utf-8", "replace")  # noqa: SIM115
        self.start = ""

    def write(self, text: str) -> int:
        self.start += text[: 200 - len(self.start)]
        return len(text)


class Trial:
    def __init__(self, source: str, task: Task, seconds: float, result: Path) -> None:
        self.submission, self.task = Submission(source), task
        self.seconds, self.result = seconds, result
        self.printed = _Printed()
        self.doing = "while the file was being loaded."
        self.deadline = time.monotonic() + 3 * seconds
        self.found = ""
        """The first failure. It is reported if the search for a smaller one has to be stopped."""
        self._ending = threading.Lock()

    def run(self) -> NoReturn:
        sys.stdout = sys.stderr = self.printed
        threading.Thread(target=self._guard, daemon=True).start()
        tracemalloc.start()
        self.submission.load()
        tracemalloc.stop()
        if not callable(self.submission.names.get(self.task.name)):
            self._end(False, f"Your file has no function called {self.task.name}.")
        try:
            cases = small_cases()[:: self.task.every]
            for case in cases:
                if (attempt := self._attempt(case)).fault:
                    self.found = _report(attempt)
                    self._end(False, _report(self._smallest(attempt)) + self._hint(cases))
            if self.task.large_bins and (fault := self._memory_fault()):
                self._end(False, fault)
        except NotImplementedError:
            self._end(False, "Not written yet.")
        self._end(True, f"Right on all {len(cases)} inputs.")

    def _attempt(self, case: Case, is_large: bool = False) -> Attempt:
        kind = DriverAttempt if self.task.name == "color_all" else Attempt
        attempt = kind(self.submission, self.task, case)
        self.doing = _of_size(case) if is_large else f"on this input:\n{attempt.inputs()}"
        self.deadline = time.monotonic() + self.seconds * (6 if is_large else 1)
        return attempt.run()

    def _smallest(self, attempt: Attempt) -> Attempt:
        """Leave parts of a failing case out, for as long as it still fails."""
        while True:
            tries = map(self._attempt, attempt.case.smaller())
            if not (smaller := next((one for one in tries if one.fault), None)):
                return attempt
            attempt = smaller

    def _hint(self, cases: list[Case]) -> str:
        for easier, text in self.task.hints:
            if not any(self._attempt(easier(case)).fault for case in cases):
                return f"\nHint: {text}"
        return ""

    def _memory_fault(self) -> str | None:
        """Run on the same vertices with a quarter of the edges and with all, and compare."""
        dense = large_case(self.task.large_bins)
        sparse = replace(dense, edges=dense.edges[::4])
        held = []
        for case in (sparse, dense):
            attempt = self._attempt(case, is_large=True)
            if attempt.fault:
                return f"{attempt.fault}\nThat happened {_of_size(case)}"
            held.append(attempt.stream.held)
        if held[1] - held[0] <= _BYTES_PER_EDGE * (len(dense.edges) - len(sparse.edges)):
            return None
        return (
            "Your answers are right, but your function's memory grows with the number of edges. At "
            f"the end of a pass over {len(dense.vertices)} vertices, it held "
            f"{held[0] // 1000:,} KB with {len(sparse.edges):,} edges, and {held[1] // 1000:,} KB "
            f"with {len(dense.edges):,}.\nHint: Keep no list of the edges. A set of each vertex's "
            "neighbors is as large as the graph, and so is a count for each color that it sees. "
            "Only the edges between two vertices whose lists overlap may be stored, in task 1."
        )

    def _guard(self) -> None:
        """Runs beside the student's code, and ends the process if that runs away."""
        while True:
            time.sleep(0.02)
            if time.monotonic() > self.deadline:
                what = "did not finish in time, so it may be in an endless loop"
            elif tracemalloc.get_traced_memory()[0] > MOST_MEGABYTES * 1e6:
                what = f"used more than {MOST_MEGABYTES} MB of memory"
            else:
                continue
            frames = traceback.walk_stack(sys._current_frames()[threading.main_thread().ident or 0])
            lines = [line for frame, line in frames if frame.f_code.co_filename == FILE_NAME]
            where = self.submission.quote(lines[:1])
            self._end(False, self.found or f"Your code {what}.{where}\nIt was stopped {self.doing}")

    def _end(self, passed: bool, output: str) -> NoReturn:
        with self._ending:
            notes = self.submission.notes[:3]
            if self.printed.start.strip():
                notes.append(f"Printing costs no points. Yours began: {self.printed.start!r:.120}")
            text = "\n".join([output, *(f"Note: {note}" for note in notes)])
            self.result.write_text(json.dumps({"passed": passed, "output": text}), "utf-8")
            os._exit(0)  # The student's code may still be running, or may have started a thread.


def _report(attempt: Attempt) -> str:
    inputs = f"This is the smallest failing input that the marker found:\n{attempt.inputs()}"
    return f"{attempt.fault}\n{inputs}\n{attempt.answers()}"


def _of_size(case: Case) -> str:
    return f"on a graph of {len(case.vertices)} vertices and {len(case.edges):,} edges."


def _limit_memory() -> None:
    """One huge allocation is too quick for the guard. Where the system can, it refuses that."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))


if __name__ == "__main__":
    solution, number, seconds, result = sys.argv[1:]
    _limit_memory()
    text = Path(solution).read_text(encoding="utf-8")
    Trial(text, TASKS[int(number) - 1], float(seconds), Path(result)).run()
