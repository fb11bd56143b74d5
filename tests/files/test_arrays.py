"""NumPy's files, and Parquet's other shapes and types."""

import io
import pickle
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

from detcolor import InputError
from tests.files.helpers import edge_set, edges, follow, parse
from tests.files.writers import parquet, saved

PAIRS = np.array([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4)])
GRAPH = nx.Graph(PAIRS.tolist())
SPARSE = nx.to_scipy_sparse_array(GRAPH)
FILES = {
    "pairs": saved(np.save, PAIRS),
    "by columns in memory": saved(np.save, np.asfortranarray(PAIRS).astype(">u2")),
    "floats": saved(np.save, PAIRS.T.astype(np.float32)),
    "strings": saved(np.save, PAIRS.astype(str)),
    "bytes": saved(np.save, PAIRS.astype(bytes)),
    "records": saved(np.save, pd.DataFrame(PAIRS, columns=["from", "to"]).to_records()),
    "dense": saved(np.savez_compressed, SPARSE.toarray() > 0),
    "one of several": saved(np.savez, x=np.ones((5, 3)), edge_index=PAIRS.T),
    "two ends": saved(np.savez, row=PAIRS[:, 0], col=PAIRS[:, 1], data=np.ones(5)),
    "with a prefix": saved(
        np.savez,
        **{f"adj_{key}": getattr(SPARSE, key) for key in ("data", "indices", "indptr", "shape")},
    ),
    **{
        kind: saved(scipy.sparse.save_npz, SPARSE.asformat(kind))
        for kind in ("csr", "csc", "coo", "bsr", "dia")
    },
    "integer matrix": nx.to_pandas_adjacency(GRAPH, dtype=int).to_parquet(),
    "grouped": pd.DataFrame(PAIRS, columns=["p", "q"])
    .assign(x=7, y=9)
    .set_index(["p", "q"])
    .to_parquet(),
    "square table": pd.DataFrame(PAIRS, [9, 3, 5, 1, 7], ["p", "q"])
    .assign(x=7, y=2020)
    .to_parquet(),
    "decimals": parquet(a=PAIRS[:, 0], b=[Decimal(f"{v}.00") for v in PAIRS[:, 1]]),
}


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("upload", [False, True])
def test_a_file_of_arrays_gives_its_graph(name, upload):
    graph = parse(FILES[name], upload=upload)
    assert (graph.n, edge_set(graph)) == (5, edges("0-1 1-2 2-0 2-3 3-4"))


class Witness:
    was_unpickled = False

    def __reduce__(self):
        return setattr, (Witness, "was_unpickled", True)


@pytest.mark.parametrize("save", [np.save, np.savez, lambda out, data: pickle.dump(data, out)])
def test_nothing_is_unpickled(save):
    with pytest.raises(InputError, match="run code"):
        parse(saved(save, np.array([[Witness(), 1]], object)))
    assert not Witness.was_unpickled


def claiming(shape):
    out = io.BytesIO()
    np.lib.format.write_array_header_1_0(
        out, {"descr": "<i8", "fortran_order": False, "shape": shape}
    )
    return out.getvalue() + bytes(64)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (claiming((10**12, 2)), "cut off or damaged"),
        (saved(np.save, np.arange(6)), r"shape \(m, 2\)"),
        (saved(np.save, np.array([[0, 1], [1, np.nan], [1, 2]])), "edge 2 lacks an endpoint"),
        (saved(scipy.sparse.save_npz, SPARSE[:3]), "square"),
        (saved(np.savez, data=[1], indices=[10**6], indptr=[0, 1, 1], shape=[2, 2]), "damaged"),
        (saved(np.savez, data=[], row=[], col=[], shape=[10**12] * 2), "vertices are more than"),
    ],
    ids=["claimed shape", "flat", "NaN", "not square", "index", "huge"],
)
def test_a_bad_array_is_refused(data, message):
    with pytest.raises(InputError, match=message):
        parse(data)


def test_one_of_several_arrays_can_be_named():
    data = saved(np.savez, first=PAIRS, second=PAIRS[:3])
    with pytest.raises(InputError, match="--sheet second") as refusal:
        parse(data)
    assert [follow(choice, data).m for choice in refusal.value.doubt.choices] == [5, 3]
