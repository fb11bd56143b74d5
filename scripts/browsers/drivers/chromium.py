"""The reference: the tests' own Chromium, through Playwright."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, ConsoleMessage

from scripts.browsers.drivers.driver import HEIGHT, WIDTH, Driver, Point
from scripts.harness import chromium


class _Chromium:
    def __init__(self, browser: Browser) -> None:
        self.version = browser.version
        self._errors: list[str] = []
        self._page = browser.new_page(
            viewport={"width": WIDTH, "height": HEIGHT}, reduced_motion="reduce"
        )
        self._page.on("pageerror", lambda error: self._errors.append(str(error)))
        self._page.on("console", self._note)

    def _note(self, message: ConsoleMessage) -> None:
        if message.type == "error":
            self._errors.append(f"{message.location['url']}: {message.text}")

    def open(self, url: str) -> None:
        self._page.goto(url)

    def evaluate(self, expression: str) -> Any:
        return self._page.evaluate(expression)

    def stroke(self, path: Sequence[Point]) -> None:
        mouse = self._page.mouse
        mouse.move(*path[0])
        mouse.down()
        for point in path[1:]:
            mouse.move(*point)
        mouse.up()

    def press(self, key: str) -> None:
        self._page.keyboard.press(key)

    def screenshot(self) -> bytes:
        return self._page.screenshot()

    def new_errors(self) -> list[str]:
        self._page.wait_for_timeout(0)  # Playwright delivers events only during a call.
        errors, self._errors = self._errors, []
        return errors


@contextmanager
def started(_folder: Path) -> Iterator[Driver]:
    with chromium() as browser:
        yield _Chromium(browser)
