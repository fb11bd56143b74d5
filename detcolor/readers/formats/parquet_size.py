"""Decodes a Parquet file in batches that fit in little memory, however long its values are.

The library cannot be stopped within a batch of rows, and a few bytes can repeat one long value in
every row. It allocates what a page's own header says, so those are read here, and not the footer.
"""

import os
from collections.abc import Iterator
from typing import IO, Any

from detcolor.graphs.labels import BATCH
from detcolor.readers.source import Source
from detcolor.support.budget import check_time

_BATCH_BYTES = 1 << 25
"""The most that the values of one column take in a batch."""
_DICTIONARY_PAGE, _DELTA_BYTE_ARRAY = 2, 7
_TRUE, _FALSE, _I16, _I32, _I64, _BINARY, _STRUCT = 1, 2, 4, 5, 6, 8, 12


def check_footer(file: Source) -> None:
    """Refuse an upload with a large footer, which the library loads at many times its size."""
    stream = file.random_access()
    stream.seek(max(0, stream.seek(0, os.SEEK_END) - 8))
    if (tail := stream.read()).endswith(b"PAR1"):
        file.check_limit("index", int.from_bytes(tail[:4], "little"))


def batches(file: Source, table: Any, names: list[str]) -> Iterator[Any]:
    """Yield the columns ``names`` of a ``ParquetFile``, as Arrow tables of one chunk each.

    If the values may be long, a few rows are decoded at a time, and joined if they were short.
    """
    import pyarrow as pa

    rows = max(1, min(BATCH, _BATCH_BYTES // _longest_value(file, table, names)))
    parts, size, taken, cells = [], 0, 0, 0
    for part in table.iter_batches(rows, columns=names, use_threads=False):
        parts.append(part)
        size, cells = size + part.get_total_buffer_size(), cells + len(part) * len(names)
        file.check_growth(size, cells)
        if len(parts) * rows >= BATCH or len(parts) > 255 or size - taken > _BATCH_BYTES // 4:
            yield pa.Table.from_batches(parts).combine_chunks()
            parts, taken = [], size
    if parts:
        yield pa.Table.from_batches(parts).combine_chunks()


def _longest_value(file: Source, table: Any, names: list[str]) -> int:
    """Return the most bytes that a row can take in the columns ``names``, without decoding them."""
    from pyarrow.parquet import ParquetFile

    stream, unpacked, longest, in_lists = file.random_access(), 0, 1, 0
    flat = [schema.path for schema in table.schema if schema.path in names]
    coded = ParquetFile(stream, metadata=table.metadata, read_dictionary=flat, buffer_size=1 << 20)
    fields = set(table.schema_arrow.names)
    for column, schema in enumerate(table.schema):
        is_nested = schema.path not in fields
        if (schema.path.partition(".")[0] if is_nested else schema.path) not in names:
            continue
        longest = max(longest, schema.length)
        for group in range(table.num_row_groups):
            dictionary = 0
            for page in _page_headers(stream, table.metadata.row_group(group).column(column)):
                file.check_limit("unpacked", unpacked := unpacked + page[2])
                file.check_growth(page[2], 0)
                if page[1] == _DICTIONARY_PAGE:
                    file.check_limit("dictionary", dictionary := max(dictionary, page[2]))
                elif type(count := page.get(5, page.get(8, {})).get(1)) is int and count > 0:
                    # In this coding, each value may repeat the whole of the one before it.
                    repeats = _DELTA_BYTE_ARRAY in (page.get(5, {}).get(2), page.get(8, {}).get(4))
                    longest = max(longest, page[2] // (1 if repeats else count))
                    in_lists += count * is_nested
            if schema.physical_type == "BYTE_ARRAY":
                is_small = is_nested or dictionary < _BATCH_BYTES >> 10
                entry = dictionary if is_small else _longest_entry(coded, group, schema.path)
                longest = max(longest, entry)
    file.check_growth(in_lists * (longest + 8), 0)  # A single row may hold all of these values.
    return longest


def _longest_entry(coded: Any, group: int, name: str) -> int:
    """The longest value in a row group's dictionary, which comes whole with the first row."""
    import pyarrow as pa
    from pyarrow.compute import call_function

    for batch in coded.iter_batches(1, [group], [name], use_threads=False):
        if not pa.types.is_dictionary(batch[name].type):
            return int(coded.metadata.row_group(group).total_byte_size)
        sizes = call_function("binary_length", [batch[name].dictionary])
        return int(call_function("max", [sizes]).as_py() or 0)
    return 0


def _page_headers(stream: IO[bytes], chunk: Any) -> Iterator[dict[int, Any]]:
    """Yield the header of each page of a column chunk, as a dict by Thrift's field numbers.

    Field 1 is the page's type, 2 its size and 3 its packed size. 5 or 8 describes its values.
    """
    start = min(chunk.dictionary_page_offset or chunk.data_page_offset, chunk.data_page_offset)
    at = start = start or chunk.dictionary_page_offset or 0
    while at < start + chunk.total_compressed_size:
        stream.seek(at)
        header = _struct(stream)
        if not all(type(header[field]) is int and header[field] >= 0 for field in (1, 2, 3)):
            raise ValueError("a page has no size")
        at = stream.tell() + header[3]
        yield header


def _struct(stream: IO[bytes], depth: int = 0) -> dict[int, Any]:
    """The numbers and inner structs of a struct in Thrift's compact protocol."""
    check_time()
    fields: dict[int, Any] = {}
    field = 0
    while byte := _byte(stream):
        field, kind = field + (byte >> 4) if byte >> 4 else 100, byte & 15
        if field < 100 and kind in (_I16, _I32, _I64):
            zigzag = _varint(stream)
            fields[field] = zigzag >> 1 ^ -(zigzag & 1)
        elif field < 100 and kind == _BINARY:
            stream.seek(_varint(stream) % 2**32, os.SEEK_CUR)
        elif field < 100 and kind == _STRUCT and depth < 3:
            fields[field] = _struct(stream, depth + 1)
        elif field >= 100 or kind not in (_TRUE, _FALSE):
            raise ValueError("a page header has an unknown field")
    if not depth and not all(isinstance(fields.get(field, {}), dict) for field in (5, 8)):
        raise ValueError("a page header has an unknown field")
    return fields


def _varint(stream: IO[bytes]) -> int:
    value = 0
    for shift in range(0, 70, 7):
        value |= ((byte := _byte(stream)) & 127) << shift
        if byte < 128:
            break
    return value


def _byte(stream: IO[bytes]) -> int:
    if not (data := stream.read(1)):
        raise ValueError("a page header is cut off")
    return data[0]
