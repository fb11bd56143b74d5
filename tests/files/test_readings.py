"""The table of readings: one decision for every source, advice that works, and contest files."""

import hashlib
import json
import re
import textwrap
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from detcolor import InputError
from detcolor.readers import as_graph
from detcolor.readers.tables import readings
from detcolor.readers.tables.readings import READINGS, Reading
from detcolor.readers.tables.table import Table
from tests.files.helpers import edge_set, edges, follow, names, pairs, parse, tiny_blocks
from tests.files.layouts import case
from tests.files.test_limits import count_checks
from tests.files.writers import workbook

SQUARE = "1 2⏎2 3⏎3 4⏎4 1⏎"


def read(value):
    return parse(value) if isinstance(value, bytes) else as_graph(value)


def spelled(line):
    return line.replace("⏎", "\n").replace("⇥", "\t")


def digest(graph):
    return hashlib.sha256(repr((names(graph), pairs(graph))).encode()).hexdigest()[:6]


def test_what_the_last_release_read_correctly_is_read_in_the_same_order():
    """The record has a digest for each seed whose graph release c3374a2 got right."""
    record = json.loads(Path(__file__).with_name("read_by_c3374a2.json").read_text())
    assert len(record) > 500
    for seed, expected in record.items():
        title, value, truth = case(int(seed))
        graph = read(value)
        assert (edge_set(graph), digest(graph)) == (truth, expected), (seed, title)


SOURCES = {
    "text": lambda rows: "\n".join(" ".join(map(str, row)) for row in rows).encode(),
    "sheet": lambda rows: workbook(a=rows),
    "JSON": lambda rows: json.dumps(rows).encode(),
    "list": lambda rows: rows,
    "array": np.array,
    "frame": pd.DataFrame,
}


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    ("rows", "n", "m"),
    [
        ([(0, 1, 2), (1, 2, 3), (2, 3, 1)], 4, 3),
        ([(0, 5, 2), (3, 0, 4), (1, 7, 0)], 3, 3),
        ([(1, 1, 0), (0, 0, 1), (0, 0, 0)], 3, 2),
        ([(1, 2, 0, 9), (2, 3, 0, 7), (3, 4, 1, 5)], 4, 3),
    ],
    ids=["edges", "weighted matrix", "matrix with a loop", "keys and weights"],
)
def test_the_same_rows_give_the_same_graph_from_every_source(source, rows, n, m):
    graph = read(SOURCES[source](rows))
    assert (graph.n, graph.m) == (n, m)


@pytest.mark.parametrize(
    "text",
    [
        f"5 4⏎{SQUARE}0 0",
        f"5 4⏎{SQUARE}-1 -1",
        f"5 4⏎{SQUARE}0",
        f"5⏎4⏎{SQUARE}3⏎2⏎1 2⏎1 3⏎0",
        f"5⏎{SQUARE}-1 -1",
        f"5⏎{SQUARE}0 0⏎2⏎1 2⏎0 0⏎0",
        f"5 4⏎{SQUARE}3 1⏎1 3⏎0 0",
        f"5 4⏎{SQUARE}3 3⏎1 3⏎1 2⏎2 3",
        f"2⏎5 4⏎{SQUARE}⏎3 1⏎1 3",
        f"2⏎5⏎4⏎{SQUARE}3⏎1⏎1 3",
        f"5 4⏎{SQUARE}2⏎1 3⏎2 4",
        f"5 4 2⏎{SQUARE}1 3⏎2 4",
        f"5 4 1 3⏎{SQUARE}2 0 1",
        f"5 4⏎10 20 30 20 10⏎{SQUARE}",
        f"5 4⏎10⏎20⏎30⏎20⏎10⏎{SQUARE}",
        "5 4⏎1 5⏎1 2 7⏎2 3 7⏎3 4 9⏎4 1 2",
        "5 4⏎1 2 7⏎2 3 7⏎3 4 9⏎4 1 2⏎1 3",
        "5 4⏎1 2 7⏎2 3 7⏎3 4 9⏎4 1 2⏎0 0 0",
        "5⏎2 4 0⏎1 3 0⏎2 4 0⏎1 3 0⏎0",
        "5⏎2 4 0⏎3 0⏎4 0⏎0⏎0",
        "1 2 4 -1⏎2 1 3 -1⏎3 2 4 -1⏎4 1 3 -1⏎5 -1",
        "5⏎2 2 4⏎2 1 3⏎2 2 4⏎2 1 3⏎0",
        "1 10 10 2 4⏎2 10 20 1 3⏎3 20 20 2 4⏎4 20 10 1 3⏎5 30 30",
        "0.5 0.1 2 4⏎0.2 0.3 1 3⏎0.7 0.4 2 4⏎0.9 0.8 1 3⏎0.6 1.5",
        ",1,,1,⏎1,,1,,⏎,1,,1,⏎1,,1,,⏎,,,,",
        "My roads,,,,⏎⏎,1,,1,⏎1,,1,,⏎⏎,1,,1,⏎1,,1,,⏎,,,,⏎,,,,",
        "sep=;⏎;1;;1;;⏎1;;1;;;⏎;1;;1;;⏎1;;1;;;⏎;;;;;",
        "⇥5⇥⇥2⇥⏎5⇥⇥3⇥⇥⏎⇥3⇥⇥4⇥⏎2⇥⇥4⇥⇥⏎⇥⇥⇥⇥",
        "0 1 0 1 0 2⏎1 0 1 0 0 2⏎0 1 0 1 0 2⏎1 0 1 0 0 2⏎0 0 0 0 0 0",
        ",1,2,3,4,5,Sum⏎1,,1,,1,,2⏎2,1,,1,,,2⏎3,,1,,1,,2⏎4,1,,1,,,2⏎5,,,,,,0⏎Sum,2,2,2,2,0,",
        f"5 4⏎{SQUARE}R G R G B",
        f"```⏎5 4⏎{SQUARE}```",
        f"~~~~⏎5 4⏎{SQUARE}~~~~",
        "`1-2, 2-3, 3-4, 4-1, 5`",
        f"Here is my graph:⏎⏎```text⏎{SQUARE}5⏎```⏎How many colors does it need?",
        "```dot⏎graph { 1 -- 2 -- 3 -- 4 -- 1; 5 }⏎```",
        '```json⏎{"1": [2, 4], "3": [2, 4], "5": []}⏎```',
    ],
)
def test_what_stands_around_a_graph_is_no_part_of_it(text):
    with tiny_blocks(run=100):
        graph = parse(spelled(text))
    assert (sorted(names(graph)), edge_set(graph)) == ([*"12345"], edges("1-2 2-3 3-4 4-1"))


@pytest.mark.parametrize("rest", ["0 0\n", "2\n1 5\n1 9\n", "3 3\n1 2\n2 3\n3 1\n"])
def test_a_contest_graph_may_be_longer_than_the_sample(rest):
    cycle = "".join(f"{v} {v % 999 + 1}\n" for v in range(1, 1000))
    with tiny_blocks(block=500, run=10_000):
        graph = parse(f"1000 999\n{cycle}{rest}")
    assert (graph.n, graph.m) == (1000, 999)


def test_lists_and_matrices_may_be_longer_than_the_sample():
    ring = nx.cycle_graph(250)
    lists = "".join(f"{v / 7:.3f} 0.5 {(v - 1) % 250} {(v + 1) % 250}\n" for v in ring)
    matrix = nx.to_pandas_adjacency(ring, dtype=int)
    blanks = matrix.astype(str).replace("0", "").to_csv(header=False, index=False)
    totals = matrix.assign(degree=2).to_csv()
    closed = "".join(f"{v} {(v - 1) % 250} {(v + 1) % 250} -1\n" for v in ring)
    for text in (f"250\n{lists}", f"250 250\n{closed.replace(' -1', '')}", closed, blanks, totals):
        assert parse(text).degrees.tolist() == [2] * 250
    with pytest.raises(InputError, match="line 1: 4 fields"):
        parse(lists)


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("colega1,colega2⏎Ada,Bo⏎Bo,Cem", "Ada-Bo Bo-Cem", "was read as a header"),
        ("Team 1;Team 2;Day⏎Ajax;Roma;Mon⏎Roma;Lyon;Tue", "Ajax-Roma Roma-Lyon", "as a header"),
        ("room1,room2⏎room2,hall", "room1-room2 room2-hall", ""),
        ("x y⏎Oslo Bern⏎Bern Rome", "Oslo-Bern Bern-Rome", "was read as a header"),
        ("Van,Mal⏎Ann,Bob", "Van-Mal Ann-Bob", "was read as an edge"),
        ("Van,Naar⏎Ann,Bob", "Ann-Bob", "--no-header"),
        ("a,b,rail;air⏎c,d,air;sea", "a-b c-d", "--separator semicolon"),
        ("0,0,0;0,0,1⏎0,0,1;0,1,1", "0,0,0-0,0,1 0,0,1-0,1,1", ""),
        ("2⏎3 2⏎A B⏎B C⏎2 1⏎X Y", "A-B B-C", "lines 3 to 4"),
        ("a,b,c⏎,1,⏎1,,1⏎,1,", "a-b b-c", ""),
        ("1 2⏎2 3⏎0 0", "1-2 2-3", "the end of the edges"),
        ("4 2⏎1 2⏎2 3⏎3 4⏎1 3", "4-2 1-2 2-3 3-4 1-3", ""),
        ("4 3 2⏎3 1 3⏎2 3 5⏎4 1 3⏎2 4 4⏎2 1 3", "4-3 3-1 2-3 4-1 2-4 2-1", ""),
    ],
)
def test_a_first_or_last_row_is_never_lost_silently(text, expected, notice):
    graph = parse(spelled(text))
    assert (edge_set(graph), notice in " ".join(graph.notices)) == (edges(expected), True)
    assert graph.n == len(set().union(*edges(expected)))


@pytest.mark.parametrize(
    ("text", "cause", "advised"),
    [
        (f"4 4⏎{SQUARE}1 3", "line 1: this counts 4 edges, but more rows follow", []),
        (f"4 4⏎{SQUARE}1 3⏎2 4", "line 1: this counts 4 edges", []),
        ("3 4⏎3 4 5 6⏎⏎⏎⏎", "line 2: 4 fields", ["1-3 1-4 2-3 2-4 2-5 2-6"]),
        ("3⏎0 1 1⏎1 0 0⏎1 0 0⏎0", "not a square of numbers", []),
        ("a b c d⏎b c⏎c⏎d", "line 1: 4 fields", ["a-b a-c a-d b-c"]),
        (
            ",a,b,c,Age⏎a,0,1,1,30⏎b,1,0,0,41⏎c,1,0,0,25",
            "'Age' has only a row",
            [],
        ),
    ],
)
def test_a_refusal_gives_only_advice_that_works(text, cause, advised):
    with pytest.raises(InputError, match=cause) as refusal:
        parse(spelled(text))
    choices = refusal.value.doubt.choices
    assert [edge_set(follow(one, spelled(text))) for one in choices] == list(map(edges, advised))


def test_the_manual_has_an_example_of_each_reading():
    manual = (Path(__file__).parents[2] / "docs" / "input.md").read_text(encoding="utf-8")
    examples = dict(re.findall(r"^\| `([\w-]+)` \| `([^`]* / [^`]*)`", manual, re.MULTILINE))
    assert list(examples) == list(READINGS)
    for name, rows in examples.items():
        assert edge_set(parse(rows.replace(" / ", "\n"), format=name)) >= edges("1-2 2-3")


def test_the_recipe_for_a_new_reading_works(monkeypatch):
    manual = (Path(__file__).parents[2] / "docs" / "architecture.md").read_text(encoding="utf-8")
    code, row = map(textwrap.dedent, re.findall(r"```python\n(.*?)```", manual, re.DOTALL))
    exec(code, scope := {"Reading": Reading})
    added = eval(f"{{{row}}}", scope | {"paths": SimpleNamespace(**scope)})
    monkeypatch.setattr(readings, "READINGS", added | READINGS)
    rows = [[f"a{v}", "then", f"b{v}", "then", f"c{v}"] for v in range(300)]
    text = "".join(" ".join(row) + "\n" for row in rows)
    for source in (rows, pd.DataFrame(rows, columns=[*"vwxyz"]), text.encode()):
        assert (read(source).n, read(source).m) == (900, 600)
    with pytest.raises(InputError, match="line 301: expected"):
        parse(text + "x y")
    assert scope["fit"](Table([["a", "b"]], has_header=True)) is None


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (pd.DataFrame({"source": [1, 2, 3, 4], "to": [2, 1, 4, 3], "w": [3, 4, 1, 2]}), "1-2 3-4"),
        ([[3], [0], [0], [1, 2, 0]], "0-3 1-0 2-0 3-1 3-2"),
        ([[v, v + 1, "no", "yes", "no"] for v in range(5)], "0-1 1-2 2-3 3-4 4-5"),
        (pd.DataFrame([[0, 1], [1, 0]], columns=["a", "b"]), "a-b"),
        (np.array([[0, 1, 0, 1], [1, 0, 0, 1], [0, 0, 0, 0], [1, 1, 0, 2]]), "0-1 0-3 1-3"),
        ([("u", "x", 1, 0, 1, 0), ("v", "y", 0, 1, 1, 0), ("w", "x", 1, 1, 0, 1)], "u-x v-y w-x"),
        ([["a", "b", "c"], ["b", "c", "d"]], "a-b b-c"),
        (pd.DataFrame({"n": [*"pq"], "e": [np.zeros(3)] * 2, "from": [1, 2], "to": 3}), "1-3 2-3"),
        (b"a b\n~~~\nb c\n~~~\nc d\n", "a-b b-c c-d"),
        (b"~~~a,b\nb,c\n", "~~~a-b b-c"),
        (b"```1 2\n2 3\n```", "1-2 2-3"),
        (b"4 5\n5 2\n1 2\n3 2\n2 4\n4 1\n1 3\n", "4-5 5-2 1-2 3-2 2-4 4-1 1-3"),
        (b"a,b,3,0\nb,c,0\nc,d,0\n", "a-b b-c c-d"),
        (b",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2\n", "a-b"),
        (b",0,1,2\n0,0,4,5\n1,1,0,2\n2,4,6,0\n", "0-1 0-2 1-2"),
        (b"4 3 2\n1 2 5\n2 3 5\n3 4 5\n1 3\n1 4\n", "1-2 2-3 3-4"),
    ],
)
def test_rows_that_look_like_another_reading(value, expected):
    assert edge_set(read(value)) == edges(expected)


@pytest.mark.parametrize("width", [2, 3])
@pytest.mark.parametrize("kind", [np.array, list])
def test_a_long_sorted_edge_table_is_judged_by_its_first_rows(kind, width):
    def checks(n):
        rows = [(u, v, 1)[:width] for u in range(n) for v in range(u + 1, n)]
        return count_checks(lambda: as_graph(kind(rows)))

    assert checks(100) == checks(30)
