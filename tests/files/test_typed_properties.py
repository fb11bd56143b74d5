"""Typed graphs at random: read back, damaged, and long."""

import random
import sys

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from detcolor import InputError
from detcolor.readers import source
from detcolor.readers.formats import typed
from tests.files.helpers import edge_set, edges, follow, names, pairs, parse, tiny_blocks
from tests.files.notations import NOTATIONS, Typist
from tests.files.test_limits import count_checks
from tests.files.test_round_trips import damaged, read_or_refused


@pytest.mark.parametrize("notation", NOTATIONS)
@settings(max_examples=60)
@given(st.integers(0, 10**9))
def test_a_typed_graph_is_read_back(notation, seed):
    typist = Typist(random.Random(seed))
    text, graph = typist.write(notation)
    read = parse(text)
    if edge_set(read) != set(map(frozenset, graph.edges)):
        # A few short texts mean two things. Then the right one must be on offer.
        others = [follow(c, text) for doubt in read.doubts for c in doubt.choices]
        read = next(
            g
            for g in [*others, read]
            if edge_set(g) == set(map(frozenset, graph.edges)) or g is read
        )
        assert graph.size() < 5 or notation in ("counts", "lone names", "numbered lists"), text
    assert (sorted(names(read)), edge_set(read)) == (
        sorted(graph),
        set(map(frozenset, graph.edges)),
    ), text


@pytest.mark.parametrize("notation", NOTATIONS)
def test_a_damaged_text_is_a_graph_or_an_input_error(notation):
    rng = random.Random(notation)
    texts = [Typist(rng).write(notation)[0].encode() for _ in range(60)]
    assert None in [read_or_refused(damaged(text, rng), "text") for text in texts]


def test_any_string_of_signs_is_a_graph_or_an_input_error():
    rng = random.Random(0)
    signs = [
        *"ab12EV()[]{}<>,;:=-\n\n  '\".#",
        "->",
        " - ",
        "Graph[",
        "edges",
        "None",
        "...",
        "x-y",
    ]
    texts = ["".join(rng.choices(signs, k=rng.randint(1, 14))) for _ in range(1500)]
    for format in (None, "typed"):
        assert None in [read_or_refused(text, "text", format=format) for text in texts]


def steps(text):
    """The lines of Python that reading takes. Unlike seconds, they are the same in every run."""
    count = 0

    def trace(frame, event, argument):
        nonlocal count
        count += 1
        return trace if "readers" in frame.f_code.co_filename else None

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        read_or_refused(text, "text", format="typed")
    finally:
        sys.settrace(before)
    return count


@pytest.mark.parametrize(
    "part",
    [
        "{0}-{1}, ",
        "{0} -> {1}\n",
        "v{0} - ",
        "({0},{1}) ",
        "{0}: {1} x\n",
        "v{0} ",
        "x{0} = 1, ",
        "((([{0}]))) ",
    ],
)
def test_the_work_grows_with_the_length_and_no_faster(part):
    short, long = ("".join(part.format(v, v + 1) for v in range(n)) for n in (100, 400))
    assert steps(long) < 4.5 * steps(short)


def written(form):
    lines = (f"{form.format(v, v * v % 101)}\r\n" for v in range(90))
    return "# made by a program\n" + "".join(lines)


@pytest.fixture
def short_head(monkeypatch):
    """Makes a text of a few hundred bytes count as long."""
    monkeypatch.setattr(source, "HEAD_BYTES", 300)
    with tiny_blocks(block=50):
        yield


@pytest.mark.parametrize(
    "form",
    ["{} -> {}", "{}-{}", "({}, {}),", "[{},{}]", "{}: {}, 7", "v{}->v{}", "v{} - w{}", "v{}-v{}"],
)
def test_a_long_uniform_text_streams_and_gives_what_the_grammar_would(form, request):
    parsed = parse(written(form))
    request.getfixturevalue("short_head")
    streamed = parse(written(form))
    assert streamed.reading["Layout"].startswith("lines like")
    assert (pairs(streamed), streamed.n) == (pairs(parsed), parsed.n)
    assert streamed.notices == parsed.notices


@pytest.mark.usefixtures("short_head")
def test_the_other_lines_of_a_uniform_text_go_to_the_grammar():
    text = written("{} -> {}")
    plain, mixed = parse(text), parse(text + "99999\n1 -> 500 -> x\n3 -> 501\r(7, 502)")
    assert mixed.reading["Layout"] == "lines like 1 -> 2"
    assert edge_set(mixed) == edge_set(plain) | edges("1-500 500-x 3-501 7-502")
    assert mixed.n == plain.n + 5
    assert "'99999' stands alone in line 92" in mixed.notices[0]
    with pytest.raises(InputError, match="line 93: in '1 ->> -', a link needs a vertex"):
        parse(text + "1 -> 2\n1 ->> -")


@pytest.mark.usefixtures("short_head")
def test_long_texts_with_a_title_or_end_marks_do_not_stream():
    assert parse("From - To\n" + written("v{0} - w{0}")).m == 90
    closed = "".join(f"{v}: {v + 1} 0\n" for v in range(1, 90)) + "90: 0"
    assert parse(closed).n == 90


@pytest.mark.usefixtures("short_head")
@pytest.mark.parametrize(("limit", "most"), [("MOST_BYTES", 500), ("MOST_MEMORY", 50_000)])
def test_a_text_past_the_limits_streams_or_is_refused(limit, most, monkeypatch):
    monkeypatch.setattr(typed, limit, most)
    assert parse(written("v{0} -> w{0}") + "x").n == 181
    for text in (written("v{} -> w{} 5"), written("{} -> {}") + written("{} -> {} 0.5")):
        with pytest.raises(InputError, match=r"loaded whole.* as in a,b"):
            parse(text)
    assert parse(written("v{},w{}")).m == 90


def test_a_long_typed_upload_can_be_stopped():
    text = str(list(nx.path_graph(5000).edges))
    assert count_checks(lambda: parse(text, upload=True)) > 20
