"""The scene itself."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from detcolor.graphs.generators import GENERATORS
from detcolor.scenes.catalog import examples, instance_of, parameters_of
from detcolor.scenes.instance import Instance
from detcolor.settings import Settings, Value, resolve

OWN = "own"
"""The source of a graph that was uploaded, typed or drawn."""
PASS_END = 1_000_000
"""A step past any pass's last one, which the player takes as the last."""


class Place(NamedTuple):
    """A step of the run, and the vertex that is followed."""

    pass_number: int = 1
    step: int = 0
    """0 introduces the pass, 1 … m are its edges, and later steps its conclusions."""
    follow: int | None = None


@dataclass(frozen=True)
class Scene:
    source: str = "tour"
    """A key of the catalog, or ``OWN``."""
    parameters: Mapping[str, Value] = field(default_factory=dict)
    own: Instance | None = None
    changes: Mapping[str, Value] = field(default_factory=dict)
    """Settings on top of ``preset``. ``None`` goes back to the mode's default."""
    place: Place = field(default_factory=Place)

    @property
    def preset(self) -> dict[str, Value]:
        example = examples().get(self.source)
        return {"mode": "classroom", **(example.settings if example else {})}

    @property
    def settings(self) -> Settings:
        return resolve(**{**self.preset, **self.changes})

    @property
    def instance(self) -> Instance:
        if self.source == OWN and self.own is not None:
            return self.own
        return instance_of(self.source, self.parameters)

    @property
    def title(self) -> str:
        """Known without generating the graph."""
        if self.source not in GENERATORS:
            return self.instance.title
        values = [f"{k} = {v}" for k, v in self.parameters.items() if k != "graph_seed"]
        return ", ".join([GENERATORS[self.source].title, *values])

    @property
    def expected_edges(self) -> int:
        """Known without generating the graph."""
        if self.source in GENERATORS:
            parameters = parameters_of(self.source, self.parameters)
            return round(GENERATORS[self.source].edges(**parameters))
        return self.instance.graph.m

    def with_setting(self, name: str, value: Value) -> "Scene":
        return replace(self, changes={**self.changes, name: value}, place=Place())

    def with_parameter(self, name: str, value: Value) -> "Scene":
        parameters = parameters_of(self.source, {**self.parameters, name: value})
        return replace(self, parameters=parameters, place=Place())

    def with_source(self, source: str) -> "Scene":
        """An example brings its own settings. Any other graph keeps the user's, and η."""
        changes = {} if source in examples() else {"eta": self.settings.eta, **self.changes}
        return Scene(source, parameters_of(source, {}), self.own, changes)

    def with_own(self, instance: Instance) -> "Scene":
        return replace(self.with_source(OWN), own=instance)
