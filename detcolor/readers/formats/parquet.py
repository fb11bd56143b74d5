"""Parquet edge tables, a batch of rows at a time. Only the two endpoint columns are read.

A table with as many rows as columns may be an adjacency matrix, and is loaded whole.
"""

from typing import Any

import numpy as np

from detcolor.readers.builder import Builder
from detcolor.readers.cells import Cells
from detcolor.readers.formats.parquet_size import batches, check_footer
from detcolor.readers.listing import add_listing, naming
from detcolor.readers.tables.columns import Columns, describe_columns, endpoints
from detcolor.readers.tables.names import endpoint_pairs
from detcolor.readers.tables.readings import EDGES, MATRIX, choose
from detcolor.readers.text import TextFile
from detcolor.readers.values.frames import frame_table
from detcolor.support.wording import quoted

_CELL_BYTES = 150


def recognizes(file: TextFile) -> bool:
    """Whether the file starts with PAR1 and is binary. A text may start with the gene PAR1."""
    return file.head.startswith(b"PAR1") and b"\0" in file.head


def read(file: TextFile, graph: Builder) -> None:
    import pyarrow as pa
    from pyarrow.parquet import ParquetFile

    with file.reporting_damage("the Parquet file", pa.ArrowException, KeyError):
        check_footer(file)
        table = ParquetFile(file.random_access(), buffer_size=1 << 20, pre_buffer=False)
        try:
            if not _read_matrix(file, graph, table):
                _read_edges(file, graph, table)
        except pa.ArrowNotImplementedError as error:
            cause = f"its columns cannot name vertices ({quoted(str(error), 200)})."
            raise file.error(None, cause) from None


def _read_edges(file: TextFile, graph: Builder, table: Any) -> None:
    import pyarrow as pa

    names = _endpoint_names(file, table.schema_arrow)
    for field in table.schema_arrow:
        if field.name in names and pa.types.is_nested(field.type):
            raise file.error(None, f"a column of {field.type} names no vertices (--columns).")
    size, advance = 0, file.count_rows(table.metadata.num_rows)
    for batch in batches(file, table, names):
        ends = _in_turn(file, [batch[name].chunk(0) for name in names], graph.edges.listed)
        file.check_limit("unpacked", size := size + len(ends.data))
        graph.add(graph.positions(ends))
        advance(len(batch))


def _endpoint_names(file: TextFile, schema: Any) -> list[str]:
    names: list[str] = schema.names
    # pandas puts an index last. After groupby, its two levels are the endpoints.
    index = _index_names(schema)
    if len(index) == 2 and file.options.columns is None and not endpoint_pairs(names):
        names = index + [name for name in names if name not in index]
    pair = endpoints(file, columns := Columns(names, []))
    if max(pair) >= len(names):
        raise file.error(None, f"there is no column {max(pair) + 1}, only {quoted(names, 200)}.")
    describe_columns(file, columns, pair, len(names))
    return [names[column] for column in pair]


def _index_names(schema: Any) -> list[str]:
    about = schema.pandas_metadata
    levels = about.get("index_columns") if isinstance(about, dict) else None
    return [name for name in schema.names if isinstance(levels, list) and name in levels]


def _read_matrix(file: TextFile, graph: Builder, table: Any) -> bool:
    """Read the table if it is an adjacency matrix, and return whether it was."""
    import pyarrow as pa

    names, height, options = table.schema_arrow.names, table.metadata.num_rows, file.options
    if len(levels := _index_names(table.schema_arrow)) > 1:
        names = [name for name in names if name not in levels]
    # In a matrix, only the rows' names are not numbers.
    others = {field.name for field in table.schema_arrow if not pa.types.is_primitive(field.type)}
    others &= set(names)
    may_be_matrix = height and len(names) - height in (0, 1) and len(others) < 2
    listing = None
    if may_be_matrix and not options.columns and options.format != EDGES:
        size, parts = _CELL_BYTES * height * len(names), []
        graph.hold_parsed(size)
        for part in batches(file, table, names):
            graph.hold_parsed(size := size + 5 * sum(part[name].nbytes for name in others))
            parts.append(part)
        with naming(file):
            frame = frame_table(names, pa.concat_tables(parts).columns)
            chosen = choose(frame, MATRIX if options.format == MATRIX else None)
            listing = chosen.read() if chosen.name == MATRIX else None
    if listing:
        add_listing(file, graph, listing)
    elif options.format == MATRIX:
        raise file.error(None, "an adjacency matrix is a square of numbers, and this is not.")
    return listing is not None


def _as_text(column: Any) -> Any:
    """Return a column as strings. A whole float or decimal is spelled as an integer."""
    import pyarrow as pa
    from pyarrow.compute import call_function, replace_substring_regex

    if getattr(column.type, "extension_name", "") == "arrow.uuid":
        return pa.array(map(str, column.to_pylist()), pa.string())
    if pa.types.is_decimal(column.type):
        return replace_substring_regex(column.cast(pa.string()), r"\.0+$", "")
    if not pa.types.is_floating(column.type):
        return column.cast(pa.string())
    values = column.to_numpy().astype(float)
    is_whole = (np.abs(values) < 2**63) & (values == np.floor(values))
    integers = pa.array(np.where(is_whole, values, 0).astype(np.int64)).cast(pa.string())
    return call_function("if_else", [pa.array(is_whole), integers, column.cast(pa.string())])


def _in_turn(file: TextFile, columns: list[Any], seen: int) -> Cells:
    """Return both columns as text: source, target, source, …. ``seen`` rows came before them."""
    import pyarrow as pa

    for column in columns:
        if (missing := column.is_null(nan_is_null=True).index(True).as_py()) >= 0:
            raise file.error(None, f"row {seen + missing + 1:,} lacks one of its two vertices.")
    texts = pa.concat_arrays(list(map(_as_text, columns)))
    texts.validate(full=True)
    _, offsets, data = texts.buffers()
    bounds = np.frombuffer(offsets, np.int32, len(texts) + 1)
    cells = Cells(np.frombuffer(data, np.uint8).copy(), bounds[:-1], bounds[1:])
    return cells[np.arange(len(texts)).reshape(2, -1).T.ravel()]
