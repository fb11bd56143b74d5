"""The palette size and the paper's invariant, in exact arithmetic."""

import math
from dataclasses import dataclass
from fractions import Fraction

from detcolor.settings import exact

SMALLEST_SPLIT_DEGREE = 3
"""Below it log Δ ≤ 1, and the factor 1 − 1/log Δ of the invariant is no longer positive."""


def palette_size(max_degree: int, eta: float | Fraction) -> int:
    """K, the paper's (1+η)Δ. It is never below Δ+1, or a clique could not be colored.

    >>> palette_size(100, 0.15), palette_size(3, 0.25)
    (115, 4)
    """
    return max(max_degree + 1, math.floor((1 + exact(eta)) * max_degree))


@dataclass(frozen=True)
class Bounds:
    """What a good vertex must meet after a splitting round."""

    slack: Fraction
    """Its counter is at least this: (K−Δ)(1 − 1/log Δ)^t / M^t."""
    size: Fraction
    """Its palette has at most this many colors: K(1 + 1/log Δ)^t / M^t."""

    @classmethod
    def after(
        cls, rounds: int, max_degree: int, colors: int, bins: int, tolerance: float | None = None
    ) -> "Bounds":
        """The bounds after so many rounds, for a palette of K = ``colors``.

        A ``tolerance`` takes the place of the paper's 1/log Δ in both.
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
    """Whether part / whole < s^(−1/root), where s² = n / uncolored."""
    return bool(part ** (2 * root) * n < whole ** (2 * root) * uncolored)
