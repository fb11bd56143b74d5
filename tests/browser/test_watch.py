"""The Watch page: uploads, settings, links and saved runs."""

import csv
import re

import networkx as nx
from playwright.sync_api import expect

import detcolor
from scripts.harness import running_app
from tests.browser.acts import choose, download, expect_place, press, settle, upload

GRAPH = nx.convert_node_labels_to_integers(nx.random_regular_graph(9, 30, seed=4), 1, "sorted")
DIMACS = "p edge 30 135\n" + "".join(f"e {u} {v}\n" for u, v in GRAPH.edges)


def test_an_uploaded_dimacs_file_is_stepped_through_and_back(app, tmp_path):
    (tmp_path / "g.col").write_text(DIMACS)
    result = detcolor.color(tmp_path / "g.col", eta=0.5, mode="classroom")
    page = app()
    expect(page.get_by_text("Classroom constants, not the paper's")).to_be_visible()
    for part in (".graph", ".memory", ".sentence", ".controls"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    upload(page, "**g**.col", DIMACS)
    expect(page.locator("h1")).to_have_text("**g**.col")
    expect(page.locator(".network")).to_have_attribute("aria-label", re.compile("30 vertices"))
    for number in range(2, result.passes + 1):
        press(page, "Next pass")
        expect(page.locator(".status")).to_have_text(f"Pass {number} of {result.passes}")
    for number in reversed(range(1, result.passes)):
        press(page, "Previous pass")
        expect(page.locator(".status")).to_have_text(f"Pass {number} of {result.passes}")
    settle(page)
    rows = csv.DictReader(download(page, "Download colors (CSV)").open())
    assert {int(row["vertex"]): int(row["color"]) for row in rows} == result.colors


def test_a_fresh_server_serves_a_deep_link(new_page):
    with running_app() as server:
        page = new_page(f"{server.url}/learn?chapter=hashing")
        page.set_default_timeout(600_000)  # A whole compile, on what may be a crowded machine.
        page.get_by_role("figure").wait_for()
        expect(page.locator("h1")).to_have_text("2. Guess, then check")
        expect(page.get_by_role("link", name="Watch", exact=True)).to_be_visible()


def test_the_address_opens_on_the_very_step(app):
    page = app()
    choose(page, "Graph", "Generate: Random regular")
    expect(page.locator("h1")).to_have_text("Random regular")
    choose(page, "Bins per split M", "4")
    page.wait_for_url("**bins=4*")
    choose(page, "Edge order", "reversed")
    page.wait_for_url("**order=reversed*")
    settle(page)
    for name in ("Next event", "Next event", "Next edge"):
        press(page, name)
    step = page.locator(".detcolor").get_attribute("data-step")
    page.wait_for_url(f"**step={step}&*")
    expect(page.locator(".share code")).to_have_text(page.url)
    stage = page.locator(".stage").inner_text()
    page.reload()
    assert page.locator(".stage").inner_text() == stage


def test_a_saved_run_and_a_lesson_file_open_on_their_step(app, new_page, tmp_path):
    page = app("?graph=crowded&prune=false&pass=2&step=50")
    saved = download(page, "Save the run (JSON)").read_bytes()
    (tmp_path / "l.html").write_bytes(download(page, "Lesson file (HTML)").read_bytes())
    other = app()
    upload(other, "run.json", saved)
    stage = page.locator(".stage").inner_text()
    # A lesson file cannot run the library again, so it does not offer to choose the bins.
    without_offer = stage.replace(page.locator(".stage .hint").inner_text(), "")
    lesson = new_page((tmp_path / "l.html").as_uri(), offline=True)
    for opened, text in ((other, stage), (lesson, without_offer)):
        expect_place(opened, 2, 50)
        assert opened.locator(".stage").inner_text().split() == text.split()


def test_a_damaged_link_or_file_gets_a_message_and_a_working_page(app):
    page = app("?graph=own&data=eNqrVi")
    error = page.get_by_test_id("stAlertContentError")
    expect(error).to_contain_text("The link may have been cut short")
    upload(page, "g.col", "p edge 3 2\ne 1 2\ne **x** :x:\n")
    expect(error).to_contain_text(re.compile(r"g.col, line 3: .*'e \*\*x\*\* :x:'"))
    upload(page, "run.json", '{"format": "detcolor-run", "version": 1, "gra')
    expect(error).to_contain_text("not valid JSON")
    press(page, "Next pass")
    expect_place(page, 2)


def test_leaving_the_page_drops_an_upload_that_is_being_read(app, tmp_path):
    page = app()
    (tmp_path / "slow.dot").write_text("graph {" + "a -- b;" * 2_000_000 + "}")
    page.locator("input[type=file]").set_input_files(tmp_path / "slow.dot")
    page.get_by_text("Reading the file").wait_for()
    page.get_by_role("link", name="Theory", exact=True).click()
    expect(page.get_by_text("The extension lemma")).to_be_visible()
    page.get_by_role("link", name="Watch", exact=True).click()
    expect(page.locator("h1")).to_have_text("Every phase")


def test_a_folded_constant_can_be_changed_and_cleared(app):
    page = app()
    page.get_by_text("All other constants").click()
    rounds = page.get_by_role("spinbutton", name="Splitting rounds")
    for text, passes in (("1", 8), ("", 10)):
        rounds.fill(text)
        rounds.press("Enter")
        expect(page.locator(".status")).to_have_text(f"Pass 1 of {passes}")


def test_a_baseline_is_colored_and_charted(app):
    query = "?graph=gnp&n=1200&p=0.1&mode=practical&algorithm=batch-greedy"
    page = app(query, ready="[data-testid=stVegaLiteChart] svg")
    expect(page.get_by_text("not batch-greedy")).to_be_visible()
    expect(page.get_by_text("Proper: 1,200 vertices")).to_be_visible()
