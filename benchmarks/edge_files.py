"""Writes a seeded random edge list: ``python -m benchmarks.edge_files PATH KIND VERTICES EDGES``.

Edges are drawn independently, so a few repeat, as in real files. None is a self-loop.
"""

import sys

import numpy as np
import pyarrow as pa
from pyarrow.csv import CSVWriter, WriteOptions

STEP = 1_000_000


def write(path: str, kind: str, n: int, m: int) -> None:
    rng = np.random.default_rng(1)
    schema = pa.schema({"u": pa.int64(), "v": pa.int64()})
    options = WriteOptions(include_header=False, delimiter=" ")
    with CSVWriter(path, schema, write_options=options) as writer:
        for start in range(0, m, STEP):
            count = min(STEP, m - start)
            if kind == "uniform":
                u = rng.integers(0, n, count)
            elif kind == "power-law":  # Vertex k is drawn in proportion to 1 / k.
                u = (float(n) ** rng.random(count)).astype(np.int64) - 1
            else:
                raise SystemExit(f"KIND is uniform or power-law, not {kind}.")
            writer.write(pa.table([u, (u + rng.integers(1, n, count)) % n], schema=schema))


if __name__ == "__main__":
    write(sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
