"""An upload is refused past each limit and can be stopped. test_bombs.py has any file's limits."""

import gzip
import io
import lzma
import math
import random
import sys
import traceback
import zipfile
from itertools import count

import numpy as np
import pyarrow as pa
import pytest

from benchmarks import upload_files as files
from detcolor import InputError
from detcolor.graphs.repeats import EdgeCollector
from detcolor.readers.formats import parquet, parquet_size
from detcolor.readers.limits import LIMITS
from detcolor.support.budget import Budget, OverBudgetError
from tests.files.helpers import names, pairs, parse, tiny_blocks
from tests.files.test_round_trips import PACKERS, damaged, example, read_or_refused
from tests.files.writers import WRITERS, workbook

REFUSAL = r"the limit for an upload\. Color it on the command line: detcolor color FILE"


def lower_limit(monkeypatch, name, most):
    monkeypatch.setitem(LIMITS, name, LIMITS[name]._replace(most=most))


def listed(template, times):
    return "".join(files.short(template, times))


STORED = gzip.compress(b"1 2\n" * 10_000, 0)
WORDS = pa.array(files.short("@" + "x" * 100, 1000))
ROWS = "".join(f"{v} {v}\n" for v in range(1, 1001))
# The limit, what it is lowered to, and a file that is past it only by what its name says.
PAST = {
    "layers that add up": ("unpacked", 60_000, lzma.compress(STORED)),
    "parquet pages": ("unpacked", 50_000, files.parquet(*[np.arange(5000)] * 2)),
    "declared vertices": ("vertices", 9, "p edge 10 0\n"),
    "graph6 edges": ("edges", 5, "C~\n"),
    "table names": ("names", 50_000, listed("a @\n", 2000)),
    "one long name": ("names", 50_000, "1 2\na " + "x" * 10_000 + "\n"),
    "graphml names": (
        "names",
        50_000,
        f"<graphml><graph>{listed('''<node id='@'/>''', 300)}</graph></graphml>",
    ),
    "pajek names": ("names", 50_000, "*Vertices 1000\n" + ROWS),
    "gml titles": ("names", 50_000, f'graph [ node [ id 1 label "{"x" * 60_000}" ] ]'),
    "dot subgraph names": ("names", 50_000, f"graph {{ {listed('subgraph @ {} ', 300)} }}"),
    "dot subgraph copies": (
        "names",
        90_000,
        f"graph {{ subgraph _ {{ {listed('@ ', 100)} }} {listed('subgraph @{subgraph _}', 20)} }}",
    ),
    "line": ("line", 100_000, "1 2\n#" + "x" * 600_000 + "\n"),
    "first rows": ("first rows", 50_000, ("1,2" + "," * 1000 + "\n") * 100),
    "gml string": ("token", 20_000, f'graph [ a "{"x" * 30_000}" ]'),
    "dot sum of strings": ("token", 1000, 'graph { "a"' + '+"a"' * 1000 + " }"),
    "dot html": ("token", 1000, f"graph {{ <{'x' * 2000}> }}"),
    "xml tag": ("token", 100_000, f'<graphml a="{"x" * 600_000}"><graph/></graphml>'),
    "xml kinds of tags": ("markup", 5000, f"<graphml><graph/>{listed('<@/>', 200)}</graphml>"),
    "xml prolog": (
        "markup",
        5000,
        '<?xml version="1.0"?>' + "<!---->" * 50_000 + "<graphml><graph/></graphml>",
    ),
    "xml namespace": ("namespace", 10, f'<graphml xmlns="{"x" * 20}"><graph/></graphml>'),
    **{
        name: ("whole", 10, example(name))
        for name in ("graph.gml", "graph.dot", "links.json", "graph.s6")
    },
    "json lists": ("parsed", 100_000, '{"links": [], "a": [' + "[]," * 1000 + "0]}"),
    "json with its vertices": ("parsed", 300_000, f'{{"links": [], "nodes": {list(range(1000))}}}'),
    "xlsx copies": (
        "unpacked",
        200_000,
        files.workbook([files.shared_row(0, 1)] * 100, ["a", "x" * 9000]),
    ),
    "xlsx rows": (
        "unpacked",
        50_000,
        files.workbook(["<row/>" * 10_000, files.number_row(1, *"AB")]),
    ),
    "xlsx strings": (
        "parsed",
        50_000,
        files.workbook([files.shared_row(0, 1)], files.short("@", 999)),
    ),
    "zip index": (
        "index",
        5000,
        files.packed(dict.fromkeys(files.short(".@", 200), b"") | {"g": b"1 2"}),
    ),
    "parquet footer": ("index", 100, example("edges.parquet")),
    "parquet dictionary": ("dictionary", 50_000, files.parquet(WORDS, WORDS)),
}


@pytest.mark.parametrize("case", PAST)
def test_a_limit_refuses_an_upload_and_no_other_file(case, monkeypatch):
    limit, most, data = PAST[case]
    expected = pairs(parse(data, upload=True))
    lower_limit(monkeypatch, limit, most)
    with pytest.raises(InputError, match=REFUSAL) as refusal:
        parse(data, upload=True)
    assert LIMITS[limit].describe() in str(refusal.value)
    assert pairs(parse(data)) == expected


def test_every_limit_has_a_case():
    assert {limit for limit, _, _ in PAST.values()} == set(LIMITS)


@pytest.mark.parametrize("name", WRITERS)
def test_an_upload_is_read_as_any_other_file(name):
    plain, uploaded = (parse(example(name), name, upload=upload) for upload in (False, True))
    assert (names(uploaded), pairs(uploaded)) == (names(plain), pairs(plain))
    assert (uploaded.notices, uploaded.reading) == (plain.notices, plain.reading)


@pytest.mark.parametrize("name", ["edges.xlsx", "edges.parquet", "graph.graphml", "links.json"])
def test_a_damaged_upload_is_a_graph_or_an_input_error(name):
    rng, data = random.Random(name), example(name)
    assert None in [read_or_refused(damaged(data, rng), name, upload=True) for _ in range(300)]


def test_groups_without_a_name_are_not_counted_once_they_are_gone(monkeypatch):
    lower_limit(monkeypatch, "names", 5000)
    assert parse("graph { " + "{a b} -- {c d} " * 1000 + "}", upload=True).m == 4


def test_one_long_note_in_a_workbook_is_counted_once(monkeypatch):
    lower_limit(monkeypatch, "parsed", 2 * 10**6)
    rows = [["source", "target", "x" * 30_000], *([f"a{i}", f"b{i}"] for i in range(500))]
    assert parse(workbook(a=rows), upload=True).m == 500


def test_a_workbook_that_understates_its_size_is_read_no_further():
    out = io.BytesIO(files.workbook([files.number_row(1, "A", "B")]))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/styles.xml", b"<styleSheet/>" + b" " * 10**6)
        archive.getinfo("xl/styles.xml").file_size = 13
    with pytest.raises(InputError, match="damaged"):
        parse(out.getvalue(), upload=True)


@pytest.mark.parametrize("method", [zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_a_zip_method_that_cannot_be_unpacked_in_steps_is_no_upload(method):
    data = files.packed({"g.txt": b"1 2\n"}, method)
    assert parse(data).m == 1
    with pytest.raises(InputError, match=REFUSAL):
        parse(data, upload=True)


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        (pa.string(), {}),
        (pa.binary(1000), {}),
        (pa.string(), {"use_dictionary": False, "column_encoding": "DELTA_BYTE_ARRAY"}),
        (
            pa.string(),
            {
                "use_dictionary": False,
                "column_encoding": "DELTA_BYTE_ARRAY",
                "data_page_version": "2.0",
            },
        ),
    ],
)
def test_parquet_that_repeats_a_long_value_is_decoded_in_small_batches(kind, options, monkeypatch):
    # The long value comes late, so the first rows do not give it away.
    column = pa.array(["a" * (1 if kind == pa.string() else 1000)] * 50 + ["x" * 1000] * 500, kind)
    sizes, in_turn = [], parquet._in_turn

    def spy(file, columns, seen):
        sizes.append(columns[0].nbytes)
        return in_turn(file, columns, seen)

    monkeypatch.setattr(parquet, "_in_turn", spy)
    monkeypatch.setattr(parquet_size, "_BATCH_BYTES", 10_000)
    parse(files.parquet(column, column, **options))
    assert (sum(sizes) >= 500_000, max(sizes) <= 12_500) == (True, True)


class Stop(BaseException):
    """As Streamlit's own, when the visitor has moved on."""


def stopping_at(number, error):
    checks = count()

    def poll():
        if next(checks) == number:
            raise error

    return Budget(math.inf, math.inf, poll)


def count_checks(action):
    checks = count()
    with Budget(math.inf, math.inf, lambda: next(checks)):
        action()
    return next(checks)


def one_check_per_place(action):
    """The numbers of the first and the last check that is made from each chain of calls."""
    checks, first, last = count(), {}, {}

    def poll():
        place = tuple((frame.f_code, line) for frame, line in traceback.walk_stack(sys._getframe()))
        last[place] = next(checks)
        first.setdefault(place, last[place])

    with Budget(math.inf, math.inf, poll):
        action()
    return {*first.values(), *last.values()}


STOPPED = {name: example(name) for name in WRITERS}
STOPPED |= {f"packed-{at}": pack(example("edges.csv")) for at, pack in enumerate(PACKERS)}


@pytest.mark.parametrize("name", STOPPED)
@pytest.mark.parametrize("error", [OverBudgetError("Stopped."), Stop()], ids=["budget", "base"])
def test_what_any_check_raises_comes_out_unchanged(name, error):
    def read():
        parse(STOPPED[name], name, upload=True)

    with tiny_blocks(block=500):
        checks = one_check_per_place(read)
        assert checks
        for number in checks:
            with pytest.raises(type(error)) as raised, stopping_at(number, error):
                read()
            assert raised.value is error


@pytest.mark.parametrize(
    "text",
    [
        "graph [" + " a 1" * 40_000 + " ]",
        "graph {" + " a" * 80_000 + " }",
        '{"links": [], "a": [' + "{}," * 100 + "0]}",
        "[" + "[1,2]," * 30_000 + "[1,2]]",
        f'{{"links": [], "a": {list(range(100))}}}',
        "A_\n" * 50_000,
    ],
    ids=["gml", "dot", "json objects", "json links", "json numbers", "graph6"],
)
def test_the_time_is_checked_after_a_file_was_loaded_whole(text):
    assert count_checks(lambda: parse(text, upload=True)) > 11


def test_the_time_is_checked_in_each_sweep_that_drops_repeats():
    with tiny_blocks(run=10):
        edges = EdgeCollector()
        edges.add(np.column_stack([np.arange(30), np.arange(30) + 1]))
        runs, buckets = 3, 8
        assert count_checks(edges.finish) == runs + runs * buckets + runs
