"""The calculator of the paper's constants."""

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.constants import constants_table
from detcolor.ui.text import plain
from detcolor.ui.theory.prose import show_prose


def calculator() -> None:
    show_prose("constants")
    with st.container(horizontal=True):
        log_n = st.number_input("log₂ n", 2.0, 1e12, 30.0, 1.0, "%g")
        log_degree = st.number_input("log₂ Δ", 2.0, 1e12, 20.0, 1.0, "%g")
        eta = st.number_input("η", 0.001, 0.999, 0.25, 0.05, "%g")
    try:
        rows = constants_table(log_n, log_degree, eta)
    except InputError as error:
        st.error(plain(str(error)))
        return
    st.table({mode: {row["quantity"]: row[mode] for row in rows} for mode in list(rows[0])[1:]})
