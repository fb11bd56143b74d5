"""Questions that ask for a prediction. Each answer is read from the run, a step further on."""

from collections import Counter
from dataclasses import dataclass
from random import Random

from detcolor.course.recorded_run import (
    Note,
    RecordedRun,
    crowded_run,
    even_run,
    listed,
    uneven_run,
)
from detcolor.scenes.scene import Scene
from detcolor.trace.steps import END, LAST_EDGE, START


@dataclass(frozen=True)
class Question:
    """A prompt with its options, and the steps to show before and after it is answered."""

    prompt: str
    options: list[str]
    answer: str
    explanation: str
    asked: Scene
    """The last step that the student may see before answering."""
    revealed: Scene
    opening: Scene | None = None
    """Where the figure starts, if the student should play up to the question."""
    is_about_next_edge: bool = False


def _numbers(answer: int, *mistakes: int) -> list[str]:
    """The answer among typical mistakes, padded to four options."""
    wanted = [answer, *mistakes, answer + 1, answer + 2, answer + 3]
    return [str(number) for number in sorted(list(dict.fromkeys(n for n in wanted if n >= 0))[:4])]


def _next_edge(run: RecordedRun, note: Note) -> str:
    return f"The next edge of the stream joins {run.name(note.u)} and {run.name(note.v)}."


def palette_size(dice: Random, turn: int) -> Question:
    eta = (0.5, 0.25, 0.75)[turn % 3]
    run = uneven_run(dice, eta=eta)
    delta, colors = run.result.max_degree, run.result.palette_size
    return Question(
        f"Press Play and watch the counters until the stream ends. With η = {eta}, how many colors "
        "will the palette have?",
        _numbers(colors, delta, delta + 1, run.result.n),
        str(colors),
        f"The tallest counter gives Δ = {delta}, and "
        f"(1 + {eta}) · {delta} = {(1 + eta) * delta:g}, so K = {colors}.",
        run.at(0, LAST_EDGE),
        run.at(0, "palette"),
        run.at_edge(0, 0),
    )


def clash(dice: Random, turn: int) -> Question | None:
    run = even_run(dice, algorithm="preprocess-only")
    options = ["No proposal is dropped", "One end drops its proposal", "Both ends drop theirs"]
    dropped = (2, 1, 0)[turn % 3]
    for index in run.of_kind("clash"):
        colors, proposals = run.colors_before(index), run.passes[index]["proposals"]
        out: set[int] = set()
        for note in run.notes(index):
            ends = (note.u, note.v)
            losers = {v for v in ends if v not in colors} if note.action == "CLASH" else set()
            if (
                note.action != "NONE"
                and len(losers) == dropped
                and note.edge > 4
                and not out & {*ends}
            ):
                facts = " and ".join(
                    f"{run.name(v)} {'already has' if v in colors else 'proposes'} {proposals[v]}"
                    for v in ends
                )
                why = ("They differ", "A color is never taken back", "Neither has priority")[
                    dropped
                ]
                return Question(
                    f"{_next_edge(run, note)} Find them in the graph. What will happen?",
                    options,
                    options[dropped],
                    f"Here {facts}. {why}.",
                    run.at_edge(index, note.edge - 1, note.u),
                    run.at_edge(index, note.edge, note.u),
                    is_about_next_edge=True,
                )
            out |= losers
    return None


def next_mean(dice: Random, turn: int) -> Question | None:
    run = even_run(dice, degree=6)
    first, second = run.passes[1:3]
    mean, next_mean, best = (
        f"{round(one['shared'] + value, 2):g}"
        for one, value in (
            (first, sum(first["scores"]) / first["prime"]),
            (second, sum(second["scores"]) / second["prime"]),
            (first, first["scores"][first["winner"]]),
        )
    )
    worst = f"{round(first['shared'] + max(first['scores']), 2):g}"
    if len({mean, best, worst, "0"}) < 4:
        return None
    return Question(
        f"This pass fixed x₁ = {first['winner']}. The next draws a bar for each value of x₂. When "
        "it ends, what will the mean of those bars be?",
        sorted(["0", best, mean, worst], key=float),
        next_mean,
        f"The winning bar, {best}, was already the average over every x₂ that might follow. The "
        "next pass only spreads that same average over its own bars.",
        run.at(1, "winner"),
        run.at(2, "winner"),
    )


def list_length(dice: Random, turn: int) -> Question | None:
    run = even_run(dice)
    index = len(run.passes) - 1
    if run.passes[index]["phase"] != "final":
        return None
    vertex, colors = run.passes[index]["colored"][0][0], run.colors_before(index)
    seen = sorted(colors[u] for u in run.neighbors(vertex) if u in colors)
    left = {
        note.value
        for note in run.notes(index)
        if note.action == "USED_COLOR" and note.vertex == vertex
    }
    total = run.result.palette_size
    if len(left) == len(seen):
        return None
    return Question(
        f"The list of {run.name(vertex)} starts with all {total} colors. Its colored neighbors "
        f"have {listed(seen)}. How many colors will be on it when the edges have gone by?",
        _numbers(total - len(left), total - len(seen), len(left), total),
        str(total - len(left)),
        f"The {len(seen)} neighbors have only {len(left)} different colors, so "
        f"{total - len(left)} stay free. Telling a repeated color from a new one is exactly what "
        "takes a list: a mere counter would have subtracted all of them.",
        run.at(index, START, vertex),
        run.at(index, "ready", vertex),
    )


def stored_or_not(dice: Random, turn: int) -> Question | None:
    run = even_run(dice, prune=False, rounds=1)
    wanted = ("NONE", "SAME_BIN", "USED_COLOR")[turn % 3]
    options = {
        "SAME_BIN": "It stores the edge",
        "USED_COLOR": "It crosses a color off a list",
        "NONE": "Nothing",
    }
    reasons = {
        "SAME_BIN": "Both are uncolored and in the same bin, so greedy must know of this edge.",
        "USED_COLOR": "One end has a color from the other's bin, so the other cannot use it.",
        "NONE": "They are in different bins, which share no color, so they can never clash.",
    }
    for index in run.of_kind("lists")[:1]:
        bin_of = run.passes[index]["bins"]["binOf"]
        for note in run.notes(index):
            both_in_bins = min(bin_of[note.u], bin_of[note.v]) >= 0
            if note.action == wanted and (both_in_bins or wanted == "USED_COLOR"):
                u, v = sorted((note.u, note.v), key=lambda end: bin_of[end] < 0)
                color = run.colors_before(index).get(v)
                other = run.name(v) + ("" if color is None else f", which has color {color}")
                return Question(
                    f"In the next pass, an edge joins {run.name(u)} and {other}. What will the "
                    "algorithm do with it?",
                    list(options.values()),
                    options[wanted],
                    reasons[wanted],
                    run.at(index - 1, "split", u),
                    run.at_edge(index, note.edge, u),
                )
    return None


def cancelled_slot(dice: Random, turn: int) -> Question | None:
    run = crowded_run(dice)
    index = run.of_kind("prune")[0]
    colors, wanted = run.colors_before(index), (1, 2, 0)[turn % 3]
    slots: dict[int, Counter[int]] = {}
    for note in run.notes(index):
        if note.action == "NONE":
            continue
        held = slots.setdefault(note.vertex, Counter())
        color = colors[note.u + note.v - note.vertex]
        after = held - Counter(held.keys()) if note.action == "CANCEL" else held + Counter([color])
        gone = [c for c in held if c not in after]
        if len(held) == 2 and len(gone) == wanted:
            options = [*(f"Only that of color {c}" for c in sorted(held)), "Both", "Neither"]
            counts = " and ".join(f"{after[c]} for color {c}" for c in sorted(held))
            rule = (
                "has a slot, so its count rises" if color in held else "has no slot, so both drop"
            )
            return Question(
                f"Both slots of {run.name(note.vertex)} are in use. The next edge shows it a "
                f"neighbor with color {color}. Which slot is cancelled?",
                options,
                ("Neither", f"Only that of color {listed(gone)}", "Both")[wanted],
                f"Color {color} {rule}. The counts are now {counts}.",
                run.at_edge(index, note.edge - 1, note.vertex),
                run.at_edge(index, note.edge, note.vertex),
                is_about_next_edge=True,
            )
        slots[note.vertex] = after
    return None


def winning_pair(dice: Random, turn: int) -> Question | None:
    run = even_run(dice)
    index = run.of_kind("count")[0]
    bad, (i, j) = run.passes[index]["badPerPair"], run.passes[index]["pair"]
    worse = [(a, b) for a in range(4) for b in range(4) if bad[a][b] > bad[i][j]]
    if len(worse) < 3:
        return None

    def name(pair: tuple[int, int]) -> str:
        return f"h₁ #{pair[0] + 1} with h₂ #{pair[1] + 1}"

    return Question(
        "Every edge has been counted for all 16 pairs at once. Rows are h₁ and columns h₂. Which "
        "of these pairs will do the splitting?",
        [name(pair) for pair in sorted([(i, j), *dice.sample(worse, 3)])],
        name((i, j)),
        f"Its cell shows {bad[i][j]}, and no pair has fewer bad vertices. On a tie the first in "
        "reading order wins. Click other cells to see the bins they would have made.",
        run.at(index, LAST_EDGE),
        run.at(index, "split"),
    )


def good_or_bad(dice: Random, turn: int) -> Question | None:
    run = even_run(dice)
    index = run.of_kind("count")[0]
    one, bad = run.passes[index], turn % 2 == 0
    for vertex, fault in enumerate(one["faults"]):
        if one["bins"]["binOf"][vertex] < 0 or fault != int(bad):
            continue
        test = run.goodness(index, vertex)
        if test.rivals and test.used and test.pruned:
            return Question(
                f"The next pass gives {run.name(vertex)} the colors {listed(test.palette)}. "
                f"Of those it has pruned {listed(test.pruned)}. Its neighbors in that bin will be "
                f"{listed([run.name(u) for u in test.rivals])}, and its colored neighbors have "
                f"{listed(test.neighbor_colors)}. It needs {one['slack']:.2f}. "
                "Is this vertex good?",
                ["Good", "Bad"],
                "Bad" if bad else "Good",
                f"{test}, which is {'below' if bad else 'at least'} {one['slack']:.2f}.",
                run.at(index - 1, "strike", vertex),
                run.at(index, "split", vertex),
            )
    return None


def what_comes_next(dice: Random, turn: int) -> Question | None:
    run = even_run(dice, degree=dice.choice((10, 12)), eta=0.25, hold_back=dice.random() < 0.5)
    wanted = ("extend", "final", "preprocess")[turn % 3]
    options = {"preprocess": "Preprocessing", "extend": "ColorExtend", "final": "The last pass"}
    if not all(call.kept_promise for call in run.result.extensions):
        return None
    n, delta = run.result.n, run.result.max_degree
    for index in reversed(range(len(run.passes) - 1)):
        one = run.passes[index]
        if (
            one["kind"] not in ("degrees", "clash", "lists")
            or run.passes[index + 1]["phase"] != wanted
        ):
            continue
        left = one["uncolored"]
        why = (
            f"|U|·Δ = {left * delta} is {'at most' if wanted == 'final' else 'more than'} c·n = {n}"
        )
        if wanted != "final":
            why += f", and s² = {n}/{left} is {'at least' if wanted == 'extend' else 'below'} 2"
        return Question(
            f"Still uncolored: {left} of the n = {n} vertices. Here Δ = {delta} and c = 1. "
            "What comes next?",
            list(options.values()),
            options[wanted],
            f"{why}.",
            run.at(index, END),
            run.at(index + 1, START),
        )
    return None
