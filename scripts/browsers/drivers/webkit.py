"""WebKitGTK, which has Safari's engine, through Selenium and on a virtual screen."""

import io
import os
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from PIL import ImageGrab
from selenium.webdriver import ActionChains, WebKitGTK, WebKitGTKOptions, WebKitGTKService
from selenium.webdriver.common.actions.action_builder import ActionBuilder

from scripts.browsers.drivers.driver import HEIGHT, KEY_CODES, WIDTH, Driver, Point, fit_window
from scripts.browsers.in_page import script

_GTK_SETTINGS = "[Settings]\ngtk-enable-animations=false\n"
_AFTER_PAINTING = "requestAnimationFrame(() => setTimeout(arguments[0], 80))"


class _WebKit:
    def __init__(self, client: WebKitGTK, display: str) -> None:
        self.version: str = client.capabilities["browserVersion"]
        self._client, self._display = client, display
        fit_window(self, client.set_window_size)

    def open(self, url: str) -> None:
        self._client.get(url)
        # This WebDriver has no log, and runs no script before a page's own. So an error during
        # loading shows only by what it leaves undone. Streamlit's components start later.
        self.evaluate(f"({script('hear_errors')})()")

    def evaluate(self, expression: str) -> Any:
        return self._client.execute_script(f"return ({expression})")

    def stroke(self, path: Sequence[Point]) -> None:
        actions = ActionBuilder(self._client, duration=0)
        mouse = actions.pointer_action
        mouse.move_to_location(*path[0]).pointer_down()
        for point in path[1:]:
            mouse.move_to_location(*point)
        mouse.pointer_up()
        actions.perform()

    def press(self, key: str) -> None:
        ActionChains(self._client).send_keys(KEY_CODES.get(key, key)).perform()

    def screenshot(self) -> bytes:
        # Without compositing, WebDriver's own screenshot of a page at rest never returns.
        self._client.execute_async_script(_AFTER_PAINTING)
        top = self.evaluate("outerHeight - innerHeight")
        file = io.BytesIO()
        ImageGrab.grab((0, top, WIDTH, top + HEIGHT), xdisplay=self._display).save(file, "png")
        return file.getvalue()

    def new_errors(self) -> list[str]:
        return list(self.evaluate("window.heardErrors?.splice(0) ?? []"))


@contextmanager
def _virtual_screen() -> Iterator[str]:
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


@contextmanager
def started(folder: Path) -> Iterator[Driver]:
    (folder / "gtk-3.0").mkdir()
    (folder / "gtk-3.0" / "settings.ini").write_text(_GTK_SETTINGS)
    options = WebKitGTKOptions()
    options.add_argument("--automation")
    with _virtual_screen() as display:
        environment = os.environ | {
            "DISPLAY": display,
            "GDK_BACKEND": "x11",
            "XDG_CONFIG_HOME": str(folder),
            # Without a graphics card, compositing draws a few frames a second.
            "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
        }
        service = WebKitGTKService(shutil.which("WebKitWebDriver"), env=environment)
        with WebKitGTK(options, service) as client:
            yield _WebKit(client, display)
