"""The table of readings, and the choice among them. Every source of rows is decided here.

A *reading* is one way in which rows can stand for a graph. Take the rows (0, 1, 2), (1, 2, 3) and
(2, 3, 1). They form a square, so the reading as a matrix fits them, with the odds ``POSSIBLE``. The
reading as edges with weights fits with the odds ``LIKELY``. So they are read as edges, and a notice
offers the matrix, which means that it tells the user how to ask for that instead.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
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
    """What is then true of the rows. Messages put it after "If", for example."""
    fit: Callable[[Table], Fit | None]
    """Returns ``None`` for rows that are not of this kind. If they plainly are, but one of them is
    faulty, it raises ``table.error``. The readings below it can then be offered, but not taken."""
    in_python: str
    """Advice for Python, which has no ``--format``: code that turns ``rows`` into a value that can
    be read only in this way."""


class Chosen(NamedTuple):
    """The key in ``READINGS`` of the reading that is taken, and a function that reads the table."""

    name: str
    read: Callable[[], Listing]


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


def choose(table: Table, asked: str | None = None) -> Chosen:
    """Take the reading that the user ``asked`` for, or else the first that is likely.

    If there is none, the refusal names the row at fault, and offers just the readings that fit.
    """
    table.is_forced = asked is not None
    offers: list[Choice] = []
    taken: Chosen | None = None
    refusal: UnclearError | None = None
    for name in [asked] if asked else READINGS:
        try:
            fit = READINGS[name].fit(table)
        except UnclearError as error:
            refusal = refusal or error
            continue
        if fit is None:
            continue
        odds = Odds.SURE if asked else _odds_in_python(name, table) or fit.odds
        # Once a reading is taken or has objected, the loop goes on only to collect the offers.
        if odds >= Odds.LIKELY and not (taken or refusal):
            taken = Chosen(name, fit.read)
            if odds == Odds.SURE:
                offers = []
                break
        elif fit.is_offered:
            offers.append(Choice(READINGS[name].meaning, format=name))
        refusal = refusal or fit.objection
    if taken is None:
        refusal = refusal or table.error(None, f"the rows do not fit --format {asked}.")
        raise unclear(refusal.doubt.text, *(offers or refusal.doubt.choices))
    return Chosen(taken.name, partial(_read, taken, offers))


def _read(taken: Chosen, offers: list[Choice]) -> Listing:
    """Read the table, and add a notice that offers the other readings."""
    listing, meaning = taken.read(), READINGS[taken.name].meaning
    guess = doubt(f"The rows fit several readings. The likeliest was used: {meaning}.", *offers)
    doubts = (guess, *listing.doubts) if offers else listing.doubts
    return replace(listing, layout=listing.layout or meaning, doubts=doubts)


def _odds_in_python(name: str, table: Table) -> Odds | None:
    """Other odds for a reading that fits a list or an array, or ``None`` to keep those of a file.

    These are the exceptions to the rule that the same rows mean the same in every source. Released
    programs rely on them, and a Python value has no ``--format`` with which to settle a doubt.
    docs/api.md has them as a table.
    """
    if isinstance(table, FileTable) or table.columns:
        return None
    rows, shortest, longest = table.rows, min(table.widths), max(table.widths)
    is_array = isinstance(rows, np.ndarray)
    may_be_edges = longest <= 4  # The longest usual edge is (u, v, key, weight).
    if name == ADJACENCY:
        return Odds.POSSIBLE if may_be_edges else None
    if name == MATRIX:
        firsts = [v for row in rows[:4] for v in row[:2] if not isinstance(v, bool | np.bool_)]
        are_vertices = bool(firsts) and None not in map(whole, firsts)  # Unlike 0.5 or True.
        applies = longest not in (2, 3, 4) or (is_array and longest == 4)
        applies = applies or (longest > 2 and not are_vertices)
    elif name == EDGE_INDEX:  # PyTorch Geometric keeps its edges in an array of two rows.
        applies = longest != 2 if is_array else longest > 3
    else:  # Among tuples, a short row is more likely a damaged edge than a list of neighbors.
        applies = name == NEIGHBORS and isinstance(rows[0], list) and (shortest < 2 or longest > 3)
    if not applies:
        return None
    return Odds.LIKELY if may_be_edges else Odds.SURE


def given_layout(file: TextFile) -> str | None:
    """The format that the user named, if it is the key of a reading."""
    return file.options.format if file.options.format in READINGS else None


def read_table(graph: Builder, table: FileTable) -> None:
    """Add a text's table or a sheet to the graph."""
    file = table.file
    if not table.sample:
        raise file.error(None, "the file is empty, or holds only comments.")
    are_edges = file.options.columns is not None or table.is_bipartite
    chosen = choose(table, given_layout(file) or (EDGES if are_edges else None))
    add_listing(file, graph, chosen.read())


def rows_listing(items: Sequence[Any] | NDArray[Any], layout: str | None = None) -> Listing:
    """The vertices and edges in a list of rows or an array. ``layout`` asks for a reading."""
    if isinstance(items, np.ndarray):
        if items.size and items.ndim != 2:
            raise unclear(f"an array needs the shape (m, 2), (2, m) or (n, n), not {items.shape}.")
        items = items if items.size else []
    elif not set(map(type, items)) <= {list, tuple}:
        items = [_row(number, item) for number, item in enumerate(with_time_checks(items), 1)]
    return choose(Table(items), layout).read() if len(items) else Listing(READINGS[EDGES].meaning)


def _row(number: int, item: Any) -> Sequence[Any]:
    """The values of the item with this number, if it is a container other than a list or tuple."""
    # A set of numbers has the same order in every run, so it is not sorted as other sets are.
    is_steady = isinstance(item, set | frozenset) and all(map(is_numeric, item))
    if (row := list(item) if is_steady else as_row(item)) is None:
        raise unclear(f"edge {number} is not a pair of labels: {quoted(item)}.")
    return row
