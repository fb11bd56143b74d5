"""``detcolor assignment`` and ``detcolor mark``."""

import codecs
from pathlib import Path

import click

from detcolor.assignment import marking
from detcolor.assignment.handout import write_assignment
from detcolor.assignment.tasks import TASKS
from detcolor.cli.options import PATH
from detcolor.errors import InputError
from detcolor.readers.text import read_bytes


@click.command()
@click.option("--output", "-o", type=PATH, required=True, metavar="FOLDER", help="Where to write.")
@click.option("--answers", is_flag=True, help="Write the solution with all tasks filled in.")
def assignment(output: Path, answers: bool) -> None:
    """Write a programming assignment: solution.py to fill in, and its instructions."""
    instructions, solution = write_assignment(output, answers)
    click.echo(f"Wrote {instructions} and {solution}. To mark it: detcolor mark {solution}")


@click.command()
@click.argument("solution", type=PATH, metavar="SOLUTION.py")
@click.option("--json", "as_json", is_flag=True, help="Print a results.json for Gradescope.")
@click.option(
    "--task",
    "numbers",
    type=click.IntRange(1, len(TASKS)),
    multiple=True,
    help="Mark only this task. May be repeated.",
)
def mark(solution: Path, as_json: bool, numbers: tuple[int, ...]) -> None:
    """Mark a solution of the assignment, and say what is wrong with each failed task.

    This runs the code in SOLUTION.py with all your rights. It is no sandbox.
    """
    tasks = [task for task in TASKS if not numbers or task.number in numbers]
    marks = marking.mark(_source(solution), tasks)
    click.echo(marking.as_json(marks) if as_json else marking.as_text(marks))


def _source(path: Path) -> str:
    """The file's text. A comment that an editor saved in another encoding does no harm."""
    data = read_bytes(path)
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = data.decode("utf-16" if is_utf16 else "utf-8-sig", "replace")
    if "\0" in text or path.suffix.lower() == ".ipynb":
        raise InputError(f"{path} is not a file of Python code. Hand in solution.py itself.")
    return text.replace("\r\n", "\n").replace("\r", "\n")
