"""Builds the static site for the tests, with two runs of a lecturer's, under a sub-path."""

import json
import subprocess
import sys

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
