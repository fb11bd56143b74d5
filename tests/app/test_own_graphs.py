"""A session keeps the graphs that Back can return to, within a limit."""

import pytest

from detcolor.graphs.generators import clique
from detcolor.scenes.instance import Instance
from detcolor.ui import session


@pytest.fixture
def kept(monkeypatch):
    graphs = {}
    monkeypatch.setattr(session, "own_graphs", lambda: graphs)
    monkeypatch.setattr(session, "ROOM", 2 * session.LEAST_BYTES)

    def after(*sizes):
        for n in sizes:
            session.keep_own_graph(Instance("mine", clique(n)))
        return [one.graph.n for one in graphs.values()]

    return after


def test_the_graph_that_was_used_longest_ago_goes_first(kept):
    assert kept(3, 4, 5, 3) == [4, 5, 3]
    assert kept(2) == [5, 3, 2]


def test_the_latest_graph_stays_whatever_its_size(kept):
    assert kept(3, 400) == [3, 400]
    assert kept(4) == [4]
