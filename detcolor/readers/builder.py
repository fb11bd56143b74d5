"""Collects what a reader finds, and makes the graph."""

import re
import sys
import unicodedata
from array import array
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, doubt
from detcolor.graphs.graph import DIRECTED, Graph, drop_notices
from detcolor.graphs.labels import BATCH, label_batches
from detcolor.graphs.repeats import EdgeCollector
from detcolor.graphs.stream import check_vertex_count
from detcolor.jit import Ints, Longs
from detcolor.readers.cells import Cells
from detcolor.readers.label_table import LabelTable
from detcolor.readers.rows import Rows
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time, with_time_checks
from detcolor.support.wording import counted, quoted

_POINT_ZERO = re.compile(r"(?<=\d)\.0+$")
NAME_BYTES = 150
"""What a vertex with a Python string for its name takes in dicts and sets, beside the string."""
_LONG_LABEL = 10_000
"""A longer label is compared as it is: normalizing a text can make it 18 times as long."""
LONGEST_TITLE = 1000
"""A title, which is the name that a vertex has beside its id, is cut after so many characters."""
_GAPS = re.compile(r"[\s\0-\x1f\ud800-\udfff]+")
"""Blanks, line breaks and whatever no page can show. In a title they become one blank."""


class Builder:
    """Takes the vertices and edges that a format's reader finds; ``finish`` gives the ``Graph``.

    Edges join positions 0 … n-1. A reader gets them in one of three ways: ``declare`` for vertices
    that are numbered, ``positions`` for names that come in blocks, and ``position`` for names that
    come one by one. ``add`` takes an array of edges, and ``link`` a single one.
    """

    def __init__(self, file: TextFile) -> None:
        self.file = file
        self.threads = 0 if file.options.upload else 2
        """How many other threads may help. An upload's budget counts only its own thread."""
        self.edges = EdgeCollector()
        self.labels: Sequence[Any] | None = None
        self.table = LabelTable()
        self.names: dict[str, int] = {}
        self.titles: dict[str, str] = {}
        """The names that vertices have beside their ids, by id."""
        self.directed = False
        self.mirrored: str | None = None
        """For formats that list each edge from both ends: what to say if this file does not."""
        self._links = array("i")
        self._held = self._parsed = 0

    def hold(self, size: int) -> None:
        """Count ``size`` more bytes that are kept for the vertices, toward an upload's limit."""
        self._held += size
        self.file.check_limit("names", self._held)
        self.file.check_limit("parsed", self._parsed + self._held)

    def hold_parsed(self, size: int) -> None:
        """Count the ``size`` bytes that a whole file is about to take as Python objects."""
        self._parsed = size
        self.hold(0)

    def hold_names(self, names: Sequence[str]) -> None:
        """Count names that a reader keeps for ``use_titles``."""
        self.hold(sum(map(sys.getsizeof, names)) + NAME_BYTES * len(names))

    def check_count(self, n: int, line: int | None = None) -> None:
        self.file.check_limit("vertices", n)
        try:
            check_vertex_count(n, self.file.options.max_vertices)
        except InputError as error:
            raise self.file.error(line, str(error)) from None

    def declare(self, n: int, line: int | None, first: int = 1) -> None:
        self.check_count(n, line)
        self.labels = range(first, first + n)

    def positions(self, cells: Cells) -> Ints:
        before = self.table.size
        found = self.table.positions(cells)
        self.hold(self.table.size - before)
        self.check_count(len(self.table))
        return found

    def position(self, name: str) -> int:
        if name not in self.names:
            self.check_count(len(self.names) + 1)
            if self.file.options.upload:
                self.hold(sys.getsizeof(name) + NAME_BYTES)
            self.names[name] = len(self.names)
        return self.names[name]

    def numbered(self, rows: Rows, cells: Cells, owners: NDArray[Any] | None = None) -> Longs:
        """The positions of vertices given as 1 … n.

        ``owners`` has each cell's row, unless every row gave the same number of cells.
        """
        values, n = cells.counts(), len(self.labels or ())
        if len(values) and (values.min() < 1 or values.max() > n):
            at = int(np.argmax((values < 1) | (values > n)))
            line, texts = rows.row(at * len(rows) // len(values) if owners is None else owners[at])
            cause = f"vertex {values[at]} is outside 1 … {n}, which the header declares."
            if values[at] < 0:
                cause = f"expected vertex numbers, found {quoted(' '.join(texts))}."
            raise self.file.error(line, cause)
        return values - 1

    def add_numbered(self, rows: Rows, column: int = 0) -> None:
        """An edge from each row, whose ends are numbers in ``column`` and the next."""
        rows.require(self.file, rows.widths > column + 1, "two vertex numbers")
        self.add(self.numbered(rows, rows.pairs(column, column + 1)))

    def add(self, edges: NDArray[np.integer]) -> None:
        self.edges.add(edges)
        self.file.check_limit("edges", self.edges.listed)
        check_time()

    def add_lists(self, rows: Rows, positions: NDArray[np.integer]) -> None:
        """An edge from each row's first vertex to each of its others."""
        owners, columns = rows.places()
        self.add(np.column_stack([positions[rows.firsts[owners]], positions])[columns > 0])

    def link(self, u: int, v: int) -> None:
        self._links.extend((u, v))
        if len(self._links) >= BATCH:
            self.flush()

    def put_first(self, names: list[str], are_joined: bool) -> None:
        """Add a row that was held back, as if its vertices and its edge had come first."""
        labels, later = self.table_labels(), self.edges
        self.hold(-self.table.size)
        self.table, self.edges = LabelTable(), EdgeCollector()
        first = self.positions(Cells.of(names))
        moved = [self.positions(Cells.of(batch)) for _, batch in label_batches(labels)]
        if are_joined:
            self.add(first)
        self.edges.take_over(later, np.concatenate([first[:0], *moved]))

    def compare_count(self, promised: int, listed: int) -> None:
        """Add a notice if a header's count of edges is wrong. Half or twice as many is usual."""
        if listed not in (promised, 2 * promised) and 2 * listed != promised:
            self.file.notices.append(
                f"The header promises {counted(promised, 'edge')} but the file lists {listed:,}."
                + " It may be cut off." * (listed < promised)
            )

    def report_undeclared(self, declared: int) -> None:
        """Add a notice if the edges named more vertices than the ``declared`` ones."""
        if 0 < declared < len(self.names):
            count = counted(len(self.names) - declared, "vertex", "vertices")
            self.file.notices.append(f"Added {count} that only the edges name.")

    def add_title(self, label: str, title: str) -> None:
        """Give the vertex with the id ``label`` a name to show, in place of any earlier one."""
        title = _GAPS.sub(" ", title[:LONGEST_TITLE]).strip() if title != label else ""
        if title in ("", label):
            self.titles.pop(label, None)
            return
        if self.file.options.upload:  # The id counts twice, since it may be added to the title.
            self.hold(sys.getsizeof(title) + 2 * sys.getsizeof(label) + NAME_BYTES)
        self.titles[label] = title

    def use_titles(self, titles: Sequence[str | None]) -> None:
        """Take a name or ``None`` for each vertex. They become the labels if all are distinct."""
        if all(titles) and len(set(titles)) == len(titles):
            self.labels = list(titles)
            return
        for label, title in zip(self.labels or self.names, with_time_checks(titles), strict=False):
            if title:
                self.add_title(str(label), title)

    def table_labels(self) -> Sequence[str]:
        """The names that ``positions`` was given."""
        # A batch of labels becomes strings, of up to four bytes a character, and is copied.
        self.file.check_limit("names", self._held + 6 * self.table.largest_batch())
        return self.table.labels()

    def finish(self) -> Graph:
        self.flush()
        labels = self.labels
        if labels is None:
            labels = list(self.names) or self.table_labels()
            self.file.notices += _look_alikes(labels) if len(labels) <= BATCH else []
        self.table = LabelTable()  # Its memory is better spent on what follows.
        names = self._distinct_titles(labels) if self.titles else {}
        edges = self.edges.finish(self.threads)
        loops, repeats = self.edges.loops, self.edges.listed - self.edges.loops - len(edges)
        notices = [*self.file.notices, *[DIRECTED] * self.directed]
        notices += drop_notices(loops, repeats, len(edges), self.mirrored)
        repeats *= self.mirrored is None
        reading = self.file.facts | {
            "Vertices": f"{len(labels):,}",
            "Edges": f"{len(edges):,}",
            "Dropped": f"{counted(loops, 'self-loop')}, {counted(repeats, 'repeated edge')}",
        }
        graph = Graph(labels, edges, tuple(notices), True, reading, tuple(self.file.doubts), names)
        return graph.by_names() if self.file.options.names else graph

    def _distinct_titles(self, labels: Sequence[Any]) -> dict[str, str]:
        """Return the titles by id, and add a notice. A repeated one gets its id: Ann (n3)."""
        titles = self.titles
        uses = Counter(titles.values())
        uses.update(v for v in map(str, with_time_checks(labels)) if v in uses and v not in titles)
        repeated = [label for label, title in titles.items() if uses[title] > 1]
        for label in with_time_checks(repeated):
            title = f"{titles[label]} ({label})"
            while title in uses or title in self.names:
                title += f" ({label})"
            titles[label], uses[title] = title, 1
        if repeated:
            example = quoted(titles[repeated[0]])
            self.file.notices.append(f"Repeated names are told apart by ids, as in {example}.")
        if self.file.options.names:
            self.hold(NAME_BYTES * (len(labels) - max(len(titles), len(self.names))))
        else:
            label, title = map(quoted, next(iter(titles.items())))
            text = f"The player shows names such as {title}, but colorings use ids such as {label}."
            self.file.doubt(doubt(text, Choice("colorings should use the names", names=True)))
        return titles

    def flush(self) -> None:
        if self._links:
            self.add(np.array(self._links, np.int32))
            del self._links[:]


def _look_alikes(labels: Sequence[str]) -> list[str]:
    """A notice for the first two labels that may be meant as one, such as "Ann" and "ann"."""
    if all(map(str.isascii, labels)) and all(map(str.isdecimal, labels)):
        return []
    seen: dict[int, str] = {}
    for label in labels:
        check_time()
        other = seen.setdefault(hash(_plain(label)), label)
        if other != label and _plain(other) == _plain(label):
            return [f"{quoted(other)} and {quoted(label)} look alike, but are two vertices."]
    return []


def _plain(label: str) -> str:
    """A label without what makes look-alikes differ: case, Unicode form, blanks and ".0"."""
    if len(label) > _LONG_LABEL:
        return label
    plain = " ".join(unicodedata.normalize("NFKC", label).casefold().split())
    return _POINT_ZERO.sub("", plain)
