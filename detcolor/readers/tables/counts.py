"""A first line or two that count the vertices and the edges, as coursework files have them.

Whether the counts fit is known only at the end, so their rows are held back until then.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from detcolor.graphs.doubts import Choice, doubt
from detcolor.graphs.labels import BATCH
from detcolor.readers.builder import Builder
from detcolor.readers.cells import Cells
from detcolor.readers.rows import Row
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time, with_time_checks
from detcolor.support.wording import counted, is_count, is_number, quoted

_NOUNS = ("vertices", "nodes", "edges", "and")
_SPARE = 100
"""A count may be twice the largest vertex number, and so much more, and still be believed."""


@dataclass(frozen=True)
class Counts:
    """The rows at the top of a table that may be counts, and what they would say."""

    rows: list[Row]
    n: int
    m: int | None
    is_twice: bool = False
    """Whether the rows list each edge from both ends."""
    is_sure: bool = False
    """Whether they say in words what they count."""


def counts_in(line: str) -> list[int]:
    """The numbers of a line such as "6 4" or "6 vertices, 4 edges", and none of any other."""
    words = [word for word in line.replace(",", " ").split() if word.lower() not in _NOUNS]
    return list(map(int, words)) if all(map(is_count, words)) and line[:1].isdigit() else []


def row_counts(row: Row) -> list[int]:
    """Like ``counts_in``, for a row of a table. Only its first few cells are looked at."""
    return counts_in(" ".join(row.cells[:9]))


def find_counts(sample: list[Row], is_whole: bool, header: bool | None) -> Counts | None:
    """The first rows, unless the sample already shows that they are no counts."""
    tops = map(row_counts, sample[:3])
    first, second, third = [*tops, [], [], []][:3]
    if header is False or not first:
        return None
    body_width = len(sample[1].cells) if len(sample) > 1 else 0
    if len(first) == len(second) == 1 and len(third) != 1:
        counts = Counts(sample[:2], first[0], second[0])
    elif first == [1] and len(second) == 2 and second[1] == len(sample) - 2 > 0:
        counts = Counts(sample[:2], second[0], second[1])  # After the number of test cases.
    elif len(first) == 1 and body_width > 1:
        counts = Counts(sample[:1], first[0], None)
    elif len(first) == 3 and first[0] == first[1] != len(sample) - 1:
        counts = Counts(sample[:1], first[0], first[2])  # As in MatrixMarket.
    elif len(first) == 2 or (len(first) == 3 and (body_width == 2 or len(set(first)) == 1)):
        counts = Counts(sample[:1], first[0], first[1])
    else:
        return None
    if not all(is_count(cell) for _, cells in counts.rows for cell in cells):
        is_worded = any(noun in " ".join(counts.rows[0].cells).lower() for noun in _NOUNS[:2])
        return replace(counts, is_sure=True) if is_worded else None
    pairs = {(row[0], row[1]) for _, row in sample[len(counts.rows) :] if len(row) > 1}
    if not header and not pairs:
        return None
    labels = {label for pair in pairs for label in pair}
    is_possible = counts.m is None or first_number(labels, counts.n) is not None
    if all(map(is_number, labels)):
        is_possible = is_possible and (is_whole or 2 * (counts.m or 10**9) >= len(pairs))
    else:
        is_possible = counts.m is None or counts.n >= len(labels)
    is_twice = is_whole and all((v, u) in pairs for u, v in pairs)
    return replace(counts, is_twice=is_twice) if header or is_possible else None


def settle(file: TextFile, graph: Builder, counts: Counts, has_lone: bool) -> None:
    """Take a table's counts if they fit the graph. Otherwise their rows are part of it."""
    numbers = weigh(file, counts, graph.table_labels(), graph.edges.listed, has_lone)
    if numbers is None:
        for _, cells in reversed(counts.rows):
            graph.put_first(cells[:2], are_joined=len(cells) > 1)
    elif len(numbers) > len(graph.table):
        graph.check_count(len(numbers), counts.rows[0].line)
        add_numbered(graph, numbers)


def weigh(
    file: TextFile, counts: Counts, labels: Sequence[str], listed: int, lone: int
) -> range | None:
    """The vertices that the counts declare, or ``None`` if they are no counts. It says which."""
    n, m, header = counts.n, counts.m, file.options.header or counts.is_sure
    line, cells = counts.rows[0].line, [cell for row in counts.rows for cell in row.cells]
    text = quoted(" ".join(cells))
    said = (
        f"Line {line}, {text}, was" if len(counts.rows) == 1 else f"The first lines, {text}, were"
    )
    is_pair = len(counts.rows[-1].cells) > 1
    part = "an edge" if is_pair else "a lone vertex" if m is None else "two lone vertices"
    as_rows = [Choice(f"{text} is {part}", header=False)] * (not header)

    first = first_number(with_time_checks(labels), n)
    if first is None:
        largest = len(labels)
        covers = n >= largest and not all(map(is_number, with_time_checks(labels)))
    else:
        largest, covers = max(map(int, with_time_checks(labels)), default=0), True
    has_edges = not lone if m is None else listed in (m, m * (1 + counts.is_twice))
    if covers and (header or (has_edges and n <= 2 * largest + _SPARE)):
        what = counted(n, "vertex", "vertices") + (
            "" if m is None else f" and {counted(m, 'edge')}"
        )
        rest = f" Only {len(labels):,} have a name and get a color." * (n > len(labels))
        rest = rest if first is None else f" The vertices are {first} … {first + n - 1}."
        cut = f" The file lists {listed:,} edges." * (m is not None and not has_edges)
        file.doubt(doubt(f"{said} read as the counts: {what}.{rest}{cut}", *as_rows))
        return range(0) if first is None else range(first, first + n)
    if header:
        return range(0)
    if m is None and n == listed and not lone:
        file.doubt(doubt(f"{said} read as the number of edges.", *as_rows))
        return range(0)
    is_near = m is not None and (m > n or abs(m - listed) <= max(1, listed // 10))
    if not is_pair or (covers and is_near):
        as_counts = [Choice(f"{text} counts the graph", header=True)] * covers
        file.doubt(doubt(f"{said} read as {part}.", *as_counts))
    return None


def first_number(labels: Iterable[str], n: int) -> int | None:
    """0 or 1, if the labels are among the n numbers from there on."""
    has_zero = has_n = False
    for label in labels:
        if not is_count(label) or (number := int(label)) > n or (label[0] == "0" and label != "0"):
            return None
        has_zero, has_n = has_zero or not number, has_n or number == n
    return None if has_zero and has_n else int(not has_zero)


def add_numbered(graph: Builder, numbers: range, prefix: str = "") -> None:
    """Add those of these vertices that no edge named."""
    for start in range(0, len(numbers), BATCH):
        check_time()
        graph.positions(Cells.of(f"{prefix}{number}" for number in numbers[start : start + BATCH]))
