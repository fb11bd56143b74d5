"""What each format's own description allows, beyond what common writers produce."""

import networkx as nx
import pytest

from detcolor import InputError
from tests.files.helpers import edge_set, edges, names, parse, tiny_blocks

GRAPHML = '<graphml><graph edgedefault="undirected">{}</graph></graphml>'


@pytest.mark.parametrize(
    ("text", "labels", "expected"),
    [
        ("C hi\nP EDGE 4 2\nn 1 7\nE 1 2\n\ne 2 3 9\n", "1 2 3 4", "1-2 2-3"),
        ("p sp 3 2\na 1 2 70\na 2 1 70\n", "1 2 3", "1-2"),
        ("p edge 2 0\n", "1 2", ""),
        ("p edge 0 0\n", "", ""),
        ("c x\np td 3 1\nc y\n1 3\n", "1 2 3", "1-3"),
        ("%%MatrixMarket matrix coordinate complex hermitian\n3 3 1\n2 1 0 1\n", "1 2 3", "1-2"),
        ("%%MatrixMarket matrix array real skew-symmetric\n3 3\n0\n5\n-1\n", "1 2 3", "1-3 2-3"),
        ("4 2 10\n5 2\n5 1 3\n% comment\n5 2\n5\n", "1 2 3 4", "1-2 2-3"),
        ("4 1\n2\n1\n", "1 2 3 4", "1-2"),
        (
            "*Network x\n*vertices 3\n*arcslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n",
            "1 2 3",
            "1-2 1-3",
        ),
        ("*Vertices 3\n1 a\n2 b\n3 c\n*Matrix\n0 1 0\n0 0 0.5\n0 0 0\n", "a b c", "a-b b-c"),
        ("*Vertices 3 1\n*Matrix\n0 1\n", "1 2 3", "1-3"),
        ('*Vertices 2\n1 "x"\n2 "x"\n*Edges :1 "likes"\n1 2 1 c Red\n', "1 2", "1-2"),
        ('graph [ node [ id 1 label "é" g [ id 5 ] ] node [ id 2 label "a&amp;b" ] ]', "é a&b", ""),
        (
            'graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] ]',
            "1 2",
            "1-2",
        ),
        (
            "strict digraph { a -> b -> c [w=1][x=<<b>y</b>>]; rankdir=LR; node [a=b] }",
            "a b c",
            "a-b b-c",
        ),
        ('graph { a:p:n -- "b" + "c" /* -- x */ // y\n 007 -- 7 }', "a bc 007 7", "a-bc 007-7"),
        (
            'GRAPH "g" { subgraph s { a; b } c -- subgraph s { d } "node" }',
            "a b c d node",
            "c-a c-b c-d",
        ),
        ("graph { a, b -- { c -- d } }", "a b c d", "a-c a-d b-c b-d c-d"),
        (
            '{"nodes":[{"id":1},{"id":0},{"id":1.10}],"edges":[{"from":0,"to":1.10}]}',
            "1 0 1.10",
            "0-1.10",
        ),
        ('{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}', "a b", "a-b"),
        (
            '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}',
            "a b",
            "a-b",
        ),
        ('{"graph":{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}}', "a b", "a-b"),
        ('{"nodes":[{},{},{"name":"c"}],"links":[{"source":0,"target":2}]}', "0 1 2", "0-2"),
        ('[["a","b"],["b",3]]', "a b 3", "a-b b-3"),
        ("graph[node[id 1]node[id 2]edge[source 1 target 2]]", "1 2", "1-2"),
        ("Bg\nBw\n", "0 1 2", "0-1 1-2"),
        (
            GRAPHML.format(
                '<edge source="a" target="b"/><node id="a"><data><node id="no"/></data>'
                '<graph><node id="b"/></graph></node>'
            ),
            "a b",
            "a-b",
        ),
        ("\n<?xml version='1.0'?>" + GRAPHML.format('<node id="a"/>'), "a", ""),
        (
            ("<?xml version='1.0' encoding='koi8-r'?>" + GRAPHML.format('<node id="я"/>')).encode(
                "koi8-r"
            ),
            "я",
            "",
        ),
    ],
)
def test_a_file_gives_its_graph(text, labels, expected):
    with tiny_blocks():
        graph = parse(text)
    assert (names(graph), edge_set(graph)) == (labels.split(), edges(expected))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.col", "p edge 3 1\ne 1 4\n", "line 2: vertex 4 is outside 1 … 3"),
        ("g.col", "p edge 3 2\ne 1 2\ne 0 1\n", "line 3: vertex 0 is outside"),
        ("g.col", "p edge 3 1\r\nc\r\ne 1 x\r\n", "line 3: expected vertex numbers, found 'e 1 x'"),
        ("g.col", "p edge 3 1\ne 1\n", "line 2: expected two vertex numbers"),
        ("g.col", "c\ne 1 2\n", "line 2: an edge comes before"),
        ("g.col", "p edge many 1\n", "line 1: expected 'p edge VERTICES EDGES'"),
        ("g.col", "p edge 2 1\np edge 2 1\n", "line 2: .* only one p line"),
        ("g.col", "p edge 2 1\nq 1 2\n", "line 2: expected a line that starts with c, p or e"),
        ("g.col", "p edge 3 2\ne 1 2\n2 3\n", "line 3: expected 'e'"),
        ("g.col", "c nothing\n", "no line 'p edge"),
        ("g.b", b"11\np edge 3 1\n\0\x80", "cut off at vertex 3 of 3"),
        ("g.mtx", "%%MatrixMarket matrix coordinate real general\n2 3 1\n", "line 2: .* 2 × 3"),
        ("g.mtx", "%%MatrixMarket matrix array real general\n2 2\n1\n", "after 1 of 4 values"),
        ("g.graph", "2 1\n2\n3\n", "line 3: vertex 3 is outside"),
        ("g.graph", "2 1 1\n2 5\n1\n", "line 3: expected the weights"),
        ("g.graph", "2 1\n2\n1\n1\n", "line 4: expected the end"),
        ("g.net", "*Vertices 2\n*Edges\n1 3\n", "line 3: vertex 3 is outside"),
        ("g.net", "*Vertices 2\n*Matrix\n0 1\n", "cut off"),
        (
            "g.gml",
            "graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]",
            "line 3: this edge has no target",
        ),
        ("g.gml", "graph [\nnode [ id 1 ", "line 2: .* the end of the file"),
        ("g.dot", "graph {\na -- ;\n}", "line 2: expected a name, found ';'"),
        ("g.dot", 'graph {\n"a -- b }', "line 2: .* never closed"),
        ("g.json", '{"nodes": [\n{"id": 1},', "line 2: the JSON is cut off"),
        ("g.json", '{"nodes": [{}], "links": [{"source": 0, "target": 1}]}', "link 1 names node 1"),
        ("g.json", '{"nodes": [{"id": 1}, {"id": "1"}], "links": []}', "as a number and"),
        ("g.json", '[["\\ud800", "a"]]', "not text"),
        ("g.json", '{"a": 1}', '"nodes" and a list "links"'),
        (
            "g.graphml",
            '<graphml>\n<graph>\n<edge source="a"/>',
            "line 3: this <edge> has no target",
        ),
        ("g.graphml", "<graphml>\n<graph>\n<node id=", "line 3: the XML is cut off"),
        ("g.graphml", GRAPHML.format("<hyperedge/>"), "hyperedge"),
        ("g.gml", "<!DOCTYPE html><html>", "a web page"),
        ("g.g6", "D?", "5 vertices take 2 characters"),
    ],
)
def test_a_fault_is_named_with_its_line(name, text, message):
    with pytest.raises(InputError, match=f"^{name}.*{message}"):
        parse(text, name)
    with tiny_blocks(block=3), pytest.raises(InputError, match=f"^{name}.*{message}"):
        parse(text, name)


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("p edge 3 7\ne 1 2\n", "promises 7 edges but the file lists 1. It may be cut off."),
        ("# Nodes: 5 Edges: 1\n1 2\n", "counts 5 vertices, but only 2"),
        ("Bg\nBw\n", "2 graphs. Only the first"),
        ("digraph { a -> b }", "directions were ignored"),
        (GRAPHML.format('<node id="a"/><edge source="a" target="b"/>'), "Added 1 vertex"),
    ],
)
def test_what_is_odd_but_readable_gets_a_notice(text, notice):
    assert notice in " ".join(parse(text).notices)


@pytest.mark.parametrize("n", [1, 2, 4, 16, 62, 63, 64, 200])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_graph6_sizes_and_padding(n, write):
    graph = nx.gnp_random_graph(n - 1, 0.4, seed=n)
    graph.add_node(n - 1)
    read = parse(write(graph))
    assert (read.n, read.notices) == (n, ())
    assert edge_set(read) == {frozenset(map(str, edge)) for edge in graph.edges}


@pytest.mark.parametrize("text", ['{"from": 1, "to": 2}', "[1, 2]", '[{"from": 1, "to": 2}]'])
def test_json_lines_may_be_one_line_or_a_plain_list(text):
    assert edge_set(parse(text, "g.jsonl")) == edges("1-2")


def test_a_long_metis_file_is_known_without_its_extension():
    graph = nx.gnm_random_graph(3000, 6000, seed=1)
    lines = ["3000 6000", *(" ".join(str(u + 1) for u in graph[v]) for v in graph)]
    read = parse("\n".join(lines))
    assert (read.reading["Format"], read.n, read.m) == ("METIS", 3000, 6000)
