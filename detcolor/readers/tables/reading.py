"""Decides what a table is, and reads it: a matrix, lists, or an edge in each row."""

import re
from dataclasses import replace

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.builder import Builder
from detcolor.readers.shapes import ADJACENCY, EDGE_INDEX, EDGES, MATRIX, NEIGHBORS
from detcolor.readers.tables import matrix
from detcolor.readers.tables.columns import Columns, by_name, by_number
from detcolor.readers.tables.counts import Counts, find_counts, settle
from detcolor.readers.tables.edges import EdgeRows
from detcolor.readers.tables.layout import BY_NAMES, Layout, find_layout, title_rows
from detcolor.readers.tables.lists import find_lists, other_layouts, read_lists
from detcolor.readers.tables.names import Pair
from detcolor.readers.tables.outcome import check_outcome, doubt_first_row
from detcolor.readers.tables.table import Table
from detcolor.readers.text import TextFile

_QUOTED_NUMBER = re.compile(r'^"\d+"', re.MULTILINE)


def read_table(file: TextFile, graph: Builder, table: Table, bipartite: bool = False) -> None:
    """Read a text's table or a sheet. Each option of the user's rules some readings out."""
    options, sample = file.options, table.sample
    if not sample:
        raise file.error(None, "the file is empty, or holds only comments.")
    if options.format in (ADJACENCY, NEIGHBORS, EDGE_INDEX):
        read_lists(file, graph, table.body(bool(options.header)), options.format)
        return
    counts, layout = _top(file, table, may_have_counts=not bipartite)
    is_open = options.format != EDGES and options.columns is None and not bipartite
    may_be_matrix = is_open or options.format == MATRIX
    if may_be_matrix and (shape := matrix.find_shape(file, table, layout.sign == BY_NAMES)):
        matrix.read(file, graph, table, shape)
        return
    file.doubt(*layout.doubts)
    if is_open and (kind := find_lists(file, table, layout)):
        read_lists(file, graph, table.body(0 if kind == NEIGHBORS else layout.skip), kind)
        return
    layout = replace(layout, pair=endpoints(file, layout.columns))
    rows = EdgeRows(file, table, layout, bipartite)
    rows.add_to(graph)
    check_outcome(file, graph, rows)
    describe_columns(file, layout.columns, layout.pair, rows.widest, *other_layouts(layout))
    if counts:
        settle(file, graph, counts, rows.lone)
    elif options.header is None and not layout.header and len(sample) > layout.skip:
        doubt_first_row(file, graph, rows)


def _top(file: TextFile, table: Table, may_have_counts: bool) -> tuple[Counts | None, Layout]:
    """The rows that may be counts, and the layout of the edges below them."""
    sample, header = table.sample, file.options.header
    titles = 0 if header else title_rows(sample)
    counts = find_counts(sample[titles:], table.is_whole, header) if may_have_counts else None
    if counts and titles and counts.m != len(sample) - titles - 1:
        counts = None
    held = titles + len(counts.rows) if counts else 0
    quotes = table.separator is not None and _QUOTED_NUMBER.search(file.start[:50_000]) is not None
    # With counts, they are the header that the user spoke of.
    layout = find_layout(
        sample[held:], False if counts and header else header, file.options.columns, quotes
    )
    skipped = (
        [doubt(f"Skipped the text above line {sample[titles].line}.")] if held > titles > 0 else []
    )
    return counts, replace(layout, skip=held + layout.skip, doubts=skipped + layout.doubts)


def endpoints(file: TextFile, columns: Columns) -> Pair:
    """The columns that the user names or numbers, or else the likeliest."""
    if (wanted := file.options.columns) is None:
        return columns.ranked()[0]
    return by_name(columns.header, wanted) or by_number(file, wanted)


def describe_columns(
    file: TextFile, columns: Columns, pair: Pair, widest: int, *others: Choice
) -> None:
    """Note which columns held the endpoints. If there were more, that was a guess."""
    file.facts |= {"Layout": "an edge per row", "Columns": columns.describe(pair)}
    if widest > 2 and file.options.columns is None:
        found = columns.doubt(pair)
        file.doubt(Doubt(found.text, found.choices + others))
