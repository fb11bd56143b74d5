"""DIMACS text: ``c`` comments, one ``p edge n m`` line, then ``e u v`` lines over 1 … n."""

from array import array

import numpy as np

from detcolor.errors import InputError
from detcolor.graph import Graph, simple_graph
from detcolor.readers.text import ReadOptions, TextFile
from detcolor.stream import check_vertex_count
from detcolor.wording import counted, quoted

_PROBLEMS = ("edge", "edges", "col", "clq", "graph")
_DESCRIPTORS = ("n", "d", "v", "x")
"""Vertex weights and generator parameters, which do not change the graph."""


def recognizes(file: TextFile) -> bool:
    """By the first line that is no comment. A damaged DIMACS file counts, to get its own error."""
    for _, line in file.lines():
        fields = line.lower().split()
        if not fields or _is_comment(fields[0]):
            continue
        if fields[0] == "p" and len(fields) > 2 and fields[1] in _PROBLEMS:
            return True
        if fields[0] == "e" and len(fields) > 2 and all(map(_is_count, fields[1:3])):
            return True
        return file.suffix in (".col", ".clq", ".dimacs") and fields[0] in ("p", "e")
    return file.suffix in (".col", ".clq", ".dimacs")


def read(file: TextFile, options: ReadOptions) -> Graph:
    n, declared, ends = -1, None, array("i")
    for number, line in file.lines():
        fields = line.split()
        kind = fields[0].lower() if fields else "c"
        if kind == "e":
            if n < 0:
                raise file.error(number, "an edge comes before the line 'p edge VERTICES EDGES'.")
            if len(fields) < 3 or not (_is_count(fields[1]) and _is_count(fields[2])):
                raise file.error(
                    number, f"expected 'e' and two vertex numbers, found {quoted(line.strip())}."
                )
            u, v = int(fields[1]), int(fields[2])
            if not (0 < u <= n and 0 < v <= n):
                stray = v if 0 < u <= n else u
                raise file.error(number, f"vertex {stray} is outside 1 … {n}, set by the p line.")
            ends.append(u - 1)
            ends.append(v - 1)
        elif kind == "p":
            if n >= 0:
                raise file.error(number, "a second p line; a file holds one graph.")
            n, declared = _problem(file, number, fields, options.max_vertices)
        elif not _is_comment(kind) and kind not in _DESCRIPTORS:
            raise file.error(
                number, f"a DIMACS line starts with c, p or e, but this is {quoted(line.strip())}."
            )
    if n < 0:
        raise file.error(None, "there is no line 'p edge VERTICES EDGES'.")
    listed, notices = len(ends) // 2, []
    # Many published files count each edge twice, or list it twice and count it once.
    if declared is not None and listed != declared and listed not in (2 * declared, declared / 2):
        notices.append(
            f"The p line promises {counted(declared, 'edge')} but the file lists {listed:,}."
            + " It may be cut off." * (listed < declared)
        )
    return simple_graph(range(1, n + 1), np.array(ends, np.int32), notices, from_text=True)


def _problem(file: TextFile, number: int, fields: list[str], limit: int) -> tuple[int, int | None]:
    counts = fields[2:4]
    if not counts or fields[1].lower() not in _PROBLEMS or not all(map(_is_count, counts)):
        found = quoted(" ".join(fields))
        raise file.error(number, f"expected 'p edge VERTICES EDGES', found {found}.")
    try:
        check_vertex_count(int(counts[0]), limit)
    except InputError as error:
        raise file.error(number, str(error)) from None
    return int(counts[0]), int(counts[1]) if len(counts) == 2 else None


def _is_comment(first_field: str) -> bool:
    return first_field[0] in "c#%"


def _is_count(field: str) -> bool:
    return field.isascii() and field.isdigit() and len(field) < 20
