"""Takes the README's animation and screenshots from the running app."""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

from scripts.harness import chromium, running_app

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "pictures"
_FREEZE = """(root, share) => {
  for (const animation of root.getAnimations({ subtree: true })) {
    animation.pause();
    animation.currentTime = share * animation.effect.getComputedTiming().endTime;
  }
}"""


def animation(page: Page) -> None:
    """From the pruning pass to the result of the first example."""
    frames: list[Image.Image] = []
    durations: list[int] = []

    def step(key: str, milliseconds: int, times: int = 1, tweens: int = 0) -> None:
        for _ in range(times):
            page.keyboard.press(key)
        for share in [*(i / tweens for i in range(tweens)), 1]:
            page.locator(".detcolor").evaluate(_FREEZE, share)
            shot = Image.open(io.BytesIO(page.locator(".stage").screenshot(animations="allow")))
            frames.append(shot.convert("RGB"))
            durations.append(milliseconds if share == 1 else 80)

    for _ in range(12):
        step("ArrowRight", 170, times=8)
    step("ArrowRight", 1800, times=2, tweens=8)
    for pass_ahead in (1, 2):
        step("Shift+ArrowRight", 400, times=pass_ahead)
        for _ in range(6):
            step("ArrowRight", 170, times=16)
        step("ArrowRight", 900)
        step("ArrowRight", 1500, tweens=9)
        step("ArrowRight", 2200, tweens=9)
    step("o", 1300, times=2)
    step("End", 2500)
    # One palette for all frames, so that the file stores only what changes.
    width, height = frames[0].size
    sheet = Image.new("RGB", (width, 4 * height))
    for row, frame in enumerate(frames[:: len(frames) // 4 + 1]):
        sheet.paste(frame, (0, row * height))
    palette = sheet.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=4)
    frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
    frames[0].save(
        PICTURES / "watch.gif", save_all=True, append_images=frames[1:], duration=durations, loop=0
    )


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    with running_app() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        page.goto(f"{server.url}/?graph=tour&pass=5")
        page.locator(".sentence").wait_for()
        animation(page)
        page.goto(f"{server.url}/?graph=tour&pass=8&step=99")
        page.locator(".sentence").wait_for()
        page.screenshot(path=PICTURES / "watch.png")
        page.goto(f"{server.url}/explore")
        page.get_by_text("What is counted").wait_for()
        page.wait_for_timeout(2000)
        page.screenshot(path=PICTURES / "explore.png")


if __name__ == "__main__":
    main()
