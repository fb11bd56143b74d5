"""The graph editor: its drawing board, its text box and their Undo."""

import pytest
from playwright.sync_api import expect

from tests.browser.acts import choose, press, upload
from tests.browser.slow_link import late, slow_link, wait_for_held

NOTE_HEIGHTS = """(board) => {
    window.heights = new Set();
    setInterval(() => heights.add(Math.round(board.getBoundingClientRect().y)), 10);
}"""
SQUARE = "p q\nq r\nr s\ns p"
FIRST_EXAMPLE = "24 vertices, 96 edges"


class Editor:
    """The Watch page with its editor switched on, behind a connection that can be held up."""

    def __init__(self, app, **options):
        self.page = page = app(ready=".run-header", script=slow_link(), **options)
        self.board = page.locator(".board")
        self.text = page.get_by_role("textbox", name="paste an edge list")
        self.understood = page.locator(".understood")

    def switch(self):
        self.page.get_by_text("Draw or paste a graph").click()

    def vertex(self, label):
        return self.page.get_by_role("button", name=f"Vertex {label}", exact=True)

    def use(self, text):
        self.text.fill(text)
        press(self.page, "Use this text")

    def expect_graph(self, size, text=None, title=None):
        """The run, the board and the summary beside the box all show a graph of this size."""
        expect(self.page.locator(".run-header")).to_contain_text(f"{size},")
        expect(self.page.locator(".sketch .extras .note")).to_have_text(size)
        expect(self.understood).to_contain_text(size)
        if text is not None:
            expect(self.text).to_have_value(text)
        if title is not None:
            expect(self.page.locator("h1")).to_have_text(title)


@pytest.fixture
def editor(app):
    editor = Editor(app, height=1300)
    editor.switch()
    editor.board.locator("svg").wait_for()
    return editor


@pytest.mark.parametrize("names", [("Marguerite", "Wilhelmina"), ("東京都千代田区", "WWWMMMWW")])
def test_names_at_the_edge_of_the_board_are_shown_whole(editor, names):
    editor.use("{0} Bartholomew\nBartholomew {1}\n{1} {0}".format(*names))
    editor.expect_graph("3 vertices, 3 edges")
    board = editor.board.bounding_box()
    right, bottom = board["x"] + board["width"], board["y"] + board["height"]
    for label, corner in zip(names, [(board["x"], bottom), (right, bottom)], strict=True):
        editor.vertex(label).locator("circle").hover()
        editor.page.mouse.down()
        editor.page.mouse.move(*corner)
        name = editor.vertex(label).locator("text").bounding_box()
        editor.page.mouse.up()
        assert board["x"] <= name["x"] <= right - name["width"]
        assert bottom - 80 < name["y"] <= bottom - name["height"]


def test_drawing_with_the_mouse_and_deleting_with_the_keyboard(editor):
    page, vertex = editor.page, editor.vertex
    press(page, "Clear")
    for x, y in ((60, 60), (300, 60), (200, 200)):
        editor.board.click(position={"x": x, "y": y})
    for label in "abbcca":
        vertex(label).click()
    editor.expect_graph("3 vertices, 3 edges", "a b\nb c\nc a")
    before = vertex("c").bounding_box()
    vertex("c").drag_to(editor.board, target_position={"x": 400, "y": 250})
    assert vertex("c").bounding_box()["x"] > before["x"] + 150

    vertex("a").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.press("Delete")
    editor.expect_graph("2 vertices, 1 edge", "c a")
    expect(vertex("c")).to_be_focused()
    page.keyboard.press("Delete")
    expect(vertex("a")).to_be_focused()
    page.keyboard.press("Delete")
    expect(page.get_by_role("button", name="Add vertex")).to_be_focused()
    for _ in range(3):
        page.keyboard.press("Control+z")
    editor.expect_graph("3 vertices, 3 edges")


def test_a_paste_is_used_by_whatever_is_clicked_next(editor):
    page = editor.page
    with late(editor.page, "replies"):
        editor.text.fill(SQUARE)
        editor.board.click(position={"x": 8, "y": 8})
        wait_for_held(editor.page, "replies", "4 vertices")
        editor.board.click(position={"x": 8, "y": 8})
        page.locator("[data-vertex]").first.press("Delete")
    editor.expect_graph("4 vertices, 4 edges", SQUARE)
    with late(editor.page, "requests"):
        editor.text.fill("x -> y")
        press(page, "Clear")
        press(page, "Add vertex")
    editor.expect_graph("1 vertex, 0 edges")
    press(page, "Undo")
    press(page, "Undo")
    editor.expect_graph("2 vertices, 1 edge", "x -> y")
    press(page, "Undo")
    press(page, "Undo")
    editor.expect_graph(FIRST_EXAMPLE, title="Every phase")


def test_no_edit_is_lost_while_the_servers_replies_are_late(editor):
    with late(editor.page, "replies"):
        for count in (25, 26):
            press(editor.page, "Add vertex")
            wait_for_held(editor.page, "replies", f"{count} vertices")
        press(editor.page, "Add vertex")
        editor.text.fill("still typ")
    expect(editor.page.locator(".run-header")).to_contain_text("27 vertices")
    expect(editor.page.get_by_role("combobox", name="Graph")).to_have_value("Your own graph")
    expect(editor.text).to_have_value("still typ")
    editor.text.press_sequentially("ing\nr c")  # Streamlit has shortcuts on R and C.
    editor.text.press("Control+Enter")
    editor.expect_graph("4 vertices, 2 edges", "still typing\nr c")
    press(editor.page, "Undo")
    press(editor.page, "Undo")
    editor.expect_graph("26 vertices, 96 edges")


def test_an_edit_that_crosses_another_choice_of_graph_is_one_undo_away(editor):
    page = editor.page
    with late(editor.page, "replies"):
        choose(page, "Graph", "Network: Zachary's karate club")
        wait_for_held(editor.page, "replies", "34 vertices")
        press(page, "Add vertex")
    expect(page.get_by_text("Undo brings back your drawing")).to_be_visible()
    editor.expect_graph("34 vertices, 78 edges", title="Zachary's karate club")
    page.wait_for_url("**graph=karate*")
    press(page, "Undo")
    editor.expect_graph("25 vertices, 96 edges")
    page.wait_for_url("**graph=own*")
    with late(editor.page, "requests"):
        press(page, "Add vertex")
        wait_for_held(editor.page, "requests", "Your graph")
        page.go_back()
        wait_for_held(editor.page, "requests", "karate")
    editor.expect_graph("34 vertices, 78 edges")
    press(page, "Undo")
    editor.expect_graph("26 vertices, 96 edges")


def test_a_graph_too_large_to_draw_is_replaced_only_on_purpose_and_comes_back(editor):
    page, size = editor.page, "3,101 vertices, 3,100 edges"
    upload(page, "path.txt", "".join(f"v{i} v{i + 1}\n" for i in range(3100)))
    editor.expect_graph(size, "", "path.txt")
    expect(editor.board).to_contain_text("path.txt is too large to draw")
    assert "too large to show as text" in editor.text.get_attribute("placeholder")
    editor.board.click()
    press(page, "Use this text")
    press(page, "Clear")
    editor.expect_graph("0 vertices, 0 edges")
    press(page, "Undo")
    editor.expect_graph(size, "", "path.txt")
    expect(page.locator(".file-reading")).to_be_visible()
    press(page, "Undo")
    editor.expect_graph(FIRST_EXAMPLE)


def test_undo_and_a_typo_survive_the_switch_and_another_page(editor):
    page, typo = editor.page, "ann bob\nbob cy dee\n<b>x</b> ann"
    error = editor.understood.get_by_role("alert")
    editor.use(typo)
    expect(error).to_contain_text("line 2")
    with late(editor.page, "replies"):
        press(page, "Add vertex")
        wait_for_held(editor.page, "replies", "25 vertices")
        editor.switch()  # This request still has the example in the menu of graphs.
    expect(editor.board).to_have_count(0)
    expect(page.locator(".run-header")).to_contain_text("25 vertices")
    editor.switch()
    expect(page.get_by_role("button", name="Undo")).to_be_enabled()
    page.get_by_role("link", name="Theory", exact=True).click()
    page.get_by_text("The extension lemma").wait_for()
    page.get_by_role("link", name="Watch", exact=True).click()
    page.locator(".sentence").wait_for()
    if not page.get_by_label("Draw or paste a graph").is_checked():
        editor.switch()
    press(page, "Undo")
    expect(page.locator("h1")).to_have_text("Every phase")
    expect(editor.text).to_have_value(typo)
    expect(error).to_contain_text("line 2")
    editor.use(typo.replace(" dee", ""))
    editor.expect_graph("4 vertices, 3 edges")
    expect(editor.vertex("<b>x</b>")).to_be_visible()


def test_the_box_shows_what_it_understood_and_offers_the_other_reading(editor):
    understood = editor.understood
    editor.use('"<i>" -> b, c\nlone')
    expect(understood).to_contain_text("Read as 4 vertices, 2 edges")
    expect(understood.locator("b")).to_have_text(["<i>", "b", "<i>", "c", "lone"])
    editor.use("4 3\n1 2\n2 3\n1 4")
    editor.expect_graph("4 vertices, 3 edges")
    expect(understood).not_to_contain_text("--")
    understood.get_by_role("button", name="is an edge").click()
    editor.expect_graph("4 vertices, 4 edges", "4 3\n1 2\n2 3\n1 4")
    press(editor.page, "Back to the first reading")
    editor.expect_graph("4 vertices, 3 edges")
    editor.use("1 2 3\n2 3\n3")
    expect(understood.get_by_role("alert")).to_contain_text("line 1")
    understood.get_by_role("button", name="a vertex and its neighbors").click()
    editor.expect_graph("3 vertices, 3 edges")


def test_on_a_phone_only_a_tap_on_the_open_board_adds_a_vertex(app):
    editor = Editor(app, width=390, height=844, has_touch=True, is_mobile=True)
    page = editor.page
    devtools = page.context.new_cdp_session(page)
    size = page.locator(".sketch .extras .note")

    def touch(x, y, right=0, down=0, end="touchEnd"):
        for step in range(6 if right or down else 1):
            point = {"x": x + right * step / 5, "y": y + down * step / 5}
            kind = "touchMove" if step else "touchStart"
            devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        devtools.send("Input.dispatchTouchEvent", {"type": end, "touchPoints": []})

    page.get_by_test_id("stExpandSidebarButton").tap()
    page.get_by_text("Draw or paste a graph").tap()
    editor.board.locator("svg").wait_for()
    box = editor.board.bounding_box()
    corner = (box["x"] + box["width"] - 12, box["y"] + box["height"] - 12)
    touch(*corner)
    expect(page.get_by_test_id("stSidebar")).not_to_be_in_viewport()
    assert size.inner_text() == FIRST_EXAMPLE
    touch(*corner, end="touchCancel")
    page.mouse.move(*corner)
    page.mouse.down()
    page.mouse.move(corner[0] - 40, corner[1])
    page.mouse.up()
    assert size.inner_text() == FIRST_EXAMPLE

    editor.board.evaluate(NOTE_HEIGHTS)
    touch(*corner)
    editor.expect_graph("25 vertices, 96 edges")
    added = page.locator("[data-vertex]").last
    before = added.bounding_box()
    touch(*corner, down=-100)
    assert added.bounding_box()["y"] == pytest.approx(before["y"] - 100, abs=15)
    assert page.evaluate("[...heights]") == [round(box["y"])]

    touch(*corner, down=-100)
    expect(page.get_by_test_id("stMain")).not_to_have_js_property("scrollTop", 0)
    assert size.inner_text() == "25 vertices, 96 edges"
