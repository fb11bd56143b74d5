"""Each example shows the one thing that it says it shows."""

from itertools import combinations

import pytest

from detcolor.scenes.catalog import examples
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from tests.recorded_run import RecordedRun


def run(key, **changes):
    return RecordedRun(Scene(key, changes=changes))


def tour():
    recorded = run("tour")
    assert all(recorded.result.passes_by_phase.values())
    assert all(one.pruned and one.bad for one in recorded.result.extensions[0].rounds)
    actions = {note.action for index in range(10) for note in recorded.notes(index)}
    assert actions >= {"CLASH", "INSERT", "INCREMENT", "CANCEL", "SAME_BIN", "USED_COLOR"}


def blackboard():
    recorded, unpruned = run("blackboard"), run("blackboard", prune=False)
    split = recorded.passes[2]
    assert split["after"]["binOf"][:4] == [1, 0, -1, 0]
    assert split["after"]["paletteOf"] == [0, 0, 1, 1, 0, 0, 1]
    assert split["bins"]["pruned"][:4] == [[2], [], [], [2]]
    assert unpruned.passes[1]["after"]["binOf"][:4] == [-1, 0, -1, 0]
    assert recorded.result.color_array.tolist() == [3, 0, 0, 1, 2, 3, 2, 0]
    assert recorded.result.passes == 5


def blackboard_uncolored():
    recorded = run("blackboard-uncolored")
    assert len(recorded.colors_before(4)) == 6
    for prune, bad in ((True, "b"), (False, "bd")):
        other = run("blackboard-uncolored", prune=prune)
        faults = other.passes[other.of_kind("count")[0]]["faults"]
        assert [label for label, fault in zip(other.labels, faults, strict=True) if fault] == [*bad]


@pytest.mark.parametrize("key", ["blackboard", "blackboard-uncolored"])
def test_a_blackboard_example_is_small_and_has_no_crossing(key):
    instance = examples()[key].instance
    lines = [[instance.places[end] for end in edge] for edge in instance.graph.edge_array]
    assert instance.graph.n <= 10
    assert len(lines) <= 15

    def parts(line, ends):
        (x, y), (u, v) = line
        first, second = ((u - x) * (b - y) - (v - y) * (a - x) for a, b in ends)
        return first * second < 0

    assert not any(parts(one, other) and parts(other, one) for one, other in combinations(lines, 2))


def crowded():
    assert len(set(examples()["crowded"].instance.partial.values())) == 2
    pruning, without = (run("crowded", prune=prune).result.extensions[0] for prune in (True, False))
    assert (pruning.entering, pruning.bad, without.bad) == (12, 0, 5)


def bad_palette():
    recorded = run("bad-palette")
    rounds = recorded.result.extensions[0].rounds
    assert sum(one.oversized for one in rounds) == recorded.result.extensions[0].bad > 0
    assert not any(one.low_slack for one in rounds)
    assert -1 in recorded.passes[recorded.of_kind("count")[-1]]["after"]["paletteOf"]


def no_prime():
    recorded = run("no-prime")
    clash = recorded.passes[recorded.of_kind("clash")[0]]
    assert (recorded.result.max_degree, recorded.result.palette_size, clash["prime"]) == (8, 10, 11)
    abstained = {v for v, value in enumerate(clash["proposals"]) if value == 10}
    assert abstained
    assert not abstained & {v for v, _ in clash["colored"]}


def second_call():
    first, second = run("second-call").result.extensions
    assert first.kept_promise
    assert second.entering == first.bad


def reversed_():
    forward, backward = run("tour"), run("reversed")
    assert backward.edges == forward.edges[::-1]
    assert backward.colors_before(4) == forward.colors_before(4)
    pruned = [
        [set(row) for row in recorded.passes[4]["frequent"]] for recorded in (forward, backward)
    ]
    assert pruned[0] != pruned[1]


def fallback():
    recorded = run("fallback")
    call = recorded.result.extensions[0]
    assert (call.bad, call.kept_promise) == (call.entering, False)
    assert recorded.passes[recorded.of_kind("clash")[1]]["fallback"]


def large(key):
    """The result, and the passes of hashing alone."""
    ran = run_scene(Scene(key))
    return ran.result, len(ran.payload["picture"]["hashingAlone"]["uncolored"])


def million():
    result, alone = large("million")
    assert result.m > 1_000_000
    assert (result.passes, 2 * result.m // result.peak_words) == (20, 47)
    assert result.passes < alone


def faster_calls():
    ran = run_scene(Scene("faster-calls"))
    calls, passes = ran.result.extensions, ran.payload["picture"]["passes"]
    assert sorted({one["goal"] for one in passes if "goal" in one}) == [32, 139, 560]
    for one in (one for one in passes if one["kind"] == "count"):
        assert (one["mostColors"] <= one["goal"]) == (one["round"] == one["rounds"])
    assert [(call.entering, len(call.rounds)) for call in calls] == [(1500, 7), (343, 4), (14, 2)]


def too_many_bins():
    result, alone = large("too-many-bins")
    first = result.extensions[0]
    assert (first.bins, round(10 * first.bad / first.entering)) == (32, 9)
    assert (result.passes, alone) == (41, 28)


PROOFS = [tour, crowded, bad_palette, no_prime, second_call, reversed_, fallback]
PROOFS += [blackboard, blackboard_uncolored, million, faster_calls, too_many_bins]


@pytest.mark.parametrize("key", examples())
def test_the_example_shows_its_thing(key):
    {proof.__name__.strip("_").replace("_", "-"): proof for proof in PROOFS}[key]()
