"""``detcolor assignment`` and ``detcolor mark``, as a lecturer and a student use them."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from detcolor.assignment.tasks import TASKS


def python(*arguments):
    return subprocess.run(
        [sys.executable, *arguments], cwd="week3", capture_output=True, text=True, check=False
    )


def test_the_answers_get_full_marks_and_run_the_examples_of_the_instructions(run):
    assert run("assignment -o week3 --answers")[0] == 0
    status, out, _ = run("mark week3/solution.py --json")
    results = json.loads(out)
    assert (status, results["score"]) == (0, 100)
    assert [test["score"] for test in results["tests"]] == [task.points for task in TASKS]
    assert set(results["tests"][0]) == {"name", "number", "score", "max_score", "output"}
    examples = python("-m", "doctest", "-v", "README.md")
    assert examples.returncode == 0, examples.stdout
    assert int(re.search(r"(\d+) passed", examples.stdout)[1]) > 2 * len(TASKS)
    assert "edges that clash: 0 of" in python("-I", "-S", "solution.py").stdout


def test_the_starter_has_no_answers_and_its_instructions_have_every_task(run):
    run("assignment -o week3")
    status, out, _ = run("mark week3/solution.py")
    assert (status, out.count("Not written yet.")) == (0, len(TASKS))
    assert out.endswith("Total: 0 of 100 points.\n")
    instructions = Path("week3/README.md").read_text(encoding="utf-8")
    for task in TASKS:
        assert f"## Task {task.number}: {task.title} ({task.points} points" in instructions
    assert "no sandbox" in instructions


def test_a_students_work_is_never_overwritten(run):
    run("assignment -o week3")
    assert run("assignment -o week3 --answers")[0] == 0
    Path("week3/solution.py").write_text("mine")
    status, _, error = run("assignment -o week3")
    assert (status, Path("week3/solution.py").read_text()) == (2, "mine")
    assert "may hold someone's work" in error
    assert run("assignment -o g.col")[0] == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_is_marked_however_an_editor_saved_it(run, encoding):
    run("assignment -o week3 --answers")
    text = Path("week3/solution.py").read_text(encoding="utf-8").replace("\n", "\r\n")
    Path("my work.py").write_bytes(text.encode(encoding, "replace"))
    assert run(["mark", "my work.py", "--task", "5"])[1].endswith("Total: 10 of 10 points.\n")


def test_a_file_that_is_no_solution_is_named(run):
    Path("empty.py").touch()
    Path("work.pyc").write_bytes(b"\xa7\r\r\n\0\0")
    assert "has no function called survivors" in run("mark empty.py --task 2")[1]
    assert "is not a file of Python code" in run("mark work.pyc")[2]
    assert run("mark missing.py")[0] == 2
