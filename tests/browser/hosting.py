"""Builds the static site, and serves it as a plain web host would."""

import json
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.saved_run import dump_run

LABEL, TITLE = "<img src=x>&amp;", "</a></script><img src=x> $main @edition@"
SUB_PATH = "~ada/my%20course"


def build(root, installation):
    (root / "Week 3.csv").write_text(f"from,to\n{LABEL},b\nb,c\n")
    scene = Scene("crowded", place=Place(3, 2, show="matrix"))
    saved = json.loads(dump_run(scene, run_scene(scene).result))
    saved["graph"]["title"] = TITLE
    (root / "tour.json").write_text(json.dumps(saved))
    site = root / "~ada" / "my course"
    site.parent.mkdir()
    command = [installation / "detcolor"] if installation else [sys.executable, "-m", "detcolor"]
    subprocess.run([*command, "site", "-o", site, "Week 3.csv", "tour.json"], cwd=root, check=True)
    return site


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def handle(self):
        with suppress(ConnectionError):  # A page has stopped a download.
            super().handle()


@contextmanager
def serving(folder, handler=Quiet):
    """The address of the site in the folder, under its sub-path."""
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(handler, directory=folder.parents[1])
    ) as host:
        threading.Thread(target=host.serve_forever, args=(0.05,)).start()
        try:
            yield f"http://127.0.0.1:{host.server_port}/{SUB_PATH}"
        finally:
            host.shutdown()
