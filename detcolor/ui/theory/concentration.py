"""The concentration lemma as an experiment, with heavy items and with those pruned."""

from functools import lru_cache
from typing import Any

import streamlit as st

from detcolor.lab.concentration import HEAVY_ITEMS, bin_loads, few_heavy, tail_table, useful_from
from detcolor.ui.address import linked, one_of
from detcolor.ui.blocks import Block, Caption, show_blocks
from detcolor.ui.theory.charts import load_chart, tail_chart
from detcolor.ui.theory.prose import show_prose

WEIGHTS = (1, 3, 10, 30, 100, 300, 1000, 3000)
WEIGHT_LABEL = f"W, the weight of {HEAVY_ITEMS} items; the others weigh 1"
ITEMS, BINS, MEMBERS, WEIGHT = 10_000, 4, 500, 1000
"""The experiment that the page opens with."""


@lru_cache(maxsize=64)
def _hashed(items: int, bins: int, members: int, weight: int) -> list[int]:
    return bin_loads(items, bins, members, few_heavy(items, weight))


def _loads(items: int, bins: int, members: int, weight: int) -> list[int]:
    """A load is linear in the heavy weight, so moving the slider hashes nothing."""
    pruned, equal = (_hashed(items, bins, members, known) for known in (0, 1))
    return [light + weight * (every - light) for light, every in zip(pruned, equal, strict=True)]


def load_panels(items: int, bins: int, members: int, heavy: int) -> list[list[Block]]:
    """The experiment with its heavy items, and with those pruned."""
    first = "Equal weights" if heavy == 1 else f"{HEAVY_ITEMS} items weigh {heavy:,} each"
    cases = {first: heavy, f"With those {HEAVY_ITEMS} pruned": 0}
    loads = {weight: _loads(items, bins, members, weight) for weight in cases.values()}
    means = {weight: sum(few_heavy(items, weight)) / bins for weight in loads}
    shares = {weight: [load / means[weight] - 1 for load in loads[weight]] for weight in loads}
    worst = {weight: max(map(abs, shares[weight])) for weight in loads}
    # Both sides share their axes, which reach far enough to show the bound fall after pruning.
    reach = max(2.2 * useful_from(bins, few_heavy(items, 0)), 1.1 * worst[heavy])

    def panel(title: str, weight: int) -> list[Block]:
        weights = few_heavy(items, weight)
        tails = tail_table(items, bins, loads[weight], weights, reach)
        above = sum(row["measured"] > row["bound"] for row in tails)
        return [
            f"**{title}**  \n"
            f":blue[Measured:] the worst hash is off by **{worst[weight]:.1%}**.  \n"
            f":orange[Calculated:] the bound says nothing about errors below "
            f"**{useful_from(bins, weights):,.0%}**.",
            load_chart(shares[weight], reach),
            tail_chart(tails),
            Caption(f"The measured line is above the bound at {above} of {len(tails)} points."),
        ]

    return [panel(title, weight) for title, weight in cases.items()]


def _choice(name: str, label: str, values: tuple[int, ...], usual: int, widget: Any = None) -> int:
    link = linked(name, usual, one_of(values))
    return int((widget or st.selectbox)(label, values, format_func="{:,}".format, **link))


def concentration() -> None:
    show_prose("concentration")
    with st.container(horizontal=True, gap="medium"):
        with st.container(width=300):
            heavy = _choice("weight", WEIGHT_LABEL, WEIGHTS, WEIGHT, st.select_slider)
        items = _choice("items", "Items N", (100, 1000, 10_000, 50_000), ITEMS)
        bins = _choice("bins", "Bins M", (2, 4, 8, 16), BINS)
        members = _choice("hashes", "Hashes tried", (100, 500, 1000), MEMBERS)
    with st.spinner("Hashing…"):
        panels = load_panels(items, bins, members, heavy)
    for column, panel in zip(st.columns(2, border=True), panels, strict=True):
        with column:
            show_blocks(panel)
    show_prose("reading-the-loads")
