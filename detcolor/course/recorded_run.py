"""A small seeded run, with the lookups that questions about it need."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import NamedTuple, TypeVar

import networkx as nx

from detcolor.graphs.generators import gnp, regular
from detcolor.graphs.graph import Graph
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.settings import Value
from detcolor.sharing.versions import VERSIONS
from detcolor.trace.fields import Json
from detcolor.trace.layout import spread_out
from detcolor.trace.recording import record
from detcolor.trace.steps import edge_step, step_named

_Made = TypeVar("_Made")
_ATTEMPTS = 500
DEFAULTS = VERSIONS["1"].defaults
"""The course's prose, and the questions that its links name, are written for these constants."""


class Note(NamedTuple):
    """What one edge did in a pass."""

    edge: int
    u: int
    v: int
    action: str
    vertex: int
    value: int


@dataclass(frozen=True)
class Goodness:
    """The good/bad test of one vertex under the chosen pair, worked out from the graph."""

    palette: list[int]
    pruned: list[int]
    rivals: list[int]
    neighbor_colors: list[int]

    @property
    def used(self) -> int:
        return sum(c in self.palette and c not in self.pruned for c in self.neighbor_colors)

    @property
    def count(self) -> int:
        return len(self.palette) - len(self.pruned) - len(self.rivals) - self.used

    def __str__(self) -> str:
        return (
            f"{len(self.palette)} colors − {len(self.pruned)} pruned − {len(self.rivals)} in its "
            f"bin − {self.used} with an unpruned color of the bin = {self.count}"
        )


class RecordedRun:
    """A scene's result and trace. An ``index`` counts passes from 0."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        instance = scene.instance
        recording = record(instance.graph, scene.settings, instance.partial)
        self.result = recording.result
        assert recording.trace is not None, "questions are made from small graphs"
        self.trace = recording.trace
        self.passes: list[Json] = self.trace["passes"]
        self.labels: list[str] = self.trace["labels"]
        ends = self.trace["edges"]
        self.edges: list[tuple[int, int]] = list(zip(ends[::2], ends[1::2], strict=True))
        self.m = len(self.edges)

    def of_kind(self, kind: str) -> list[int]:
        return [index for index, one in enumerate(self.passes) if one["kind"] == kind]

    def notes(self, index: int) -> Iterator[Note]:
        """Every edge of a pass, also those that did nothing."""
        log = self.passes[index]["log"]
        rows = {log[i]: log[i + 1 : i + 4] for i in range(0, len(log), 4)}
        for edge, (u, v) in enumerate(self.edges):
            action, vertex, value = rows.get(edge, (0, 0, 0))
            yield Note(edge, u, v, self.trace["actions"][action], vertex, value)

    def colors_before(self, index: int) -> dict[int, int]:
        given = {v: color for v, color in enumerate(self.passes[0]["given"]) if color >= 0}
        return given | {v: color for one in self.passes[:index] for v, color in one["colored"]}

    def neighbors(self, vertex: int) -> list[int]:
        return sorted(u + v - vertex for u, v in self.edges if vertex in (u, v))

    def goodness(self, index: int, vertex: int) -> Goodness:
        one, colors = self.passes[index], self.colors_before(index)
        bins, (i, j) = one["bins"], one["pair"]

        def new_bin(v: int) -> tuple[int, int]:
            return bins["binOf"][v], one["vertexParts"][v][i]

        palette = [
            color
            for color, old in enumerate(bins["paletteOf"])
            if (old, one["colorParts"][color][j]) == new_bin(vertex)
        ]
        neighbors = self.neighbors(vertex)
        return Goodness(
            palette,
            sorted(color for color in bins["pruned"][vertex] if color in palette),
            [u for u in neighbors if u not in colors and new_bin(u) == new_bin(vertex)],
            sorted(colors[u] for u in neighbors if u in colors),
        )

    def name(self, vertex: int) -> str:
        return f"**{self.labels[vertex]}**"

    def at(self, index: int, name: str, follow: int | None = None) -> Scene:
        """The scene at a named step of a pass; see ``trace.steps``."""
        step = step_named(self.trace, index, name)
        return replace(self.scene, place=Place(index + 1, step, follow))

    def at_edge(self, index: int, edge: int, follow: int | None = None) -> Scene:
        """The scene in which a pass has just read this edge."""
        return replace(self.scene, place=Place(index + 1, edge_step(edge), follow))


def lettered(graph: Graph, **settings: Value) -> Scene:
    """Vertices get letters, so that a number in a question is always a color or a count."""
    named = replace(graph, labels=list(ascii_lowercase[: graph.n]))
    return Scene(
        OWN,
        own=Instance("From the course", named, spread_out(named)),
        changes={"eta": 0.5, **settings},
        defaults=DEFAULTS,
    )


def with_partial(scene: Scene, colors: dict[int, int]) -> Scene:
    """The same scene, starting from these colors by vertex number."""
    labels = scene.instance.graph.labels
    partial = {labels[vertex]: color for vertex, color in colors.items()}
    return replace(scene, own=replace(scene.instance, partial=partial))


def crowded_run(dice: random.Random) -> RecordedRun:
    """Half of the vertices start with greedy colors, so that neighbors often share one."""
    graph = regular(20, 10, dice.randrange(10**6))
    half = nx.Graph(graph.edge_array.tolist()).subgraph(range(10))
    return RecordedRun(with_partial(lettered(graph), nx.greedy_color(half, lambda *_: range(10))))


def even_run(dice: random.Random, degree: int = 8, **settings: Value) -> RecordedRun:
    """On a random regular graph of 20 vertices."""
    return RecordedRun(lettered(regular(20, degree, dice.randrange(10**6)), **settings))


def uneven_run(dice: random.Random, **settings: Value) -> RecordedRun:
    """On a G(n, p) of 18 vertices."""
    return RecordedRun(
        lettered(gnp(18, dice.uniform(0.25, 0.45), dice.randrange(10**6)), **settings)
    )


def first_made(make: Callable[[random.Random, int], _Made | None], seed: int, turn: int) -> _Made:
    """Not every run suits a question, so try graphs until one does.

    ``turn`` tells the maker which kind of answer to look for, so that all kinds come up.
    """
    dice = random.Random(f"{make.__name__} {seed}")
    for _ in range(_ATTEMPTS):
        if (made := make(dice, turn)) is not None:
            return made
    raise RuntimeError(f"no run suits {make.__name__} with seed {seed}")


def listed(items: list[int] | list[str]) -> str:
    return ", ".join(map(str, items)) or "none"
