"""A run as a JSON file. docs/formats.md describes its versions.

The file holds what determines the run, not the trace: opening it runs the algorithm again.
The coloring is stored too, so that a different outcome is noticed.
"""

import json
from dataclasses import dataclass

from detcolor.errors import InputError
from detcolor.result import Result
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, VIEWS, Place, Scene
from detcolor.settings import resolve_from
from detcolor.sharing.hashes import hashes_in, hashes_text
from detcolor.sharing.versions import LATEST, version_named

FORMAT = "detcolor-run"


@dataclass(frozen=True)
class SavedRun:
    scene: Scene
    colors: list[int]


def is_saved_run(data: bytes) -> bool:
    """Whether a file looks like a saved run and not like a graph. It is not parsed."""
    return data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{") and FORMAT.encode() in data


def dump_run(scene: Scene, result: Result) -> str:
    """The file's text. It lists every setting, with null only where the version's default is."""
    settings, presets = scene.settings, LATEST.defaults.presets
    return json.dumps(
        {
            "format": FORMAT,
            "version": LATEST.number,
            "graph": scene.instance.to_json(),
            "settings": vars(settings) | settings.changes_from(presets, {"mode": settings.mode}),
            "hashes": hashes_text(scene.chosen),
            "place": dict(zip(("pass", "step", "follow", "show"), scene.place, strict=True)),
            "result": result.summary(),
            "colors": result.color_array.tolist(),
        },
        ensure_ascii=False,
    )


def load_run(data: bytes, name: str) -> SavedRun:
    """Open a file of any version, or raise ``InputError``. ``name`` is for the message."""
    try:
        return _load(json.loads(data))
    except json.JSONDecodeError as error:
        cause = f"line {error.lineno}, column {error.colno} is not valid JSON; it may be cut off"
    except InputError as error:
        cause = str(error).rstrip(".")
    except (ValueError, RecursionError):
        cause = "it is not valid JSON"
    raise InputError(f"{name} cannot be opened as a saved run: {cause}.")


def _load(saved: object) -> SavedRun:
    if not isinstance(saved, dict) or saved.get("format") != FORMAT:
        raise InputError(f"its format is not {FORMAT!r}")
    defaults = version_named(saved.get("version")).defaults
    instance = Instance.from_json(saved.get("graph"))
    settings, place, colors = saved.get("settings"), saved.get("place"), saved.get("colors")
    if (
        not isinstance(settings, dict)
        or not isinstance(place, dict)
        or not isinstance(colors, list)
    ):
        raise InputError("its settings, place or colors are missing")
    number, step, follow = place.get("pass"), place.get("step"), place.get("follow")
    if not all(type(v) is int and 0 <= v < 2**31 for v in (number, step, follow or 0)):
        raise InputError("its place is not made of whole numbers")
    show = place.get("show") if place.get("show") in VIEWS else None
    where = Place(max(1, number or 1), step or 0, follow if type(follow) is int else None, show)
    chosen = hashes_in(saved.get("hashes", ""))
    scene = Scene(OWN, own=instance, place=where, defaults=defaults, chosen=chosen)
    return SavedRun(scene.with_settings(resolve_from(defaults.presets, settings)), colors)
