"""Graphs as people type them, and tables whose names only look like that."""

import re
from pathlib import Path

import networkx as nx
import pytest

from detcolor import InputError
from tests.files.helpers import edge_set, edges, follow, names, parse
from tests.files.typed_cases import DOUBTS, GRAPHS, ODD_NAMES, REFUSALS


def spelled(line):
    return line.replace("⏎", "\n").replace("⇥", "\t")


@pytest.mark.parametrize(("line", "labels", "expected"), GRAPHS)
def test_a_notation_gives_its_graph(line, labels, expected):
    graph = parse(spelled(line))
    assert (sorted(names(graph)), edge_set(graph)) == (sorted(labels), edges(expected))
    for doubt in graph.doubts:
        for choice in doubt.choices:
            follow(choice, spelled(line))


@pytest.mark.parametrize(("line", "expected"), ODD_NAMES)
def test_a_name_keeps_its_signs(line, expected):
    graph = parse(spelled(line).replace("_", " "))
    assert edge_set(graph) == {frozenset(e.replace("_", " ").split("|")) for e in expected.split()}


@pytest.mark.parametrize(("line", "message"), REFUSALS, ids=lambda value: value[:30])
def test_what_cannot_be_read_is_refused_with_the_cause(line, message):
    with pytest.raises(InputError, match=message):
        parse(spelled(line))


@pytest.mark.parametrize(("line", "first", "other"), DOUBTS)
def test_a_doubtful_text_names_the_option_that_gives_the_other_reading(line, first, other):
    text = spelled(line).replace("_", " ")
    first, other = (
        {frozenset(e.replace("_", " ").split("|")) for e in s.split()} for s in (first, other)
    )
    graph = parse(text)
    choice = next(choice for doubt in graph.doubts for choice in doubt.choices)
    assert (edge_set(graph), edge_set(follow(choice, text))) == (first, other)
    assert any(str(choice) in notice for notice in graph.notices)


@pytest.mark.parametrize("kind", [float, bool])
def test_a_printed_matrix_whose_rows_wrap(kind):
    graph = parse(str(nx.to_numpy_array(nx.path_graph(26), dtype=kind)))
    assert (graph.n, edge_set(graph)) == (26, {frozenset((str(v), str(v + 1))) for v in range(25)})


def test_the_manuals_examples_are_read_with_plain_names():
    manual = (Path(__file__).parents[2] / "docs" / "input.md").read_text(encoding="utf-8")
    table = manual.partition("## What you can type\n\n")[2].partition("\n\n")[0]
    graphs = [parse(example) for example in re.findall("`(.+?)`", table)]
    assert len(graphs) > 10
    assert all(graph.m and all(len(name) == 1 for name in names(graph)) for graph in graphs)


def test_a_lone_name_gets_a_notice():
    assert parse("a b\nc\n").notices == ("'c' stands alone in line 2, and was read as a vertex.",)
    assert (
        parse("a -> b\nc\n").notices[0] == "'c' stands alone in line 2, and was read as a vertex."
    )


def test_lone_names_may_fill_the_sample_that_is_judged():
    graph = parse("".join(f"v{v}\n" for v in range(300)) + "v1-v2")
    assert (graph.n, edge_set(graph)) == (300, edges("v1-v2"))
    graph = parse("(v1, v2)\n" + "".join(f"v{v}\n" for v in range(20)))
    assert (graph.n, edge_set(graph)) == (20, edges("v1-v2"))


def test_a_final_zero_that_is_kept_comes_with_advice_that_drops_it():
    text = "1: 2 0\n2: 3 0\n3: 1 0"
    assert "write n = 3 above" in parse(text).notices[0]
    assert edge_set(parse("n = 3\n" + text)) == edges("1-2 2-3 3-1")


def test_a_layout_is_not_offered_if_it_would_make_the_text_a_table():
    graph = parse("Al:Bob Cy", format="typed")
    assert graph.notices[0] == "'Bob Cy' was read as several vertices."
