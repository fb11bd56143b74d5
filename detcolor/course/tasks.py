"""Tasks in which the student builds or changes something, and the library runs what they made."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations
from random import Random

import numpy as np

from detcolor.api import execute
from detcolor.course.recorded_run import (
    RecordedRun,
    even_run,
    lettered,
    listed,
    uneven_run,
    with_partial,
)
from detcolor.graphs.graph import simple_graph
from detcolor.scenes.scene import Scene
from detcolor.trace.steps import END


@dataclass(frozen=True)
class Attempt:
    solved: bool
    feedback: str
    scene: Scene | None = None
    """The run of what the student made."""


@dataclass(frozen=True)
class Task:
    """The student picks from ``options``, and ``attempt`` runs and marks what was picked."""

    prompt: str
    label: str
    options: list[str]
    most: int
    """How many options may be picked. The order of picking is kept."""
    attempt: Callable[[list[str]], Attempt]
    solution: list[str]
    start: Scene | None = None


def fool_the_summary(dice: Random, turn: int) -> Task | None:
    run = even_run(dice)
    index = run.of_kind("prune")[0]
    colors, palette = run.colors_before(index), range(run.result.palette_size)
    vertex = run.passes[index]["bins"]["binOf"].index(0)
    seen = sorted({colors[u] for u in run.neighbors(vertex) if u in colors})
    pick = next(color for color in palette if color not in seen)
    twins = (c for c in combinations(palette, len(seen)) if sum(c) == sum(seen) and pick in c)
    if len(seen) not in (3, 4) or (twin := next(twins, None)) is None:
        return None

    def attempt(picked: list[str]) -> Attempt:
        chosen = sorted(map(int, picked))
        if (len(chosen), sum(chosen)) != (len(seen), sum(seen)):
            summary = f"count {len(chosen)} and sum {sum(chosen)}"
            return Attempt(False, f"Your colors give {summary}, so the vertex can tell them apart.")
        if pick not in chosen:
            return Attempt(False, f"The summary is the same, but color {pick} is still free.")
        return Attempt(
            True,
            f"The vertex cannot tell {listed(chosen)} from {listed(seen)}, so it picks {pick} "
            "again, and now a neighbor has that color. Any much shorter summary, made in one "
            "deterministic pass, can be fooled.",
        )

    return Task(
        f"**Fool a summary.** In one run, a vertex's neighbors have the colors {listed(seen)}. "
        f"Suppose it keeps only their count, {len(seen)}, and their sum, {sum(seen)}, and for that "
        f"summary its rule picks color {pick}. Choose other neighbor colors that give the same "
        "summary and make this pick wrong.",
        "The neighbors' colors",
        [str(color) for color in palette],
        len(seen),
        attempt,
        [str(color) for color in twin],
    )


def hide_a_color(dice: Random, turn: int) -> Task:
    common, *others = dice.sample(range(9), 5)
    colors = dict(enumerate([*others, common, common], 1))
    names = {f"{'abcdefg'[leaf]} (color {color})": leaf for leaf, color in colors.items()}

    def attempt(picked: list[str]) -> Attempt:
        if len(picked) < len(names):
            return Attempt(False, "Pick all six neighbors, in the order in which they arrive.")
        star = simple_graph(
            range(7), np.array([(0, names[name]) for name in picked]), from_text=True
        )
        # Two lone vertices join a, or the last pass would fit and nothing be pruned.
        wide = simple_graph(range(9), star.edge_array, from_text=True)
        run = RecordedRun(with_partial(lettered(wide), colors))
        index = run.of_kind("prune")[0]
        held = [color for color in run.passes[index]["frequent"][0] if color >= 0]
        hidden = common not in held
        verdict = (
            f"Color {common} escaped. It made up exactly a third of the stream, and two slots "
            "only promise to catch colors with more than a third."
            if hidden
            else f"Color {common} is caught. Try to make each of its two sightings part of a drop."
        )
        feedback = f"In the slots at the end: {listed(held)}. {verdict}"
        return Attempt(hidden, feedback, run.at(index, "frequent", 0))

    options = list(names)
    return Task(
        f"**Hide a color.** Vertex **a** has two slots and six colored neighbors. "
        f"Color {common} is the most frequent. Order the stream so that it is *not* in a slot "
        "at the end.",
        "The order of the edges",
        options,
        len(options),
        attempt,
        [options[i] for i in (4, 0, 1, 5, 2, 3)],
    )


def make_it_bad(dice: Random, turn: int) -> Task | None:
    # One candidate pair, or the algorithm would answer the new edges by choosing another.
    first = uneven_run(dice, eta=0.25, vertex_hashes=1, color_hashes=1, rounds=1)
    if not first.of_kind("count") or first.result.extensions[0].bad > 1:
        return None
    scene = with_partial(first.scene, first.colors_before(first.of_kind("count")[0]))
    run = RecordedRun(scene)
    index, delta = run.of_kind("count")[0], run.result.max_degree
    one, labels = run.passes[index], run.labels
    bin_of = one["after"]["binOf"]
    has_room = [v for v in range(len(labels)) if len(run.neighbors(v)) < delta]
    for vertex in (v for v in has_room if bin_of[v] >= 0):
        strangers = [u for u in has_room if u != vertex and u not in run.neighbors(vertex)]
        same_bin = [u for u in strangers if bin_of[u] == bin_of[vertex]]
        needed = run.goodness(index, vertex).count - one["leastCount"] + 1
        if 2 <= needed <= min(3, len(same_bin), delta - len(run.neighbors(vertex))):
            break
    else:
        return None

    def attempt(picked: list[str]) -> Attempt:
        graph = scene.instance.graph
        edges = np.array([*run.edges, *((vertex, labels.index(name)) for name in picked)])
        grown = simple_graph(graph.labels, edges, from_text=True)
        after = RecordedRun(replace(scene, own=replace(scene.instance, graph=grown)))
        bad = bool(after.passes[index]["faults"][vertex])
        hint = "It is bad." if bad else "Still good. Which neighbors count against it?"
        feedback = f"{after.goodness(index, vertex)}, and it needs {one['slack']:.2f}. {hint}"
        return Attempt(bad, feedback, after.at(index, "split", vertex))

    return Task(
        f"**Make a vertex bad.** Vertex {run.name(vertex)} below is good. Give it up to {needed} "
        "new neighbors so that it turns bad. The colors, Δ and the hashes stay as they are.",
        f"New neighbors of {labels[vertex]}",
        [labels[u] for u in strangers],
        needed,
        attempt,
        [labels[u] for u in same_bin[:needed]],
        run.at(index, "split", vertex),
    )


def no_bad_vertex(dice: Random, turn: int) -> Task | None:
    start = even_run(dice, degree=10, eta=0.1)
    etas = ["0.1", "0.3", "0.5", "0.7", "0.9"]

    def attempt(picked: list[str]) -> Attempt:
        if not picked:
            return Attempt(False, "Pick a value of η.")
        run = RecordedRun(start.scene.with_setting("eta", float(picked[0])))
        result, call = run.result, run.result.extensions[0]
        feedback = (
            f"With η = {picked[0]} there are {result.palette_size} colors, {call.bad} of "
            f"{call.entering} vertices turn bad, and the run takes {result.passes} passes. "
        )
        lesson = (
            "More spare colors give every vertex more slack to lose in a split."
            if call.bad or picked == solution
            else "Fewer colors would do."
        )
        last_split = run.of_kind("count")[len(call.rounds) - 1]
        return Attempt(picked == solution, feedback + lesson, run.at(last_split, END))

    # Small graphs are noisy. Keep one on which the count falls steadily, as it does on large ones.
    instance, left = start.scene.instance, [start.result.extensions[0].bad]
    for eta in etas[1:]:
        settings = start.scene.with_setting("eta", float(eta)).settings
        left.append(execute(instance.graph, settings).extensions[0].bad)
        if left[0] < 3 or left[-1] > left[-2]:
            return None
    if left[-1]:
        return None
    solution = [etas[left.index(0)]]
    return Task(
        f"**Buy your way out.** With η = 0.1, the first ColorExtend call on this graph leaves "
        f"{start.result.extensions[0].bad} vertices bad. Find the smallest η that leaves none.",
        "η",
        etas,
        1,
        attempt,
        solution,
        attempt(["0.1"]).scene,
    )
