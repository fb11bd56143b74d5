"""A download button whose file is made only when it is clicked."""

from collections.abc import Callable
from itertools import count
from typing import Any

import streamlit as st
from streamlit import runtime

_KEPT = 16
"""So many of the latest files stay in memory, for all visitors together."""
_made = count()


def download_button(
    label: str, make: Callable[[], str], name: str, media_type: str, **options: Any
) -> None:
    """Show a button that calls ``make`` and saves its text as the file ``name``.

    Streamlit deletes such a file as soon as two scripts end, whichever visitor they belong to. On
    a busy server that happens before the browser has fetched it. So the same bytes are also
    registered under a place of our own, which keeps them until later downloads take that place.
    """

    def make_and_keep() -> bytes:
        data, place = make().encode(), f"download-{next(_made) % _KEPT}"
        runtime.get_instance().media_file_mgr.add(data, media_type, place, name, True)
        return data

    st.download_button(label, make_and_keep, name, media_type, on_click="ignore", **options)
