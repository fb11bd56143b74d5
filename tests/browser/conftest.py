import json
from contextlib import ExitStack, nullcontext
from functools import cache
from pathlib import Path

import pytest
from playwright.sync_api import expect

from detcolor.course.chapters import course
from detcolor.course.large_graph import picture
from detcolor.scenes.running import run_scene
from detcolor.sharing.lesson import lesson_html
from detcolor.sharing.link import address_of
from detcolor.trace import bundle
from scripts.harness import Server, chromium, page_script, running_app, serving, with_player_exposed
from scripts.install import install
from tests.browser import hosting

# Generous, because the first visit may have to compile the kernels on a busy machine.
PATIENCE = 90_000
expect.set_options(timeout=PATIENCE // 3)
FORGET = """() => {
    try { localStorage.clear(); sessionStorage.clear(); Storage.prototype.setItem = () => {} }
    catch {}
}"""
THRIFTY = (
    # A test's page lives for a second or two, too short to repay optimizing most of its code.
    "--js-flags=--no-opt --invocation-count-for-maglev=20000 --single-threaded-gc",
    "--in-process-gpu",
    "--enable-features=NetworkServiceInProcess2",
    "--num-raster-threads=1",
)


@pytest.fixture(scope="session")
def browser():
    with chromium(*THRIFTY) as browser:
        yield browser


@pytest.fixture(scope="session")
def server(pytestconfig):
    shared = getattr(pytestconfig, "workerinput", {}).get("app")
    with nullcontext(Server(*shared)) if shared else running_app() as server:
        yield server
        if "Traceback" in (log := Path(server.log).read_text()):
            pytest.fail(log)


@pytest.fixture(scope="session")
def installation(pytestconfig, tmp_path_factory):
    """The folder of programs of a new installation, or None unless --install asks for one."""
    source = pytestconfig.getoption("install")
    return source and install(tmp_path_factory.mktemp("installation"), source)


@pytest.fixture(scope="session")
def folder(tmp_path_factory, installation):
    """The static site, as the command writes it."""
    return hosting.build(tmp_path_factory.mktemp("www"), installation)


@pytest.fixture(scope="session")
def hosted(folder):
    with serving(folder.parents[1]) as address:
        yield f"{address}/{hosting.SUB_PATH}"


@pytest.fixture(scope="session")
def app_tab(browser):
    """The tab for each test's first visit to the app. A new tab would compile Streamlit again."""
    return browser.new_context().new_page()


@pytest.fixture
def new_page(browser, app_tab, server):
    """Opens pages. The test fails if one has a script error, or a request of its fails.

    The browser can reach no other host, so a request to one fails too. ``script`` runs in the page
    before anything else, and ``options`` ask for a browser context of its own.
    """
    pages, faults, cleanup = [], [], ExitStack()

    def watch_console(message):
        # Streamlit probes for its own base path under every page's address.
        if message.type == "error" and "_stcore" not in message.location["url"]:
            faults.append(f"{message.text} {message.location['url']}")

    def watch_errors(error):
        faults.append(error.stack or str(error))

    def open_page(
        url, width=1366, height=768, color_scheme=None, reduced_motion=None, script=None, **options
    ):
        if options:
            page = cleanup.enter_context(browser.new_context(**options)).new_page()
        elif url.startswith(server.url) and app_tab not in pages:
            page = app_tab
            cleanup.callback(make_blank, page)
        else:
            page = cleanup.enter_context(app_tab.context.new_page())
            cleanup.callback(page.evaluate, FORGET)
        pages.append(page)
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(
            color_scheme=color_scheme or "light",
            reduced_motion=reduced_motion or "null",
            media="null",
        )
        page.set_default_timeout(PATIENCE)
        for event, listener in (("pageerror", watch_errors), ("console", watch_console)):
            page.on(event, listener)
            cleanup.callback(page.remove_listener, event, listener)
        if script:
            cleanup.enter_context(page.add_init_script(script))
        page.goto(url)
        return page

    with cleanup:
        yield open_page
        for page in app_tab.context.pages:
            if page is not app_tab and page not in pages:
                page.close()  # A link has opened it.
    assert faults == []


def make_blank(page):
    """Leave a tab as if it were new: no page, no storage, no history, and the mouse in a corner."""
    page.evaluate(FORGET)
    page.goto("about:blank")
    page.mouse.move(0, 0)
    session = page.context.new_cdp_session(page)
    session.send("Page.resetNavigationHistory")
    session.detach()


@pytest.fixture
def app(new_page, server):
    def visit(address="", ready=".sentence", **options):
        page = new_page(address if "://" in address else f"{server.url}/{address}", **options)
        page.locator(ready).first.wait_for()
        # Streamlit fetches the code for each kind of element when it is first needed. Until the
        # last has come, which can be the one that applies app.css, things on the page still move.
        page.get_by_test_id("stSkeleton").first.wait_for(state="detached")
        return page

    return visit


@pytest.fixture
def lesson(new_page, tmp_path):
    """Opens a scene's lesson file, with its player at hand as ``entry.player``."""

    def visit(scene, **options):
        path = tmp_path / "lesson.html"
        html = with_player_exposed(lesson_html(run_scene(scene), scene.place))
        path.write_text(html, encoding="utf-8")
        page = new_page(path.as_uri(), **options)
        page.locator(".sentence").wait_for()
        return page

    return visit


@pytest.fixture(params=["app", "lesson"])
def either(request):
    """Opens a scene in the app, and again as a lesson file."""
    visit = request.getfixturevalue(request.param)
    if request.param == "lesson":
        return visit
    return lambda scene, **options: visit(address_of(scene, ""), **options)


@pytest.fixture(scope="session")
def played(browser):
    """Plays the course of a seed outside any page; scenes.js says what comes back."""
    page = browser.new_page()
    page.add_script_tag(content=bundle.script("course/lesson.js", with_vis=False))
    page.evaluate("(text) => { window.picture = JSON.parse(text) }", json.dumps(picture()))
    play = page_script(Path(__file__).with_name("scenes.js"))
    script = f"""([text, wanderings]) => {{
        const play = {play};
        return JSON.stringify(play({{course: {{...JSON.parse(text), picture}}, wanderings}}));
    }}"""

    @cache
    def records(seed, wanderings):
        return page.evaluate(script, [json.dumps(course(seed) | {"picture": None}), wanderings])

    return lambda seed, wanderings=0: json.loads(records(seed, wanderings))
