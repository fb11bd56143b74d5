"""The big picture on screen: its numbers, its motion, and the ways to reach it."""

import re
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

from detcolor.readers import as_graph
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.trace import recorder
from scripts.harness import page_script
from tests.app import slow_picture as slow
from tests.browser.acts import choose, expect_place, exported_picture, press, serious_faults, settle

SHOTS = page_script(Path(__file__).with_name("shots.js"))
MATRIX = Place(show="matrix")
LARGE = Scene("gnp", {"n": 1100, "p": 0.08, "graph_seed": 1}, changes={"bins": 4})
LARGE_LINK = "?graph=gnp&n=1100&p=0.08&bins=4"
ROOM = {"width": 1068, "height": 730}  # What the app has at 1366 × 768.
STAGE = {"keep": 1, "done": 1, "split": 1, "allBad": 2, "round": 2, "result": -1}


def own(graph, **changes):
    return Scene(OWN, own=Instance("t", as_graph(graph)), changes=changes, place=MATRIX)


def numbers(text):
    return [int(digits.replace(",", "")) for digits in re.findall(r"(?<!\w)\d[\d,]*", text)]


def walk(lesson, scene):
    shots = lesson(scene, reduced_motion="reduce", **ROOM).evaluate(SHOTS)
    for shot in shots:
        assert not re.search(r"undefined|NaN|null|false|\[object|Infinity", shot["all"])
        assert (shot["spills"], shot["bottom"] <= ROOM["height"]) == ([], True)
    return shots


@pytest.mark.parametrize("scene", [LARGE, Scene("fallback", place=MATRIX)], ids=["large", "small"])
def test_the_numbers_on_screen_equal_a_count_from_the_graph(lesson, scene, monkeypatch):
    shots = walk(lesson, scene)
    monkeypatch.setattr(recorder, "MAX_VERTICES", 2000)
    monkeypatch.setattr(recorder, "MAX_EDGES", 60_000)
    trace = run_scene(scene).payload["trace"]
    edges = slow.edges_of(trace)
    assert {shot["pass"] for shot in shots} == set(range(len(trace["passes"])))
    for shot in shots:
        one, moment = trace["passes"][shot["pass"]], shot["moment"]
        if moment in ("oversized", "bad"):
            continue
        state = slow.states(trace, shot["pass"])[STAGE.get(moment, 0)]
        bins = state.bins(edges)
        held = trace["result"]["peakWords"] if moment == "result" else sum(one["words"].values())
        lists = [state.lists()] if shot["pass"] or moment == "palette" else []
        assert numbers(" ".join(shot["stores"])) == [2 * len(edges), *lists, held]
        assert numbers(shot["uncolored"]) == [len(state.waiting())]
        if moment == "result":
            continue
        inside = sum(row[2] for row in bins.values())
        occupied = sum(row[0] > 0 for row in bins.values())
        assert numbers(shot["headline"]) == [inside, bins[()][0] if () in bins else occupied]
        shown = [numbers(text) for ref, text in shot["marks"].items() if ref.startswith("bin:")]
        assert sorted(shown) == sorted(row for path, row in bins.items() if path)
        bad = state.counts(edges).get(slow.BAD, [0, 0, 0])
        assert numbers(shot["marks"].get("mark:bad", "0 0")) == [bad[0], bad[2]]
        if one["kind"] == "count" and moment:
            counts = slow.slack_counts(trace, shot["pass"]).values()
            assert numbers(shot["zone"]) == [sum(count < one["slack"] for count in counts)]


@pytest.mark.parametrize(
    "scene",
    [
        own(nx.Graph()),
        own(nx.empty_graph(1001)),
        own(nx.star_graph(1500), mode="paper"),
        own(nx.barabasi_albert_graph(1200, 6, 1), bins=64, prune=False),
        own(nx.complete_multipartite_graph(90, 90, 90, 90), rounds=0),
        Scene("crowded", place=MATRIX),
        own(nx.gnp_random_graph(400, 0.4, 1), mode="practical", memory=16),
    ],
    ids=["nothing", "no edges", "star", "power law", "no rounds", "given colors", "practical"],
)
def test_any_graph_has_a_whole_picture_at_every_step(lesson, scene):
    assert "Verified" in walk(lesson, scene)[-1]["all"]


def test_each_cell_of_the_matrix_shows_its_edge(lesson):
    scene = Scene("tour", place=Place(6, 999, 0, "matrix"))
    trace = run_scene(scene).payload["trace"]
    state, edges = slow.states(trace, 5)[2], set(map(frozenset, slow.edges_of(trace)))
    opacities = lesson(scene).evaluate(
        """() => {
          const { layer, to: { place, layout } } = entry.player.screen.big;
          const image = layer.getContext("2d").getImageData(0, 0, layer.width, layer.height);
          const middles = [...Array(layout.uncolored).keys()].map(
            (row) => Math.round(place(row + 0.5) * image.width));
          return middles.map((y) => middles.map((x) => image.data[4 * (y * image.width + x) + 3]));
        }"""
    )
    for u, row in zip(state.waiting(), opacities, strict=True):
        for v, opacity in zip(state.waiting(), row, strict=True):
            is_edge, together = {u, v} in edges, state.vertices[u] == state.vertices[v]
            assert (opacity > 0, opacity > 200) == (is_edge, is_edge and together)


def test_seeking_equals_playing_and_reduced_motion_does_not_glide(lesson):
    played, sought = lesson(LARGE), lesson(LARGE, reduced_motion="reduce")
    screen = """() => [
        document.querySelector(".detcolor").innerText,
        document.querySelector(".stores").style.cssText,
        document.querySelector("canvas").toDataURL(),
    ]"""
    glides = """() => {
      entry.player.seek({ pass: 5, step: 0 });
      entry.player.act("nextEdge");
      return entry.player.screen.big.progress < 1;
    }"""
    played.evaluate("entry.player.playback.speed = 30")
    for pass_number in (4, 7, 10):
        played.keyboard.press("Space")
        played.wait_for_function(
            "(pass) => entry.player.at.pass + 1 >= pass && !entry.player.toggle()", arg=pass_number
        )
        played.wait_for_function("() => !entry.player.screen.big.request")
        sought.keyboard.press("End")
        sought.evaluate("(at) => entry.player.seek(at)", played.evaluate("entry.player.at"))
        assert sought.evaluate(screen) == played.evaluate(screen)
    assert (played.evaluate(glides), sought.evaluate(glides)) == (True, False)
    expect(played.locator(".detcolor")).to_have_attribute("data-moment", "split")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_keyboard_explains_each_mark_and_axe_finds_nothing_serious(lesson, theme):
    page = lesson(LARGE, color_scheme=theme, reduced_motion="reduce")
    for keys in ("o", "o o o", "o", "o"):
        for key in keys.split():
            page.keyboard.press(key)
        assert serious_faults(page) == []
    page.get_by_role("slider", name="Timeline").focus()
    for panel in (".adjacency", ".scale", ".descent", ".closeup"):
        page.keyboard.press("Tab")
        marks = page.locator(f"{panel} [data-title]").evaluate_all(
            "(marks) => marks.map(({ dataset }) => dataset.title + dataset.text)"
        )
        told = set()
        for _ in set(marks):
            told.add(page.get_by_role("tooltip").text_content())
            page.keyboard.press("ArrowDown")
        assert told == set(marks) != set()
    expect(
        page.get_by_role("img", name=re.compile(r"matrix: [\d,]+ vertices in \d bins"))
    ).to_be_visible()


def test_pointing_at_a_bin_lights_its_palette_and_a_click_follows_a_vertex(lesson):
    labels = {v: f"<b>{v}</b>:" for v in range(1100)}
    graph = nx.relabel_nodes(nx.Graph(LARGE.instance.graph.edge_array.tolist()), labels)
    page = lesson(own(graph, bins=4), width=375, height=900, reduced_motion="reduce")
    page.keyboard.press("e")
    while page.locator(".detcolor").get_attribute("data-moment") != "allBad":
        page.keyboard.press("e")
    block = page.locator('.square [data-ref^="bin:"]').last
    block.click()
    name = block.get_attribute("data-ref").removeprefix("bin:")
    expect(page.get_by_role("tooltip")).to_contain_text(f"Bin {name}")
    expect(page.locator(".strip [data-lit]")).to_have_count(1)
    expect(page.locator(".following")).to_contain_text(
        re.compile(rf"<b>\d+</b>:{name}palette of \d+")
    )
    assert page.locator(".detcolor").evaluate("(root) => root.scrollWidth") <= 375


def test_a_picture_and_an_animation_show_the_matrix(lesson):
    page = lesson(LARGE)
    page.evaluate("entry.player.seek({ pass: 5, step: 1e9 })")
    picture = exported_picture(page, least_frames=30)
    box, stage = (page.locator(name).bounding_box() for name in (".square", ".stage"))
    x, y = (2 * (box[axis] - stage[axis] + 12) for axis in "xy")
    inside, between = (
        picture.crop((x + left, y + 90, x + left + 40, y + 130)).resize((1, 1)).getpixel((0, 0))
        for left in (90, 500)
    )
    assert inside[2] - inside[0] > 25 > between[2] - between[0]


def test_the_other_view_is_a_click_away_at_the_same_step_and_goes_into_the_link(app):
    page = app("?graph=tour&pass=6&step=98")
    sentence = page.locator(".sentence").inner_text()
    press(page, "Big picture")
    expect(page.locator(".headline")).to_contain_text("inside 2 bins")
    expect_place(page, 6, 98)
    assert page.locator(".sentence").inner_text() == sentence
    page.wait_for_url("**show=matrix*")
    choose(page, "Bins per split M", "4")
    expect(page.locator(".headline")).to_contain_text("inside 4 bins")
    page.reload()
    expect(page.locator(".headline")).to_contain_text("inside 4 bins")
    page.locator(".detcolor").press("v")
    expect(page.locator(".graph")).to_be_visible()


def test_a_hairball_opens_in_the_big_picture(lesson):
    page = lesson(Scene("gnp", {"n": 100, "p": 0.3, "graph_seed": 1}))
    expect(page.locator(".matrix")).to_be_visible()
    press(page, "Graph")
    expect(page.locator(".graph")).to_be_visible()


def test_edges_between_bins_fade_in_the_drawing(lesson):
    page = lesson(Scene("tour", place=Place(6, 97)))
    trace = run_scene(Scene()).payload["trace"]
    bins = slow.states(trace, 5)[1].vertices
    waiting = [
        edge for edge in slow.edges_of(trace) if slow.COLORED not in map(bins.__getitem__, edge)
    ]
    ink = """(edges) => {
      const { backdrop, points } = entry.player.screen.edgeByEdge.graph;
      const pen = backdrop.getContext("2d");
      return edges.flatMap(([u, v]) => [0.3, 0.5, 0.7].map((t) => {
        const [x, y] = ["x", "y"].map((axis) => points[u][axis] * t + points[v][axis] * (1 - t));
        return pen.getImageData(x, y, 1, 1).data[3];
      })).sort((a, b) => a - b)[Math.floor(1.5 * edges.length)];
    }"""
    groups = [[e for e in waiting if (bins[e[0]] == bins[e[1]]) == same] for same in (False, True)]
    page.wait_for_function("() => entry.player.screen.edgeByEdge.graph.points.length")
    before = [page.evaluate(ink, group) for group in groups]
    press(page, "Next edge")
    between, inside = (page.evaluate(ink, group) for group in groups)
    assert (2 * between < before[0], inside > before[1]) == (True, True)


def test_changing_m_keeps_the_round_and_the_followed_vertex(app):
    page = app(f"{LARGE_LINK}&prune=false&pass=6&step=999999&follow=555")
    before = page.locator(".detcolor").get_attribute("data-moment")
    page.get_by_text("Prune frequent colors").click()
    expect_place(page, 8)
    settle(page)
    choose(page, "Bins per split M", "2")
    expect(page.locator(".headline")).to_contain_text("inside 4 bins")
    expect(page.locator(".detcolor")).to_have_attribute("data-moment", before)
    expect(page.locator("select.follow")).to_have_value("555")
    page.wait_for_url("**graph_seed=1&pass=8*")


def test_the_first_screen_has_three_ways_in_on_a_phone(app):
    page = app(width=375, height=667)
    learn, small, large = (
        page.get_by_role("button", name=name) for name in ("Learn it", "by hand", "million edges")
    )
    for way in (learn, small, large):
        expect(way).to_be_in_viewport(ratio=0.99)
    large.click()
    expect(page.locator(".headline")).to_contain_text("1,350,013 edges")
    page.keyboard.press("ArrowRight")
    expect_place(page, 1, 1_350_014)
    small.click()
    expect(page.locator(".tiny .graph")).to_be_visible()
    press(page, "Next pass")
    page.wait_for_url("**pass=2*")
    small.click()
    page.wait_for_url("**graph=blackboard")
    expect_place(page, 1, 0)
    press(page, "Next pass")
    expect(page.locator(".share code")).to_contain_text("pass=2")
    learn.click()
    page.wait_for_url("**/learn*")


def test_two_large_runs_step_together(app):
    page = app(f"compare{LARGE_LINK}&right.bins=8")
    press(page, "First difference")
    for _ in range(2):
        press(page, "End of pass")
    expect(page.locator(".side .headline")).to_contain_text(["inside 3 bins", "inside 8 bins"])
    assert len(set(page.locator(".following .vertex").all_inner_texts())) == 1
