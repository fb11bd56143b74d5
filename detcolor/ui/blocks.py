"""A panel as data, so that the app and the static site show the same one."""

from collections.abc import Iterable
from typing import TypeAlias

import altair as alt
import streamlit as st

from detcolor.lab.tables import Table


class Caption(str):
    """Markdown in small type."""


Block: TypeAlias = str | Table | alt.Chart | alt.LayerChart
"""Markdown, a table whose cells are Markdown, or a chart."""


def show_blocks(blocks: Iterable[Block]) -> None:
    for block in blocks:
        if isinstance(block, Caption):
            st.caption(block)
        elif isinstance(block, str):
            st.markdown(block)
        elif isinstance(block, list):
            st.table(block, border="horizontal", hide_index=True)
        else:
            st.altair_chart(block)
