"""The lesson file: the player and one run in a single HTML file that needs no network."""

import html
import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from string import Template

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.jit.interpreter import interpreting
from detcolor.readers.text import read_bytes
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import MODE_NOTES, SceneRun, headline, opening_options
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.settings import Value
from detcolor.sharing.saved_run import is_saved_run, load_run
from detcolor.support.paths import ASSETS
from detcolor.support.wording import readable
from detcolor.trace import bundle
from detcolor.trace.fields import Json

_VIS_CREDIT = "It includes vis-network, © Almende B.V. and the visjs contributors (MIT licence)."


def lesson_data(run: SceneRun, place: Place) -> Json:
    """A run for a page of its own, opening at ``place``. A baseline's is an ``InputError``."""
    if run.payload is None:
        raise InputError(run.why_not)
    return {
        "payload": run.payload,
        "options": opening_options(place),
        "headline": headline(run.result),
        "note": MODE_NOTES[run.result.settings.mode],
        "notices": run.result.notices,
    }


def lesson_html(run: SceneRun, place: Place) -> str:
    """The file's text, opening at ``place``. A run that is not animated is an ``InputError``."""
    data = lesson_data(run, place)
    with_vis = "trace" in data["payload"]
    for_player = {name: data[name] for name in ("payload", "options")}
    return Template((ASSETS / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(data["payload"]["title"]),
        headline=html.escape(data["headline"]),
        note=html.escape(data["note"]),
        notices="".join(f"<li>{html.escape(notice)}</li>" for notice in data["notices"]),
        credit=_VIS_CREDIT if with_vis else "",
        styles=bundle.styles(),
        # With "<" escaped, no label can close the script element or open a comment.
        data=json.dumps(for_player, separators=(",", ":")).replace("<", "\\u003c"),
        script=bundle.script("in_lesson.js", with_vis).replace("</script", "<\\/script"),
    )


@interpreting()
def scene_in(file: Path, read: Callable[[], Graph], changes: Mapping[str, Value]) -> Scene:
    """The scene of a saved run, or else of the graph that ``read`` finds in the file."""
    if file.suffix.lower() == ".json" and is_saved_run(data := read_bytes(file)):
        scene = load_run(data, readable(file.name)).scene
    else:
        scene = Scene(OWN, own=Instance(readable(file.name), read()))
    place = scene.place
    for setting, value in changes.items():
        scene = scene.with_setting(setting, value)
    return replace(scene, place=place)
