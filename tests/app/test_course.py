"""The course's data and prose. The figures are tested in browser/test_course_answers.py."""

import hashlib
import json
import math
import re
import statistics
from collections import Counter
from itertools import count, pairwise

import networkx as nx
import pytest

from detcolor import reference
from detcolor.course import large_graph, stars
from detcolor.course.chapters import CHAPTERS, step_of
from detcolor.course.exam import exam_facts
from detcolor.course.model_runs import first_made
from detcolor.course.prose import paragraphs, read_chapter
from detcolor.course.small_graph import small_graph
from detcolor.trace.glossary import glossary
from tests.app import slow_course as slow

STEPS = {f"{key}/{step.key}": step for key in CHAPTERS for step in read_chapter(key).steps}
QUESTIONS = [name for name, step in STEPS.items() if "right" in step.notes]


def asked(name, seed):
    return step_of(name.split("/")[0], STEPS[name], {}, seed)


def test_each_chapter_has_the_map_and_ends_with_a_question():
    for number, key in enumerate(list(CHAPTERS)[:-1]):
        steps = read_chapter(key).steps
        assert "right" in steps[-1].notes, key
        assert steps[0 if number else -2].key == "map", key


def test_an_optional_step_is_reached_from_a_step_that_has_no_other_way_to_go_deeper():
    ways = [before for before, step in pairwise(STEPS.values()) if step.is_optional]
    assert ways
    assert [one.key for one in ways if one.is_optional or "deeper" in one.notes] == []


def test_each_bold_term_is_in_the_glossary_which_names_the_step_that_introduces_it():
    places = {form: term["place"] for term in glossary() for form in term["forms"]}
    first_bold = {}
    for name, step in STEPS.items():
        for bold in re.findall(r"\*\*(.+?)\*\*", "".join([step.text, *step.notes.values()])):
            first_bold.setdefault(bold, name)
    first_bold["almost 10-wise independent"] = first_bold["almost independent"]
    assert first_bold == {bold: places.get(bold) for bold in first_bold}
    for term in glossary():
        is_mark = term["forms"][0] in ("proved here", "cited", "measured", "model")
        assert is_mark or not term["place"] or set(term["forms"]) & set(first_bold), term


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
    for name in (name for name in QUESTIONS if not name.startswith("recap/")):
        lengths = {
            o["key"]: len(slow.words_of(o["text"])) for o in asked(name, 1)["question"]["options"]
        }
        assert max(lengths.values()) < 1.35 * min(lengths.values()), name
        ranks[sorted(lengths, key=lengths.get).index("right")] += 1
    assert max(ranks.values()) <= 5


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
        [exam_facts(key, 1) for key in list(slow.EXAM)[:10]],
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
    wins = [one["words"] < one["edges"] for one in large_graph.by_density()]
    assert wins == [False, True, True, True, True]
    runs = large_graph.runs_by_bins()
    assert runs[0]["passes"] > runs[1]["passes"] < runs[-1]["passes"]
    assert len(runs[-1]["splits"]) > len(runs[1]["splits"])
    assert runs[0]["sizes"][-1] * large_graph.overview()["maxDegree"] <= left[0]
    picture = large_graph.picture()
    counts = [one for one in picture["passes"] if one["kind"] == "count"]
    assert [*{one["call"]: len(one["partNames"]) for one in counts}.values()] == [2, 4, 8]
    assert len(picture["passes"]) < len(picture["hashingAlone"]["uncolored"])
    without, pruned = large_graph.crowded_splits()["splits"]
    assert without["bad"] > 100 > pruned["bad"]
    by_coins = math.sqrt(large_graph.overview()["paletteSize"]) / 2
    assert statistics.stdev(large_graph.palette_halves()) == pytest.approx(by_coins, rel=0.1)


def test_the_simple_hash_that_the_course_offers_lets_a_call_color_most_vertices():
    prime, numbers = 2**31 - 1, (pow(48271, power, 2**31 - 1) for power in count(1))
    assert "2³¹ − 1" in STEPS["whole-algorithm/details"].text
    assert "48271²" in STEPS["whole-algorithm/details"].text

    def member(a, b):
        return lambda z: (a * z + b) % prime % 2

    def new_hashes(_):
        return [member(next(numbers), next(numbers)) for _ in range(4)]

    edges = list(nx.gnp_random_graph(120, 0.4, seed=1).edges)
    setup = reference.measure(edges, 120, 0.5, 2, new_hashes)
    start = reference.preprocess(edges, {}, setup)
    uncolored = setup.uncolored(start)
    rounds = reference.plan_rounds(setup, uncolored)
    new = reference.color_extend(edges, start, uncolored, setup.palette_size, rounds)
    assert len(new) > 0.8 * len(uncolored) > 40


def test_markup_in_the_prose_stays_text_and_a_missing_fact_is_named():
    assert paragraphs("<b>$n</b> [a](b)", {"n": 1}) == [["p", "<b>1</b> [a](b)"]]
    with pytest.raises(KeyError, match="degree"):
        paragraphs("$degree", {})
