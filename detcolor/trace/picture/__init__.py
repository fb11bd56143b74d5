"""The data of the big picture: exact counts for every pass, and a sample of the graph to draw.

assets/player/big/types.js describes every field. Its size grows with the passes, not the edges.
"""

import json
from dataclasses import replace

import numpy as np

from detcolor.api import execute
from detcolor.jit import Ints
from detcolor.result import Result
from detcolor.trace.fields import Json, moments, run_fields
from detcolor.trace.picture import closeups
from detcolor.trace.picture.history import History
from detcolor.trace.picture.layouts import counts_of, edge_counts, ranks
from detcolor.trace.picture.sample import Sample, draw_sample, packed
from detcolor.verification import Verdict

_ROOM = 1_800_000
"""Bytes of JSON. The sample gets what the numbers leave."""
_STRIPES = 300
"""So many colors are drawn in the palette strip, besides the pruned ones."""


def picture_of(history: History, result: Result, verdict: Verdict, follow_any: bool) -> Json:
    """The picture of a finished run. With ``follow_any``, every vertex can be followed."""
    graph, passes, layouts = history.graph, history.passes, history.layouts
    passes[-1]["moments"] += moments("result")
    edges = list(edge_counts(graph, layouts))
    followed = closeups.choose_followed(history, follow_any)
    _add_closeups(history, result, edges, followed)
    stripes = _stripes(passes, result.palette_size)
    drawn = [
        counts_of(layout, counts, result.palette_size)
        | {"places": packed(ranks(layout.palettes(result.palette_size))[stripes])}
        for layout, counts in zip(layouts, edges, strict=True)
    ]
    room = _ROOM - len(json.dumps([passes, drawn], separators=(",", ":")))
    sample, windows = _sample(history, edges, followed, room)
    slot_of = np.zeros(graph.n, np.int32)
    slot_of[sample.vertices] = np.arange(len(sample.vertices), dtype=np.int32)
    for index, clashes in history.clashes.items():
        passes[index]["marks"] = packed(np.column_stack([clashes[:, 0], slot_of[clashes[:, 1:]]]))
    for layout, numbers in zip(layouts, drawn, strict=True):
        moving = sample.vertices[np.isin(sample.vertices, layout.vertices)]
        numbers["rows"] = packed(layout.rows_of(moving))
    return {
        **run_fields(result, verdict),
        "order": [
            result.settings.order,
            result.settings.order == "shuffled" and result.settings.seed,
        ],
        "passes": passes,
        "layouts": drawn,
        "edges": packed(slot_of[sample.edges]),
        "edgeLevels": packed(sample.levels),
        "levels": [{"window": w, "share": s} for w, s in zip(windows, sample.shares, strict=True)],
        "stripes": stripes.tolist(),
        "followed": [
            {
                "vertex": vertex,
                "slot": int(slot_of[vertex]),
                "label": closeups.label_of(graph, vertex),
                "degree": int(history.degrees[vertex]),
                "color": int(result.color_array[vertex]),
                "coloredIn": int(history.colored_in[vertex]),
            }
            for vertex in followed.tolist()
        ],
        "instructive": closeups.longest_lived(history, followed),
        "hashingAlone": _hashing_alone(history, result),
    }


def _add_closeups(
    history: History, result: Result, edges: list[np.ndarray], followed: Ints
) -> None:
    """Give each pass the followed vertices' stories, and each list pass one of its bins."""
    graph, colors = history.graph, result.color_array
    starts = {
        index: one["layouts"][0]
        for index, one in enumerate(history.passes)
        if one["kind"] in ("lists", "last")
    }
    bins = {i: closeups.choose_bin(history.layouts[at], edges[at]) for i, at in starts.items()}
    shown = np.unique(np.concatenate([followed, *(members for _, members in bins.values())]))
    around = closeups.neighbors_of(graph, shown)
    for index, chosen in bins.items():
        layout = history.layouts[starts[index]]
        history.passes[index]["bin"] = closeups.bin_closeup(graph, layout, chosen, around, colors)
    for index, told in closeups.stories(history, followed, around, colors, result.palette_size):
        history.passes[index]["stories"] = told


def _sample(
    history: History, edges: list[np.ndarray], followed: Ints, room: int
) -> tuple[Sample, list[int]]:
    """The sample, and the number of vertices in view at each zoom level."""
    graph, layouts = history.graph, history.layouts
    windows, in_view = [graph.n], [graph.m]
    depth, life = np.zeros(graph.n, np.int32), np.zeros(graph.n, np.int32)
    for one in history.passes:
        if one["window"] != windows[-1]:
            first = one["layouts"][0]
            depth[layouts[first].uncolored] += 1
            windows.append(one["window"])
            in_view.append(int(edges[first][-1]))
    for layout in layouts:
        life[layout.vertices] += 1
    ends = [clashes[:, 1:].ravel() for clashes in history.clashes.values()]
    return draw_sample(
        graph, depth, in_view, life, np.concatenate([followed, *ends]), room
    ), windows


def _stripes(passes: list[Json], palette_size: int) -> Ints:
    told = [story for one in passes if one["kind"] == "prune" for story in one["stories"].values()]
    pruned = [color for story in told for color in story["pruned"]]
    return np.unique([*range(0, palette_size, 1 + palette_size // _STRIPES), *pruned])


def _hashing_alone(history: History, result: Result) -> Json | None:
    """The run with the same settings but no ColorExtend; ``None`` if that is this run."""
    if not result.extensions:
        return None
    graph, given = history.graph, np.flatnonzero(history.colored_in < 0).tolist()
    partial = {graph.labels[v]: int(result.color_array[v]) for v in given}
    settings = replace(result.settings, algorithm="preprocess-only", order="given")
    alone = execute(graph, settings, partial)
    return {"uncolored": [one.uncolored for one in alone.history], "peakWords": alone.peak_words}
