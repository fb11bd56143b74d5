"""Links, saved runs and typed text: round trips and damage."""

import base64
import json
import zlib
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from urllib.parse import parse_qsl

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from detcolor import InputError
from detcolor.graphs.generators import GENERATORS, gnp, multipartite, queens, regular
from detcolor.lab.comparison import Comparison
from detcolor.readers import as_graph
from detcolor.scenes.catalog import titles
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import opening_options, run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.scenes.typed import TITLE, as_typed, from_typed
from detcolor.settings import SETTINGS
from detcolor.sharing import link
from detcolor.sharing.lesson import lesson_html
from detcolor.sharing.saved_run import dump_run, is_saved_run, load_run
from detcolor.sharing.versions import LATEST

AWKWARD = ["<b>x</b>", "</script>", "**x**", "$x$", "=1+1", 'a "b", c', "Zoë", "#1"]
OWN_GRAPH = Instance("mine", as_graph(list(pairwise(AWKWARD))))

changes = st.fixed_dictionaries(
    {},
    optional={
        "mode": st.sampled_from(["paper", "practical", "classroom"]),
        "eta": st.sampled_from([0.05, 0.25, 0.5, 1e-7]),
        "bins": st.sampled_from([None, 2, 8]),
        "prune": st.booleans(),
        "memory": st.sampled_from([1.0, 2.5]),
        "order": st.sampled_from(["given", "shuffled"]),
    },
)
junk = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 10**20) | st.floats() | st.text(max_size=4),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=4,
)


@given(st.sampled_from([*titles(), OWN]), changes, st.sampled_from([Place(), Place(3, 17, 2)]))
def test_a_link_gives_back_its_scene(source, changed, place):
    scene = Scene().with_own(OWN_GRAPH) if source == OWN else Scene().with_source(source)
    scene = replace(scene, changes=changed, place=place)
    opened = link.from_query(dict(parse_qsl(link.address_of(scene, "")[1:])))
    assert (opened.settings, opened.place) == (scene.settings, scene.place)
    assert opened.instance.digest == scene.instance.digest


@pytest.mark.parametrize(
    ("place", "text", "options"),
    [
        (Place(), "", {"at": {"pass": 0, "step": 0}, "follow": -1}),
        (Place(1, 7), "&pass=1&step=7", {"at": {"pass": 0, "step": 7}, "follow": -1}),
        (Place(4, 0), "&pass=4&step=0", {"at": {"pass": 3, "step": 0}, "follow": -1}),
        (Place(follow=0), "&follow=0", {"at": {"pass": 0, "step": 0}, "follow": 0}),
        (Place(show="matrix"), "&show=matrix", {"at": {"pass": 0, "step": 0}, "follow": -1}),
    ],
)
def test_a_place_goes_whole_into_a_link_a_saved_run_and_the_player(place, text, options):
    scene = Scene("crowded", place=place, defaults=LATEST.defaults)
    assert link.address_of(scene, "") == f"?v={LATEST.number}&graph=crowded{text}"
    assert link.from_query(dict(parse_qsl(f"graph=crowded{text}"))).place == place
    assert load_run(saved(scene), "run.json").scene.place == place
    assert opening_options(place) == {**options, "show": place.show}


def test_a_links_graph_may_unpack_to_a_megabyte_and_no_more():
    def opened(size):
        text = json.dumps(OWN_GRAPH.to_json()).ljust(size).encode()
        data = base64.urlsafe_b64encode(zlib.compress(text)).decode().rstrip("=")
        return link.from_query({"graph": "own", "data": data})

    assert opened(999_000).instance.digest == OWN_GRAPH.digest
    with pytest.raises(InputError, match="damaged"):
        opened(1_001_000)


def test_an_own_graph_gets_a_link_up_to_1800_characters():
    own = [Instance("big", gnp(n, 0.3, 1)) for n in range(40, 100)]
    queries = [link.to_query(Scene(OWN, own=one)) for one in own]
    assert 1700 < max(len(query["data"]) for query in queries if "data" in query) <= 1800
    large = queries[-1]
    assert "data" not in large
    assert link.from_query(large, {large["upload"]: own[-1]}).instance is own[-1]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("v=4", "version '4'"),
        ("hashes=AB.A.B", "hashes must be letters"),
        ("hashes=ab.AB", "hashes must be letters"),
        ("graph=nope", "no graph named 'nope'"),
        ("graph=gnp&n=900000000", "from 2 to 3,000"),
        ("bins=3", "power of two"),
        ("vertex_hashes=1e9", "from 1 to 64"),
        ("eta=nan", "between 0 and 1"),
        ("pass=0", "whole number from 1"),
        ("graph=own&data=é", "damaged"),
    ],
)
def test_a_damaged_link_is_refused_with_its_cause(query, message):
    with pytest.raises(InputError, match=message):
        link.from_query(dict(parse_qsl(query)))


def test_every_cut_of_a_link_is_noticed():
    query = link.to_query(Scene(OWN, own=OWN_GRAPH))
    for length in range(len(query["data"])):
        with pytest.raises(InputError, match="damaged"):
            link.from_query({**query, "data": query["data"][:length]})


def saved(scene):
    return dump_run(scene, run_scene(scene).result).encode()


@pytest.mark.parametrize(
    "scene", [Scene("crowded", place=Place(2, 9, 1)), Scene(OWN, own=OWN_GRAPH)]
)
def test_a_saved_run_opens_as_it_was(scene):
    assert is_saved_run(saved(scene))
    opened = load_run(saved(scene), "run.json")
    assert opened.scene.place == scene.place
    assert run_scene(opened.scene).payload == run_scene(scene).payload
    assert opened.colors == run_scene(scene).result.color_array.tolist()


@given(st.data(), junk)
def test_a_damaged_saved_run_opens_or_is_refused(data, value):
    run = json.loads(saved(Scene("crowded")))
    holder = run[data.draw(st.sampled_from(["graph", "settings", "place"]))]
    holder = data.draw(st.sampled_from([holder, run]))
    holder[data.draw(st.sampled_from(sorted(holder)))] = value
    with suppress(InputError):
        assert run_scene(load_run(json.dumps(run).encode(), "run.json").scene).verdict


def test_typed_text_gives_back_the_graph_with_its_lone_vertices_and_places():
    drawn = Instance.from_json(
        {**OWN_GRAPH.to_json(), "labels": [*AWKWARD, "lone"], "places": [[i, i] for i in range(9)]}
    )
    again = from_typed(as_typed(drawn.graph), drawn)
    assert {**again.to_json(), "title": "mine"} == drawn.to_json()
    assert list(from_typed("x y", drawn).graph.labels) == ["x", "y"]


@given(
    st.lists(
        st.sampled_from([*"0123EVuv", "source", "target", "a-b", "", " x", "None", "n", *AWKWARD])
        | st.text(st.characters(min_codepoint=9, codec="utf-8"), max_size=3),
        min_size=1,
        max_size=6,
        unique=True,
    ),
    st.lists(st.tuples(*[st.integers(0, 5)] * 2), max_size=8),
)
def test_any_drawing_can_be_typed_back(labels, pairs):
    edges = [end for pair in pairs for end in pair if max(pair) < len(labels)]
    drawn = Instance.from_json({"title": TITLE, "labels": labels, "edges": edges})
    assert from_typed(as_typed(drawn.graph), drawn).to_json() == drawn.to_json()


def test_a_lone_vertex_that_is_taken_out_of_the_text_is_gone():
    drawn = Instance.from_json(
        {"title": "", "labels": [*"abc"], "edges": [2, 0], "places": [[0, 0], [1, 1], [2, 2]]}
    )
    assert as_typed(drawn.graph) == "c a\nb"
    again = from_typed("c a", drawn)
    assert (again.graph.labels, again.places) == (["a", "c"], ((0, 0), (2, 2)))


def test_generators_build_what_they_are_named_for():
    for n, degree in ((10, 3), (10, 8), (9, 8)):
        assert set(np.bincount(regular(n, degree, 1).edge_array.ravel())) == {degree}
    assert (queens(5).m, multipartite(9, 3).m, multipartite(10, 6).m) == (160, 27, 41)
    with pytest.raises(InputError, match="must be even"):
        regular(9, 3, 1)


def test_a_generators_parameter_never_shadows_a_setting_in_a_link():
    names = {row.name for generator in GENERATORS.values() for row in generator.parameters}
    assert not names & {*SETTINGS, "v", "graph", "data", "pass", "step", "follow"}


def test_another_graph_keeps_the_examples_eta_and_another_example_brings_its_own():
    scene = Scene("tour").with_source("karate")
    assert (scene.settings.eta, scene.with_source("no-prime").settings.eta) == (0.5, 0.25)


@pytest.mark.parametrize(
    "change",
    [
        {"title": "other"},
        {"labels": [*AWKWARD[1:], AWKWARD[0]]},
        {"edges": [0, 1]},
        {"places": [[0, 0]] * 8},
        {"partial": {"Zoë": 1}},
    ],
)
def test_the_digest_that_keys_the_caches_covers_all_of_a_graph(change):
    assert Instance.from_json({**OWN_GRAPH.to_json(), **change}).digest != OWN_GRAPH.digest


def test_a_stored_graph_with_a_label_twice_is_refused():
    with pytest.raises(InputError, match="same label"):
        Instance.from_json({**OWN_GRAPH.to_json(), "labels": ["a"] * 8})


def test_a_lessons_title_and_notices_stay_text():
    graph = replace(OWN_GRAPH.graph, notices=("<img src=notice>",))
    page = lesson_html(run_scene(Scene(OWN, own=Instance("<img src=title>", graph))), Place())
    assert "<img src=" not in page
    assert "<h1>&lt;img src=title&gt;</h1>" in page
    assert "<li>&lt;img src=notice&gt;</li>" in page


def test_changing_one_of_two_compared_runs_leaves_the_other():
    pair = Comparison(left=Scene("karate")).with_left("eta", 0.9).with_right("bins", 8)
    settings = [(scene.settings.eta, scene.settings.bins) for scene in (pair.left, pair.right)]
    assert settings == [(0.9, 2), (0.25, 8)]


@pytest.mark.parametrize(
    ("n", "degree"), [(202, 201), (204, 201), (404, 201), (2002, 3), (2400, 2000)]
)
def test_a_large_regular_graph_is_regular_and_simple(n, degree):
    graph = regular(n, degree, 1)
    cells = np.sort(graph.edge_array, axis=1) @ [n, 1]
    assert set(np.bincount(graph.edge_array.ravel(), minlength=n)) == {degree}
    assert np.bincount(cells).max() == 1
    assert (graph.edge_array[:, 0] != graph.edge_array[:, 1]).all()


def test_a_link_to_a_large_regular_graph_keeps_its_edges():
    assert regular(900, 300, 7).edge_array[:3].tolist() == [[31, 384], [304, 598], [436, 441]]
