"""The edge-by-edge view in Chromium, at its limit of 1,000 vertices and 25,000 edges."""

import statistics
import tempfile
from pathlib import Path

from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.lesson import lesson_html
from scripts.harness import chromium, page_script, with_player_exposed

PLAYING_TIME = """() => {
  const [{ run }, { dwell }] = [entry.player, modules["playback.js"]];
  const steps = run.replays.flatMap(({ last }, pass) =>
    Array.from({ length: last + 1 }, (_, step) => dwell(run, { pass, step })));
  return steps.reduce((total, one) => total + one) / 1000;
}"""


def main() -> None:
    largest = Scene("regular", {"n": 1000, "degree": 50, "graph_seed": 1})
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        for name, scene in (("first example", Scene()), ("largest graph", largest)):
            html, path = (
                lesson_html(run_scene(scene), Place(show="graph")),
                Path(folder, f"{name}.html"),
            )
            path.write_text(with_player_exposed(html), encoding="utf-8")
            page.goto(path.as_uri())
            page.locator(".sentence").wait_for()
            size, seconds = len(html.encode()) / 1e6, page.evaluate(PLAYING_TIME)
            print(f"{name}: {size:.2f} MB, plays in {seconds:.0f} s")
        measured = page.evaluate(page_script(Path(__file__).with_name("frames.js")))
    slowest, where = min(measured["rates"])
    usual = statistics.median(rate for rate, _ in measured["rates"])
    print(f"frames a second: median {usual:.0f}, slowest {slowest:.0f} ({where})")
    print(f"slowest / an idle page: {slowest / measured['idle']:.2f}")
    seeks = measured["seeks"]
    print(
        f"{len(seeks)} seeks until painted: median {statistics.median(seeks):.0f} ms, "
        f"worst {max(seeks):.0f} ms"
    )


if __name__ == "__main__":
    main()
