"""Graphs that are already in memory, raw streams, and the parts that make a graph simple."""

import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor import EdgeStream, InputError
from detcolor.graphs.graph import simple_graph
from detcolor.graphs.labels import BATCH
from detcolor.graphs.repeats import EdgeCollector
from detcolor.graphs.spool import Spool
from detcolor.readers import as_graph
from detcolor.readers.cells import Cells
from detcolor.readers.label_table import LabelTable
from detcolor.scenes.instance import Instance
from tests.files.helpers import pairs, parse, tiny_blocks


def test_networkx_keeps_labels_and_isolated_vertices():
    graph = nx.MultiDiGraph([((0, 0), "b"), ("b", (0, 0)), (3, 3)])
    graph.add_node("alone")
    result = detcolor.color(graph)
    assert (list(result.colors), result.m) == ([(0, 0), "b", 3, "alone"], 1)
    assert [notice.split(";")[0] for notice in result.notices[:3]] == [
        "Edge directions were ignored.",
        "Dropped 1 self-loop.",
        "Dropped 1 repeated edge",
    ]


def test_an_arrays_numbers_are_labels_and_it_is_left_alone():
    array = np.array([[10**12, -5], [7, 7], [-5, 10**12]])
    before = array.copy()
    graph = as_graph(array)
    assert (graph.labels, graph.m) == ([-5, 7, 10**12], 1)
    assert np.array_equal(array, before)


def test_a_sparse_matrix_has_an_edge_for_each_nonzero():
    matrix = scipy.sparse.coo_array(([1, 0, -2, 2], ([0, 1, 3, 2], [1, 2, 2, 3])), shape=(5, 5))
    graph = as_graph(matrix)
    assert (graph.n, pairs(graph)) == (5, [("0", "1"), ("2", "3")])


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (np.ones((3, 3, 3), int), r"shape \(m, 2\)"),
        (np.ones((3, 2)) / 2, "integers"),
        ([(1, 2), "ab"], "Edge 2 is not a pair"),
        (scipy.sparse.csr_array((2, 3)), "square"),
        ({1: 2}, "Cannot read a graph from a dict"),
        ("no such file", "Cannot read 'no such file'"),
    ],
)
def test_what_is_no_graph_is_refused(graph, message):
    with pytest.raises(InputError, match=message):
        detcolor.color(graph)


@settings(max_examples=60)
@given(
    st.lists(st.lists(st.tuples(*[st.sampled_from([*range(9), 2**30 - 1])] * 2), max_size=30)),
    st.integers(1, 40),
)
def test_each_edge_stays_where_it_first_appeared(blocks, run):
    listed = [edge for block in blocks for edge in block]
    firsts = {}
    for u, v in listed:
        if u != v:
            firsts.setdefault(frozenset((u, v)), [u, v])
    assert simple_graph(range(2**30), np.array(listed)).edge_array.tolist() == [*firsts.values()]
    with tiny_blocks(run=run):
        collector = EdgeCollector()
        for block in blocks:
            collector.add(np.array(block, np.int64))
        kept = collector.finish(threads=2)
    assert isinstance(kept, Spool) == (len(listed) > run)
    kept = kept.read(0, len(kept)) if isinstance(kept, Spool) else kept
    assert kept.tolist() == [*firsts.values()]


@settings(max_examples=50)
@given(st.lists(st.lists(st.text("a\0é", max_size=9), max_size=30), max_size=5))
def test_the_label_table_numbers_like_a_dict(blocks):
    table, known = LabelTable(), {}
    for block in blocks:
        expected = [known.setdefault(text, len(known)) for text in block]
        assert table.positions(Cells.of(block)).tolist() == expected
    assert table.labels() == list(known)


def test_many_labels_behave_like_a_list():
    texts = [f"é{number}" for number in range(BATCH + 5)]
    table = LabelTable()
    table.positions(Cells.of(texts))
    labels = table.labels()
    assert list(labels) == texts
    for which in (0, -1, np.int32(7), slice(3, 9), slice(9, 3, -2), slice(5, 5)):
        assert labels[which] == texts[which]
    with pytest.raises(IndexError):
        labels[len(texts)]


def test_a_spooled_graph_acts_like_one_in_memory():
    text = "\n".join(nx.generate_edgelist(nx.gnm_random_graph(60, 900, seed=1)))
    held = parse(text)
    with tiny_blocks(block=500, run=100):
        spooled = parse(text)
    assert isinstance(spooled.edges, Spool)
    assert Instance("g", spooled).digest == Instance("g", held).digest
    assert Instance("g", held.in_order("reversed")).digest != Instance("g", held).digest
    assert detcolor.color(spooled).summary() == detcolor.color(held).summary()
    orders = ["given", "given", "shuffled", "sorted", "reversed"]
    together = threading.Barrier(len(orders))

    def color(order):
        together.wait()
        return detcolor.color(spooled, order=order).colors

    with ThreadPoolExecutor(len(orders)) as pool:
        assert list(pool.map(color, orders)) == [
            detcolor.color(held, order=o).colors for o in orders
        ]


@pytest.mark.parametrize(
    ("chunks", "message"),
    [
        ([[(0, 1)], [(1, 2), (2, 2)]], "Edge 3 of the stream is a self-loop on vertex 2"),
        ([np.array([(0, 1), (3, 0)], np.int32)], "Edge 2 .* vertex 3, outside 0 … 2"),
        ([np.array([(0, -1)], np.int32)], "vertex -1, outside"),
        ([[(0, 2**32 + 1)]], "vertex 4294967297, outside"),
        ([[(0.0, 1.0)]], "integer array"),
        ([[0, 1]], r"\(k, 2\)"),
        ([[(0, 1), (2,)]], "different lengths"),
        (5, "iterable"),
    ],
)
def test_a_bad_stream_is_refused(chunks, message):
    with pytest.raises(InputError, match=message):
        detcolor.color(EdgeStream(lambda: chunks, 3))


CLIQUE = np.array(nx.complete_graph(60).edges, np.int32)


@pytest.mark.parametrize(
    "change",
    [
        lambda e: e[1:],
        lambda e: e[:0],
        lambda e: e[[1, *range(1, len(e))]],
        lambda e: np.tile(e, (3, 1)),
    ],
)
def test_a_stream_that_changes_in_any_pass_raises(change):
    passes = detcolor.color(EdgeStream(lambda: [CLIQUE], 60), mode="classroom").passes
    assert passes > 3
    for bad in range(2, passes + 1):
        stream = EdgeStream(lambda: [change(CLIQUE) if stream.passes == bad else CLIQUE], 60)  # noqa: B023
        with pytest.raises(InputError, match=f"changed between passes: pass {bad}"):
            detcolor.color(stream, mode="classroom")


def test_a_stream_may_change_its_order_and_chunks():
    rng = np.random.default_rng(0)
    stream = EdgeStream(lambda: np.array_split(rng.permutation(CLIQUE)[:, ::-1], 7), 60)
    result = detcolor.color(stream)
    assert (result.passes, stream.m, result.colors_used) == (stream.passes, len(CLIQUE), 60)


def test_too_many_vertices_are_refused_until_the_limit_is_raised():
    with pytest.raises(InputError, match="max_vertices"):
        EdgeStream(list, 50_000_001)
    assert EdgeStream(list, 50_000_001, max_vertices=10**8).n == 50_000_001
