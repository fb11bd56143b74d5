"""A simple undirected graph on the vertices 0 … n-1, with the user's label for each."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.errors import InputError
from detcolor.graphs.doubts import Doubt
from detcolor.graphs.repeats import without_loops, without_repeats
from detcolor.graphs.spool import Spool
from detcolor.graphs.stream import CHUNK_EDGES, EdgeStream, TrustedStream
from detcolor.jit import Ints, Longs
from detcolor.support import budget, progress
from detcolor.support.wording import counted

DIRECTED = "Edge directions were ignored."
ASYMMETRIC = "The matrix is not symmetric; directions were ignored."
BY_IDS = "Some vertex names are missing or repeated, so the vertices go by their ids."
_BYTES_TO_SORT = 40
"""For each edge: the most that a caller of ``edge_array`` holds, with its keys and copies."""


@dataclass(frozen=True, eq=False)
class Graph:
    """The user's labels, and the edges between their positions.

    The algorithm never sees this object, only its ``stream()``.
    """

    labels: Sequence[Any]
    edges: Ints | Spool | EdgeStream
    notices: tuple[str, ...] = ()
    from_text: bool = False
    """In a file, 7 and "7" are the same vertex."""
    reading: Mapping[str, str] = field(default_factory=dict)
    """How a file was understood, for people: its format, columns, counts and what was dropped."""
    doubts: tuple[Doubt, ...] = ()
    """The notices that are about a guess, with the other readings."""
    names: Mapping[str, str] = field(default_factory=dict)
    """What the player shows in place of a label, such as ``{"n0": "Algebra"}``.

    Only a file that has names beside its ids gives any. No two vertices are shown alike.
    """

    def name(self, vertex: int) -> str:
        """Return the text that the player shows for the vertex at this position."""
        label = str(self.labels[vertex])
        return self.names.get(label, label)

    def by_names(self) -> "Graph":
        """Return the same graph with the names that the player shows as its labels."""
        if not self.names:
            return self
        return replace(self, labels=list(map(self.name, range(self.n))), names={})

    @property
    def n(self) -> int:
        return len(self.labels)

    @property
    def m(self) -> int:
        return len(self._stored)

    @property
    def edge_array(self) -> Ints:
        """All edges at once, even those of a file that was too large to keep in memory."""
        edges = self._stored
        budget.check_memory("edges", _BYTES_TO_SORT * len(edges))
        return edges.read(0, len(edges)) if isinstance(edges, Spool) else edges

    @cached_property
    def degrees(self) -> Longs:
        """Each vertex's degree, from one read of the edges. The algorithm counts its own."""
        degrees = np.zeros(self.n, np.int64)
        for chunk in self.stream().read():
            budget.check_time()
            degrees += np.bincount(chunk.ravel(), minlength=self.n)
        return degrees

    @property
    def _stored(self) -> Ints | Spool:
        if isinstance(self.edges, EdgeStream):
            raise InputError("An EdgeStream is read as it comes: it can't be reordered or traced.")
        return self.edges

    def stream(self) -> EdgeStream:
        if isinstance(self.edges, EdgeStream):
            return self.edges
        kind = TrustedStream if isinstance(self.edges, Spool) else EdgeStream
        return kind(self._open_pass, self.n, max_vertices=self.n)

    def _open_pass(self) -> Iterator[Ints]:
        edges = self._stored
        with progress.job(progress.PASS, len(edges)) as advance:
            for chunk in edges.chunks(CHUNK_EDGES) if isinstance(edges, Spool) else [edges]:
                yield chunk
                advance(len(chunk))

    def in_order(self, order: str, seed: int = 0) -> "Graph":
        """The same graph with its edges "given", "reversed", "sorted", or else shuffled."""
        if order == "given":
            return self
        edges = self.edge_array
        if order == "reversed":
            return replace(self, edges=edges[::-1])
        if order == "sorted":
            return replace(self, edges=edges[np.argsort(_edge_keys(edges, self.n))])
        # RandomState, because NumPy promises never to change its sequence.
        shuffled = np.random.RandomState(seed).permutation(len(edges))
        return replace(self, edges=edges.take(shuffled, axis=0))

    def position(self, label: Hashable) -> int | None:
        """Where a label stands in ``labels``, or ``None`` if it is no vertex."""
        return self._lookup(str(label) if self.from_text else label)

    @cached_property
    def _lookup(self) -> Callable[[Hashable], int | None]:
        labels = self.labels
        if isinstance(labels, range) and not self.from_text:
            return lambda label: (
                int(label) - labels.start
                if isinstance(label, Integral) and int(label) in labels
                else None
            )
        keys = map(str, labels) if self.from_text else labels
        return {key: position for position, key in enumerate(keys)}.get


def simple_graph(
    labels: Sequence[Any],
    edges: NDArray[np.integer],
    notices: Iterable[str] = (),
    from_text: bool = False,
    mirrored: str | None = None,
) -> Graph:
    """A ``Graph`` of these labels and edges between their positions, without loops and repeats.

    Each edge stays where it first appeared, and a notice counts what was dropped.
    """
    proper = without_loops(edges)
    kept = without_repeats(proper)
    loops, repeats = edges.size // 2 - len(proper), len(proper) - len(kept)
    dropped = drop_notices(loops, repeats, len(kept), mirrored)
    return Graph(labels, kept, (*notices, *dropped), from_text)


def drop_notices(loops: int, repeats: int, kept: int, mirrored: str | None) -> list[str]:
    """The notices that so many self-loops and repeated edges were dropped; none for 0.

    If each edge should have been listed from both ends, ``mirrored`` says that one was not.
    """
    notices = [mirrored] if mirrored and repeats != kept else []
    notices += [f"Dropped {counted(loops, 'self-loop')}."] if loops else []
    if repeats and not mirrored:
        notices.append(
            f"Dropped {counted(repeats, 'repeated edge')}; u–v and v–u are the same edge."
        )
    return notices


def _edge_keys(edges: Ints, n: int) -> NDArray[np.int64]:
    """A number for each edge, which sorts them by the smaller end and then by the larger."""
    u, v = edges[:, 0], edges[:, 1]
    keys: NDArray[np.int64] = np.minimum(u, v).astype(np.int64) * n + np.maximum(u, v)
    return keys
