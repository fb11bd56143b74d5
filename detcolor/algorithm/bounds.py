"""The number of colors K, and the two limits of the bad-vertex test, in exact arithmetic.

The limits are the paper's Invariant 3.3. ``counters.py`` explains the test and applies them.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

from detcolor.settings import exact

SMALLEST_SPLIT_DEGREE = 3
"""Below it log Δ ≤ 1, and the factor 1 − 1/log Δ of the invariant is no longer positive."""


def palette_size(max_degree: int, eta: float | Fraction) -> int:
    """Return K, the number of colors: ⌊(1+η)Δ⌋, but at least the Δ+1 that a clique needs.

    >>> palette_size(100, 0.15), palette_size(3, 0.25)
    (115, 4)
    """
    return max(max_degree + 1, math.floor((1 + exact(eta)) * max_degree))


@dataclass(frozen=True)
class Bounds:
    """The two limits that a vertex must meet to stay good after splitting round t.

    With Δ = 4, K = 7 and M = 2, log₂ Δ is 2. So after one round, cnt must be at least
    (7 − 4)·(1 − 1/2)/2 = 3/4, and the palette may have at most 7·(1 + 1/2)/2 = 21/4 colors:

    >>> bounds = Bounds.after(1, max_degree=4, colors=7, bins=2)
    >>> print(bounds.slack, bounds.size, bounds.least_count, bounds.most_colors)
    3/4 21/4 1 5
    """

    slack: Fraction
    """The lower limit on the vertex's counter cnt: (K−Δ)(1 − 1/log Δ)^t / M^t."""
    size: Fraction
    """The upper limit on the number of colors in its bin: K(1 + 1/log Δ)^t / M^t."""

    @classmethod
    def after(
        cls, rounds: int, max_degree: int, colors: int, bins: int, tolerance: float | None = None
    ) -> "Bounds":
        """Return the limits after t = ``rounds`` splits, for K = ``colors`` and M = ``bins``.

        If a ``tolerance`` is given, it takes the place of the paper's 1/log Δ in both limits.
        """
        # A bound can be a whole number only when Δ is a power of two, and then log Δ is exact.
        drift = exact(tolerance) if tolerance else 1 / Fraction(math.log2(max_degree))
        return cls(
            slack=(colors - max_degree) * ((1 - drift) / bins) ** rounds,
            size=colors * ((1 + drift) / bins) ** rounds,
        )

    @property
    def least_count(self) -> int:
        """``slack`` rounded up. It is never below 1, so greedy can color a good vertex."""
        return math.ceil(self.slack)

    @property
    def most_colors(self) -> int:
        """``size`` rounded down."""
        return math.floor(self.size)


def below_power_of_s(part: int, whole: int, n: int, uncolored: int, root: int) -> bool:
    """Return whether part / whole < s^(−1/root), where s² = n / uncolored.

    Both sides are raised to the power 2·root, so that only whole numbers are compared. If 1 vertex
    in 1,024 is uncolored, then s = 32, and s^(−1/10) is about 0.707:

    >>> below_power_of_s(70, 100, 1024, 1, root=10), below_power_of_s(71, 100, 1024, 1, root=10)
    (True, False)
    """
    return bool(part ** (2 * root) * n < whole ** (2 * root) * uncolored)
