"""`detcolor.watch` and a printed result. tests/browser/test_notebook.py shows the player."""

import html
import json
import re

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.trace import bundle


def data_of(player):
    return json.loads(re.search(r'id="run">(.*?)</script>', player.page)[1])


def test_it_replays_the_run_that_color_makes_and_saves_what_it_shows(tmp_path):
    graph, start = nx.grid_2d_graph(5, 5), {(0, 0): np.int64(3)}
    player = detcolor.watch(graph, eta=0.5, partial=start, follow=(1, 2), show="matrix", bins=None)
    expected = detcolor.color(graph, eta=0.5, mode="classroom", partial=start)
    assert player.result.colors == expected.colors
    assert data_of(player)["options"] | {"at": None} == {"at": None, "follow": 7, "show": "matrix"}
    player.save(tmp_path / "lesson.html")
    inline = html.unescape(re.search(r'srcdoc="([^"]*)"', player._repr_html_())[1])
    assert (tmp_path / "lesson.html").read_bytes().decode() == inline
    assert "Almende B.V" in bundle.vis_notice()
    assert bundle.vis_notice() in inline
    assert bundle.licence() in inline
    with pytest.raises(detcolor.InputError, match="Cannot write"):
        player.save(tmp_path / "no" / "lesson.html")
    with pytest.raises(detcolor.InputError, match="is HTML"):
        player.save(tmp_path / "lesson.png")


def test_it_takes_files_arrays_and_empty_graphs(tmp_path):
    (tmp_path / "ring.txt").write_text("0 1\n1 2\n2 0\n")
    edges = np.array([[0, 1], [1, 2], [2, 0]])
    players = [detcolor.watch(one) for one in (tmp_path / "ring.txt", edges, nx.Graph())]
    assert [one.result.colors_used for one in players] == [3, 3, 0]
    assert [one.title for one in players[:2]] == ["ring.txt", "Your graph"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"show": "both"}, "'graph' or 'matrix'"),
        ({"show": "graph", "graph": nx.path_graph(1001)}, "too large to draw"),
        ({"graph": detcolor.EdgeStream(list, n=3)}, "can't be reordered or traced"),
        ({"follow": "nobody"}, "not a vertex"),
        ({"height": "tall"}, "height"),
        ({"etta": 0.5}, "etta"),
        ({"algorithm": "two-stage"}, "two-stage"),
        ({"partial": [1]}, "partial must map"),
    ],
)
def test_a_mistake_is_named(arguments, cause):
    with pytest.raises(detcolor.InputError, match=cause):
        detcolor.watch(**{"graph": nx.path_graph(4), **arguments})


def test_a_result_prints_short_on_any_console():
    clique = nx.relabel_nodes(nx.complete_graph(40), lambda v: f"Δ{v}")
    result = detcolor.color(clique, mode="paper")
    assert not "".join(result.notices).isascii()
    assert f"{result}{result!r}{detcolor.watch(clique)}".isascii()
    assert repr(result).startswith("<Result: 40 vertices, 780 edges, 40 of 48 colors, ")
    assert str(result).splitlines()[6:] == [f"notices     {len(result.notices)}, in .notices"]
    step = detcolor.color_extend(clique, {}, bins=16)
    assert repr(step).endswith(f"{step.peak_words:,} words, {len(step.bad)} uncolored>")
