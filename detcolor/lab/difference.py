"""Where two runs on one graph first part ways."""

from dataclasses import dataclass
from itertools import zip_longest

from detcolor.scenes.scene import PASS_END, Place
from detcolor.trace.recorder import Json

_DOES = {
    "search": "searches for a hash",
    "clash": "checks for clashes",
    "prune": "prunes",
    "count": "counts for a split",
    "lists": "collects lists",
}
_SET_UP = {
    "prime": "the hashes work modulo different primes",
    "fixed": "the hash coefficients differ",
    "rounds": "they plan a different number of rounds",
    "partNames": "they will split into a different number of bins",
    "slots": "the vertices have a different number of slots",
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
    place: Place
    what: str


def first_difference(left: Json, right: Json) -> Difference | None:
    """``None`` if the two traces show the same run."""
    for end, (a, b) in enumerate(zip(left["edges"], right["edges"], strict=True)):
        if a != b:
            return Difference(Place(1, end // 2 + 1), "they read different edges")
    if left["paletteSize"] != right["paletteSize"]:
        sizes = f"{left['paletteSize']} and {right['paletteSize']}"
        return Difference(Place(1, PASS_END), f"the palettes have {sizes} colors")
    # Two runs that agree so far have the same vertices left, so neither can end alone.
    for number, (a, b) in enumerate(zip(left["passes"], right["passes"], strict=False), 1):
        if found := _within_pass(a, b):
            return Difference(Place(number, found[0]), found[1])
    return None


def _within_pass(a: Json, b: Json) -> tuple[int, str] | None:
    if (a["kind"], a["phase"]) != (b["kind"], b["phase"]):
        does = [
            "makes the last pass" if p["phase"] == "final" else _DOES[p["kind"]] for p in (a, b)
        ]
        return 0, f"the left run {does[0]} and the right one {does[1]}"
    for field, what in _SET_UP.items():
        if a.get(field) != b.get(field):
            return 0, what
    notes = [[p["log"][i : i + 4] for i in range(0, len(p["log"]), 4)] for p in (a, b)]
    for pair in zip_longest(*notes):
        if pair[0] != pair[1]:
            return 1 + min(note[0] for note in pair if note), "this edge has a different effect"
    return next(((PASS_END, what) for f, what in _OUTCOME.items() if a.get(f) != b.get(f)), None)
