"""Loads a student's file one statement at a time, so that a mistake costs only its own task."""

import __future__

import ast
import re
import sys
import traceback
from collections.abc import Callable, Iterator
from itertools import pairwise
from types import ModuleType
from typing import Any

from detcolor import reference
from detcolor.assignment.tasks import TASKS

FILE_NAME = "your file"
_BLOCK = re.compile(r"(?:def|class) +(\w+)|@|if __name__")
_DEFINITIONS = (ast.FunctionDef, ast.ClassDef)


class Submission:
    """``names`` is the file's namespace, and ``notes`` says which lines had to be skipped."""

    def __init__(self, source: str) -> None:
        self.lines = source.split("\n")
        self.notes: list[str] = []
        module = sys.modules["solution"] = ModuleType("solution")
        self.names = vars(module)

    def load(self) -> None:
        tasks = {task.name for task in TASKS}
        given = vars(reference).items()
        self.names |= {name: value for name, value in given if name[0] != "_" and name not in tasks}
        for statement in self._statements():
            nodes = list(ast.walk(statement))
            calls = {getattr(node.func, "id", "") for node in nodes if isinstance(node, ast.Call)}
            if calls & tasks and not isinstance(statement, _DEFINITIONS):
                continue  # It is one of the student's own experiments.
            tree, lazy = ast.Module([statement], []), __future__.annotations.compiler_flag
            try:
                if any("detcolor.reference" in name for name in _imported(nodes)):
                    raise ImportError("detcolor.reference has the answers. Write your own.")
                exec(compile(tree, FILE_NAME, "exec", lazy), self.names)
            except BaseException as error:
                self._skip(getattr(statement, "name", None), statement.lineno, error)

    def _statements(self) -> Iterator[ast.stmt]:
        """Those of the whole file. If it has a syntax error, those of each block that has none."""
        try:
            yield from ast.parse("\n".join(self.lines), FILE_NAME).body
        except SyntaxError:
            starts = [
                at
                for at, line in enumerate(self.lines)
                if _BLOCK.match(line) and not self.lines[at - 1].startswith("@")
            ]
            for start, end in pairwise([0, *starts, len(self.lines)]):
                block = self.lines[start:end]
                try:
                    yield from ast.parse("\n" * start + "\n".join(block), FILE_NAME).body
                except SyntaxError as error:
                    names = [found[1] for line in block if (found := _BLOCK.match(line))]
                    self._skip(next(filter(None, names), None), start + 1, error)

    def _skip(self, name: str | None, line: int, error: BaseException) -> None:
        """A function that cannot be defined raises that error when it is called."""
        if name:
            self.names[name] = _raising(error)
        else:
            self.notes.append(f"The code from line {line} was skipped. {self.explain(error)}")

    def explain(self, error: BaseException) -> str:
        """An exception, with the student's lines that led to it."""
        if isinstance(error, SyntaxError) and error.filename == FILE_NAME:
            return f"Python cannot read your code: {error.msg}.{self.quote([error.lineno or 1])}"
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == FILE_NAME]
        text = traceback.format_exception_only(error)[-1].strip()[:300]
        return f"Your code raised {text}{self.quote(lines[-3:])}"

    def quote(self, lines: list[int]) -> str:
        """These lines of the file, each on a line of its own."""
        texts = {line: "".join(self.lines[line - 1 : line]).strip()[:200] for line in lines}
        return "".join(f"\n    line {line}: {text}" for line, text in texts.items())


def _imported(nodes: list[ast.AST]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import | ast.ImportFrom):
            yield from (f"{getattr(node, 'module', '')}.{alias.name}" for alias in node.names)


def _raising(error: BaseException) -> Callable[..., Any]:
    def fail(*_: object, **__: object) -> None:
        raise error.with_traceback(None)

    return fail
