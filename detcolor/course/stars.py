"""One vertex and its neighbors, for the passes that need more of them than the small graph has."""

from collections import Counter
from itertools import combinations
from random import Random

from detcolor.algorithm.driver import extend_once
from detcolor.algorithm.events import Action
from detcolor.algorithm.run import UNCOLORED
from detcolor.course.model_runs import first_made, letters, passes_of
from detcolor.trace.fields import Json

DEGREE, ETA, PALETTE = 7, 0.6, 11
SIGHTINGS, SLOTS, POPULAR = 9, 2, 4


def _split_star(dice: Random, colors: list[int]) -> tuple[Json, bool]:
    """Vertex 0 with a leaf of each color, after one split, and whether that made it bad."""
    n = len(colors) + 1
    given = {leaf: color for leaf, color in enumerate(colors, 1) if color != UNCOLORED}
    # How many are tried decides which members of the families come up.
    tried = {"vertex_hashes": dice.randint(1, 6), "color_hashes": dice.randint(1, 2)}
    edges = [(0, leaf) for leaf in range(1, n)]
    split = passes_of(n, edges, given, extend_once, eta=ETA, prune=False, rounds=1, **tried)[1]
    i, j = split["pair"]
    star = {
        "labels": letters(n),
        "colors": [UNCOLORED, *colors],
        "vertexParts": [parts[i] if parts else -1 for parts in split["vertexParts"]],
        "colorParts": [parts[j] for parts in split["colorParts"]],
        "leastCount": split["leastCount"],
        "mostColors": split["mostColors"],
    }
    return star, bool(split["faults"][0])


def counted_star(seed: int, name: str, bad: bool) -> Json:
    """A star whose center has neighbors of all four kinds, and two that share a color."""

    def draw(dice: Random) -> Json | None:
        twice, *others = dice.sample(range(PALETTE), 3)
        star, is_bad = _split_star(dice, dice.sample([twice, twice, *others, *[UNCOLORED] * 3], 7))
        own, parts = star["vertexParts"][0], star["colorParts"]
        leaves = zip(star["colors"][1:], star["vertexParts"][1:], strict=True)
        kinds = {(c < 0, (part if c < 0 else parts[c]) == own) for c, part in leaves}
        fits = parts.count(own) <= star["mostColors"]
        return star if fits and len(kinds) == 4 and parts[twice] == own and is_bad == bad else None

    return first_made(draw, name, seed)


def spread_star(seed: int) -> Json:
    """A good vertex whose neighbors all have different colors, three of them in its bin."""

    def draw(dice: Random) -> Json | None:
        star, is_bad = _split_star(dice, dice.sample(range(PALETTE), DEGREE))
        own = star["vertexParts"][0]
        inside = [color for color in star["colors"][1:] if star["colorParts"][color] == own]
        return {**star, "popular": inside[0]} if len(inside) == 3 and not is_bad else None

    return first_made(draw, "spread star", seed)


def sightings(seed: int) -> Json:
    """Neighbors' colors in stream order, on which Misra–Gries uses each of its rules twice."""

    def draw(dice: Random) -> Json | None:
        popular, *others = dice.sample(range(PALETTE), 1 + SIGHTINGS - POPULAR)
        colors = dice.sample([*[popular] * POPULAR, *others], SIGHTINGS)
        edges = [(0, leaf) for leaf in range(1, SIGHTINGS + 1)]
        given = dict(enumerate(colors, 1))
        prune = passes_of(SIGHTINGS + 1, edges, given, extend_once, eta=ETA, slots=SLOTS)[1]
        used = Counter(prune["log"][1::4])
        if min(used[rule] for rule in (Action.INSERT, Action.INCREMENT, Action.CANCEL)) < 2:
            return None
        return {"colors": colors, "popular": popular, "slots": SLOTS}

    return first_made(draw, "sightings", seed)


def summary_to_fool(seed: int) -> Json:
    """Three neighbors' colors, a free one, and three with the same sum that include the latter."""

    def draw(dice: Random) -> Json | None:
        pick, *seen = dice.sample(range(PALETTE), 4)
        twins = (c for c in combinations(range(PALETTE), 3) if sum(c) == sum(seen) and pick in c)
        twin = next(twins, None)
        return twin and {"palette": PALETTE, "seen": sorted(seen), "pick": pick, "twin": [*twin]}

    return first_made(draw, "summary", seed)
