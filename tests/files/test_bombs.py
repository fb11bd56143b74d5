"""Small workbooks and Parquet files that would unpack to gigabytes, as files and not uploads."""

import errno
import io
import zipfile
import zlib
from itertools import repeat

import numpy as np
import pyarrow as pa
import pyarrow.parquet
import pytest

from benchmarks import upload_files as files
from detcolor import InputError
from detcolor.readers import source
from detcolor.readers.formats import parquet_size
from tests.files.helpers import pairs, parse
from tests.files.test_round_trips import example

ONE, LONG = "<c><v>1</v></c>", "x" * 32_000
EDGE = files.workbook([files.shared_row(0, 1)], ["a", "b"])


@pytest.fixture(autouse=True)
def small_bounds(monkeypatch):
    """A sixteenth of the real bounds, so that the files can be small too."""
    monkeypatch.setattr(source, "GROWTH_BYTES", source.GROWTH_BYTES // 16)
    monkeypatch.setattr(parquet_size, "_BATCH_BYTES", parquet_size._BATCH_BYTES // 16)


def edited(data, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as book:
        return files.packed({name: book.read(name).replace(old, new) for name in book.namelist()})


def long_column(**options):
    return files.parquet(*[pa.chunked_array([pa.array([LONG] * 10)] * 40)] * 2, **options)


def table(**columns):
    out = io.BytesIO()
    pyarrow.parquet.write_table(pa.table(columns), out, compression="zstd", store_schema=False)
    return out.getvalue()


BOMBS = {
    "shared string": (
        lambda: files.workbook(repeat(files.shared_row(0, 1), 2000), [LONG, "b"]),
        "so long",
    ),
    "shared string in one row": (
        lambda: files.workbook([files.shared_row(*[0] * 16_000)], [LONG]),
        "row is longer than 4 MB",
    ),
    "inline string": (
        lambda: files.workbook([f'<row><c t="inlineStr"><is><t>{LONG * 150}</t></is></c></row>']),
        "cell is longer than 4 MB",
    ),
    "cells without places": (
        lambda: files.workbook([f"<row>{ONE * 4000}</row>", "<row/>" * 10**4, f"<row>{ONE}</row>"]),
        "spans 10,002 rows and 4,000 columns",
    ),
    "entities": (
        lambda: edited(EDGE, b"<sst>", b'<!DOCTYPE a [<!ENTITY a "b">]><sst>'),
        "entities",
    ),
    "dictionary": (lambda: files.parquet(*[files.coded(LONG, 200_000)] * 2), "so long"),
    "one huge value": (lambda: files.parquet(*[files.coded(LONG * 300, 2)] * 2), "so long"),
    "prefixes": (
        lambda: long_column(use_dictionary=False, column_encoding="DELTA_BYTE_ARRAY"),
        "so long",
    ),
    "plain pages": (lambda: long_column(use_dictionary=False, write_statistics=False), "so long"),
    "lists as names of a matrix": (
        lambda: table(
            n=pa.ListArray.from_arrays([0, 1, 10**6], np.zeros(10**6, int)), a=[0, 1], b=[1, 0]
        ),
        "so long",
    ),
    "names of a matrix": (
        lambda: table(n=files.coded(LONG * 100, 30), **{f"v{i}": [0] * 30 for i in range(30)}),
        "so long",
    ),
}


@pytest.mark.parametrize("name", BOMBS)
def test_a_file_that_would_take_gigabytes_is_refused(name):
    make, cause = BOMBS[name]
    with pytest.raises(InputError, match=cause):
        parse(make())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"<sst>", b'<sst count="9999999999" uniqueCount="9999999999">'),
        (b"<sheetData>", b'<dimension ref="A1:XFD1048576"/><sheetData>'),
    ],
)
def test_the_sizes_that_a_workbook_claims_are_not_believed(old, new):
    assert pairs(parse(edited(EDGE, old, new))) == [("a", "b")]


def test_a_square_of_long_texts_is_not_loaded_as_a_matrix(monkeypatch):
    monkeypatch.setattr(source, "GROWTH_BYTES", 0)
    data = table(**{f"c{i}": files.coded(f"{LONG[:9000]}{i}", 100) for i in range(100)})
    assert parse(data).m == 1


def test_a_matrix_may_have_short_lists_as_names():
    assert parse(table(n=[[0, 0], [0, 1]], **{"(0, 0)": [0, 1], "(0, 1)": [1, 0]})).m == 1


def test_ordinary_files_are_read_however_much_they_unpack_to(monkeypatch):
    monkeypatch.setattr(source, "GROWTH_BYTES", 0)
    repeated = files.parquet(files.coded("a" * 200, 20_000), files.coded("b" * 200, 20_000))
    rng = np.random.default_rng(0)
    genes = ["g" + rng.bytes(3000).hex() for _ in range(40)]
    ends = [(u, v) for u in range(40) for v in range(u)]
    long_names = files.parquet(*([genes[v] for v in side] for side in zip(*ends, strict=True)))
    sheet = files.workbook((files.shared_row(*pair) for pair in ends), genes)
    assert [parse(data).m for data in (repeated, long_names, sheet)] == [1, 780, 780]


@pytest.mark.parametrize(
    ("name", "error"),
    [
        ("edges.parquet", pa.ArrowMemoryError("realloc of size 2048000000 failed")),
        (
            "edges.parquet",
            OSError("ZSTD decompression failed: Allocation error : not enough memory"),
        ),
        ("edges.parquet", OSError("Couldn't deserialize thrift: std::bad_alloc")),
        ("edges.xlsx", zlib.error("Error -4 while decompressing data")),
        ("sparse.npz", OSError(errno.ENOMEM, "Cannot allocate memory")),
    ],
)
def test_running_out_of_memory_is_not_called_damage(run, monkeypatch, name, error):
    def fail(*_, **__):
        raise error

    data = example(name)
    monkeypatch.setattr(pyarrow.parquet.ParquetFile, "iter_batches", fail)
    monkeypatch.setattr(zipfile.ZipExtFile, "read", fail)
    status, _, err = run("color -", data)
    assert (status, "does not fit in the machine's memory" in err) == (2, True)
