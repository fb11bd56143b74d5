"""The player against the library: it shows what was recorded, at every step."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl

import networkx as nx
import pytest

import detcolor
from detcolor.readers import as_graph
from detcolor.scenes.catalog import examples
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.link import from_query
from scripts.harness import page_script
from tests.algorithm.test_color_extend import slack
from tests.app.slow_course import misra_gries
from tests.recorded_run import RecordedRun

WALK, SPILLS = (page_script(Path(__file__).with_name(name)) for name in ("walk.js", "spills.js"))
BIOGRAPHIES = """(menu, vertices) => vertices.map((vertex) => {
    menu.value = vertex;
    for (const type of ["input", "change"]) menu.dispatchEvent(new Event(type, { bubbles: true }));
    const items = [...document.querySelectorAll(".biography li")];
    return Object.fromEntries(items.map((item) => [item.dataset.pass, item.textContent]));
})"""
BY_VERTEX = ("prune", "lists", "last")
"""The kinds of pass whose panel has a row for each vertex."""
SMALL = [key for key, example in examples().items() if not example.is_large]


def own(graph, **changes):
    return Scene(OWN, own=Instance("test", as_graph(graph)), changes=changes)


SCENES = {
    **{key: Scene(key) for key in SMALL},
    "no vertices": own(nx.Graph()),
    "no edges": own(nx.empty_graph(3)),
    "blocks of coefficients": own(nx.cycle_graph(40)),
    "paper": Scene("karate", changes={"mode": "paper", "eta": 0.1}),
    "no pruning": Scene("crowded", changes={"prune": False}),
    "no rounds": Scene("tour", changes={"rounds": 0}),
    "many bad": own(nx.random_regular_graph(8, 70, seed=1), bins=8, vertex_hashes=20, slots=9),
    "practical": Scene("tour", changes={"mode": "practical", "memory": 1, "bins": 2}),
    "cut to fit": own(
        nx.random_regular_graph(12, 40, seed=1), mode="practical", memory=8, bins=2, rounds=1
    ),
}


def check_slots_or_list(run, index, step, vertex, slots, free):
    """Compare a vertex's row in a pruning or list pass with one worked out from the graph."""
    one, colors = run.passes[index], run.colors_before(index)
    bins = one["bins"]
    palette = [
        c for c, owner in enumerate(bins["paletteOf"]) if owner == bins["binOf"][vertex] >= 0
    ]
    usable = [color for color in palette if color not in bins["pruned"][vertex]]
    neighbors = [u + v - vertex for u, v in run.edges[:step] if vertex in (u, v)]
    moments = one["moments"][: max(0, step - run.m)]
    if one["kind"] != "prune":
        picked = dict(one["colored"][: sum(moment["name"] == "pick" for moment in moments)])
        colors |= {other: color for other, color in picked.items() if other < vertex}
        taken = {colors.get(other) for other in neighbors}
        assert free == [color for color in usable if color not in taken], (index, step, vertex)
    elif {"name": "strike"} not in moments:
        seen = [colors[other] for other in neighbors if colors.get(other) in usable]
        _, held = misra_gries(seen, one["slots"])
        expected = {f"{color}×{count}" for color, count in held.items()}
        assert set(slots) - {"free"} == expected, (index, step, vertex)


@pytest.mark.parametrize("name", SCENES)
def test_replaying_gives_the_recorded_tallies_and_the_librarys_coloring(lesson, name):
    scene = SCENES[name]
    run = RecordedRun(scene)
    seen = json.loads(lesson(scene).evaluate(WALK, 1 if name == "tour" else 17))
    assert seen["faults"] == []
    for index, (shown, recorded) in enumerate(zip(seen["passes"], run.passes, strict=True)):
        colors = run.colors_before(index + 1)
        assert shown["colors"] == [colors.get(v, -1) for v in range(len(run.labels))]
        if recorded["kind"] == "count" and len(recorded["badPerPair"]) == 4:
            assert shown["cells"] == [str(bad) for row in recorded["badPerPair"] for bad in row]
        # Abstentions are added a step later, so the bars are final only when there are none.
        if recorded["kind"] == "search" and recorded["prime"] <= run.result.palette_size:
            costs = [recorded["shared"] + score for score in recorded["scores"]]
            assert list(map(float, shown["bars"])) == pytest.approx(costs, abs=0.051)
        for step, rows in shown["rowsByStep"]:
            for row in rows:
                check_slots_or_list(run, index, step, **row)
        assert name not in SMALL or recorded["kind"] not in BY_VERTEX or shown["rowsByStep"][0][1]
    instance = scene.instance
    direct = detcolor.color(instance.graph, partial=instance.partial, **vars(scene.settings))
    assert seen["passes"][-1]["colors"] == direct.color_array.tolist()


@pytest.mark.parametrize("key", [*SMALL, "practical", "cut to fit"])
def test_the_inspector_equals_a_count_from_the_graph(lesson, key):
    run = RecordedRun(SCENES[key])
    graph = nx.Graph(run.edges)
    page = lesson(SCENES[key])
    page.keyboard.press("End")
    checked = 0
    biographies = page.locator("select.follow").evaluate(BIOGRAPHIES, list(graph))
    for vertex, lines in zip(graph, biographies, strict=True):
        assert f"Has {graph.degree[vertex]} neighbor" in lines["1"]
        for index in run.of_kind("count"):
            one = run.passes[index]
            if one["bins"]["binOf"][vertex] < 0:
                assert str(index + 1) not in lines
                continue
            test, colors = run.goodness(index, vertex), run.colors_before(index)
            count = slack(
                graph, colors, vertex, set(test.rivals), set(test.palette), set(test.pruned)
            )
            sum_ = re.search(
                r": (\d+) .* − (\d+) .* − (\d+) .* − (\d+) .* = (−?\d+),", lines[str(index + 1)]
            )
            numbers = [int(text.replace("−", "-")) for text in sum_.groups()]
            assert numbers == [
                len(test.palette),
                len(test.pruned),
                len(test.rivals),
                test.used,
                count,
            ]
            assert lines[str(index + 1)].endswith("bad." if one["faults"][vertex] else "good.")
            checked += 1
    assert checked >= 4


def test_seeking_to_a_step_gives_the_same_screen_as_playing_to_it(lesson):
    played, sought = (
        lesson(Scene(), reduced_motion="reduce"),
        lesson(Scene(), reduced_motion="reduce"),
    )
    screen = """() => [
        document.querySelector(".detcolor").innerText,
        ...[...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()),
    ]"""
    played.evaluate("entry.player.playback.speed = 40")
    for pass_number in (3, 5, 6, 9):
        played.keyboard.press("Space")
        played.wait_for_function(
            "(pass) => entry.player.at.pass + 1 >= pass && !entry.player.toggle()",
            arg=pass_number,
        )
        at = played.evaluate("entry.player.at")
        sought.keyboard.press("End")
        sought.evaluate("(at) => entry.player.seek(at)", at)
        assert sought.evaluate(screen) == played.evaluate(screen)


@pytest.mark.parametrize("key", [*SMALL, "karate", "les-miserables"])
def test_nothing_spills_out_of_the_memory_panel(lesson, key):
    page = lesson(Scene(key), width=1068, height=730)  # The room that the app has at 1366 × 768.
    assert page.locator(".detcolor").evaluate(SPILLS) == []


def test_the_teaching_guides_answers_open_on_the_step_that_gives_them(lesson):
    guide = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
    says = [
        "mean of 10.73",
        "5 colors − 1 pruned − 1 neighbor in its bin − 2 colored neighbors = 1",
        "4 edges stored",
    ]
    for query, words in zip(re.findall(r"\[See it\.\]\(.*?\?(.*?)\)", guide), says, strict=True):
        page = lesson(from_query(dict(parse_qsl(query))))
        assert words in page.locator(".sentence").text_content()
