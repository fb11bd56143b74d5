"""Altair charts of single runs."""

import altair as alt

from detcolor.result import Result

PHASE_NAMES = {
    "degree": "Degrees",
    "preprocess": "Preprocessing",
    "extend": "ColorExtend",
    "final": "Last pass",
}
_PHASE_COLORS = ["#8a93a6", "#e0a23b", "#7f7fe0", "#3aa885"]


def passes_chart(result: Result) -> alt.LayerChart:
    """The uncolored vertices after each pass."""
    rows = [
        {
            "pass": number,
            "step": f"{number} {report.kind}",
            "phase": PHASE_NAMES[report.phase],
            "uncolored": report.uncolored,
            "words": sum(report.words.values()),
        }
        for number, report in enumerate(result.history, 1)
    ]
    base = alt.Chart(alt.InlineData(values=rows), height=360).encode(
        x=alt.X("step:N", sort=None, title="Pass", axis=alt.Axis(labelAngle=-40)),
        y=alt.Y("uncolored:Q", title="Uncolored vertices after the pass"),
        tooltip=["pass:Q", "phase:N", "uncolored:Q", "words:Q"],
    )
    phases = alt.Scale(domain=list(PHASE_NAMES.values()), range=_PHASE_COLORS)
    bars = base.mark_bar().encode(color=alt.Color("phase:N", scale=phases, title=None))
    counts = base.mark_text(dy=-7, color="gray").encode(text=alt.Text("uncolored:Q", format=","))
    return alt.LayerChart(layer=[bars, counts])
