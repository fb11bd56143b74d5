"""The site's Watch page with the library in Chromium: starting Python, and then changing η."""

import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Page

from benchmarks.measuring import DETCOLOR
from detcolor.scenes.catalog import examples, networks
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from scripts.harness import chromium, serving

_ETAS = (0.8, 0.85, 0.9)
_LARGEST = {"n": 200, "degree": 40, "graph_seed": 1}
_UNTIL_PAINTED = """(input, eta) => new Promise((resolve) => {
  const start = performance.now();
  const stop = () => resolve(performance.now() - start);
  const painted = () => requestAnimationFrame(() => setTimeout(stop));
  new MutationObserver(painted).observe(document.querySelector(".place"), { childList: true });
  input.value = eta;
  input.dispatchEvent(new Event("change", { bubbles: true }));
})"""


def _start(page: Page, address: str) -> float:
    page.goto("about:blank")
    page.goto(f"{address}/watch.html#graph=tour")
    began = time.perf_counter()
    page.get_by_role("button", name="Change η").click()
    page.locator("progress").wait_for()
    page.locator("progress").wait_for(state="detached")
    return time.perf_counter() - began


def _changes(page: Page, address: str, names: str, title: str) -> list[float]:
    """The seconds from each change of η until the new run is painted."""
    page.goto(f"{address}/watch.html#v=3&{names}")
    page.get_by_role("heading", name=title).wait_for()
    field = page.get_by_label("Spare colors η")
    return [field.evaluate(_UNTIL_PAINTED, eta) / 1000 for eta in _ETAS]


def _on_the_desktop(scene: Scene) -> float:
    run_scene(scene)
    began = time.perf_counter()
    for eta in _ETAS:
        run_scene(scene.with_setting("eta", eta))
    return (time.perf_counter() - began) / len(_ETAS)


def main() -> None:
    keys = [key for key, one in examples().items() if not one.is_large] + list(networks())
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*DETCOLOR, "site", "-o", folder, "--seeds", "1"], check=True)
        with serving(Path(folder)) as address, chromium() as browser:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            first, second = _start(page, address), _start(page, address)
            gallery = [
                seconds
                for key in keys
                for seconds in _changes(page, address, f"graph={key}", Scene(key).title)
            ]
            names = "&".join(f"{name}={value}" for name, value in _LARGEST.items())
            largest = statistics.median(_changes(page, address, f"graph=regular&{names}", "Random"))
    print(f"Python starts in {first:.1f} s, and in {second:.1f} s once the browser keeps it")
    print(
        f"{len(gallery)} changes on {len(keys)} examples, until painted: "
        f"median {statistics.median(gallery):.2f} s, worst {max(gallery):.2f} s"
    )
    ratio = largest / _on_the_desktop(Scene("regular", _LARGEST))
    print(f"200 vertices and 4,000 edges: {largest:.2f} s, {ratio:.0f} times the desktop's run")


if __name__ == "__main__":
    main()
