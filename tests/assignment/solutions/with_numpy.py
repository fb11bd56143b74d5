"""A right solution that keeps its tables in arrays, and has a recursive driver."""

import numpy as np

from detcolor.reference import color_extend, kept_promise, list_coloring, plan_rounds, preprocess


def survivors(edges, colors, proposals):
    wanted = np.full(1000, -1)
    for table in (colors, proposals):
        wanted[list(table)] = list(table.values())
    safe = np.zeros(1000, bool)
    safe[list(proposals)] = True
    for edge in edges:
        if wanted[edge[0]] == wanted[edge[1]]:
            safe[list(edge)] = False
    return np.flatnonzero(safe)


def bad_vertices(partition, pair, cnt, least_count, most_colors):
    sizes = {
        i: np.bincount(np.array([pair[1](c) for c in palette], int), minlength=256)
        for i, palette in partition.palettes.items()
    }
    too_large = [sizes[i][pair[0](v)] > most_colors for v, i in partition.bin_of.items()]
    too_low = np.array([cnt[v] for v in partition.bin_of]) < least_count
    return np.array(list(partition.bin_of), int)[np.array(too_large, bool) | too_low]


def color_all(edges, setup, colors=None, missed=False):
    colors, n = colors or {}, len(setup.degrees)
    rest = setup.uncolored(colors)
    if len(rest) * setup.max_degree <= n:
        lists = {v: set(range(setup.palette_size)) for v in rest}
        return {**colors, **list_coloring(edges=edges, colors=colors, lists=lists)}
    if missed or 2 * len(rest) > n:
        return color_all(edges, setup, {**colors, **preprocess(edges, colors, setup)})
    new = color_extend(edges, colors, rest, setup.palette_size, plan_rounds(setup, rest))
    missed = not kept_promise(len(rest), len(rest) - len(new), n)
    return color_all(edges, setup, {**colors, **new}, missed)
