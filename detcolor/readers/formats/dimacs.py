"""DIMACS and PACE: ``c`` comments, one ``p KIND n m`` line, then edges over 1 … n.

A DIMACS edge is ``e u v``, or ``a u v length`` for paths and flows. PACE has only ``u v``.
"""

import re

import numpy as np

from detcolor.readers.builder import Builder
from detcolor.readers.rows import Dialect, Row, first_row, read_rows, split_blocks
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_count, quoted

_DIALECT = Dialect(comments=b"cC#%")
_DIMACS, _PACE = "edges?|col|clq|graph|band|sp|max|min|asn|mat", "tw|td|tdp|ds|cep|vc|tww"
_DESCRIPTORS = list(b"ndvx")
"""Vertex weights, sources and sinks, and generator parameters, which do not change the graph."""
_PREAMBLE = re.compile(rb"[ \t]*(\d{1,6})[ \t\r]*\n")


def _first_line(file: TextFile) -> str:
    """The first line that is neither blank nor a comment, in lower case."""
    found = re.search(r"^[ \t]*([^c#%\s].*)", file.start, re.MULTILINE | re.IGNORECASE)
    return found[1].lower() if found else ""


def recognizes(file: TextFile) -> bool:
    """Whether the first line that is no comment is DIMACS. A damaged file may go by its name."""
    line = _first_line(file)
    if re.match(rf"p\s+({_DIMACS})\s+\S|e\s+\d+\s+\d+", line):
        return True
    by_name = file.suffix in (".col", ".clq", ".dimacs") and not recognizes_pace(file)
    return by_name and re.match(r"[pe]\s|$", line) is not None


def recognizes_pace(file: TextFile) -> bool:
    return re.match(rf"p\s+({_PACE})\s+\d+\s+\d+", _first_line(file)) is not None


def recognizes_binary(file: TextFile) -> bool:
    size = _PREAMBLE.match(file.head)
    preamble = file.head[size.end() :][: int(size[1])] if size else b""
    return re.search(rb"(?m)^p[ \t]+\w+[ \t]+\d+[ \t]+\d+", preamble) is not None


def read(file: TextFile, graph: Builder) -> None:
    problem, blocks = first_row(read_rows(file, _DIALECT))
    promised = _declare(file, graph, problem)
    column = None  # Of the first endpoint. The first edge settles whether a letter precedes it.
    for rows in blocks:
        letters = np.where(rows.cells[rows.firsts[:-1]].sizes == 1, rows.initials | 32, 0)
        lettered = (letters == ord("e")) | (letters == ord("a"))
        is_edge = lettered | ((rows.initials >= ord("0")) & (rows.initials <= ord("9")))
        if not is_edge.all():
            rows.require(file, letters != ord("p"), "an edge, as a file has only one p line")
            known = is_edge | np.isin(letters, _DESCRIPTORS)
            rows.require(file, known, "a line that starts with c, p or e")
            rows, lettered = rows.where(is_edge), lettered[is_edge]
        if len(rows):
            column = int(lettered[0]) if column is None else column
            rows.require(file, lettered == column, "'e' and " * column + "two vertex numbers")
            graph.add_numbered(rows, column)
    if promised is not None:
        graph.compare_count(promised, graph.edges.listed)


def read_binary(file: TextFile, graph: Builder) -> None:
    """Read the preamble's length, the preamble, and the lower triangle: row i has i + 1 bits."""
    if not (size := _PREAMBLE.match(file.head)):
        raise file.error(1, "a binary DIMACS file starts with the length of its preamble.")
    file.read(size.end())
    preamble = b"\n" + file.read(int(size[1])).decode("latin-1").encode() + b"\n"
    promised = _declare(file, graph, first_row(split_blocks(file, [preamble], _DIALECT))[0])
    n = len(graph.labels or ())
    for vertex in range(n):
        row = file.read(vertex // 8 + 1)
        if len(row) <= vertex // 8:
            raise file.error(None, f"the file is cut off at vertex {vertex + 1} of {n}.")
        others = np.flatnonzero(np.unpackbits(np.frombuffer(row, np.uint8), count=vertex + 1))
        graph.add(np.column_stack([np.full(len(others), vertex), others]))
    if file.read(64).strip():
        raise file.error(None, f"the file goes on after the {n} vertices that its header declares.")
    if promised is not None:
        graph.compare_count(promised, graph.edges.listed)


def _declare(file: TextFile, graph: Builder, problem: Row | None) -> int | None:
    """Declare the vertices of the p line, and return its count of edges if it has one."""
    if problem is None:
        raise file.error(None, "there is no line 'p edge VERTICES EDGES'.")
    line, cells = problem
    if cells[0].lower() == "e":
        raise file.error(line, "an edge comes before the line 'p edge VERTICES EDGES'.")
    counts = cells[2:4]
    is_problem = re.fullmatch(f"p ({_DIMACS}|{_PACE})", " ".join(cells[:2]).lower())
    if not is_problem or not counts or not all(map(is_count, counts)):
        found = quoted(" ".join(cells))
        raise file.error(line, f"expected 'p edge VERTICES EDGES', found {found}.")
    graph.declare(int(counts[0]), line)
    return int(counts[1]) if len(counts) == 2 else None
