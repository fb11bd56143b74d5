"""What stands beside each step of the proof: one vertex of a real run, and the inequalities."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import mean, median_low
from typing import Any

from detcolor.lab import good_pair as measured
from detcolor.lab import proof_bounds as calculated
from detcolor.lab.good_pair import Split, Sums
from detcolor.lab.tables import Row, Table
from detcolor.ui.blocks import Block
from detcolor.ui.theory.charts import bad_chart, spread_chart
from detcolor.ui.theory.prose import unbroken

_NAMES = {
    "palette": "P, palette",
    "rivals": "R, in the bin",
    "colored": "Q, colored",
    "slack": "P − R − Q",
    "size": "Palette size",
}
_PAIRS_DRAWN = 60
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _number(value: float) -> str:
    """Three digits, and a power of ten where they would not do.

    >>> [_number(value) for value in (633, 158.25, 0.00139, -3, 2.5e25)]
    ['633', '158', '0.00139', '−3', '2.5·10²⁵']
    """
    if abs(value) >= 1e6:
        digits, exponent = f"{value:.1e}".split("e")
        return f"{digits}·10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
    return (f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}").replace("-", "−")


def _rows(sums: Sums, vertex: int) -> dict[str, Row]:
    return {row["sum"]: row for row in measured.sum_table(sums, vertex)}


def _shares(name: str, row: Row) -> Row:
    """The cells of a sum: before the split, its expected share, and its share under the winner."""
    return {
        "Sum": name,
        "Before": _number(row["before"]),
        "Expected": f":orange[{row['expected']:,.1f}]",
        "After": _number(row["winner"]),
    }


def _sum_table(rows: Sequence[Row]) -> Table:
    return [_shares(_NAMES[row["sum"]], row) for row in rows]


def _spread(row: Row, title: str, lines: dict[str, float]) -> Any:
    winner = {f"the run's pair: {row['winner']}": row["winner"]}
    named = {f"{name}: {value:.1f}": value for name, value in lines.items()}
    titles = (f"{title} under {len(row['sample'])} other pairs", "Pairs")
    return spread_chart(row["sample"], titles, winner, named)


def _claim(sums: Sums, vertex: int) -> Iterator[Block]:
    rows, floor = _rows(sums, vertex), float(sums.split.bounds(0).slack)
    p, r, q, slack = (rows[name]["before"] for name in ("palette", "rivals", "colored", "slack"))
    plan = sums.split.plan
    yield (
        f"This is the first split of G({measured.EXAMPLE_VERTICES}, {measured.EXAMPLE_DENSITY}) in "
        "classroom mode, which holds vertices of high degree back for it. The run keeps the best "
        f"of {plan.vertex_hashes * plan.color_hashes} pairs. We also try others from the same "
        "families."
    )
    yield f"The slack is P − R − Q = {p} − {r} − {q} = **{slack}**."
    slacks = [row["slack"] for row in measured.vertex_table(sums)]
    titles = (f"Slack of all {len(slacks)} vertices before the split", "Vertices")
    yield spread_chart(
        slacks, titles, {f"vertex {vertex}: {slack}": slack}, {f"σ₀: {floor:g}": floor}
    )


def _three_sums(sums: Sums, vertex: int) -> Iterator[Block]:
    rows = _rows(sums, vertex)
    yield _sum_table([rows[name] for name in ("palette", "rivals", "colored", "slack")])
    lines = {"expected": rows["slack"]["expected"], "σ₁": float(sums.split.bounds(1).slack)}
    yield _spread(rows["slack"], "cnt", lines)


def _one_sum(name: str, symbol: str, sums: Sums, vertex: int) -> Iterator[Block]:
    row, split = _rows(sums, vertex)[name], sums.split
    if name == "colored":
        classes = [
            _shares(f"D{chr(ord('₀') + one['r'])}, {one['colors']} colors", one)
            for one in measured.class_table(split, vertex)
        ]
        yield [*classes, _shares(_NAMES[name], row)]
    else:
        yield _sum_table([row])
    yield _spread(row, symbol, {"expected": row["expected"]})
    gamma = calculated.tolerance(float(split.settings.eta), math.log2(split.max_degree))
    errors = [abs(value - row["expected"]) for value in row["sample"]]
    yield (
        f"A pair is off by **{mean(errors):.1f}** on average. The proof's γ allows only "
        f":orange[{gamma * row['expected']:.2f}]."
    )


def _errors(sums: Sums, vertex: int) -> Iterator[Block]:
    rows, bounds = _rows(sums, vertex), sums.split.bounds(1)
    least, most = float(bounds.slack), float(bounds.size)

    def test(name: str, row: Row, passes: Callable[[int], bool]) -> Row:
        return {
            "Test": name,
            "The run's pair": f"{row['winner']} {'✓' if passes(row['winner']) else '✗'}",
            "Others that fail": f"{1 - mean(map(passes, row['sample'])):.0%}",
        }

    slack, size = rows["slack"], rows["size"]
    yield [
        test(f"cnt ≥ σ₁ = :orange[{least:.1f}]", slack, lambda cnt: cnt >= bounds.slack),
        test(f"size ≤ K₁ = :orange[{most:.1f}]", size, lambda colors: colors <= bounds.size),
    ]
    yield _spread(size, "Palette size", {"expected": size["expected"], "K₁": most})


def _averaging(sums: Sums, vertex: int) -> Iterator[Block]:
    fates = sorted(measured.vertex_table(sums), key=lambda row: row["slack"])
    vertices = [row["vertex"] for row in fates]
    row = vertices.index(vertex)
    yield (
        f"Over {sums.bad.shape[1] - 1} pairs, its row is {fates[row]['bad_share']:.0%} marked. The "
        f"average row, and so the average column, has "
        f"**{mean(fate['bad_share'] for fate in fates):.0%}**. The run's pair has "
        f"**{mean(fate['bad'] for fate in fates):.0%}**."
    )
    marks = measured.bad_marks(sums, vertices, _PAIRS_DRAWN)
    yield bad_chart(marks, len(vertices), _PAIRS_DRAWN, (str(vertex), row))


STEPS: dict[str, Callable[[Sums, int], Iterator[Block]]] = {
    "claim": _claim,
    "sums": _three_sums,
    "palette": partial(_one_sum, "palette", "P′"),
    "rivals": partial(_one_sum, "rivals", "R′"),
    "colored": partial(_one_sum, "colored", "Q′"),
    "errors": _errors,
    "averaging": _averaging,
}
"""What each step measures. Its key names its prose in good-pair/, and stands in links."""


def _inequalities(rows: Table, written: Callable[[float], str]) -> Table:
    return [
        {
            "The proof needs": row["needs"],
            "In numbers": ("\u00a0≤\u00a0" if row["holds"] else "\u00a0>\u00a0").join(
                [written(row["left"]), written(row["right"])]
            ),
            "Holds": "✓\u00a0yes" if row["holds"] else ":red[✗\u00a0no]",
        }
        for row in rows
    ]


def _power(exponent: float) -> str:
    return f"$2^{{{exponent:.0f}}}$"


def about_the_run(split: Split) -> str:
    return unbroken(
        f"This run: Δ = {split.max_degree}, η = {split.settings.eta}, K = {split.palette_size}, "
        f"|U| = {len(split.vertices)}, s = {split.s:.2f}, M = {split.plan.bins}, t = 0. "
        "Orange numbers are calculated."
    )


def typical_vertex(sums: Sums) -> int:
    """The good vertex of median slack."""
    good = [(row["slack"], row["vertex"]) for row in measured.vertex_table(sums) if not row["bad"]]
    vertex: int = median_low(good)[1]
    return vertex


def proof_panels(sums: Sums, step: str, vertex: int) -> tuple[list[Block], list[Block]]:
    """What the run measures for a step, and what the proof's formulas give."""
    needed = [row for row in calculated.inequality_table(sums, vertex) if row["step"] == step]
    formulas: list[Block] = [
        ":orange[**Calculated**] from the proof's formulas, at this size",
        _inequalities(needed, _number),
    ]
    if step == "averaging":
        log_degree, eta = calculated.LEAST_LOG_DEGREE, float(sums.split.settings.eta)
        formulas += [
            f"And at the paper's size, Δ = {_power(log_degree)}:",
            _inequalities(calculated.paper_size_table(log_degree, eta), _power),
        ]
    heading = f":blue[**Measured**] at vertex {vertex} of a real run"
    return [heading, *STEPS[step](sums, vertex)], formulas
