"""What networkx, igraph and pandas write is read as the same graph, or refused."""

import json
import random
from pathlib import Path

import igraph
import networkx as nx
import pandas as pd
import pytest

import detcolor
from detcolor import InputError
from tests.files.helpers import edge_set, follow

LABELS = {
    "numbers": lambda n, rng: list(range(n)),
    "ids": lambda n, rng: rng.sample(range(1000, 9000), n),
    "letters": lambda n, rng: rng.sample("ABCDEFGHIJKLMNOPQRSTUVWXYZ", n),
    "names": lambda n, rng: [f"{rng.choice(['Ann', 'Jo-Bo', 'GO:'])}{v}" for v in range(n)],
    "phrases": lambda n, rng: [f"{rng.choice(['Oak', 'Elm'])} Town{v}" for v in range(n)],
    "tuples": lambda n, rng: [divmod(v, 3) for v in range(n)],
}


def text(write):
    return lambda data, path: Path(path).write_text(write(data), encoding="utf-8")


def as_json(convert):
    return text(lambda graph: json.dumps(convert(graph)))


def method(name, **options):
    return lambda data, path: getattr(data, name)(path, **options)


def function(write, **options):
    return lambda graph, path: write(graph, path, **options)


NETWORKX = {
    "g.edgelist": nx.write_edgelist,
    "bare.txt": function(nx.write_edgelist, data=False),
    "commas.csv": function(nx.write_edgelist, delimiter=","),
    "bare.csv": function(nx.write_edgelist, delimiter=",", data=False),
    "tabs.tsv": function(nx.write_edgelist, delimiter="\t"),
    "weighted.txt": nx.write_weighted_edgelist,
    "g.adjlist": nx.write_adjlist,
    "adjacency.txt": nx.write_adjlist,
    "multiline.adjlist": nx.write_multiline_adjlist,
    "g.gml": function(nx.write_gml, stringizer=str),
    "g.graphml": nx.write_graphml,
    "g.gexf": nx.write_gexf,
    "g.net": nx.write_pajek,
    "tree.txt": nx.write_network_text,
    "node_link.json": as_json(nx.node_link_data),
    "adjacency.json": as_json(nx.adjacency_data),
    "cytoscape.json": as_json(nx.cytoscape_data),
    "edges.json": as_json(lambda g: list(g.edges(data=True))),
    "printed.txt": text(lambda g: str(g.edges)),
    "data.txt": text(lambda g: repr(g.edges(data=True))),
    "lists.txt": text(lambda g: str(nx.to_dict_of_lists(g))),
    "dicts.txt": text(lambda g: str(nx.to_dict_of_dicts(g))),
}
IGRAPH = {
    "g.ncol": method("write_ncol"),
    "bare.ncol": method("write_ncol", weights=None),
    "g.lgl": method("write_lgl"),
    "bare.lgl": method("write_lgl", weights=None),
    "lgl.txt": method("write_lgl"),
    "g.gw": method("write_leda"),
    "g.pickle": method("write_pickle"),
    "summary.txt": text(str),
}
IGRAPH_BY_INDEX = {
    "g.edges": method("write_edgelist"),
    "g.net": method("write_pajek"),
    "g.gml": method("write_gml"),
    "g.dot": method("write_dot"),
    "g.graphml": method("write_graphml"),
    "g.graphmlz": method("write_graphmlz"),
    "g.dimacs": method("write_dimacs", source=0, target=1),
    "g.adj": method("write_adjacency"),
}
PANDAS = {
    "indexed.csv": method("to_csv"),
    "plain.csv": method("to_csv", index=False),
    "bare.csv": method("to_csv", index=False, header=False),
    "headless.csv": method("to_csv", header=False),
    "tabs.tsv": method("to_csv", sep="\t"),
    "blanks.txt": method("to_csv", sep=" ", index=False),
    "indexed.xlsx": method("to_excel"),
    "g.parquet": method("to_parquet"),
    "g.html": method("to_html"),
    "g.pkl": method("to_pickle"),
    "printed.txt": method("to_string"),
    "lines.jsonl": method("to_json", orient="records", lines=True),
    **{
        f"{orient}.json": method("to_json", orient=orient)
        for orient in ("columns", "records", "index", "split", "table", "values")
    },
}


def graphs(kind, count):
    rng = random.Random(kind)
    for _ in range(count):
        n = rng.randint(5, 12)
        graph = nx.gnm_random_graph(n, rng.randint(n, 2 * n), seed=rng.randrange(10**6))
        nx.set_edge_attributes(graph, {e: rng.randint(1, 40) / 4 for e in graph.edges}, "weight")
        yield nx.relabel_nodes(graph, dict(enumerate(LABELS[kind](n, rng))))


def to_igraph(graph, named):
    converted = igraph.Graph(len(graph), list(nx.convert_node_labels_to_integers(graph).edges))
    converted.es["weight"] = [weight for *_, weight in graph.edges(data="weight")]
    if named:
        converted.vs["name"] = list(map(str, graph))
    return converted


FAMILIES = {
    "networkx": (NETWORKX, lambda graph: graph),
    "igraph": (IGRAPH, lambda graph: to_igraph(graph, True)),
    "igraph by index": (IGRAPH_BY_INDEX, lambda graph: to_igraph(graph, False)),
    "edge frame": (PANDAS, nx.to_pandas_edgelist),
    "unnamed frame": (PANDAS, lambda graph: pd.DataFrame(list(graph.edges))),
    "adjacency frame": (PANDAS, nx.to_pandas_adjacency),
}
UNKNOWABLE = ("unnamed frame", "numbers")
NEVER_READ = {"tree.txt", "g.gw", "g.pickle", "summary.txt", "g.html", "g.pkl"}


def is_same(read, graph):
    """Up to the labels, which some writers replace, and to the isolated vertices that some lose."""
    mine = nx.Graph(map(tuple, edge_set(read)))
    return read.n <= len(graph) and nx.is_isomorphic(mine, nx.Graph(list(graph.edges)))


def outcomes(family, kind, folder, count):
    """For each writer and graph: right, refused, or "offered" if a notice has the right option."""
    writers, convert = FAMILIES[family]
    for graph in graphs(kind, count):
        for name, write in writers.items():
            try:
                write(convert(graph), str(path := folder / name))
            except (TypeError, ValueError, igraph.InternalError, nx.NetworkXError):
                continue  # The library itself cannot write such labels.
            try:
                read = detcolor.read_graph(path)
            except InputError:
                yield name, "refused", path
                continue
            choices = (choice for doubt in read.doubts for choice in doubt.choices)
            others = (follow(choice, path.read_bytes(), name) for choice in choices)
            is_offered = not is_same(read, graph) and any(is_same(g, graph) for g in others)
            yield (
                name,
                "right" if is_same(read, graph) else "offered" if is_offered else "wrong",
                path,
            )


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("kind", LABELS)
@pytest.mark.parametrize("family", FAMILIES)
def test_a_librarys_file_is_right_or_refused(family, kind, tmp_path):
    found = {(name, outcome) for name, outcome, _ in outcomes(family, kind, tmp_path, 2)}
    # Above the vertices 0, 1, …, nothing tells pandas' header "0,1" from an edge.
    unknowable = {"plain.csv", "blanks.txt"} if (family, kind) == UNKNOWABLE else set()
    assert {name for name, outcome in found if outcome in ("wrong", "offered")} <= unknowable
    assert ("plain.csv", "wrong") not in found
    if kind in ("numbers", "letters"):
        assert {name for name, outcome in found if outcome == "refused"} <= NEVER_READ
