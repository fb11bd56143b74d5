"""Cuts long work between passes into blocks, so that a budget can stop it."""

from collections.abc import Iterator

from detcolor.support import budget

BLOCK_STEPS = 1 << 24
"""So many simple operations take some hundredths of a second."""


def blocks(rows: int, steps_per_row: int) -> Iterator[slice]:
    """Slices that cover ``range(rows)`` in order, with a check of the time before each.

    >>> list(blocks(5, BLOCK_STEPS // 3))
    [slice(0, 3, None), slice(3, 5, None)]
    """
    size = max(1, BLOCK_STEPS // max(1, steps_per_row))
    for start in range(0, rows, size):
        budget.check_time()
        yield slice(start, min(start + size, rows))
