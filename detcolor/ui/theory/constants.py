"""The calculator of the paper's constants."""

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.constants import constants_table
from detcolor.settings import Setting
from detcolor.ui.address import linked
from detcolor.ui.text import plain
from detcolor.ui.theory.prose import show_prose

LOG_N, LOG_DEGREE, ETA = 30.0, 20.0, 0.25
"""The sizes that the page opens with."""


def _number(name: str, label: str, usual: float, low: float, high: float, step: float) -> float:
    row = Setting(name, label, "number", (usual,) * 3, "", low, high)
    link = linked(name, usual, row.parsed)
    return float(st.number_input(label, low, high, step=step, format="%g", **link))


def calculator() -> None:
    show_prose("constants")
    with st.container(horizontal=True):
        log_n = _number("log_n", "log₂ n", LOG_N, 2.0, 1e12, 1.0)
        log_degree = _number("log_degree", "log₂ Δ", LOG_DEGREE, 2.0, 1e12, 1.0)
        eta = _number("eta", "η", ETA, 0.001, 0.999, 0.05)
    try:
        rows = constants_table(log_n, log_degree, eta)
    except InputError as error:
        st.error(plain(str(error)))
        return
    st.table({mode: {row["quantity"]: row[mode] for row in rows} for mode in list(rows[0])[1:]})
