"""Arithmetic in GF(2^m). An element is a Python integer whose bits are a polynomial over GF(2)."""

from collections.abc import Iterator
from functools import cache, reduce
from itertools import count
from operator import getitem, xor

from detcolor.support import budget


@cache
def modulus(degree: int) -> int:
    """The smallest irreducible polynomial of this degree with a constant term.

    >>> bin(modulus(3)), hex(modulus(8))
    ('0b1011', '0x11b')
    """
    # With an even number of terms, t + 1 is a factor.
    odd = (f for f in count((1 << degree) + 1, 2) if f.bit_count() % 2 or degree == 1)
    return next(filter(_is_irreducible, odd))


def powers(x: int, degree: int) -> Iterator[int]:
    """The endless series 1, x, x², … in GF(2^degree)."""
    # Multiplying by x is linear. So we tabulate it on each byte, and add up the bytes' products.
    images = [x]
    for _ in range(degree - 1):
        images.append(_remainder(images[-1] << 1, modulus(degree)))
    tables = [[0] for _ in range(0, degree, 8)]
    for bit, image in enumerate(images):
        tables[bit // 8] += [entry ^ image for entry in tables[bit // 8]]
    power = 1
    while True:
        yield power
        power = reduce(xor, map(getitem, tables, power.to_bytes(len(tables), "little")))


def _is_irreducible(polynomial: int) -> bool:
    """Whether a polynomial over GF(2) has no proper factor, by Ben-Or's test.

    Every irreducible factor of degree i divides t^(2^i) − t.
    """
    power = t = 0b10
    for _ in range((polynomial.bit_length() - 1) // 2):
        budget.check_time()
        power = _remainder(int(f"{power:b}", 4), polynomial)  # Squaring spreads the bits out.
        if _gcd(polynomial, power ^ t) != 1:
            return False
    return True


def _remainder(dividend: int, divisor: int) -> int:
    """The remainder of one polynomial over GF(2) divided by another."""
    while (shift := dividend.bit_length() - divisor.bit_length()) >= 0:
        dividend ^= divisor << shift
    return dividend


def _gcd(a: int, b: int) -> int:
    while b:
        a, b = b, _remainder(a, b)
    return a
