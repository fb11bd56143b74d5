"""Experiments on the algorithm, and a formula for the share of vertices that turn bad.

    predict      the share of bad vertices for a given Δ, η and M, without a graph or a run
    sweep        that share as measured on your graph, for each combination of some settings
    race         the passes, colors and memory of every algorithm on your graph
    against_*    graphs that are built to defeat one algorithm's hashes

``sweep`` and ``race`` return a list of rows, each a dict, which ``pandas.DataFrame`` accepts. The
other modules here work out the numbers for the app's Explore, Compare and Theory pages.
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
