"""What the Compare page compares, and its form in a link."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from detcolor.scenes.scene import Defaults, Scene, todays_defaults
from detcolor.settings import ALGORITHMS, Setting, Value
from detcolor.sharing import link
from detcolor.sharing.offline import color_command

_VIEW = Setting("view", "of this page", "choice", ("runs",) * 3, "", choices=("runs", "race"))


@dataclass(frozen=True)
class Comparison:
    """The state of the Compare page: two runs on one graph, and the graph of the race.

    ``view`` says which of the two is shown. A ``Scene`` is a graph with its settings and a step.
    """

    view: str = "runs"
    left: Scene = field(default_factory=lambda: Scene("crowded"))
    right_changes: Mapping[str, Value] = field(default_factory=lambda: {"prune": False})
    """The settings in which the right run differs from the left run."""
    right_defaults: Defaults = field(default_factory=todays_defaults)
    raced: Scene = field(
        default_factory=lambda: Scene(
            "gnp", {"n": 3000, "p": 0.4, "graph_seed": 1}, changes={"mode": "practical"}
        )
    )

    @property
    def right(self) -> Scene:
        changes = {**self.left.changes, **self.right_changes}
        return replace(self.left, changes=changes, defaults=self.right_defaults)

    def with_left(self, name: str, value: Value) -> "Comparison":
        """Change a setting of the left run alone."""
        kept = {name: self.right.settings.spelled_out()[name], **self.right_changes}
        left = replace(self.left.with_setting(name, value), place=self.left.place)
        return replace(self, left=left, right_changes=kept)

    def with_right(self, name: str, value: Value) -> "Comparison":
        """Change a setting of the right run alone."""
        defaults = self.right.with_setting(name, value).defaults
        changes = {**self.right_changes, name: value}
        return replace(self, right_changes=changes, right_defaults=defaults)

    def commands(self, file: str) -> list[str]:
        """The commands that make the view's runs from a graph file."""
        raced = [self.raced.with_setting("algorithm", name) for name in ALGORITHMS]
        scenes = raced if self.view == "race" else [self.left, self.right]
        return [color_command(file, scene.settings) for scene in scenes]

    def to_query(self) -> dict[str, str]:
        query = link.to_query(self.raced if self.view == "race" else self.left)
        if self.view == "runs":
            left = link.as_linked(self.left)
            given = {**left.preset, **left.changes}
            changes = self.right.settings.changes_from(left.defaults.presets, given)
            query |= {f"right.{name}": text for name, text in link.texts_of(changes).items()}
        return query | {"view": self.view}

    @classmethod
    def from_query(cls, query: link.Query, own: link.OwnGraphs | None = None) -> "Comparison":
        version, view = link.version_of(query), str(_VIEW.parsed(query.get("view", "runs")))
        if "graph" not in query:
            query = {"v": str(version.number), **version.queries[view]}
        scene = link.from_query(query, own)
        if view == "race":
            return cls(view, raced=scene)
        right = {k.removeprefix("right."): v for k, v in query.items() if k.startswith("right.")}
        return cls(view, scene, link.changes_in(right), scene.defaults)
