"""Finds the first step at which two runs on one graph differ, for the Compare page."""

from dataclasses import dataclass
from itertools import zip_longest

from detcolor.scenes.scene import Place
from detcolor.trace.fields import Json
from detcolor.trace.steps import END, START, edge_step, step_named

_DOES = {
    "search": "searches for a hash",
    "clash": "checks for clashes",
    "prune": "prunes",
    "count": "counts for a split",
    "lists": "collects lists",
    "last": "makes the last pass",
}
_SET_UP = {
    "prime": "the hashes work modulo different primes",
    "fixed": "the hash coefficients differ",
    "rounds": "they plan a different number of rounds",
    "partNames": "they will split into a different number of bins",
    "slots": "the vertices have a different number of slots",
    "tried": "they try a different number of hash functions",
    "vertexParts": "they try different hash functions",
    "colorParts": "they try different hash functions",
}
_OUTCOME = {
    "winner": "a different candidate wins",
    "colored": "different vertices get different colors",
    "frequent": "different colors are pruned",
    "pair": "a different pair wins",
    "faults": "different vertices turn bad",
}


@dataclass(frozen=True)
class Difference:
    """The first step at which two runs differ, and how, as part of a sentence."""

    place: Place
    what: str


def first_difference(left: Json, right: Json) -> Difference | None:
    """Return where two recorded runs first differ, or ``None`` if they are the same.

    Both arguments are edge-by-edge traces, or for a large graph both are big pictures.
    """

    def at(index: int, step: str | int, what: str) -> Difference:
        if isinstance(step, str):
            step = max(step_named(trace, index, step) for trace in (left, right))
        return Difference(Place(index + 1, step), what)

    if left["edges"] != right["edges"] and "labels" in left:
        end = next(i for i, vertex in enumerate(left["edges"]) if vertex != right["edges"][i])
        return at(0, edge_step(end // 2), "they read different edges")
    if left.get("order") != right.get("order"):
        return at(0, START, "they read the edges in different orders")
    if left["paletteSize"] != right["paletteSize"]:
        sizes = f"{left['paletteSize']} and {right['paletteSize']}"
        return at(0, "palette", f"the palettes have {sizes} colors")
    # Two runs that agree so far have the same vertices left, so neither can end alone.
    for index, (a, b) in enumerate(zip(left["passes"], right["passes"], strict=False)):
        if found := _within_pass(a, b):
            return at(index, *found)
    return None


def _within_pass(a: Json, b: Json) -> tuple[str | int, str] | None:
    """The step's name or number, and the difference."""
    if a["kind"] != b["kind"]:
        return START, f"the left run {_DOES[a['kind']]} and the right one {_DOES[b['kind']]}"
    for field, what in _SET_UP.items():
        if a.get(field) != b.get(field):
            return START, what
    logs = a.get("log", []), b.get("log", [])
    notes = [[log[i : i + 4] for i in range(0, len(log), 4)] for log in logs]
    for pair in zip_longest(*notes):
        if pair[0] != pair[1]:
            edge = min(note[0] for note in pair if note)
            return edge_step(edge), "this edge has a different effect"
    return next(((END, what) for f, what in _OUTCOME.items() if a.get(f) != b.get(f)), None)
