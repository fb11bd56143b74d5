"""Progress in the course: its marks, links to it, and its stored and exported form."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from detcolor.course.chapters import CHAPTERS
from tests.app.test_released import RELEASED
from tests.browser.acts import download, press, serious_faults, upload

FIGURE = "[role=figure] .scene > *"
PROGRESS = Path(__file__).with_name("progress_1.json").read_text()
"""As version 1 stored it. This file never changes."""
STORE = "(text) => localStorage.setItem('detcolor-course', text)"
MOVED = {"bad-vertices/why": "trades/why", "bad-vertices/chance": "trades/chance"}


def stored_in(page):
    return json.loads(page.evaluate("localStorage.getItem('detcolor-course')"))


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
    expect(pill).to_have_accessible_name(re.compile("wrong at the first attempt"))
    press(page, "Contents")
    expect(page.get_by_label("Seed")).to_have_value("3")
    assert serious_faults(page) == []
    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "Reset progress")
    page.wait_for_url("**chapter=streaming&step=who&seed=3")
    page.goto(page.url.replace("streaming&step=who", "hashing&step=why"))
    page.locator('[data-answer="right"]').click()
    expect(pill).to_have_accessible_name(re.compile("right at the first attempt"))


def test_the_first_releases_links_open_and_keep_their_credit(app):
    released = "streaming hashing expectations free-colors splitting frequent-colors hash-families"
    assert {*released.split(), "bad-vertices", "whole-algorithm"} < set(CHAPTERS)
    page = app("learn?v=1&chapter=bad-vertices&right=1368&seed=3", FIGURE)
    page.wait_for_url("**/learn?v=1&chapter=bad-vertices&step=map&seed=3")
    page.reload()
    # The old 1, 3, 6 and 8 were streaming, expectations, frequent colors, bad vertices.
    # The last one's question is now that of the chapter on η and M.
    expect(page.locator(".chapters .right")).to_have_text(["1", "4", "8", "9"])
    page.goto(page.url.replace("bad-vertices", "*nothing*"))
    expect(page.get_by_role("alert")).to_contain_text("*nothing*")
    page.wait_for_url("**chapter=bad-vertices&step=map&seed=3")
    page.goto(page.url.replace("step=map", "step=leap"))
    page.wait_for_url("**chapter=hash-families&step=afford&seed=3")


def test_a_link_to_a_chapter_keeps_the_students_seed_and_answers(app):
    page = app("learn?chapter=recap&step=splitting&seed=3", FIGURE)
    page.locator('[data-answer="right"]').click()
    question = page.locator(".text").inner_text()
    page.goto(page.url.replace("&seed=3", ""))
    page.wait_for_url("**chapter=recap&step=splitting&seed=3")
    expect(page.locator(".text")).to_have_text(question, use_inner_text=True)
    expect(page.get_by_role("figure")).to_contain_text("1 of 1 right")


def test_the_exam_scores_first_attempts_keeps_the_place_and_starts_anew_with_a_seed(app):
    page = app("learn?chapter=recap&step=adversary&seed=3", FIGURE)
    page.locator('[data-answer="share"]').click()
    right = page.locator('[data-answer="right"]')
    right.click()
    expect(right).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_role("figure")).to_contain_text("0 of 1 right")
    press(page, "Revisit ch. 3")
    press(page, "Continue")
    press(page, "↩ Back to step 14.4")
    page.locator('.dots [data-go="recap/summary"]').click()
    expect(page.locator(".prose")).to_contain_text("0 of 1 right at the first attempt, and left 17")
    press(page, "Contents")
    page.get_by_label("Seed").fill("4")
    press(page, "Use it")
    expect(page.locator(".prose")).to_contain_text("not answered")


def test_stored_progress_opens_and_what_cannot_be_read_is_left_alone(app):
    # Stored before the course starts: an open course notes its own place each time it is drawn.
    at_first = f"if (!localStorage.getItem('detcolor-course')) ({STORE})({json.dumps(PROGRESS)})"
    page = app("learn", FIGURE, script=at_first)
    expect(page.locator(".course")).to_have_attribute("data-step", "recap/hashing")
    expect(page.locator(".chapters .right")).to_have_text(["1", "5"])
    expect(page.locator(".chapters .wrong")).to_have_text(["2"])
    expect(page.get_by_role("figure")).to_contain_text("1 of 1 right")
    shared = json.loads(PROGRESS) | {"answers": {"recap/bad-vertices.trade": ["few"]}}
    page.evaluate(STORE, json.dumps(shared))
    page.reload()
    expect(page.get_by_role("button", name="Revisit ch. 8")).to_be_visible()
    assert stored_in(page)["answers"] == {"recap/trades/2": ["few"]}
    for text, reason in ((json.dumps({"version": 3}), "a later version"), ("{", "cannot be read")):
        page.evaluate(STORE, text)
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
    old = json.loads(path.read_text())
    page = app("theory", "h1")
    page.evaluate(STORE, path.read_text())
    page.get_by_role("link", name="Learn", exact=True).click()
    place = "{chapter}/{step}".format(**old["place"])
    expect(page.locator(".course")).to_have_attribute("data-step", MOVED.get(place, place))
    answers = {MOVED.get(name, name): tried for name, tried in old["answers"].items()}
    for name, tried in answers.items():
        pill = page.locator(f'.chapters [data-go="{name.split("/")[0]}/"]')
        expect(pill).to_contain_class("right" if tried[0] == "right" else "wrong")
    new = stored_in(page)
    assert (new["answers"], new["credit"]) == (answers, old["credit"])
    assert new["done"] == [MOVED.get(name, name) for name in old["done"]]


def test_a_chapter_is_finished_by_its_tasks_whatever_the_first_attempt_was(app):
    page = app("learn?chapter=adversary&step=why", FIGURE, reduced_motion="reduce")
    pill = page.locator('.chapters [data-go="adversary/"]')
    for option in ("rare", "right"):
        page.locator(f'[data-answer="{option}"]').click()
    for _ in range(4):
        expect(pill).to_have_class("wrong")
        press(page, "Back")
        press(page, "Show me")
        expect(page.locator('[data-act="show"]')).to_be_disabled()
    expect(pill).to_have_class("finished wrong")


def test_exported_progress_is_added_to_another_browsers_and_a_wrong_file_is_refused(app):
    page = app("learn?chapter=hashing&step=why&seed=3", FIGURE)
    page.locator('[data-answer="empty"]').click()
    press(page, "Contents")
    exported = download(page, "Export progress").read_text()
    press(page, "Close")
    page.evaluate(STORE, PROGRESS.replace('["empty", "right"]', '["right"]'))
    page.goto(page.url.split("?")[0])
    press(page, "Contents")
    before = stored_in(page)
    for text, reason in (("[1]", "cannot be read"), ('{"version": 3}', "a later version")):
        upload(page, "p.json", text)
        expect(page.locator("dialog")).to_contain_text(reason)
    assert stored_in(page) == before
    upload(page, "p.json", exported)
    page.wait_for_url("**chapter=hashing&step=why&seed=3")
    assert stored_in(page)["answers"] == before["answers"] | {"hashing/why": ["right", "empty"]}
