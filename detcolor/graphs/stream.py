"""The edge stream. The algorithm sees edges nowhere else, so this is where passes are counted."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from detcolor.errors import InputError
from detcolor.jit import Ints, inner_loop
from detcolor.support.wording import quoted

CHUNK_EDGES = 1 << 16
MAX_VERTICES = 50_000_000
_INDEX_LIMIT = 2**30  # Vertices and colors (K < 2Δ) are 32-bit integers.


def check_vertex_count(n: int, limit: int = MAX_VERTICES) -> None:
    """Refuse a graph that is too large before anything is allocated for it."""
    if n > _INDEX_LIMIT:
        raise InputError(f"{n:,} vertices are more than the {_INDEX_LIMIT:,} that can be indexed.")
    if n > limit:
        raise InputError(
            f"{n:,} vertices are more than the limit of {limit:,}. "
            "Raise it with max_vertices (--max-vertices)."
        )


class EdgeStream:
    """A graph that can only be read from start to end, again and again.

    ``open_pass()`` starts a pass and returns an iterable of ``(k, 2)`` integer arrays over the
    vertices ``0 … n-1``. Every pass must give the same edges, in any order and any chunks. List
    each edge once: a repeat cannot be noticed in O(n) words, so it counts toward the degree.

    >>> stream = EdgeStream(lambda: [[(0, 1), (1, 2)]], n=3)
    >>> [chunk.tolist() for chunk in stream.read()], stream.passes
    ([[[0, 1], [1, 2]]], 1)
    """

    def __init__(
        self,
        open_pass: Callable[[], Iterable[ArrayLike]],
        n: int,
        *,
        max_vertices: int = MAX_VERTICES,
    ) -> None:
        if not callable(open_pass):
            raise InputError("open_pass must be a function that starts a new pass on each call.")
        if isinstance(n, bool) or not isinstance(n, int | np.integer) or n < 0:
            raise InputError(f"n must be a whole number of vertices, not {quoted(n)}.")
        self.n = int(n)
        check_vertex_count(self.n, max_vertices)
        self.passes = 0
        """How often the stream was opened."""
        self.m: int | None = None
        """The number of edges, known after the first full pass."""
        self._open_pass = open_pass
        self._fingerprint = 0

    def read(self) -> Iterator[Ints]:
        """One pass, as checked chunks that the kernels can index with blindly."""
        self.passes += 1
        chunks = self._open_pass()
        if not isinstance(chunks, Iterable):
            raise InputError(f"open_pass must return an iterable of arrays, not {quoted(chunks)}.")
        seen, fingerprint = 0, 0
        for given in chunks:
            edges = _as_edges(given)
            for start in range(0, len(edges), CHUNK_EDGES):
                part = edges[start : start + CHUNK_EDGES]
                # A wider integer could wrap into the range when it is narrowed.
                if part.dtype != np.int32 and (part.min() < 0 or part.max() >= self.n):
                    raise self._fault(part, seen)
                # The copy is what gets checked, so the caller's array may change afterwards.
                chunk = np.array(part, dtype=np.int32, order="C")
                faults, hashes = _inspect(chunk.view(np.uint64).reshape(-1), self.n)
                if faults:
                    raise self._fault(chunk, seen)
                seen, fingerprint = seen + len(chunk), (fingerprint + int(hashes)) % 2**64
                yield chunk
        self._compare_with_first_pass(seen, fingerprint)

    def _fault(self, chunk: NDArray[np.integer], seen: int) -> InputError:
        outside = (chunk < 0) | (chunk >= self.n)
        row = int(np.argmax(outside.any(axis=1) | (chunk[:, 0] == chunk[:, 1])))
        edge = f"Edge {seen + row + 1:,} of the stream"
        if outside[row].any():
            stray = chunk[row][outside[row]][0]
            return InputError(f"{edge} names vertex {stray}, outside 0 … {self.n - 1}.")
        return InputError(
            f"{edge} is a self-loop on vertex {chunk[row, 0]}. "
            "No coloring allows one: leave it out of the stream."
        )

    def _compare_with_first_pass(self, seen: int, fingerprint: int) -> None:
        if self.m is None:
            self.m, self._fingerprint = seen, fingerprint
        elif (seen, fingerprint) != (self.m, self._fingerprint):
            how = f"{seen:,} edges, not {self.m:,}" if seen != self.m else "other edges"
            raise InputError(
                f"The stream changed between passes: pass {self.passes} gave {how}. "
                "open_pass must start again from the first edge on every call."
            )


class TrustedStream(EdgeStream):
    """Edges that need no check and cannot change: those in a file's spool, or generated ones.

    ``open_pass`` must give new int32 arrays of about ``CHUNK_EDGES`` edges or fewer.
    """

    def read(self) -> Iterator[Ints]:
        self.passes += 1
        seen = 0
        for chunk in map(np.asarray, self._open_pass()):
            seen += len(chunk)
            yield chunk
        self.m = seen


def _as_edges(given: ArrayLike) -> NDArray[np.integer]:
    """A chunk from the caller as a (k, 2) integer array, or an ``InputError``."""
    try:
        edges = np.asarray(given)
    except ValueError:
        raise InputError("A chunk of the stream has rows of different lengths.") from None
    if edges.size == 0:
        return np.zeros((0, 2), np.int32)
    if edges.ndim != 2 or edges.shape[1] != 2 or edges.dtype.kind not in "iu":
        raise InputError(
            "Each chunk of the stream must be a (k, 2) integer array; "
            f"got shape {edges.shape} of {edges.dtype}."
        )
    return edges


@inner_loop
def _inspect(edges: NDArray[np.uint64], n: int) -> tuple[int, np.uint64]:
    """Count the self-loops and stray vertices, and add up a 64-bit hash of each edge.

    An edge comes as one word and the loop has no branch, so it compiles to vector instructions.
    A negative vertex reads as a large one.
    """
    half, faults, total = np.uint64(32), 0, np.uint64(0)
    for i in range(len(edges)):
        u, v = edges[i] >> half, edges[i] << half >> half
        faults += (u == v) | (max(u, v) >= np.uint64(n))
        mixed = min(u, v) << half | max(u, v)
        for _ in range(2):
            mixed *= np.uint64(0x9E3779B97F4A7C15)
            mixed ^= mixed >> np.uint64(29)
        total += mixed
    return faults, total
