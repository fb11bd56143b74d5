"""Each example shows the one thing that it says it shows."""

import pytest

from detcolor.course.study import Study
from detcolor.scenes.catalog import examples
from detcolor.scenes.scene import Scene


def run(key, **changes):
    return Study(Scene(key, changes=changes))


def tour():
    study = run("tour")
    assert all(study.result.passes_by_phase.values())
    assert all(one.pruned and one.bad for one in study.result.extensions[0].rounds)
    actions = {note.action for index in range(10) for note in study.notes(index)}
    assert actions >= {"CLASH", "INSERT", "INCREMENT", "CANCEL", "SAME_BIN", "USED_COLOR"}


def crowded():
    assert len(set(examples()["crowded"].specimen.partial.values())) == 2
    pruning, without = (run("crowded", prune=prune).result.extensions[0] for prune in (True, False))
    assert (pruning.entering, pruning.bad, without.bad) == (12, 0, 5)


def bad_palette():
    study = run("bad-palette")
    rounds = study.result.extensions[0].rounds
    assert sum(one.oversized for one in rounds) == study.result.extensions[0].bad > 0
    assert not any(one.low_slack for one in rounds)
    assert -1 in study.passes[study.of_kind("count")[-1]]["after"]["paletteOf"]


def no_prime():
    study = run("no-prime")
    clash = study.passes[study.of_kind("clash")[0]]
    assert (study.result.max_degree, study.result.palette_size, clash["prime"]) == (8, 10, 11)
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
    pruned = [[set(row) for row in study.passes[4]["frequent"]] for study in (forward, backward)]
    assert pruned[0] != pruned[1]


def fallback():
    study = run("fallback")
    call = study.result.extensions[0]
    assert (call.bad, call.kept_promise) == (call.entering, False)
    assert study.passes[study.of_kind("clash")[1]]["fallback"]


PROOFS = [tour, crowded, bad_palette, no_prime, second_call, reversed_, fallback]


@pytest.mark.parametrize("key", examples())
def test_the_example_shows_its_thing(key):
    {proof.__name__.strip("_").replace("_", "-"): proof for proof in PROOFS}[key]()
