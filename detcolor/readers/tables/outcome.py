"""Looks at the graph that a table gave, for signs that the table was misread."""

import re
from itertools import islice, pairwise

import numpy as np

from detcolor.graphs.doubts import Choice, doubt
from detcolor.graphs.labels import BATCH
from detcolor.readers.builder import Builder
from detcolor.readers.options import BLANKS
from detcolor.readers.tables.header import Header
from detcolor.readers.tables.names import (
    PARTNERS,
    is_default_header,
    plain,
    surely_names_endpoints,
)
from detcolor.readers.tables.table import FileTable
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_number, quoted

_ODD_SIGNS = b"-:,;=()[]{}\xe2"
_ARROW = re.compile(r"<?[-=]+>|<-+|[→←↔]")
_DASH = re.compile(r"[-–—]+")
_HEADER_WORD = re.compile(b"source|src|origin|from", re.IGNORECASE)


def lone_vertices(count: int, line: int, name: str) -> str:
    """The notice that ``count`` names stand alone, of which the first is in this line."""
    if count == 1:
        return f"{quoted(name)} stands alone in line {line}, and was read as a vertex."
    return f"{count:,} names that stand alone were read as vertices, from {quoted(name)} on."


def check_labels(graph: Builder, table: FileTable, header: Header, widest: int) -> None:
    """Refuse a graph whose labels cannot be what was meant, and give a notice if they may not be.

    ``widest`` is the number of cells in the table's longest row.
    """
    file = table.file
    if header.names and not graph.edges.listed and file.options.header is None:
        file.doubt(doubt("There is only a header.", Choice("it is an edge", header=False)))
    if file.options.columns is not None or len(graph.table) > 16 * BATCH:
        return
    first, second = header.pair
    as_they_are = Choice("the names are right as they stand", columns=(first + 1, second + 1))
    if not header.names and (cause := _odd_label(graph, table, widest)):
        raise file.error(None, cause, as_they_are)
    if dash := next(filter(_DASH.fullmatch, graph.table.bordered_by(b"-")), None):
        file.doubt(doubt(f"{quoted(dash)} was read as a vertex, not as a missing one."))
    if label := _made_of_others(header.columns[first] + header.columns[second]):
        file.doubt(doubt(f"{quoted(label)} was read as one name, though its parts are vertices."))
    if names := _stray_header(graph):
        row = quoted(" ".join(names))
        if header.names and surely_names_endpoints(names, PARTNERS):
            cause = f"the row {row} looks like a second, different header."
            raise file.error(None, cause, as_they_are)
        file.doubt(doubt(f"The row {row} was read as an edge, not as a header."))


def _made_of_others(names: list[str]) -> str | None:
    """A name like "A | B" beside the vertices A and B, if the first rows have many such."""
    known = set(names)

    def is_joined(name: str) -> bool:
        parts = re.split(r"[\s,;|]+", name[:1000])
        return len(parts) > 1 and (any if "|" in name else all)(part in known for part in parts)

    joined = list(filter(is_joined, names))
    return joined[0] if 4 * len(joined) > len(names) else None


def _stray_header(graph: Builder) -> tuple[str, str] | None:
    """Two names past the first row that came up together, and name endpoints or are the only words.

    Tables with different headers were joined, then.
    """
    letters = np.frombuffer(graph.table.text(), np.uint8) > ord("9")
    are_few = 0 < np.count_nonzero(letters) < 40 and len(graph.table) > 4
    if not are_few and (len(graph.table) > BATCH or not _HEADER_WORD.search(graph.table.text())):
        return None
    labels = graph.table_labels()
    only_words = are_few and sum(not is_number(label) for label in with_time_checks(labels)) == 2
    for names in with_time_checks(islice(pairwise(labels), 2, None)):
        if len(row := "".join(names)) < 40 and not any(map(is_number, names)):
            may_be_known = row.isalpha() and _HEADER_WORD.search(row.encode())
            if (may_be_known and surely_names_endpoints(names, PARTNERS)) or (
                only_words and len(row) > 4
            ):
                return names
    return None


def _odd_label(graph: Builder, table: FileTable, widest: int) -> str | None:
    """A vertex that is only an arrow, or is another one with a stray sign; or one long edge."""
    if table.separator is None or '"' in table.file.start:
        return None
    if graph.edges.listed == 1 and len(graph.table) == 2:
        u, v = (label.split() for label in graph.table_labels())
        if len(u) + len(v) > 5 and set(u) & set(v):
            return "all of it would be one edge. Write one edge on each line, as in a b or a - b."
    odd = graph.table.bordered_by(_ODD_SIGNS)
    labels = set(graph.table_labels()) if odd and len(graph.table) <= BATCH else set()
    is_spread = widest > 2 and table.separator == BLANKS
    for label in odd:
        if _ARROW.fullmatch(label) or (is_spread and _DASH.fullmatch(label)):
            return f"{quoted(label)} would be a vertex. Write every edge in the same way."
        is_open = sum(map(label.count, "([{")) != sum(map(label.count, ")]}"))
        bare = label.strip("()[]{},;:") if is_open else label.rstrip(",;:")
        if bare != label and bare in labels and table.file.options.format is None:
            names = f"{quoted(label)} and {quoted(bare)}"
            return f"{names} would be two vertices. Write every edge in the same way."
    return None


def doubt_first_row(table: FileTable, header: Header, first_recurs: bool) -> None:
    """Give a notice if the first edge may be a header: two new words, or pandas' "0,1".

    ``first_recurs`` says whether one of its ends came up again anywhere in the file.
    """
    sample = table.sample[header.skip :]
    (line, cells), others = sample[0], [row for _, row in sample[1:]]
    if len(cells) < 2:
        return
    names = {cells[column] for column in header.pair}
    alike = set(map(plain, names)) - {""}
    recurs = any(not alike.isdisjoint(map(plain, row[:50])) for row in others if row != cells)
    is_new = not recurs and (cells in others or not first_recurs)
    is_pandas = is_default_header(cells) and table.separator in (",", None)
    is_pandas = is_pandas and not any(set(row[:2]) == names for row in others)
    is_new = is_new or surely_names_endpoints(cells)
    # "Homework 3" is a word above numbers, though its 3 may well be a vertex.
    is_title = (
        len(cells[0]) > 3 and not is_number(cells[0]) and all(is_number(r[0]) for r in others)
    )
    if (
        is_pandas
        or (is_title and all(is_number(r[-1]) for r in others))
        or (is_new and not any(map(is_number, names)))
    ):
        said = f"Line {line}, {quoted(' '.join(cells))}, was read as an edge."
        table.file.doubt(doubt(said, Choice("it is a header or a title", header=True)))
