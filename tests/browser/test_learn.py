"""The Learn page: every step by mouse and by keyboard, its terms, a clicker, and the summary."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from detcolor.course.chapters import CHAPTERS
from scripts.harness import page_script
from tests.browser.acts import press, serious_faults, settle

FITS = page_script(Path(__file__).with_name("fits.js"))
FIGURE = "[role=figure] .scene > *"
WAY_TO = """(target) => {
    const root = target.getRootNode(), focused = root.activeElement;
    if (focused === target) return null;
    const order = focused?.compareDocumentPosition(target);
    return order & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab";
}"""

LOOK = f"""(root) => {{
    const said = root.querySelector(".said");
    const newest = said.dataset.tone ? said : root.querySelector("h2");
    const [box, end] = [newest, root.querySelector("footer")].map((e) => e.getBoundingClientRect());
    return {{
        step: root.dataset.step,
        faults: ({FITS}
        )(root),
        said: said.textContent.replaceAll("\\u2060", "").replaceAll("\\u00a0", " "),
        tone: said.dataset.tone,
        isInView: box.top >= 0 && box.bottom <= end.top + 1,
        scene: root.querySelector(".scene").innerText,
        isSolved: root.querySelector('[data-act="show"]')?.ariaDisabled === "true",
    }};
}}"""
"""All that a walk checks, in one call. What must be in view is the reply, or else the title."""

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


def take_step(hands, course, name, record):
    """Make a mistake if the step has one, and then finish it."""

    def look(reply=None):
        seen = course.evaluate(LOOK)
        assert (seen["step"], seen["faults"]) == (name, [])
        if reply is not None:
            assert (seen["said"], seen["isInView"]) == (reply, True), name
        return seen

    start = look()
    assert start["isInView"] or start["said"], name
    if replies := dict(record.get("options", [])):
        longest = max(replies.keys() - {"right"}, key=lambda key: (len(replies[key]), key))
        for key, tone in ((longest, "wrong"), ("right", "done")):
            hands.press(f'[data-answer="{key}"]')
            assert look(replies[key])["tone"] == tone
    for at, move in enumerate(record["moves"]):
        for mistake in [one for one in record["mistakes"][-1:] if one["at"] == at]:
            before = look()["scene"]
            make(hands, mistake["move"])
            look(mistake["said"])
            hands.press('[data-act="undo"]')
            assert look()["scene"] == before
        make(hands, move)
    if record["moves"]:
        assert look(record["said"])["isSolved"]


@pytest.mark.parametrize(
    ("hands", "screen"),
    [(Mouse, {}), (Keyboard, {"width": 390, "height": 720, "color_scheme": "dark"})],
    ids=["mouse on a laptop", "keyboard on a phone's screen"],
)
@pytest.mark.parametrize("chapters", [list(CHAPTERS)[:8], list(CHAPTERS)[8:]], ids=["1-8", "9-14"])
def test_every_step_can_be_finished_fits_and_is_accessible(app, played, chapters, hands, screen):
    page = app(f"learn?chapter={chapters[0]}&seed=2", FIGURE, reduced_motion="reduce", **screen)
    hands = hands(page)
    settle(page)
    steps = {name: one for name, one in played(2).items() if name.split("/")[0] in chapters}
    course = page.query_selector(".course")
    for name, record in steps.items():
        take_step(hands, course, name, record)
        # The markup is the same on both screens, so only the colors are judged twice. What lies
        # around the figure is much the same in all steps, so two chapters stand for the rest.
        if name.startswith(("hashing/", "recap/hashing")):
            assert serious_faults(page, only_contrast=bool(screen)) == [], name
        elif "options" not in record and not name.endswith("/map"):
            assert serious_faults(page, ".board", only_contrast=bool(screen)) == [], name
        to_optional = page.query_selector(".deeper[data-go]") and ".deeper[data-go]"
        hands.press(to_optional or '[data-act="forward"]')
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


def test_another_seed_gives_other_numbers_and_a_clicker_presents(app, played):
    page = app("learn?chapter=hashing&step=formula", FIGURE)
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


def test_a_clicker_takes_moves_back_and_shows_an_answer_without_recording_it(app):
    page = app("learn?chapter=square-root&step=constants", FIGURE)
    course, slider = page.locator(".course"), page.locator("[data-slides]")
    for key, value in (("PageDown", "1"), ("PageDown", "2"), ("PageUp", "1")):
        page.keyboard.press(key)
        expect(slider).to_have_value(value)
    slider.click()
    page.keyboard.press("ArrowRight")
    expect(course).to_have_attribute("data-step", "square-root/why")
    page.keyboard.press("PageDown")
    expect(page.locator('[data-answer="right"]')).to_contain_class("right")
    assert said(page).startswith("Yes.")
    assert page.evaluate("JSON.parse(localStorage.getItem('detcolor-course')).answers") == {}
    page.keyboard.press("PageUp")
    assert said(page) == ""
    page.get_by_role("link", name="Learn", exact=True).click()
    settle(page)
    page.keyboard.press("ArrowLeft")
    expect(course).to_have_attribute("data-step", "square-root/constants")


def test_a_term_explains_itself_and_leads_to_its_step_and_back(app):
    page = app("learn?chapter=hash-families&step=afford", FIGURE, has_touch=True)
    term, card = page.locator('.prose [data-term="allowance"]'), page.locator(".term-card")
    for ask in (term.hover, term.tap, term.focus):
        ask()
        expect(card).to_contain_text("In the paper: s²")
        page.locator(".text h2").click()
        expect(card).to_have_count(0)
    term.press("Enter")
    # A browser also reports this when the page moves under a mouse that lies still.
    for passed in (page.locator('.prose [data-term="M"]'), page.locator(".text h2")):
        passed.dispatch_event("pointerover")
    page.wait_for_timeout(300)  # Longer than a card waits for the pointer.
    expect(card.get_by_role("button")).to_be_focused()
    assert serious_faults(page) == []
    page.keyboard.press("Enter")
    expect(page.locator(".course")).to_have_attribute("data-step", "free-colors/rectangle")
    # Before their own steps, “goal” and “call” are ordinary words.
    expect(page.locator(".prose")).to_contain_text("call the budget")
    expect(page.locator('[data-term="call"]')).to_have_count(0)
    press(page, "↩ Back to step 10.9")
    press(page, "Go deeper")
    page.locator('dialog [data-term="error"]').hover()
    expect(page.locator("dialog .term-card")).to_be_in_viewport(ratio=1)
    for _ in range(2):
        page.keyboard.press("Escape")
    press(page, "Contents")
    press(page, "Glossary")
    expect(page.locator("dialog dt")).to_contain_text(["allowance", "tolerance"])
    assert serious_faults(page) == []


def test_continue_and_back_skip_an_optional_step(app):
    page = app("learn?chapter=free-colors&step=rectangle", FIGURE)
    deeper = "Go deeper: an extra step"
    for button, step in (("Continue", "why"), ("Back", "rectangle"), (deeper, "fool")):
        press(page, button)
        expect(page.locator(".course")).to_have_attribute("data-step", f"free-colors/{step}")


def test_a_full_vertex_does_not_end_the_attack_on_the_search(app):
    page = app("learn?chapter=expectations&step=attack&seed=1", FIGURE, reduced_motion="reduce")
    for move in [*(f"join:{end}" for other in (1, 2, 3, 4) for end in (0, other)), "spoil:0"]:
        page.locator(f'[data-move="{move}"]').press("Enter")
    expect(page.locator(".said")).to_have_attribute("data-tone", "wrong")
    expect(page.locator('[data-act="show"]')).to_be_enabled()


def test_the_summary_prints_on_one_page(app):
    page = app("learn?chapter=recap&step=summary", FIGURE)
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1
    page.emulate_media(media="print")
    expect(page.get_by_role("listitem")).to_have_count(10)
    expect(page.get_by_role("listitem").first).to_have_css("list-style-type", "decimal")
    expect(page.get_by_role("figure")).to_be_hidden()
