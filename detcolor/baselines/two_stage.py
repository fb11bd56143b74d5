"""O(Δ²) colors in O(1) passes, after Assadi, Chen and Sun (2022)."""

import numpy as np

from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.hash_search import choose_hash
from detcolor.algorithm.linear_hash import KNOWN, LinearFamily, next_prime
from detcolor.algorithm.run import Run
from detcolor.baselines.stored import StorePass, first_colors, store_edges


def two_stage(run: Run) -> None:
    """Hash the vertices into p > Δ classes, and color each greedily with colors of its own.

    The chosen hash leaves under n/2 edges inside classes, and only those are stored.
    """
    measure_degrees(run)
    if run.n == 0:
        return
    prime = run.palette_size = next_prime(run.max_degree + 1)
    family = LinearFamily.over(run.n, prime)
    coefficients = choose_hash(run, family)
    terms = run.memory.table("hash terms", (run.n, 3))
    family.write_terms(terms, run.colors, coefficients, 0)
    classes = terms[:, KNOWN]

    stored = store_edges(run, lambda chunk: classes[chunk[:, 0]] == classes[chunk[:, 1]])
    stored.color_greedily(run, first_colors(run))
    used = run.memory.table("lists", prime)
    np.maximum.at(used, classes, run.colors + 1)
    run.colors += (np.cumsum(used, dtype=np.int32) - used)[classes]
    run.palette_size = prime * (run.max_degree + 1)
    run.end_pass("final", StorePass(stored.log))
