"""Experiments as functions that return plain tables: lists of rows, each a dict.

``pandas.DataFrame(rows)`` makes a data frame of any of them.
"""

from detcolor.lab.hostile import against_fixed_hashes, against_our_hashes
from detcolor.lab.racing import race
from detcolor.lab.sweeping import sweep

__all__ = ["against_fixed_hashes", "against_our_hashes", "race", "sweep"]
