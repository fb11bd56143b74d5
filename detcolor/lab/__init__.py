"""A formula for the bad-vertex rate, and experiments that return lists of rows, each a dict.

``pandas.DataFrame(rows)`` makes a data frame of any of them.
"""

from detcolor.lab.hostile import against_fixed_hashes, against_one_split, against_our_hashes
from detcolor.lab.prediction import predict
from detcolor.lab.racing import race
from detcolor.lab.sweeping import sweep

__all__ = [
    "against_fixed_hashes",
    "against_one_split",
    "against_our_hashes",
    "predict",
    "race",
    "sweep",
]
