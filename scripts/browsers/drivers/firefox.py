"""The system's Firefox, through Mozilla's Marionette, which needs no geckodriver."""

import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from marionette_driver.marionette import Marionette

from scripts.browsers.drivers.driver import KEY_CODES, Driver, Point, fit_window

_PREFERENCES = {
    # Marionette's profile turns off telemetry and updates. What it misses finds no host.
    "network.dns.disabled": True,
    "devtools.console.stdout.content": True,
    "ui.prefersReducedMotion": 1,
    "ui.systemUsesDarkTheme": 0,
}
_PAGE_ERROR = re.compile(
    # Firefox's own errors name one of its schemes, or begin with a module's name and a colon.
    r"(?!.*\b(resource|chrome|moz-src):/)(JavaScript error: |console\.error: (?![\w.]+:))"
)


class _Firefox:
    def __init__(self, client: Marionette, log: TextIO) -> None:
        self.version: str = client.start_session()["browserVersion"]
        self._client, self._log = client, log
        fit_window(self, lambda width, height: client.set_window_rect(width=width, height=height))

    def open(self, url: str) -> None:
        self._client.navigate(url)

    def evaluate(self, expression: str) -> Any:
        return self._client.execute_script(f"return ({expression})", sandbox=None)

    def stroke(self, path: Sequence[Point]) -> None:
        mouse = self._client.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(*path[0]).pointer_down()
        for point in path[1:]:
            mouse.pointer_move(*point)
        mouse.pointer_up().perform()

    def press(self, key: str) -> None:
        keyboard = self._client.actions.sequence("key", "keyboard")
        keyboard.send_keys(KEY_CODES.get(key, key)).perform()

    def screenshot(self) -> bytes:
        return bytes(self._client.screenshot(format="binary", full=False))

    def new_errors(self) -> list[str]:
        return [line.strip() for line in self._log.readlines() if _PAGE_ERROR.match(line)]


@contextmanager
def started(folder: Path) -> Iterator[Driver]:
    path = folder / "firefox.log"
    client = Marionette(
        app="fxdesktop",
        bin=shutil.which("firefox"),
        port=0,
        headless=True,
        prefs=_PREFERENCES,
        gecko_log=str(path),
        workspace=str(folder),
    )
    try:
        with path.open(encoding="utf-8", errors="replace") as log:
            yield _Firefox(client, log)
    finally:
        client.cleanup()
