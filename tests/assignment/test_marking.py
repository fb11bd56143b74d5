"""The marker, on right solutions, on plausible wrong ones, and on code that runs away."""

import re
from pathlib import Path

import pytest

from detcolor.assignment.handout import solution
from detcolor.assignment.marking import mark
from detcolor.assignment.tasks import TASKS

ANSWERS = solution(answers=True)
BOTH_ENDS = "for v, u in (edge, edge[::-1]):"


def changed(number, *pairs, source=ANSWERS):
    """The answers, with these replacements inside one task."""
    start = source.index(f"# TASK {number}:")
    end = source.index("\n\n\n", start)
    text = source[start:end]
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return source[:start] + text + source[end:]


def marks(source, *numbers, **options):
    return mark(source, [TASKS[number - 1] for number in numbers], **options)


@pytest.mark.parametrize(
    ("name", "numbers"), [("other_choices", range(1, 8)), ("with_numpy", (2, 5, 8))]
)
def test_other_right_solutions_get_full_marks(name, numbers):
    text = (Path(__file__).parent / "solutions" / f"{name}.py").read_text()
    source = re.sub(r"from detcolor.reference .*", "", text)
    assert [one.output for one in marks(source, *numbers) if not one.passed] == []


# fmt: off
WRONG = {
    "lists: one end only": (1, BOTH_ENDS, "for v, u in [edge]:", "handle both of its ends"),
    "lists: colored neighbors ignored": (
        1, "free[v].discard(colors[u])", "pass", "no neighbor has a color already"),
    "lists: no edge stored": (1, "stored[v].append(u)", "pass", "no two uncolored vertices"),
    "lists: any small color": (1, "min(free[v] -", "min(set(range(99)) -", "it may have only"),
    "lists: every inner edge stored": (
        1, " and not lists[v].isdisjoint(lists[u])", "", "memory grows"),
    "lists: colors changed": (1, "    return new", "    colors |= new\n    return new", "`colors`"),
    "clash: only one end gives up": (2, "{u, v}", "{u}", "handle both of its ends"),
    "clash: colors ignored": (2, "colors | proposals", "proposals", "no neighbor has a color"),
    "clash: edges in a list": (2, "in edges:", "in list(edges):", "memory grows"),
    "clash: two passes": (
        2, "    return set(", "    sum(1 for _ in edges)\n    return set(", "began pass 2"),
    "clash: nothing returned": (2, "return set(proposals)", "set(proposals)", "must return a set"),
    "frequent: the first colors stay": (
        3, "held[v] -= Counter(held[v].keys())", "pass", "a slot for every color"),
    "frequent: a count of 0 stays": (
        3, "held[v] -= Counter(held[v].keys())", "held[v].subtract(list(held[v]))", "reach 0"),
    "frequent: one slot too many": (3, "< slots", "<= slots", r"has only \d slots"),
    "frequent: pruned colors seen again": (
        3, "partition.usable(v)", "partition.palettes[partition.bin_of[v]]", "nothing is pruned"),
    "frequent: exact counts": (
        3, "len(held[v]) < slots", "True",
        "set(held[v])", "{c for c, _ in held[v].most_common(slots)}", "memory grows"),
    "cnt: distinct colors": (
        4, "    for edge in edges:", "    seen = set()\n    for edge in edges:",
        "colors[u] in partition.usable(v):",
        "colors[u] in partition.usable(v) and (v, colors[u]) not in seen:\n"
        "                seen.add((v, colors[u]))", "not 1 for each distinct color"),
    "cnt: rivals in other bins": (4, "bin_of.get(u) == bin_of[v]", "u in bin_of", "only one bin"),
    "cnt: bad neighbors looked up": (
        4, "bin_of.get(u) ==", "u not in colors and bin_of[u] ==", "KeyError(.|\n)*bad earlier"),
    "cnt: the length of the stream": (4, "bin_of = partition", "len(edges); bin_of = partition",
                                      "'EdgeStream' has no len"),
    "test: no palette test": (5, "sizes[i, h1(v)] > most_colors", "False", "There are two tests"),
    "test: off by one": (5, "< least_count", "<= least_count", "exactly on a limit"),
    "test: both must fail": (5, "least_count or", "least_count and", "is bad, but it is missing"),
    "split: the worst pair": (6, "= min(", "= max(", "fewest vertices bad"),
    "split: bins merged": (
        6, "(*i, h1(v)) for", "(*i[:0], h1(v)) for",
        "partition.palettes[i[:-1]]", "set().union(*partition.palettes.values())", "only one bin"),
    "split: bad vertices stay": (6, " if v not in bad", "", r"your answer drops \[\]"),
    "split: a pass for each pair": (
        6, "counters(edges, colors, partition, pairs)",
        "[counters(edges, colors, partition, [one])[0] for one in pairs]",
        "began pass 2(.|\n)*Call counters once"),
    "extend: no pruning": (7, "|= frequent", "|= set()", "nothing to prune"),
    "extend: earlier pruning forgotten": (7, "|= frequent", "= frequent", "only one round"),
    "extend: edges in a list": (
        7, "    for this_round", "    edges = list(edges)\n    for this_round", "memory grows"),
    "driver: never extends": (8, "> n / 2 or missed", "> 0", "next step is color_extend"),
    "driver: no fallback": (8, " or missed:", ":", "missed its promise"),
    "driver: no last pass": (8, "if uncolored:", "if False:", "must get a color"),
    "driver: one step too many": (8, "degree > n:", "degree >= max(n, 1):", "fit in memory"),
    "driver: at exactly half": (8, "> n / 2", ">= n / 2", "next step is color_extend"),
    "driver: one miss is for ever": (
        8, "            missed = False\n", "",
        "is color_extend(.|\n)*missed its promise\n    preprocess took"),
    "driver: always falls back": (8, "missed = not ", "missed = True or ", "is color_extend"),
    "driver: new colors dropped": (8, "colors |= preprocess", "preprocess", "Add the new colors"),
    "driver: edges in a list": (
        8, "    n = len(", "    edges = list(edges)\n    n = len(", "must not loop over the edges"),
}
# fmt: on


@pytest.mark.parametrize("mistake", WRONG)
def test_a_wrong_solution_fails_and_is_told_why(mistake):
    number, *replacements, says = WRONG[mistake]
    (result,) = marks(changed(number, *replacements), number)
    assert result.score == 0
    assert re.search(says, result.output), result.output


def test_the_failing_input_is_as_small_as_it_can_be_and_can_be_pasted():
    source = changed(*WRONG["cnt: distinct colors"][:-1])
    output = marks(source, 4)[0].output
    names, given = {}, {}
    exec(source.replace("__main__", ""), names)
    exec("\n".join(re.findall(r"^    (\w+ = .*)", output, re.MULTILINE)), names, given)
    assert (len(given["edges"]), len(given["colors"]), len(given["pairs"])) == (2, 2, 1)
    assert f"Yours:    {names['counters'](**given)}" in output
    assert f"Expected: {TASKS[3].model(**given)}\n" in output


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("if True", r"cannot read your code: expected ':'.\n    line \d+: if True"),
        ("print((1)", "cannot read your code"),
        ('"""', "cannot read your code"),
        ("1 / 0", r"ZeroDivisionError: division by zero\n    line \d+: 1 / 0"),
        ("raise SystemExit(0)", "raised SystemExit"),
        ("import os; os._exit(0)", "Python ended in the middle"),
        ("input()", "EOFError"),
        ("bad_vertices(partition, pair, cnt, 1, 1)", "RecursionError"),
        ("while True: print('x' * 999)", r"endless loop.\n    line \d+: while True(.|\n)*cnt = "),
        ("x = [bytes(10**6) + b'.' for _ in range(10**9)]", "more than 200 MB|MemoryError"),
        ("x = [0] * 10**10", "MemoryError"),
        ("from detcolor import reference", "has the answers"),
    ],
)
def test_a_broken_task_gets_a_clear_result_and_the_next_is_still_marked(line, says):
    source = changed(5, "    h1, h2 = pair", f"    {line}\n    h1, h2 = pair")
    others = [2] if "cannot read" in says else []
    broken, *rest = marks(source, 5, *others, seconds=1 if "while" in line else 5)
    assert not broken.passed
    assert re.search(says, broken.output), broken.output
    assert all(one.passed for one in rest)


def test_a_mistake_costs_once_and_printing_and_experiments_cost_nothing():
    source = changed(2, "    wanted = ", "    while True: pass\n    wanted = ")
    source = changed(8, "    n = len(", "    print('{here')\n    n = len(", source=source)
    source += "\nprint(survivors([], {}, {}))\nimport no_such_module\n"
    (driver,) = marks(source, 8)
    assert driver.passed
    assert "Printing costs no points. Yours began: '{here" in driver.output
    assert "No module named 'no_such_module'" in driver.output


def test_a_call_that_never_lets_the_guard_run_is_stopped_too(monkeypatch):
    monkeypatch.setattr("detcolor.assignment.marking._TIMES_IN_ALL", 1)
    (result,) = marks(changed(5, "    h1, h2 = pair", "    sum(range(10**15))"), 5, seconds=1.5)
    assert not result.passed
    assert "was stopped after 1.5 seconds" in result.output
