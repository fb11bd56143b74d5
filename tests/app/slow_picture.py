"""What the big picture must show, counted from the graph and the edge-by-edge trace."""

import base64
from collections import Counter
from dataclasses import dataclass

import numpy as np

BAD, COLORED = "bad", "colored"


def unpack(packed):
    return np.frombuffer(base64.b64decode(packed["data"]), f"<u{packed['width']}").tolist()


@dataclass
class State:
    """For each vertex and each color: the path of its bin, or BAD or COLORED."""

    vertices: list
    colors: list

    def counts(self, edges):
        """Vertices, colors and edges inside, by group."""
        inside = Counter(self.vertices[u] for u, v in edges if self.vertices[u] == self.vertices[v])
        vertices, colors = Counter(self.vertices), Counter(self.colors)
        return {key: [vertices[key], colors[key], inside[key]] for key in {*vertices, *colors}}

    def bins(self, edges):
        counts = self.counts(edges)
        return {key: counts[key] for key in sorted(counts.keys() - {BAD, COLORED})}

    def lists(self):
        return sum(self.colors.count(key) for key in self.vertices if key not in (BAD, COLORED))

    def waiting(self):
        """The uncolored vertices in the order of the matrix."""
        order = [(key == BAD, () if key == BAD else key, v) for v, key in enumerate(self.vertices)]
        return [v for *_, v in sorted(row for row in order if row[1] != COLORED)]


def edges_of(trace):
    return list(zip(trace["edges"][::2], trace["edges"][1::2], strict=True))


def colorings(trace):
    """Before the first pass, and after each."""
    found = [trace["passes"][0]["given"]]
    for one in trace["passes"]:
        new = dict(one["colored"])
        found.append([new.get(v, color) for v, color in enumerate(found[-1])])
    return found


def states(trace, index):
    """The state that a pass starts from, and each one that it makes."""
    one, (before, after) = trace["passes"][index], colorings(trace)[index : index + 2]

    def unsplit(colors):
        return State([() if c < 0 else COLORED for c in colors], [()] * trace["paletteSize"])

    def in_bins(bins):
        names = {-1: BAD, -2: COLORED} | dict(enumerate(map(tuple, bins["paths"])))
        return State(*([names[b] for b in bins[key]] for key in ("binOf", "paletteOf")))

    def dealt(keys, parts, which):
        pairs = zip(keys, parts, strict=True)
        return [key if key in (BAD, COLORED) else (*key, own[which]) for key, own in pairs]

    start = in_bins(one["bins"]) if "bins" in one else unsplit(before)
    if one["kind"] != "count":
        return [start] if one["kind"] in ("degrees", "search", "prune") else [start, unsplit(after)]
    i, j = one["pair"]
    split = State(
        dealt(start.vertices, one["vertexParts"], i), dealt(start.colors, one["colorParts"], j)
    )
    ends = max(one["after"]["binOf"]) < 0
    return [start, split, in_bins(one["after"]), *([unsplit(after)] if ends else [])]


def slack_counts(trace, index):
    """cnt of each vertex that entered a counting pass, under the chosen pair."""
    one, colors, split = trace["passes"][index], colorings(trace)[index], states(trace, index)[1]
    counts, usable = {}, {}
    for v, key in enumerate(split.vertices):
        if key not in (BAD, COLORED):
            palette = {color for color, own in enumerate(split.colors) if own == key}
            usable[v] = palette - set(one["bins"]["pruned"][v])
            counts[v] = len(usable[v])
    for edge in edges_of(trace):
        for v, other in (edge, edge[::-1]):
            if v in counts:
                together = split.vertices[other] == split.vertices[v]
                together &= other < v or not one["earlierOnly"]
                counts[v] -= together or colors[other] in usable[v]
    return counts


def bars(values, histogram):
    start, width, counts = histogram["start"], histogram["width"], histogram["counts"]
    assert all(start <= value < start + width * len(counts) for value in values)
    lows = range(start, start + width * len(counts), width)
    return [sum(low <= value < low + width for value in values) for low in lows]
