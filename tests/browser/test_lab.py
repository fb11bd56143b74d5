"""Explore's sweep, and the Compare and Theory pages."""

import csv
import json
import re
from xml.etree import ElementTree

from playwright.sync_api import expect

from detcolor.graphs.generators import gnp
from detcolor.lab import sweep
from tests.browser.acts import choose, download, expect_place, press, settle, upload

DONE = "text=What is counted"
SMALL = "explore?graph=gnp&n=80&p=0.5&graph_seed=3&xs=2,8&ys=0.1,0.5&graphs=1"


def heat_map(page):
    return page.get_by_test_id("stVegaLiteChart").first


def test_a_sweep_is_drawn_downloaded_clicked_and_watched(app):
    page = app(SMALL, ready=DONE)
    rows = sweep(gnp(80, 0.5, 3), eta=[0.1, 0.5], bins=[2, 8], mode="classroom")
    saved = csv.DictReader(download(page, "Every round (CSV)").open())
    assert [int(row["bad"]) for row in saved] == [row["bad"] for row in rows]
    assert "layer" in json.loads(download(page, "Heat map (Vega-Lite JSON)").read_text())
    cell = next(row for row in rows if (row["eta"], row["bins"]) == (0.5, 8))
    expect(heat_map(page)).to_contain_text(f"{cell['rate']:.0%}")
    heat_map(page).locator(".mark-rect path").nth(3).click(position={"x": 20, "y": 20})
    expect(page.get_by_text(f"{cell['bad']} of {cell['entering']}", exact=True)).to_be_visible()
    expect(page.get_by_text(f"formula {cell['predicted']:.0%}")).to_be_visible()
    # A cell can be clicked again after the menu has chosen another.
    choose(page, "Cell", "Bins M = 2, Spare colors η = 0.1")
    page.wait_for_url("**cell=2%2C0.1")
    settle(page)
    heat_map(page).locator(".mark-rect path").nth(3).click(position={"x": 20, "y": 20})
    page.wait_for_url("**cell=8%2C0.5")
    settle(page)
    saves = page.get_by_role("button", name="Save as SVG")
    expect(saves).to_have_count(page.get_by_test_id("stVegaLiteChart").count())
    with page.expect_download() as saved:
        saves.first.click()
    assert f"{cell['rate']:.0%}" in ElementTree.parse(saved.value.path()).getroot().itertext()
    page.get_by_text("Whole call", exact=True).first.click()
    expect(heat_map(page)).to_contain_text("rounds")
    press(page, "Watch this very run")
    expect(page.locator(".status")).to_have_text(f"Pass 1 of {cell['passes']}")


def test_an_upload_that_never_splits_says_so_and_shows_no_rate(app):
    page = app(SMALL, ready=DONE)
    upload(page, "path.txt", "a b\nb c\nc d\n")
    expect(page.get_by_text("Where nothing was split there is no rate")).to_be_visible()
    expect(heat_map(page)).to_contain_text("not split")
    expect(heat_map(page)).not_to_contain_text("0%")


def test_the_default_sweep_fills_in_and_can_be_cancelled_and_resumed(app):
    # With a seed of its own, because the server keeps the runs that other tests have made.
    page = app("explore?v=2&graph_seed=500", ready="text=/\\d+ of 48 runs/")
    press(page, "Cancel")
    expect(page.get_by_text(re.compile(r"Cancelled after \d+ of 48 runs"))).to_be_visible()
    press(page, "Resume")
    expect(page.get_by_role("button", name="Cancel")).to_be_visible()
    expect(heat_map(page)).to_contain_text("%")
    values = page.get_by_label("Values of the rows")
    values.fill(",".join(f"0.{i}" for i in range(11, 40)))
    values.press("Enter")
    expect(page.get_by_text("348 runs, and the limit here is 200")).to_be_visible()
    page.wait_for_url("**ys=0.11*")


def test_two_runs_step_together_from_their_first_difference(app):
    page = app("compare")
    expect(page.locator(".run-header")).to_contain_text("first differ in pass 2")
    press(page, "First difference")
    assert page.locator(".memory h2").all_inner_texts() == [
        "Pruning frequent colors, round 1 of 2",
        "Splitting into bins, round 1 of 2",
    ]
    press(page, "Next edge")
    assert page.locator(".tape .note").all_inner_texts() == ["edge 1 of 108"] * 2
    page.keyboard.press("End")
    expect(page.locator(".stamp")).to_have_count(2)
    page.get_by_role("tabpanel").get_by_text("Prune frequent colors").first.click()
    expect(page.locator(".run-header")).to_contain_text("The two runs are the same")
    choose(page, "Bins per split M", "4")
    page.wait_for_url("**right.bins=4*")
    expect(app(page.url).locator(".run-header")).to_contain_text("first differ in pass 2")


def test_the_race_says_who_wins_on_each_track(app):
    link = "compare?v=2&view=race&graph=gnp&n=1300&p=0.1&mode=practical&memory=20"
    page = app(link, ready="text=What is proven")
    expect(page.get_by_text("On this graph one-split wins on passes")).to_be_visible()
    expect(page.get_by_role("row", name="palette-sampling too much memory")).to_be_visible()
    expect(page.get_by_text("the fewest passes go to")).to_be_visible()
    page.get_by_role("tab", name="Against one-split").click()
    expect(page.get_by_role("row", name="one-split fails left vertices uncolored")).to_be_visible()
    page.get_by_role("tab", name="Against fixed-hash").click()
    expect(page.get_by_role("row", name="fixed-hash 200")).to_be_visible()


def test_the_theory_sections_and_a_link_from_a_lemma_to_its_step(app):
    page = app("theory", ready="text=The extension lemma")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="A bad vertex").click()
    expect_place(opened.value, 6, 99)
    expect(opened.value.locator(".sentence")).to_contain_text("is bad")
    for section, words in [
        ("Known results, open problems", "Assadi, Chen and Khanna 2019"),
        ("Departures from the paper", "holds vertices back"),
        ("Where splitting comes from", "Czumaj, Davies and Parter 2020"),
        ("A lemma, tested", "4 items weigh 1,000 each"),
        ("The paper's constants", "no: the last pass fits first"),
    ]:
        page.get_by_test_id("stSidebar").get_by_text(section).click()
        expect(page.get_by_text(words).first).to_be_visible()
    for label, value in (("log₂ n", "200000"), ("log₂ Δ", "160001")):
        page.get_by_label(label, exact=True).fill(value)
        page.keyboard.press("Enter")
        settle(page)
    expect(page.get_by_role("cell", name="2^400", exact=True)).to_be_visible()


def test_the_proof_keeps_its_step_and_vertex_in_the_address(app):
    page = app("theory?section=good-pair&vertex=-1", ready="text=could not be opened")
    page.get_by_test_id("stSidebar").get_by_text("Why a good pair exists").click()
    press(page, "Next")
    page.wait_for_url("**proof=sums*")
    # The address comes first in a reply, and the rest of that reply would reset the menu.
    expect(page.get_by_role("heading", name="2. ")).to_be_visible()
    page.get_by_role("combobox", name="Vertex").click()
    page.get_by_role("option", name=re.compile(", bad")).first.click()
    page.get_by_role("radio", name="6", exact=True).click()
    page.wait_for_url("**proof=errors&vertex=*")
    page.reload()
    expect(page.get_by_role("heading", name="6. The errors fit")).to_be_visible()
    expect(page.get_by_role("cell", name=re.compile(r"^\d+ ✗$"))).to_be_visible()
