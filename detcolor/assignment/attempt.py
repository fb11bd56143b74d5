"""One call of a student's function: its stream, the model functions that it calls, its answer."""

import inspect
import tracemalloc
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from detcolor import reference
from detcolor.assignment import judges
from detcolor.assignment.cases import Case, Edge
from detcolor.assignment.submission import Submission
from detcolor.assignment.tasks import TASKS, Task
from detcolor.support.wording import counted

_STEPS = ("preprocess", "color_extend", "list_coloring")
"""The functions that the driver chooses between."""
_NOTHING = object()


class _Stop(BaseException):
    """Ends a call that has broken a rule. A student's ``except Exception`` does not catch it."""


class EdgeStream:
    """Edges that can only be looped over. It counts the loops, and the memory held after each."""

    def __init__(self, edges: list[Edge], most_passes: int) -> None:
        self._edges, self._most_passes = edges, most_passes
        self.passes = self.held = 0

    def __iter__(self) -> Iterator[Edge]:
        self.passes += 1
        if self.passes > self._most_passes:
            allowed = counted(self._most_passes, "pass", "passes")
            raise _Stop(
                f"Your function began pass {self.passes}, but may make only {allowed}. Each loop "
                "over `edges` is a pass, also one inside a function that you call."
            )
        yield from self._edges
        self.held = max(self.held, tracemalloc.get_traced_memory()[0])


class Attempt:
    """``fault`` says what went wrong in the call, and is ``None`` if nothing did."""

    def __init__(self, submission: Submission, task: Task, case: Case) -> None:
        self.submission, self.task, self.case = submission, task, case
        self.arguments = task.arguments(case)
        edges = self.arguments.get("edges", [])
        edges = edges + [(v, u) for u, v in edges if case.both_ways]
        self.stream = EdgeStream(edges, task.passes(self.arguments))
        self.answer: Any = _NOTHING
        self.fault: str | None = None

    def run(self) -> "Attempt":
        """Call the function, with the reference's code in place of all that came before it."""
        names, task = self.submission.names, self.task
        own = {"color", *(other.name for other in TASKS[task.number - 1 :])}
        for name, value in vars(reference).items():
            if getattr(value, "__module__", "") == reference.__name__ and name not in own:
                names[name] = self._offered(value)
        given = task.arguments(self.case)
        values = given | {"edges": self.stream, "rounds": iter(given.get("rounds", ()))}
        tracemalloc.start()
        try:
            self.answer = names[task.name](*(values[name] for name in given))
        except _Stop as stop:
            self.fault = str(stop)
        except NotImplementedError:
            raise
        except BaseException as error:
            self.fault = self.submission.explain(error)
        finally:
            tracemalloc.stop()
        self.fault = self.fault or self._changed(given) or self._judged()
        return self

    def _offered(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """What the student's code gets when it calls this function of the reference."""
        return function

    def _changed(self, given: dict[str, Any]) -> str | None:
        for name in sorted(given.keys() - {"lists"}):
            now, before = given[name], self.arguments[name]
            # Equal sets can print in another order, and hashes with equal values are not equal.
            if now != before and repr(now) != repr(before):
                return f"Your function changed its argument `{name}`. Work on a copy instead."
        return None

    def _judged(self) -> str | None:
        try:
            self.answer = self.task.plain(self.answer)
        except Exception:
            return f"Your function must return {self.task.returns}."
        return self._verdict()

    def _verdict(self) -> str | None:
        return self.task.judge(self.answer, *self.arguments.values())

    def inputs(self) -> str:
        """The arguments, as lines of Python."""
        return "\n".join(f"    {name} = {value!r}" for name, value in self.arguments.items())

    def answers(self) -> str:
        """The reference's answer, and the student's if the call returned."""
        expected = f"Expected: {self.task.model(**self.task.arguments(self.case))!r}"
        if not self.task.has_one_answer:
            expected += "   (or any other answer that meets the definition)"
        return (
            expected if self.answer is _NOTHING else f"{expected}\nYours:    {self.answer!r:.1000}"
        )


class DriverAttempt(Attempt):
    """A call of the driver. Each step that it takes is checked at once, against the rules."""

    def __init__(self, submission: Submission, task: Task, case: Case) -> None:
        super().__init__(submission, task, case)
        self.steps: list[judges.Step] = []
        self._passes_of_steps = 0

    def _offered(self, function: Callable[..., Any]) -> Callable[..., Any]:
        if function.__name__ not in _STEPS:
            return function

        def step(*values: Any, **named: Any) -> Any:
            given = inspect.signature(function).bind(*values, **named).arguments
            name, colored, before = function.__name__, len(given["colors"]), self.stream.passes
            if given["edges"] is not self.stream or before != self._passes_of_steps:
                raise _Stop(
                    "The driver must not loop over the edges or keep a copy of them. Hand `edges` "
                    f"itself to {name}."
                )
            right, reason = judges.next_step(self.steps, colored, self.arguments["setup"])
            if name != right:
                raise _Stop(
                    f"{reason}. So the next step is {right}, but you called {name}."
                    + self._history(colored)
                )
            if self.steps[-1:] == [("preprocess", colored)]:
                raise _Stop("Add the new colors that each step returns to your coloring.")
            self.steps.append((name, colored))
            found = function(*values, **named)
            self._passes_of_steps = self.stream.passes
            return found

        return step

    def _history(self, colored: int) -> str:
        """The driver's steps so far, each on a line of its own."""
        n, lines = len(self.arguments["setup"].degrees), ""
        for (name, before), (_, after) in pairwise([*self.steps, ("", colored)]):
            lines += f"\n    {name} took |U| from {n - before} to {n - after}"
            if name == "color_extend":
                kept = reference.kept_promise(n - before, n - after, n)
                lines += f", and {'kept' if kept else 'missed'} its promise"
        return lines and f" Before that:{lines}"

    def _verdict(self) -> str | None:
        if self.stream.passes != self._passes_of_steps:
            return f"The driver must not loop over the edges itself. It calls {', '.join(_STEPS)}."
        return super()._verdict()
