"""Writes a networkx graph on 0 … n-1 in every format, with other people's writers where they exist.

Each returns the bytes and the label that each vertex should be read back with.
"""

import csv
import io
import json
from typing import NamedTuple

import networkx as nx
import numpy as np
import openpyxl
import pyarrow as pa
import pyarrow.parquet
import scipy.io
import scipy.sparse


class Written(NamedTuple):
    data: bytes
    labels: list
    keeps_isolated: bool = True


def _through(write, *arguments, **options):
    out = io.BytesIO()
    write(*arguments, out, **options)
    return out.getvalue()


def _lines(*lines):
    return "".join(f"{line}\n" for line in lines).encode()


def _from_one(graph):
    return [v + 1 for v in graph]


def _named(graph, names):
    return nx.relabel_nodes(graph, dict(enumerate(names)))


def _edge_rows(graph, names):
    return [["Source", "Target", "w"], *([names[u], names[v], 1.5] for u, v in graph.edges)]


def _matrix_rows(graph, names):
    rows = nx.to_numpy_array(graph, dtype=int).tolist()
    return [["", *names], *([name, *row] for name, row in zip(names, rows, strict=True))]


def _csv(rows, delimiter=","):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return out.getvalue().encode()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell in (cell for row in sheet for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
    return _through(book.save)


def parquet(**columns):
    return _through(pyarrow.parquet.write_table, pa.table(columns), row_group_size=4)


def _parquet(graph, names):
    sources, targets = (pa.array([names[e[i]] for e in graph.edges], pa.string()) for i in (0, 1))
    return Written(parquet(dst=targets.dictionary_encode(), src=sources), names, False)


def _dimacs(graph, problem, letter):
    body = (f"{letter}{u + 1} {v + 1}" for u, v in graph.edges)
    head = f"p {problem} {len(graph)} {graph.size()}"
    return Written(_lines("c a comment", head, *body), _from_one(graph))


def _dimacs_binary(graph, names):
    preamble = _lines("c a comment", f"p edge {len(graph)} {graph.size()}")
    matrix = nx.to_numpy_array(graph, dtype=np.uint8)
    rows = b"".join(np.packbits(row[: v + 1]).tobytes() for v, row in enumerate(matrix))
    return Written(_lines(len(preamble)) + preamble + rows, _from_one(graph))


def _metis(graph, code, lead, weight):
    body = (lead + " ".join(f"{u + 1}{weight}" for u in graph[v]) for v in graph)
    head = f"{len(graph)} {graph.size()} {code}"
    return Written(_lines("% a comment", head, *body), _from_one(graph))


def _matrix_market(matrix, **options):
    out = io.BytesIO()
    scipy.io.mmwrite(out, matrix, **options)
    return Written(out.getvalue(), list(range(1, matrix.shape[0] + 1)))


def _dot(graph, names):
    ids = ['"' + name.replace('"', '\\"') + '"' for name in names]
    links = (f"{ids[u]} -- {ids[v]} [weight=2];" for u, v in graph.edges)
    return Written(_lines("graph {", *ids, *links, "}"), names)


def _pajek(graph, names):
    names = [f"v {v}" for v in graph]
    return Written(_through(nx.write_pajek, _named(graph, names)), names)


def _by_networkx(write):
    return lambda graph, names: Written(_through(write, _named(graph, names)), names)


def _json(convert):
    return lambda graph, names: Written(json.dumps(convert(_named(graph, names))).encode(), names)


def saved(save, *arrays, **named):
    out = io.BytesIO()
    save(out, *arrays, **named)
    return out.getvalue()


def _lgl(graph, _):
    blocks = ([f"# v{u}", *(f"v{v} 0.5" for v in graph[u] if v > u)] for u in graph)
    return Written(_lines(*(line for block in blocks for line in block)), [f"v{v}" for v in graph])


WRITERS = {
    "plain.txt": lambda g, _: Written(
        _lines("# u v") + _through(nx.write_edgelist, g), list(g), False
    ),
    "graph.adjlist": lambda g, _: Written(_through(nx.write_adjlist, g), list(g)),
    "edges.csv": lambda g, names: Written(_csv(_edge_rows(g, names)), names, False),
    "edges.tsv": lambda g, names: Written(_csv(_edge_rows(g, names), "\t"), names, False),
    "matrix.csv": lambda g, names: Written(_csv(_matrix_rows(g, names), ";"), names),
    "matrix.txt": lambda g, _: Written(
        _lines(*(" ".join(map(str, row)) for row in nx.to_numpy_array(g))), _from_one(g)
    ),
    "edges.xlsx": lambda g, names: Written(workbook(one=_edge_rows(g, names)), names, False),
    "matrix.xlsx": lambda g, names: Written(workbook(one=_matrix_rows(g, names)), names),
    "edges.parquet": _parquet,
    "graph.col": lambda g, _: _dimacs(g, "edge", "e "),
    "graph.gr": lambda g, _: _dimacs(g, "tw", ""),
    "graph.col.b": _dimacs_binary,
    "sparse.mtx": lambda g, _: _matrix_market(nx.to_scipy_sparse_array(g)),
    "dense.mtx": lambda g, _: _matrix_market(nx.to_numpy_array(g)),
    "general.mtx": lambda g, _: _matrix_market(np.triu(nx.to_numpy_array(g)), symmetry="general"),
    "plain.graph": lambda g, _: _metis(g, "", "", ""),
    "weighted.graph": lambda g, _: _metis(g, "111 2", "9 8 7 ", " 99"),
    "graph.net": _pajek,
    "graph.graphml": _by_networkx(nx.write_graphml),
    "graph.gexf": _by_networkx(nx.write_gexf),
    "graph.gml": _by_networkx(nx.write_gml),
    "graph.dot": _dot,
    "links.json": _json(lambda g: nx.node_link_data(g, edges="links")),
    "cytoscape.json": _json(nx.cytoscape_data),
    "links.jsonl": lambda g, names: Written(
        _lines(*(json.dumps({"from": names[u], "to": names[v]}) for u, v in g.edges)), names, False
    ),
    "index.npy": lambda g, _: Written(
        saved(np.save, np.array([*g.to_directed().edges] * 2).T), list(g), False
    ),
    "sparse.npz": lambda g, _: Written(
        saved(scipy.sparse.save_npz, nx.to_scipy_sparse_array(g)), list(g)
    ),
    "dict.txt": lambda g, names: Written(_lines(nx.to_dict_of_lists(_named(g, names))), names),
    "graph.mmd": lambda g, _: Written(
        _lines("graph LR", *g, *(f"{u} --- {v}" for u, v in g.edges)), list(g)
    ),
    "graph.tgf": lambda g, names: Written(
        _lines(*(f"{v} {names[v]}" for v in g), "#", *(f"{u} {v} x" for u, v in g.edges)), names
    ),
    "graph.gdf": lambda g, _: Written(
        _lines("nodedef>name", *g, "edgedef>a,b", *(f"{u},'{v}'" for u, v in g.edges)), list(g)
    ),
    "graph.sif": lambda g, _: Written(
        _lines(*(f"v{u} binds v{v}" for u, v in g.edges)), [f"v{v}" for v in g], False
    ),
    "graph.lgl": _lgl,
    "multiline.txt": lambda g, _: Written(_through(nx.write_multiline_adjlist, g), list(g)),
    "rows.txt": lambda g, _: Written(
        _lines(len(g), *(" ".join(map(str, g[v])) for v in g)), list(g)
    ),
    "graph.g6": lambda g, _: Written(nx.to_graph6_bytes(g, header=False), list(g)),
    "graph.s6": lambda g, _: Written(nx.to_sparse6_bytes(g), list(g)),
}
