"""The Learn page: every step by mouse and by keyboard, progress, links and the printed summary."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from detcolor.course.chapters import CHAPTERS
from scripts.harness import page_script
from tests.app.test_released import RELEASED
from tests.browser.acts import press, serious_faults, settle

FITS = page_script(Path(__file__).with_name("fits.js"))
FIGURE = "[role=figure] .scene > *"
PROGRESS = Path(__file__).with_name("progress_1.json").read_text()
"""As version 1 stored it. This file never changes."""
WAY_TO = """(target) => {
    const root = target.getRootNode(), focused = root.activeElement;
    if (focused === target) return null;
    const order = focused?.compareDocumentPosition(target);
    return order & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab";
}"""

FOCUS_IF_FAMILIAR = """(target) => {
    const { move = "", slides, act, answer } = target.dataset;
    const step = act || answer ? "" : target.closest(".course").dataset.step;
    const kind = [step, target.tagName, move.split(":")[0], slides, act].join();
    window.tabbedTo ??= new Set();
    if (!tabbedTo.has(kind)) return void tabbedTo.add(kind);
    if (target.tabIndex === 0) target.focus();
    return target.getRootNode().activeElement === target;
}"""


class Mouse:
    def __init__(self, page):
        self.page = page

    def press(self, selector):
        box = self.page.query_selector(selector).bounding_box()
        self.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    def slide(self, slider, value):
        box, low, high = (
            slider.bounding_box(),
            *(int(slider.get_attribute(end)) for end in ("min", "max")),
        )
        across = 8 + (box["width"] - 16) * (value - low) / (high - low)
        self.page.mouse.click(box["x"] + across, box["y"] + box["height"] / 2)


class Keyboard:
    """It tabs to the first control of each kind. For others like it, it checks that Tab could."""

    def __init__(self, page):
        self.page = page

    def reach(self, target):
        if target.evaluate(FOCUS_IF_FAMILIAR):
            return
        for _ in range(60):
            if not (key := target.evaluate(WAY_TO)):
                return
            self.page.keyboard.press(key)
        pytest.fail(f"Tab does not reach {target}")

    def press(self, selector):
        self.reach(self.page.query_selector(selector))
        self.page.keyboard.press("Enter")

    def slide(self, slider, value):
        self.reach(slider)
        gap = value - int(slider.input_value())
        for _ in range(abs(gap)):
            self.page.keyboard.press("ArrowRight" if gap > 0 else "ArrowLeft")


def make(hands, move):
    kind, _, value = move.partition(":")
    if slider := hands.page.query_selector(f'[data-slides="{kind}"]'):
        hands.slide(slider, int(value))
    else:
        hands.press(f'[data-move="{move}"]')


def said(page):
    return page.locator(".said").text_content().replace("\u2060", "").replace("\xa0", " ")


def take_step(hands, record):
    """Make a mistake if the step has one, and then finish it."""
    page = hands.page
    course = page.query_selector(".course")
    assert course.evaluate(FITS) == []
    for key, reply in sorted(record.get("options", []), key=lambda option: option[0] == "right"):
        hands.press(f'[data-answer="{key}"]')
        assert said(page) == reply
        assert page.locator(".said").get_attribute("data-tone") == (
            "done" if key == "right" else "wrong"
        )
        assert course.evaluate(FITS) == []
    for at, move in enumerate(record["moves"]):
        for mistake in [one for one in record["mistakes"][-1:] if one["at"] == at]:
            before = page.locator(".scene").inner_text()
            make(hands, mistake["move"])
            assert said(page) == mistake["said"]
            assert course.evaluate(FITS) == []
            hands.press('[data-act="undo"]')
            assert page.locator(".scene").inner_text() == before
        make(hands, move)
    if record["moves"]:
        assert said(page) == record["said"]
        assert page.locator('[data-act="show"]').get_attribute("aria-disabled") == "true"
        assert course.evaluate(FITS) == []


@pytest.mark.parametrize(
    ("hands", "screen"),
    [(Mouse, {}), (Keyboard, {"width": 390, "height": 844, "color_scheme": "dark"})],
    ids=["mouse on a laptop", "keyboard on a phone's screen"],
)
@pytest.mark.parametrize("chapters", [list(CHAPTERS)[:6], list(CHAPTERS)[6:]], ids=["1-6", "7-12"])
def test_every_step_can_be_finished_fits_and_is_accessible(app, played, chapters, hands, screen):
    page = app(f"learn?chapter={chapters[0]}&seed=2", FIGURE, reduced_motion="reduce", **screen)
    hands = hands(page)
    settle(page)
    steps = {name: one for name, one in played(2).items() if name.split("/")[0] in chapters}
    for name, record in steps.items():
        expect(page.locator(".course")).to_have_attribute("data-step", name)
        take_step(hands, record)
        if "options" not in record or name in ("hashing/why", "recap/hashing"):
            # The markup is the same on both screens, so only the colors are judged twice.
            assert serious_faults(page, only_contrast=bool(screen)) == [], name
        hands.press('[data-act="forward"]')
    expect(page.get_by_role("button", name="Continue", exact=True)).to_be_visible()


def test_the_scan_finds_a_pale_text_and_a_nameless_button_on_a_page_it_has_passed(app):
    page = app("learn", FIGURE, reduced_motion="reduce")
    assert serious_faults(page) == []
    page.locator(".text p").first.evaluate("(p) => { p.style.color = '#bbb' }")
    page.locator(".tools").evaluate("(tools) => tools.append(document.createElement('button'))")
    assert {fault[0] for fault in serious_faults(page)} == {"color-contrast", "button-name"}


def test_tokens_are_dragged_between_bins_and_touched(app):
    page = app("learn?chapter=splitting&step=deal", FIGURE, reduced_motion="reduce", has_touch=True)
    second, color = page.locator('[data-drop="1"]'), page.get_by_role("button", name="Color 3")
    color.drag_to(second)
    expect(second.locator(".swatch")).to_have_text(["3"])
    color.drag_to(second, target_position={"x": 300, "y": 10})
    page.wait_for_timeout(100)
    page.get_by_role("button", name="Color 5").tap()
    expect(second.locator(".swatch")).to_have_text(["3", "5"])
    press(page, "Start again")
    press(page, "Show me")
    expect(page.locator(".said")).to_have_attribute("data-tone", "done")


def test_a_first_attempt_stays_through_reloads_and_other_pages_until_it_is_reset(app):
    page = app("learn?chapter=hashing&step=why&seed=3", FIGURE)
    pill = page.locator('.chapters [data-go="hashing/"]')
    page.locator('[data-answer="empty"]').click()
    page.reload()
    page.locator('[data-answer="right"]').click()
    page.get_by_role("link", name="Theory", exact=True).click()
    page.wait_for_url("**/theory*")
    page.reload()
    page.get_by_role("link", name="Learn", exact=True).click()
    page.wait_for_url("**chapter=hashing&step=why&seed=3")
    expect(pill).to_have_accessible_name(re.compile("worth another look"))
    press(page, "Contents")
    expect(page.get_by_label("Seed")).to_have_value("3")
    assert serious_faults(page) == []
    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "Reset progress")
    press(page, "Close")
    page.locator('[data-answer="right"]').click()
    expect(pill).to_have_accessible_name(re.compile("right at the first attempt"))


def test_another_seed_gives_other_numbers_and_a_clicker_presents(app, played):
    page = app("learn?chapter=hashing", FIGURE)
    press(page, "Contents")
    page.get_by_label("Seed").fill("4")
    press(page, "Use it")
    page.wait_for_url("**seed=4")
    answer = played(4)["hashing/formula"]["said"]
    x1, _, x2, _, b = re.findall(r"\d+", answer)[:5]
    expect(page.locator(".working")).to_contain_text(f"x₁ = {x1}, x₂ = {x2} and b = {b}")
    press(page, "Present")
    page.keyboard.press("PageDown")
    assert said(page) == answer
    assert page.locator(".course").evaluate(FITS) == []
    page.keyboard.press("PageDown")
    page.wait_for_url("**step=check*")
    page.keyboard.press("Escape")
    expect(page.locator(".presenting")).to_have_count(0)


def test_the_first_releases_links_open_and_keep_their_credit(app):
    released = "streaming hashing expectations free-colors splitting frequent-colors hash-families"
    assert {*released.split(), "bad-vertices", "whole-algorithm"} < set(CHAPTERS)
    page = app("learn?v=1&chapter=bad-vertices&right=1368&seed=3", FIGURE)
    page.wait_for_url("**/learn?v=1&chapter=bad-vertices&step=stuck&seed=3")
    page.reload()
    # The old 1, 3, 6 and 8 were streaming, expectations, frequent colors, bad vertices.
    expect(page.locator(".chapters .right")).to_have_text(["1", "4", "7", "8"])
    page.goto(page.url.replace("bad-vertices", "*nothing*"))
    expect(page.get_by_role("alert")).to_contain_text("*nothing*")
    page.wait_for_url("**chapter=bad-vertices&step=stuck&seed=3")


def test_a_link_to_a_chapter_keeps_the_students_seed_and_answers(app):
    page = app("learn?chapter=recap&step=splitting&seed=3", FIGURE)
    page.locator('[data-answer="right"]').click()
    question = page.locator(".text").inner_text()
    page.goto(page.url.replace("&seed=3", ""))
    page.wait_for_url("**chapter=recap&step=splitting&seed=3")
    expect(page.locator(".text")).to_have_text(question, use_inner_text=True)
    expect(page.get_by_role("figure")).to_contain_text("1 of 1 right")


def test_the_exam_scores_a_question_by_its_first_attempt(app):
    page = app("learn?chapter=recap&step=splitting&seed=3", FIGURE)
    page.locator('[data-answer="single"]').click()
    right = page.locator('[data-answer="right"]')
    right.click()
    expect(right).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_role("figure")).to_contain_text("0 of 1 right")


def test_stored_progress_opens_and_what_cannot_be_read_is_left_alone(app):
    page = app("learn", FIGURE)
    store = "(text) => localStorage.setItem('detcolor-course', text)"
    page.evaluate(store, PROGRESS)
    page.goto(page.url.split("?")[0])
    expect(page.locator(".course")).to_have_attribute("data-step", "recap/hashing")
    expect(page.locator(".chapters .right")).to_have_text(["1", "5"])
    expect(page.locator(".chapters .wrong")).to_have_text(["2"])
    expect(page.get_by_role("figure")).to_contain_text("1 of 1 right")
    for text, reason in ((json.dumps({"version": 2}), "a later version"), ("{", "cannot be read")):
        page.evaluate(store, text)
        page.reload()
        page.locator('[data-answer="right"]').click()
        press(page, "Contents")
        expect(page.locator("dialog")).to_contain_text(reason)
        assert page.evaluate("localStorage.getItem('detcolor-course')") == text


@pytest.mark.parametrize(
    "release", [p.parent.name for p in RELEASED.glob("*/course-progress.json")]
)
def test_the_progress_that_a_release_stored_opens_whole(app, release):
    path = RELEASED / release / "course-progress.json"
    stored = json.loads(path.read_text())
    page = app("theory", "h1")
    page.evaluate("(text) => localStorage.setItem('detcolor-course', text)", path.read_text())
    page.get_by_role("link", name="Learn", exact=True).click()
    place = stored["place"]
    expect(page.locator(".course")).to_have_attribute(
        "data-step", f"{place['chapter']}/{place['step']}"
    )
    marks = {f"{name.split('/')[0]}/": tried[0] for name, tried in stored["answers"].items()}
    for chapter, first in marks.items():
        pill = page.locator(f'.chapters [data-go="{chapter}"]')
        expect(pill).to_contain_class("right" if first == "right" else "wrong")
    assert json.loads(page.evaluate("localStorage.getItem('detcolor-course')")) == stored


def test_the_summary_prints_on_one_page(app):
    page = app("learn?chapter=recap&step=summary", FIGURE)
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1
    page.emulate_media(media="print")
    expect(page.get_by_role("listitem")).to_have_count(10)
    expect(page.get_by_role("figure")).to_be_hidden()
