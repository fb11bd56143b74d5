"""The editor's history gives back every graph whole, and stays within its room."""

import gc
import weakref

import numpy as np
import pytest

from detcolor.graphs.generators import clique
from detcolor.graphs.graph import Graph
from detcolor.scenes import history as history_module
from detcolor.scenes.history import History
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_id
from detcolor.scenes.scene import Scene
from detcolor.scenes.typed import as_typed, read_typed
from detcolor.sharing.link import from_query


def drawn(history, n):
    return history.drawn(Instance("drawing", clique(n)), f"step {n}", history.step.name)


def uploaded(history, title):
    """Follow an upload that is larger than the whole room."""
    graph = Graph(range(history_module.ROOM // 100), np.array([[0, 1]], np.int32))
    return history.following(history.scene.with_own(Instance(title, graph)))


@pytest.mark.parametrize("source", ["crowded", "fallback", "gnp"])
def test_undo_gives_back_the_same_run(source):
    scene = Scene().with_source(source)
    history = History.starting_with(scene)
    history = drawn(history.following(scene.with_source("tour")), 3).moved(-1).moved(-1)
    assert (history.scene.source, run_id(history.scene)) == (source, run_id(scene))
    assert history.moved(-1) is history


def test_a_setting_is_no_step_and_outlasts_undo():
    history = drawn(History.starting_with(Scene("fallback")), 3)
    history = history.following(history.scene.with_setting("order", "sorted")).moved(-1)
    assert (history.at, history.scene.settings.order, history.scene.settings.bins) == (
        0,
        "sorted",
        16,
    )


def test_an_upload_that_was_left_for_an_example_outlasts_a_drawing():
    upload = Instance("upload", clique(4))
    history = History.starting_with(Scene().with_own(upload)).following(Scene("karate"))
    assert drawn(history, 3).moved(-1).moved(-1).scene.instance is upload


def test_late_drawings_go_in_order_before_the_graph_that_overtook_them():
    history = History.starting_with(Scene())
    made_on = history.step.name
    history = history.following(Scene("karate"))
    for n in (2, 3):
        history, made_on = history.drawn(Instance(str(n), clique(n)), str(n), made_on), str(n)
    titles = [step.scene.title for step in history.steps]
    assert titles == ["Every phase", "2", "3", "Zachary's karate club"]
    assert (history.at, history.scene.source) == (3, "karate")


def test_only_the_newest_large_graph_is_kept(monkeypatch):
    monkeypatch.setattr(history_module, "ROOM", 500_000)
    history = uploaded(History.starting_with(Scene()), "first")
    first = weakref.ref(history.scene.own.graph)
    history = drawn(uploaded(history, "second"), 2)
    gc.collect()
    assert first() is None
    assert history.notice == "Undo no longer has room for first."
    assert history.moved(-1).scene.title == "second"
    for n in range(3, 40):
        history = drawn(history, n)
    assert len(history.steps) == 12


def test_an_edit_keeps_an_examples_colors_settings_and_bins_and_another_graph_does_not():
    scene = from_query({"graph": "blackboard", "hashes": "BAAA.AABBAAB"})
    history, text = History.starting_with(scene), as_typed(scene.instance.graph)
    edited = history.typed(read_typed(f"{text}\nb f", scene.instance, {})).scene
    assert (edited.settings, edited.chosen) == (scene.settings, scene.chosen)
    grown = history.typed(read_typed(f"{text}\nb i", scene.instance, {})).scene
    assert grown.instance.partial == scene.instance.partial
    parts = {
        grown.instance.graph.labels[v]: part for v, part in grown.chosen[0].vertex_parts.items()
    }
    assert parts == {"a": 1, "b": 0, "c": 0, "d": 0}
    other = history.typed(read_typed("e f\nf g", scene.instance, {})).scene
    assert (other.instance.partial, other.settings.rounds, other.chosen) == ({}, None, ())
