"""The colors that all charts share, and the chart of a single run."""

from typing import Any

import altair as alt
import streamlit as st

from detcolor.lab.tables import Table
from detcolor.result import Result

ACCENT, DANGER, QUIET = "#3d74f0", "#dc4560", "#939db3"
SERIES = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#b8a900", "#888888"]
"""After Okabe and Ito's palette, which stays distinct under color blindness."""

PHASE_NAMES = {
    "degree": "Degrees",
    "preprocess": "Preprocessing",
    "extend": "ColorExtend",
    "final": "In-memory greedy",
}
_PHASE_COLORS = ["#8a93a6", "#e0a23b", "#7f7fe0", "#3aa885"]
_LABELLED_BARS = 14


def text_color() -> str:
    """That of the visitor's theme. On the static site a chart takes it from its page."""
    if not st.runtime.exists():
        return "currentColor"
    return "#e9ecf4" if st.context.theme.type == "dark" else "#1b2030"


def chart_of(rows: Table) -> Any:
    # As a plain dict, the rows skip Altair's slow check of each one against its schema.
    return alt.Chart({"values": rows})


def passes_chart(result: Result) -> alt.LayerChart:
    """The uncolored vertices after each pass, for the algorithms that the player does not show."""
    rows = [
        {
            "pass": number,
            "phase": PHASE_NAMES[report.phase],
            "uncolored": report.uncolored,
            "words": sum(report.words.values()),
        }
        for number, report in enumerate(result.history, 1)
    ]
    base = (
        chart_of(rows)
        .properties(height=360)
        .encode(
            x=alt.X("pass:O", title="Pass", axis=alt.Axis(labelAngle=0, labelOverlap=True)),
            y=alt.Y("uncolored:Q", title="Uncolored vertices after the pass"),
            tooltip=["pass:Q", "phase:N", "uncolored:Q", "words:Q"],
        )
    )
    phases = alt.Scale(domain=list(PHASE_NAMES.values()), range=_PHASE_COLORS)
    bars = base.mark_bar().encode(color=alt.Color("phase:N", scale=phases, title=None))
    counts = base.mark_text(dy=-7, color=text_color()).encode(
        text=alt.Text("uncolored:Q", format=",")
    )
    return alt.LayerChart(layer=[bars, counts] if len(rows) <= _LABELLED_BARS else [bars])
