"""The data of Explore's first screen, against direct calls of the library."""

import math

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.lab import predict
from detcolor.lab.proof_bounds import degree_for_bound
from detcolor.lab.rates.kinds import KINDS
from detcolor.lab.rates.measuring import hashed_start, measure_call
from detcolor.lab.rates.pieces import BINS, ETAS, OwnGraph, piece, pieces
from detcolor.readers import as_graph
from detcolor.scenes.instance import Instance


def degrees_of(graph):
    return np.bincount(graph.edge_array.ravel(), minlength=graph.n)


@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_has_exactly_the_degree_asked_for_and_the_spread_that_the_formula_is_given(kind):
    for max_degree in (3, 10, 21, 301):
        samples = [degrees_of(KINDS[kind].graph(max_degree, seed)) for seed in range(1, 7)]
        assert {degrees.max() for degrees in samples} == {max_degree}
    levels = [0.1, 0.5, 0.9, 0.975]
    assert np.quantile(samples, levels) == pytest.approx(
        np.quantile(KINDS[kind].degrees(301), levels), abs=6
    )


def test_the_curves_are_the_formula():
    curves, degrees = piece("curves/gnp/300"), KINDS["gnp"].degrees(300)
    for bins, eta, splits in ((2, 0.05, 4), (8, 0.6, 2), (256, 0.95, 1)):
        expected = [10_000 * share for share in predict(300, eta, bins, splits, degrees).values()]
        found = curves[BINS.index(bins)][ETAS.index(eta)][splits - 1]
        assert found == pytest.approx(expected, abs=0.51)


@pytest.mark.parametrize("max_degree", [40, 500, 10**6])
def test_the_histograms_hold_everything_and_their_tails_are_the_two_causes(max_degree):
    shapes, expected = piece(f"shapes/regular/{max_degree}/0.1/8/1"), predict(max_degree, 0.1, 8)
    for key, limit, below in (
        ("counts", shapes["least"], expected["low_slack"]),
        ("sizes", shapes["most"] + 1, 1 - expected["oversized"]),
    ):
        bars, rest = divmod(limit - shapes[key]["start"], shapes[key]["width"])
        shares = shapes[key]["shares"]
        assert [rest, sum(shares), sum(shares[:bars]), shapes[key]["below"]] == pytest.approx(
            [0, 1, below, below], abs=0.004
        )


def test_a_run_is_a_call_of_color_extend_on_a_third_of_the_vertices():
    graph = KINDS["regular"].graph(60, 1)
    start = hashed_start(graph, 60, 0.5, seed=0)
    rows = measure_call(graph, start, 2, eta=0.5, bins=2, hash_slice=7)
    tried = {"vertex_hashes": 8, "color_hashes": 8, "hash_slice": 7}
    [call] = detcolor.color_extend(graph, start, 0.5, 2, 2, mode="classroom", **tried).extensions
    assert call.entering == 60
    assert [row["chosen"] for row in rows] == pytest.approx(
        [call.rounds[0].bad / 60, call.bad / 60]
    )
    for row, report in zip(rows, call.rounds, strict=True):
        assert sum(row["counts"]["times"]) == 64 * report.entering
        assert row["random"] > row["chosen"]
    sizes = rows[0]["sizes"]
    assert sum(times * size for size, times in enumerate(sizes["times"], sizes["least"])) == 8 * 90
    assert measure_call(graph, start, 1, eta=0.5, bins=2, hash_slice=7) == rows[:1]


def test_a_call_that_loses_every_vertex_still_has_a_row_for_each_split():
    assert [row["chosen"] for row in piece("runs/regular/10/0.1/256/4/0")][-2:] == [1, 1]
    assert piece("shapes/regular/10/0.1/256/4")["counts"] is None


def test_the_papers_bound_is_the_lemma_applied_to_the_sums_of_the_proof():
    def bound(max_degree, eta, bins, splits):
        def lemma(items, error):
            return (bins * math.sqrt(10) / (error * math.sqrt(items))) ** 10

        log, total = math.log2(max_degree), 0
        for t in range(splits):
            colors, neighbors = (1 + eta) * max_degree / bins**t, max_degree / bins**t
            sums = (colors, neighbors / 3, 2 * neighbors / 3)
            total += sum(lemma(items, eta / (20 * log)) for items in sums) + lemma(colors, 1 / log)
        return total

    for level, *case in ((1, 0.25, 2, 1), (0.05, 0.9, 16, 3)):
        assert bound(degree_for_bound(level, *case), *case) == pytest.approx(level, rel=1e-4)


def test_an_own_graph_is_known_only_by_its_digest_and_its_own_degree():
    graph = nx.karate_club_graph()
    own = OwnGraph(Instance("mine", as_graph(graph)))
    assert own.summary()["middleDegree"] == 3
    rate = predict(17, 0.05, 2, degrees=[degree for _, degree in graph.degree])["rate"]
    assert piece(f"curves/{own.key}/17", own)[0][0][0][0] == round(10_000 * rate)
    assert "Δ = 17" in pieces([f"curves/{own.key}/18"], 9, own)[f"curves/{own.key}/18"]["error"]
    with pytest.raises(detcolor.InputError, match="largest degree in this graph is 2"):
        OwnGraph(Instance("path", as_graph(nx.path_graph(5)))).summary()


@pytest.mark.parametrize(
    "name", ["", "curves", "curves/own-0/9", "curves/gnp/2", "runs/gnp/2001/0.5/2/1/0", "x/gnp/9"]
)
def test_a_piece_that_cannot_be_made_says_why(name):
    assert list(pieces([name], 9)[name]) == ["error"]


def test_with_no_time_left_only_known_pieces_are_given():
    piece("curves/regular/31")
    assert list(pieces(["curves/regular/32", "curves/regular/31"], 0)) == ["curves/regular/31"]
