"""The Explore page's charts. They draw tables from detcolor.lab and compute nothing."""

import math
from typing import Any

import altair as alt

from detcolor.lab.sweep_run import RoundDetail
from detcolor.lab.tables import Row, Table
from detcolor.ui.charts import ACCENT, DANGER, QUIET, SERIES, chart_of

_INK = "currentColor"
"""The page's text color, and black in a downloaded file."""
_FEW_LINES = 5
_PERCENT = alt.Axis(format=".0%", tickCount=5)


def _label(row: Row, with_rounds: bool, with_degree: bool) -> list[str]:
    if not row["graphs"]:
        return ["…"]
    if not row["split"]:
        return ["not split"]
    rate = f"{row['rate']:.1%}" if 0 < row["rate"] < 0.095 else f"{row['rate']:.0%}"
    notes = [f"{row['rounds']:.2g} round{'s' * (row['rounds'] != 1)}"] * with_rounds
    notes += [f"{row['split']} of {row['graphs']} split"] * (row["split"] < row["graphs"])
    notes += [f"Δ ≈ {row['max_degree']:,.0f}"] * with_degree
    return [rate, *notes]


def heat_map(
    grid: Table,
    titles: tuple[str, str],
    chosen: tuple[str, str],
    with_rounds: bool,
    with_degree: bool,
) -> Any:
    """The rate of each cell of ``Experiment.grid``, with the ``chosen`` one outlined."""
    top = max([0.05, *(row["rate"] or 0 for row in grid)])
    rows = [
        row
        | {
            "label": "\n".join(_label(row, with_rounds, with_degree)),
            "chosen": (row["x"], row["y"]) == chosen,
        }
        | {"dark": (row["rate"] or 0) > 0.6 * top}
        for row in grid
    ]
    base = chart_of(rows).encode(
        x=alt.X("x:N", sort=None, title=titles[0], axis=alt.Axis(labelAngle=0)),
        y=alt.Y("y:N", sort=None, title=titles[1]),
        tooltip=[
            alt.Tooltip("rate:Q", format=".1%", title="Mean rate"),
            alt.Tooltip("low:Q", format=".1%", title="Lowest"),
            alt.Tooltip("high:Q", format=".1%", title="Highest"),
            alt.Tooltip("max_degree:Q", format=",.0f", title="Δ"),
            alt.Tooltip("passes:Q", format=".1f", title="Passes of the whole run"),
        ],
    )
    shade = alt.Color(
        "rate:Q", scale=alt.Scale(domain=[0, top], range=["#fdf0ec", "#a5122f"]), legend=None
    )
    cells = base.mark_rect(cursor="pointer", stroke="#8888", invalid=None).encode(
        color=alt.when("isValid(datum.rate)").then(shade).otherwise(alt.value("#d9dde5"))
    )
    outline = base.mark_rect(filled=False, stroke=ACCENT, strokeWidth=4).transform_filter(
        "datum.chosen"
    )
    labels = base.mark_text(
        fontSize=14, lineBreak="\n", dy=-7 * (with_rounds + with_degree), cursor="pointer"
    ).encode(
        text="label:N",
        color=alt.when("datum.dark").then(alt.value("white")).otherwise(alt.value("#1b2030")),
    )
    click = alt.selection_point("cell", fields=["x", "y"], toggle=False)
    return alt.layer(cells.add_params(click), outline, labels).properties(height=400)


def rate_lines(grid: Table, along: str, titles: tuple[str, str], chosen: str) -> Any:
    """The rate along one axis: a line for each value of the other, and a band for the spread."""
    other = "y" if along == "x" else "x"
    order = {axis: list(dict.fromkeys(row[axis] for row in grid)) for axis in "xy"}
    count = len(order[other])
    colors: Any = {"range": SERIES}
    legend: Any = {}
    height = 170
    if count > _FEW_LINES:
        # A ramp gives each line a color of its own, and the legend gets rows under the chart.
        colors = {"scheme": alt.SchemeParams("turbo", count, [0.08, 0.95])}
        legend = {"orient": "bottom", "direction": "horizontal", "columns": _FEW_LINES}
        height += 40 + 22 * math.ceil(count / _FEW_LINES)
    base = chart_of([row | {"chosen": row[other] == chosen} for row in grid]).encode(
        x=alt.X(
            f"{along}:N", sort=order[along], title=titles[along == "y"], axis=alt.Axis(labelAngle=0)
        ),
        color=alt.Color(
            f"{other}:N",
            scale=alt.Scale(domain=order[other], **colors),
            title=titles[other == "y"],
            legend=alt.Legend(symbolOpacity=1, titleLimit=200, symbolLimit=0, **legend),
        ),
    )
    band = base.mark_area(opacity=0.18).encode(y="low:Q", y2="high:Q")
    lines = base.mark_line(point=True).encode(
        y=alt.Y("rate:Q", title="Bad", axis=_PERCENT),
        strokeWidth=alt.when("datum.chosen").then(alt.value(4)).otherwise(alt.value(1.5)),
        tooltip=[alt.Tooltip("rate:Q", format=".1%")],
    )
    return alt.layer(band, lines).properties(height=height)


def _marker(value: float, label: str, lift: int, color: str, measured: bool = False) -> Any:
    dashes = [1, 0] if measured else [5, 3]
    base = chart_of([{"at": value, "label": label}]).encode(x="at:Q")
    text = base.mark_text(align="center", color=color, fontSize=13, fontWeight="bold")
    return base.mark_rule(color=color, strokeDash=dashes, strokeWidth=2) + text.encode(
        text="label:N", y=alt.value(-lift)
    )


def slack_histogram(detail: RoundDetail) -> Any:
    """The vertices by their cnt, against what it must reach."""
    rows = [
        {
            "cnt": cnt,
            "from": cnt - 0.45,
            "to": cnt + 0.45,
            "vertices": size,
            "low": cnt < detail.slack,
        }
        for cnt, size in detail.counts.items()
    ]
    bars = (
        chart_of(rows)
        .mark_rect()
        .encode(
            x=alt.X("from:Q", title="cnt under the chosen pair", axis=alt.Axis(tickMinStep=1)),
            x2="to:Q",
            y=alt.Y("vertices:Q", title="Vertices", axis=alt.Axis(tickMinStep=1)),
            y2=alt.datum(0),
            color=alt.when("datum.low").then(alt.value(DANGER)).otherwise(alt.value(QUIET)),
            tooltip=["cnt:Q", "vertices:Q"],
        )
    )
    return alt.layer(bars, _marker(detail.slack, f"needs {detail.slack:.3g}", 8, _INK)).properties(
        height=270
    )


def pair_histogram(detail: RoundDetail) -> Any:
    """The candidate pairs by the share of vertices that they make bad."""
    entering = detail.report.entering
    rows = [{"rate": bad / entering} for bad in detail.bad_per_pair]
    bars = (
        chart_of(rows)
        .mark_bar(color=QUIET)
        .encode(
            x=alt.X(
                "rate:Q",
                bin=alt.Bin(step=0.02, extent=[0, 1]),
                title="Share of vertices that a pair makes bad",
                axis=alt.Axis(format=".0%", values=[0, 0.25, 0.5, 0.75, 1]),
            ),
            y=alt.Y("count():Q", title="Candidate pairs", axis=alt.Axis(tickMinStep=1)),
        )
    )
    best, predicted = detail.report.bad / entering, detail.predicted
    marks = [_marker(best, f"chosen {best:.0%}", 8, ACCENT, measured=True)]
    if predicted is not None:
        marks.append(_marker(predicted, f"formula {predicted:.0%}", 22, _INK))
    return alt.layer(bars, *marks).properties(height=270)


HISTOGRAMS = {"slack": slack_histogram, "pairs": pair_histogram}
"""The two charts of a round, by the names of their files."""
