"""Pajek: ``*Vertices n`` with optional names, then sections of edges, lists or matrix rows."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import pairwise

import numpy as np

from detcolor.readers.builder import Builder
from detcolor.readers.cells import NO_NUMBER, NONZERO
from detcolor.readers.rows import Dialect, Row, Rows, read_rows
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_count, quoted

_EDGE_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_OTHER_DATA = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
_SKIPPED = "Skipped the sections that Pajek does not define"


def recognizes(file: TextFile) -> bool:
    return re.search(r"^[ \t]*\*vertices[ \t]+\d", file.start, re.I | re.MULTILINE) is not None


def read(file: TextFile, graph: Builder) -> None:
    section, n, first_mode, entries = "", -1, 0, 0
    titles: dict[int, str] = {}
    for part in _headings_and_bodies(file):
        if isinstance(part, Row):
            _check_matrix_end(file, section, entries, n, first_mode)
            before, section, entries = section, part.cells[0].lower(), 0
            if n >= 0 and section in ("*network", *_OTHER_DATA, "*vertices"):
                file.notices.append(f"Only the first network was read, up to line {part.line}.")
                break
            if section == "*vertices" and before in _OTHER_DATA:
                section = ""  # A partition or a vector has a line for each vertex too.
            elif section == "*vertices":
                n, first_mode = _declare(file, graph, part)
            elif n >= 0 and section not in _EDGE_SECTIONS:
                _skip_section(file, part)
            elif n < 0 and section in _EDGE_SECTIONS:
                raise file.error(part.line, "edges come before the line '*Vertices COUNT'.")
        elif section == "*vertices":
            positions = graph.numbered(part, part.cells[part.firsts[:-1]])
            named = part.widths > 1
            names = part.cells[part.firsts[:-1][named] + 1].texts()
            graph.hold_names(names)
            titles.update(zip(positions[named].tolist(), names, strict=True))
        elif section in _EDGE_SECTIONS:
            graph.directed |= section.startswith("*arcs")
            if section == "*matrix":
                _add_entries(file, graph, part, entries, n, first_mode)
                entries += len(part.cells)
            elif section.endswith("list"):
                # A minus sign only says how to draw the line.
                part.cells.begins[part.cells.data[part.cells.begins] == ord("-")] += 1
                graph.add_lists(part, graph.numbered(part, part.cells, part.places()[0]))
            else:
                graph.add_numbered(part)
    _check_matrix_end(file, section, entries, n, first_mode)
    if n < 0:
        raise file.error(None, "there is no network with a line '*Vertices COUNT'.")
    if titles:
        graph.use_titles([titles.get(position) for position in range(n)])


def _skip_section(file: TextFile, heading: Row) -> None:
    """An unknown section is passed over, unless its name may be a slip for one that has edges."""
    name = heading.cells[0]
    if get_close_matches(name[:20].lower(), _EDGE_SECTIONS, cutoff=0.7):
        raise file.error(heading.line, f"Pajek has no section {quoted(name)}.")
    if not any(notice.startswith(_SKIPPED) for notice in file.notices):
        file.notices.append(f"{_SKIPPED}, such as {quoted(name)} in line {heading.line}.")


def _headings_and_bodies(file: TextFile) -> Iterator[Row | Rows]:
    """Each line that starts with * as a ``Row``, and the lines between them as ``Rows``."""
    for rows in read_rows(file, Dialect(quotes=True)):
        headings = np.flatnonzero(rows.initials == ord("*")).tolist()
        for heading, end in pairwise([-1, *headings, len(rows)]):
            if heading >= 0:
                yield rows.row(heading)
            if heading + 1 < end:
                yield rows[heading + 1 : end]


def _declare(file: TextFile, graph: Builder, heading: Row) -> tuple[int, int]:
    """Declare the vertices. Return their count, and that of a two-mode network's first kind."""
    line, cells = heading
    if len(cells) < 2 or not is_count(cells[1]):
        raise file.error(line, f"expected '*Vertices COUNT', found {quoted(' '.join(cells))}.")
    n = int(cells[1])
    graph.declare(n, line)
    return n, int(cells[2]) if len(cells) > 2 and is_count(cells[2]) and int(cells[2]) < n else 0


def _matrix_size(n: int, first_mode: int) -> int:
    return (first_mode or n) * (n - first_mode)


def _add_entries(
    file: TextFile, graph: Builder, rows: Rows, seen: int, n: int, first_mode: int
) -> None:
    """Add the edges in these rows of a ``*Matrix``, which follow ``seen`` values."""
    kinds, (owners, _) = rows.cells.number_kinds(), rows.places()
    rows.require(file, ~np.isin(np.arange(len(rows)), owners[kinds == NO_NUMBER]), "numbers")
    rows.require(
        file, rows.firsts[1:] <= np.int64(_matrix_size(n, first_mode) - seen), "no more rows"
    )
    u, v = np.divmod(seen + np.flatnonzero(kinds == NONZERO), n - first_mode)
    graph.add(np.column_stack([u, v + first_mode]))


def _check_matrix_end(file: TextFile, section: str, entries: int, n: int, first_mode: int) -> None:
    if section == "*matrix" and entries < (size := _matrix_size(n, first_mode)):
        raise file.error(None, f"the matrix is cut off after {entries:,} of {size:,} values.")
