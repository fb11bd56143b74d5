"""MatrixMarket. Every stored entry of a sparse matrix is an edge, and every nonzero of a dense one.

SciPy's reader loads the file whole and refuses the banner that Network Repository writes.
"""

import re
from collections.abc import Iterator

import numpy as np

from detcolor.graphs.graph import ASYMMETRIC
from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, NONZERO
from detcolor.readers.rows import Dialect, Rows, first_row, read_rows
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_count, quoted

_MAX_DENSE = 10_000_000
_BANNER = re.compile(r"\s*%+[ \t]*MatrixMarket(.*)", re.IGNORECASE)


def recognizes(file: TextFile) -> bool:
    """Whether the file has the banner, or is named .mtx and starts with a square size."""
    if _BANNER.match(file.start):
        return True
    first = re.search(r"^[ \t]*([^%#\s].*)", file.start, re.MULTILINE)
    return bool(file.suffix == ".mtx" and first and re.fullmatch(r"(\d+)\s+\1\s+\d+\s*", first[1]))


def read(file: TextFile, graph: Builder) -> None:
    banner = _BANNER.match(file.start)
    words = set(banner[1].lower().split() if banner else ())
    size, blocks = first_row(read_rows(file, Dialect()))
    if size is None:
        raise file.error(None, "there is no line 'ROWS COLUMNS ENTRIES'.")
    line, cells = size
    dense = "array" in words
    if len(cells) != 3 - dense or not all(map(is_count, cells)):
        expected = "ROWS COLUMNS" if dense else "ROWS COLUMNS ENTRIES"
        raise file.error(line, f"expected '{expected}', found {quoted(' '.join(cells))}.")
    n, width = int(cells[0]), int(cells[1])
    if n != width:
        raise file.error(line, f"an adjacency matrix is square, but this one is {n} × {width}.")
    graph.declare(n, line)
    if dense and n > _MAX_DENSE:
        raise file.error(line, f"a dense matrix of {n:,} rows would not fit on any disk.")
    general = not words & {"symmetric", "skew-symmetric", "hermitian"}
    if general:
        graph.mirrored = ASYMMETRIC
    if dense:
        _read_dense(file, graph, blocks, n, None if general else int("skew-symmetric" in words))
        return
    for rows in blocks:
        graph.add_numbered(rows)
    graph.compare_count(int(cells[2]), graph.edges.listed)


def _read_dense(
    file: TextFile, graph: Builder, blocks: Iterator[Rows], n: int, below: int | None
) -> None:
    """Add the edges of an n × n matrix that has a value on each line, column by column.

    A symmetric matrix lists each column only from ``below`` rows under the diagonal on.
    """
    tops = np.zeros(n, np.int64) if below is None else np.arange(n) + below
    starts, seen = np.concatenate([[0], np.cumsum(n - tops)]), 0
    for rows in blocks:
        kinds = rows.cells.number_kinds()
        owners, _ = rows.places()
        rows.require(file, ~np.isin(np.arange(len(rows)), owners[kinds == NO_NUMBER]), "a number")
        rows.require(file, seen + np.arange(len(rows)) < starts[-1], "the end of the matrix")
        entries = seen + np.unique(owners[kinds == NONZERO])
        columns = np.searchsorted(starts, entries, side="right") - 1
        graph.add(np.column_stack([entries - starts[columns] + tops[columns], columns]))
        seen += len(rows)
    if seen < starts[-1]:
        raise file.error(None, f"the matrix is cut off after {seen:,} of {starts[-1]:,} values.")
