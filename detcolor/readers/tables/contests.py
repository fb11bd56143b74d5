"""Finds the first graph in the input of a programming contest.

Such a file starts with counts such as "5 4", and then has exactly that many edges. But there may be
a row of weights before the edges. After them may come a closing "0 0", queries, or more graphs.
An ordinary edge list can start in the same way by chance, so each kind of rest needs its evidence.
"""

from collections.abc import Iterator
from typing import NamedTuple

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.rows import SAMPLE_ROWS, Row
from detcolor.readers.tables.counts import Counts, first_number, row_counts
from detcolor.readers.tables.table import FileTable, is_end_mark
from detcolor.support.wording import is_number

_MOST_EDGES = 250_000
"""What follows more edges than this is not looked at, because they would have to be held."""


class _Opening(NamedTuple):
    """One way to read the first ``rows`` rows as counts."""

    rows: int
    graphs: int
    """The number of graphs, or 0 if the file does not say it."""
    n: int
    m: int
    numbers: list[int]
    """All the counts of the first graph. If there is only n, then ``m`` is a guess."""


def first_graph(table: FileTable) -> tuple[Counts, FileTable, Doubt] | None:
    """The counts, a table of just their edges, and a notice; or ``None`` if no row is extra."""
    if table.has_header is False or table.is_bipartite:
        return None
    for top in _openings(table.sample):
        for start in dict.fromkeys(top.rows + before for before in (0, 1, 2, top.n)):
            before, edges = table.sample[top.rows : start], table.sample[start : start + top.m]
            if not (0 < top.m <= _MOST_EDGES and _are_edges(edges, top.n)):
                continue
            edge = edges[0].cells
            if before and not (is_number(edge[0]) and _stand_before(before, top, len(edge))):
                continue
            blocks = list(table.blocks_ahead(start, top.m))
            after = table.rows_ahead(start + top.m, SAMPLE_ROWS)
            is_ended = _stand_after(table, after, top, edge) if after else top.graphs < 2
            if sum(map(len, blocks)) < top.m or not is_ended:
                continue
            if not before and not after:
                return None
            guess = doubt(
                f"Only the edges in lines {edges[0].line} to {blocks[-1].lines[-1]} were read. "
                "The other rows were taken for further graphs or other data.",
                *[Choice("all rows are edges", header=False)] * (top.rows == 1),
            )
            counts = Counts(table.sample[: top.rows], top.n, top.m, is_sure=True)
            return counts, FileTable(table.file, blocks, table.separator), guess
    return None


def _openings(sample: list[Row]) -> Iterator[_Opening]:
    tops = [*map(row_counts, sample[:3]), [], []]
    for at in range(1 + (len(tops[0]) == 1)):  # The number of graphs may come first.
        graphs, first, second = at and tops[0][0], tops[at], tops[at + 1]
        if 1 < len(first) < 6:
            yield _Opening(at + 1, graphs, first[0], first[1], first)
        elif len(first) == len(second) == 1:
            yield _Opening(at + 2, graphs, first[0], second[0], first + second)
        elif len(first) == 1:  # The edges go up to an end mark, or are the n - 1 of a tree.
            body = enumerate(cells for _, cells in sample[at + 1 :])
            marks = [m for m, cells in body if len(cells) > 1 and is_end_mark(cells)]
            for m in (*marks[:1], first[0] - 1):
                yield _Opening(at + 1, graphs, first[0], m, first)


def _are_edges(rows: list[Row], n: int) -> bool:
    """Whether the rows have one length, and start with two of n vertices."""
    widths, ends = {len(row.cells) for row in rows}, [c for row in rows for c in row.cells[:2]]
    are_named = not any(map(is_number, ends)) and len(set(ends)) <= n
    are_vertices = are_named or first_number(ends, n) is not None
    return len(widths) == 1 and 1 < min(widths) < 5 and are_vertices


def _stand_before(rows: list[Row], top: _Opening, width: int) -> bool:
    """Whether the rows between the counts and the edges are plainly no edges and no vertices."""
    cells = [cell for row in rows for cell in row.cells]
    are_vertices = first_number(cells, top.n) is not None
    if len(rows) == 1 and 2 < len(cells) == top.n != width and (top.n > 3 or not are_vertices):
        return True  # A weight for each vertex.
    if len(top.numbers) == 1 or top.m < max(3, top.n - 1):
        return False
    if len(cells) > len(rows) and all(len(row.cells) != width for row in rows):
        return len(top.numbers) != width or top.m >= top.n or len(cells) == top.n
    if len(cells) == len(rows):  # One number on each line may be a vertex without edges.
        return len(rows) in (1, top.n) and not are_vertices
    return len(rows) == top.n and top.m >= max(top.n, 4) and not are_vertices  # Coordinates.


def _stand_after(table: FileTable, rows: list[Row], top: _Opening, edge: list[str]) -> bool:
    """Whether these rows after the m-th edge show that the graph has ended there."""
    n, m, first, width = top.n, top.m, rows[0].cells, len(edge)
    is_dense, has_wide_rows = m >= max(3, n - 1), any(len(row.cells) > 1 for row in rows)
    if is_end_mark(first):  # A single 0 may be a vertex without edges.
        is_last = all(len(row.cells) < 3 for row in rows[1:2])
        return is_last and (first != ["0"] or m >= max(4, n - 1) or top.rows > 1)
    if has_wide_rows and row_counts(rows[0]) == [len(rows) - 1]:  # A number of queries, and these.
        return True
    if len(top.numbers) == 1:
        return is_dense and len(first) == 1 and (len(rows) == SAMPLE_ROWS or top.graphs > 1)
    sizes = _further_graphs(rows)
    if any(edges for _, edges in sizes) and (top.graphs == len(sizes) + 1 or sizes[-1] == (0, 0)):
        return True
    if sizes and all(edges >= max(2, vertices - 1) for vertices, edges in [(n, m), *sizes]):
        return any(edges >= max(3, vertices) for vertices, edges in [(n, m), *sizes]) or m > 2
    if not is_number(edge[0]):  # Among names, a row of any length may be part of the graph.
        return False
    are_queries = len(rows) in top.numbers[2:]  # "n m q" announces q of them.
    is_plain = not is_number(first[0]) or (len(first) != width and (are_queries or len(first) == n))
    if is_dense and is_plain:
        return True
    if len(top.numbers) == width and top.rows == 1 + bool(top.graphs) and m < n:
        return len(first) == 1 and has_wide_rows and is_dense  # The counts may be an edge.
    is_set_off = len(first) != width and (has_wide_rows or m >= n)
    if is_dense and (is_set_off or are_queries):
        return True
    # As an edge, the counts would be a self-loop or end far beyond all other vertices. But each
    # edge may be listed from both ends, and MatrixMarket's counts are "n n m".
    are_counts = m >= n and (len(rows) == 1 or m != n + 1) and _are_edges(rows, n)
    is_open = not table.is_forced and table.has_header is None and top.numbers[:-1] != [n, n]
    if are_counts and is_open and len(table.rows_ahead(top.rows + 2 * m - 1, 2)) != 1:
        cause = f"this counts {m} edges, but more rows follow."
        raise table.error(top.rows - 1, f"{cause} Delete those that are no edges, or count again.")
    return False


def _further_graphs(rows: list[Row]) -> list[tuple[int, int]]:
    """The counts of each graph, if the rows are nothing but graphs. An end mark gives (0, 0)."""
    sizes: list[tuple[int, int]] = []
    at = 0
    while at < len(rows):
        if is_end_mark(rows[at].cells):
            return [*sizes, (0, 0)]
        n, m, *_ = [*row_counts(rows[at]), -1, -1]
        if m < 0 or (m and rows[at + 1 :] and not _are_edges(rows[at + 1 : at + 1 + m], n)):
            return []
        sizes.append((n, m))
        at += 1 + m
    return sizes if at == len(rows) or len(rows) == SAMPLE_ROWS else []
