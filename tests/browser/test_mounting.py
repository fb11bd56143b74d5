"""The components, mounted and cleaned up in the orders that Streamlit uses."""

import json

import pytest
from playwright.sync_api import expect

from detcolor.course.chapters import course
from detcolor.lab.rates.pieces import GRID
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from detcolor.trace import bundle

MOUNT = """(text) => {
    window.host = document.body.appendChild(document.createElement("div"));
    window.parentElement = host.attachShadow({mode: "open"});
    window.sent = [];
    window.cleanups = JSON.parse(text).map(
        (data) => entry.mount({parentElement, data, setStateValue: (name) => sent.push(name)})
    );
}"""
CLEAN_UP = """() => {
    cleanups[0]();
    const whileShown = parentElement.childElementCount;
    host.remove();
    cleanups[1]();
    return [whileShown, parentElement.childElementCount];
}"""


# The visitor has gone to this page before the app had loaded, so its address is being opened.
ASK = """() => {
    modules["app/address.js"].appAddress().meet(1, null);
}"""
SHOW = """(ticket) => {
    detcolorAddress.address.add = detcolorAddress.address.replace = () => {};
    detcolorAddress.show({page: "watch", query: {}, ticket, session: 1, heard: 1, stamp: 1});
    return sent;
}"""


def player_data(source="tour", ticket=1):
    run = {"payloads": [run_scene(Scene(source)).payload], "options": {}, "graph": source}
    return run | {"page": "watch", "ticket": ticket, "opening": 1}


def course_data(chapters=("recap",), seed=1):
    link = {"chapter": "recap", "seed": "1"}
    return {"course": course(seed, chapters), "link": link, "ticket": 1, "opening": 1}


def explore_data():
    nothing = {"link": {}, "isOwn": False, "own": None, "pieces": {}, "answers": 0}
    return nothing | {"grid": GRID, "ticket": 1, "opening": 1}


@pytest.fixture
def mounted(new_page, tmp_path):
    def mount(entry, *messages, is_asking=False):
        (blank := tmp_path / "blank.html").write_text("<body></body>")
        page = new_page(blank.as_uri())
        page.add_script_tag(content=bundle.script(entry))
        if is_asking:
            page.evaluate(ASK)
        page.evaluate(MOUNT, json.dumps(messages))
        return page

    return mount


@pytest.mark.parametrize(
    ("entry", "data"), [("app/player.js", player_data), ("app/course.js", course_data)]
)
def test_the_cleanup_of_an_overtaken_mount_leaves_the_component_alone(mounted, entry, data):
    assert mounted(entry, data(), data()).evaluate(CLEAN_UP) == [1, 0]


@pytest.mark.parametrize("order", [1, -1], ids=["in order", "the first reply comes last"])
def test_the_course_keeps_every_chapter_of_its_seed_that_has_arrived(mounted, order):
    replies = [course_data(), course_data(["streaming", "recap"])][::order]
    page = mounted("app/course.js", *replies, course_data(["hashing"], seed=2))
    page.locator('.chapters [data-go="streaming/"]').click()
    expect(page.locator(".course")).to_have_attribute("data-step", "streaming/who")


@pytest.mark.parametrize("order", [1, -1], ids=["in order", "the first reply comes last"])
def test_the_player_shows_the_later_of_two_runs(mounted, order):
    page = mounted("app/player.js", *[player_data("tour", 1), player_data("karate", 2)][::order])
    expect(page.get_by_role("img", name="The graph: 34 vertices")).to_have_count(1)


@pytest.mark.parametrize("ticket", [1, 2], ids=["the same screen", "another screen"])
@pytest.mark.parametrize(
    ("entry", "data", "name"),
    [
        ("app/course.js", lambda: course_data(seed=2), "seed"),
        ("app/explore.js", explore_data, "wanted"),
    ],
)
def test_a_request_waits_while_an_address_is_opened(mounted, entry, data, name, ticket):
    page = mounted(entry, data(), is_asking=True)
    assert page.evaluate("sent") == []
    assert page.evaluate(SHOW, ticket) == ([name] if ticket == 1 else [])
