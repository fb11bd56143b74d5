"""The table of chapters. Their prose is in assets/course."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from random import Random
from string import Template

from detcolor.course import questions, tasks
from detcolor.course.questions import Question
from detcolor.course.recorded_run import DEFAULTS, RecordedRun, even_run, first_made
from detcolor.course.tasks import Task
from detcolor.paths import ASSETS
from detcolor.scenes.scene import Scene


@dataclass(frozen=True)
class Chapter:
    title: str
    make_question: Callable[[Random, int], Question | None]
    make_task: Callable[[Random, int], Task | None] | None = None


CHAPTERS = {
    "streaming": Chapter("The streaming model", questions.palette_size),
    "hashing": Chapter("Hashing to colors", questions.clash),
    "expectations": Chapter("Conditional expectations", questions.next_mean),
    "free-colors": Chapter(
        "Why not list free colors?", questions.list_length, tasks.fool_the_summary
    ),
    "splitting": Chapter("Splitting into bins", questions.stored_or_not),
    "frequent-colors": Chapter("Frequent colors", questions.cancelled_slot, tasks.hide_a_color),
    "hash-families": Chapter("Small hash families", questions.winning_pair),
    "bad-vertices": Chapter("Bad vertices", questions.good_or_bad, tasks.make_it_bad),
    "whole-algorithm": Chapter(
        "The whole algorithm", questions.what_comes_next, tasks.no_bad_vertex
    ),
}


@lru_cache(maxsize=256)
def question_of(key: str, seed: int) -> Question:
    # The first seed asks for the most telling kind of answer; later ones follow no pattern.
    """A chapter's question. The same seed always gives the same one."""
    turn = 0 if seed == 1 else Random(f"{key} {seed}").randrange(6)
    return first_made(CHAPTERS[key].make_question, seed, turn)


@lru_cache(maxsize=64)
def task_of(key: str, seed: int) -> Task | None:
    make = CHAPTERS[key].make_task
    return first_made(make, seed, 0) if make else None


def prose_of(key: str) -> tuple[str, str]:
    """The text before the question, and the conclusion after it."""
    text = (ASSETS / "course" / f"{key}.md").read_text(encoding="utf-8")
    before, after = Template(text).substitute(_measured()).split("\n---\n")
    return before, after


@cache
def _measured() -> dict[str, int]:
    """The figures that the prose quotes."""
    scenes = (Scene("crowded", changes={"prune": on}, defaults=DEFAULTS) for on in (True, False))
    pruning, without = (RecordedRun(scene).result.extensions[0] for scene in scenes)
    typical = even_run(Random(0))
    return {
        "entering": pruning.entering,
        "pruning": pruning.bad,
        "without": without.bad,
        "bits": typical.passes[typical.of_kind("count")[0]]["familyBits"][0],
    }
