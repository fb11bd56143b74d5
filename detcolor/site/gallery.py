"""The site's Watch page: a list of runs, and a data file for each."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from itertools import count
from typing import NamedTuple
from unicodedata import combining, normalize

from detcolor.scenes.catalog import credit, examples, networks, titles
from detcolor.scenes.running import SceneRun, run_scene
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.lesson import lesson_data
from detcolor.site.pages import Files, data_file, needs_app, page
from detcolor.trace.bundle import PLAYER_STYLES
from detcolor.trace.fields import Json


class OwnRun(NamedTuple):
    """A lecturer's run, with the name that its address is made from."""

    name: str
    run: SceneRun
    scene: Scene


def own_keys(names: Sequence[str]) -> list[str]:
    """A key for each name that is safe as an address and a file name, and not the catalog's.

    >>> own_keys(["Week 3", "week_3", "tour", "Übung", "图1", "表1"])
    ['week-3', 'week-3-2', 'tour-2', 'ubung', '56fe-1', '8868-1']
    """
    keys: list[str] = []
    for name in names:
        plain = "".join(c for c in normalize("NFKD", name.casefold()) if not combining(c))
        # Other letters are spelled by number, so that a key does not depend on the other names.
        words = re.findall(r"[a-z0-9]+|[^\W_]", plain)
        stem = "-".join(w if w.isascii() else f"{ord(w):x}" for w in words)[:60] or "graph"
        tries = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        keys.append(next(key for key in tries if key not in (*keys, *titles(), OWN)))
    return keys


def _entries(own: Sequence[OwnRun]) -> Iterator[tuple[str, str, SceneRun, Scene]]:
    """The group, key, run and scene of each entry."""
    for key, one in zip(own_keys([one.name for one in own]), own, strict=True):
        yield "From your class", key, one.run, one.scene
    for key, example in examples().items():
        group = "Large graphs" if example.is_large else "Small graphs"
        yield group, key, run_scene(Scene(key)), Scene(key)
    for key in networks():
        yield "Real networks", key, run_scene(Scene(key)), Scene(key)


def _about(key: str) -> str:
    if key in networks():
        return f"The data is from {credit(key)}."
    return examples()[key].shows if key in examples() else ""


def files(own: Sequence[OwnRun], is_live: bool) -> Files:
    made: Files = {}
    groups: dict[str, str] = {}
    for group, key, run, scene in _entries(own):
        data: Json = lesson_data(run, scene.place) | {"graph": scene.instance.digest}
        made |= data_file(f"run-{key}", data | {"shows": _about(key)})
        link = f'<a href="#graph={key}">{escape(data["payload"]["title"])}</a>'
        groups[group] = groups.get(group, "") + link
    menu = "".join(f"<h2>{group}</h2>{links}" for group, links in groups.items())
    if is_live:
        menu = f'<button class="change" type="button" data-live>Your own graph</button>{menu}'
    else:
        menu += needs_app("A graph of your own, or other settings, need the app.")
    main = (
        f'<div class="with-menu"><nav class="side" aria-label="Graphs">{menu}</nav>'
        '<div class="watch"><div class="run"></div></div></div>'
    )
    return made | page("watch", main, "watch", PLAYER_STYLES)
