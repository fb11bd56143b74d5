"""The limit on the size of one table."""

import numpy as np
import pytest

from detcolor import InputError
from detcolor.algorithm.memory import Memory
from detcolor.support.budget import Budget, OverBudgetError


@pytest.mark.parametrize(
    ("n", "words"), [(0, 268_435_456), (1_048_576, 268_435_456), (2_000_000, 512_000_000)]
)
@pytest.mark.parametrize(
    ("dtype", "cells_in_four_words"),
    [(np.uint8, 16), (np.int32, 4), (np.int64, 2), (np.complex128, 1)],
)
def test_the_largest_table_is_a_gigabyte_or_256_words_a_vertex(
    n, words, dtype, cells_in_four_words
):
    # The empty budget stops a table that the limit lets through, before it is allocated.
    with Budget(1e9, megabytes=0):
        with pytest.raises(OverBudgetError):
            Memory(n).table("counters", (words // 4, cells_in_four_words), dtype=dtype)
        with pytest.raises(InputError, match=f"take {words + 4:,} words, .* limit of {words:,}"):
            Memory(n).table("counters", (words // 4 + 1, cells_in_four_words), dtype=dtype)
