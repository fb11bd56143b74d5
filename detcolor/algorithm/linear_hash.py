"""The universal family of preprocessing: h(v) = x·digits(v) + b mod p."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import count

from detcolor.algorithm.blocks import blocks
from detcolor.algorithm.run import UNCOLORED
from detcolor.jit import Ints, inner_loop
from detcolor.settings import exact

KNOWN, BLOCK, BEYOND = 0, 1, 2
"""The columns of a table of terms; see ``LinearFamily.write_terms``."""


def choose_prime(max_degree: int, palette_size: int, eta: float | Fraction) -> int:
    """The largest prime in [(1+η/2)Δ, K], or else the smallest one above K.

    The paper needs Δ large enough for the range to hold a prime. When it holds none, the hash
    has more values than there are colors, and a vertex that draws such a value abstains.

    >>> choose_prime(9, 11, 0.25), choose_prime(8, 10, 0.25)
    (11, 11)
    """
    lowest = max(max_degree + 1, math.ceil((1 + exact(eta) / 2) * max_degree))
    for candidate in range(palette_size, lowest - 1, -1):
        if _is_prime(candidate):
            return candidate
    return next_prime(palette_size)


def next_prime(least: int) -> int:
    """The smallest prime that is ``least`` or more."""
    return next(filter(_is_prime, count(least)))


def _is_prime(number: int) -> bool:
    return number > 1 and all(number % factor for factor in range(2, math.isqrt(number) + 1))


@dataclass(frozen=True)
class LinearFamily:
    """The functions h(v) = x·digits(v) + b mod p, with the digits of v in base p.

    Coefficients are listed as x₁ … x_d, b. The x₁ goes with the lowest digit. For example, with
    p = 5 the vertex 13 = 3 + 2·5 has the digits 3 and 2, so h(13) = (3·x₁ + 2·x₂ + b) mod 5.
    """

    prime: int
    digits: int
    """d = ⌈log_p n⌉."""
    per_pass: int
    """The coefficients that one pass fixes: ⌊log_p n⌋, so at most n candidates, but at least 1."""

    @classmethod
    def over(cls, n: int, prime: int) -> "LinearFamily":
        """The family for the vertices 0 … n−1."""
        digits = next(d for d in count(1) if prime**d >= n)
        return cls(prime, digits, digits if prime**digits == n else max(1, digits - 1))

    @property
    def coefficients(self) -> int:
        return self.digits + 1

    def write_terms(self, terms: Ints, colors: Ints, fixed: Ints, block_size: int) -> None:
        """Fill ``terms`` with three numbers for each vertex, which describe its partly known hash.

        Column KNOWN is the sum of the terms whose coefficients are ``fixed``. BLOCK holds the
        digits that the next ``block_size`` coefficients multiply, and BEYOND holds the digits for
        the later ones. A colored vertex gets its color as KNOWN, and no digits. So an edge clashes
        exactly when both ends have the same value, whether or not one end is colored.
        """
        top, span = self.prime**self.digits, self.prime**block_size
        for rows in blocks(len(colors), 8 * self.coefficients):
            _write_terms(terms[rows], colors[rows], fixed, self.prime, top + rows.start, span)


@inner_loop
def _write_terms(terms: Ints, colors: Ints, fixed: Ints, prime: int, first: int, span: int) -> None:
    """Write the terms of consecutive vertices.

    ``first`` is the first of them plus p^d: that leading digit 1 is what b multiplies.
    """
    for v in range(len(colors)):
        known, rest = int(colors[v]), 0
        if known == UNCOLORED:
            known, rest = 0, first + v
            for coefficient in fixed:
                known = (known + int(coefficient) * (rest % prime)) % prime
                rest //= prime
        terms[v, KNOWN] = known
        terms[v, BLOCK] = rest % span
        terms[v, BEYOND] = rest // span
