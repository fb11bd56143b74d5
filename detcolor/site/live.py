"""What a page of the site loads when a visitor first changes a graph or a setting."""

import base64
import json
from collections.abc import Sequence
from dataclasses import asdict

from detcolor.errors import InputError
from detcolor.graphs.generators import GENERATORS, clique
from detcolor.live.limits import LIMIT, MOST_BYTES, MOST_VERTICES, check_scene
from detcolor.live.session import Session
from detcolor.scenes.catalog import examples, networks, titles
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Scene
from detcolor.scenes.typed import TITLE
from detcolor.settings import SETTINGS, UP_FRONT, Setting
from detcolor.sharing.link import to_query
from detcolor.sharing.saved_run import dump_run
from detcolor.site.gallery import OwnRun, own_keys
from detcolor.site.pages import Files
from detcolor.site.runtime import Runtime
from detcolor.trace import bundle
from detcolor.trace.fields import Json

_STYLES = ("styles/theme.css", "styles/base.css", "styles/sketch.css", "live/*.css")


def files(own: Sequence[OwnRun], runtime: Runtime) -> Files:
    """The runtime, and the workbench with its ``Kit``; see assets/player/live/workbench.js."""
    sizes = {
        role: {"path": path, "size": len(runtime.files[path])}
        for role, path in runtime.paths.items()
    }
    kit = {
        "manifest": {"files": sizes, "worker": bundle.script("live/worker.js", with_vis=False)},
        "form": _form(),
        "starts": _starts(own),
        "limit": {"text": LIMIT, "bytes": MOST_BYTES},
        "styles": bundle.styles(_STYLES),
    }
    script = bundle.script("live/workbench.js", with_vis=False)
    value = f"{{ Workbench: entry.Workbench, kit: {json.dumps(kit, separators=(',', ':'))} }}"
    text = f'(() => {{\n"use strict";\n{script}\ndocument.currentScript.data = {value};\n}})();\n'
    return {"data/workbench.js": text, **runtime.files}


def _form() -> Json:
    def limited(row: Setting) -> Json:
        return asdict(row) | ({"high": MOST_VERTICES} if row.name == "n" else {})

    large = [key for key, example in examples().items() if example.is_large]
    return {
        "titles": {key: title for key, title in titles().items() if key not in large},
        "parameters": {key: [*map(limited, one.parameters)] for key, one in GENERATORS.items()},
        # Only the paper's algorithm is animated, and the site has no chart for the others.
        "settings": [asdict(row) for name, row in SETTINGS.items() if name != "algorithm"],
        "upFront": UP_FRONT,
    }


def _starts(own: Sequence[OwnRun]) -> Json:
    openings: dict[str, Json] = {
        key: {"link": to_query(Scene(key))}
        for key in (*examples(), *networks())
        if _fits(Scene(key))
    }
    openings[""] = {"link": to_query(Scene(OWN, own=Instance(TITLE, clique(0), ())))}
    for key, one in zip(own_keys([one.name for one in own]), own, strict=True):
        if _fits(one.scene):
            saved = dump_run(one.scene, one.run.result).encode()
            openings[key] = {"file": key, "content": base64.b64encode(saved).decode()}
    named = {key: opening | {"step": f"start of {key}"} for key, opening in openings.items()}
    return {key: Session().apply([one]) | {"opening": one} for key, one in named.items()}


def _fits(scene: Scene) -> bool:
    try:
        check_scene(scene)
    except InputError:
        return False
    return True
