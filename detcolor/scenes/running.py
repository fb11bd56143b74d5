"""Runs a scene, and packs the outcome for the player."""

import hashlib
from dataclasses import dataclass
from typing import Any

from detcolor.api import execute
from detcolor.colorings.csv_file import colors_csv
from detcolor.jit.interpreter import interpreting
from detcolor.result import Result
from detcolor.scenes.scene import Place, Scene
from detcolor.support.wording import counted
from detcolor.trace.fields import Json
from detcolor.trace.layout import node_records, spread_out
from detcolor.trace.recording import record, why_not_animated
from detcolor.verification import Verdict, check

_LONGEST_CSV = 300_000
"""Characters. A longer coloring stays out of the payload, so that a lesson file stays small."""


@dataclass(frozen=True)
class SceneRun:
    """A scene's checked result. ``why_not`` says why there is no payload."""

    id: str
    result: Result
    verdict: Verdict
    payload: Json | None
    """For the player; ``None`` when the run is not animated."""
    why_not: str = ""

    def shows(self, scene: Scene) -> bool:
        """Whether this is the scene's run, and has recorded the vertex that the scene follows."""
        if self.id != run_id(scene):
            return False
        follow = scene.place.follow
        if self.payload is None or follow is None or follow >= self.result.n:
            return True
        return any(one["vertex"] == follow for one in self.payload["picture"]["followed"])


def run_id(scene: Scene) -> str:
    """Equal for scenes that differ only in their place."""
    name = f"{scene.instance.digest}{scene.settings}{scene.chosen}"
    return hashlib.sha256(name.encode()).hexdigest()[:16]


@interpreting()
def run_scene(scene: Scene) -> SceneRun:
    """Color the scene's graph and check it, with a payload unless the algorithm is a baseline.

    A small graph does not wait for the compiler.
    """
    instance, settings = scene.instance, scene.settings
    graph = instance.graph
    if reason := why_not_animated(settings):
        result = execute(graph, settings, instance.partial)
        return SceneRun(run_id(scene), result, check(graph, result.color_array), None, reason)
    recording = record(graph, settings, instance.partial, scene.place.follow, scene.chosen)
    payload: Json = {"id": run_id(scene), "title": instance.title, "picture": recording.picture()}
    csv = colors_csv(recording.result) if graph.n < _LONGEST_CSV / 4 else ""
    if recording.trace:
        nodes = node_records(instance.places or spread_out(graph))
        payload |= {"trace": recording.trace, "nodes": nodes, "csv": csv}
    elif 0 < len(csv) <= _LONGEST_CSV:
        payload["csv"] = csv
    return SceneRun(run_id(scene), recording.result, recording.verdict, payload)


def position(place: Place) -> dict[str, int]:
    """A place as the player takes it, which counts passes from 0."""
    return {"pass": place.pass_number - 1, "step": place.step}


def opening_options(place: Place) -> dict[str, Any]:
    """The player's options that open it at a place."""
    follow = -1 if place.follow is None else place.follow
    return {"at": position(place), "follow": follow, "show": place.show}


def headline(result: Result) -> str:
    """The graph's size and palette, in one line."""
    return (
        f"{counted(result.n, 'vertex', 'vertices')}, {counted(result.m, 'edge')}, "
        f"Δ = {result.max_degree:,}, {counted(result.palette_size, 'color')} allowed"
    )


MODE_NOTES = {
    "classroom": "Classroom constants, not the paper's: they are small so that every phase shows.",
    "practical": "Practical mode, not the paper's constants: it takes shortcuts for few passes.",
    "paper": "The paper's constants: ColorExtend starts only on graphs too large to exist.",
}
