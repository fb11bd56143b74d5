"""The course's data and prose. The figures are tested in browser/test_course_answers.py."""

import hashlib
import json
import math
import statistics
from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest

from detcolor.course import large_graph, stars
from detcolor.course.chapters import CHAPTERS, step_of
from detcolor.course.exam import exam_facts
from detcolor.course.model_runs import first_made
from detcolor.course.prose import paragraphs, read_chapter
from detcolor.course.small_graph import small_graph
from tests.app import slow_course as slow

STEPS = {f"{key}/{step.key}": step for key in CHAPTERS for step in read_chapter(key).steps}
QUESTIONS = [name for name, step in STEPS.items() if "right" in step.notes]


def asked(name, seed):
    return step_of(name.split("/")[0], STEPS[name], {}, seed)


def test_each_chapter_ends_with_a_question_and_no_step_is_long():
    assert [name for name in QUESTIONS if name.endswith("/why")] == [
        f"{key}/{read_chapter(key).steps[-1].key}" for key in list(CHAPTERS)[:-1]
    ]
    for name, step in STEPS.items():
        words = [word for word in step.text.split() if word not in ("=", "+", "−")]
        assert len(words) <= 64, name


@pytest.mark.parametrize("key", slow.EXAM)
def test_exactly_one_option_of_an_exam_question_follows_from_its_text(key):
    answers = set()
    for seed in range(1, 101):
        step = asked(f"recap/{key}", seed)
        answer = slow.EXAM[key](*slow.numbers_in("".join(map(slow.words_of, step["text"]))))
        options = step["question"]["options"]
        matching = [
            o["key"] for o in options if slow.numbers_in(slow.words_of(o["text"])) == [answer]
        ]
        assert matching == ["right"], seed
        assert len({slow.words_of(option["reply"]) for option in options}) == 4
        answers.add(answer)
    assert len(answers) > 3


@pytest.mark.parametrize("name", QUESTIONS)
def test_no_position_is_right_much_more_often_than_another(name):
    keys = [[o["key"] for o in asked(name, seed)["question"]["options"]] for seed in range(4, 104)]
    places = Counter(order.index("right") for order in keys)
    assert places == dict.fromkeys(range(4), 25)


def test_length_does_not_give_a_why_question_away():
    ranks = Counter()
    for name in (name for name in QUESTIONS if name.endswith("/why")):
        lengths = {
            o["key"]: len(slow.words_of(o["text"])) for o in asked(name, 1)["question"]["options"]
        }
        assert max(lengths.values()) < 1.35 * min(lengths.values()), name
        ranks[sorted(lengths, key=lengths.get).index("right")] += 1
    assert max(ranks.values()) <= 4


def test_what_is_drawn_does_not_depend_on_a_functions_name():
    def draw(dice):
        return dice.random()

    def renamed(dice):
        return dice.random()

    assert (
        first_made(draw, "case", 3) == first_made(renamed, "case", 3) != first_made(draw, "case", 4)
    )


def test_a_seed_keeps_its_graphs_and_numbers():
    """Links name a seed, and stored answers to the exam are filed under theirs."""
    drawn = [
        small_graph(1),
        stars.counted_star(1, "by hand", False),
        stars.sightings(1),
        [exam_facts(key, 1) for key in slow.EXAM],
    ]
    assert hashlib.sha256(json.dumps(drawn).encode()).hexdigest()[:16] == "1d53a3545977ec45"


@pytest.mark.parametrize("seed", range(1, 9))
def test_the_small_graphs_colors_are_the_survivors_of_its_hash(seed):
    small = small_graph(seed)
    graph, guesses = nx.Graph(small["edges"]), slow.proposals(small, small["coefficients"])
    assert max(degree for _, degree in graph.degree) == small["maxDegree"]
    assert small["colors"] == [
        -1 if any(guesses[u] == guess for u in graph[v]) else guess
        for v, guess in enumerate(guesses)
    ]


@pytest.mark.parametrize("bad", [False, True])
def test_a_stars_verdict_is_that_of_the_papers_thresholds(bad):
    error = 1 / math.log2(stars.DEGREE)
    for seed in range(1, 31):
        star = stars.counted_star(seed, "by hand", bad)
        assert (slow.slack(star) < (stars.PALETTE - stars.DEGREE) * (1 - error) / 2) == bad
        assert star["mostColors"] == math.floor(stars.PALETTE * (1 + error) / 2)


def test_the_large_runs_show_what_the_prose_says_of_them():
    left = large_graph.hashing_alone()
    assert all(0.3 < after / before < 0.45 for before, after in pairwise(left[:-1]))
    degree = large_graph.overview()["maxDegree"]
    for one in large_graph.first_rounds():
        assert one["survivors"] / left[0] >= (one["prime"] - degree) / one["prime"]
    bad = [[split["bad"] for split in row] for row in large_graph.first_splits()]
    assert all(row == sorted(row) for row in bad)
    assert all(list(column) == sorted(column, reverse=True) for column in zip(*bad, strict=True))
    runs = large_graph.runs_by_bins()
    assert min(runs, key=lambda run: run["passes"])["bins"] == 4
    assert runs[0]["splits"] == sorted(runs[0]["splits"], reverse=True)
    assert len(runs[-1]["splits"]) > len(runs[1]["splits"])
    picture = large_graph.picture()
    share = picture["hashingAlone"]["peakWords"] / picture["result"]["peakWords"]
    assert share == pytest.approx(1 / 3, abs=0.03)
    without, pruned = large_graph.crowded_splits()["splits"]
    assert without["bad"] > 100 > pruned["bad"]
    by_coins = math.sqrt(large_graph.overview()["paletteSize"]) / 2
    assert statistics.stdev(large_graph.palette_halves()) == pytest.approx(by_coins, rel=0.1)


def test_markup_in_the_prose_stays_text_and_a_missing_fact_is_named():
    assert paragraphs("<b>$n</b> [a](b)", {"n": 1}) == [["p", "<b>1</b> [a](b)"]]
    with pytest.raises(KeyError, match="degree"):
        paragraphs("$degree", {})
