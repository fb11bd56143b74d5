"""A scene as the query of a URL. docs/formats.md describes its versions."""

import base64
import json
import zlib
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias
from urllib.parse import urlencode

from detcolor.errors import InputError
from detcolor.graphs.generators import GENERATORS
from detcolor.scenes.catalog import parameters_of, titles
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, VIEWS, Place, Scene
from detcolor.settings import SETTINGS, Value
from detcolor.sharing.hashes import hashes_in, hashes_text
from detcolor.sharing.versions import LATEST, Version, version_named
from detcolor.support.wording import quoted
from detcolor.trace.recorder import can_animate

LONGEST_GRAPH = 1800
"""Characters. Mail programs and course sites cut longer links."""
_LARGEST_UNPACKED = 1_000_000

UPLOAD = "upload"
PLACE = ("pass", "step", "follow", "show")
Query: TypeAlias = Mapping[str, str]
OwnGraphs: TypeAlias = Mapping[str, Instance]
"""The graphs that a visitor has uploaded or drawn, by their ``upload_name``."""


def version_of(query: Query) -> Version:
    """The version that a link names. A link that names none is of version 1."""
    return version_named(query.get("v", "1"))


def new_query(**names: str) -> dict[str, str]:
    """A query of the latest version, with these names."""
    return {"v": str(LATEST.number), **names}


def graph_query(scene: Scene) -> dict[str, str]:
    """The part that names the graph. One that does not fit in a link is named by its digest."""
    query = new_query(graph=scene.source)
    if scene.source != OWN:
        return query | texts_of(parameters_of(scene.source, scene.parameters))
    packed = _pack(scene.instance) if can_animate(scene.instance.graph) else None
    if packed and len(packed) <= LONGEST_GRAPH:
        return query | {"data": packed}
    return query | {UPLOAD: upload_name(scene.instance)}


def upload_name(instance: Instance) -> str:
    """What a link calls a graph that it cannot hold."""
    return instance.digest[:16]


def fits_in_link(scene: Scene) -> bool:
    """Whether the scene's link opens anywhere, and not only in the session that has its graph."""
    return UPLOAD not in graph_query(scene)


def as_linked(scene: Scene) -> Scene:
    """The same scene, with its settings held as changes to the latest version's defaults."""
    return replace(scene, defaults=LATEST.defaults).with_settings(scene.settings)


def to_query(scene: Scene) -> dict[str, str]:
    """The names and values of a scene's link."""
    query = graph_query(scene) | texts_of(as_linked(scene).changes)
    if scene.chosen:
        query["hashes"] = hashes_text(scene.chosen)
    pass_number, step, follow, show = scene.place
    if (pass_number, step) != (1, 0):
        query |= {"pass": str(pass_number), "step": str(step)}
    chosen = {"follow": follow, "show": show}
    return query | {name: str(value) for name, value in chosen.items() if value is not None}


def address_of(scene: Scene, page: str = "./") -> str:
    """The page's URL with the scene as its query."""
    return f"{page}?{urlencode(to_query(scene))}"


def from_query(query: Query, graphs: OwnGraphs | None = None) -> Scene:
    """The scene that a link names, or an ``InputError``. Unknown names are ignored."""
    version = version_of(query)
    source = query.get("graph", version.queries["watch"]["graph"])
    if source != OWN and source not in titles():
        raise InputError(f"there is no graph named {quoted(source)}.")
    rows = GENERATORS[source].parameters if source in GENERATORS else ()
    given = {row.name: row.parsed(query[row.name]) for row in rows if row.name in query}
    own = None
    if source == OWN:
        own = (graphs or {}).get(query.get(UPLOAD, "")) or _unpack(query.get("data", ""))
    parameters = parameters_of(source, {**version.generators.get(source, {}), **given})
    changes, chosen = changes_in(query), hashes_in(query.get("hashes", ""))
    return Scene(source, parameters, own, changes, place_in(query), version.defaults, chosen)


def place_in(query: Query) -> Place:
    """The checked place that a query names."""
    follow = _count(query, "follow", 0) if "follow" in query else None
    show = query.get("show") if query.get("show") in VIEWS else None
    return Place(_count(query, "pass", 1), _count(query, "step", 0), follow, show)


def changes_in(query: Query) -> dict[str, Value]:
    """The checked settings that a query names."""
    return {
        name: None if query[name] == "auto" else row.parsed(query[name])
        for name, row in SETTINGS.items()
        if name in query
    }


def texts_of(values: Mapping[str, Value]) -> dict[str, str]:
    return {name: as_text(value) for name, value in values.items()}


def as_text(value: Value) -> str:
    """A value as links and the command line write it."""
    return "auto" if value is None else str(value).lower().removesuffix(".0")


def _count(query: Query, name: str, least: int) -> int:
    text = query.get(name, str(least))
    if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text) >= least):
        raise InputError(f"{name} must be a whole number from {least}, not {quoted(text)}.")
    return int(text)


@lru_cache(maxsize=4)  # A page asks for its link several times.
def _pack(instance: Instance) -> str:
    text = json.dumps(instance.to_json(), separators=(",", ":"), ensure_ascii=False)
    return base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")


def _unpack(packed: str) -> Instance:
    inflater = zlib.decompressobj()
    try:
        text = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), _LARGEST_UNPACKED)
        data = json.loads(text) if inflater.eof else None
    except (ValueError, zlib.error, RecursionError):
        data = None
    if data is None:
        raise InputError("the graph in it is damaged. The link may have been cut short.")
    try:
        return Instance.from_json(data)
    except InputError as error:
        raise InputError(f"the graph in it is damaged: {error}.") from None
