"""A widget for any row of the settings table. It always shows the caller's value."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.settings import SETTINGS, Setting, Settings, Value
from detcolor.ui.binding import bound
from detcolor.ui.session import complain

_TITLES = {"mode": "Mode", "algorithm": "Algorithm"}


def setting_widget(
    row: Setting, value: Any, change: Callable[[Value], None], prefix: str = ""
) -> None:
    """The widget for a row of the table. ``change`` gets each new value, already checked."""

    def changed(new: object) -> None:
        try:
            change(None if new is None else row.checked(new))
        except InputError as error:
            complain(str(error))

    label = _TITLES.get(row.name, row.label[0].upper() + row.label[1:])
    common = {"help": row.help or None, **bound(f"{prefix}setting-{row.name}", value, changed)}
    if row.kind == "choice":
        st.selectbox(label, row.choices, **common)
    elif row.kind == "flag":
        st.toggle(label, **common)
    elif row.kind == "power":
        powers = [2**i for i in range(1, int(row.high).bit_length())]
        st.selectbox(
            label, powers, index=None if value is None else 0, placeholder="automatic", **common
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


def folded_settings(
    title: str,
    settings: Settings,
    left_out: Collection[str],
    change: Callable[[str, Value], None],
    prefix: str = "",
) -> None:
    """Built only while unfolded: twenty hidden widgets would slow every run of the page."""
    with (fold := st.expander(title, key=f"{prefix}constants", on_change="rerun")):
        for name, row in SETTINGS.items() if fold.open else ():
            if name not in left_out:
                setting_widget(row, getattr(settings, name), partial(change, name), prefix)
