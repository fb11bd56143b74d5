"""The lesson file: the player and one run in a single HTML file that needs no network."""

import html
import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from string import Template

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.paths import ASSETS
from detcolor.readers.text import read_bytes
from detcolor.result import Result
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import MODE_NOTES, SceneRun, headline, opening_options, run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.settings import Value
from detcolor.sharing.saved_run import is_saved_run, load_run
from detcolor.trace import bundle
from detcolor.wording import readable


def lesson_html(run: SceneRun, place: Place) -> str:
    """The file's text, opening at ``place``. A run that is not animated is an ``InputError``."""
    result = run.result
    if run.payload is None:
        raise InputError(run.why_not)
    data = {"payload": run.payload, "options": opening_options(place)}
    script = bundle.script("in_lesson.js", with_vis="trace" in run.payload)
    return Template((ASSETS / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(run.payload["title"]),
        headline=html.escape(headline(result)),
        note=html.escape(MODE_NOTES[result.settings.mode]),
        notices="".join(f"<li>{html.escape(notice)}</li>" for notice in result.notices),
        styles=bundle.styles(),
        # With "<" escaped, no label can close the script element or open a comment.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        script=script.replace("</script", "<\\/script"),
    )


def export_lesson(
    file: Path, read: Callable[[], Graph], changes: Mapping[str, Value]
) -> tuple[str, Result]:
    """The lesson for a saved run, or else for the graph that ``read`` finds in the file."""
    if file.suffix.lower() == ".json" and is_saved_run(data := read_bytes(file)):
        scene = load_run(data, readable(file.name)).scene
    else:
        scene = Scene(OWN, own=Instance(readable(file.name), read()))
    place = scene.place
    for setting, value in changes.items():
        scene = scene.with_setting(setting, value)
    run = run_scene(replace(scene, place=place))
    return lesson_html(run, place), run.result
