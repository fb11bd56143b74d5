"""The course's clash check as a question with a picture. The library's own pass marks it."""

from html import escape
from random import Random
from typing import NamedTuple

import vl_convert

from detcolor.algorithm.run import UNCOLORED
from detcolor.course.model_runs import first_made
from detcolor.course.small_graph import PRIME, N, proposals_of, small_graph, survivors
from detcolor.trace.fields import Json

WIDTH, HEIGHT, _MARGIN, _RADIUS = 440, 230, 26, 23


class Picture(NamedTuple):
    svg: str
    description: str
    """All that the picture shows, in words."""

    def png(self) -> bytes:
        return vl_convert.svg_to_png(self.svg, scale=2)


def clash_check(seed: int) -> tuple[Json, Picture]:
    """The facts that by-hand.md quotes, and the picture, for a second round on a small graph."""
    return first_made(_draw, "clash check", seed)


def _draw(dice: Random) -> tuple[Json, Picture] | None:
    graph = small_graph(dice.randint(1, 12))
    edges, labels = graph["edges"], graph["labels"]
    colors = {v: color for v, color in enumerate(graph["colors"]) if color != UNCOLORED}
    x1, x2, b = (dice.randrange(PRIME) for _ in range(3))
    shown = [colors.get(v, proposal) for v, proposal in enumerate(proposals_of(x1, x2, b))]
    white = [v for v in range(N) if v not in colors]
    equal = [(u, v) for u, v in edges if shown[u] == shown[v]]
    clashes = [(u, v) for u, v in equal if u in white and v in white]
    blocked = {v for edge in equal if edge not in clashes for v in edge if v in white}
    if not clashes or not blocked:
        return None
    kept = survivors(edges, colors, x1, x2, b)
    options = {
        "right": len(kept),
        "colored": len({*white} - {v for edge in clashes for v in edge}),
        "one": len({*white} - blocked - {v for _, v in clashes}),
        "distant": sum(shown.count(shown[v]) == 1 for v in white),
    }
    if len(set(options.values())) < len(options) or len(kept) < 2:
        return None
    facts = {
        "uncolored": len(white),
        "kept": ", ".join(sorted(labels[v] for v in kept)),
        "blocked": ", ".join(sorted(labels[v] for v in blocked)),
        "clashes": ", ".join(f"{labels[u]}–{labels[v]}" for u, v in clashes),
    }
    return facts | {f"if_{name}": n for name, n in options.items()}, drawn(graph, shown)


def drawn(graph: Json, shown: list[int]) -> Picture:
    """A ``SmallGraph`` with a number on each vertex, in gray and white so that it prints."""
    labels = graph["labels"]
    spots = [
        (round(_MARGIN + x * (WIDTH - 2 * _MARGIN)), round(_MARGIN + y * (HEIGHT - 2 * _MARGIN)))
        for x, y in graph["places"]
    ]
    marks = ['<path d="M{} {}L{} {}"/>'.format(*spots[u], *spots[v]) for u, v in graph["edges"]]
    said = []
    for (x, y), label, color, number in zip(spots, labels, graph["colors"], shown, strict=True):
        is_white = color == UNCOLORED
        marks.append(
            f'<circle cx="{x}" cy="{y}" r="{_RADIUS}" fill="{"#fff" if is_white else "#ccc"}"/>'
            f'<g stroke="none"><text x="{x}" y="{y - 7}" font-size="13">{escape(label)}</text>'
            f'<text x="{x}" y="{y + 14}" font-size="19" font-weight="bold">'
            f"{number}{'?' * is_white}</text></g>"
        )
        said.append(
            f"{label} {'is white and proposes' if is_white else 'is gray and has'} {number}"
        )
    pairs = ", ".join(f"{labels[u]}–{labels[v]}" for u, v in graph["edges"])
    return Picture(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
        'font-family="Liberation Sans" text-anchor="middle"><rect width="100%" height="100%" '
        f'fill="#fff"/><g stroke="#000" stroke-width="1.5">{"".join(marks)}</g></svg>',
        f"{'; '.join(said)}. The edges are {pairs}.",
    )
