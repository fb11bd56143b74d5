"""The algorithm of Chechik, Chen and Zhang (arXiv:2605.07644), with one module for each idea.

This is the fast version. ``detcolor/reference.py`` is the same algorithm in one file of plain
Python, and is easier to read first. docs/algorithm.md works an example by hand.

    driver.py            the main loop; start here
    preprocessing.py     colors vertices by hashing, with the hash from hash_search.py
    color_extend.py      ColorExtend: prune, split into bins, and color each bin
    frequent_colors.py   its pruning pass
    counters.py          its counting pass, and the bad-vertex test
    bounds.py            the two limits of that test
    refinement.py        its split, by the pair of hashes that makes the fewest vertices bad
    list_coloring.py     its last step, which is also the last pass of a run
    plan.py, need.py     choose a call's numbers, and work out whether a pass fits in memory

The docstrings use the symbols below. docs/glossary.md maps each term to the paper and to the code.

    n, Δ      the number of vertices, and the largest degree
    η, K      the share of spare colors, and the number of colors, about (1+η)Δ
    U, s      the set of uncolored vertices, and √(n/|U|)
    M         the number of parts into which one split cuts each bin
    h₁, h₂    the hashes that give a part to each vertex, and to each color
    c         the memory budget, in 32-bit words for each vertex

A function under ``@inner_loop`` is a *kernel*: a loop over edges or vertices that Numba compiles.
"""
