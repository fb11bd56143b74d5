"""The almost k-wise independent family of Alon, Goldreich, Håstad and Peralta.

With log M bits for each value, a function is a string of N·log M bits, any k·log M of which are
almost independent. Bit z of the string is the inner product of two vectors: the BCH column
(1, z, z³, z⁵, …), any k·log M of which are linearly independent, and the member's seed, which
comes from a small-bias space: the j-th seed bit of member (x, y) is ⟨x^j, y⟩.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import islice

import numpy as np

from detcolor.algorithm.binary_field import modulus, powers
from detcolor.jit import Bytes, Longs, inner_loop
from detcolor.support import budget

_AT_ONCE = 1024


def paper_epsilon(bins: int, independence: int) -> Fraction:
    """The error ε = (10·M⁵)^(−k) that the paper allows its hash family."""
    return Fraction(1, (10 * bins**5) ** independence)


@dataclass(frozen=True)
class HashFamily:
    """Functions from ``range(domain)`` to ``range(bins)``.

    >>> HashFamily(500, 2, 10, paper_epsilon(2, 10)).size == 2**178
    True
    """

    domain: int
    bins: int
    independence: int
    epsilon: Fraction

    @property
    def value_bits(self) -> int:
        """log M."""
        return self.bins.bit_length() - 1

    @property
    def position_bits(self) -> int:
        """w: the positions 1 … N·log M are elements of GF(2^w)."""
        return (self.domain * self.value_bits).bit_length()

    @property
    def odd_powers(self) -> int:
        """How many of z, z³, z⁵, … a BCH column has."""
        return self.independence * self.value_bits // 2

    @property
    def seed_bits(self) -> int:
        """r, the length of a BCH column."""
        return 1 + self.odd_powers * self.position_bits

    @cached_property
    def field_bits(self) -> int:
        """m, the least for which the seed's bias (r−1)/2^m is at most ε."""
        return (math.ceil((self.seed_bits - 1) / self.epsilon) - 1).bit_length()

    @property
    def size(self) -> int:
        """The number of functions in the family."""
        return 1 << 2 * self.field_bits

    def slice(self, start: int, count: int) -> list[int]:
        """Return the numbers of ``count`` members, from place ``start`` of a fixed order.

        Members with low numbers are degenerate hashes, so the order is not 0, 1, 2, … It takes
        steps of about the family's size divided by the golden ratio, which keeps consecutive
        members far apart. The step is odd, so the order visits every member once.
        """
        stride = (math.isqrt(5 * self.size**2) - self.size) // 2 | 1
        return [step * stride % self.size for step in range(start + 1, start + count + 1)]

    def write_values(self, members: Sequence[int], values: Bytes) -> None:
        """Set ``values[item, j]`` to the hash of ``item`` under ``members[j]``."""
        width = self.position_bits
        words = np.zeros((len(members), 1 + self.odd_powers), np.int64)
        for row, member in zip(words, members, strict=True):
            budget.check_time()
            seed = _seed(member, self.field_bits, self.seed_bits)
            row[0] = seed & 1
            row[1:] = [seed >> 1 + i * width & (1 << width) - 1 for i in range(self.odd_powers)]
        for first in range(0, len(values), _AT_ONCE):
            budget.check_time()
            out = values[first : first + _AT_ONCE]
            out[:] = 0
            for bit in range(self.value_bits):
                work = np.empty((3, len(out)), np.int64)
                work[0] = np.arange(first, first + len(out)) * self.value_bits + bit + 1
                sums = np.zeros((len(words), len(out)), np.int64)
                _write_bit(words, bit, width, modulus(width), work, sums, out)


@lru_cache(maxsize=4096)
def _seed(member: int, field_bits: int, seed_bits: int) -> int:
    """The seed of member (x, y), as an integer whose j-th bit is ⟨x^j, y⟩."""
    x, y = divmod(member, 1 << field_bits)
    series = islice(powers(x, field_bits), seed_bits)
    return sum((power & y).bit_count() % 2 << j for j, power in enumerate(series))


@inner_loop
def _multiply(left: Longs, right: Longs, width: int, polynomial: int, out: Longs) -> None:
    """Multiply element by element in GF(2^width), whose modulus is ``polynomial``."""
    for k in range(len(out)):
        out[k] = 0
    for bit in range(width - 1, -1, -1):
        for k in range(len(out)):
            doubled = out[k] << 1 ^ polynomial & -(out[k] >> width - 1)
            out[k] = doubled ^ left[k] & -(right[k] >> bit & 1)


@inner_loop
def _write_bit(
    seeds: Longs, bit: int, width: int, polynomial: int, work: Longs, sums: Longs, out: Bytes
) -> None:
    """Add this bit to ``out[k, j]``: the j-th seed times the column of position ``work[0, k]``.

    Many positions go through each step together, which compiles to vector instructions.
    """
    _multiply(work[0], work[0], width, polynomial, work[2])
    for i in range(1, seeds.shape[1]):
        power = work[1 - i % 2]
        for j in range(len(seeds)):
            seed, own = seeds[j, i], sums[j]
            for k in range(len(own)):
                own[k] ^= seed & power[k]
        _multiply(power, work[2], width, polynomial, work[i % 2])
    for j in range(len(seeds)):
        for k in range(len(out)):
            overlap = sums[j, k] ^ seeds[j, 0]
            for halving in range(6):
                overlap ^= overlap >> (32 >> halving)
            out[k, j] |= (overlap & 1) << bit
