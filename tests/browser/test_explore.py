"""Explore's first screen: the curves, the measured points, and the words that follow them."""

import re
from statistics import fmean
from xml.etree import ElementTree

import networkx as nx
import pytest
from playwright.sync_api import expect

from detcolor.lab import predict
from detcolor.lab.rates.kinds import KINDS
from detcolor.lab.rates.pieces import BINS, SAMPLES, piece
from tests.browser.acts import download, expect_same_after_reload, press, serious_faults, upload
from tests.browser.slow_link import late, rest, slow_link

SMALL = "explore?v=2&view=answer&max_degree=60"
DONE = "text=240 real runs"


def expect_rate(page, rate):
    expect(page.locator(".answer h2").first).to_have_text(
        f"{rate:.0%} of the uncolored vertices turn bad"
    )


def test_it_opens_on_the_answer_with_real_runs_on_the_curves(app):
    page = app(SMALL, DONE)
    expect_rate(page, predict(60, 0.25, 4)["rate"])
    expect(page.locator(".answer")).to_be_in_viewport(ratio=1)
    runs = [piece(f"runs/regular/60/0.25/4/1/{sample}")[0] for sample in range(SAMPLES)]
    random, chosen = (fmean(run[pair] for run in runs) for pair in ("random", "chosen"))
    expect(page.locator(".answer")).to_contain_text(
        f"gave {random:.0%} for the average pair, and {chosen:.0%} for the best of 64"
    )
    chart = page.locator("[data-kind=regular]")
    expect(chart.locator("g.random")).to_have_count(20)
    expect(chart.locator("g.chosen")).to_have_count(5)

    svg = ElementTree.parse(download(page, "Save as SVG: Regular, by spare colors η")).getroot()
    assert "Dashed: the formula" in " ".join(svg.itertext())
    ticks = {text.text: float(text.get("y")) - 4 for text in svg.iterfind(".//{*}text[@y]")}
    dot = svg.find(".//{*}g[@class='random']/{*}circle[@r='4']")
    height = (ticks["0%"] - float(dot.get("cy"))) / (ticks["0%"] - ticks["20%"]) / 5
    assert height == pytest.approx(random, abs=0.002)

    low = sum(sum(run["counts"]["times"][: 4 - run["counts"]["least"]]) for run in runs)
    expect(page.locator("[data-test=counts]")).to_contain_text("needs 4")
    expect(page.locator("[data-test=counts]")).to_contain_text(f"{low / 64 / 240:.0%} did in")


def test_the_sliders_need_no_server_and_the_address_follows_them(app):
    page = app(SMALL, DONE, script=slow_link())
    rest(page)
    before = page.evaluate("history.length")
    with late(page, "requests"):
        press(page, "G(n, p)")
        for name, key in (("Maximum degree Δ", "End"), ("Bins M", "End"), ("Splits", "End")):
            page.get_by_role("slider", name=name).press(key)
        page.get_by_role("slider", name="Spare colors η").press("Home")
        expect_rate(page, predict(10**9, 0.05, 256, 4, KINDS["gnp"].degrees(10**9))["rate"])
        expect(page.locator(".progress")).to_contain_text("too large to run")
    typed = page.get_by_label("Type any maximum degree")
    for text in ("7", "12,345"):
        typed.fill(text)
        typed.press("Enter")
        expect(page.locator(".explorer .complaint")).to_have_text(
            re.compile("from 10" if text == "7" else "^$")
        )
    page.get_by_role("slider", name="Splits").press("Home")
    rates = {m: predict(12_345, 0.05, m, 1, KINDS["gnp"].degrees(12_345))["rate"] for m in BINS}
    expect_rate(page, rates[256])
    best = max(m for m in BINS if rates[m] <= 0.1)
    expect(page.locator(".verdict")).to_contain_text(f"choose M = {best}.")
    page.wait_for_url("**max_degree=12345&kind=gnp&eta=0.05&bins=256&splits=1&level=0.1")
    assert page.evaluate("history.length") == before
    rest(page)
    expect_same_after_reload(page)


def test_an_own_graph_and_the_sweep_are_each_one_step_from_the_answer(app):
    page = app(f"{SMALL}&eta=0.5&level=7", DONE)
    expect(page.locator(".explorer .complaint")).to_contain_text("has no level=7")
    press(page, "Your own")
    expect(page.locator(".answer")).to_contain_text("Les Misérables")
    upload(page, "path.txt", "a b\nb c\n")
    expect(page.get_by_text("The largest degree in this graph is 2")).to_be_visible()
    graph = nx.gnp_random_graph(30, 0.5, seed=1)
    upload(page, "<b>g.txt", "".join(f"{u} {v}\n" for u, v in graph.edges))
    degrees = [degree for _, degree in graph.degree]
    rate = predict(max(degrees), 0.5, 4, degrees=degrees)["rate"]
    expect_rate(page, rate)
    expect(page.locator(".answer")).to_contain_text("<b>g.txt")
    expect(page.locator("[data-kind=own] g.chosen")).to_have_count(5)
    page.reload()
    expect_rate(page, rate)
    page.evaluate("history.go(-3)")
    expect_rate(page, predict(60, 0.5, 4)["rate"])
    expect(page.get_by_test_id("stSidebar")).to_be_hidden()

    press(page, "Run a sweep of your own")
    page.wait_for_url("**xs=2%2C4%2C8%2C16*")
    assert "max_degree" not in page.url
    press(page, "Back to the curves")
    expect_rate(page, predict(60, 0.5, 4)["rate"])


@pytest.mark.parametrize("is_folded", [False, True])
def test_no_empty_sidebar_stays_when_the_own_graph_is_left(app, is_folded):
    page = app(SMALL, DONE, script=slow_link())
    sidebar, opener = map(page.get_by_test_id, ("stSidebar", "stExpandSidebarButton"))
    press(page, "Your own")
    expect(page.locator("[data-kind=own] g.chosen")).to_have_count(5)
    sidebar.hover()
    if is_folded:
        page.get_by_test_id("stSidebarCollapseButton").get_by_role("button").click()
        expect(opener).to_be_visible()
    rest(page)
    press(page, "Regular")  # Its runs are all in the browser, so no second request follows.
    expect(sidebar).to_be_hidden()
    expect(opener).to_be_hidden()
    page.set_viewport_size({"width": 390, "height": 844})
    expect(opener).to_be_visible()  # On a phone, the sidebar holds the list of pages.


def test_it_fits_a_dark_phone_and_a_tap_chooses_a_point(app):
    page = app(SMALL, DONE, width=390, height=844, color_scheme="dark")
    assert serious_faults(page, ".explorer") == []
    assert page.locator(".explorer").evaluate("(root) => root.scrollWidth - root.clientWidth") == 0
    page.locator("[data-kind=hubs] g.random circle[r='2.5']").last.click()
    page.wait_for_url("**eta=0.9&bins=16&*")
    expect(page.get_by_role("button", name="Hubs", exact=True)).to_have_attribute(
        "aria-pressed", "true"
    )
