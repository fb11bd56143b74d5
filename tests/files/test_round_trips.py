"""Random graphs are written in every format and read back; damaged, they are read or refused."""

import bz2
import gzip
import io
import lzma
import random
import tarfile
import zipfile

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor import InputError
from detcolor.readers import FORMATS
from tests.files.helpers import edge_set, names, pairs, parse, tiny_blocks
from tests.files.writers import WRITERS

AWKWARD = ["007", "7", "7.0", "NA", "nan", "a b", "x,y", "p;q", 'say "hi"', "é", "東京", "=1+1"]
AWKWARD += ["<&>", "#tag", "a long name one", "a long name two", "-1", "'", "[", "{"]
BINARY = (".xlsx", ".parquet", ".b", ".npy", ".npz")


@st.composite
def graphs(draw):
    graph = nx.empty_graph(draw(st.integers(3, len(AWKWARD))))
    ends = st.integers(0, len(graph) - 1)
    graph.add_edges_from([(0, 1), *draw(st.lists(st.tuples(ends, ends), max_size=40))])
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    return graph, draw(st.permutations(AWKWARD))[: len(graph)]


def example(name):
    return WRITERS[name](nx.petersen_graph(), AWKWARD[:10]).data


@pytest.mark.parametrize("name", WRITERS)
@settings(max_examples=15)
@given(graphs())
def test_a_written_graph_is_read_back(name, drawn):
    graph, _ = drawn
    data, labels, keeps_isolated = WRITERS[name](*drawn)
    read = parse(data, name)
    assert edge_set(read) == {frozenset((str(labels[u]), str(labels[v]))) for u, v in graph.edges}
    assert read.m == graph.size()
    assert sorted(names(read)) == sorted(
        str(labels[v]) for v in graph if keeps_isolated or graph[v]
    )
    with tiny_blocks():
        in_pieces = parse(data, name)
    assert (names(in_pieces), pairs(in_pieces)) == (names(read), pairs(read))
    assert in_pieces.notices == read.notices


@pytest.mark.parametrize("name", [name for name in WRITERS if name != "graph.adjlist"])
@pytest.mark.parametrize("disguise", ["download", "g.csv", "g.col", "g.gml", "g.graph", "g.mtx"])
def test_content_decides_when_the_extension_misleads(name, disguise):
    assert pairs(parse(example(name), disguise)) == pairs(parse(example(name), name))


def zipped(data, **others):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {"readme.html": b"<html>", "graph": data, **others}.items():
            archive.writestr(name, content)
    return out.getvalue()


def tarred(data):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w:bz2") as archive:
        for name, content in (("x/meta.x", b"name: x"), ("x/README.x", b"hi"), ("x/out.x", data)):
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return out.getvalue()


PACKERS = [gzip.compress, bz2.compress, lzma.compress, zipped, tarred]


@pytest.mark.parametrize("pack", PACKERS)
def test_every_format_may_be_packed(pack):
    for name in WRITERS.keys() - {"graph.adjlist"}:
        assert pairs(parse(pack(example(name)))) == pairs(parse(example(name), name)), name


def test_a_zip_of_several_graphs_names_them():
    with pytest.raises(InputError, match=r"'graph', 'other'.*Unpack"):
        parse(zipped(b"1 2", other=b"3 4"))


@pytest.mark.parametrize("name", [name for name in WRITERS if not name.endswith(BINARY)])
def test_encodings_and_line_ends_change_nothing(name):
    text = example(name).decode().replace("\r\n", "\n")
    expected = pairs(parse(text, name))
    for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"):
        for line_end in ("\n", "\r\n", "\r"):
            data = text.replace("\n", line_end).encode(encoding)
            with tiny_blocks(block=101, run=100):
                assert pairs(parse(data, name)) == expected, (encoding, line_end)
    assert pairs(parse(text.rstrip("\n"), name)) == expected


def damaged(data, rng):
    scraps = [
        b'"',
        b"\n",
        b"\r",
        b" ",
        b",",
        b"-",
        b"0",
        b"9" * 30,
        b"\xff",
        b"\0",
        b"{",
        b"]",
        b"",
    ]
    for _ in range(rng.randint(1, 3)):
        at, other = rng.randint(0, len(data)), rng.randint(0, len(data))
        piece = rng.choice([*scraps, rng.randbytes(1), data[other : other + 12]])
        data = data[:at] + piece + data[at + rng.choice([0, 0, 1, 1, 5, 20, len(data)]) :]
    return data


def read_or_refused(data, name, **options):
    try:
        graph = parse(data, name, max_vertices=10_000, **options)
    except InputError as error:
        message = str(error)
    else:
        assert len(set(names(graph))) == graph.n
        assert len(edge_set(graph)) == graph.m
        assert sum(map(len, graph.stream().read())) == graph.m  # It checks ranges and self-loops.
        return graph
    assert message.startswith(name)
    return None


@pytest.mark.parametrize("name", WRITERS)
def test_a_damaged_file_is_a_graph_or_an_input_error(name):
    rng, data = random.Random(name), example(name)
    outcomes = [read_or_refused(damaged(data, rng), name) for _ in range(120)]
    assert None in outcomes


@pytest.mark.parametrize("pack", PACKERS)
def test_a_damaged_archive_is_a_graph_or_an_input_error(pack):
    rng, data = random.Random(0), pack(example("graph.col"))
    assert None in [read_or_refused(damaged(data, rng), "archive") for _ in range(150)]


@pytest.mark.parametrize("format", FORMATS)
def test_the_wrong_format_is_a_graph_or_an_input_error(format):
    files = [b"", b"\n", *map(example, WRITERS)]
    outcomes = [read_or_refused(data, "file", format=format) for data in files]
    assert None in outcomes
    assert any(graph and detcolor.color(graph).m == 15 for graph in outcomes)
