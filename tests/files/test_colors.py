"""Checking a coloring, and its way through a CSV file and back."""

import csv
import io

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor import InputError
from detcolor.cli.output import write_atomically
from detcolor.colorings.csv_file import colors_csv, read_colors
from detcolor.readers import as_graph
from tests.files.helpers import parse, tiny_blocks
from tests.graphs import counted_stream, edge_array, seeds


@settings(max_examples=200)
@given(
    st.builds(nx.gnm_random_graph, st.just(6), st.integers(0, 15), seeds),
    st.lists(st.sampled_from([-1, 0, 2, 7]), min_size=6, max_size=6),
    st.sampled_from([1, 3, 99]),
    st.booleans(),
)
def test_check_agrees_with_the_definition(graph, values, chunk, as_array):
    colors = {v: color for v, color in enumerate(values) if color >= 0}
    clashes = [(u, v) for u, v in graph.edges if u in colors and colors[u] == colors.get(v)]
    uncolored = [v for v in graph if v not in colors]
    stream, _ = counted_stream(edge_array(graph), 6, chunk)
    coloring = np.array(values) if as_array else {**colors, "no vertex": 9}
    assert detcolor.check(stream, coloring) == detcolor.Verdict(
        n=6,
        m=len(graph.edges),
        colors_used=len(set(colors.values())),
        clashes=len(clashes),
        first_clash=next(iter(clashes), None),
        uncolored=len(uncolored),
        first_uncolored=next(iter(uncolored), None),
        unknown=0 if as_array else 1,
    )
    assert detcolor.verify(stream, coloring) == (not clashes and not uncolored)


@pytest.mark.parametrize("form", [np.array, list, lambda row: dict(reversed([*enumerate(row)]))])
def test_a_limit_on_the_palette_names_the_first_vertex_beyond_it(form):
    path, colors = nx.path_graph(5), form([1000, 1001, 1002, 1003, 1004])
    limits = (None, 10**30, 1005, np.int64(1004), 5.0)
    assert [detcolor.verify(path, colors, max_colors=k) for k in limits] == [True] * 3 + [False] * 2
    assert str(detcolor.check(path, colors, max_colors=1002)) == (
        "Not proper: 3 vertices with a color that is not a whole number from 0 to 1001, "
        "the first 2 with color 1002."
    )


@pytest.mark.parametrize(
    ("color", "fits"),
    [(2, True), (2.0, True), (np.uint8(2), True)]
    + [(color, False) for color in (3, 0.5, "2", True, (0,), float("inf"), 10**400)],
    ids=lambda value: type(value).__name__,
)
def test_only_whole_numbers_are_in_a_palette(color, fits):
    # True equals 1, so it must not pass on the strength of an earlier vertex's color.
    verdict = detcolor.check(nx.path_graph("abc"), {"a": 1, "b": 0, "c": color}, max_colors=3)
    assert bool(verdict) == fits
    assert verdict.first_outside_palette == (None if fits else ("c", color))


@pytest.mark.parametrize(
    ("colors", "text"),
    [
        ([0, 1, 0], "Proper: 3 vertices, 2 edges, 2 colors."),
        ([0, -1, -1], "Proper: 3 vertices, 2 edges, 1 color; 2 vertices without a color."),
        ([0, 0, -1], "Not proper: 1 edge with the same color at both ends, the first from 0 to 1."),
        (
            [0, -1, 2],
            "Not proper: 1 vertex with a color that is not a whole number from 0 to 1, "
            "the first 2 with color 2.",
        ),
    ],
)
def test_a_partial_coloring_is_judged_by_its_colored_vertices(colors, text):
    path, options = nx.path_graph(3), {"partial": True, "max_colors": 2}
    for form in (colors, np.array(colors)):
        assert str(detcolor.check(path, form, **options)) == text
        assert detcolor.verify(path, form, **options) == text.startswith("Proper")


@pytest.mark.parametrize("limit", [0, -1, 2.5, "3", True, float("nan"), float("inf"), [3]])
def test_a_bad_limit_on_the_palette_is_refused(limit):
    with pytest.raises(InputError, match=r"max_colors .* must be a whole number of at least 1"):
        detcolor.verify([(0, 1)], [0, 1], max_colors=limit)


def test_a_coloring_given_as_partial_is_refused():
    with pytest.raises(InputError, match="partial must be true or false"):
        detcolor.verify([(0, 1)], [0, -1], partial={0: 0})


def test_each_batch_of_labels_is_written_with_its_own_colors(monkeypatch):
    monkeypatch.setattr("detcolor.graphs.labels.BATCH", 2)
    text = colors_csv(detcolor.color(nx.complete_graph("abcde")))
    assert text == "vertex,color\na,0\nb,1\nc,2\nd,3\ne,4\n"


@pytest.mark.parametrize("nothing", [None, float("nan"), -1])
def test_marks_for_no_color_are_no_colors(nothing):
    assert detcolor.check([("a", "b")], {"a": 0, "b": nothing}).first_uncolored == "b"


def test_verify_takes_one_pass_and_a_files_labels_as_numbers_or_text():
    stream = detcolor.EdgeStream(lambda: [[(0, 1)]], 2)
    assert (detcolor.verify(stream, {0: 0, 1: 1}), stream.passes) == (True, 1)
    assert detcolor.verify(parse("1 2"), {1: "red", "2": "blue"})


@settings(max_examples=150)
@given(st.lists(st.text("=+-@'\",;|#%/ \t\r\n\xa01aé", max_size=4), min_size=2, unique=True))
def test_any_label_is_guarded_and_read_back(tmp_path_factory, labels):
    graph = as_graph(nx.path_graph(labels))
    result = detcolor.color(graph)
    text = colors_csv(result)
    cells = [row[0] for row in csv.reader(io.StringIO(text, newline=""))][1:]
    assert len(cells) == len(labels)
    for cell in cells:
        is_number = cell[1:].replace(",", "", 1).isdigit() and cell[0] in "+-"
        assert is_number or not cell.lstrip().startswith(("=", "+", "-", "@"))
    path = tmp_path_factory.getbasetemp() / "colors.csv"
    path.write_bytes(text.encode())
    with tiny_blocks():
        colors, unknown = read_colors(path, graph)
    assert (colors.tolist(), unknown) == (result.color_array.tolist(), [])


def read(tmp_path, data):
    (tmp_path / "c.csv").write_bytes(data)
    colors, unknown = read_colors(tmp_path / "c.csv", parse("a b\nb =c\n"))
    return colors.tolist(), len(unknown)


def test_version_1_and_what_a_spreadsheet_makes_of_it(tmp_path):
    assert read(tmp_path, b"vertex,color\na,0\nb,1\n'=c,0\n") == ([0, 1, 0], 0)
    saved = "Title\r\nColor;Vertex\r\n\r\n1,0;b\r\n;a\r\n0;=c\r\n5;z\r\n".encode("utf-16")
    assert read(tmp_path, saved) == ([-1, 1, 0], 1)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "line 1: expected the header"),
        (b"a,0\n", "line 1: expected the header"),
        (b"vertex,color\na,0\nb,red\n", "line 3: the color 'red' is not a whole number"),
        (b"vertex,color\na,0\nb,1\na,2\n", "line 4: vertex 'a' has a second color"),
    ],
)
def test_a_bad_colors_file_is_refused(tmp_path, data, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, data)
    with tiny_blocks(block=2), pytest.raises(InputError, match=message):
        read(tmp_path, data)


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left"), InputError)],
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, failure, raised):
    def pieces():
        yield "new" * 10_000
        raise failure

    path = tmp_path / "colors.csv"
    path.write_text("old")
    with pytest.raises(raised):
        write_atomically(path, pieces())
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
