"""The big picture: the wait for G(3000, 0.3), its glides, and the size of large lesson files."""

import statistics
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from playwright.sync_api import Browser, Page

from benchmarks.response import change_eta, seconds
from detcolor.api import execute
from detcolor.graphs.generators import gnp
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.sharing.lesson import lesson_html
from detcolor.sharing.link import address_of
from scripts.harness import chromium, page_script, running_app, with_player_exposed

SCENE = Scene("gnp", {"n": 3000, "p": 0.3, "graph_seed": 1})


def change_seed(page: Page) -> None:
    old = page.locator(".detcolor").element_handle()
    page.get_by_role("spinbutton", name="Graph seed").press("ArrowUp")
    page.wait_for_function("(old) => !old.isConnected", arg=old)
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")


def waiting(browser: Browser) -> None:
    color = partial(execute, SCENE.instance.graph, SCENE.settings)
    alone = statistics.median(seconds(color) for _ in range(5))
    print(f"coloring alone: {alone:.2f} s")
    changes: dict[str, Callable[[Page], None]] = {"η": change_eta, "the graph": change_seed}
    with running_app() as server:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        for name, change in changes.items():
            page.goto(address_of(SCENE, server.url))
            page.locator(".sentence").wait_for()
            times = []
            for _ in range(5):
                page.wait_for_timeout(1500)
                times.append(seconds(partial(change, page)))
            usual = statistics.median(times)
            print(f"changing {name}, until painted: {usual:.2f} s, {usual / alone:.1f} times that")
        page.close()


def glides(browser: Browser) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "lesson.html")
        path.write_text(with_player_exposed(lesson_html(run_scene(SCENE), Place())), "utf-8")
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(path.as_uri())
        measured = page.evaluate(page_script(Path(__file__).with_name("glides.js")))
        page.close()
    rates = [(statistics.median(three), name) for name, three in measured["rates"].items()]
    (slowest, where), usual = min(rates), statistics.median(rate for rate, _ in rates)
    print(
        f"{len(rates)} glides, frames a second: median {usual:.0f}, "
        f"slowest {slowest:.0f} ({where}), {slowest / measured['idle']:.2f} of an idle page"
    )


def random_pairs(n: int, m: int) -> Graph:
    return simple_graph(range(n), np.random.RandomState(1).randint(n, size=(m, 2)))


def sizes() -> None:
    for make in (
        partial(gnp, 3000, 0.3, 1),
        partial(gnp, 8200, 0.3, 1),
        partial(random_pairs, 40_000, 10_100_000),
        partial(random_pairs, 1_000_000, 10_001_000),
    ):
        graph = make()
        html = lesson_html(run_scene(Scene(OWN, own=Instance("large", graph))), Place())
        print(f"{graph.n:,} vertices, {graph.m:,} edges: {len(html.encode()) / 1e6:.2f} MB")


def main() -> None:
    with chromium() as browser:
        waiting(browser)
        glides(browser)
    sizes()


if __name__ == "__main__":
    main()
