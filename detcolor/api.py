"""The public functions ``color`` and ``color_extend``, and ``execute``, which runs them both."""

from collections.abc import Callable, Mapping
from numbers import Integral
from typing import Any

from detcolor.algorithm.by_hand import Chosen, HashError, HashesLike, chosen_from
from detcolor.algorithm.driver import color_all, extend_once
from detcolor.algorithm.events import Observer
from detcolor.algorithm.run import Run
from detcolor.baselines import BASELINES
from detcolor.colorings.values import ColorsLike, as_mapping
from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.jit import Ints
from detcolor.readers import GraphLike, as_graph
from detcolor.result import Result, result_of
from detcolor.settings import EXPERIMENT_PRESETS, Settings, Value, resolve, resolve_from
from detcolor.support.wording import counted, quoted


def color(
    graph: GraphLike,
    eta: float = 0.25,
    mode: str = "practical",
    bins: int | None = None,
    memory: float | None = None,
    algorithm: str = "detcolor",
    *,
    partial: ColorsLike = None,
    hashes: HashesLike = None,
    **constants: Value,
) -> Result:
    """Color a graph so that neighbors differ, and return a ``Result``.

    ``graph`` is a path, any iterable of edges, a dict of neighbors, a matrix, a DataFrame, a graph
    of networkx, igraph or rustworkx, or an ``EdgeStream``. The same edges in the same order always
    give the same coloring.

    >>> result = color([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    >>> result.colors, result.passes
    ({'a': 0, 'b': 1, 'c': 2, 'd': 0}, 2)

    The colors are 0 … K−1, where K = max(Δ+1, ⌊(1+η)Δ⌋), Δ is the largest degree, and η is ``eta``.
    Here Δ = 17, so K = ⌊1.25 · 17⌋ = 21:

    >>> import networkx as nx
    >>> result = color(nx.karate_club_graph(), eta=0.25, mode="classroom")
    >>> result.max_degree, result.palette_size, len(result.colors)
    (17, 21, 34)

    ``mode`` chooses the defaults of all other settings, and is "practical", "classroom" or "paper".
    ``bins`` is the number M of parts in each split, ``memory`` is the budget in 32-bit words for
    each vertex, and ``algorithm`` can name another algorithm to compare with. Every other name in
    ``detcolor.SETTINGS`` is a keyword too, and ``None`` means the mode's default.

    ``partial`` gives colors to start from, which are kept. It is a dict, a Series, or an array like
    a result's ``color_array``. ``hashes`` chooses the run's first splits by hand, as in
    ``color_extend``. A graph or a setting that cannot be used raises ``InputError``.

    Reference: S. Chechik, H. Chen and T. Zhang, "Faster Deterministic Streaming Vertex Coloring",
    ICALP 2026, arXiv:2605.07644.
    """
    settings = resolve(
        eta=eta, mode=mode, bins=bins, memory=memory, algorithm=algorithm, **constants
    )
    simple = as_graph(graph)
    return execute(simple, settings, partial, chosen=chosen_from(hashes, simple))


def color_extend(
    graph: GraphLike,
    partial: ColorsLike,
    eta: float = 0.25,
    bins: int | None = 2,
    rounds: int | None = None,
    prune: bool = True,
    *,
    hashes: HashesLike = None,
    **constants: Value,
) -> Result:
    """Run ColorExtend, the paper's central step, once on a partly colored graph.

    ``partial`` has the colors so far, and no two neighbors in it may have the same one. The call
    splits the uncolored vertices and the colors into ``bins`` parts, ``rounds`` times over, and
    then colors the vertices that passed the bad-vertex test in every round. That test is the
    paper's in every mode, unless ``last_test`` says otherwise. With ``prune``, each vertex gives up
    its neighbors' most frequent colors before a split. The other arguments are as in ``color``.

    Returns a ``Result``. Its ``colors`` has the old and the new colors, ``bad`` is the set of
    vertices left uncolored, and ``extensions[0].rounds`` has the figures of each round.

    >>> import networkx as nx
    >>> step = color_extend(nx.complete_graph(40), {v: v for v in range(30)}, eta=0.9, rounds=1)
    >>> len(step.colors) + len(step.bad), step.passes
    (40, 4)

    ``hashes`` replaces the search for a good pair of hashes. It has two dicts for each split. The
    first sends each uncolored vertex to a part from 0 to M − 1, and the second each color. The call
    makes one split for each pair, unless ``rounds`` asks for more. Here the center of a star is put
    into a bin whose only color is the one that its neighbors have, and so the center turns bad:

    >>> pair = ({0: 1}, {0: 1, 1: 0, 2: 0, 3: 0})
    >>> color_extend(nx.star_graph(3), {1: 0, 2: 0, 3: 0}, hashes=[pair]).bad
    {0}
    """
    if rounds is None and isinstance(hashes, list | tuple) and hashes:
        rounds = len(hashes)
    named = {"eta": eta, "bins": bins, "rounds": rounds, "prune": prune}
    # Here prune=True means prune.
    settings = resolve_from(EXPERIMENT_PRESETS, {"prune_above": 0, **constants, **named})
    simple = as_graph(graph)
    chosen = chosen_from(hashes, simple)
    if len(chosen) > (settings.rounds or 0):
        raise HashError(f"hashes has {counted(len(chosen), 'pair')}, but rounds is {rounds}.")
    return execute(simple, settings, partial, extend_once, chosen=chosen)


def execute(
    graph: Graph,
    settings: Settings,
    partial: ColorsLike = None,
    procedure: Callable[[Run], None] | None = None,
    observer: Observer | None = None,
    log_edges: bool = False,
    chosen: Chosen = (),
) -> Result:
    """Run an algorithm on a ``Graph`` with checked ``Settings``, and return its ``Result``.

    The algorithm is the one that the settings name, unless ``procedure`` gives a function to run in
    its place, such as ``extend_once``. ``observer`` is called at the end of each pass, and with
    ``log_edges`` it also learns what the pass did with each edge. ``chosen`` has the splits that
    were chosen by hand.
    """
    partial = {} if partial is None else as_mapping(partial, graph, "partial")
    if partial and procedure is None and settings.algorithm in BASELINES:
        raise InputError(f"{settings.algorithm} cannot start from a partial coloring.")
    procedure = procedure or BASELINES.get(settings.algorithm, color_all)
    stream = graph.in_order(settings.order, settings.seed).stream()
    run = Run(stream, settings, graph.labels, observer, log_edges)
    run.chosen = chosen
    _write_partial(partial, graph, run.colors)
    procedure(run)
    return result_of(run, graph)


def _write_partial(partial: Mapping[Any, int], graph: Graph, colors: Ints) -> None:
    for label, value in partial.items():
        position = graph.position(label)
        if position is None:
            raise InputError(f"partial colors {quoted(label)}, which is not a vertex of the graph.")
        if isinstance(value, bool) or not isinstance(value, Integral) or not 0 <= value < 2**31:
            raise InputError(
                f"partial gives {quoted(label)} the color {quoted(value)}. Colors are whole "
                "numbers from 0 to K−1; leave an uncolored vertex out."
            )
        colors[position] = value
