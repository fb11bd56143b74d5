"""The lesson file: the player and one run in a single HTML file that needs no network."""

import html
import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from string import Template

from detcolor.errors import InputError
from detcolor.graph import Graph
from detcolor.paths import ASSETS
from detcolor.readers.text import read_bytes
from detcolor.result import Result
from detcolor.scenes.saved_run import is_saved_run, load_run
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.scenes.showing import MODE_NOTES, Showing, headline, opening_options, show
from detcolor.scenes.specimen import Specimen
from detcolor.settings import Value
from detcolor.trace import bundle


def lesson_html(showing: Showing, place: Place) -> str:
    result = showing.result
    if showing.payload is None:
        raise InputError(showing.why_not)
    data = {"payload": showing.payload, "options": opening_options(place)}
    return Template((ASSETS / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(showing.payload["title"]),
        headline=html.escape(headline(result)),
        note=html.escape(MODE_NOTES[result.settings.mode]),
        notices="".join(f"<li>{html.escape(notice)}</li>" for notice in result.notices),
        styles=bundle.styles(),
        # With "<" escaped, no label can close the script element or open a comment.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        script=bundle.script("in_lesson.js").replace("</script", "<\\/script"),
    )


def export_lesson(
    file: Path, read: Callable[[], Graph], changes: Mapping[str, Value]
) -> tuple[str, Result]:
    """The lesson for a saved run, or else for the graph that ``read`` finds in the file."""
    if file.suffix.lower() == ".json" and is_saved_run(data := read_bytes(file)):
        scene = load_run(data, file.name).scene
    else:
        scene = Scene(OWN, own=Specimen(file.name, read()))
    showing = show(replace(scene, changes={**scene.changes, **changes}))
    return lesson_html(showing, scene.place), showing.result
