"""A tiny graph: its table, its starting colors in the editor, and bins that are chosen by hand."""

import re
from dataclasses import replace

from playwright.sync_api import expect

from detcolor.scenes.scene import Place, Scene
from tests.browser.acts import expect_place, late_full_screen, press, serious_faults, travel
from tests.browser.slow_link import late, slow_link, wait_for_held
from tests.browser.test_editor import Editor
from tests.recorded_run import RecordedRun

SPLIT = "?graph=blackboard&pass=3&step=11"


def rows_of(page):
    cells = "(rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent))"
    return page.locator(".vertices tr").evaluate_all(cells)[1:]


def middle(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, token, path):
    page.mouse.move(*middle(page, f'[data-move="{token}"]'))
    page.mouse.down()
    page.mouse.move(*middle(page, f'[data-bin="{path}"]'), steps=2)
    page.mouse.up()


def test_the_table_fills_in_as_the_edges_go_by(lesson):
    page = lesson(Scene("blackboard"))

    def row(vertex, pass_number, step):
        page.evaluate(
            "([pass, step]) => entry.player.seek({ pass, step })", [pass_number - 1, step]
        )
        return rows_of(page)["abcd".index(vertex)]

    assert row("a", 2, 0) == ["a", "", "free", "all", "0123456", "", ""]
    assert row("a", 2, 3)[1:3] == ["22", "2×2"]
    assert row("a", 3, 13) == ["a", "c220", "2", "B", "236", "2 − 1 − 0 = 1", "✓ good"]
    assert row("c", 3, 7) == ["c", "ad3", "", "B", "236", "3 − 1 − 1 = 1", "good so far"]
    assert row("c", 3, 8)[5:] == ["3 − 1 − 2 = 0", "⚠ bad"]
    assert serious_faults(page) == []
    assert [row(vertex, 4, 14)[6] for vertex in "abcd"] == [
        "takes 3",
        "takes 0",
        "⚠ bad",
        "takes 1",
    ]


def test_the_table_of_a_later_round_equals_a_count_from_the_graph_and_fits(lesson):
    scene = Scene(
        "regular", {"n": 12, "degree": 4, "graph_seed": 1}, changes={"rounds": 2, "eta": 0.9}
    )
    run = RecordedRun(scene)
    index = run.of_kind("count")[1]
    page = lesson(replace(scene, place=Place(index + 1, 999)), width=1068, height=730)
    rows = [row for row in rows_of(page) if row[1] != "waits"]
    assert len(rows) > 2
    for label, *_, palette, sum_, _ in rows:
        test = run.goodness(index, int(label))
        assert palette.removesuffix("too many") == "".join(map(str, test.palette))
        unpruned = len(test.palette) - len(test.pruned)
        assert sum_.startswith(f"{unpruned} − {len(test.rivals)} − {test.used} =")
    assert page.locator(".content").evaluate("(one) => one.scrollHeight - one.clientHeight") <= 1


def test_bins_are_chosen_by_mouse_and_keyboard_and_given_back_with_one_click(app):
    page = app(SPLIT)
    press(page, "Present")
    drag(page, "vertex:2", 0)
    expect(page.locator(".presenting .by-hand")).to_contain_text("Bins chosen by hand")
    expect(page.locator(".status")).to_have_text("Pass 3 of 4")
    page.keyboard.press("ArrowLeft")
    expect_place(page, 3, 10)
    page.wait_for_function("() => document.fullscreenElement")
    with late_full_screen(page):
        press(page, "Leave")
        page.get_by_role("button", name="Move color 0 from bin A").focus()

    page.keyboard.press("ArrowRight")
    page.wait_for_url("**hashes=BAAA.BABBAAB*")
    expect(page.get_by_role("button", name="Move color 0 from bin B")).to_be_focused()
    travel(page, -1)
    expect(page.get_by_role("button", name="Move color 0 from bin A")).to_be_visible()
    press(page, "Use the algorithm's")
    expect(page.locator(".status")).to_have_text("Pass 3 of 5")
    assert "hashes" not in page.url


def test_moves_that_are_made_before_the_reply_all_count_and_the_reply_leaves_the_focus(app):
    page = app(SPLIT, script=slow_link())
    with late(page, "replies"):
        drag(page, "color:0", 1)
        wait_for_held(page, "replies", "BABA.BABBAAB")
        drag(page, "vertex:1", 1)
        page.locator('[data-move="color:1"]').focus()
    expect(page.get_by_role("button", name="Move vertex b from bin B")).to_be_visible()
    page.wait_for_url("**hashes=BBBA.BABBAAB*")
    expect(page.locator('[data-move="color:1"]')).to_be_focused()

    outside = page.get_by_role("link", name="Learn").first
    with late(page, "replies"):
        page.keyboard.press("Enter")
        outside.focus()
    expect(page.get_by_role("button", name="Move color 1 from bin B")).to_be_visible()
    expect(outside).to_be_focused()


def test_a_finger_moves_a_color_and_a_later_round_keeps_it_in_its_parent(app):
    page = app("?graph=tour&pass=8&step=98", has_touch=True)
    fingers = page.context.new_cdp_session(page)

    def swipe(path):
        points = [middle(page, '[data-move="color:0"]'), middle(page, f'[data-bin="{path}"]')]
        for kind, at in (("touchStart", points[:1]), ("touchMove", points[1:]), ("touchEnd", [])):
            touches = [{"x": x, "y": y} for x, y in at]
            fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    swipe("1,0")
    expect(page.locator(".toast")).to_contain_text("Drop it on a part of bin A")
    swipe("0,1")
    page.wait_for_url("**hashes=_*")
    expect(page.get_by_role("button", name="Move color 0 from bin AB")).to_be_visible()


def test_bins_that_do_not_fit_the_settings_are_explained_and_left_out(app):
    page = app(f"{SPLIT}&hashes=BAAA.AABBAAB&eta=0.5")
    expect(page.get_by_role("alert").first).to_contain_text("color 6, but the palette is 0 … 5")
    assert page.locator(".by-hand").count() == 0
    press(page, "Forget my bins")
    expect(page.get_by_text("no longer fit")).to_be_hidden()


def test_the_example_is_rebuilt_in_an_empty_editor(app):
    editor = Editor(lambda **options: app("?eta=0.75&rounds=1&slots=1", **options), height=1400)
    page, notice = editor.page, editor.page.locator(".sketch [role=status]")
    editor.switch()
    press(page, "Clear")
    for _ in range(8):
        press(page, "Add vertex")
    editor.expect_graph("8 vertices, 0 edges")
    editor.use("a-c, a-e, a-g, a-h, b-d, c-d, c-f, c-g")
    editor.expect_graph("8 vertices, 8 edges")
    editor.vertex("e").click()
    press(page, "Color 2")
    for label, key in ("f3", "g2", "h9"):
        editor.vertex(label).press(key)
    expect(notice).to_contain_text(
        "color 9, but with Δ = 4 and η = 0.75 the palette ends at color 6"
    )
    editor.vertex("h, color 9").press("0")
    editor.vertex("a").press("2")
    expect(notice).to_contain_text("a and e are neighbors, so they cannot both have color 2")
    editor.vertex("a, color 2").click()
    press(page, "None")
    editor.expect_graph("8 vertices, 8 edges")
    editor.use(f"{editor.text.input_value()}\nd e")
    editor.expect_graph("8 vertices, 9 edges")

    for _ in range(3):
        press(page, "End of pass")
    wanted = {"vertex": "BABA", "color": "AABBAAB"}
    for kind, bins in wanted.items():
        for item, name in enumerate(bins):
            token = page.locator(f'[data-move="{kind}:{item}"]')
            if f"from bin {name}" not in token.get_attribute("aria-label"):
                token.press("Enter")
                expect(token).to_have_accessible_name(re.compile(f"from bin {name}"))
    page.reload()
    press(page, "End of pass")
    expect_place(page, 4)
    assert [row[6] for row in rows_of(page)] == ["takes 3", "takes 0", "⚠ bad", "takes 1"]
