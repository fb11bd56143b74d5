"""A small run's trace, with the lookups that tests need."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from detcolor.scenes.scene import Place, Scene
from detcolor.trace.fields import Json
from detcolor.trace.recording import record
from detcolor.trace.steps import edge_step, step_named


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


class RecordedRun:
    """A scene's result and trace. An ``index`` counts passes from 0."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        instance = scene.instance
        recording = record(instance.graph, scene.settings, instance.partial)
        self.result = recording.result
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
        rivals = [u for u in neighbors if u < vertex or not one["earlierOnly"]]
        return Goodness(
            palette,
            sorted(color for color in bins["pruned"][vertex] if color in palette),
            [u for u in rivals if u not in colors and new_bin(u) == new_bin(vertex)],
            sorted(colors[u] for u in neighbors if u in colors),
        )

    def at(self, index: int, name: str, follow: int | None = None) -> Scene:
        """The scene at a named step of a pass; see ``trace.steps``."""
        step = step_named(self.trace, index, name)
        return replace(self.scene, place=Place(index + 1, step, follow))

    def at_edge(self, index: int, edge: int, follow: int | None = None) -> Scene:
        """The scene in which a pass has just read this edge."""
        return replace(self.scene, place=Place(index + 1, edge_step(edge), follow))
