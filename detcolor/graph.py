"""Turns whatever the user has into a simple undirected graph on the vertices 0 … n-1."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor import progress
from detcolor.errors import InputError
from detcolor.kernels import Ints
from detcolor.repeats import without_loops, without_repeats
from detcolor.spool import Spool
from detcolor.stream import CHUNK_EDGES, MAX_VERTICES, EdgeStream, check_vertex_count
from detcolor.wording import counted, quoted

DIRECTED = "Edge directions were ignored."
ASYMMETRIC = "The matrix is not symmetric; directions were ignored."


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
        return edges.read(0, len(edges)) if isinstance(edges, Spool) else edges

    @property
    def _stored(self) -> Ints | Spool:
        if isinstance(self.edges, EdgeStream):
            raise InputError("An EdgeStream is read as it comes: it can't be reordered or traced.")
        return self.edges

    def stream(self) -> EdgeStream:
        if isinstance(self.edges, EdgeStream):
            return self.edges
        return EdgeStream(self._open_pass, self.n, max_vertices=self.n)

    def _open_pass(self) -> Iterator[Ints]:
        edges = self._stored
        with progress.job(progress.PASS, len(edges)) as advance:
            for chunk in edges.chunks(CHUNK_EDGES) if isinstance(edges, Spool) else [edges]:
                yield chunk
                advance(len(chunk))

    def in_order(self, order: str, seed: int = 0) -> "Graph":
        if order == "given":
            return self
        edges = self.edge_array
        if order == "reversed":
            return replace(self, edges=edges[::-1])
        if order == "sorted":
            return replace(self, edges=edges[np.argsort(_edge_keys(edges, self.n))])
        # RandomState, because NumPy promises never to change its sequence.
        return replace(self, edges=edges[np.random.RandomState(seed).permutation(len(edges))])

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
) -> Graph:
    """Drop self-loops and repeats. Each edge stays where it first appeared."""
    proper = without_loops(edges)
    kept = without_repeats(proper)
    dropped = drop_notices(edges.size // 2 - len(proper), len(proper) - len(kept))
    return Graph(labels, kept, (*notices, *dropped), from_text)


def drop_notices(loops: int, repeats: int) -> list[str]:
    notices = [f"Dropped {counted(loops, 'self-loop')}."] if loops else []
    if repeats:
        notices.append(
            f"Dropped {counted(repeats, 'repeated edge')}; u–v and v–u are the same edge."
        )
    return notices


def _edge_keys(edges: Ints, n: int) -> NDArray[np.int64]:
    u, v = edges[:, 0], edges[:, 1]
    keys: NDArray[np.int64] = np.minimum(u, v).astype(np.int64) * n + np.maximum(u, v)
    return keys


def from_networkx(graph: Any) -> Graph:
    positions = {label: position for position, label in enumerate(graph)}
    ends = map(positions.__getitem__, chain.from_iterable(graph.edges()))
    notices = [DIRECTED] if graph.is_directed() else []
    return simple_graph(list(positions), np.fromiter(ends, np.int32), notices)


def from_array(edges: NDArray[Any]) -> Graph:
    """The numbers are labels, not positions: only those that occur are vertices."""
    if edges.size == 0:
        return simple_graph([], np.zeros(0, np.int32))
    if edges.ndim != 2 or edges.shape[1] != 2:
        raise InputError(
            f"An edge array must have shape (m, 2), not {edges.shape}. "
            "For an adjacency matrix, pass scipy.sparse.csr_array(matrix)."
        )
    if edges.dtype.kind not in "iu":
        raise InputError(
            f"An edge array must hold integers, not {edges.dtype}. "
            "Convert it with astype(int), or pass other labels as a list of pairs."
        )
    labels, positions = np.unique(np.asarray(edges), return_inverse=True)
    return simple_graph(labels.tolist(), positions)


def from_pairs(pairs: Iterable[Any]) -> Graph:
    positions: dict[Hashable, int] = {}
    ends: list[int] = []
    for number, pair in enumerate(pairs, 1):
        try:
            u, v = [] if isinstance(pair, str | bytes) else list(pair)
            ends += (positions.setdefault(end, len(positions)) for end in (u, v))
        except (TypeError, ValueError):
            raise InputError(f"Edge {number} is not a pair of labels: {quoted(pair)}.") from None
    return simple_graph(list(positions), np.array(ends, np.int32))


def from_sparse(matrix: Any, max_vertices: int = MAX_VERTICES) -> Graph:
    """A nonzero entry on either side of the diagonal is an edge."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"An adjacency matrix must be square, not of shape {matrix.shape}.")
    check_vertex_count(matrix.shape[0], max_vertices)
    pattern = matrix.tocsr(copy=True) != 0
    both = pattern + pattern.T
    notices = [ASYMMETRIC] * (both.nnz > pattern.nnz)
    both.sort_indices()
    entries = np.column_stack(both.nonzero())
    return simple_graph(range(matrix.shape[0]), entries[entries[:, 0] <= entries[:, 1]], notices)
