from collections import Counter
from fractions import Fraction
from itertools import combinations, islice, product

import numpy as np
import pytest

from detcolor.algorithm.binary_field import modulus, powers
from detcolor.algorithm.hash_family import HashFamily, paper_epsilon


def values(family, members):
    table = np.zeros((family.domain, len(members)), np.uint8)
    family.write_values(members, table)
    return table


def times(a, b):
    product = 0
    for bit in range(b.bit_length()):
        product ^= (a << bit) * (b >> bit & 1)
    return product


def field_power(x, exponent, degree):
    result = 1
    for _ in range(exponent):
        result = times(result, x)
        while result >> degree:
            result ^= modulus(degree) << result.bit_length() - 1 - degree
    return result


@pytest.mark.parametrize(
    ("domain", "bins", "k", "epsilon"),
    [(7, 2, 3, Fraction(1, 16)), (6, 2, 4, Fraction(1, 16)), (5, 4, 2, Fraction(1, 16))],
)
def test_the_whole_family_is_almost_k_wise_independent(domain, bins, k, epsilon):
    family = HashFamily(domain, bins, k, epsilon)
    table = values(family, range(family.size))
    for items in combinations(range(domain), k):
        seen = Counter(zip(*table[list(items)].tolist(), strict=True))
        for outcome in product(range(bins), repeat=k):
            # Strictly inside ε: with ε = M^-k, a missing outcome would otherwise pass.
            assert abs(Fraction(seen[outcome], family.size) - Fraction(1, bins**k)) < epsilon


@pytest.mark.parametrize(("domain", "bins"), [(9, 2), (300, 4)])
def test_full_size_members_follow_the_construction_bit_for_bit(domain, bins):
    family = HashFamily(domain, bins, 10, paper_epsilon(bins, 10))
    (member,) = family.slice(5, 1)
    m, w, bits = family.field_bits, family.position_bits, family.value_bits
    x, y = divmod(member, 2**m)
    seed = [(field_power(x, j, m) & y).bit_count() % 2 for j in range(family.seed_bits)]

    def hash_bit(z):
        odd_powers = [field_power(z, e, w) for e in range(1, 10 * bits, 2)]
        column = [1] + [power >> i & 1 for power in odd_powers for i in range(w)]
        return sum(a * b for a, b in zip(column, seed, strict=True)) % 2

    expected = [sum(hash_bit(v * bits + b + 1) << b for b in range(bits)) for v in range(domain)]
    assert values(family, [member])[:, 0].tolist() == expected


def test_the_walk_visits_every_member_once():
    family = HashFamily(7, 2, 3, Fraction(1, 16))
    assert family.size == 4096
    assert sorted(family.slice(0, 1000) + family.slice(1000, 3096)) == list(range(4096))


def test_a_slice_holds_balanced_and_different_functions():
    family = HashFamily(4000, 8, 10, paper_epsilon(8, 10))
    table = values(family, family.slice(0, 16))
    assert len({column.tobytes() for column in table.T}) == 16
    assert all(abs(np.bincount(column) - 500).max() < 100 for column in table.T)


@pytest.mark.parametrize("degree", range(1, 13))
def test_the_modulus_has_no_factor(degree):
    halves = range(2, 2 ** (degree // 2 + 1))
    products = {times(a, b) for a in halves for b in range(2, 2 ** (degree + 2 - a.bit_length()))}
    assert modulus(degree).bit_length() == degree + 1
    assert modulus(degree) not in products
    x = 2**degree - 1
    assert list(islice(powers(x, degree), 5)) == [field_power(x, e, degree) for e in range(5)]
