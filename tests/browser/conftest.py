import json
from contextlib import nullcontext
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
from scripts.harness import Server, chromium, page_script, running_app, with_player_exposed
from scripts.install import install

# Generous, because the first visit may have to compile the kernels on a busy machine.
PATIENCE = 90_000
expect.set_options(timeout=PATIENCE // 3)
FORGET = "() => { try { localStorage.clear(); Storage.prototype.setItem = () => {} } catch {} }"


@pytest.fixture(scope="session")
def browser():
    with chromium() as browser:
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
def usual_context(browser, server):
    """Most tests share it. Its first page stays open, so Streamlit's scripts stay compiled."""
    context = browser.new_context()
    context.new_page().goto(f"{server.url}/_stcore/health")
    return context


@pytest.fixture
def new_page(browser, usual_context):
    """Opens pages. The test fails if one has a script error, or a request of its fails.

    The browser can reach no other host, so a request to one fails too.
    """
    contexts, faults = [], []

    def watch_console(message):
        # Streamlit probes for its own base path under every page's address.
        if message.type == "error" and "_stcore" not in message.location["url"]:
            faults.append(f"{message.text} {message.location['url']}")

    def open_page(url, width=1366, height=768, color_scheme=None, reduced_motion=None, **options):
        if options:
            contexts.append(browser.new_context(**options))
        page = (contexts[-1] if options else usual_context).new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(color_scheme=color_scheme, reduced_motion=reduced_motion)
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: faults.append(error.stack or str(error)))
        page.on("console", watch_console)
        page.goto(url)
        return page

    yield open_page
    for page in usual_context.pages[1:]:
        page.evaluate(FORGET)
        page.close()
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def app(new_page, server):
    def visit(address="", ready=".sentence", **options):
        page = new_page(address if "://" in address else f"{server.url}/{address}", **options)
        page.locator(ready).first.wait_for()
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
