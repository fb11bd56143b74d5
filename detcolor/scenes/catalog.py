"""The graphs that come with the app: the gallery, real networks and generators."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache

import networkx as nx

from detcolor.graphs.generators import GENERATORS
from detcolor.graphs.objects import from_networkx
from detcolor.paths import ASSETS
from detcolor.scenes.instance import Instance
from detcolor.settings import Value
from detcolor.trace.layout import SIDE


@dataclass(frozen=True)
class Example:
    """Each shows one thing, and tests/test_gallery.py proves that it does."""

    instance: Instance
    shows: str
    settings: Mapping[str, Value]


NETWORKS = {
    "karate": ("Zachary's karate club", nx.karate_club_graph),
    "les-miserables": ("Les Misérables", nx.les_miserables_graph),
    "florentine": ("Florentine families", nx.florentine_families_graph),
    "southern-women": ("Davis's Southern women", nx.davis_southern_women_graph),
}


@cache
def examples() -> dict[str, Example]:
    rows = json.loads((ASSETS / "examples" / "gallery.json").read_text(encoding="utf-8"))
    return {
        key: Example(Instance.from_json(row), row["shows"], row["settings"])
        for key, row in rows.items()
    }


def titles() -> dict[str, str]:
    """Every key of the catalog, with its name in a menu."""
    return (
        {key: f"Example: {example.instance.title}" for key, example in examples().items()}
        | {key: f"Network: {title}" for key, (title, _) in NETWORKS.items()}
        | {key: f"Generate: {generator.title}" for key, generator in GENERATORS.items()}
    )


def parameters_of(key: str, given: Mapping[str, object]) -> dict[str, Value]:
    """A generator's parameters, checked and completed; nothing for any other key."""
    rows = GENERATORS[key].parameters if key in GENERATORS else ()
    return {row.name: row.checked(given.get(row.name, row.defaults[0])) for row in rows}


def instance_of(key: str, parameters: Mapping[str, Value]) -> Instance:
    return _build(key, tuple(parameters_of(key, parameters).items()))


@lru_cache(maxsize=8)
def _build(key: str, parameters: tuple[tuple[str, Value], ...]) -> Instance:
    if key in examples():
        return examples()[key].instance
    if key in NETWORKS:
        title, build = NETWORKS[key]
        return Instance(title, replace(from_networkx(build()), from_text=True))
    graph = GENERATORS[key].build(**dict(parameters))
    if key != "queens":
        return Instance(GENERATORS[key].title, graph)
    side = round(graph.n**0.5)
    lines = [SIDE * i // (side - 1) for i in range(side)]
    return Instance(GENERATORS[key].title, graph, tuple((x, y) for y in lines for x in lines))
