"""METIS: ``n m [fmt [ncon]]``, then line i lists the neighbors of vertex i, and may be empty.

The three digits of fmt say whether a line starts with a vertex size, whether ncon vertex weights
come next, and whether a weight follows each neighbor.
"""

import io
import re
from itertools import dropwhile, islice
from typing import NamedTuple

import numpy as np

from detcolor.readers.builder import Builder
from detcolor.readers.listing import ONE_SIDED
from detcolor.readers.rows import Dialect, read_rows
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_count, quoted

_EXAMINED = 2000
"""So many vertices' lines decide whether a file is METIS."""


class _Header(NamedTuple):
    n: int
    m: int
    lead: int
    """Numbers before a line's first neighbor."""
    step: int


def _parse_header(cells: list[str]) -> _Header | None:
    if not 2 <= len(cells) <= 4 or not all(map(is_count, cells)):
        return None
    code = f"{int(cells[2]) if len(cells) > 2 else 0:03}"
    weights = max(1, int(cells[3])) if len(cells) > 3 else 1
    if not re.fullmatch("[01]{3}", code) or weights > 1000:
        return None
    lead = int(code[0]) + int(code[1]) * weights
    return _Header(int(cells[0]), int(cells[1]), lead, 1 + int(code[2]))


def recognizes(file: TextFile) -> bool:
    """Whether the lines fit a METIS header and list each edge from both ends; there is no mark."""
    # One line more than is examined, to tell whether that was all.
    texts = (line for line in io.StringIO(file.start) if line.lstrip()[:1] not in ("%", "#"))
    lines = list(islice(dropwhile(str.isspace, texts), _EXAMINED + 2))
    header = _parse_header(lines[0].split()) if lines else None
    if header is None:
        return False
    rows = [line.split() for line in lines[1 : _EXAMINED + 1]]
    named = file.suffix in (".graph", ".metis", ".chaco")
    widths = {len(row) for row in rows if row}
    if named and (len(widths) != 1 or widths == {1}):  # No edge list; if damaged, say how.
        return True
    if any(map(str.strip, lines[1 + header.n :])):
        return False
    lists = [row[header.lead :: header.step] for row in rows]
    if not all(is_count(cell) and 0 < int(cell) <= header.n for row in lists for cell in row):
        return False
    arcs = {(u, int(v)) for u, row in enumerate(lists, 1) for v in row}
    if any(u == v or (v <= len(rows) and (v, u) not in arcs) for u, v in arcs):
        return False
    if file.is_short and len(lines) <= _EXAMINED + 1:
        is_whole = all((v, u) in arcs for u, v in arcs) and len(arcs) == 2 * header.m
        return is_whole and (bool(arcs) or len(rows) == header.n > 1)
    return named or len(widths) > 2 or min(widths, default=0) > 4


def read(file: TextFile, graph: Builder) -> None:
    header, seen = None, 0
    graph.mirrored = ONE_SIDED
    for rows in read_rows(file, Dialect(empty_rows=True)):
        if header is None:
            if not rows.widths.any():
                continue
            at = int(np.argmax(rows.widths > 0))
            line, cells = rows.row(at)
            if (header := _parse_header(cells)) is None:
                found = quoted(" ".join(cells))
                raise file.error(line, f"expected 'VERTICES EDGES [FMT [NCON]]', found {found}.")
            graph.declare(header.n, line)
            rows = rows[at + 1 :]
        empty, numbers = rows.widths == 0, rows.widths - header.lead
        fits = empty | (seen + np.arange(len(rows)) < header.n)
        rows.require(file, fits, f"the end of the file after the lines of {header.n} vertices")
        whole = empty | ((numbers >= 0) & (numbers % header.step == 0))
        rows.require(file, whole, "the weights that the header's format code announces")
        owners, columns = rows.places()
        chosen = (columns >= header.lead) & ((columns - header.lead) % header.step == 0)
        neighbors = graph.numbered(rows, rows.cells[chosen], owners[chosen])
        graph.add(np.column_stack([seen + owners[chosen], neighbors]))
        seen += len(rows)
    if header is None:
        raise file.error(None, "there is no line 'VERTICES EDGES'.")
    graph.compare_count(header.m, (graph.edges.listed + 1) // 2)
