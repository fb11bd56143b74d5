"""The race: which algorithm to use on an ordinary graph, and what a guarantee buys."""

from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.graphs.generators import circulant
from detcolor.lab.hostile import against_fixed_hashes, against_one_split, against_our_hashes
from detcolor.lab.racing import MEASURES, Standings, in_memory_reference, race
from detcolor.lab.tables import Table, table_csv
from detcolor.scenes.running import run_id
from detcolor.scenes.scene import Scene
from detcolor.settings import ALGORITHMS, resolve
from detcolor.support.budget import OverBudgetError
from detcolor.support.paths import ASSETS
from detcolor.ui.compare.race_figures import growth_chart, standings_table, uncolored_chart
from detcolor.ui.compare.race_verdicts import (
    growth_verdict,
    guarantee_verdict,
    larger_verdict,
    ordinary_verdict,
)
from detcolor.ui.limits import request_budget, stopped_only_once
from detcolor.ui.text import run_header

_HOSTILE_N, _HOSTILE_DEGREE = 4000, 200
_GROWTH_N, _GROWTH_DEGREES = 12_000, (100, 300, 1000, 3000)
_GROWTH_CHART_WIDTH = 128
_MOST_WORDS = 1000
"""For each vertex. A rival that holds more is not run on a still denser graph."""


@st.cache_data(max_entries=64, show_spinner="Racing…")
def _ordinary(name: str, _scene: Scene) -> Table:
    graph = _scene.instance.graph
    reference = in_memory_reference(graph)
    rows = race(graph, ALGORITHMS, **_scene.settings.spelled_out())
    return rows + ([reference] if reference else [])


@st.cache_data(max_entries=64, show_spinner="Building a graph against one-split…")
def _against_split(settings: dict[str, Any]) -> Table:
    return race(against_one_split(_HOSTILE_N, _HOSTILE_DEGREE), **settings)


@st.cache_data(max_entries=64, show_spinner="Building a graph against fixed-hash…")
def _against_fixed(settings: dict[str, Any]) -> tuple[Table, Table]:
    """The race on the graph against fixed-hash, and ours alone on the one against ours, if any."""
    size = (_HOSTILE_N, _HOSTILE_DEGREE)
    rows = race(against_fixed_hashes(*size, settings["eta"]), **settings)
    try:
        return rows, race(against_our_hashes(*size, **settings), ["detcolor"], **settings)
    except InputError:
        return rows, []


@st.cache_data(max_entries=1024, show_spinner="Racing on denser and denser graphs…")
def _grown(degree: int, algorithm: str, eta: float, memory: float) -> Table:
    return race(circulant(_GROWTH_N, degree), [algorithm], eta=eta, memory=memory)


def race_view(scene: Scene) -> None:
    """Race all algorithms on the scene's graph and on hostile ones, and say who wins at what."""
    graph, settings = scene.instance.graph, scene.settings
    ordinary = Standings.of(_ordinary(run_id(scene), scene), graph.n, settings.memory)
    # The hostile graphs are large, and the other modes are not meant for them.
    eta, memory = float(settings.eta), max(resolve().memory, settings.memory)
    given = {"eta": eta, "memory": memory}
    rows, against_ours = _against_fixed(given)
    against_fixed = Standings.of(rows, _HOSTILE_N, memory)
    against_split = Standings.of(_against_split(given), _HOSTILE_N, memory)
    constants = f"practical mode, η = {eta:g} and c = {memory:,g}"

    run_header(
        "Which should I use, and what does a guarantee buy?",
        "",
        "All eight read the same counted stream. Every figure is measured, every coloring checked.",
    )
    advice, guarantee = (column.empty() for column in st.columns([4, 3], border=True))
    advice.markdown(ordinary_verdict(ordinary))
    guarantee.markdown(guarantee_verdict(against_split, against_fixed))
    usual, split, fixed = st.tabs(["Ordinary graphs", "Against one-split", "Against fixed-hash"])
    with usual:
        facts = f"{graph.m:,} edges, Δ = {ordinary.row('detcolor')['max_degree']:,}"
        st.html(standings_table(ordinary, graph.n, f"{scene.title}: {facts}"))
        _download(ordinary, "race.csv")
    title = f"{_HOSTILE_N:,} vertices, Δ = {_HOSTILE_DEGREE}; {constants}"
    with split:
        _one_split_track(against_split, title)
    with fixed:
        _fixed_hash_track(against_fixed, against_ours, title)
    st.markdown((ASSETS / "theory" / "proven-bounds.md").read_text(encoding="utf-8"))
    with usual:
        densest = _growth_section(eta, memory, constants)
    if densest:
        advice.markdown(f"{ordinary_verdict(ordinary)}\n- {larger_verdict(densest, _GROWTH_N)}")


def _download(standings: Standings, name: str) -> None:
    columns = ("algorithm", "proper", *MEASURES)
    table = [{key: row[key] for key in columns} for row in standings.within + standings.apart]
    st.download_button("These figures (CSV)", table_csv(table), name, "text/csv", on_click="ignore")


def _one_split_track(standings: Standings, title: str) -> None:
    st.html(standings_table(standings, _HOSTILE_N, title))
    st.markdown(
        "one-split hashes the vertices into bins once, and gives each bin colors of its own. It "
        "trusts the hash to put most neighbors into different bins. This graph joins each vertex "
        "to those with the nearest hash values, so neighbors share a bin, and every bin needs more "
        "than Δ/2 colors. detcolor spends a pass on checking its bins before it uses them, and "
        "leaves the vertices that fail the check for later."
    )
    _download(standings, "race-against-one-split.csv")


def _fixed_hash_track(standings: Standings, against_ours: Table, title: str) -> None:
    st.html(standings_table(standings, _HOSTILE_N, title))
    st.markdown(
        "fixed-hash uses a list of hashes that anyone can read. For each hash on it, this graph "
        "joins pairs of vertices that would get the same color, so a round colors next to nothing. "
        "A search looks at the graph before it picks a hash, so it cannot be trapped."
    )
    st.altair_chart(uncolored_chart(standings.within, _HOSTILE_N))
    for row in against_ours:
        st.markdown(
            "The few hashes that ColorExtend tries are fixed too. On a graph of this size built "
            f"against its first ones, detcolor takes **{row['passes']} passes**. It cannot be "
            "held up for long: whenever a call misses its promise, a search follows."
        )
    _download(standings, "race-hostile.csv")


def _growth_section(eta: float, memory: float, constants: str) -> Standings | None:
    """Chart the passes on denser and denser graphs, and return the last race that was run."""
    st.subheader("Passes as Δ grows", anchor=False)
    races: list[Standings] = []
    figure, running = st.empty(), list(ALGORITHMS)
    st.caption(
        f"Random regular graphs on {_GROWTH_N:,} vertices; {constants}. Gray marks a rival that "
        f"broke a limit. One that held over {_MOST_WORDS:,} words a vertex skips the denser graphs."
    )
    try:
        # These graphs are not the visitor's, so their time does not come out of the visitor's.
        with request_budget(), stopped_only_once((eta, memory)):
            for degree in _GROWTH_DEGREES:
                rows = [row for name in running for row in _grown(degree, name, eta, memory)]
                races.append(Standings.of(rows, _GROWTH_N, memory))
                with figure.container():
                    _growth_figure(races)
                most = max(_MOST_WORDS, memory) * _GROWTH_N
                running = [row["algorithm"] for row in rows if row["peak_words"] <= most]
    except OverBudgetError:
        st.info("The densest graphs did not fit in the page's limits. A reload goes on from here.")
    return races[-1] if races else None


def _growth_figure(races: list[Standings]) -> None:
    st.markdown(growth_verdict(races[-1]))
    broke = {row["algorithm"]: row["broke"] for one in races for row in one.apart}
    rows = [row for one in races for row in one.within + one.apart]
    # Each chart has a fixed width, so that a narrow window wraps the charts and keeps them legible.
    with st.container(horizontal=True, gap=None):
        for name in sorted(ALGORITHMS, key=broke.__contains__):
            chart = growth_chart(rows, _GROWTH_DEGREES, name, broke.get(name))
            st.altair_chart(chart, width=_GROWTH_CHART_WIDTH)
