"""Seeded work for every kernel. It needs no package but NumPy, so it also runs in a browser."""

import json
import pickle
import sys
from pathlib import Path

import numpy as np

from detcolor import InputError, color
from detcolor.algorithm.hash_search import _charge_abstentions, _write_inverses
from detcolor.algorithm.linear_hash import _write_terms
from detcolor.baselines import BASELINES
from detcolor.baselines.delta_plus_one import _charge_agreements
from detcolor.graphs.generators import GENERATORS
from detcolor.jit import plain
from detcolor.lab.prediction import predict
from detcolor.readers import parse_graph
from detcolor.scenes import warm_up
from detcolor.scenes.catalog import examples
from detcolor.scenes.running import run_id, run_scene
from detcolor.scenes.scene import OWN, Scene
from detcolor.scenes.typed import as_typed, from_typed
from detcolor.settings import MODES
from detcolor.sharing.link import from_query, to_query
from detcolor.sharing.saved_run import dump_run, load_run

TRAPS = [
    path
    for path in (Path(__file__).resolve().parents[1] / "files" / "traps").iterdir()
    if path.suffix not in (".graphml", ".gexf")  # XML needs defusedxml.
]
ODD_TEXTS = (
    'a long label,"b ""c""\nd"\r\n# no, edge\n\xa0é\xa0,a long label\nx,1e-3\n',
    'a "b c" {1}\r\n// no edge\n9999999999999999999999 a\n',
    'a,b\nc,"d',
    "p edge 3 1\ne 1 99999999999999999999999",
)


def scenes():
    for key, example in examples().items():
        if example.is_large:  # Its settings, on a graph of a size that is interpreted.
            yield Scene("gnp", {"n": 36, "p": 0.3}, changes=example.settings)
        else:
            yield Scene(key)
    yield from map(Scene, GENERATORS)
    yield Scene("karate")
    yield Scene(OWN, own=from_typed("a - b - c - a; c - d", Scene().instance))
    random = np.random.RandomState(1)
    for algorithm in ("detcolor", "detcolor", "detcolor", *BASELINES):
        for mode in MODES:
            n, p = random.randint(15, 45), round(random.uniform(0.1, 0.6), 2)
            changes = {"mode": mode, "algorithm": algorithm, "memory": random.randint(1, 4)}
            changes["eta"] = float(random.choice([0.1, 0.25, 0.9]))
            yield Scene("gnp", {"n": n, "p": p, "graph_seed": n}, changes=changes)
    # So dense that edges are stored as bits.
    yield Scene("clique", {"n": 40}, changes={"mode": "practical"})
    # Too many vertices to show edge by edge, and enough to fix several coefficients in a pass.
    yield Scene("gnp", {"n": 1001, "p": 0.001}, changes={"mode": "paper"})


def of_scene(scene):
    run = run_scene(scene)
    result = run.result
    # As text, in which True is not 1 and no NumPy number can hide.
    payload = json.dumps(run.payload)
    saved = dump_run(scene, result)
    opened = load_run(saved.encode(), "saved").scene, from_query(to_query(scene))
    told = repr((result, result.history, result.extensions, run.verdict))
    return payload, told, result.colors, saved, [run_id(one) for one in opened]


def of_file(name, data):
    try:
        graph = parse_graph(data, name)
    except InputError as error:
        return str(error)
    return list(graph.labels), graph.edge_array.tolist(), graph.notices


def of_large_numbers():
    """A large run can have small calls. In these, a product of two 32-bit numbers passes 2³¹."""
    prime, random = 60_013, np.random.RandomState(2)
    inverses, terms = np.zeros(prime, np.int32), np.zeros((40, 3), np.int32)
    colors = np.full(40, -1, np.int32)
    _write_inverses(inverses)
    _write_terms(terms, colors, np.array([prime - 1], np.int32), prime, 2 * prime - 40, prime)
    planes, shared = np.zeros(prime, np.int64), np.zeros(2, np.int64)
    terms[:, 1] = random.randint(1, prime, 40)
    _charge_abstentions(prime - 3, colors, terms, inverses, planes, shared)
    edges, zeros = random.randint(prime, size=(40, 2), dtype=np.int32), np.zeros(prime, np.int32)
    totals, steps, before = np.array([[3, 7]], np.int32), np.zeros(prime), np.zeros(1)
    _charge_agreements(edges, terms, zeros, zeros, totals, prime - 2, steps, before)
    return [array.tobytes() for array in (inverses, terms, planes, steps, before)]


def of_several_blocks():
    """A file that is long enough for threads to read it, where there are any."""
    return of_file("long", b"a b\n" + (b"# " + b"." * 997 + b"\n") * 300 + b"b c\n")


def outcomes():
    found = {f"{one.source} {one.parameters} {one.changes}": of_scene(one) for one in scenes()}
    found |= {path.name: of_file(path.name, path.read_bytes()) for path in TRAPS}
    found |= {text: of_file("odd", text.encode()) for text in ODD_TEXTS}
    found["typed"] = as_typed(Scene().instance.graph)
    found["color"] = color([(u, v) for u in range(9) for v in range(u)]).colors
    found["formula"] = {name: round(rate, 9) for name, rate in predict(200, 0.25, 4).items()}
    return found | {"large numbers": of_large_numbers(), "blocks": of_several_blocks()}


def unreached_by(work):
    """The work's result, and the names of the kernels that it did not reach."""
    reached, in_python = set(), plain._in_python
    in_python.cache_clear()
    plain._in_python = lambda function: reached.add(function) or in_python(function)
    result = work()
    plain._in_python = in_python
    return result, [function.__name__ for function in set(plain.FUNCTIONS.values()) - reached]


def report():
    found, untested = unreached_by(outcomes)
    _, not_warmed = unreached_by(warm_up.use_every_kernel)
    sys.stdout.buffer.write(pickle.dumps((found, untested, not_warmed)))
