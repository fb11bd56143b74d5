"""The files that a student gets. The code in them is cut from the source of the reference."""

import ast
import inspect
from pathlib import Path
from string import Template

from detcolor import reference
from detcolor.assignment.cases import RandomHashes
from detcolor.assignment.tasks import TASKS
from detcolor.errors import InputError
from detcolor.support.paths import ASSETS
from detcolor.support.saving import write_atomically


def solution(answers: bool) -> str:
    """The reference without ``color``. Unless ``answers``, a task has only its docstring."""
    source = inspect.getsource(reference)
    lines, tasks = source.splitlines(keepends=True), {task.name: task for task in TASKS}
    docstring, *statements = ast.parse(source).body
    for node in reversed(statements):
        if isinstance(node, ast.FunctionDef) and node.name == "color":
            del lines[node.lineno - 1 : node.end_lineno]
        elif isinstance(node, ast.FunctionDef) and (task := tasks.get(node.name)):
            if not answers:
                lines[node.body[0].end_lineno : node.end_lineno] = [
                    "    raise NotImplementedError\n"
                ]
            lines.insert(node.lineno - 1, f"# TASK {task.number}: {task.title}\n")
    code = "".join(lines[docstring.end_lineno :]).replace("math\n", "math\nimport random\n", 1)
    return Template(_asset("solution.txt")).substitute(
        code=code.strip(), hashes=inspect.getsource(RandomHashes).strip()
    )


def write_assignment(folder: Path, answers: bool) -> list[Path]:
    """Write the two files, and return their paths. A file that someone has changed is refused."""
    texts = {
        folder / "README.md": [_asset("instructions.md")],
        folder / "solution.py": [solution(answers), solution(not answers)],
    }
    try:
        for path, ours in texts.items():
            if path.exists() and path.read_text(encoding="utf-8", errors="replace") not in ours:
                raise InputError(
                    f"{path} exists and may hold someone's work, so nothing was written. Move it "
                    "away, or choose another folder."
                )
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write {error.filename}: {error.strerror}.") from None
    for path, ours in texts.items():
        write_atomically(path, ours[:1])
    return list(texts)


def _asset(name: str) -> str:
    return (ASSETS / "assignment" / name).read_text(encoding="utf-8")
