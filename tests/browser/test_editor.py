"""The graph editor: its drawing board, its text box and their Undo."""

from playwright.sync_api import expect

from tests.browser.acts import press, settle


def editing(app):
    page = app(height=1300)
    page.get_by_text("Draw or paste a graph").click()
    page.locator(".board svg").wait_for()
    return page, page.get_by_role("textbox", name="paste an edge list"), page.locator(".run-header")


def test_drawing_with_the_mouse_and_undoing(app):
    page, text, header = editing(app)
    press(page, "Clear")
    for x, y in ((60, 60), (300, 60), (200, 200)):
        page.locator(".board").click(position={"x": x, "y": y})
    for label in "abbcca":
        press(page, f"Vertex {label}")
    expect(header).to_contain_text("3 vertices, 3 edges")
    expect(text).to_have_value("a b\nb c\nc a")
    before = page.get_by_role("button", name="Vertex c").bounding_box()
    page.get_by_role("button", name="Vertex c").drag_to(
        page.locator(".board"), target_position={"x": 400, "y": 250}
    )
    assert page.get_by_role("button", name="Vertex c").bounding_box()["x"] > before["x"] + 150
    page.get_by_role("button", name="Vertex a").press("Enter")
    page.keyboard.press("Delete")
    expect(header).to_contain_text("2 vertices, 1 edge,")
    page.keyboard.press("Control+z")
    expect(header).to_contain_text("3 vertices, 3 edges")
    settle(page)
    expect(app(page.url).locator(".run-header")).to_contain_text("3 vertices, 3 edges")


def test_no_edit_is_lost_while_the_servers_replies_are_late(new_page, server):
    page, late, sockets = new_page("about:blank", height=1300), [], []

    def connect(socket):
        sockets.append(socket)
        socket.connect_to_server().on_message(lambda data: (deliver or socket.send)(data))

    deliver = None
    page.route_web_socket("**/_stcore/stream", connect)
    page.goto(server.url)
    page.get_by_text("Draw or paste a graph").click()
    page.locator(".board svg").wait_for()
    settle(page)
    deliver = late.append
    for count in (b"25 vertices", b"26 vertices", b"27 vertices"):
        press(page, "Add vertex")
        for _ in range(100):
            if any(count in data for data in late):
                break
            page.wait_for_timeout(300)
        page.wait_for_timeout(1200)
    deliver = None
    for data in late:
        sockets[0].send(data)
    settle(page)
    expect(page.locator(".run-header")).to_contain_text("27 vertices")
    expect(page.locator(".sketch .extras")).to_contain_text("27 vertices")
    press(page, "Undo")
    expect(page.locator(".run-header")).to_contain_text("26 vertices")


def test_pasting_keeps_a_typo_and_can_be_undone(app):
    page, text, header = editing(app)
    text.fill("ann bob\nbob cy dee\n<b>x</b> ann")
    press(page, "Use this text")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("line 2")
    press(page, "Add vertex")
    expect(header).to_contain_text("25 vertices")
    expect(text).to_have_value("ann bob\nbob cy dee\n<b>x</b> ann")
    text.fill("ann bob\nbob cy\n<b>x</b> ann")
    press(page, "Use this text")
    expect(header).to_contain_text("4 vertices, 3 edges")
    expect(page.get_by_role("button", name="Vertex <b>x</b>")).to_be_visible()
    press(page, "Undo")
    expect(header).to_contain_text("25 vertices, 96 edges")


def test_the_box_shows_what_it_understood_and_offers_the_other_reading(app):
    page, text, header = editing(app)
    understood = page.locator(".st-key-understood")
    text.fill('"<i>" -> b, c\nlone')
    press(page, "Use this text")
    expect(understood).to_contain_text("Read as 4 vertices, 2 edges")
    expect(understood.locator("b")).to_have_text(["<i>", "b", "<i>", "c", "lone"])
    text.fill("4 3\n1 2\n2 3\n1 4")
    press(page, "Use this text")
    expect(header).to_contain_text("4 vertices, 3 edges")
    expect(understood).not_to_contain_text("--")
    understood.get_by_role("button", name="is an edge").click()
    expect(header).to_contain_text("4 vertices, 4 edges")
    expect(text).to_have_value("4 3\n1 2\n2 3\n1 4")
    press(page, "Back to the first reading")
    expect(header).to_contain_text("4 vertices, 3 edges")
    text.fill("1 2 3\n2 3\n3")
    press(page, "Use this text")
    expect(understood.get_by_test_id("stAlertContentError")).to_contain_text("line 1")
    understood.get_by_role("button", name="a vertex and its neighbors").click()
    expect(header).to_contain_text("3 vertices, 3 edges")
