"""Parquet edge tables, a batch of rows at a time. Only the two endpoint columns are read."""

from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.labels import BATCH
from detcolor.readers.builder import Builder
from detcolor.readers.cells import Cells
from detcolor.readers.formats.edge_list import describe_columns
from detcolor.readers.formats.parquet_size import batch_rows, check_footer
from detcolor.readers.header import Layout, columns_by_name, columns_by_number, default_columns
from detcolor.readers.text import TextFile
from detcolor.wording import quoted


def recognizes(file: TextFile) -> bool:
    """The mark is followed by binary data, unlike a gene called PAR1."""
    return file.head.startswith(b"PAR1") and b"\0" in file.head


def read(file: TextFile, graph: Builder) -> None:
    import pyarrow as pa
    from pyarrow.parquet import ParquetFile

    try:
        if file.options.upload:
            check_footer(file)
        table = ParquetFile(file.random_access(), buffer_size=1 << 20, pre_buffer=False)
        names = _endpoint_names(file, table.schema_arrow.names)
        for field in table.schema_arrow:
            if field.name in names and pa.types.is_nested(field.type):
                raise file.error(None, f"a column of {field.type} names no vertices (--columns).")
        rows = batch_rows(file, table, names) if file.options.upload else BATCH
        size, advance = 0, file.count_rows(table.metadata.num_rows)
        for batch in table.iter_batches(rows, columns=names, use_threads=False):
            ends = _in_turn(file, [batch[name] for name in names], graph.edges.listed)
            file.check_limit("unpacked", size := size + len(ends.data))
            graph.add(graph.positions(ends))
            advance(len(batch))
    except InputError:
        raise
    except (pa.ArrowException, OSError, ValueError, KeyError) as error:
        cause = quoted(str(error), 200)
        raise file.error(None, f"the Parquet file is cut off or damaged ({cause}).") from None


def _endpoint_names(file: TextFile, names: list[str]) -> list[str]:
    wanted = file.options.columns
    known = columns_by_name(names, wanted) or (wanted and columns_by_number(file, wanted))
    layout = Layout(known or default_columns(names), certain=bool(known), header=names)
    if max(layout.columns) >= len(names):
        needed = max(layout.columns) + 1
        raise file.error(None, f"there is no column {needed}, only {quoted(names, 200)}.")
    describe_columns(file, layout, len(names))
    return [names[column] for column in layout.columns]


def _in_turn(file: TextFile, columns: list[Any], seen: int) -> Cells:
    """Both columns as text, in the order source, target, source, target."""
    import pyarrow as pa

    for column in columns:
        if (missing := column.is_null(nan_is_null=True).index(True).as_py()) >= 0:
            raise file.error(None, f"row {seen + missing + 1:,} lacks one of its two vertices.")
    texts = pa.concat_arrays([column.cast(pa.string()) for column in columns])
    texts.validate(full=True)
    _, offsets, data = texts.buffers()
    bounds = np.frombuffer(offsets, np.int32, len(texts) + 1)
    cells = Cells(np.frombuffer(data, np.uint8).copy(), bounds[:-1], bounds[1:])
    return cells[np.arange(len(texts)).reshape(2, -1).T.ravel()]
