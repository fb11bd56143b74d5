"""Experiments as functions that return plain tables: lists of rows, each a dict.

``pandas.DataFrame(rows)`` makes a data frame of any of them.
"""

from detcolor.lab.racing import race
from detcolor.lab.sweeping import sweep

__all__ = ["race", "sweep"]
