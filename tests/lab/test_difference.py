"""The first difference of two runs. The tour has 96 edges, so step 97 is a pass's first moment."""

from copy import deepcopy

import pytest

from detcolor.lab.difference import first_difference
from detcolor.scenes.scene import Scene
from tests.recorded_run import RecordedRun


@pytest.mark.parametrize(
    ("changes", "place", "words"),
    [
        ({"order": "reversed"}, (1, 1), "different edges"),
        ({"eta": 0.9}, (1, 98), "12 and 15 colors"),
        ({"hold_back": False}, (4, 98), "different colors"),
        ({"prune": False}, (5, 0), "the left run prunes"),
        ({"slots": 3}, (5, 0), "slots"),
        ({"color_hashes": 2}, (6, 0), "hash functions"),
    ],
)
def test_the_first_difference(changes, place, words):
    difference = first_difference(
        RecordedRun(Scene()).trace, RecordedRun(Scene(changes=changes)).trace
    )
    assert difference.place[:2] == place
    assert words in difference.what


def test_a_setting_without_effect_makes_no_difference():
    assert (
        first_difference(RecordedRun(Scene()).trace, RecordedRun(Scene(changes={"alpha": 3})).trace)
        is None
    )


def altered(change):
    """The difference between the tour and a copy of it with one change, seen from both sides."""
    left = RecordedRun(Scene()).trace
    right = deepcopy(left)
    change(right)
    found = first_difference(left, right)
    assert first_difference(right, left) == found
    return found.place[:2], found.what


@pytest.mark.parametrize(("end", "step"), [(0, 1), (1, 1), (2, 2), (81, 41), (191, 96)])
def test_the_step_of_the_first_edge_that_differs(end, step):
    def change(trace):
        trace["edges"][end] = trace["edges"][-1] = -1

    assert altered(change) == ((1, step), "they read different edges")


@pytest.mark.parametrize(
    ("log", "other", "step"),
    [
        ([4, 7, 0, 0, 9, 8, 0, 0], [4, 7, 0, 0, 9, 9, 0, 0], 10),
        ([4, 7, 0, 0, 9, 8, 0, 0], [4, 7, 0, 1, 9, 9, 0, 0], 5),
        ([4, 7, 0, 0, 9, 8, 0, 0], [4, 7, 0, 0, 30, 8, 0, 0], 10),
        ([4, 7, 0, 0], [4, 7, 0, 0, 30, 8, 0, 0], 31),
        ([], [0, 7, 0, 0], 1),
    ],
)
def test_the_step_of_the_first_edge_with_another_effect(log, other, step):
    left, right = (RecordedRun(Scene()).trace for _ in range(2))
    left["passes"][4]["log"], right["passes"][4]["log"] = log, other
    right["passes"][6]["log"] = []
    for pair in ((left, right), (right, left)):
        found = first_difference(*pair)
        assert (found.place[:2], found.what) == ((5, step), "this edge has a different effect")


@pytest.mark.parametrize(
    ("index", "field", "place", "what"),
    [
        (1, "prime", (2, 0), "the hashes work modulo different primes"),
        (1, "winner", (2, 97), "a different candidate wins"),
        (2, "fixed", (3, 0), "the hash coefficients differ"),
        (4, "rounds", (5, 0), "they plan a different number of rounds"),
        (4, "partNames", (5, 0), "they will split into a different number of bins"),
        (4, "frequent", (5, 98), "different colors are pruned"),
        (5, "vertexParts", (6, 0), "they try different hash functions"),
        (5, "pair", (6, 100), "a different pair wins"),
        (5, "faults", (6, 100), "different vertices turn bad"),
    ],
)
def test_a_set_up_differs_at_the_start_and_an_outcome_at_the_end(index, field, place, what):
    assert altered(lambda trace: trace["passes"][index].update({field: None})) == (place, what)
