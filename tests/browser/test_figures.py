"""The Export menu's figures, slides and worksheet."""

import io

from playwright.sync_api import expect
from pypdf import PdfReader

from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.figures import Figures
from tests.browser.acts import download, press

WORDS = """() => {
    const panel = document.querySelector(".panel").cloneNode(true);
    for (const part of panel.querySelectorAll(".hint, .corner, button:not(.cell)")) part.remove();
    const { subject, at } = entry.player;
    const drawn = modules["figures/slide.js"].figure(subject, at, "panel");
    const svg = new DOMParser().parseFromString(drawn, "image/svg+xml");
    svg.querySelector("title").remove();
    return [panel, svg.documentElement].map((one) => one.textContent.normalize("NFKD"));
}"""


def exported(page, name):
    page.locator(".menu summary").click()
    return download(page, name)


def test_the_browser_and_python_draw_the_same_files(lesson):
    scene = Scene("tour", place=Place(2, 97))
    page, figures = lesson(scene), Figures(run_scene(scene), scene.place)
    for name, text in (
        ("Graph of this step (SVG)", figures.svg(2, 97, "graph")),
        ("Panel of this step (SVG)", figures.svg(2, 97, "panel")),
        ("Key to the worksheet (HTML)", figures.worksheet()[1]),
    ):
        assert exported(page, name).read_text(encoding="utf-8") == text


def test_a_figure_leaves_out_nothing_that_the_panel_says(lesson):
    for key in ("tour", "blackboard"):
        page = lesson(Scene(key))
        for _ in range(run_scene(Scene(key)).result.passes + 1):
            page.keyboard.press("o")
            shown, drawn = page.evaluate(WORDS)
            missing = [sign for sign in set(shown) if shown.count(sign) > drawn.count(sign)]
            assert "".join(missing).strip() == "", shown


def test_a_lesson_prints_its_slides_and_a_worksheet_fits_two_pages(lesson, new_page):
    scene = Scene("blackboard-uncolored")
    page = lesson(scene, script="window.print = () => { window.printed = true }")
    sheet = exported(page, "Worksheet (HTML)").read_text(encoding="utf-8")
    page.locator(".menu summary").click()
    press(page, "Slides of the whole run (PDF)")
    assert page.evaluate("window.printed")
    pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert len(pages) == len(Figures(run_scene(scene), Place()).slide_steps(None, None))
    assert {tuple(one.mediabox) for one in pages} == {(0, 0, 960, 540)}
    paper = new_page("about:blank")
    paper.set_content(sheet)
    assert len(PdfReader(io.BytesIO(paper.pdf(format="A4"))).pages) == 2


def test_the_app_makes_the_pdf_and_says_why_there_is_no_worksheet(app):
    page = app("?graph=star&n=31&mode=practical")
    slides = PdfReader(exported(page, "Slides of the whole run (PDF)"))
    assert "Verified" in slides.pages[-1].extract_text()
    expect(page.locator(".toast")).to_be_empty()
    page.locator(".menu summary").click()
    press(page, "Worksheet (HTML)")
    expect(page.locator(".toast")).to_contain_text("room for 30 vertices")
