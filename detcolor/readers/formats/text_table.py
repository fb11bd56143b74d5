"""A table in a text file, with what a KONECT or SNAP header says of it."""

import re

from detcolor.readers.builder import Builder
from detcolor.readers.notation.recognition import judge
from detcolor.readers.tables.counts import add_numbered
from detcolor.readers.tables.edge_stream import SIDES
from detcolor.readers.tables.readings import read_table
from detcolor.readers.tables.separator import text_rows, text_separator
from detcolor.readers.tables.table import FileTable
from detcolor.readers.text import TextFile
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count

_KONECT = re.compile(r"\s*% *(sym|asym|bip) +\w+\s*\n(?:% *\d+ +(\d{1,18}) +(\d{1,18}) *\n)?")
_SNAP = re.compile(r"^# *Nodes: *(\d{1,18}) +Edges: *(\d{1,18})", re.MULTILINE)


def read(file: TextFile, graph: Builder) -> None:
    """Read a text table as edges or as a matrix, and apply a KONECT or SNAP header."""
    if (
        file.options.format is None
        and not file.options.are_for_table
        and (doubt := judge(file).doubt)
    ):
        file.doubt(doubt)
    separator, konect = text_separator(file), _KONECT.match(file.start)
    table = FileTable(file, text_rows(file, separator), separator)
    bipartite = table.is_bipartite = konect is not None and konect[1] == "bip"
    if table.sample or not (konect and konect[2]):
        read_table(graph, table)
    if konect:
        graph.directed = konect[1] == "asym"
        if bipartite:
            file.notices.append(
                "In a bipartite KONECT file each column has its own vertices: 'left 1', 'right 1'."
            )
        if konect[2]:
            counts = [int(konect[2]), int(konect[3])]
            _add_isolated(
                graph, dict(zip(SIDES, counts, strict=True)) if bipartite else {"": max(counts)}
            )
    elif snap := _SNAP.search(file.start):
        graph.compare_count(int(snap[2]), graph.edges.listed)
        if int(snap[1]) > len(graph.table):
            file.notices.append(
                f"The header counts {int(snap[1]):,} vertices, but only {len(graph.table):,} are "
                "named. The others have no label, and so they get no color."
            )


def _add_isolated(graph: Builder, counts: dict[str, int]) -> None:
    """Add the vertices 1 … n that a KONECT header counts, unless the file has other ids."""
    total = sum(counts.values())
    if total <= len(graph.table):
        return
    graph.check_count(total, 2)
    for label in with_time_checks(graph.table_labels()):
        side, blank, number = label.rpartition(" ")
        if not is_count(number) or number[0] == "0" or int(number) > counts.get(side + blank, 0):
            return
    for side, count in counts.items():
        add_numbered(graph, range(1, count + 1), side)
