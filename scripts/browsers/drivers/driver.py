"""What the tour needs from a browser."""

from collections.abc import Callable, Sequence
from typing import Any, Protocol

WIDTH, HEIGHT = 1366, 768
Point = tuple[int, int]
KEY_CODES = {
    "Enter": "\ue007",
    "Escape": "\ue00c",
    "PageUp": "\ue00e",
    "PageDown": "\ue00f",
    "End": "\ue010",
    "Home": "\ue011",
    "ArrowLeft": "\ue012",
    "ArrowRight": "\ue014",
}
"""WebDriver's characters for the keys that type nothing."""


class Driver(Protocol):
    """A page of WIDTH × HEIGHT, in a light theme, for a visitor who wants no motion."""

    version: str

    def open(self, url: str) -> None: ...

    def evaluate(self, expression: str) -> Any: ...

    def stroke(self, path: Sequence[Point]) -> None:
        """Press the mouse at the first point and release it at the last. One point is a click."""

    def press(self, key: str) -> None: ...

    def screenshot(self) -> bytes: ...

    def new_errors(self) -> list[str]:
        """Uncaught errors, rejected promises and ``console.error``, since the last call."""


def fit_window(driver: Driver, resize: Callable[[int, int], object]) -> None:
    """WebDriver sizes the window, of which toolbars take a part."""
    resize(WIDTH, HEIGHT)
    width, height = driver.evaluate("[innerWidth, innerHeight]")
    resize(2 * WIDTH - width, 2 * HEIGHT - height)
