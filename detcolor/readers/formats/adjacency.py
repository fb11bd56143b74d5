"""Adjacency lists: a vertex and its neighbors in a row, or in a block of lines; and SIF."""

import re

import numpy as np

from detcolor.graphs.doubts import Choice
from detcolor.readers.builder import Builder
from detcolor.readers.options import BLANKS
from detcolor.readers.rows import Dialect, first_row, read_rows
from detcolor.readers.tables.lists import read_adjacency
from detcolor.readers.tables.readings import ADJACENCY, READINGS
from detcolor.readers.tables.separator import text_rows, text_separator
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_count, is_number, quoted

_NETWORKX = re.compile(r"#.*\n# GMT ")
_MULTILINE = re.compile(r"(?:#.*\n|.* 0\n)*+[^{\n]* [1-9]\d*\n([^{\n]*) \{.*\}$", re.MULTILINE)
_LGL_HEADING = re.compile(r"# \S+ *")


def recognizes(file: TextFile) -> bool:
    """By its extension, or by the comment that networkx.write_adjlist starts with."""
    return file.suffix == ".adjlist" or _NETWORKX.match(file.start) is not None


def read(file: TextFile, graph: Builder) -> None:
    if recognizes_multiline(file):
        read_multiline(file, graph)
        return
    blocks = text_rows(file, text_separator(file))
    file.facts["Layout"] = READINGS[ADJACENCY].meaning
    rows = read_adjacency(graph, first_row(blocks)[1] if file.options.header else blocks)
    if _NETWORKX.match(file.start) and rows != len(graph.table) and not file.options.format:
        raise file.error(
            None,
            f"networkx writes a line for each vertex, but {rows:,} lines have {len(graph.table):,} "
            "names. Write names that hold blanks with another delimiter.",
            Choice("the names have no blanks", format=ADJACENCY),
        )


def recognizes_multiline(file: TextFile) -> bool:
    """A vertex with its degree, and then one name with a dict of data."""
    found = _MULTILINE.match(file.start)
    return found is not None and (" " not in found[1] or _NETWORKX.match(file.start) is not None)


def read_multiline(file: TextFile, graph: Builder) -> None:
    """networkx's form: "vertex degree", and then a line for each of so many neighbors."""
    vertex, left, number = 0, 0, None
    for number, line in file.lines():
        name, _, rest = line.strip().partition(" {") if left else line.strip().rpartition(" ")
        if line.startswith("#"):
            continue
        if left:
            graph.link(vertex, graph.position(name))
            left -= 1
        elif name and is_count(rest):
            vertex, left = graph.position(name), int(rest)
        else:
            raise file.error(number, f"expected a vertex and its degree, found {quoted(line)}.")
    if left or not graph.names:
        raise file.error(number, "the multiline adjacency list is cut off.")


def recognizes_lgl(file: TextFile) -> bool:
    """Every "#" line names one vertex, and the others cannot be edges below comments."""
    lines = [line for line in file.start[:50_000].split("\n")[:-1][:200] if line.strip()]
    if not lines or not _LGL_HEADING.fullmatch(lines[0]):
        return False
    heads = {line[2:].strip() for line in lines if _LGL_HEADING.fullmatch(line)}
    rows = [line.split() for line in lines if not _LGL_HEADING.fullmatch(line)]
    if file.suffix == ".lgl" or not rows or not all(len(row) == len(rows[0]) < 3 for row in rows):
        return file.suffix == ".lgl"
    if len(rows[0]) == 1:
        return all(re.fullmatch(r"\w[\w.]*", row[0]) for row in rows)
    if not all(is_number(row[1]) for row in rows):
        return False
    has_fractions = any("." in row[1] for row in rows) and not any("." in row[0] for row in rows)
    return has_fractions or (len(heads) > 1 and any(row[0] in heads for row in rows))


def read_lgl(file: TextFile, graph: Builder) -> None:
    """A line "# vertex", and then a line for each neighbor, perhaps with a weight."""
    vertex = None
    for number, line in file.lines():
        cells = line.split()
        if cells[0] == "#" and len(cells) == 2:
            vertex = graph.position(cells[1])
        elif vertex is not None and len(cells) < 3 and all(map(is_number, cells[1:])):
            graph.link(vertex, graph.position(cells[0]))
        else:
            raise file.error(number, f"expected '# VERTEX' or a neighbor, found {quoted(line)}.")


def read_sif(file: TextFile, graph: Builder) -> None:
    """Cytoscape's form: a vertex, the kind of relation, and then its neighbors."""
    for rows in read_rows(file, Dialect("\t" if "\t" in file.start else BLANKS)):
        fine = rows.are_full & (rows.widths != 2)
        rows.require(file, fine, "a vertex, a relation and its neighbors")
        owners, columns = rows.places()
        positions = np.zeros(len(columns), np.int32)
        positions[columns != 1] = graph.positions(rows.cells[columns != 1])
        graph.add(np.column_stack([positions[rows.firsts[owners]], positions])[columns > 1])
