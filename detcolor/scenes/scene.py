"""Names a graph, its settings and a place in the run, without running anything."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from detcolor.algorithm.by_hand import Chosen, ChosenPair
from detcolor.graphs.generators import GENERATORS
from detcolor.scenes.catalog import examples, instance_of, parameters_of
from detcolor.scenes.instance import Instance
from detcolor.settings import PRESETS, Presets, Settings, Value, resolve_from

OWN = "own"
"""The source of a graph that was uploaded, typed or drawn."""
VIEWS = ("graph", "matrix")
"""The player's views: the drawing of the graph, and the big picture."""


class Place(NamedTuple):
    """A step of the run, the vertex that is followed, and the view that shows it."""

    pass_number: int = 1
    step: int = 0
    """As links hold it; ``trace.steps`` finds it by name. Past the end means the last."""
    follow: int | None = None
    show: str | None = None
    """One of ``VIEWS``; ``None`` leaves the choice to the player."""


@dataclass(frozen=True)
class Defaults:
    """The settings that a scene has where it changes none: today's, or a stored format's."""

    presets: Presets
    mode: str
    examples: Mapping[str, Mapping[str, Value]]
    """The settings that each example brings along."""


def todays_defaults() -> Defaults:
    return Defaults(PRESETS, "classroom", {key: one.settings for key, one in examples().items()})


@dataclass(frozen=True)
class Scene:
    """Everything that decides what the player shows. Each ``with_`` method returns a new scene."""

    source: str = "tour"
    """A key of the catalog, or ``OWN``."""
    parameters: Mapping[str, Value] = field(default_factory=dict)
    own: Instance | None = None
    changes: Mapping[str, Value] = field(default_factory=dict)
    """Settings on top of ``preset``. ``None`` goes back to the mode's default."""
    place: Place = field(default_factory=Place)
    defaults: Defaults = field(default_factory=todays_defaults)
    chosen: Chosen = ()
    """The splits whose bins were chosen by hand."""

    @property
    def preset(self) -> dict[str, Value]:
        """The mode, and an example's own settings."""
        return {"mode": self.defaults.mode, **self.defaults.examples.get(self.source, {})}

    @property
    def settings(self) -> Settings:
        return resolve_from(self.defaults.presets, {**self.preset, **self.changes})

    @property
    def instance(self) -> Instance:
        if self.source == OWN and self.own is not None:
            return self.own
        return instance_of(self.source, self.parameters)

    @property
    def title(self) -> str:
        """Known without generating the graph."""
        if self.source in examples():
            return examples()[self.source].title
        if self.source not in GENERATORS:
            return self.instance.title
        values = [f"{k} = {v}" for k, v in self.parameters.items() if k != "graph_seed"]
        return ", ".join([GENERATORS[self.source].title, *values])

    def with_setting(self, name: str, value: Value) -> "Scene":
        """Choosing a mode gives today's, also in a scene that came from an old link."""
        scene = replace(self, defaults=todays_defaults()) if name == "mode" else self
        return replace(scene, changes={**scene.changes, name: value}, place=Place())

    def with_settings(self, settings: Settings) -> "Scene":
        """Exactly these settings, held as the fewest changes."""
        return replace(self, changes=settings.changes_from(self.defaults.presets, self.preset))

    def with_parameter(self, name: str, value: Value) -> "Scene":
        parameters = parameters_of(self.source, {**self.parameters, name: value})
        return replace(self, parameters=parameters, place=Place(), chosen=())

    def with_source(self, source: str) -> "Scene":
        """An example brings its own settings. Any other graph keeps the user's, and η."""
        if source in examples():
            return Scene(source)
        changes = {"eta": self.settings.eta, **self.changes}
        return Scene(source, parameters_of(source, {}), None, changes, Place(), self.defaults)

    def with_split(self, split: int, pair: ChosenPair | None) -> "Scene":
        """Choose the hashes of a split, counted from 0, or leave them to the algorithm again.

        The later splits follow from this one, so any choice for them is forgotten.
        """
        chosen = [*(*self.chosen, *[None] * split)[:split], pair]
        while chosen and chosen[-1] is None:
            chosen.pop()
        return replace(self, chosen=tuple(chosen))

    def with_followed(self, vertex: int) -> "Scene":
        return replace(self, place=self.place._replace(follow=vertex))

    def with_graph_of(self, other: "Scene") -> "Scene":
        """The other scene's graph and place, with this one's changes."""
        return replace(other, changes=self.changes, defaults=self.defaults)

    def with_own(self, instance: Instance) -> "Scene":
        return replace(self.with_source(OWN), own=instance)

    def with_edited(self, instance: Instance) -> "Scene":
        """Like ``with_own``, for a change to this scene's own graph. All settings stay.

        Bins that were chosen by hand stay with the vertices that the new graph still has.
        """
        labels, graph = self.instance.graph.by_names().labels, instance.graph.by_names()

        def moved(pair: ChosenPair) -> ChosenPair:
            parts = [(labels[v], part) for v, part in pair.vertex_parts.items() if v < len(labels)]
            found = [(graph.position(label), part) for label, part in parts]
            return pair._replace(vertex_parts={v: part for v, part in found if v is not None})

        edited = self.with_own(instance).with_settings(self.settings)
        return replace(edited, chosen=tuple(pair and moved(pair) for pair in self.chosen))
