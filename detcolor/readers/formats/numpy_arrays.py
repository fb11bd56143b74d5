"""NumPy's .npy and .npz, and SciPy's sparse .npz. Nothing is unpickled.

``numpy.load`` would allocate whatever shape a header claims, so only its header parser is used.
"""

import io
import math
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.doubts import Choice, doubt
from detcolor.graphs.graph import ASYMMETRIC
from detcolor.readers.builder import Builder
from detcolor.readers.source import is_npz
from detcolor.readers.tables.names import endpoint_pairs
from detcolor.readers.text import TextFile
from detcolor.readers.values import read_value
from detcolor.support.wording import quoted

_MARK = b"\x93NUMPY"
_AS_ENDS = {"row": "source", "col": "target"}
_VALUE_BYTES = 48
"""The memory of one number on its way to an edge. A text takes five times that."""
_DAMAGE = (TypeError, LookupError, OverflowError, SyntaxError, TokenError)


def recognizes(file: TextFile) -> bool:
    is_zip = file.head.startswith(b"PK\x03\x04")
    return file.head.startswith(_MARK) or (is_zip and is_npz(file.open_zip().namelist()))


def read(file: TextFile, graph: Builder) -> None:
    with file.reporting_damage("the NumPy file", *_DAMAGE):
        if file.head.startswith(b"PK\x03\x04"):
            value = _from_archive(file, graph, _Archive(file, graph))
        else:
            value = _array(file, graph, file.joined(file.chunks()), 0)
    if value is not None:
        read_value(file, graph, value)


def _array(file: TextFile, graph: Builder, data: bytes, held: int) -> NDArray[Any]:
    """Return the array in a .npy file's ``data``. Earlier arrays already take ``held`` bytes."""
    stream, npy = io.BytesIO(data), np.lib.format
    is_first = npy.read_magic(stream) == (1, 0)
    read_header = npy.read_array_header_1_0 if is_first else npy.read_array_header_2_0
    shape, by_columns, dtype = read_header(stream)
    if dtype.hasobject:
        raise file.error(
            None,
            "the array holds Python objects, and loading them could run code. Save numbers or "
            "strings, as with array.astype(str), or pass the array in Python.",
        )
    if min(shape, default=0) < 0 or dtype.base.kind not in "biufSUV" or not dtype.itemsize:
        raise file.error(None, f"an array of {dtype} and shape {shape} holds no graph.")
    values = np.frombuffer(data, dtype, math.prod(shape), stream.tell())
    per_value = _VALUE_BYTES * (1 if dtype.kind in "biuf" else 5 * len(dtype.names or "1"))
    graph.hold_parsed(held + len(data) + per_value * values.size)
    return values.reshape(shape, order="F" if by_columns else "C")


class _Archive:
    """The arrays of a .npz by name, each loaded when it is asked for."""

    def __init__(self, file: TextFile, graph: Builder) -> None:
        self._file, self._graph, self._zip = file, graph, file.open_zip()
        self.names = [name.removesuffix(".npy") for name in self._zip.namelist()]
        self._held = 0

    def __getitem__(self, name: str) -> NDArray[Any]:
        data = self._file.joined(self._file.member_chunks(self._zip, f"{name}.npy"))
        array = _array(self._file, self._graph, data, self._held)
        self._held += len(data) + _VALUE_BYTES * array.size
        return array


def _from_archive(file: TextFile, graph: Builder, arrays: _Archive) -> Any:
    """Return the array or list that holds the graph, or ``None`` after adding a sparse matrix."""
    names, wanted = arrays.names, file.options.sheet
    if wanted is not None and wanted not in names:
        raise file.error(None, f"there is no array {quoted(wanted)}, only {quoted(names, 200)}.")
    if wanted is not None or len(names) == 1:
        return arrays[wanted or names[0]]
    for prefix in ("", "adj_", "adj_matrix."):
        if {f"{prefix}shape", f"{prefix}data"} <= set(names):
            return _add_sparse(file, graph, arrays, prefix)
    if pairs := endpoint_pairs([_AS_ENDS.get(name, name) for name in names]):
        first, second = max(pairs, key=pairs.__getitem__)
        return np.column_stack([arrays[names[first]], arrays[names[second]]]).tolist()
    likely = [name for name in names if name.lower().startswith(("edges", "edge_index", "adj"))]
    if len(likely) != 1:
        choices = (Choice(f"the graph is {quoted(name)}", sheet=name) for name in names[:5])
        raise file.error(None, f"it holds {len(names)} arrays.", *choices)
    file.doubt(doubt(f"Read the array {quoted(likely[0])}, one of {len(names)} (--sheet)."))
    return arrays[likely[0]]


def _add_sparse(file: TextFile, graph: Builder, arrays: _Archive, prefix: str) -> None:
    """Add a sparse matrix's edges. SciPy's own loader would not check the indices."""
    import scipy.sparse

    shape = height, width = tuple(map(int, arrays[f"{prefix}shape"]))
    if height != width:
        raise file.error(None, f"an adjacency matrix is square, not {height} × {width}.")
    graph.declare(height, None, first=0)
    graph.mirrored = ASYMMETRIC
    file.facts["Layout"] = "sparse adjacency matrix"
    data = arrays[f"{prefix}data"] != 0
    if f"{prefix}indptr" in arrays.names:  # By rows or by columns, the graph is the same.
        kind = scipy.sparse.bsr_array if data.ndim == 3 else scipy.sparse.csr_array
        matrix = kind(
            (data, arrays[f"{prefix}indices"], arrays[f"{prefix}indptr"]), shape, copy=True
        )
        matrix.check_format(full_check=True)
    elif "offsets" in arrays.names:
        matrix = scipy.sparse.dia_array((data, arrays["offsets"]), shape)
    else:
        places = arrays["coords"] if "coords" in arrays.names else (arrays["row"], arrays["col"])
        matrix = scipy.sparse.coo_array((data, tuple(places)), shape)
    graph.add(np.column_stack(matrix.nonzero()))
