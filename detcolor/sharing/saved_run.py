"""A run as a JSON file. docs/formats.md describes version 1.

The file holds what determines the run, not the trace: opening it runs the algorithm again.
The coloring is stored too, so that a different outcome is noticed.
"""

import json
from dataclasses import asdict, dataclass

from detcolor.errors import InputError
from detcolor.result import Result
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.settings import resolve
from detcolor.wording import quoted

FORMAT, VERSION = "detcolor-run", 1


@dataclass(frozen=True)
class SavedRun:
    scene: Scene
    colors: list[int]


def is_saved_run(data: bytes) -> bool:
    return data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{") and FORMAT.encode() in data


def dump_run(scene: Scene, result: Result) -> str:
    return json.dumps(
        {
            "format": FORMAT,
            "version": VERSION,
            "graph": scene.instance.to_json(),
            "settings": asdict(scene.settings),
            "place": dict(zip(("pass", "step", "follow"), scene.place, strict=True)),
            "result": result.summary(),
            "colors": result.color_array.tolist(),
        },
        ensure_ascii=False,
    )


def load_run(data: bytes, name: str) -> SavedRun:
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
    if saved.get("version") != VERSION:
        found = quoted(saved.get("version"))
        raise InputError(f"it is of version {found}, and this detcolor reads version {VERSION}")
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
    where = Place(max(1, number or 1), step or 0, follow if type(follow) is int else None)
    return SavedRun(Scene(OWN, {}, instance, asdict(resolve(**settings)), where), colors)
