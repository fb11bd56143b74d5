"""The table and the charts of a race."""

import html
import math
from collections.abc import Sequence
from typing import Any

import altair as alt

from detcolor.lab.racing import IN_MEMORY, MEASURES, Standings
from detcolor.lab.tables import Row, Table
from detcolor.settings import ALGORITHMS
from detcolor.ui.charts import QUIET, SERIES, chart_of, text_color

# The last of SERIES is gray, like a row that is set apart, which palette-sampling nearly always is.
_COLORS = dict(zip(sorted(ALGORITHMS, key="palette-sampling".__eq__), SERIES, strict=True))
_DASHES = [[1, 0], [6, 3], [3, 3], [16, 3], [10, 3, 3, 3], [10, 3, 3, 3, 3, 3]]
_WORST_CASE = {
    "detcolor": "O(log² Δ / η)",
    "preprocess-only": "O(log Δ / η)",
    "two-stage": "O(1)",
    "palette-sampling": "2, but it can fail",
    "batch-greedy": "O(1 + Δ/c)",
    "fixed-hash": "none",
    "delta-plus-one": "unproven in our version",
    "one-split": "2, but it can fail",
    IN_MEMORY: "1",
}


def standings_table(standings: Standings, n: int, caption: str) -> str:
    """HTML with a row for each algorithm. The bars are to the scale of those within the limits."""
    scales = {key: max(1, *(row[key] for row in standings.within)) for key in MEASURES}

    def per_vertex(words: int) -> str:
        """Rounded up, so that a figure just over the limit does not look equal to it."""
        return f"{math.ceil(words / max(1, n)):,}"

    def line(row: Row) -> str:
        name, cells = row["algorithm"], []
        for key, scale in scales.items():
            text = per_vertex(row[key]) if key == "peak_words" else f"{row[key]:,}"
            wins = "broke" not in row and row[key] == standings.winners(key)[0]
            cut = ' class="cut"' * (row[key] > scale)
            bar = f'<i{cut} style="width:{min(100, 100 * row[key] / scale):.1f}%"></i>'
            shown = f"<strong>{text}</strong>" if wins else text
            cells.append(f"<td><div><span>{shown}</span><b>{bar}</b></div></td>")
        color = QUIET if "broke" in row else _COLORS.get(name, QUIET)
        note = f" <small>{row['broke']}</small>" if "broke" in row else ""
        if not row["proper"]:
            note = f" <strong>fails</strong><br>{note}"
        return (
            f'<tr style="--bar:{color}"><th scope="row">{name}{note}</th>{"".join(cells)}'
            f"<td>{_WORST_CASE[name]}</td></tr>"
        )

    def order(row: Row) -> tuple[int, int]:
        return row["passes"], row["colors_used"]

    titles = ("Algorithm", "Passes", "Colors used", "Words a vertex", "Bound on passes")
    limits = f"{standings.most_colors:,} colors and {per_vertex(standings.most_words)} words"
    apart = (
        f'<tr class="apart"><td colspan="5">Set apart: the limits are {limits} a vertex</td></tr>'
    )
    parts = [
        f'<table class="standings"><caption>{html.escape(caption)}</caption><tr>',
        *(f'<th scope="col">{title}</th>' for title in titles),
        "</tr>",
        *map(line, sorted(standings.within, key=order)),
        apart * bool(standings.apart),
        *map(line, sorted(standings.apart, key=lambda row: row["proper"])),
        "</table>",
    ]
    return "".join(parts)


def uncolored_chart(rows: Table, n: int) -> Any:
    """The vertices left after each pass. Lines differ in their dashes too, not in hue alone."""
    names = [row["algorithm"] for row in rows]
    points = [
        {"algorithm": row["algorithm"], "pass": number, "uncolored": left}
        for row in rows
        for number, left in enumerate(row["uncolored"], 1)
    ]
    legend = alt.Legend(title=None, orient="bottom", symbolType="stroke", symbolSize=500)
    colors = alt.Scale(domain=names, range=[_COLORS[name] for name in names])
    dashes = alt.Scale(domain=names, range=_DASHES)
    return (
        chart_of(points)
        .mark_line(strokeWidth=2.5)
        .encode(
            x=alt.X("pass:Q", title="Passes, on a log scale", scale=alt.Scale(type="log", base=2)),
            y=alt.Y("uncolored:Q", title="Uncolored vertices", scale=alt.Scale(domain=[0, n])),
            color=alt.Color("algorithm:N", scale=colors, legend=legend),
            strokeDash=alt.StrokeDash("algorithm:N", scale=dashes, legend=legend),
            tooltip=["algorithm:N", "pass:Q", "uncolored:Q"],
        )
        .properties(height=280)
    )


def growth_chart(rows: Table, degrees: Sequence[int], algorithm: str, broke: str | None) -> Any:
    """One algorithm's passes at each Δ, to the scale of all the rows."""
    own = [row for row in rows if row["algorithm"] == algorithm]
    top = alt.Scale(domain=[0, 1.15 * max(row["passes"] for row in rows)], nice=False)
    labels = alt.Axis(labelAngle=0, format="~s", labelOverlap=False, labelFontSize=11)
    base = chart_of([{key: row[key] for key in ("max_degree", *MEASURES)} for row in own]).encode(
        x=alt.X("max_degree:O", title="Δ", scale=alt.Scale(domain=list(degrees)), axis=labels),
        y=alt.Y("passes:Q", axis=None, scale=top),
        tooltip=["max_degree:Q", *(f"{key}:Q" for key in MEASURES)],
    )
    bars = base.mark_bar(color=QUIET if broke else _COLORS[algorithm])
    counts = base.mark_text(dy=-8, color=text_color(), fontSize=13).encode(text="passes:Q")
    title = alt.Title(
        algorithm,
        subtitle=broke or " ",
        anchor="middle",
        fontSize=13,
        limit=400,
        subtitleColor=text_color(),
    )
    return (bars + counts).properties(title=title, height=260, padding={"left": 6, "right": 6})
