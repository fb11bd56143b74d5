"""Takes the README's pictures from the running app, and draws the manual's figures."""

import io
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import FloatRect, Page

from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.figures import Figures
from detcolor.sharing.lesson import lesson_html
from scripts.harness import chromium, running_app, with_player_exposed

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "pictures"
_STEP = """() => {
  const { player } = window.entry;
  const before = player.screen.big.to;
  player.act("nextBeat");
  for (const animation of document.getAnimations()) animation.finish();
  return player.screen.big.to !== before;
}"""
_GLIDE_FRAMES = 8
_DETAILS = {
    "learn": (712, 180, 1292, 615),
    "explore": (14, 224, 462, 560),
    "watch": (310, 155, 751, 564),
}
"""For each screenshot, the part that stands for it on the README's first screen."""


def animation(page: Page) -> None:
    """The million-edge example. Only some of its glides are kept, to keep the file small."""
    frames: list[Image.Image] = []
    durations: list[int] = []

    def take(share: float, milliseconds: int) -> None:
        page.evaluate("(share) => entry.player.screen.big.hold(share)", share)
        shot = Image.open(io.BytesIO(page.screenshot(clip=clip)))
        frames.append(shot.convert("RGB"))
        durations.append(milliseconds)

    stage, sentence = (page.locator(name).bounding_box() for name in (".stage", ".sentence"))
    assert stage
    assert sentence
    clip = stage | {"height": sentence["y"] + sentence["height"] - stage["y"]}
    page.evaluate(_STEP)
    take(1, 2500)
    moment = ""
    while moment != "result":
        glides = page.evaluate(_STEP)
        number, moment = page.evaluate("[entry.player.at.pass, entry.player.root.dataset.moment]")
        if glides and (number < 12 and not 6 < number < 10):
            for i in range(1, _GLIDE_FRAMES):
                take((i + 1) / (_GLIDE_FRAMES + 1), 90)
        if glides:
            take(1, 4000 if moment == "result" else 1500 if number < 12 else 600)
    # One palette for all frames, so that the file stores only what changes.
    width, height = frames[0].size
    sheet = Image.new("RGB", (width, 8 * height))
    for row, frame in enumerate(frames[:: len(frames) // 8 + 1]):
        sheet.paste(frame, (0, row * height))
    palette = sheet.quantize(96, Image.Quantize.MAXCOVERAGE, kmeans=4)
    frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
    frames[0].save(
        PICTURES / "big-picture.gif",
        save_all=True,
        append_images=frames[1:],
        duration=durations,
        loop=0,
    )


def worked_example() -> None:
    """The figures of docs/algorithm.md."""
    steps = {"start": (1, 0, "graph"), "split": (3, 12, "slide"), "end": (None, None, "graph")}
    figures = Figures(run_scene(Scene("blackboard")), Place())
    for name, step in steps.items():
        (PICTURES / f"blackboard-{name}.svg").write_text(figures.svg(*step), encoding="utf-8")


def details() -> None:
    """Cut a part out of each screenshot, because a whole one is unreadable at a third of a page."""
    for name, box in _DETAILS.items():
        part = Image.open(PICTURES / f"{name}.png").convert("RGB").crop(box)
        small = ImageOps.pad(part, (480, 360), Image.Resampling.LANCZOS, color="white")
        small.save(PICTURES / f"{name}-detail.png", optimize=True)


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    worked_example()
    with running_app() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        lesson = browser.new_page(viewport={"width": 1040, "height": 700})
        lesson.set_content(with_player_exposed(lesson_html(run_scene(Scene("million")), Place())))
        lesson.locator(".sentence").wait_for()
        animation(lesson)
        page.goto(f"{server.url}/?graph=tour&pass=8&step=99")
        page.locator(".sentence").wait_for()
        page.screenshot(path=PICTURES / "watch.png")
        page.goto(f"{server.url}/learn?chapter=splitting&step=deal")
        page.get_by_role("button", name="Show me").click()
        page.locator('[data-tone="done"]').wait_for()
        page.get_by_test_id("stStatusWidget").wait_for(state="hidden", timeout=60_000)
        page.wait_for_timeout(1000)
        page.screenshot(path=PICTURES / "learn.png")
        page.goto(f"{server.url}/explore")
        page.get_by_text("240 real runs").wait_for()
        page.get_by_test_id("stStatusWidget").wait_for(state="hidden")
        first_screen: FloatRect = {"x": 0, "y": 0, "width": 1366, "height": 738}
        page.screenshot(path=PICTURES / "explore.png", clip=first_screen)
    details()


if __name__ == "__main__":
    main()
