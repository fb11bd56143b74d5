"""The static site, built once by the command: from a disk, under a sub-path and in an iframe."""

import random
import re
import shutil
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlsplit
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from detcolor.course.chapters import CHAPTERS, course
from detcolor.lab import predict
from detcolor.lab.experiment import PRESETS
from detcolor.lab.rates.kinds import KINDS
from detcolor.scenes.catalog import examples, networks
from detcolor.scenes.scene import Scene
from detcolor.support.paths import ASSETS
from detcolor.trace import bundle
from scripts.harness import Quiet, page_script, serving
from tests.browser.acts import expect_place, expect_same_after_reload, press, serious_faults, travel
from tests.browser.hosting import LABEL, SUB_PATH, TITLE

FITS = page_script(Path(__file__).with_name("fits.js"))
WALK = f"""(root, steps) => Array.from({{ length: steps }}, () => {{
    const seen = [root.dataset.step, ({FITS}
    )(root)];
    root.querySelector('.deeper[data-go], [data-act="forward"]').click();
    return seen;
}})"""
FIGURE = "[role=figure] .scene > *"
ELSEWHERE = ("proven-bounds", "rate-formula")


@pytest.fixture
def visit(new_page, folder):
    return lambda address, **options: new_page(f"{folder.as_uri()}/{address}", **options)


def test_it_is_small_keeps_the_notices_and_all_its_links_lead_inside(folder):
    files = [path for path in folder.rglob("*") if path.is_file() and path.parent.name != "runtime"]
    assert sum(path.stat().st_size for path in files) < 15e6
    for name in ("code/watch.js", "LICENSE.txt"):
        text = (folder / name).read_text(encoding="utf-8")
        assert bundle.vis_notice() in text
        assert bundle.licence() in text
    for page in folder.glob("*.html"):
        text = re.sub(r"<svg[^>]*>", "", page.read_text(encoding="utf-8"))
        for address in re.findall(r'(?:href|src)="(?!data:|#)([^"]*)"', text):
            assert (folder / urlsplit(address).path).is_file(), address


@pytest.mark.parametrize("way", ["from a disk", "under a sub-path", "in a sandboxed iframe"])
def test_every_page_works_and_asks_only_for_the_sites_files(new_page, folder, hosted, way):
    base = folder.as_uri() if way == "from a disk" else hosted
    tab, asked = new_page("about:blank"), []
    tab.on("request", lambda request: asked.append(request.url))
    if "iframe" in way:
        sandbox = "allow-scripts allow-downloads"
        frame = f'<iframe sandbox="{sandbox}" width=1000 height=700 src="{base}/"></iframe>'
        (folder.parent / "frame.html").write_text(f'<link rel=icon href="data:,">{frame}')
        tab.goto(f"{base}/../frame.html")
        page, asked[:1] = tab.frames[1], []
    else:
        tab.goto(f"{base}/index.html")
        page = tab
    expect(page.locator(FIGURE).first).to_be_visible()
    names = [urlsplit(url.removeprefix(f"{base}/")).path or "index.html" for url in asked]
    assert len(names) == 3
    assert sum((folder / name).stat().st_size for name in names) < 1.5e6
    press(page, "Continue")
    page.get_by_role("button", name="6. Splitting").click()
    page.get_by_role("button", name="On the large graph").click()
    expect(page.locator(".large-run canvas").first).to_be_visible()

    page.get_by_role("link", name="Explore").click()
    expect(page.locator(".answer")).to_contain_text("Real runs gave")
    page.get_by_role("link", name="See a sweep").click()
    page.get_by_role("link", name="Bins M = 8, Spare colors η = 0.5").click()
    expect(page.get_by_text("Bins M = 8, Spare colors η = 0.5, on the first")).to_be_visible()
    page.get_by_role("link", name="Theory").click()
    page.get_by_role("link", name="A bad vertex").click()
    expect_place(page, 6, 99)
    page.locator(".menu summary").click()
    with tab.expect_download() as picture:
        page.locator('[data-act="savePicture"]').click()
    assert picture.value.path().read_bytes().startswith(b"\x89PNG")
    page.get_by_role("link", name="Get the app").first.click()
    expect(page.get_by_text("detcolor app")).to_be_visible()
    assert [url for url in asked if not url.startswith((f"{base}/", "data:", "blob:"))] == []


def test_every_step_of_the_course_is_there_and_fits(visit):
    page = visit("index.html#seed=20", reduced_motion="reduce")
    for key, chapter in course(20)["chapters"].items():
        steps = [f"{key}/{step['key']}" for step in chapter["steps"]]
        expect(page.locator(".course")).to_have_attribute("data-step", steps[0])
        assert page.locator(".course").evaluate(WALK, len(steps)) == [[one, []] for one in steps]
    assert len(re.findall(rb"/Type /Page\b", page.pdf())) == 1


def test_links_name_chapter_step_and_seed_and_progress_is_kept(visit, played):
    page = visit("index.html#chapter=hashing&step=formula&seed=4")
    press(page, "Show me")
    x1, _, x2, _, b = re.findall(r"\d+", played(4)["hashing/formula"]["said"])[:5]
    expect(page.locator(".working")).to_contain_text(f"x₁ = {x1}, x₂ = {x2} and b = {b}")
    home = page.url.split("#")[0]
    page.goto(f"{home}#chapter=whole-algorithm&step=why")
    page.locator('[data-answer="right"]').click()
    press(page, "Contents")
    expect(page.get_by_label("Seed")).to_have_attribute("max", "20")
    page.get_by_label("Seed").fill("7")
    press(page, "Use it")
    page.get_by_role("link", name="Theory").click()
    page.get_by_role("link", name="Learn").click()
    page.wait_for_url("**#v=1&chapter=whole-algorithm&step=why&seed=7")
    expect(page.locator(".chapters .right")).to_have_text(["12"])
    page.goto(f"{home}?chapter=hashing&step=rounds")
    page.wait_for_url(f"{home}#v=1&chapter=hashing&step=rounds&seed=7")
    page.goto(f"{home}?v=1&graph=tour&pass=6&step=99")
    expect_place(page, 6, 99)
    for link, complaint in (("seed=21", "seeds 1 to 20"), ("chapter=<b>x", "no chapter “<b>x”")):
        page.goto(f"{home}#{link}")
        expect(page.get_by_role("alert")).to_contain_text(complaint)
        expect(page.locator(FIGURE).first).to_be_visible()


def test_the_gallery_has_every_run_in_its_views(visit):
    page = visit("watch.html#graph=second-call")
    large = [key for key, one in examples().items() if one.is_large]
    for key in [*examples(), *networks()]:
        page.locator(f'.side [href="#graph={key}"]').click()
        expect(page.locator("h1")).to_have_text(Scene(key).title)
        page.keyboard.press("Shift+ArrowRight")
        expect_place(page, 2)
        expect(page.get_by_role("button", name="Play")).to_be_in_viewport(ratio=1)
        if key not in large:
            expect(page.locator(".graph")).to_be_visible()
            press(page, "Big picture")
        expect(page.get_by_text("Memory, to scale")).to_be_visible()
    page.wait_for_url(f"**#graph={key}&pass=2&**show=matrix")


def test_a_step_on_the_old_run_never_overwrites_the_address_of_the_next(browser, hosted):
    with browser.new_page() as page:
        page.goto(f"{hosted}/watch.html#graph=tour")
        press(page, "Next edge")
        # The last of many quick steps waits for its turn, which comes before the hashchange does.
        page.evaluate("""() => {
            for (let i = 0; i < 30; i++) document.querySelector('[data-act="nextEdge"]').click();
            setTimeout(() => {
                document.querySelector('.side [href="#graph=karate"]').click();
                for (const end = performance.now() + 700; performance.now() < end; );
            });
        }""")
        expect(page.locator("h1")).to_have_text("Zachary's karate club")
        assert page.url.endswith("#graph=karate")

        held = []
        page.route("**/run-crowded.js*", lambda route: held.append(route))
        entry = page.locator('.side [href="#graph=crowded"]')
        with page.expect_request("**/run-crowded.js*"):
            entry.click()
        page.keyboard.press("ArrowRight")
        expect_place(page, 1, 1)
        page.wait_for_timeout(400)
        held.pop().abort()
        expect(page.locator(".complaint")).to_contain_text("run-crowded.js did not load")
        expect(page.locator(".sentence")).to_be_hidden()
        assert page.url.endswith("#graph=crowded")
        page.unroute("**/run-crowded.js*")
        entry.click()
        expect(page.locator("h1")).to_have_text(Scene("crowded").title)
        expect(page.locator(".complaint")).to_be_hidden()


@pytest.mark.parametrize("start", ["watch.html", "index.html"])
def test_after_any_moves_on_a_slow_link_the_address_opens_the_screen(new_page, hosted, start):
    rng, page = random.Random(start), new_page(f"{hosted}/{start}", reduced_motion="reduce")
    link = page.context.new_cdp_session(page)
    speeds = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
    link.send("Network.emulateNetworkConditions", {"latency": 150, **speeds})
    small = [key for key, one in examples().items() if not one.is_large]
    links = [f"#graph={key}" for key in small]
    if start == "index.html":
        links = [f"#chapter={key}&seed={seed}" for key in list(CHAPTERS)[:4] for seed in (1, 2, 3)]
    for _ in range(3):
        for _ in range(14):
            move = rng.choice(["link", "key", "key", "travel"])
            if move == "link":
                page.evaluate("(hash) => { location.hash = hash }", rng.choice(links))
            elif move == "key":
                page.keyboard.press(rng.choice(["ArrowRight", "Shift+ArrowRight", "PageDown", "v"]))
            else:
                travel(page, rng.choice([-1, -1, 1]))
            page.wait_for_timeout(rng.choice([0, 0, 30, 120]))
        page.wait_for_function("() => !document.querySelector('script[src^=data]')")
        page.wait_for_timeout(400)  # The last write of the address may wait 300 ms for its turn.
        expect_same_after_reload(page)


def test_a_lecturers_runs_come_first_and_their_text_stays_text(visit):
    page = visit("watch.html")
    expect(page.locator("h1")).to_have_text("Week 3.csv")
    press(page, "Next edge")
    expect(page.locator(".sentence")).to_contain_text(LABEL)
    page.get_by_role("link", name=TITLE).click()
    expect(page.locator("h1")).to_have_text(TITLE)
    expect_place(page, 3, 2)
    expect(page.get_by_text("Memory, to scale")).to_be_visible()
    assert "graph=tour-2" in page.url
    assert page.locator("img").count() == 0
    for link, complaint in (("graph=gnp&n=50", "no graph “gnp”"), ("graph=tour&eta=1", "“eta”")):
        page.goto(f"{page.url.split('#')[0]}#{link}")
        expect(page.locator(".complaint")).to_contain_text(complaint)
        expect(page.locator(".complaint a")).to_have_text("How to get the app")


def test_the_heat_map_shows_the_default_sweeps_rates(visit):
    page = visit("explore.html#cause=bad")  # As links had it before the sweep got its own page.
    # Two cells are enough to catch a swapped or a shifted axis.
    experiment = replace(PRESETS["η and M"], xs="8,16", ys="0.25")
    runs = dict(experiment.run())
    for scope, name in (("call", "Whole call"), ("first", "First round")):
        page.get_by_role("link", name=name).click()
        expect(page.get_by_role("link", name=name)).to_have_attribute("aria-current", "true")
        heat = page.locator(".chart:visible").first
        labels = heat.locator(".role-mark.mark-text > text").all_text_contents()
        rates = [100 * row["rate"] for row in experiment.grid(runs, scope, "bad")]
        shown = [float(label.split("%")[0]) for label in labels]
        assert (len(shown), shown[6:8]) == (16, pytest.approx(rates, abs=0.5))
        expect(heat.locator("[aria-current=true]")).to_have_count(1)
    with page.expect_download() as saved:
        heat.get_by_role("button", name="Save as SVG").click()
    assert labels[6] in ElementTree.parse(saved.value.path()).getroot().itertext()


def test_the_curves_follow_the_sliders_and_the_address(visit):
    page = visit("explore.html#view=answer&kind=hubs&max_degree=10000&bins=64")
    for keys, eta in (([], 0.25), (["ArrowRight"] * 2, 0.35)):
        for key in keys:
            page.get_by_role("slider", name="Spare colors η").press(key)
        rate = predict(10_000, eta, 64, degrees=KINDS["hubs"].degrees(10_000))["rate"]
        expect(page.locator(".answer h2").first).to_contain_text(f"{rate:.0%} of the")
    expect(page.locator(".why")).to_contain_text("the nearest point that this site has runs for")
    expect(page.locator("[data-test=counts] .bar").first).to_be_attached()
    page.wait_for_url("**#kind=hubs&max_degree=10000&eta=0.35&bins=64&*")
    page.goto(page.url.replace("10000", "7.5"))
    expect(page.get_by_text("This page has no max_degree=7.5")).to_be_visible()


def test_the_theory_has_all_its_mathematics_and_each_page_is_accessible_on_a_phone(visit):
    page = visit("theory.html#section=good-pair&proof=errors", width=390, color_scheme="dark")
    expect(page.get_by_role("heading", name="6. The errors fit")).to_be_visible()
    texts = [p for p in (ASSETS / "theory").rglob("*.md") if p.stem not in ELSEWHERE]
    formulas = re.findall(r"(\$+)[^$]+\1", "".join(p.read_text(encoding="utf-8") for p in texts))
    assert page.locator(".prose math").count() == len(formulas) > 50
    assert re.findall(r"[$\\&].{,20}|:\w+\[|\*\*", page.locator("main").text_content()) == []
    home = page.url.split("theory.html")[0]
    sections = [f"theory.html{a.get_attribute('href')}" for a in page.locator(".side a").all()]
    for address in [
        *sections,
        "explore.html",
        "sweep.html",
        "about.html",
        "index.html",
        "watch.html",
    ]:
        page.goto(home + address)
        expect(page.locator("h1:visible")).to_have_count(1)
        assert page.evaluate("document.documentElement.scrollWidth") == 390, address
        if "#" not in address or "good-pair" in address:
            assert serious_faults(page, "html") == [], address


def test_it_works_where_the_host_sends_scripts_elsewhere_and_markup_still_cannot_run(
    browser, folder, hosted
):
    class LikeCanvas(Quiet):
        def send_head(self):
            if ".js" not in self.path:
                return super().send_head()
            self.send_response(302)
            self.send_header("Location", hosted.split("/~")[0] + self.path)
            return self.end_headers()

    with serving(folder.parents[1], LikeCanvas) as base, browser.new_page() as page:
        for name, ready in (("index.html", FIGURE), ("watch.html", ".sentence")):
            page.goto(f"{base}/{SUB_PATH}/{name}")
            expect(page.locator(ready).first).to_be_visible()
            expect(page.locator(".stalled")).to_have_count(0)
        markup = '<img src="data:," onerror="ran = 1"><iframe srcdoc="<script>top.ran=1</script>">'
        page.evaluate("(text) => document.body.insertAdjacentHTML('beforeend', text)", markup)
        page.wait_for_timeout(200)
        assert page.evaluate("window.ran") is None
        page.route("**/code/*", lambda route: route.abort())
        page.reload()
        expect(page.locator(".stalled")).to_be_visible(timeout=2000)


def test_a_page_without_scripts_says_so(browser, hosted):
    with browser.new_page(java_script_enabled=False) as page:
        page.goto(f"{hosted}/index.html")
        expect(page.get_by_text("scripts have not loaded")).to_be_visible()


def test_a_browser_without_light_dark_gets_the_light_colors(browser, folder, hosted):
    stroke = "(line) => getComputedStyle(line).stroke"
    text = (folder / "index.html").read_text(encoding="utf-8")
    assert text.count("light-dark(") == 2 * text.count("light-dark(red, red)") > 20
    with browser.new_page() as page:
        page.goto(f"{hosted}/index.html#chapter=hashing&step=survive")
        usual = page.locator(".drawing line").first.evaluate(stroke)
        older = text.replace("light-dark(", "not-known(")
        page.route(
            "**/index.html", lambda route: route.fulfill(body=older, content_type="text/html")
        )
        page.reload()
        assert page.locator(".drawing line").first.evaluate(stroke) == usual != "none"


def test_in_the_manuals_frame_it_asks_for_the_height_that_it_needs(new_page, folder, hosted):
    manual = (ASSETS.parent / "docs/teaching.md").read_text(encoding="utf-8")
    snippet = re.search(r"```html\n(.*?)```", manual, re.DOTALL)[1]
    framed = re.sub(r'src="[^"]*"', f'src="{hosted}/watch.html"', snippet)
    (folder.parent / "host.html").write_text(f'<link rel=icon href="data:,">{framed}')
    frame = new_page(f"{hosted}/../host.html", width=1000).frames[1]
    expect(frame.locator(".sentence")).to_be_visible()
    frame.wait_for_function("() => document.documentElement.scrollHeight <= innerHeight + 1")
    assert 700 < frame.evaluate("innerHeight") < 1800


def test_a_missing_file_is_named(browser, folder, tmp_path):
    shutil.copytree(
        folder, tmp_path / "site", ignore=shutil.ignore_patterns("picture.js", "runtime")
    )
    with browser.new_page() as page:
        page.goto(f"{(tmp_path / 'site').as_uri()}/index.html#chapter=splitting")
        expect(page.get_by_role("alert")).to_contain_text("data/picture.js did not load")
        page.get_by_role("button", name="2. ").first.click()
        expect(page.locator(FIGURE).first).to_be_visible()
