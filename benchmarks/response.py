"""How long a visitor waits for the first page, a changed setting and the default sweep."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial

from playwright.sync_api import Browser, Page

from scripts.harness import chromium, running_app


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
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")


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

        start = time.perf_counter()
        page.get_by_role("link", name="Explore").click()
        page.locator(".mark-text text", has_text="%").first.wait_for()
        print(f"default sweep: first cell after {time.perf_counter() - start:.1f} s")
        page.get_by_text("One cell up close").wait_for()
        print(f"default sweep: done after {time.perf_counter() - start:.1f} s")


def main() -> None:
    with tempfile.TemporaryDirectory() as cache, chromium() as browser:
        fill = partial(
            subprocess.run,
            [sys.executable, "-m", "detcolor.warm_up"],
            env={**os.environ, "NUMBA_CACHE_DIR": cache},
            stdout=subprocess.DEVNULL,
            check=True,
        )
        print(f"compiling all kernels: {seconds(fill):.1f} s")
        first_visits(browser, cache)
        later_waits(browser, cache)


if __name__ == "__main__":
    main()
