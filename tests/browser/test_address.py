"""The app's address: it opens what is on the screen, also after Back, Forward and a reload."""

import json
import random
import re
from contextlib import suppress
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import TimeoutError as GaveUp
from playwright.sync_api import expect

from detcolor.graphs.generators import gnp
from detcolor.scenes.scene import Scene
from tests.browser.acts import (
    SCREEN,
    choose,
    download,
    expect_place,
    expect_same_after_reload,
    press,
    travel,
    upload,
)
from tests.browser.slow_link import deliver_up_to, late, rest, slow_link, wait_for_held

SWEEP = "explore?v=2&graph=gnp&n=60&p=0.5&graph_seed=1&xs=2,4&ys=0.5&graphs=3"
PAIR = "compare?v=2&graph=crowded&right.eta=0.81&view=runs"
TOO_LARGE = "".join(f"{u} {v}\n" for u, v in gnp(90, 0.4, 1).edge_array.tolist())


@pytest.fixture
def slowly(app):
    """Opens the app over a link that delays each message by so many milliseconds."""

    def visit(address, delay=0, ready=".sentence"):
        page = app(address, ready, script=slow_link(delay))
        rest(page)
        return page

    return visit


def names(page):
    return dict(parse_qsl(urlsplit(page.url).query))


def entries(page):
    return page.evaluate("history.length")


def go_to(page, title):
    page.get_by_role("link", name=title, exact=True).click()


def test_back_from_a_cells_run_returns_to_the_same_sweep_and_cell(slowly):
    page = slowly(SWEEP, ready="text=What is counted")
    columns = page.get_by_label("Values of the columns")
    columns.fill("4,8")
    columns.press("Enter")
    page.wait_for_url("**xs=4%2C8*")
    rest(page)
    before = entries(page)
    page.get_by_text("Whole call", exact=True).first.click()
    choose(page, "Graph number", "3")
    page.wait_for_url("**scope=call&graph_number=3")
    rest(page)
    address, seen = page.url, page.evaluate(SCREEN)
    table = download(page, "Every round (CSV)").read_text()
    press(page, "Watch this very run")
    expect_place(page, 1, 0)
    rest(page)
    assert (urlsplit(page.url).path, names(page)["graph_seed"]) == ("/", "3")
    assert entries(page) == before + 1
    page.go_back()
    page.get_by_text("What is counted").wait_for()
    rest(page)
    assert (page.url, page.evaluate(SCREEN)) == (address, seen)
    assert download(page, "Every round (CSV)").read_text() == table


def test_each_page_is_one_history_entry_and_keeps_its_state(slowly):
    page = slowly(PAIR, delay=60)
    press(page, "Next pass")
    press(page, "Next edge")
    page.wait_for_url("**pass=2&step=1&*")
    start, trail = entries(page), [(page.url, page.evaluate(SCREEN))]
    for title, path in (("Theory", "theory"), ("Learn", "learn"), ("Watch", "")):
        go_to(page, title)
        page.wait_for_url(f"**/{path}?v=*")
        rest(page)
        trail.append((page.url, page.evaluate(SCREEN)))
    assert entries(page) == start + 3
    for step, index in ((-1, 2), (-1, 1), (-1, 0), (2, 2)):
        page.evaluate(f"history.go({step})")
        page.wait_for_url(trail[index][0])
        rest(page)
        assert (page.url, page.evaluate(SCREEN)) == trail[index]
    assert entries(page) == start + 3
    go_to(page, "Compare")
    page.wait_for_url(trail[0][0])
    rest(page)
    expect_same_after_reload(page)
    assert names(page)["right.eta"] == "0.81"


def test_back_undoes_a_setting_and_not_a_step_however_late_the_replies_are(slowly):
    page = slowly("watch?v=1&graph=karate&embed_options=light_theme")
    assert (urlsplit(page.url).path, entries(page)) == ("/", 2)
    for mode, note in (("paper", "The paper's constants"), ("practical", "Practical mode")):
        choose(page, "Mode", mode)
        expect(page.locator(".run-header")).to_contain_text(note)
        rest(page)
        press(page, "Next pass")
    page.wait_for_url("**mode=practical&pass=2&*embed_options=light_theme")
    page.evaluate("window.delay = 400")
    # The old run stays on the screen for a while, and its steps must not reach the older entry.
    page.go_back()
    press(page, "Next edge")
    expect(page.locator(".run-header")).to_contain_text("The paper's constants")
    expect_place(page, 2, 0)
    # A reply for the page that was left must not add an entry, which would cut off Forward.
    go_to(page, "Theory")
    page.go_back()
    expect(page.locator(".run-header")).to_contain_text("Classroom constants")
    rest(page)
    assert "mode" not in names(page)


def test_a_late_request_does_not_take_back_what_the_app_has_set(slowly):
    page = slowly("?v=2&graph=tour&order=sorted")
    prune = page.get_by_text("Prune frequent colors")
    # The example brings its own η and order, while the browser's widgets still hold the old ones.
    with late(page, "replies"):
        choose(page, "Graph", f"Example: {Scene('crowded').title}")
        wait_for_held(page, "replies", "Take it to class")
        prune.click()
        wait_for_held(page, "replies", '"prune": "false"')
    rest(page)
    assert page.url.split("&pass=")[0].endswith("?v=3&graph=crowded&prune=false")
    # But a visitor who really does change a widget and change it back is heard both times.
    with late(page, "replies"):
        prune.click()
        wait_for_held(page, "replies", "Take it to class")
        prune.click()
        wait_for_held(page, "replies", '"prune": "false"')
    rest(page)
    assert names(page)["prune"] == "false"


def test_nor_does_a_request_that_leaves_in_the_middle_of_a_reply(slowly):
    page = slowly("?v=2&graph=tour&order=sorted")
    with late(page, "replies"):
        choose(page, "Graph", f"Example: {Scene('crowded').title}")
        wait_for_held(page, "replies", "heard-ended")
        begun = page.locator(".st-key-heard-begun input")
        before = begun.input_value()
        deliver_up_to(page, "replies", "heard-begun")
        expect(begun).not_to_have_value(before)
        page.get_by_text("Prune frequent colors").click()
        wait_for_held(page, "replies", '"prune": "false"')
    rest(page)
    assert page.url.split("&pass=")[0].endswith("?v=3&graph=crowded&prune=false")


def test_nor_does_the_click_on_a_heat_map_that_has_been_replaced(slowly):
    page = slowly(SWEEP.replace("xs=2,4", "xs=2,4,8") + "&cell=2,0.5", ready="text=What is counted")
    with late(page, "replies"):
        page.locator(".mark-rect path").nth(1).click(position={"x": 20, "y": 20})
        wait_for_held(page, "replies", "heard-ended")
        deliver_up_to(page, "replies", "heard-ended")
        expect(page.get_by_role("combobox", name="Cell")).to_have_value(re.compile("M = 4"))
        choose(page, "Cell", "Bins M = 8, Spare colors η = 0.5")
        wait_for_held(page, "replies", "heard-ended")
    rest(page)
    assert names(page)["cell"] == "8,0.5"


def test_the_link_and_the_files_hold_the_step_that_is_playing(app):
    page = app("?v=2&graph=tour", permissions=["clipboard-read", "clipboard-write"])
    page.get_by_label("Speed").select_option("0.5")
    press(page, "Play")
    page.wait_for_url(re.compile(r"pass=1&step=([3-9]|\d\d)&"))
    seen = int(page.locator(".detcolor[data-pass]").get_attribute("data-step"))
    place = json.loads(download(page, "Save the run (JSON)").read_text())["place"]
    assert (place["pass"], place["step"]) >= (1, seen)
    press(page, "Copy the link")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    copied = dict(parse_qsl(page.evaluate("navigator.clipboard.readText()")))
    assert (int(copied["pass"]), int(copied["step"])) >= (place["pass"], place["step"])


def test_a_setting_that_is_changed_while_playing_keeps_the_vertex_and_the_speed(app):
    page = app("?v=2&graph=gnp&n=1100&p=0.1&graph_seed=1&pass=3")
    menu = page.locator(".details select")
    usual = menu.input_value()
    page.get_by_label("Speed").select_option("0.5")
    press(page, "Play")
    page.locator(".big canvas").first.click(position={"x": 150, "y": 60}, force=True)
    followed = menu.input_value()
    assert followed != usual
    header = page.locator(".run-header").inner_text()
    page.get_by_role("slider").first.press("PageUp")
    expect(page.locator(".run-header")).not_to_have_text(header, use_inner_text=True)
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    expect(menu).to_have_value(followed)
    expect(page.get_by_label("Speed")).to_have_value("0.5")
    page.wait_for_url(f"**eta=*&follow={followed}")


def test_a_graph_too_large_for_a_link_is_said_to_be_and_comes_back(slowly):
    page = slowly("?v=2&graph=karate&bins=4")
    warning = page.get_by_text("Your graph is too large for a link")
    upload(page, "mine.txt", TOO_LARGE)
    expect(warning).to_be_visible()
    upload(page, "other.txt", TOO_LARGE + "x y\n")
    expect(page.locator("h1")).to_have_text("other.txt")
    rest(page)
    page.go_back()
    expect(page.locator("h1")).to_have_text("mine.txt")
    address = page.url
    go_to(page, "Compare")
    page.get_by_text("First difference").first.wait_for()
    choose(page, "Graph", "Your own graph")
    expect(page.locator(".run-header")).to_contain_text("mine.txt")
    expect(warning).to_be_visible()
    go_to(page, "Explore")
    press(page, "Your own")
    expect(page.locator(".answer")).to_contain_text("mine.txt")
    expect(warning).to_be_visible()
    expect(page.get_by_text("the one in the address bar")).to_have_count(0)
    page.goto(address)
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("Upload it again")
    upload(page, "mine.txt", TOO_LARGE)
    expect(page.locator("h1")).to_have_text("mine.txt")
    expect(page.get_by_test_id("stAlertContentError")).to_have_count(0)
    page.wait_for_url(address)
    # Streamlit does this after some presses of Back, and no later address would then be written.
    assert page.evaluate("history.replaceState(null, '', '/explore'), location.href") == address
    assert names(page)["bins"] == "4"


def random_move(page, rng):
    """One thing that a visitor might do, without waiting for the page to be ready for it."""
    sidebar = page.get_by_test_id("stSidebarUserContent")

    def key():
        page.locator("[data-testid=stMain] h1").first.click(timeout=200)
        page.keyboard.press(rng.choice(["ArrowRight", "Shift+ArrowRight", "PageDown", "e", "v"]))

    def setting():
        choices = sidebar.locator("label:has([type=checkbox], [type=radio])").filter(
            has_not_text=re.compile("Draw|race|good pair")
        )
        choices.nth(rng.randrange(60) % max(1, choices.count())).click(timeout=200)

    def other_page():
        title = rng.choice(["Watch", "Learn", "Explore", "Compare", "Theory"])
        page.get_by_role("link", name=title, exact=True).click(timeout=200)

    def button():
        name = re.compile(
            "^(Next pass|Continue|Learn it|Watch a small|Watch this very|Whole call|Back to the|"
            "Run a sweep|Hubs|Your own$)"
        )
        buttons = page.get_by_role("button", name=name).or_(page.get_by_role("radio", name=name))
        buttons.nth(rng.randrange(60) % max(1, buttons.count())).click(timeout=200)

    def back():
        travel(page, rng.choice([-2, -1, -1, 1]))

    with suppress(GaveUp):
        rng.choice([key, key, setting, setting, other_page, other_page, button, back, back])()
    page.wait_for_timeout(rng.choice([0, 0, 40, 150, 400]))


@pytest.mark.parametrize(("seed", "delay"), [(1, 0), (2, 200)], ids=["fast link", "slow link"])
def test_after_any_moves_the_address_opens_what_is_on_the_screen(slowly, seed, delay):
    rng = random.Random(seed)
    page = slowly(SWEEP, delay, ready="text=What is counted")
    for _ in range(20):
        random_move(page, rng)
    page.set_default_timeout(300_000)  # The moves can end on Explore, with all its runs to make.
    rest(page)
    expect_same_after_reload(page)
