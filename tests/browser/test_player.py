"""The player's controls, in the app and in a lesson file."""

import csv
import inspect
import re
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from detcolor import reference
from detcolor.readers import as_graph
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.sharing.lesson import lesson_html
from detcolor.sharing.link import address_of
from detcolor.trace import bundle
from tests.browser.acts import (
    download,
    expect_place,
    exported_picture,
    late_full_screen,
    press,
    serious_faults,
)
from tests.recorded_run import RecordedRun

TOUR = RecordedRun(Scene())
AFTER_SPLIT = TOUR.at(5, "end")
AWKWARD = ["<b>x</b>", "</script>", "**x**", "$x$", "=1+1", ":x:", "<!--", "a->b", "`x`"]


def test_buttons_keys_and_timeline_move_through_the_run(either):
    page = either(Scene())
    press(page, "Next edge")
    expect(page.locator(".sentence")).to_contain_text("their counters rise to 1 and 1")
    press(page, "Previous edge")
    expect_place(page, 1, 0)
    for key, place in [
        ("Shift+ArrowRight", (2, 0)),
        ("ArrowLeft", (1, 98)),
        ("ArrowRight", (2, 0)),
        ("o", (2, 97)),
        ("o", (3, 97)),
        ("Shift+ArrowLeft", (2, 0)),
        ("End", (10, None)),
        ("Home", (1, 0)),
    ]:
        page.keyboard.press(key)
        expect_place(page, *place)
    timeline = page.get_by_role("slider", name="Timeline").bounding_box()
    page.mouse.move(timeline["x"] + 0.25 * timeline["width"], timeline["y"] + 25)
    page.mouse.down()
    expect_place(page, 3)
    page.mouse.move(timeline["x"] + 0.75 * timeline["width"], timeline["y"] + 90)
    page.mouse.up()
    expect(page.locator(".status")).to_have_text("Pass 8 of 10")
    page.keyboard.press("?")
    expect(page.get_by_role("dialog")).to_contain_text("Play or pause")


def test_it_opens_on_a_step_of_pass_1_and_follows_vertex_0(either):
    expect(either(Scene()).locator("select.follow")).not_to_have_value("0")
    page = either(Scene(place=Place(1, 7, 0)))
    expect_place(page, 1, 7)
    expect(page.locator("select.follow")).to_have_value("0")


def test_it_plays_pauses_and_ends_on_the_verified_coloring(lesson):
    page = lesson(TOUR.at_edge(8, 89))
    page.get_by_label("Speed").select_option("8")
    press(page, "Play")
    press(page, "Pause")
    press(page, "Play")
    expect(page.locator(".stamp")).to_contain_text("Verified")
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    rows = csv.DictReader(download(page, "Download the coloring (CSV)").open())
    assert {row["vertex"]: int(row["color"]) for row in rows} == TOUR.result.colors


def test_next_event_finds_a_clash_then_pruning_then_a_bad_vertex(lesson):
    page = lesson(Scene())
    told = []
    while "bad" not in told:
        press(page, "Next event")
        told.append(re.search("A clash|strikes|bad", page.locator(".sentence").inner_text())[0])
    assert list(dict.fromkeys(told)) == ["A clash", "strikes", "bad"]
    expect(page.locator(".tray .vertex.bad")).to_have_count(1)
    expect(page.locator(".pseudocode [aria-current]")).to_contain_text("set bad vertices")
    expect(page.locator(".usage")).to_contain_text(f"{sum(TOUR.passes[5]['words'].values())} words")


def test_the_pseudocode_switches_to_the_reference_and_marks_the_current_function(lesson):
    page = lesson(Scene())
    expect(page.locator(".python")).to_be_hidden()
    page.get_by_label("Show as Python").check()
    expect(page.locator(".pseudocode")).to_be_hidden()
    marked = []
    for _ in TOUR.passes:
        marked.append(page.locator(".python [aria-current]").text_content())
        press(page, "Next pass")
    steps = ["measure", "best_proposals", "survivors", "frequent_colors", "counters"]
    sources = [inspect.getsource(getattr(reference, name)) for name in [*steps, "list_coloring"]]
    assert list(dict.fromkeys(marked)) == [source.strip() for source in sources]
    top = "(box) => box.querySelector('[aria-current]').offsetTop - box.scrollTop"
    assert 0 <= page.locator(".python").evaluate(top) < 20


def test_vertices_and_colors_travel_unless_motion_is_reduced(lesson):
    flights = "(root) => root.getAnimations({ subtree: true }).filter((one) => one.id).length"
    step = """(root) => root.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }))"""
    page = lesson(TOUR.at(5, "split"))
    for motion, expected in (("reduce", [0]), ("no-preference", range(12, 25))):
        page.emulate_media(reduced_motion=motion)
        page.keyboard.press("ArrowLeft")
        page.wait_for_function(
            f"(root) => !({flights})(root)", arg=page.locator(".detcolor").element_handle()
        )
        both = f"(root) => {{ ({step})(root); return ({flights})(root); }}"
        assert page.locator(".detcolor").evaluate(both) in expected


def test_hovering_explains_and_lights_up_and_clicking_follows(either):
    page = either(TOUR.at(4, "end"))
    page.locator('.panel .card [data-ref="color:5"]').hover()
    expect(page.get_by_role("tooltip")).to_contain_text("Color 5")
    assert page.locator('[data-lit][data-ref="color:5"]').count() > 10
    page.locator('.pseudocode [data-ref="symbol:Δ"]').first.hover()
    expect(page.get_by_role("tooltip")).to_contain_text("Δ: 8")
    page.locator(".roster .vertex", has_text="w").click()
    expect(page.locator("select.follow")).to_have_value("22")


def test_a_vertex_in_the_graph_can_be_clicked(lesson):
    path = as_graph([("a", "b"), ("b", "c")])
    middle = Instance("t", path, ((0, 0), (1000, 1000), (500, 500)))
    page = lesson(Scene(OWN, own=middle))
    page.locator(".network").click()
    expect(page.locator("select.follow")).to_have_value("2")
    expect(page.get_by_role("tooltip")).to_contain_text("Vertex c")


def test_what_if_previews_every_pair_by_mouse_and_keyboard(either):
    page = either(AFTER_SPLIT)
    one = TOUR.passes[5]
    for i, row in enumerate(one["badPerPair"]):
        for j, bad in enumerate(row):
            page.locator(f'[data-pair="{i},{j}"]').click()
            expect(page.locator(".tray .label")).to_have_text(f"⚠ Bad: {bad}")
    page.locator('[data-pair="3,3"]').focus()
    page.keyboard.press("ArrowUp")
    expect(page.locator(".sentence")).to_contain_text("What if h₁ #3 with h₂ #4 had won?")
    in_first_bin = page.locator(".bin").first.locator(".swatch").all_inner_texts()
    assert in_first_bin == [str(c) for c, parts in enumerate(one["colorParts"]) if parts[3] == 0]
    page.keyboard.press("Escape")
    expect(page.locator(".sentence")).to_contain_text("Round 1 of 2 ends")


def test_the_presentation_fills_the_screen_and_follows_a_clicker(either):
    page = either(Scene())
    size = "(element) => parseFloat(getComputedStyle(element).fontSize)"
    usual = page.locator(".sentence").evaluate(size)
    press(page, "Present")
    page.wait_for_function("() => document.fullscreenElement")
    assert page.locator(".detcolor").bounding_box()["x"] == 0
    assert page.locator(".sentence").evaluate(size) > 1.3 * usual
    for key, step in (("PageDown", 1), ("PageDown", 97), ("PageUp", 1)):
        page.keyboard.press(key)
        expect_place(page, 1, step)
    press(page, "Leave")
    expect(page.locator(".presenting")).to_have_count(0)


def test_full_screen_follows_a_visitor_who_is_quicker_than_the_browser(lesson):
    page = lesson(Scene("blackboard"))
    with late_full_screen(page):
        press(page, "Present")
        press(page, "Leave")
    page.wait_for_function("() => !document.fullscreenElement")
    press(page, "Present")
    page.wait_for_function("() => document.fullscreenElement")
    with late_full_screen(page):
        press(page, "Leave")
        press(page, "Present")
    page.wait_for_function("() => document.fullscreenElement")
    expect(page.locator(".presenting")).to_have_count(1)
    page.evaluate("document.exitFullscreen()")  # As the browser does on Escape.
    expect(page.locator(".presenting")).to_have_count(0)


def test_a_picture_of_the_step_and_an_animation_of_the_pass(app):
    """In the app. test_screens.py and test_big_picture.py export from lesson files."""
    page = app(address_of(AFTER_SPLIT, ""))
    page.evaluate("""() => {
        const decode = Image.prototype.decode;
        Image.prototype.decode = function () { window.drawn = this.src; return decode.call(this); };
    }""")
    picture = exported_picture(page, least_frames=20)
    # The copy that is drawn has every style, to the letter.
    drawn = ElementTree.fromstring(unquote(page.evaluate("drawn").partition(",")[2]))
    assert bundle.styles().strip() in drawn.find(".//{*}style").text
    box = page.locator(".graph").bounding_box()
    for half in ((0, 0, 2 * box["width"], picture.height), (picture.width / 2, 200, *picture.size)):
        assert len(picture.crop(half).getcolors(10**7)) > 500
    expect_place(page, 6, TOUR.m + 4)


def test_labels_appear_as_typed(either):
    graph = as_graph([(u, v) for u in AWKWARD for v in AWKWARD if u < v])
    page = either(Scene(OWN, own=Instance("<i>t</i></title>", graph), place=Place(1, 1)))
    expect(page.locator("h1")).to_have_text("<i>t</i></title>")
    assert sorted(page.locator("select.follow option").all_inner_texts()) == sorted(AWKWARD)
    assert page.locator(".sentence .vertex").all_inner_texts() == graph.labels[:2]
    page.keyboard.press("End")
    assert "'=1+1," in download(page, "Download the coloring (CSV)").read_text()


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_any_kind_of_pass(either, theme):
    page = either(Scene(), color_scheme=theme, reduced_motion="reduce")
    paper = page.locator(".detcolor").evaluate("(root) => getComputedStyle(root).backgroundColor")
    assert (paper == "rgb(255, 255, 255)") == (theme == "light")
    # The markup is the same in both, so the slower app gets fewer stops.
    stops = ("", "o", "o", "o o", "o", "o", "o o o", "End", "?")
    for keys in stops if page.url.startswith("file") else ("o o o o o o",):
        for key in keys.split():
            page.keyboard.press(key)
        assert serious_faults(page) == []


def test_the_keyboard_reaches_every_control(lesson):
    page = lesson(AFTER_SPLIT)
    reached = []
    for _ in range(24):
        page.keyboard.press("Tab")
        reached.append(
            page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.innerText")
        )
    for name in (
        "Timeline",
        "Zoom in",
        "Previous pass",
        "Play",
        "Speed",
        "Next event",
        "Present",
        "Export",
    ):
        assert name in reached
    assert any("the winner" in name for name in reached)


def test_a_phone_needs_no_sideways_scrolling(either):
    page = either(Scene(), width=375, height=700)
    for _ in range(10):
        press(page, "End of pass")
        assert page.locator(".detcolor").evaluate("(root) => root.scrollWidth") <= 375


def test_a_lesson_is_small_and_works_in_a_sandboxed_iframe(new_page, tmp_path):
    html = lesson_html(run_scene(Scene()), Place())
    assert len(html.encode()) < 1_500_000
    (tmp_path / "lesson.html").write_text(html, encoding="utf-8")
    (tmp_path / "course.html").write_text(
        '<iframe sandbox="allow-scripts" src="lesson.html#pass=6" width=1100 height=720></iframe>'
    )
    frame = new_page((tmp_path / "course.html").as_uri(), offline=True).frame_locator("iframe")
    frame.get_by_role("button", name="Next pass").click()
    expect(frame.locator(".status")).to_have_text("Pass 7 of 10")
