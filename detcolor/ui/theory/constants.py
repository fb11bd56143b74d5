"""The calculator of the paper's constants."""

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.constants import constants_table
from detcolor.ui.text import plain
from detcolor.ui.theory.prose import show_prose

LOG_N, LOG_DEGREE, ETA = 30.0, 20.0, 0.25
"""The sizes that the page opens with."""


def calculator() -> None:
    show_prose("constants")
    with st.container(horizontal=True):
        log_n = st.number_input("log₂ n", 2.0, 1e12, LOG_N, 1.0, "%g")
        log_degree = st.number_input("log₂ Δ", 2.0, 1e12, LOG_DEGREE, 1.0, "%g")
        eta = st.number_input("η", 0.001, 0.999, ETA, 0.05, "%g")
    try:
        rows = constants_table(log_n, log_degree, eta)
    except InputError as error:
        st.error(plain(str(error)))
        return
    st.table({mode: {row["quantity"]: row[mode] for row in rows} for mode in list(rows[0])[1:]})
