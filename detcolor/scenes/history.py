"""The graphs that a visitor has had in the editor, for Undo and Redo."""

from dataclasses import dataclass, field, replace
from uuid import uuid4

from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.scenes.typed import Reading

ROOM = 50_000_000
"""Bytes for the steps of one visitor, apart from the current step and one more of any size."""
LEAST_BYTES = 50_000
"""Every step counts as at least this large, which also bounds the number of steps."""


@dataclass(frozen=True, eq=False)
class Step:
    """One graph of the history.

    It is held as a scene, so an example comes back with its title, starting colors and settings,
    and a graph of the catalog takes no room: it is built again from its name.
    """

    scene: Scene
    reading: Reading | None = None
    """The text that the graph was read from, if it was typed."""
    name: str = field(default_factory=lambda: uuid4().hex)
    """A drawing names the step that it was made on, so that a late one can be recognized."""

    @property
    def size(self) -> int:
        """An estimate of the bytes that this step keeps alive."""
        graph = self.scene.own.size if self.scene.own else 0
        return max(LEAST_BYTES, graph + (len(self.reading.text) if self.reading else 0))


@dataclass(frozen=True)
class History:
    """The steps from oldest to newest, and the scene to watch. Methods return a new history."""

    scene: Scene
    steps: tuple[Step, ...]
    at: int = 0
    """The position of the current step, whose graph is the scene's."""
    refused: Reading | None = None
    """Text that could not be read. It stays in the box, whatever the graph, until it is mended."""
    notice: str = ""
    """What the visitor should know about the latest change."""
    confirmed: int = 0
    """The number of the last change that came from the browser. None is applied twice."""

    @classmethod
    def starting_with(cls, scene: Scene) -> "History":
        return cls(scene, (Step(replace(scene, place=Place())),))

    @property
    def step(self) -> Step:
        return self.steps[self.at]

    @property
    def reading(self) -> Reading | None:
        """What came of the text in the box, or ``None`` if the box only lists the graph."""
        return self.refused or self.step.reading

    def following(self, scene: Scene) -> "History":
        """Take in what the sidebar, an upload or a link has done to the scene.

        Another graph is a new step. Another setting is not, and holds for all steps.
        """
        if _graph_name(scene) != _graph_name(self.scene):
            return self._with_newest(scene, Step(replace(scene, place=Place())))
        if scene.chosen != self.scene.chosen:
            step = replace(self.step, scene=replace(self.step.scene, chosen=scene.chosen))
            steps = tuple(step if one is self.step else one for one in self.steps)
            before = replace(self.scene, chosen=scene.chosen)
            return replace(self, scene=before, steps=steps).following(scene)
        if scene.changes == self.scene.changes:
            return replace(self, scene=scene)
        steps = tuple(
            replace(step, scene=_with_same_change(step.scene, self.scene, scene))
            for step in self.steps
        )
        return replace(self, scene=scene, steps=steps)

    def typed(self, reading: Reading | None) -> "History":
        """Use a text's graph, or keep the text if it was refused. ``None`` is an emptied box."""
        if reading is None or reading.instance is None:
            return replace(self, refused=reading, notice="")
        change = self.scene.with_edited if reading.is_edit else self.scene.with_own
        scene = change(reading.instance)
        return replace(self._with_newest(scene, Step(scene, reading)), refused=None)

    def drawn(self, instance: Instance, name: str, made_on: str | None) -> "History":
        """Add a drawing as the step ``name``. ``made_on`` is the step that it changes, if any.

        If another graph has come since that step, the visitor has not seen it yet and cannot have
        meant to replace it. That graph stays, and the drawing goes in just before it.
        """
        change = self.scene.with_edited if made_on == self.step.name else self.scene.with_own
        step = Step(change(instance), name=name)
        if made_on in (None, self.step.name):
            return self._with_newest(step.scene, step)
        return replace(
            self,
            steps=(*self.steps[: self.at], step, *self.steps[self.at :]),
            at=self.at + 1,
            notice="This graph arrived while you were drawing. Undo brings back your drawing.",
        )._trimmed()

    def moved(self, by: int) -> "History":
        """Undo for -1, and Redo for 1. Nothing happens past either end."""
        at = self.at + by
        if not 0 <= at < len(self.steps):
            return self
        return replace(self, scene=self.steps[at].scene, at=at, notice="")

    def _with_newest(self, scene: Scene, added: Step) -> "History":
        steps = (*self.steps[: self.at + 1], added)
        return replace(self, scene=scene, steps=steps, at=len(steps) - 1, notice="")._trimmed()

    def _trimmed(self) -> "History":
        """Keep the newest steps that fit in ``ROOM``, and the newest one that does not.

        The exception is what lets Undo bring back an upload of any size.
        """
        room = ROOM
        too_large = []
        for step in reversed(self.steps):
            if step is self.step:
                continue
            if step.size <= room:
                room -= step.size
            else:
                too_large.append(step)
        dropped = too_large[1:]
        steps = tuple(step for step in self.steps if step not in dropped)
        titles = ", ".join(step.scene.title for step in dropped if step.size > LEAST_BYTES)
        notice = f"Undo no longer has room for {titles}." if titles else self.notice
        return replace(self, steps=steps, at=steps.index(self.step), notice=notice)


def _graph_name(scene: Scene) -> object:
    """A value that is equal for scenes of the same graph. It builds no graph of the catalog."""
    if scene.source == OWN:
        return scene.instance.digest
    return scene.source, scene.parameters


def _with_same_change(scene: Scene, before: Scene, after: Scene) -> Scene:
    """``scene`` with the change of settings that led from ``before`` to ``after``."""
    changed = {name for name, _ in before.changes.items() ^ after.changes.items()}
    kept = {name: value for name, value in scene.changes.items() if name not in changed}
    new = {name: value for name, value in after.changes.items() if name in changed}
    return replace(scene, changes=kept | new)
