"""graph6 and sparse6, from nauty: a graph per line, six bits per character, vertices from 0.

networkx's readers build every declared vertex, and walk over all pairs in Python.
"""

import re

import numpy as np

from detcolor.jit import Bytes
from detcolor.readers.builder import Builder
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time, with_time_checks

_MARK = re.compile(r">>(graph|sparse)6<<")
_WORD = re.compile(r"\S+")
_STEP = 1 << 16


def recognizes(file: TextFile) -> bool:
    """Whether the first line has the mark, or only graph6's characters and a fitting length."""
    line = file.start.lstrip().partition("\n")[0].rstrip()
    if _MARK.match(line):
        return True
    if not re.fullmatch(r":?[?-~]+", line):
        return False
    if file.suffix in (".g6", ".s6", ".graph6", ".sparse6"):
        return True
    if not re.fullmatch(r"[:?-~]+", "".join(line.strip() for line in file.start.splitlines())):
        return False
    if line.startswith(":") or (not file.is_short and line.startswith("~")):
        return True
    n, body = _size_and_body(line)
    # The bits after the last edge are 0, which tells it from a list of words such as AB.
    return len(body) == _length(n) and not _bits(body)[n * (n - 1) // 2 :].any()


def read(file: TextFile, graph: Builder) -> None:
    number, line, others = _first_graph(file.whole())
    line = _MARK.sub("", line).strip()
    if not re.fullmatch(r":?(~~[?-~]{6}|~[?-}][?-~]{2}|[?-}])[?-~]*", line):
        raise file.error(number, "a graph6 line is a size and then only the characters ? to ~.")
    n, body = _size_and_body(line.removeprefix(":"))
    graph.declare(n, number, first=0)
    if line.startswith(":"):
        _read_sparse(graph, n, body)
    elif len(body) == _length(n):
        _read_triangle(graph, n, body)
    else:
        raise file.error(
            number, f"{n:,} vertices take {_length(n):,} characters, but there are {len(body):,}."
        )
    if others:
        file.notices.append(f"The file holds {others + 1:,} graphs. Only the first was read.")


def _first_graph(text: str) -> tuple[int, str, int]:
    """The number and text of the first line that is not blank, and the count of words after it."""
    if not (first := re.search(r"\S.*", text)):
        return 1 + text.count("\n"), "", 0
    others = sum(1 for _ in with_time_checks(_WORD.finditer(text, first.end())))
    return 1 + text.count("\n", 0, first.start()), first[0], others


def _size_and_body(line: str) -> tuple[int, Bytes]:
    """The number of vertices that a line states, and the six-bit values after it."""
    values = np.frombuffer(line.encode(), np.uint8) - np.uint8(63)
    start, end = (2, 8) if line.startswith("~~") else (1, 4) if line.startswith("~") else (0, 1)
    n = sum(value << 6 * place for place, value in enumerate(values[start:end][::-1].tolist()))
    return n, values[end:]


def _length(n: int) -> int:
    """How many characters the edges of a graph6 graph on n vertices take."""
    return (n * (n - 1) // 2 + 5) // 6


def _bits(values: Bytes) -> Bytes:
    return np.unpackbits(values[:, None], axis=1)[:, 2:].ravel()


def _read_triangle(graph: Builder, n: int, body: Bytes) -> None:
    """Add the edges of graph6, whose bits are the upper triangle, column by column."""
    starts = np.arange(n + 1, dtype=np.int64) * np.arange(-1, n) // 2
    for start in range(0, len(body), _STEP):
        entries = 6 * start + np.flatnonzero(_bits(body[start : start + _STEP]))
        entries = entries[entries < starts[-1]]
        columns = np.searchsorted(starts, entries, side="right") - 1
        graph.add(np.column_stack([entries - starts[columns], columns]))


def _read_sparse(graph: Builder, n: int, body: Bytes) -> None:
    """Groups of one bit b and a number x: v += b; then v jumps to a larger x, or x–v is an edge."""
    width, v = max(1, (n - 1).bit_length()), 0
    for start in range(0, len(body), _STEP * (width + 1)):
        check_time()
        bits = _bits(body[start : start + _STEP * (width + 1)])
        groups = bits[: len(bits) - len(bits) % (width + 1)].reshape(-1, width + 1)
        numbers = groups[:, 1:] @ (1 << np.arange(width)[::-1])
        for step, x in zip(groups[:, 0].tolist(), numbers.tolist(), strict=True):
            v += step
            if max(x, v) >= n:  # Padding.
                return
            if x > v:
                v = x
            else:
                graph.link(x, v)
