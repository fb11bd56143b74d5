"""The Theory page's charts. What is measured is blue; what is calculated is orange and dashed."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import altair as alt

from detcolor.lab.tables import Table
from detcolor.ui.charts import ACCENT, QUIET, chart_of, text_color

CALCULATED = "#d97706"
_BARS = 36
_LEAST_CHANCE = 1e-4
_TAILS = {
    "measured": ("Measured", ACCENT, [1, 0]),
    "random": ("Random", QUIET, [2, 3]),
    "bound": ("Bound", CALCULATED, [7, 4]),
}


def spread_chart(
    values: Sequence[int],
    titles: tuple[str, str],
    measured: Mapping[str, float],
    calculated: Mapping[str, float],
) -> Any:
    """A histogram of whole numbers, with named lines. ``titles`` are those of x and y."""
    width = math.ceil((max(values) - min(values) + 1) / _BARS)
    counts = Counter(value // width * width for value in values)
    bars = [{"from": low - 0.5, "to": low + width - 0.5, "count": n} for low, n in counts.items()]
    x = alt.X("from:Q", title=titles[0], scale=alt.Scale(zero=False, nice=False, padding=12))
    lines = {**measured, **calculated}
    low, high = min(*values, *lines.values()), max(*values, *lines.values())
    place = {name: (value - low) / ((high - low) or 1) for name, value in lines.items()}
    leftward = {name for name in lines if min(place.values()) > 0.3 or place[name] > 0.75}
    # Each name has a row of its own above the bars, and passes over the shorter lines beside it.
    order = sorted(lines, key=lambda name: -place[name] if name in leftward else place[name])
    layers = [_bars(bars, x, titles[1], headroom=1.1 + 0.22 * len(lines))]
    for row, name in enumerate(order):
        is_measured, to_left = name in measured, name in leftward
        color = text_color() if is_measured else CALCULATED
        base = chart_of([{"from": lines[name], "line": name}]).encode(
            x=x, y=alt.value(4 + 14 * row)
        )
        layers += [
            base.mark_rule(
                color=color, strokeWidth=2, strokeDash=[1, 0] if is_measured else [5, 3]
            ).encode(y2=alt.value(alt.expr("height"))),
            base.mark_text(
                color=color,
                align="right" if to_left else "left",
                dx=-5 if to_left else 5,
                baseline="top",
                fontSize=12,
            ).encode(text="line:N"),
        ]
    return alt.LayerChart(layer=layers).properties(height=200)


def bad_chart(marks: Table, rows: int, pairs: int, followed: tuple[str, int]) -> Any:
    """The ``bad_marks`` as a grid, with one row named. The winner's column stands apart."""
    gap, (name, row) = 2, followed
    cells = [{"x": mark["pair"] or -gap, "y": mark["row"]} for mark in marks]
    x = alt.X(
        "x:Q",
        title=f"The run's pair, then {pairs} of the others",
        scale=alt.Scale(domain=[-gap, pairs + 1], nice=False),
        axis=alt.Axis(values=[0], labels=False, ticks=False, grid=True, gridColor=QUIET),
    )
    y = alt.Y(
        "y:Q",
        title="Vertices, by rising slack",
        scale=alt.Scale(domain=[0, rows], nice=False),
        axis=alt.Axis(labels=False, ticks=False, grid=False),
    )
    grid = (
        chart_of(cells)
        .transform_calculate(x2="datum.x + 1", y2="datum.y + 1")
        .mark_rect(color=ACCENT, stroke=ACCENT, strokeWidth=0.5, aria=False)
        .encode(x=x, x2="x2:Q", y=y, y2="y2:Q", tooltip=alt.value(None))
    )
    line = chart_of([{"y": row + 0.5, "name": name}]).encode(y=y)
    label = line.mark_text(color=text_color(), align="left", dx=4, fontSize=12).encode(
        x=alt.value(alt.expr("width")), text="name:N"
    )
    rule = line.mark_rule(color=text_color(), opacity=0.5)
    return alt.LayerChart(layer=[grid, rule, label]).properties(height=195)


def load_chart(shares: Sequence[float], reach: float) -> Any:
    """A histogram of loads, given as their deviation from the mean, from −reach to reach."""
    width = reach / 50
    counts = Counter(round(share / width) for share in shares)
    bars = [
        {"from": (bar - 0.5) * width, "to": (bar + 0.5) * width, "count": count}
        for bar, count in counts.items()
    ]
    x = alt.X(
        "from:Q",
        title="The first bin's load, off its mean by",
        axis=alt.Axis(format=".0%", tickCount=6),
        scale=alt.Scale(domain=[-reach, reach], nice=False),
    )
    return _bars(bars, x, "Hashes").properties(height=145)


def _bars(bars: Table, x: alt.X, title: str, headroom: float = 1.05) -> Any:
    scale = alt.Scale(domain=[0, headroom * max(bar["count"] for bar in bars)], nice=False)
    y = alt.Y("count:Q", title=title, scale=scale, axis=alt.Axis(tickCount=3, grid=False))
    return (
        chart_of(bars)
        .mark_rect(color=ACCENT, opacity=0.8)
        .encode(x=x, x2="to:Q", y=y, y2=alt.datum(0), tooltip=alt.value(None))
    )


def tail_chart(tails: Table) -> Any:
    """The three chances of ``tail_table`` against the deviation, on a logarithmic axis."""
    points = [
        {"share": row["share"], "chance": row[name], "line": label}
        for row in tails
        for name, (label, _, _) in _TAILS.items()
        if row[name] >= _LEAST_CHANCE
    ]
    names, colors, dashes = map(list, zip(*_TAILS.values(), strict=True))
    legend = alt.Legend(title=None, orient="top", symbolType="stroke", offset=6)
    return (
        chart_of(points)
        .mark_line(strokeWidth=2.5)
        .encode(
            x=alt.X(
                "share:Q",
                title="Off by more than this share of the mean",
                axis=alt.Axis(format=".0%", tickCount=6),
                scale=alt.Scale(domain=[0, tails[-1]["share"]], nice=False),
            ),
            y=alt.Y(
                "chance:Q",
                title="Chance",
                scale=alt.Scale(type="log", domain=[_LEAST_CHANCE, 1]),
                axis=alt.Axis(values=[1e-4, 1e-2, 1], format="~g"),
            ),
            color=alt.Color("line:N", scale=alt.Scale(domain=names, range=colors), legend=legend),
            strokeDash=alt.StrokeDash(
                "line:N", scale=alt.Scale(domain=names, range=dashes), legend=legend
            ),
        )
        .properties(height=200)
    )
