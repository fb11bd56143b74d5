"""How long a visitor waits for the first compile, a changed setting and the default sweep."""

import statistics
import tempfile
import time
from collections.abc import Callable

from playwright.sync_api import Page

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


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as empty_cache,
        running_app(environment={"NUMBA_CACHE_DIR": empty_cache}) as server,
        chromium() as browser,
    ):
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        start = time.perf_counter()
        page.goto(server.url)
        page.get_by_text("Compiling the algorithm").wait_for()
        print(f"first visit: message after {time.perf_counter() - start:.1f} s")
        page.locator(".sentence").wait_for()
        print(f"first visit: player after {time.perf_counter() - start:.1f} s")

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


if __name__ == "__main__":
    main()
