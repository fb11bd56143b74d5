"""Starts the app and a browser, for the tests, the benchmarks and the README's pictures."""

import os
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from scripts.ensure_browser import system_browser

_UNUSED_FEATURES = (
    # Chromium's own toolbar and a spare process, which cost a second for each new context.
    "InitialWebUI", "WebUIOmniboxAimPopup", "WebUIOmniboxPopup", "WebUIReloadButton",
    "SpareRendererForSitePerProcess",
    # This list replaces Playwright's, so it repeats those that reach the network or delay input.
    "DialMediaRouteProvider", "HttpsUpgrades", "MediaRouter", "OptimizationHints", "PaintHolding",
    "Translate",
)  # fmt: skip


@dataclass(frozen=True)
class Server:
    url: str
    pid: int
    log: Path


@contextmanager
def running_app(
    command: Sequence[str] = (sys.executable, "-m", "detcolor"),
    environment: Mapping[str, str] | None = None,
) -> Iterator[Server]:
    """``detcolor app`` on a free port of this machine, started outside the checkout."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder, Path(folder, "log").open("w") as log:
        process = subprocess.Popen(
            [*command, "app", "--port", str(port), "--no-browser"],
            cwd=folder,
            env={**os.environ, **(environment or {})},
            stdout=log,
            stderr=subprocess.STDOUT,
        )
        try:
            _wait_for(port, process, Path(log.name))
            yield Server(f"http://127.0.0.1:{port}", process.pid, Path(log.name))
        finally:
            process.kill()
            process.wait()


def _wait_for(port: int, process: "subprocess.Popen[bytes]", log: Path) -> None:
    deadline = time.monotonic() + 120
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), socket.create_connection(("127.0.0.1", port), timeout=1):
            return
        time.sleep(0.2)
    raise RuntimeError(f"the app did not start:\n{log.read_text()}")


@contextmanager
def chromium(*more_flags: str) -> Iterator[Browser]:
    """A browser that can reach nothing but 127.0.0.1."""
    with sync_playwright() as playwright:
        flags = ["--disable-quic", f"--disable-features={','.join(_UNUSED_FEATURES)}", *more_flags]
        flags += ["--process-per-site"]  # So that a new page finds a site's scripts compiled.
        flags += ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
        browser = playwright.chromium.launch(executable_path=system_browser(), args=flags)
        try:
            yield browser
        finally:
            browser.close()


class Quiet(SimpleHTTPRequestHandler):
    """Serves files, and prints nothing."""

    def log_message(self, *_: object) -> None:
        pass

    def handle(self) -> None:
        with suppress(ConnectionError):  # A page has stopped a download.
            super().handle()


@contextmanager
def serving(folder: Path, handler: type[Quiet] = Quiet) -> Iterator[str]:
    """The address of a plain static server for this folder."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=str(folder))) as host:
        threading.Thread(target=host.serve_forever, args=(0.05,)).start()
        try:
            yield f"http://127.0.0.1:{host.server_port}"
        finally:
            host.shutdown()


def page_script(path: Path) -> str:
    """A file that holds one JavaScript function, for ``page.evaluate``."""
    return path.read_text(encoding="utf-8").strip().rstrip(";")


def with_player_exposed(lesson: str) -> str:
    """A lesson file whose ``entry.player`` and ``modules`` can be reached from outside."""
    return lesson.replace("const entry =", "window.modules = modules; window.entry =")
