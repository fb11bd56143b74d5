"""Graphs and colorings as Python holds them."""

import io
import subprocess
import sys
from collections import defaultdict, namedtuple

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import rustworkx

import detcolor
from detcolor import InputError, lab
from detcolor.readers import as_graph

PAIRS = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4)]
G = nx.Graph(PAIRS)
ARRAY, MATRIX = np.array(PAIRS), nx.to_numpy_array(G)
FRAME = pd.DataFrame(PAIRS, columns=["source", "target"])
NAMED = nx.relabel_nodes(G, dict(enumerate("abcde")))
Row = namedtuple("Row", "weight source target")


def in_rustworkx(kind):
    graph = kind()
    graph.extend_from_edge_list(PAIRS)
    return graph


NUMBERED = {
    "edge view": lambda: G.edges,
    "view with data": lambda: G.edges(data=True),
    "view with weights": lambda: G.edges(data="weight", default=1),
    "multigraph's view": lambda: nx.MultiGraph(G).edges,
    "set": lambda: set(PAIRS),
    "set of sets": lambda: set(map(frozenset, PAIRS)),
    "generator": lambda: (pair for pair in PAIRS),
    "zip": lambda: zip(*ARRAY.T, strict=True),
    "triples": lambda: [(u, v, 0.5) for u, v in PAIRS],
    "rows of an array": lambda: list(ARRAY),
    "V and E": lambda: (set(G), set(PAIRS)),
    "dict of lists": lambda: nx.to_dict_of_lists(G),
    "dict of dicts": lambda: nx.to_dict_of_dicts(G),
    "one-sided sets": lambda: defaultdict(set, {0: {1, 2}, 1: {2}, 2: {3}, 3: {4}}),
    "weighted lists": lambda: {u: [(v, 70) for v in G[u]] for u in G},
    "adjacency view": lambda: G.adj,
    "dict items": lambda: G.adjacency(),
    "weights by edge": lambda: dict.fromkeys(PAIRS, 2.5),
    "neighbor lists": lambda: [list(G[u]) for u in G],
    "node-link": lambda: nx.node_link_data(G),
    "records": lambda: FRAME.to_dict("records"),
    "named tuples": lambda: [Row(9, u, v) for u, v in PAIRS],
    "itertuples": lambda: FRAME.itertuples(),
    "columns": lambda: FRAME.to_dict("list"),
    "columns by index": lambda: FRAME.to_dict(),
    "record array": lambda: FRAME.to_records(),
    "frame": lambda: FRAME,
    "frame with more": lambda: FRAME.assign(weight=1.5)[["weight", "target", "source"]],
    "unnamed frame": lambda: pd.DataFrame(PAIRS),
    "frame of floats": lambda: FRAME.astype(float),
    "nullable frame": lambda: FRAME.astype("Int64"),
    "filtered frame": lambda: FRAME.set_axis([7, 9, 11, 13, 20]),
    "indexed frame": lambda: FRAME.set_index("source"),
    "grouped": lambda: FRAME.groupby("source")["target"].apply(list),
    "counted": lambda: FRAME.value_counts(),
    "series of lists": lambda: FRAME.apply(list, axis=1),
    "series of pairs": lambda: pd.Series(PAIRS),
    "adjacency frame": lambda: nx.to_pandas_adjacency(G),
    "frame of a matrix": lambda: pd.DataFrame(MATRIX),
    "arrow table": lambda: pa.table(FRAME),
    "dense": lambda: MATRIX,
    "dense bools": lambda: MATRIX > 0,
    "dense lists": lambda: MATRIX.tolist(),
    "numpy matrix": lambda: MATRIX.view(np.matrix),
    "distances": lambda: np.where(MATRIX > 0, 7, np.inf),
    "two rows": lambda: ARRAY.T,
    "two lists": lambda: ARRAY.T.tolist(),
    "whole floats": lambda: ARRAY.astype(float),
    "array with weights": lambda: np.column_stack([ARRAY, np.full(5, 0.5)]),
    "igraph": lambda: igraph.Graph(PAIRS),
    "igraph's lists": lambda: igraph.Graph(PAIRS).get_adjlist(),
    "rustworkx": lambda: in_rustworkx(rustworkx.PyGraph),
    "directed rustworkx": lambda: in_rustworkx(rustworkx.PyDiGraph),
    "rustworkx's list": lambda: in_rustworkx(rustworkx.PyGraph).edge_list(),
}
LETTERED = {
    "array": lambda: np.array(NAMED.edges),
    "two rows": lambda: np.array(NAMED.edges).T,
    "kinds": lambda: [(u, v, "knows") for u, v in NAMED.edges],
    "categories": lambda: nx.to_pandas_edgelist(NAMED).astype("category"),
    "adjacency frame": lambda: nx.to_pandas_adjacency(NAMED).iloc[::-1],
    "names in a column": lambda: nx.to_pandas_adjacency(NAMED).reset_index(),
    "names on top": lambda: nx.to_pandas_adjacency(NAMED).reset_index(drop=True),
    "matrix as dict": lambda: nx.to_pandas_adjacency(NAMED).to_dict(),
    "matrix as lists": lambda: nx.to_pandas_adjacency(NAMED).to_dict("list"),
    "igraph": lambda: igraph.Graph.TupleList(NAMED.edges),
    "igraph from networkx": lambda: igraph.Graph.from_networkx(NAMED),
}


def labelled(graph):
    return {frozenset(graph.labels[end] for end in edge) for edge in graph.edge_array.tolist()}


@pytest.mark.parametrize(
    ("make", "expected"),
    [pytest.param(make, G, id=name) for name, make in NUMBERED.items()]
    + [pytest.param(make, NAMED, id=f"lettered {name}") for name, make in LETTERED.items()],
)
def test_an_object_gives_its_graph_with_its_own_labels(make, expected):
    graph = as_graph(make())
    assert (sorted(graph.labels), labelled(graph)) == (
        sorted(expected),
        set(map(frozenset, expected.edges)),
    )
    assert not any(isinstance(label, float) for label in graph.labels)
    assert detcolor.verify(make(), detcolor.color(make()).colors)


@pytest.mark.parametrize(
    ("graph", "edges"),
    [
        (~np.eye(3, dtype=bool), [(0, 1), (0, 2), (1, 2)]),
        (np.array([[0], [1]]), [(0, 1)]),
        (np.array([[0, 1, 5], [1, 2, 5], [2, 3, 5]], np.float16), [(0, 1), (1, 2), (2, 3)]),
        (pd.DataFrame([(1, 2)]), [(1, 2)]),
        (pd.DataFrame([(1, 2, 0.5), (2, 3, 0.7)]), [(1, 2), (2, 3)]),
        (pd.DataFrame([(1, 2, 5), (2, 3, 7)]), [(1, 2), (2, 3)]),
        (pd.DataFrame({"from": [0, 2], "to": [1, 3], "w": [1, 2]}).to_dict(), [(0, 1), (2, 3)]),
        ((G.nodes, G.edges), PAIRS),
    ],
)
def test_a_small_shape_that_looks_like_another(graph, edges):
    assert labelled(as_graph(graph)) == set(map(frozenset, edges))


def test_every_public_function_takes_them():
    assert detcolor.color_extend(iter(PAIRS), {0: 1}).m == 5
    dense = nx.gnp_random_graph(400, 0.4, seed=1)
    assert detcolor.check(FRAME, {}).m == 5
    assert detcolor.watch(G.adj).result.m == 5
    assert {row["max_degree"] for row in lab.sweep(dense.edges, bins=[8], memory=4)} == {
        max(dict(dense.degree).values())
    }
    assert len(lab.race(zip(*ARRAY.T, strict=True))) == len(lab.race(G))


def test_isolated_vertices_are_kept_and_a_removed_one_is_not():
    assert list(as_graph({"a": ["b"], "c": []}).labels) == ["a", "c", "b"]
    assert as_graph(igraph.Graph(9, PAIRS)).n == as_graph(np.zeros((9, 9))).n == 9
    graph = in_rustworkx(rustworkx.PyGraph)
    graph.remove_node(3)
    assert list(as_graph(graph).labels) == [0, 1, 2, 4]


@pytest.mark.parametrize(
    "graph",
    [
        [(0, 1), (1, None)],
        [(0, 1), (float("nan"), 1)],
        [(0, 1), (1, np.float32("nan"), {})],
        [{"source": 0, "target": 1}, {"source": 1}],
        {0: [1], 1: [None]},
        np.array([[0, 1], [1, np.nan], [2, 3]]),
        np.ma.masked_equal([[0, 1], [1, -1], [2, 3]], -1),
        pd.DataFrame({"from": ["a", "b"], "to": ["b", None]}),
        pd.DataFrame({"from": [0, 1, 2], "to": [1, pd.NA, 0]}, dtype="Int64"),
        nx.Graph([(0, float("nan"))]),
    ],
)
def test_a_missing_endpoint_is_an_error(graph):
    with pytest.raises(
        InputError, match=r"(Edge|Link) 2 (lacks an endpoint|needs a source)|missing endpoint"
    ):
        detcolor.color(graph)


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (5, "Cannot read a graph from a int"),
        (b"a b", "Cannot read a graph from a bytes"),
        (io.StringIO("a b"), "Pass a path"),
        ([0, 1, 2], "Edge 1 is not a pair"),
        ([(0, 1), (2,)], "Edge 2 is not a pair"),
        ([([0], [1])], "Edge 1 is not a pair"),
        ([("a", "b", "c"), ("b", "c", "d"), ("d", "a", "b")], "not clear which two"),
        ({"nodes": [({}, 1)], "links": []}, "cannot be the label"),
        (pd.Series([["b"], ["c"]], ["a", "a"]), "a vertex twice"),
        ({"a": "bc"}, "a list of neighbors"),
        (np.eye(5)[:4], "not a square of numbers: it has 4 rows of 5"),
        (np.array([[2.0**53, 1], [1, 2], [2, 3]]), "exactly whole"),
        (pd.DataFrame({"a": [1, 2, 3]}), "two columns"),
        (pd.DataFrame(np.eye(3), list("abc"), list("xyz")), "same names"),
    ],
)
def test_what_is_no_graph_is_refused(graph, message):
    with pytest.raises(InputError, match=message):
        detcolor.color(graph)


@pytest.mark.parametrize(
    ("graph", "edges", "advice"),
    [
        (np.array([[0, 1], [2, 3]]), 2, "zip(*rows)"),
        ([[0, 1], [1, 0]], 1, "csr_array(rows)"),
        ([[1, 3], [0, 2], [1, 3], [0, 2]], 2, "dict(enumerate(rows))"),
        (np.array([[0, 1, 2], [1, 2, 3]]), 3, "row[:2]"),
    ],
)
def test_a_shape_with_two_readings_has_a_notice(graph, edges, advice):
    result = detcolor.color(graph)
    assert (result.m, advice in result.notices[0]) == (edges, True)


def test_a_used_iterator_does_not_make_any_coloring_proper():
    edges = iter(PAIRS)
    colors = detcolor.color(edges).colors
    with pytest.raises(InputError, match="used up"):
        detcolor.verify(edges, colors)


def test_sets_are_colored_alike_in_every_process_and_no_library_is_imported():
    code = (
        "import sys, detcolor; ends = 'abcdefgh'; "
        "print(detcolor.color({frozenset((u, v)) for u in ends for v in ends if u < v}).colors, "
        "detcolor.color({'x': set(ends)}).colors, "
        "sys.modules.keys() & {'pandas', 'igraph', 'rustworkx', 'networkx', 'pyarrow'})"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", code], env={"PYTHONHASHSEED": seed}, text=True
        )
        for seed in "12"
    )
    assert (first, first.split()[-1]) == (second, "set()")


START = {"a": 2, "c": 0}


@pytest.mark.parametrize(
    "partial",
    [
        np.array([2, -1, 0, -1, -1]),
        np.array([2, np.nan, 0, np.nan, np.nan]),
        [2, None, 0, -1, None],
        pd.Series(START),
        pd.Series(START).reindex(list("edcba")),
        pd.Series([2, -1, 0, -1, -1]),
    ],
)
def test_partial_may_be_an_array_or_a_series(partial):
    for run in (
        detcolor.color,
        detcolor.color_extend,
        lambda *a, **k: detcolor.watch(*a, **k).result,
    ):
        assert run(NAMED, partial=partial).colors == run(NAMED, partial=START).colors


def test_a_results_array_or_series_can_be_given_back():
    graph = nx.Graph([(2, 0), (0, 1)])
    result = detcolor.color(graph)
    for colors in (
        result.color_array,
        pd.Series(result.colors),
        pd.Series(result.colors).sort_index(),
    ):
        assert detcolor.color(graph, partial=colors).colors == result.colors
        assert detcolor.verify(graph, colors)


@pytest.mark.parametrize(
    ("partial", "message"),
    [
        (np.array([0, 1]), "one for each of the 5 vertices"),
        (np.zeros((5, 2), int), "one for each of the 5 vertices"),
        (np.array([0.5, 1, 2, 0, 1]), "the color 0.5"),
        (np.array([-2, 1, 2, 0, 1]), "the color -2"),
        (pd.Series({"z": 1}), "'z', which is not a vertex"),
        (pd.Series([0, 1], ["a", "a"]), "twice"),
        ("abcde", "must map vertices"),
    ],
)
def test_a_bad_partial_is_named(partial, message):
    with pytest.raises(InputError, match=message):
        detcolor.color(NAMED, partial=partial)
