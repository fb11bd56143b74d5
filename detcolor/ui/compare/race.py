"""The race: five streaming algorithms on one graph, and their passes as Δ grows."""

from typing import Any

import altair as alt
import streamlit as st

from detcolor.budget import OverBudgetError
from detcolor.lab.racing import (
    IN_MEMORY,
    MEASURES,
    in_memory_reference,
    losses,
    passes_by_degree,
    race,
)
from detcolor.lab.tables import Table, table_csv
from detcolor.paths import ASSETS
from detcolor.scenes.running import run_id
from detcolor.scenes.scene import Scene
from detcolor.settings import ALGORITHMS, resolve_from
from detcolor.ui.charts import QUIET, SERIES, chart_of, text_color
from detcolor.ui.limits import stopped_only_once
from detcolor.ui.text import run_header

_NAMES = [*ALGORITHMS, IN_MEMORY]
_SCALE = alt.Scale(domain=_NAMES, range=[*SERIES[: len(ALGORITHMS)], QUIET])


@st.cache_data(max_entries=64, show_spinner="Racing…")
def _race(name: str, _scene: Scene) -> Table:
    graph = _scene.instance.graph
    reference = in_memory_reference(graph)
    rows = race(graph, ALGORITHMS, **_scene.settings.spelled_out())
    return rows + ([reference] if reference else [])


@st.cache_data(max_entries=64, show_spinner="Racing on denser and denser graphs…")
def _growth(settings: dict[str, Any]) -> Table:
    return passes_by_degree(**settings)


def race_view(scene: Scene) -> None:
    """Race all algorithms on the scene's graph, and chart the outcome."""
    rows, graph = _race(run_id(scene), scene), scene.instance.graph
    run_header(
        scene.title,
        f"{graph.m:,} edges, Δ = {rows[0]['max_degree']:,}",
        "All five read the same counted stream. Every figure is measured on this run.",
    )
    st.markdown(_verdict(rows))
    st.altair_chart(_uncolored_chart(rows, graph.n))
    for column, measure, title in zip(
        st.columns(3), MEASURES, ("Passes", "Colors used", "Peak words"), strict=True
    ):
        column.altair_chart(_bars(rows, measure, title))
    st.caption(
        "networkx's greedy is only a reference: it reads the graph once and holds all of "
        "it. Its memory is shown as a bare adjacency list, which is less than it really takes."
    )
    table = [
        {k: v for k, v in row.items() if k in ("algorithm", "proper", *MEASURES)} for row in rows
    ]
    st.download_button(
        "These figures (CSV)", table_csv(table), "race.csv", "text/csv", on_click="ignore"
    )
    _growth_section(scene)
    st.markdown((ASSETS / "theory" / "proven-bounds.md").read_text(encoding="utf-8"))


def _verdict(rows: Table) -> str:
    failed = [row["algorithm"] for row in rows if not row["proper"]]
    checked = (
        f"**Failed to color the graph:** {', '.join(failed)}."
        if failed
        else "Every coloring was verified."
    )
    lost = [f"on **{what}** to {', '.join(names)}" for what, names in losses(rows).items() if names]
    if not lost:
        return f"{checked} No streaming algorithm beats detcolor here on passes, colors or memory."
    allowed = rows[0]["palette_size"]
    over = [row["algorithm"] for row in rows if row["colors_used"] > allowed]
    excess = f" But {', '.join(over)} uses more than the {allowed:,} colors allowed." * bool(over)
    return f"{checked} Here detcolor loses {'; '.join(lost)}.{excess}"


def _series(chart: Any) -> Any:
    """Lines told apart by their marks too, not by hue alone."""
    legend = alt.Legend(title=None, orient="bottom")
    scale = alt.Scale(domain=ALGORITHMS, range=SERIES)
    colored = chart.encode(color=alt.Color("algorithm:N", scale=scale, legend=legend))
    shape = alt.Shape("algorithm:N", scale=alt.Scale(domain=ALGORITHMS), legend=legend)
    points = colored.mark_point(filled=True, size=60, opacity=1).encode(shape=shape)
    return (colored.mark_line() + points).properties(height=330)


def _uncolored_chart(rows: Table, n: int) -> Any:
    points = [
        {"algorithm": row["algorithm"], "pass": number, "uncolored": left}
        for row in rows
        if "uncolored" in row
        for number, left in enumerate([n, *row["uncolored"]])
    ]
    return _series(
        chart_of(points).encode(
            x=alt.X("pass:Q", title="Passes", axis=alt.Axis(tickMinStep=1, format="d")),
            y=alt.Y("uncolored:Q", title="Uncolored vertices"),
            tooltip=["algorithm:N", "pass:Q", "uncolored:Q"],
        )
    )


def _bars(rows: Table, measure: str, title: str) -> Any:
    values = [{"algorithm": row["algorithm"], "value": row[measure]} for row in rows]
    room = alt.Scale(domain=[0, 1.45 * max(1, *(row[measure] for row in rows))])
    base = chart_of(values).encode(
        x=alt.X("value:Q", axis=None, scale=room), y=alt.Y("algorithm:N", sort=None, title=None)
    )
    bars = base.mark_bar().encode(color=alt.Color("algorithm:N", scale=_SCALE, legend=None))
    labels = base.mark_text(align="left", dx=4, color=text_color()).encode(
        text=alt.Text("value:Q", format=",")
    )
    return (bars + labels).properties(title=title, height=200)


def _growth_section(scene: Scene) -> None:
    st.subheader("Passes as Δ grows", anchor=False)
    # With little memory, batch-greedy would need hundreds of passes on each of these graphs.
    memory = max(8.0, scene.settings.memory)
    given = {"eta": scene.settings.eta, "mode": scene.settings.mode, "memory": memory}
    try:
        with stopped_only_once(given):
            rows = _growth(resolve_from(scene.defaults.presets, given).spelled_out())
    except OverBudgetError:
        st.info("This chart did not fit in the page's limits. A reload gives it more time.")
        return
    st.caption(
        f"Random graphs on {rows[0]['n']:,} vertices, with the same η and mode, and c = {memory:g}."
    )
    st.altair_chart(
        _series(
            chart_of(rows).encode(
                x=alt.X("max_degree:Q", title="Δ", scale=alt.Scale(type="log", base=2, nice=False)),
                y=alt.Y("passes:Q", title="Passes"),
                tooltip=["algorithm:N", "max_degree:Q", "passes:Q", "peak_words:Q"],
            )
        )
    )
