"""Questions are marked against the run, and tasks can be both solved and failed."""

import re

import pytest

from detcolor.course.chapters import CHAPTERS, prose_of, question_of, task_of
from tests.recorded_run import RecordedRun

SEEDS = range(1, 16)


@pytest.mark.parametrize("key", CHAPTERS)
def test_seeds_give_new_questions_with_one_right_option(key):
    questions = [question_of(key, seed) for seed in SEEDS]
    for question in questions:
        assert question.options.count(question.answer) == 1
        assert len(set(question.options)) == len(question.options) >= 2
        assert question.asked.place[:2] < question.revealed.place[:2]
    assert len({question.asked.instance.digest for question in questions}) == len(SEEDS)
    assert len({question.answer for question in questions}) >= 2
    assert all(prose_of(key))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_numbers_in_a_question_are_enough_to_answer_it(seed):
    question = question_of("bad-vertices", seed)
    parts = re.search(
        r"colors (.*)\. Of those it has pruned (.*)\. Its .* will be (.*), and its .* have (.*)\. "
        r"It needs (\S+)\.",
        question.prompt,
    )
    palette, pruned, rivals, colors = (part.split(", ") for part in parts.groups()[:4])
    usable = set(palette) - set(pruned)
    count = len(usable) - len(rivals) - sum(color in usable for color in colors)
    assert question.answer == ("Good" if count >= float(parts[5]) else "Bad")

    question = question_of("free-colors", seed)
    total, seen = re.search(r"all (\d+) colors.* have (.*)\. How", question.prompt).groups()
    assert int(question.answer) == int(total) - len(set(seen.split(", ")))

    question = question_of("whole-algorithm", seed)
    left, n, delta = map(int, re.findall(r"\d+", question.prompt)[:3])
    rule = (
        "The last pass"
        if left * delta <= n
        else "ColorExtend"
        if n >= 2 * left
        else "Preprocessing"
    )
    assert question.answer == rule


@pytest.mark.parametrize("key", [key for key in CHAPTERS if CHAPTERS[key].make_task])
def test_a_task_is_solved_by_its_solution_and_not_by_less(key):
    for seed in range(1, 6):
        task = task_of(key, seed)
        assert set(task.solution) <= set(task.options)
        assert len(task.solution) <= task.most
        assert task.attempt(task.solution).solved
        assert not task.attempt(task.solution[:-1]).solved


def test_making_a_vertex_bad_is_judged_by_the_library():
    task = task_of("bad-vertices", 1)
    before, after = RecordedRun(task.start), RecordedRun(task.attempt(task.solution).scene)
    index, vertex = task.start.place.pass_number - 1, task.start.place.follow
    assert (before.passes[index]["faults"][vertex], after.passes[index]["faults"][vertex]) == (0, 1)
    assert after.m == before.m + len(task.solution)


def test_a_color_seen_last_cannot_hide():
    task = task_of("frequent-colors", 1)
    assert not task.attempt(task.options).solved
