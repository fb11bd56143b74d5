"""What a visitor does, in any browser, and the record of what was seen."""

import base64
import json
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from scripts.browsers.drivers.driver import Driver, Point
from scripts.browsers.in_page import script

T = TypeVar("T")
# Generous, because the first visit may have to compile the kernels on a busy machine.
_PATIENCE = 40
_DRAG_MOVES = 4


class StuckError(Exception):
    """The stop cannot go on."""


class Visit:
    """A selector also looks into Streamlit's components, and waits for a visible match."""

    def __init__(self, driver: Driver, folder: Path) -> None:
        self.driver, self.folder = driver, folder
        self.texts: dict[str, str] = {}
        self.faults: list[str] = []

    def open(self, url: str) -> None:
        self.note_errors(f"before {url}")
        # An address that differs only after its "#" would not load the page anew.
        self.driver.open("about:blank")
        self.driver.open(url)

    def until(self, wanted: str, look: Callable[[], T | None]) -> T:
        deadline = time.monotonic() + _PATIENCE
        while not (seen := look()):
            if time.monotonic() > deadline:
                raise StuckError(f"waited in vain for {wanted}")
            time.sleep(0.05)
        return seen

    def on(self, selector: str, function: str, *arguments: object, words: str = "") -> Any:
        """What a JavaScript function makes of the first match that holds ``words``."""
        found = f"({script('find')})(...{json.dumps([selector, words])})"
        call = f"({function})(element, ...{json.dumps(arguments)})"
        # In a list, so that an empty answer differs from a missing element.
        expression = f"((element) => element ? [{call}] : null)({found})"
        return self.until(f"{selector} {words}", lambda: self.driver.evaluate(expression))[0]

    def wait_for(self, selector: str, words: str = "") -> None:
        self.on(selector, "Boolean", words=words)

    def attribute(self, selector: str, name: str) -> str:
        return str(self.on(selector, "(element, name) => element.getAttribute(name)", name) or "")

    def text(self, selector: str) -> str:
        return str(self.on(selector, script("text")))

    def point(self, selector: str, across: float = 0.5, words: str = "") -> Point:
        x, y = self.on(selector, script("point"), across, words=words)
        return x, y

    def click(self, selector: str, words: str = "") -> None:
        self.driver.stroke([self.point(selector, words=words)])

    def drag(self, start: Point, end: Point) -> None:
        (x, y), (dx, dy), n = start, (end[0] - start[0], end[1] - start[1]), _DRAG_MOVES
        self.driver.stroke([(x + dx * i // n, y + dy * i // n) for i in range(n + 1)])

    def press(self, *keys: str) -> None:
        for key in keys:
            self.driver.press(key)

    def look(self, name: str, selector: str, pause: float = 0.05) -> None:
        """Once the element's text has stood still for ``pause`` seconds, keep it and a picture."""

        def has_settled() -> bool:
            self.texts[name] = self.text(selector)
            time.sleep(pause)
            return self.texts[name] == self.text(selector)

        self.until(f"{selector} to stand still", has_settled)
        self.photograph(name)
        self.note_errors(name)

    def photograph(self, name: str) -> None:
        (self.folder / f"{name}.png").write_bytes(self.driver.screenshot())

    def download(self, selector: str) -> bytes:
        """The file that a click on this element makes."""
        self.driver.evaluate(f"({script('catch_download')})()")
        self.click(selector)
        url: str = self.until("a download", lambda: self.driver.evaluate("window.caught"))
        return base64.b64decode(url.partition(",")[2])

    def note_errors(self, name: str) -> None:
        # Streamlit probes for its own base path under every page's address.
        errors = [error for error in self.driver.new_errors() if "_stcore" not in error]
        self.faults += [f"{name}: script error: {error}" for error in errors]
