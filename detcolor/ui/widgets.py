"""A widget for any row of the settings table. It always shows the caller's value."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.settings import Setting, Value
from detcolor.ui.session import complain

_TITLES = {"mode": "Mode", "algorithm": "Algorithm"}


def setting_widget(
    row: Setting, value: Any, change: Callable[[Value], None], prefix: str = ""
) -> None:
    key = f"{prefix}setting-{row.name}"
    st.session_state[key] = value

    def changed() -> None:
        new = st.session_state[key]
        try:
            change(None if new is None else row.checked(new))
        except InputError as error:
            complain(str(error))

    label = _TITLES.get(row.name, row.label[0].upper() + row.label[1:])
    common: dict[str, Any] = {"key": key, "help": row.help or None, "on_change": changed}
    if row.kind == "choice":
        st.selectbox(label, row.choices, **common)
    elif row.kind == "flag":
        st.toggle(label, **common)
    elif row.kind == "power":
        powers = [2**i for i in range(1, int(row.high).bit_length())]
        st.selectbox(
            label, powers, index=None if value is None else 0, placeholder=row.rule, **common
        )
    elif row.name == "eta":
        st.slider(label, min(0.01, value), max(0.99, value), step=0.01, format="%g", **common)
    else:
        kind: Any = int if row.kind == "whole" else float
        st.number_input(
            label,
            kind(row.low),
            kind(row.high),
            None if row.rule else "min",
            step=kind(0.05 if row.high == 1 else 1),
            format="%d" if kind is int else "%g",
            placeholder=row.rule,
            **common,
        )
