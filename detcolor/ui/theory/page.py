"""The Theory page: the theorem, the constants, the departures, and one lemma put to the test."""

from collections.abc import Callable, Mapping
from typing import Any

import altair as alt
import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.concentration import bin_loads, tail_table
from detcolor.lab.constants import constants_table
from detcolor.paths import APP_ROOT, ASSETS
from detcolor.settings import Setting
from detcolor.sharing.link import new_query, version_of
from detcolor.ui.address import open_query, write_query
from detcolor.ui.charts import ACCENT, DANGER, QUIET, chart_of
from detcolor.ui.session import show_complaint
from detcolor.ui.text import plain
from detcolor.ui.widgets import bound

_LINES = {
    "measured": "Our family, measured",
    "random": "Truly random",
    "bound": "The lemma's bound",
}


def _prose(name: str) -> None:
    st.markdown((ASSETS / "theory" / f"{name}.md").read_text(encoding="utf-8"), anchors=False)


def _departures() -> None:
    st.markdown((APP_ROOT / "docs" / "departures.md").read_text(encoding="utf-8"), anchors=False)


def _calculator() -> None:
    _prose("constants")
    with st.container(horizontal=True):
        log_n = st.number_input("log₂ n", 2.0, 1e12, 30.0, 1.0, "%g")
        log_degree = st.number_input("log₂ Δ", 2.0, 1e12, 20.0, 1.0, "%g")
        eta = st.number_input("η", 0.001, 0.999, 0.25, 0.05, "%g")
    try:
        rows = constants_table(log_n, log_degree, eta)
    except InputError as error:
        st.error(plain(str(error)))
        return
    st.table({mode: {row["quantity"]: row[mode] for row in rows} for mode in list(rows[0])[1:]})


@st.cache_data(max_entries=32, show_spinner="Hashing…")
def _loads(items: int, bins: int, members: int) -> list[int]:
    return bin_loads(items, bins, members)


def _concentration() -> None:
    _prose("concentration")
    with st.container(horizontal=True):
        items = st.selectbox("Items N", (100, 1000, 10_000, 50_000), 2, format_func="{:,}".format)
        bins = st.selectbox("Bins M", (2, 4, 8, 16), 1)
        members = st.selectbox("Members of the family tried", (100, 500, 1000), 1)
    loads = _loads(items, bins, members)
    tails = tail_table(items, bins, loads)
    left, right = st.columns(2)
    left.altair_chart(_load_chart(loads, items / bins))
    right.altair_chart(_tail_chart(tails))
    worst = max(abs(load * bins / items - 1) for load in loads)
    above = sum(row["measured"] > row["bound"] for row in tails)
    first = next((row["delta"] for row in tails if row["bound"] < 1), tails[-1]["delta"])
    st.markdown(
        f"The worst of {members:,} members is off by **{worst:.1%}**. The bound only drops below 1 "
        f"at δ = {first:.1%}. The measured share is above it at {above} of the {len(tails)} values "
        "of δ drawn. Its looseness is one reason for the paper's huge constants."
    )


def _load_chart(loads: list[int], mean: float) -> Any:
    bars = (
        chart_of([{"load": load} for load in loads])
        .mark_bar(color=ACCENT)
        .encode(
            x=alt.X(
                "load:Q", bin=alt.Bin(maxbins=30), title=f"Items in the first bin; N/M = {mean:,g}"
            ),
            y=alt.Y("count():Q", title="Members"),
        )
    )
    return bars.properties(height=340)


def _tail_chart(tails: list[dict[str, Any]]) -> Any:
    points = [
        {"delta": row["delta"], "chance": row[name], "line": label}
        for row in tails
        for name, label in _LINES.items()
        if row[name] >= 1e-4
    ]
    names, legend = list(_LINES.values()), alt.Legend(title=None, orient="top")
    return (
        chart_of(points)
        .mark_line(strokeWidth=2.5)
        .encode(
            x=alt.X("delta:Q", title="δ", axis=alt.Axis(format=".0%")),
            y=alt.Y(
                "chance:Q", title="Chance of being off by more than δ", scale=alt.Scale(type="log")
            ),
            color=alt.Color(
                "line:N",
                scale=alt.Scale(domain=names, range=[ACCENT, QUIET, DANGER]),
                legend=legend,
            ),
            strokeDash=alt.StrokeDash("line:N", scale=alt.Scale(domain=names), legend=legend),
        )
        .properties(height=340)
    )


SECTIONS: dict[str, tuple[str, Callable[[], None]]] = {
    "theorem": ("The theorem and its lemmas", lambda: _prose("theorem")),
    "known": ("What else is known", lambda: _prose("known")),
    "constants": ("The paper's constants", _calculator),
    "departures": ("Departures from the paper", _departures),
    "concentration": ("A lemma, tested", _concentration),
}
_SECTION = Setting(
    "section", "of this page", "choice", ("theorem",) * 3, "", choices=tuple(SECTIONS)
)


def _section_in(query: Mapping[str, str]) -> str:
    version_of(query)
    return str(_SECTION.parsed(query.get("section", "theorem")))


def theory() -> None:
    state = st.session_state
    state.section = open_query("theory", _section_in) or state.get("section", "theorem")
    write_query("theory", new_query(section=state.section))
    menu = bound("section-menu", state.section, lambda section: state.update(section=section))
    st.sidebar.radio("Sections", SECTIONS, format_func=lambda key: SECTIONS[key][0], **menu)
    show_complaint()
    SECTIONS[state.section][1]()
