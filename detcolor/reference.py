"""The whole algorithm in plain Python, to be read in one sitting.

It follows S. Chechik, H. Chen and T. Zhang, *Faster Deterministic Streaming Vertex Coloring*,
arXiv:2605.07644, and the numbers of lemmas and definitions are that paper's. The constants are
those of classroom mode, and so are the coloring and the passes. docs/departures.md says where they
differ from the paper's, and why.

The graph has n vertices and maximum degree Δ, and gets K ≈ (1+η)Δ colors. Its edges do not fit in
memory, so a function can only loop over them, and each such loop is a *pass*. Preprocessing colors
half of the vertices by hashing. ColorExtend then splits the rest, and the colors, into bins that
are small enough to store. A last pass colors the few that remain. ``color_all`` is that plan.

>>> color([(0, 1), (1, 2), (2, 0), (2, 3)], n=4)
{0: 0, 1: 2, 2: 1, 3: 3}
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import count, product
from typing import NamedTuple

Edges = Iterable[tuple[int, int]]
"""The stream. Every loop over it gives each edge once, as (u, v) or as (v, u)."""
Colors = dict[int, int]
"""A partial coloring, the paper's φ (Definition 2.1). An uncolored vertex is left out."""
Hash = Callable[[int], int]
"""It sends a vertex, or a color, to one of the M parts 0 … M−1."""
Pair = tuple[Hash, Hash]
"""(h1, h2): a hash for the vertices, and one for the colors."""
Bin = tuple[int, ...]
"""A bin is named by the part that it took in each split, so () splits into (0,), (1,) and so on."""

SLOTS = 2
"""k: the most colors that a vertex prunes in one round."""


class Setup(NamedTuple):
    """What stays the same throughout a run."""

    degrees: list[int]
    max_degree: int
    palette_size: int
    """K. The colors are 0 … K−1."""
    eta: Fraction
    """η: the share of spare colors, so that K is about (1+η)Δ."""
    bins: int
    """M: the number of parts that a split cuts each bin into."""
    new_hashes: Callable[[Sequence[int]], list[Hash]]
    """Each call gives some more members of the hash family (Lemma 2.7), for these items."""

    def uncolored(self, colors: Colors) -> list[int]:
        """U: the vertices that have no color yet, in order."""
        return [v for v in range(len(self.degrees)) if v not in colors]


def measure(
    edges: Edges, n: int, eta: float, bins: int, new_hashes: Callable[[Sequence[int]], list[Hash]]
) -> Setup:
    """One pass that counts the degrees, which gives Δ and K. The paper takes Δ as known."""
    degrees = [0] * n
    for u, v in edges:
        if u == v or min(u, v) < 0 or max(u, v) >= n:
            raise ValueError(f"An edge must join two vertices from 0 to {n - 1}, not {u} and {v}.")
        degrees[u] += 1
        degrees[v] += 1
    max_degree, exact_eta = max(degrees, default=0), Fraction(str(eta))
    palette_size = max(max_degree + 1, math.floor((1 + exact_eta) * max_degree))
    return Setup(degrees, max_degree, palette_size, exact_eta, bins, new_hashes)


# ---- List coloring (Definition 2.2) ----


def list_coloring(edges: Edges, colors: Colors, lists: dict[int, set[int]]) -> Colors:
    """One pass. Give each vertex in ``lists`` a color from its list, and return those new colors.

    No two neighbors may get the same color, and none may get that of a neighbor in ``colors``. The
    caller promises that each vertex has more free colors than neighbors whose lists overlap its
    own. Only the edges to those neighbors may be stored.
    """
    free = {v: set(lists[v]) for v in lists}
    stored: dict[int, list[int]] = {v: [] for v in lists}
    for edge in edges:
        for v, u in (edge, edge[::-1]):
            if v in lists and u in colors:
                free[v].discard(colors[u])
            elif v in lists and u in lists and not lists[v].isdisjoint(lists[u]):
                stored[v].append(u)
    new: Colors = {}
    for v in sorted(lists):
        new[v] = min(free[v] - {new[u] for u in stored[v] if u in new})
    return new


# ---- Preprocessing (Lemma 2.3, proved in Appendix A) ----


def preprocess(edges: Edges, colors: Colors, setup: Setup) -> Colors:
    """Three or so passes. Color a fixed share of the uncolored vertices; return the new colors."""
    uncolored, half = setup.uncolored(colors), len(setup.degrees) // 2
    proposals = best_proposals(edges, colors, setup)
    keeping = [v for v in survivors(edges, colors, proposals) if proposals[v] < setup.palette_size]
    # Not in the paper: one round would color nearly all of a small graph. So that ColorExtend has
    # something to show, half of the vertices are held back, and the high degrees first.
    if len(uncolored) > half and half * setup.max_degree > len(setup.degrees):
        keeping = sorted(keeping, key=lambda v: (setup.degrees[v], v))[: len(uncolored) - half]
    return {v: proposals[v] for v in keeping}


def best_proposals(edges: Edges, colors: Colors, setup: Setup) -> Colors:
    """Find a hash h(v) = x·digits(v) + b mod p with few clashes. Return h(v) for each v in U.

    This is the method of conditional expectations. Each pass tries every value of the next block
    of coefficients, and keeps the one with the fewest expected clashes if the later ones were
    random. The least of some numbers is at most their mean, so the expectation never rises.
    """
    n, p = len(setup.degrees), choose_prime(setup)
    length = next(d for d in count(1) if p**d >= n)
    block = max(d for d in range(1, length + 1) if p**d <= max(n, p))
    # The last coefficient is b, so it multiplies a 1.
    vectors = {v: [*digits(v, p, length), 1] for v in setup.uncolored(colors)}

    def charge(vector: list[int], target: int, weight: int) -> None:
        """Charge each candidate for its chance that coefficients·vector = target, times p."""
        for start in cost:
            if any(vector[len(start) :]):  # A random coefficient makes all p values equally likely.
                cost[start] += weight * (target < p)
            elif dot(start, vector) % p == target:
                cost[start] += weight * p

    fixed: tuple[int, ...] = ()
    while len(fixed) <= length:
        size = min(block, length + 1 - len(fixed))
        cost = {(*fixed, *digits(z, p, size)): 0 for z in range(p**size)}
        # While nothing is colored, b cancels out of every clash, and its pass can be saved.
        for edge in edges if colors or len(fixed) < length else ():
            v, u = edge if edge[0] in vectors else edge[::-1]
            if u in vectors:  # Both would give up, so this clash counts twice.
                charge([a - b for a, b in zip(vectors[v], vectors[u])], 0, weight=2)
            elif v in vectors:
                charge(vectors[v], colors[u], weight=1)
        # If p > K, some values are no color, and a vertex that draws one stays uncolored too.
        for vector, value in product(vectors.values(), range(setup.palette_size, p)):
            charge(vector, value, weight=1)
        fixed = min(cost, key=cost.__getitem__)
    return {v: dot(fixed, vectors[v]) % p for v in vectors}


def survivors(edges: Edges, colors: Colors, proposals: Colors) -> set[int]:
    """One pass. Return the vertices whose proposal clashes with no neighbor.

    Some uncolored vertices each propose a color. A proposal clashes if a neighbor has that color
    already, or proposes it too.
    """
    wanted = colors | proposals
    clashed: set[int] = set()
    for u, v in edges:
        if u in wanted and wanted[u] == wanted.get(v):
            clashed |= {u, v}
    return set(proposals) - clashed


def choose_prime(setup: Setup) -> int:
    """p: the largest prime from (1+η/2)Δ to K. A small Δ may have none, and takes the next."""
    lowest = max(setup.max_degree + 1, math.ceil((1 + setup.eta / 2) * setup.max_degree))
    tries: list[int] = [*range(setup.palette_size, lowest - 1, -1), *range(lowest, 2 * lowest + 1)]
    return next(p for p in tries if p > 1 and all(p % factor for factor in range(2, p)))


def digits(number: int, base: int, length: int) -> list[int]:
    """The number's lowest ``length`` digits in this base, with the lowest first."""
    return [number // base**place % base for place in range(length)]


def dot(coefficients: Sequence[int], vector: Sequence[int]) -> int:
    """The dot product, as far as there are coefficients."""
    return sum(x * digit for x, digit in zip(coefficients, vector))


# ---- ColorExtend (Lemma 3.1 and Algorithm 1) ----


class Partition(NamedTuple):
    """The state of one ColorExtend call. A vertex that has turned bad is in no bin."""

    bin_of: dict[int, Bin]
    """The bin of each good vertex. The paper calls the vertices of bin i the set B_i."""
    palettes: dict[Bin, set[int]]
    """C_i: the colors of each bin. No two bins share a color."""
    pruned: dict[int, set[int]]
    """F_v: the colors that each vertex has given up."""

    def usable(self, v: int) -> set[int]:
        """The colors that a good vertex may still get: its bin's palette, without F_v."""
        return self.palettes[self.bin_of[v]] - self.pruned[v]


class Round(NamedTuple):
    """The candidates for one split, and the two limits that Invariant 3.3 sets after it."""

    pairs: list[Pair]
    least_count: int
    most_colors: int


def plan_rounds(setup: Setup, uncolored: list[int]) -> Iterator[Round]:
    """The rounds of one call. They go on until the palettes are small enough to store."""
    colors, spare = setup.palette_size, setup.palette_size - setup.max_degree
    tolerance = 1 / Fraction(math.log2(setup.max_degree))
    # The paper stops at s² = n/|U| colors. A small graph stops sooner, after a round or two.
    s_squared = Fraction(len(setup.degrees), len(uncolored))
    small_enough = max(Fraction(3), s_squared, min(Fraction(45, 100) * colors, 16 * s_squared))
    for t in count(1):
        least_count = spare * ((1 - tolerance) / setup.bins) ** t
        most_colors = colors * ((1 + tolerance) / setup.bins) ** t
        pairs = list(product(setup.new_hashes(uncolored), setup.new_hashes(range(colors))))
        yield Round(pairs, math.ceil(least_count), math.floor(most_colors))
        if most_colors <= small_enough:
            return


def frequent_colors(
    edges: Edges, colors: Colors, partition: Partition, slots: int
) -> dict[int, set[int]]:
    """One pass of Misra–Gries (Lemma 2.4). Return at most ``slots`` colors for each good vertex.

    A vertex *sees* a color once for each neighbor that has it, if the color is usable for the
    vertex. Of N sightings in all, every color that is seen more than N/slots times is returned.
    """
    held: dict[int, Counter[int]] = {v: Counter() for v in partition.bin_of}
    for edge in edges:
        for v, u in (edge, edge[::-1]):
            if v in held and u in colors and colors[u] in partition.usable(v):
                if colors[u] in held[v] or len(held[v]) < slots:
                    held[v][colors[u]] += 1
                else:  # The new color cancels one sighting of each held one. A count of 0 goes.
                    held[v] -= Counter(held[v].keys())
    return {v: set(held[v]) for v in held}


def counters(
    edges: Edges, colors: Colors, partition: Partition, pairs: list[Pair]
) -> list[dict[int, int]]:
    """One pass. For each pair (h1, h2), return cnt(v, h1, h2) of every good vertex v.

    The pair would leave v the usable colors c with h2(c) = h1(v). cnt is the number of those
    colors, minus 1 for each neighbor that has one of them, and minus 1 for each neighbor u in
    v's bin with h1(u) = h1(v).
    """
    bin_of = partition.bin_of
    counts = [
        {v: sum(h2(c) == h1(v) for c in partition.usable(v)) for v in bin_of} for h1, h2 in pairs
    ]
    for edge in edges:
        for v, u in (edge, edge[::-1]):
            if v in bin_of and bin_of.get(u) == bin_of[v]:
                for cnt, (h1, _) in zip(counts, pairs):
                    cnt[v] -= h1(u) == h1(v)
            elif v in bin_of and u in colors and colors[u] in partition.usable(v):
                for cnt, (h1, h2) in zip(counts, pairs):
                    cnt[v] -= h2(colors[u]) == h1(v)
    return counts


def bad_vertices(
    partition: Partition, pair: Pair, cnt: dict[int, int], least_count: int, most_colors: int
) -> set[int]:
    """No pass. Return the vertices that this pair would make bad (Definition 3.4).

    A vertex stays good if its cnt is at least ``least_count``, and its new palette has at most
    ``most_colors`` colors. That palette has the colors c of its bin with h2(c) = h1(v), pruned
    or not.
    """
    h1, h2 = pair
    sizes = Counter((i, h2(c)) for i, palette in partition.palettes.items() for c in palette)
    return {
        v
        for v, i in partition.bin_of.items()
        if cnt[v] < least_count or sizes[i, h1(v)] > most_colors
    }


def split(edges: Edges, colors: Colors, partition: Partition, this_round: Round) -> Partition:
    """One pass. Return the partition after a split by the pair that makes the fewest vertices bad.

    A vertex v that stays good moves from bin i to bin (*i, h1(v)), and a color c to the palette of
    bin (*i, h2(c)). The paper takes any pair with few bad vertices, and Lemma 3.6 says one exists.
    """
    pairs, least_count, most_colors = this_round
    bad_sets = [
        bad_vertices(partition, pair, cnt, least_count, most_colors)
        for pair, cnt in zip(pairs, counters(edges, colors, partition, pairs))
    ]
    bad, (h1, h2) = min(zip(bad_sets, pairs), key=lambda choice: len(choice[0]))
    bin_of = {v: (*i, h1(v)) for v, i in partition.bin_of.items() if v not in bad}
    # A palette that is too large has no good vertex, so it drops out: the paper's C_bad.
    palettes = {
        i: {c for c in partition.palettes[i[:-1]] if h2(c) == i[-1]} for i in bin_of.values()
    }
    return Partition(bin_of, palettes, partition.pruned)


def color_extend(
    edges: Edges, colors: Colors, uncolored: list[int], palette_size: int, rounds: Iterable[Round]
) -> Colors:
    """Algorithm 1. Color the uncolored vertices that never turn bad, and return their new colors.

    They start in one bin with all the colors. In each round they prune their frequent colors, and
    then the bins are split. That is two passes a round, and one more colors the good vertices.
    """
    partition = Partition(
        {v: () for v in uncolored}, {(): set(range(palette_size))}, {v: set() for v in uncolored}
    )
    for this_round in rounds:
        # Without this, one color that many neighbors have would sink the part that it lands in.
        for v, frequent in frequent_colors(edges, colors, partition, SLOTS).items():
            partition.pruned[v] |= frequent
        partition = split(edges, colors, partition, this_round)
        if not partition.bin_of:
            return {}
    # A good vertex has cnt ≥ 1, so it has more free colors than neighbors in its bin.
    return list_coloring(edges, colors, {v: partition.usable(v) for v in partition.bin_of})


# ---- The whole algorithm (the proof of Theorem 1.2) ----


def kept_promise(before: int, after: int, n: int) -> bool:
    """Whether a call divided |U| by more than s^(1/10), where s² = n/|U|, as Lemma 3.1 promises."""
    return after**20 * n < before**21


def color_all(edges: Edges, setup: Setup) -> Colors:
    """Return a color for every vertex.

    Until |U|·Δ ≤ n, color more of U: by preprocessing while |U| > n/2, and then by ColorExtend.
    Our small constants let a call miss its promise, and then the next step is preprocessing. Once
    |U|·Δ ≤ n, all the edges of U fit in memory, and one pass colors what is left.
    """
    n = len(setup.degrees)
    colors: Colors = {}
    missed = False
    while len(uncolored := setup.uncolored(colors)) * setup.max_degree > n:
        if len(uncolored) > n / 2 or missed:
            colors |= preprocess(edges, colors, setup)
            missed = False
        else:
            rounds = plan_rounds(setup, uncolored)
            colors |= color_extend(edges, colors, uncolored, setup.palette_size, rounds)
            missed = not kept_promise(len(uncolored), n - len(colors), n)
    if uncolored:
        lists = {v: set(range(setup.palette_size)) for v in uncolored}
        colors |= list_coloring(edges, colors, lists)
    return colors


def color(edges: Edges, n: int, eta: float = 0.25, bins: int = 2) -> Colors:
    """Color the graph on the vertices 0 … n−1. ``edges`` is a list, or another repeatable loop."""
    # The hash family needs finite fields, which teach nothing here, so it is the library's.
    from detcolor.algorithm.hash_source import hash_source

    if isinstance(edges, Iterator):
        raise ValueError("The edges are read several times, so they cannot be an iterator.")
    if not 0 < eta < 1:
        raise ValueError(f"eta must be strictly between 0 and 1, not {eta}.")
    colors = color_all(edges, measure(edges, n, eta, bins, hash_source(bins)))
    return dict(sorted(colors.items()))
