"""The graphs that come with the app: the gallery, real networks and generators."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

from detcolor.graphs.generators import GENERATORS
from detcolor.scenes.instance import Instance
from detcolor.settings import Value
from detcolor.support.paths import ASSETS
from detcolor.trace.layout import SIDE


@dataclass(frozen=True)
class Example:
    """A graph of the gallery, with its settings. tests/app/test_gallery.py proves ``shows``."""

    title: str
    shows: str
    settings: Mapping[str, Value]
    graph: Mapping[str, Any]
    """The graph itself, or for a large one its ``generator`` and ``parameters``."""

    @property
    def is_large(self) -> bool:
        return "generator" in self.graph

    @cached_property
    def instance(self) -> Instance:
        if not self.is_large:
            return Instance.from_json(self.graph)
        generated = instance_of(self.graph["generator"], self.graph["parameters"])
        return Instance(self.title, generated.graph)


@cache
def examples() -> dict[str, Example]:
    """The gallery, by key. Links name these graphs, so a key's graph never changes."""
    return {
        key: Example(row["title"], row["shows"], row["settings"], row)
        for key, row in _rows("gallery.json").items()
    }


@cache
def networks() -> dict[str, Instance]:
    """Real networks, by key. They are stored here, because a run depends on their edge order."""
    return {key: Instance.from_json(row) for key, row in _rows("networks.json").items()}


def credit(key: str) -> str:
    """Whose data a real network is."""
    return str(_rows("networks.json")[key]["credit"]).split(";")[0]


def _rows(name: str) -> Any:
    return json.loads((ASSETS / "examples" / name).read_text(encoding="utf-8"))


def titles() -> dict[str, str]:
    """Every key of the catalog, with its name in a menu."""
    return (
        {
            key: f"{'Large' if example.is_large else 'Example'}: {example.title}"
            for key, example in examples().items()
        }
        | {key: f"Network: {network.title}" for key, network in networks().items()}
        | {key: f"Generate: {generator.title}" for key, generator in GENERATORS.items()}
    )


def parameters_of(key: str, given: Mapping[str, object]) -> dict[str, Value]:
    """A generator's parameters, checked and completed; nothing for any other key."""
    rows = GENERATORS[key].parameters if key in GENERATORS else ()
    return {row.name: row.checked(given.get(row.name, row.defaults[0])) for row in rows}


def instance_of(key: str, parameters: Mapping[str, Value]) -> Instance:
    """The catalog's graph for a key. The last few that were generated are kept."""
    return _build(key, tuple(parameters_of(key, parameters).items()))


@lru_cache(maxsize=8)
def _build(key: str, parameters: tuple[tuple[str, Value], ...]) -> Instance:
    if key in examples():
        return examples()[key].instance
    if key in networks():
        return networks()[key]
    graph = GENERATORS[key].build(**dict(parameters))
    if key != "queens":
        return Instance(GENERATORS[key].title, graph)
    side = round(graph.n**0.5)
    lines = [SIDE * i // (side - 1) for i in range(side)]
    return Instance(GENERATORS[key].title, graph, tuple((x, y) for y in lines for x in lines))
