"""The gallery's blackboard example, which the student takes through one call of ColorExtend."""

from functools import cache

from detcolor.course.model_runs import DEFAULTS
from detcolor.scenes.scene import Scene
from detcolor.trace.fields import Json
from detcolor.trace.layout import SIDE
from detcolor.trace.recording import record


@cache
def blackboard() -> Json:
    """``Blackboard`` in assets/player/course/types.js, from a real run."""
    scene = Scene("blackboard", defaults=DEFAULTS)
    instance = scene.instance
    trace = record(instance.graph, scene.settings, instance.partial).trace
    assert trace is not None
    assert instance.places is not None
    degrees, prune, split, lists, _ = trace["passes"]
    limits = ("vertexParts", "colorParts", "leastCount", "mostColors", "slack", "size", "pair")
    return {
        "labels": trace["labels"],
        "places": [[x / SIDE, y / SIDE] for x, y in instance.places],
        "edges": instance.graph.edge_array.tolist(),
        "colors": degrees["given"],
        "pruned": [max(slots, default=-1) for slots in prune["frequent"]],
        "picks": lists["colored"],
        **{name: split[name] for name in limits},
    }
