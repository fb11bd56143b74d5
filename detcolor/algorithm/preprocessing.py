"""One preprocessing round: hash the uncolored vertices to colors and keep those without a clash."""

from dataclasses import dataclass

import numpy as np

from detcolor.algorithm.events import Action, PassEvent, note
from detcolor.algorithm.hash_search import choose_hash
from detcolor.algorithm.linear_hash import KNOWN, LinearFamily, choose_prime
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.jit import Bytes, Ints, inner_loop
from detcolor.support.wording import counted


@dataclass(frozen=True)
class ClashPass(PassEvent):
    """The pass that ends a preprocessing round. ``proposals`` has each vertex's hash value."""

    kind = "clash"
    family: LinearFamily
    coefficients: Ints
    proposals: Ints
    colored: Ints
    held_back: Ints
    fallback: bool


def preprocess(run: Run, leave: int = 0, fallback: bool = False) -> None:
    """Make one preprocessing round, which searches for a good hash and then applies it.

    The hash proposes a color to each uncolored vertex, and the vertex keeps that color unless a
    neighbor has or proposes the same one. If the hash has p values, this colors at least a share
    (min(p, K) − Δ) / p of the uncolored vertices.

    ``leave`` vertices stay uncolored even if they could be colored. ``fallback`` tells an observer
    that the round follows a ColorExtend call that made too little progress.
    """
    prime = choose_prime(run.max_degree, run.palette_size, run.settings.eta)
    family = LinearFamily.over(run.n, prime)
    apply_hash(run, family, choose_hash(run, family), leave, fallback)


def apply_hash(
    run: Run, family: LinearFamily, coefficients: Ints, leave: int = 0, fallback: bool = False
) -> None:
    """One pass that checks this hash's proposals. Those without a clash become colors."""
    terms = run.memory.table("proposals", (run.n, 3))
    family.write_terms(terms, run.colors, coefficients, 0)
    proposals = terms[:, KNOWN]
    clashed = run.memory.table("proposals", run.n, dtype=np.uint8)
    log = run.scan(_find_clashes, run.colors, terms, clashed, recount=run.colors == UNCOLORED)

    survives = (run.colors == UNCOLORED) & (clashed == 0) & (proposals < run.palette_size)
    survivors = run.memory.hold("proposals", np.flatnonzero(survives).astype(np.int32))
    colored, held_back = _hold_back(run, survivors, run.uncolored - leave)
    run.colors[colored] = proposals[colored]
    event = ClashPass(log, family, coefficients, proposals, colored, held_back, fallback)
    run.end_pass("preprocess", event)


def _hold_back(run: Run, survivors: Ints, wanted: int) -> tuple[Ints, Ints]:
    """Return at most ``wanted`` survivors to color, and the rest, which are left for ColorExtend.

    The paper does not do this. But on a small graph, one round would color nearly everything. High
    degrees are held back first, because they give pruning and the bad-vertex test the most to do.
    """
    if len(survivors) <= wanted:
        return survivors, survivors[:0]
    by_degree = survivors[np.argsort(run.degrees[survivors], kind="stable")]
    run.memory.hold("proposals", by_degree)
    run.notices.append(
        f"Preprocessing held back {counted(len(survivors) - wanted, 'vertex', 'vertices')} that "
        "it could have colored, to leave work for ColorExtend. The paper does not do this."
    )
    return by_degree[:wanted], by_degree[wanted:]


@inner_loop
def _find_clashes(chunk: Ints, log: Ints, colors: Ints, terms: Ints, clashed: Bytes) -> None:
    """Mark both ends of each edge whose ends propose, or have, the same color."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        if colors[u] != UNCOLORED and colors[v] != UNCOLORED:
            continue
        if terms[u, KNOWN] == terms[v, KNOWN]:
            clashed[u] = clashed[v] = 1
            note(log, i, Action.CLASH, 0, terms[u, KNOWN])
        else:
            note(log, i, Action.NO_CLASH, 0, 0)
