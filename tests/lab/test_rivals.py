"""fixed-hash, delta-plus-one and batch-greedy against slow versions, and the race's verdicts."""

from itertools import accumulate

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import detcolor
from detcolor.algorithm.linear_hash import LinearFamily, choose_prime, next_prime
from detcolor.baselines.fixed_hash import fixed_hashes
from detcolor.graphs.generators import circulant, gnp
from detcolor.lab import against_fixed_hashes, against_one_split, race
from detcolor.lab.racing import Standings, in_memory_reference
from detcolor.ui.compare.race_figures import standings_table
from detcolor.ui.compare.race_verdicts import guarantee_verdict, ordinary_verdict
from tests.algorithm.observing import observe
from tests.graphs import etas, graphs

in_order = graphs.map(lambda graph: nx.compose(nx.empty_graph(len(graph)), graph))


@given(in_order, etas)
def test_fixed_hash_keeps_the_proposals_of_its_list_that_do_not_clash(graph, eta):
    result, colors = detcolor.color(graph, eta, "paper", algorithm="fixed-hash"), {}
    prime = choose_prime(result.max_degree, result.palette_size, eta)
    hashes = fixed_hashes(LinearFamily.over(len(graph), prime))
    for _ in range(result.passes_by_phase["preprocess"]):
        *slopes, offset = next(hashes).tolist()
        hashed = [sum(x * (v // prime**i) for i, x in enumerate(slopes)) + offset for v in graph]
        tried = {v: colors.get(v, hashed[v] % prime) for v in graph}
        colors |= {
            v: color
            for v, color in tried.items()
            if color < result.palette_size and all(tried[u] != color for u in graph[v])
        }
    assert colors.items() <= result.colors.items()
    assert (len(graph) - len(colors)) * result.max_degree <= len(graph)


@settings(max_examples=40)
@given(in_order.filter(lambda graph: graph.number_of_edges() > len(graph)))
def test_delta_plus_ones_slacks_costs_and_choices(graph):
    result, events = observe(None, graph, algorithm="delta-plus-one", mode="classroom")
    prime, colors, bits = next_prime(len(graph)), {}, result.max_degree.bit_length()

    def slack(v, string, open_bits):
        own = [c for c in range(string, string + 2**open_bits) if c <= result.max_degree]
        return max(0, len(own) - sum(colors.get(u) in own for u in graph[v]))

    def cost(strings, open_bits):
        agreeing = [
            edge for edge in graph.subgraph(strings).edges if len({*map(strings.get, edge)}) == 1
        ]
        return sum(1 / slack(v, strings[v], open_bits) for edge in agreeing for v in edge)

    def extended(strings, slacks, rest, a, b):
        def pick(v):
            sums = list(accumulate(slacks[v]))
            cuts = [int(total * (prime / sums[-1]) + 0.5) for total in sums]
            return next(j for j, cut in enumerate(cuts) if (a * v + b) % prime < cut)

        return {v: strings[v] + pick(v) * 2**rest for v in strings}

    chosen = None
    for event in events[1:]:
        if event.kind == "slack":
            strings = chosen or {v: 0 for v in graph if v not in colors}
            assert event.open_bits == bits or chosen
            parts = event.totals.shape[1]
            rest = event.open_bits - parts.bit_length() + 1
            slacks = {
                v: [slack(v, strings[v] + j * 2**rest, rest) for j in range(parts)] for v in strings
            }
            assert event.totals.tolist() == [list(accumulate(row)) for row in slacks.values()]
        elif event.kind == "cost":
            best = int(event.costs.argmin())
            for b in (0, prime // 2, prime - 1, best):
                chosen = extended(strings, slacks, rest, event.a, b)
                assert event.costs[b] == pytest.approx(cost(chosen, rest), abs=1e-9)
        elif event.kind == "store":
            entering = len(chosen)
            for v, color in chosen.items():
                if all(colors.get(u) != color for u in graph[v]):
                    colors[v] = color
            assert 3 * sum(v in colors for v in chosen) >= entering
            chosen = None
    assert colors.items() <= result.colors.items()
    assert result.palette_size == result.max_degree + 1 > max(result.colors.values())


def test_a_batch_fills_the_budget_and_takes_few_passes():
    result = detcolor.color(circulant(6001, 1000), algorithm="batch-greedy")
    assert result.passes <= 4
    assert all(31.5 < sum(one.words.values()) / 6001 <= 32 for one in result.history[1:-1])


@pytest.mark.parametrize(("n", "degree", "better"), [(3000, 600, True), (8000, 1400, False)])
def test_the_notice_recommends_batch_greedy_where_it_is_no_slower(n, degree, better):
    graph = circulant(n, degree)
    ours, greedy = (detcolor.color(graph, algorithm=name) for name in ("detcolor", "batch-greedy"))
    assert (greedy.passes <= ours.passes) == better
    assert any("batch-greedy" in notice for notice in ours.notices) == better
    assert greedy.colors_used < ours.colors_used


def test_palette_sampling_says_when_it_holds_more_than_the_graph():
    graph = gnp(300, 0.5, 1)
    many, few = (detcolor.color(graph, algorithm="palette-sampling", samples=k) for k in (40, 6))
    assert f"more than the {2 * graph.m:,} of the graph" in many.notices[0]
    assert not any("of the graph itself" in notice for notice in few.notices)


def test_a_graph_against_fixed_hashes_traps_them_and_not_the_search():
    graph = against_fixed_hashes(2000, 100, 0.5)
    edges = np.sort(graph.edge_array, axis=1)
    assert len(np.unique(edges, axis=0)) == graph.m
    rows = race(graph, ["detcolor", "preprocess-only", "fixed-hash"], eta=0.5)
    assert [(row["max_degree"], row["proper"]) for row in rows] == [(100, True)] * 3
    assert rows[2]["passes"] > 90 > 6 > max(rows[0]["passes"], rows[1]["passes"])


def test_the_verdicts_say_who_fails_and_who_is_trapped_only_when_that_happens():
    names = ["detcolor", "batch-greedy", "preprocess-only", "fixed-hash", "one-split"]
    hostile = (against_one_split(1500, 100), against_fixed_hashes(1500, 100))
    tight, roomy = (
        [Standings.of(race(graph, names, memory=c), 1500, c) for graph in hostile] for c in (18, 99)
    )
    failure = f"**fails**, and leaves {tight[0].row('one-split')['uncolored'][-1]} vertices"
    assert failure in guarantee_verdict(*tight)
    assert f"**{tight[1].row('fixed-hash')['passes']} passes**" in guarantee_verdict(*tight)
    assert failure in ordinary_verdict(tight[0])
    assert "use batch-greedy" in ordinary_verdict(tight[0])
    assert "buys nothing" in guarantee_verdict(*roomy)
    assert "fails" not in guarantee_verdict(*roomy) + ordinary_verdict(roomy[0])


def test_those_that_break_a_limit_are_set_apart_and_cannot_win():
    standings = Standings.of(race(gnp(1000, 0.3, 1), memory=18), 1000, 18)
    assert {row["algorithm"]: row["broke"] for row in standings.apart} == {
        "two-stage": "too many colors",
        "palette-sampling": "too much memory",
    }
    assert standings.row("palette-sampling")["passes"] == 2
    assert standings.winners("passes") == (2, ["one-split"])
    assert "one-split wins on passes" in ordinary_verdict(standings)
    assert "Fewest colors: batch-greedy" in ordinary_verdict(standings)
    assert "&lt;b&gt;mine" in standings_table(standings, 1000, "<b>mine")


@pytest.mark.parametrize(("graph", "fits"), [(gnp(34, 0.14, 1), True), (gnp(200, 0.5, 1), False)])
def test_networkx_is_set_apart_only_if_the_graph_is_over_the_memory_limit(graph, fits):
    standings = Standings.of([*race(graph), in_memory_reference(graph)], graph.n, 32)
    assert (2 * graph.m + graph.n <= 32 * graph.n) == fits
    assert standings.row("networkx greedy").get("broke") == (None if fits else "too much memory")
    assert ("fits in the memory limit" in ordinary_verdict(standings)) == fits
    assert "networkx greedy" in standings_table(standings, graph.n, "")


@given(st.integers(1, 60), st.data())
def test_a_circulant_graph_is_simple_and_regular(n, data):
    degree = data.draw(st.integers(0, n - 1))
    chunks = circulant(n, degree).stream().read()
    graph = nx.Graph([edge for chunk in chunks for edge in chunk.tolist()])
    assert [d for _, d in graph.degree] == [degree // 2 * 2] * n * (degree > 1)
