"""A right solution that chooses differently wherever the definitions allow it."""

from detcolor.reference import Partition


def list_coloring(edges, colors, lists):
    inner = []
    for u, v in edges:
        if u in lists and v in lists and lists[u] & lists[v]:
            inner.append((u, v))
        lists.get(u, set()).discard(colors.get(v))
        lists.get(v, set()).discard(colors.get(u))
    result = dict(colors)
    for v in reversed(lists):
        taken = {result.get(a + b - v) for a, b in inner if v in (a, b)}
        result[v] = max(lists[v] - taken)
    return result


def survivors(edges, colors, proposals):
    alive = dict.fromkeys(proposals, True)
    for edge in edges:
        for v in edge:
            u = sum(edge) - v
            if v in proposals and proposals[v] in (colors.get(u), proposals.get(u)):
                alive[v] = False
    return [v for v in alive if alive[v]]


def frequent_colors(edges, colors, partition, slots):
    """Space-Saving: a new color takes over the smallest count."""
    usable = {v: partition.usable(v) for v in partition.bin_of}
    held = {}
    for a, b in edges:
        for v, u in ((a, b), (b, a)):
            if colors.get(u) in usable.get(v, ()):
                counts = held.setdefault(v, {})
                if colors[u] not in counts and len(counts) == slots:
                    counts[colors[u]] = counts.pop(min(counts, key=counts.get))
                counts[colors[u]] = counts.get(colors[u], 0) + 1
    return {v: list(counts) for v, counts in held.items()}


def counters(edges, colors, partition, pairs):
    bin_of = partition.bin_of
    own = {
        (pair, v): {c for c in partition.usable(v) if pair[1](c) == pair[0](v)}
        for pair in pairs
        for v in bin_of
    }
    cnt = {key: len(palette) for key, palette in own.items()}
    for a, b in edges:
        for pair in pairs:
            for v, u in ((a, b), (b, a)):
                if v in bin_of:
                    together = u in bin_of and (bin_of[u], pair[0](u)) == (bin_of[v], pair[0](v))
                    cnt[pair, v] -= together + (colors.get(u) in own[pair, v])
    return tuple({v: cnt[pair, v] for v in bin_of} for pair in pairs)


def bad_vertices(partition, pair, cnt, least_count, most_colors):
    def size(v):
        return sum(pair[1](c) == pair[0](v) for c in partition.palettes[partition.bin_of[v]])

    return frozenset(v for v in cnt if size(v) > most_colors or least_count > cnt[v])


def split(edges, colors, partition, this_round):
    """The last of the best pairs, with strings for the names of the bins."""
    bad = None
    counts = counters(edges, colors, partition, this_round.pairs)
    for pair, cnt in zip(this_round.pairs, counts, strict=True):
        mine = bad_vertices(partition, pair, cnt, *this_round[1:])
        if bad is None or len(mine) <= len(bad):
            bad, (h1, h2) = mine, pair
    palettes = {}
    for i, palette in partition.palettes.items():
        for c in palette:
            palettes.setdefault(f"{i}.{h2(c)}", set()).add(c)
    bin_of = {v: f"{i}.{h1(v)}" for v, i in partition.bin_of.items() if v not in bad}
    return Partition(bin_of, palettes, {v: set(partition.pruned[v]) for v in bin_of})


def color_extend(edges, colors, uncolored, palette_size, rounds):
    """It goes on even if all vertices are bad."""
    pruned = {v: set() for v in uncolored}
    state = Partition(dict.fromkeys(uncolored, ()), {(): set(range(palette_size))}, pruned)
    for one in list(rounds):
        found = frequent_colors(edges, colors, state, slots=2)
        pruned = {v: state.pruned[v] | set(found.get(v, ())) for v in state.bin_of}
        state = split(edges, colors, state._replace(pruned=pruned), one)
    return list_coloring(edges, colors, {v: state.usable(v) for v in state.bin_of})
