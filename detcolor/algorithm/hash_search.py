"""Finds a good hash for a preprocessing round, by the method of conditional expectations.

The *cost* of a hash is an upper bound on the vertices that it leaves uncolored. A clash between two
uncolored neighbors costs 2, because both must give up. A clash with a colored neighbor costs 1, and
so does a vertex that *abstains*, because its hash value is K or more and so is no color. The paper
counts each clash once, which does not bound the vertices left.

Each pass fixes the next few coefficients of the hash, which we call a *block*. A *candidate* is one
choice of values for the block, and the pass keeps the candidate with the lowest expected cost,
taken over the coefficients that are still open.

An edge clashes when one linear equation modulo the prime p holds. If that equation involves a
coefficient beyond the block, it holds with chance 1/p for every candidate. Otherwise the candidates
that satisfy it form a hyperplane. So an edge only adds its cost to that hyperplane's cell in a
histogram, and the candidates are scored from the histogram after the pass.
"""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.events import Action, PassEvent, note
from detcolor.algorithm.linear_hash import BEYOND, BLOCK, KNOWN, LinearFamily
from detcolor.algorithm.memory import Memory
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.jit import Ints, Longs, inner_loop
from detcolor.support import budget

_UNDECIDED, _DOOMED = 0, 1


@dataclass(frozen=True)
class SearchPass(PassEvent):
    """A pass that fixed one block of coefficients.

    Candidate z, whose base-p digits are the block, has the expected cost ``shared + scores[z]``.
    """

    kind = "search"
    family: LinearFamily
    fixed: Ints
    block_size: int
    scores: Longs
    shared: Fraction
    winner: int


def choose_hash(run: Run, family: LinearFamily) -> Ints:
    """Make the search passes, and return the coefficients of a hash of at most average cost."""
    coefficients = np.zeros(0, np.int32)
    while len(coefficients) < family.coefficients:
        coefficients = _fix_next_block(run, family, coefficients)
    return coefficients


def _fix_next_block(run: Run, family: LinearFamily, fixed: Ints) -> Ints:
    """The coefficients so far, followed by the block with the lowest expected cost."""
    prime, memory = family.prime, run.memory
    block_size = min(family.per_pass, family.coefficients - len(fixed))
    terms = memory.table("hash terms", (run.n, 3))
    family.write_terms(terms, run.colors, fixed, block_size)
    inverses = memory.table("hash terms", prime)
    _write_inverses(inverses)
    directions = (prime**block_size - 1) // (prime - 1)
    planes = memory.table("scores", directions * prime, dtype=np.int64)
    shared = np.zeros(2, np.int64)

    # While nothing is colored, b cancels out of every edge's equation: a pass would tell nothing.
    needs_pass = len(fixed) < family.digits or run.uncolored < run.n
    log = (
        run.scan(_charge_edges, run.colors, terms, inverses, planes, shared) if needs_pass else None
    )
    for rows in blocks(run.n, 8 * block_size * (prime - run.palette_size)):
        _charge_abstentions(
            run.palette_size, run.colors[rows], terms[rows], inverses, planes, shared
        )
    scores = sum_over_planes(planes, prime, block_size, memory)
    winner = int(scores.argmin())
    if log is not None:
        common = Fraction(int(shared[_UNDECIDED]), prime) + int(shared[_DOOMED])
        event = SearchPass(log, family, fixed, block_size, scores, common, winner)
        run.end_pass("preprocess", event)
    block = [winner // prime**place % prime for place in range(block_size)]
    return np.array([*fixed, *block], np.int32)


def normals(prime: int, block_size: int) -> Longs:
    """The vectors whose highest nonzero digit is 1, written as base-p numbers, in order.

    Histogram cell ``i·p + t`` is the hyperplane ``normals[i] · z = t``.
    """
    return np.concatenate([np.arange(prime**j, 2 * prime**j) for j in range(block_size)])


def sum_over_planes(planes: Longs, prime: int, block_size: int, memory: Memory) -> Longs:
    """For each candidate, the weight of the hyperplanes through it (a finite Radon transform).

    The parallel planes with normal a make up the Fourier coefficients at the multiples of a, so
    one inverse FFT scores all candidates. The true sums are integers, and rounding recovers them.
    """
    if block_size == 1:
        return planes
    parallel = planes.reshape(-1, prime)
    slices = memory.table("scores", parallel.shape, dtype=np.complex128)
    for rows in blocks(len(parallel), 16 * prime):
        np.fft.fft(parallel[rows], out=slices[rows])
    spectrum = memory.table("scores", (prime,) * block_size, dtype=np.complex128)
    directions = normals(prime, block_size)
    for rows in blocks(len(directions), 8 * block_size * prime):
        _place_slices(directions[rows], slices[rows], prime, spectrum.reshape(-1))
    del slices, directions
    for axis in reversed(range(block_size)):
        budget.check_time()
        np.fft.ifft(spectrum, axis=axis, norm="forward", out=spectrum)
    sums = spectrum.reshape(-1).real
    sums /= prime
    scores: Longs = np.rint(sums, out=sums).astype(np.int64)
    return memory.hold("scores", scores)


@inner_loop
def _place_slices(directions: Longs, slices: np.ndarray, prime: int, spectrum: np.ndarray) -> None:
    """Add each direction's Fourier coefficients to ``spectrum``, at that direction's multiples."""
    for i in range(len(directions)):
        for factor in range(prime):
            multiple, rest, place = 0, directions[i], 1
            while rest:
                multiple += rest % prime * factor % prime * place
                rest //= prime
                place *= prime
            spectrum[multiple] += slices[i, factor]


@inner_loop
def _write_inverses(inverses: Ints) -> None:
    """Set ``inverses[a]`` to 1/a modulo the prime ``len(inverses)``."""
    prime = len(inverses)
    inverses[1] = 1
    for a in range(2, prime):
        inverses[a] = (prime - prime // a) * int(inverses[prime % a]) % prime


@inner_loop
def _plane(left: int, right: int, target: int, inverses: Ints) -> int:
    """The histogram cell of (digits(left) − digits(right)) · z = target, for left ≠ right."""
    prime, left, right, target = len(inverses), int(left), int(right), int(target)
    if max(left, right) < prime:  # One digit, as on any dense graph: this saves most divisions.
        scale = int(inverses[left - right + prime * (left < right)])
        return (target + prime) * scale % prime
    place, earlier_normals = 1, 0
    while left // (place * prime) != right // (place * prime):
        earlier_normals += place
        place *= prime
    scale = int(inverses[(left // place - right // place) % prime])
    normal = earlier_normals
    while place > 1:
        place //= prime
        normal += (left // place - right // place) % prime * scale % prime * place
    return normal * prime + target % prime * scale % prime


@inner_loop
def _charge_edges(
    chunk: Ints, log: Ints, colors: Ints, terms: Ints, inverses: Ints, planes: Longs, shared: Longs
) -> None:
    """Add each edge's weight to its hyperplane, or to ``shared`` if no candidate changes it."""
    prime = len(inverses)
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        weight = int(colors[u] == UNCOLORED) + int(colors[v] == UNCOLORED)
        if weight == 0 or max(colors[u], colors[v]) >= prime:
            continue  # Both are colored, or one has a color that the hash never gives.
        if terms[u, BEYOND] != terms[v, BEYOND]:
            shared[_UNDECIDED] += weight
            note(log, i, Action.UNDECIDED, weight, 0)
        elif terms[u, BLOCK] != terms[v, BLOCK]:
            gap = terms[v, KNOWN] - terms[u, KNOWN]
            cell = _plane(terms[u, BLOCK], terms[v, BLOCK], gap, inverses)
            planes[cell] += weight
            note(log, i, Action.CHARGED, weight, cell)
        elif terms[u, KNOWN] == terms[v, KNOWN]:
            shared[_DOOMED] += weight
            note(log, i, Action.DOOMED, weight, 0)
        else:
            note(log, i, Action.SAFE, weight, 0)


@inner_loop
def _charge_abstentions(
    palette_size: int, colors: Ints, terms: Ints, inverses: Ints, planes: Longs, shared: Longs
) -> None:
    """Charge each uncolored vertex 1 for each hash value from K to p−1, which is no color."""
    for v in range(len(colors)):
        if colors[v] == UNCOLORED:
            for value in range(palette_size, len(inverses)):
                if terms[v, BEYOND]:
                    shared[_UNDECIDED] += 1
                else:
                    planes[_plane(terms[v, BLOCK], 0, value - terms[v, KNOWN], inverses)] += 1
