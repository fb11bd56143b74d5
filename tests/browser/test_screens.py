"""The player on narrow and touch screens, with long names, by keyboard and in the dark."""

from itertools import combinations, pairwise

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image, ImageStat
from playwright.sync_api import expect

from detcolor.readers import as_graph
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.trace import bundle
from tests.browser.acts import download, expect_place
from tests.recorded_run import RecordedRun

PHONE = {"width": 390, "height": 844, "has_touch": True, "is_mobile": True}
AFTER_SPLIT = RecordedRun(Scene()).at(5, "end")
COURSES = [f"Foundations of {field}" for field in ("Analysis", "Geometry", "Logic", "Physics")]
GRAPH = "entry.player.screen.edgeByEdge.graph"


def path_of(labels, step=1):
    return Scene(OWN, own=Instance("Path", as_graph(pairwise(labels))), place=Place(1, step))


def swipe(page, *strokes):
    """Moves a finger along each stroke (x, y, dx, dy) at once, as real touch input."""
    session = page.context.new_cdp_session(page)
    for step, kind in enumerate(["touchStart", *["touchMove"] * 4]):
        points = [
            {"id": finger, "x": x + dx * step / 4, "y": y + dy * step / 4}
            for finger, (x, y, dx, dy) in enumerate(strokes)
        ]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    # A finger that is lifted in motion would fling the page.
    session.send("Input.dispatchTouchEvent", {"type": "touchCancel", "touchPoints": []})


def middle_of(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def vertices_on_screen(page):
    """Their places in the graph's box, once the last move has been drawn."""
    frame = "await new Promise(requestAnimationFrame);"
    return page.evaluate(f"async () => {{ {frame * 2} return {GRAPH}.points; }}")


def test_a_narrow_export_holds_every_panel_and_no_gap(lesson):
    page = lesson(AFTER_SPLIT, width=600, color_scheme="dark", reduced_motion="reduce")
    # The graph, the big picture, and the big picture as a presentation.
    for key, panels in (("Shift", ".left, .memory"), ("v", ".big"), ("f", ".big")):
        page.keyboard.press(key)
        page.locator(".menu summary").click()
        picture = Image.open(download(page, "Picture of this step (PNG)")).convert("L")
        parts = page.locator(f".timeline, .sentence, {panels}").all()
        heights = [part.bounding_box()["height"] for part in parts]
        margins, gaps = 24, 7 * (len(parts) - 1)
        assert picture.height / 2 == pytest.approx(sum(heights) + gaps + margins, abs=20)
        assert ImageStat.Stat(picture).median[0] < 60, "the picture is as dark as the page"


def test_a_narrow_animation_is_as_tall_as_its_tallest_step(lesson):
    page = lesson(path_of("abc"), width=320)
    page.locator(".menu summary").click()
    animation = Image.open(download(page, "Animation of this pass (GIF)"))
    for key in ("Home", "o"):
        page.keyboard.press(key)
        parts = page.locator(".timeline, .sentence, .left, .memory").all()
        assert animation.height > sum(part.bounding_box()["height"] for part in parts)


def test_one_finger_scrolls_or_taps_and_two_zoom(lesson):
    page = lesson(Scene(), **PHONE)
    before = vertices_on_screen(page)
    for selector in (".timeline", ".graph"):
        scrolled = page.evaluate("scrollY")
        swipe(page, (*middle_of(page, selector), 0, -60))
        page.wait_for_function("(before) => scrollY > before", arg=scrolled)
    expect_place(page, 1, 0)
    assert vertices_on_screen(page) == before

    page.locator(".network").tap(position=before[3])
    expect(page.locator("select.follow")).to_have_value("3")
    x, y = middle_of(page, ".graph")
    swipe(page, (x - 40, y, -40, 0), (x + 40, y, 40, 0))
    assert page.evaluate(f"{GRAPH}.network.getScale()") == pytest.approx(2, abs=0.5)

    page.locator(".segment").nth(2).tap()
    expect_place(page, 3)
    swipe(page, (*middle_of(page, ".segment >> nth=2"), -100, 0))
    expect_place(page, 1)


def test_the_mouse_cannot_lose_the_graph_or_a_vertex(lesson):
    page = lesson(Scene())
    box = page.locator(".graph").bounding_box()
    for start in (vertices_on_screen(page)[0], {"x": 5, "y": box["height"] - 5}):
        page.mouse.move(box["x"] + start["x"], box["y"] + start["y"])
        page.mouse.down()
        page.mouse.move(1300, 300, steps=4)
        page.mouse.up()
        assert box["width"] - 30 < vertices_on_screen(page)[0]["x"] < box["width"] + 40
        assert min(point["x"] for point in vertices_on_screen(page)) < 150


def expect_to_step_beside_the_memory(page):
    page.locator(".memory").last.evaluate("(panel) => panel.scrollIntoView({ block: 'end' })")
    expect(page.locator(".sentence").last).to_be_in_viewport(ratio=1)
    # By its place on screen, because a locator would scroll to the button.
    page.touchscreen.tap(*middle_of(page, '[data-act="nextEdge"]'))
    expect_place(page, 1, 1)


def test_a_phone_keeps_the_controls_in_view_in_a_lesson(lesson):
    expect_to_step_beside_the_memory(lesson(Scene(), **PHONE))


@pytest.mark.parametrize("address", ["", "compare"])
def test_a_dark_phone_keeps_the_controls_in_view_and_its_contrast(app, address):
    page = app(address, color_scheme="dark", **PHONE)
    assert Axe().run(page, options={"runOnly": ["color-contrast"]}).response["violations"] == []
    expect_to_step_beside_the_memory(page)


def test_short_names_are_distinct_and_keep_what_differs(new_page):
    page = new_page("data:text/html,")
    page.add_script_tag(content=bundle.script("names.js", with_vis=False))
    family = "👨‍👩‍👧"
    for labels, telling in [
        (COURSES, ["Analysis", "Geometry", "Logic", "Physics"]),
        ([f"Report of the year {year} on finance" for year in (2019, 2020)], ["2019", "2020"]),
        ([f"customer_account_number_{i}" for i in range(1000)], list(map(str, range(1000)))),
        ([family * 12 + flag for flag in ("🇩🇪", "🇩🇰")], [f"{family}🇩🇪", f"{family}🇩🇰"]),
        (["1", "1", "1#2", "Thenardier"], ["1", "1#", "1#2", "Thenardier"]),
        (["x" * length for length in range(20, 40)], ["x"] * 20),
    ]:
        names = page.evaluate("(labels) => entry.shortNames(labels)", labels)
        assert len(set(names)) == len(labels)
        assert all(part in name for part, name in zip(telling, names, strict=True)), names
        fits = "(names) => names.every((name) => entry.widthOf(name) < entry.ROOM.short + 0.01)"
        assert page.evaluate(fits, names)


@pytest.mark.parametrize("rooms", [0, 26, 60])
def test_long_names_are_told_apart_and_never_overprint(lesson, rooms):
    page = lesson(path_of(COURSES + [f"Foundations of room {i}" for i in range(rooms)]))
    assert page.locator(".sentence .vertex").all_inner_texts() == COURSES[:2]
    first, second = page.locator(".frame .vertex").all()[:2]
    expect(first).to_contain_text("…Analysis")
    second.hover()
    expect(page.get_by_role("tooltip")).to_contain_text(COURSES[1])
    spans = """(ticks) => ticks.map((tick) => tick.getBoundingClientRect())
        .map(({ left, right }) => [left, right])"""
    for width in (1366, 800, 320):
        page.set_viewport_size({"width": width, "height": 768})
        ticks = page.locator(".panel .tick").evaluate_all(spans)
        assert len(ticks) >= 4
        assert all(a[1] <= b[0] for a, b in combinations(ticks, 2))


def test_the_focus_outlives_the_element_that_has_it(lesson):
    page = lesson(AFTER_SPLIT, reduced_motion="reduce")
    summary = page.locator(".menu summary")
    summary.focus()
    for last in ("Escape", "Enter"):
        for key in ("Enter", "Tab", last):
            page.keyboard.press(key)
        expect(summary).to_be_focused()
    page.wait_for_function("() => !entry.player.exporting")
    for selector, key in (('[data-pair="0,0"]', "End"), (".download", "Home"), (".zoom *", "v")):
        page.locator(selector).first.focus()
        page.keyboard.press(key)
        expect(page.locator(".detcolor")).to_be_focused()
