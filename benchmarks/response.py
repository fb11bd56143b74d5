"""How long a visitor waits for the first page, a changed setting and the Explore page."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial

from playwright.sync_api import Browser, Locator, Page, expect

from scripts.harness import chromium, running_app

_PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def change_eta(page: Page) -> None:
    """One notch on the slider, until a new player is on the screen."""
    old = page.locator(".detcolor").element_handle()
    page.get_by_role("slider", name="Spare colors").press("ArrowRight")
    page.wait_for_function("(old) => !old.isConnected", arg=old)
    page.locator(".sentence").wait_for()
    page.evaluate(_PAINTED)


def typical_change(page: Page, address: str) -> tuple[float, float]:
    page.goto(address)
    page.locator(".sentence").wait_for()
    times = []
    for _ in range(10):
        page.wait_for_timeout(500)
        times.append(seconds(lambda: change_eta(page)))
    return statistics.median(times), max(times)


def first_visit(browser: Browser, cache: str) -> float:
    """From asking a fresh server for its home page, in a fresh browser, until the player shows."""
    with running_app(environment={"NUMBA_CACHE_DIR": cache}) as server, new_page(browser) as page:
        start = time.perf_counter()
        page.goto(server.url)
        page.locator(".sentence").wait_for()
        return time.perf_counter() - start


def new_page(browser: Browser) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(120_000)
    return page


def first_visits(browser: Browser, full_cache: str) -> None:
    cold, warm = [], []
    for _ in range(5):  # By turns, so that a change in the machine's load falls on both.
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as empty_cache:
            cold.append(first_visit(browser, empty_cache))
        warm.append(first_visit(browser, full_cache))
    empty, full = statistics.median(cold), statistics.median(warm)
    print(
        f"first visit, median of {len(cold)}: {empty:.1f} s with an empty cache, "
        f"{full:.1f} s with a full one, ratio {empty / full:.2f}"
    )


def later_waits(browser: Browser, cache: str) -> None:
    with running_app(environment={"NUMBA_CACHE_DIR": cache}) as server, new_page(browser) as page:
        floor, _ = typical_change(page, f"{server.url}/?graph=clique&n=2")
        usual, worst = typical_change(page, f"{server.url}/?graph=gnp&n=200&p=0.3")
        print(
            f"changed setting, G(200, 0.3): median {usual:.2f} s, worst {worst:.2f} s, "
            f"{usual / floor:.1f} times a graph of one edge"
        )

        explore_waits(page)


def explore_waits(page: Page) -> None:
    def print_waits(start: float, selectors: dict[str, str]) -> None:
        for name, selector in selectors.items():
            # Playwright's own waiting looks at the page only every half second.
            while not page.locator(selector).count():
                page.wait_for_timeout(20)
            print(f"Explore: {name} after {time.perf_counter() - start:.1f} s")

    start = time.perf_counter()
    page.get_by_role("link", name="Explore").click()
    stages = {"curves": "path[data-bins]", "first point": "g.random", "all": "text=240 real runs"}
    print_waits(start, stages)

    for name in ("Spare colors η", "Bins M", "Maximum degree Δ", "Splits"):
        slider = page.get_by_role("slider", name=name)
        times = [seconds(partial(slide, slider, key)) for key in ["ArrowRight", "ArrowLeft"] * 5]
        print(f"Explore: {name}: median {statistics.median(times):.2f} s, worst {max(times):.2f} s")

    start = time.perf_counter()
    page.get_by_role("button", name="Run a sweep of your own").click()
    stages = {"first cell": ".mark-text text:has-text('%')", "sweep": "text=One cell up close"}
    print_waits(start, stages)


def slide(slider: Locator, key: str) -> None:
    """One notch, until the new rate has been painted. The server is measuring meanwhile."""
    heading = slider.page.locator(".answer h2").first
    old = heading.inner_text()
    slider.press(key)
    expect(heading).not_to_have_text(re.compile(f"{old}|…"))
    slider.page.evaluate(_PAINTED)


def main() -> None:
    with tempfile.TemporaryDirectory() as cache, chromium() as browser:
        fill = partial(
            subprocess.run,
            [sys.executable, "-m", "detcolor.scenes.warm_up"],
            env={**os.environ, "NUMBA_CACHE_DIR": cache},
            stdout=subprocess.DEVNULL,
            check=True,
        )
        print(f"compiling all kernels: {seconds(fill):.1f} s")
        first_visits(browser, cache)
        later_waits(browser, cache)


if __name__ == "__main__":
    main()
