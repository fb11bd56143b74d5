"""The table of readings, and the choice among them. Every source of rows is decided here.

Take the rows (0, 1, 2), (1, 2, 3) and (2, 3, 1). They fit as a matrix, since they are a square, but
that is only possible. They are likely as edges with weights. So they are read as edges, and a
notice tells the user how to get the matrix instead.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Choice, UnclearError, doubt, unclear
from detcolor.readers.builder import Builder
from detcolor.readers.listing import Listing, add_listing, as_row, is_numeric, whole
from detcolor.readers.tables import edges, lists, matrix
from detcolor.readers.tables.table import FileTable, Fit, Odds, Table
from detcolor.readers.text import TextFile
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted


class Reading(NamedTuple):
    """One way in which rows can stand for a graph."""

    title: str
    """Its name in the app's menu of formats."""
    meaning: str
    """What is then true of the rows. Messages put it after "If" or "It was taken that"."""
    fit: Callable[[Table], Fit | None]
    """Gives ``None`` for rows that are not of this kind. If they plainly are, but one of them is
    faulty, it raises ``table.error``. That rules out the readings below it."""
    in_python: str
    """A Python value has no ``--format``. This form of its ``rows`` has only this reading."""


EDGES, MATRIX, EDGE_INDEX = "edgelist", "matrix", "edge-index"
ADJACENCY, NEIGHBORS = "adjlist", "neighbors"
# The first likely reading is taken. Each key is also a value of --format.
READINGS = {
    MATRIX: Reading(
        "adjacency matrix", "it is an adjacency matrix", matrix.fit, "scipy.sparse.csr_array(rows)"
    ),
    ADJACENCY: Reading(
        "adjacency list",
        "each row is a vertex and its neighbors",
        lists.fit_adjacency,
        "{row[0]: row[1:] for row in rows}",
    ),
    NEIGHBORS: Reading(
        "neighbors of vertex i in row i",
        "row i lists the neighbors of vertex i",
        lists.fit_neighbors,
        "dict(enumerate(rows))",
    ),
    EDGE_INDEX: Reading(
        "an edge in each column", "each column is an edge", edges.fit_columns, "zip(*rows)"
    ),
    EDGES: Reading("edge list", "each row is an edge", edges.fit_rows, "[row[:2] for row in rows]"),
}


def choose(table: Table, layout: str | None = None) -> tuple[str, Callable[[], Listing]]:
    """The key of the reading to take, and a function that reads the table that way.

    ``layout`` is the key that the user asked for, if any. If no reading is likely, the refusal
    names the row at fault, and offers just the readings that fit.
    """
    table.is_forced = layout is not None
    offers: list[Choice] = []
    taken, refusal = None, None
    for name in [layout] if layout else READINGS:
        try:
            fit = READINGS[name].fit(table)
        except UnclearError as error:
            refusal = refusal or error
            continue
        if fit is None:
            continue
        odds = Odds.SURE if layout else max(fit.odds, _by_custom(name, table))
        if odds >= Odds.LIKELY and not (taken or refusal):
            taken, read_taken = name, fit.read
            if odds == Odds.SURE:
                offers = []
                break
        elif fit.is_offered:
            offers.append(Choice(READINGS[name].meaning, format=name))
        refusal = refusal or fit.objection
    if taken is None:
        refusal = refusal or table.error(None, f"the rows do not fit --format {layout}.")
        raise unclear(refusal.doubt.text, *(offers or refusal.doubt.choices))

    def read() -> Listing:
        listing, meaning = read_taken(), READINGS[taken].meaning
        guess = doubt(f"This has more than one reading. It was taken that {meaning}.", *offers)
        doubts = (guess, *listing.doubts) if offers else listing.doubts
        return replace(listing, layout=listing.layout or meaning, doubts=doubts)

    return taken, read


def _by_custom(name: str, table: Table) -> Odds:
    """The odds that Python's customs give a reading which fits. In a text they count for nothing.

    This is the one place where the same rows are read differently as a text, a list or an array.
    Programs rely on each of these readings, and they have no option with which to ask for one.
    """
    if table.has_header is not False or isinstance(table, FileTable):
        return Odds.POSSIBLE
    rows, least, most = table.rows, min(table.widths), max(table.widths)
    is_array = isinstance(rows, np.ndarray)
    if name == MATRIX:
        # In a list, (u, v, key, weight) is a common edge. Fractions and truth values are no ends.
        ends = [v for row in rows[:4] for v in row[:2] if not isinstance(v, bool | np.bool_)]
        are_vertices = bool(ends) and None not in map(whole, ends)
        applies = most == 1 or most > 4 - is_array or (most > 2 and not are_vertices)
    elif name == EDGE_INDEX:  # PyTorch Geometric keeps edges in an array of two rows.
        applies = most != 2 if is_array else most > 3
    else:  # Among tuples, a short row is more likely a damaged edge than a list of neighbors.
        applies = name == NEIGHBORS and isinstance(rows[0], list) and (least < 2 or most > 3)
    return Odds.POSSIBLE if not applies else Odds.SURE if most > 4 else Odds.LIKELY


def given_layout(file: TextFile) -> str | None:
    """The format that the user named, if it is the key of a reading."""
    return file.options.format if file.options.format in READINGS else None


def read_table(graph: Builder, table: FileTable) -> None:
    """Add a text's table or a sheet to the graph."""
    file = table.file
    if not table.sample:
        raise file.error(None, "the file is empty, or holds only comments.")
    are_edges = file.options.columns is not None or table.is_bipartite
    _, read = choose(table, given_layout(file) or (EDGES if are_edges else None))
    add_listing(file, graph, read())


def rows_listing(items: Sequence[Any] | NDArray[Any], layout: str | None = None) -> Listing:
    """What a list of rows or a two-dimensional array lists."""
    if isinstance(items, np.ndarray):
        if items.size and items.ndim != 2:
            raise unclear(f"an array needs the shape (m, 2), (2, m) or (n, n), not {items.shape}.")
        items = items if items.size else []
    elif not set(map(type, items)) <= {list, tuple}:
        items = [_row(number, item) for number, item in enumerate(with_time_checks(items), 1)]
    return choose(Table(items), layout)[1]() if len(items) else Listing(READINGS[EDGES].meaning)


def _row(number: int, item: Any) -> Sequence[Any]:
    # A set of numbers has the same order in every run, and a coloring depends on that order.
    is_steady = isinstance(item, set | frozenset) and all(map(is_numeric, item))
    if (row := list(item) if is_steady else as_row(item)) is None:
        raise unclear(f"edge {number} is not a pair of labels: {quoted(item)}.")
    return row
