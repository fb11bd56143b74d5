"""The library at work in the site's pages. Python is slow to start, so each test does much."""

import json
import random
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from detcolor.graphs.generators import GENERATORS
from detcolor.lab import predict
from detcolor.scenes.catalog import examples, networks
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.link import from_query, to_query
from detcolor.sharing.saved_run import load_run
from tests.browser.acts import download, expect_place, press, serious_faults, upload
from tests.browser.hosting import LABEL
from tests.files.writers import workbook

OVERHEAR = """{
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
    Object.defineProperty(Worker.prototype, "onmessage", { set(listener) {
        set.call(this, (event) => {
            if (event.data.reply?.startsWith('{"run"')) (window.runs ??= []).push(event.data.reply);
            listener(event);
        });
    } });
}"""
"""Keeps each run that the worker sends in ``window.runs``."""


@pytest.fixture(autouse=True)
def _needs_runtime(folder, pytestconfig):
    if not (folder / "runtime").is_dir():
        stop = pytest.fail if pytestconfig.getoption("require_live") else pytest.skip
        stop("The site was built without Pyodide, which takes npm and a network.")


def own_scene(seed):
    dice = random.Random(seed)
    n = dice.randint(8, 60)
    edges = [end for u in range(n) for v in range(u) if dice.random() < 5 / n for end in (u, v)]
    graph = {"title": "Ü", "labels": [f"v{i}" for i in range(n)], "edges": edges}
    instance = Instance.from_json(graph | {"partial": {"v0": 0} if seed % 2 else {}})
    changes = {
        "eta": dice.choice([0.1, 0.5, 0.9]),
        "bins": dice.choice([2, 4]),
        "mode": dice.choice(["classroom", "classroom", "practical", "paper"]),
        "order": dice.choice(["given", "shuffled"]),
    }
    return Scene(OWN, own=instance, changes=changes)


def test_the_browser_gives_the_desktops_colorings_and_traces(new_page, hosted):
    small = [key for key, one in examples().items() if not one.is_large]
    queries = [
        to_query(Scene(key)) | {"prune": "true"} for key in [*small, *networks(), *GENERATORS]
    ]
    queries += [to_query(own_scene(seed)) for seed in range(10)]
    page = new_page(f"{hosted}/watch.html#graph=tour", script=OVERHEAR)
    for query in queries:
        page.evaluate("(hash) => { window.runs = []; location.hash = hash }", urlencode(query))
        page.wait_for_function("() => window.runs.length")
        reply = json.loads(page.evaluate("window.runs[0]"))
        expected = json.loads(json.dumps(run_scene(from_query(query)).payload))
        assert "trace" in expected
        assert reply["run"]["payload"] == expected, query


def test_a_student_changes_a_run_writes_their_own_and_takes_it_away(browser, hosted, tmp_path):
    with browser.new_context() as context:
        page, asked = context.new_page(), []
        context.on("request", lambda request: asked.append((request.method, request.url)))
        context.route("**/*.wasm", lambda route: route.abort())
        page.add_init_script(OVERHEAR)
        page.goto(f"{hosted}/watch.html#graph=tour&pass=6&step=0")
        expect_place(page, 6)
        assert len(asked) == 3
        status, heading = page.locator(".workbench [role=status]"), page.locator(".run-header")

        # Only the library can read a link's settings, and no control shows a guess at them.
        page.goto(f"{hosted}/watch.html#v=3&graph=tour&eta=0.5")
        expect(status).to_contain_text(".wasm did not load")
        expect(page.get_by_label("Spare colors η")).to_be_hidden()
        page.go_back()
        expect(page.get_by_label("Spare colors η")).to_be_visible()

        # A load fails, and what was typed outlives both that and a reload.
        press(page, "Your own graph")
        expect(status).to_contain_text(".wasm did not load")
        page.locator("textarea").fill(f'"{LABEL}" b\nb c\nc d')
        page.reload()
        press(page, "Change η, M or the graph")
        press(page, "Use this text")
        expect(status).to_contain_text("What you entered is kept")
        context.unroute("**/*.wasm")
        press(page, "Try again")
        expect(heading).to_contain_text("4 vertices, 3 edges", timeout=90_000)
        assert page.locator("img").count() == 0
        page.get_by_role("button", name="Vertex b", exact=True).press("1")
        page.wait_for_function("() => window.runs.length === 2")
        saved = load_run(download(page, "Save the run").read_bytes(), "run.json").scene
        assert (saved.instance.graph.labels[0], saved.instance.partial) == (LABEL, {"b": 1})
        assert serious_faults(page, "html") == []
        press(page, "Draw or paste a graph")

        # Of several quick changes only the last is run. The place stays, and Back undoes a change.
        page.goto(f"{hosted}/watch.html#graph=blackboard&pass=3&step=0")
        expect(heading).to_contain_text("7 colors allowed")
        page.get_by_label("Spare colors η").evaluate("""(input) => {
            window.runs = [];
            for (input.value of [0.9, 0.3, 0.5])
                input.dispatchEvent(new Event("change", { bubbles: true }));
        }""")
        expect(heading).to_contain_text("6 colors allowed")
        assert page.evaluate("window.runs.length") == 1
        page.wait_for_url("**#v=3&graph=blackboard&eta=0.5&pass=3*")
        page.go_back()
        expect(heading).to_contain_text("7 colors allowed")
        expect(page.get_by_label("Spare colors η")).to_have_value("0.75")
        press(page, "End of pass")
        page.locator('[data-move="vertex:1"]').press("Enter")
        page.wait_for_url("**hashes=*")
        (tmp_path / "l.html").write_bytes(download(page, "Lesson file").read_bytes())

        upload(page, "g.csv", "from;to\nÅsa;Søren\nSøren;Jürgen\n".encode("cp1252"))
        expect(heading).to_contain_text("g.csv 3 vertices")
        upload(page, "g.xlsx", workbook(Roads=[["from", "to"], ["a", "b"]]))
        expect(heading).to_contain_text("g.xlsx 2 vertices")
        upload(page, "g.parquet", b"PAR1" + bytes(20) + b"PAR1")
        expect(status).to_contain_text("Save the graph as CSV instead")
        page.goto(f"{hosted}/watch.html#v=3&graph=gnp&n=3000")
        expect(status).to_contain_text("up to 200 vertices and 4,000 edges")
        page.goto(f"{hosted}/watch.html#graph=week-3&eta=0.9")
        expect(heading).to_contain_text("Week 3.csv")
        page.goto(f"{hosted}/watch.html#graph=million")
        expect(status).to_contain_text("too large to run again here")

        kept = page.evaluate(
            "caches.keys().then(async ([name]) => (await caches.open(name)).keys())"
        )
        assert len(kept) == 7
        inside = (f"{hosted}/", "blob:", "data:")
        assert [one for one in asked if one[0] != "GET" or not one[1].startswith(inside)] == []
        page.goto(f"{(tmp_path / 'l.html').as_uri()}#pass=3&step=0")
        expect(page.get_by_text("by hand").first).to_be_visible()


def test_explore_works_out_any_degree_and_a_students_own_graph(new_page, hosted):
    page = new_page(f"{hosted}/explore.html")
    answer = page.locator(".answer h2").first
    page.get_by_label("Type any maximum degree Δ").fill("777")
    page.keyboard.press("Enter")
    expect(answer).to_contain_text(f"{predict(777, 0.25, 4)['rate']:.0%} of the", timeout=90_000)
    press(page, "Your own")
    page.get_by_label("Graph", exact=True).select_option("karate")
    degrees = Scene("karate").instance.graph.degrees
    expect(answer).to_contain_text(f"{predict(17, 0.25, 4, degrees=degrees)['rate']:.0%} of the")
    expect(page.locator(".answer")).to_contain_text("Real runs gave")
    assert "kind=own" in page.url
    assert "graph=karate" in page.url


def test_from_a_disk_the_controls_say_that_they_need_a_web_server(new_page, folder):
    page = new_page(f"{folder.as_uri()}/watch.html#graph=tour")
    press(page, "Change η, M or the graph")
    expect(page.locator(".workbench")).to_contain_text("need a web server")
    expect(page.get_by_label("Spare colors η")).to_be_disabled()
    press(page, "Next pass")
    expect_place(page, 2)
