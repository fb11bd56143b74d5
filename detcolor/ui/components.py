"""Mounts the JavaScript in assets/player as Streamlit components."""

import time
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v2.types import ComponentRenderer

from detcolor.trace import bundle
from detcolor.trace.fields import Json


@cache
def component(entry: str, with_vis: bool = True) -> ComponentRenderer:
    """The component for a module of assets/player that exports ``mount``."""
    script = bundle.script(entry, with_vis) + "\nexport default entry.mount;"
    return st.components.v2.component(Path(entry).stem, js=script, css=bundle.styles())


def player(payload: Json, key: str, **options: Any) -> Json | None:
    """Show the player. Returns the place where it last stood still in this run, if any."""
    state = component("in_app.js")(
        key=key, data={"payloads": [payload], "options": options}, on_place_change=lambda: None
    )
    place = state.get("place")
    return place if isinstance(place, dict) and place.get("id") == payload["id"] else None


def scroll_to_top() -> None:
    component("scroll.js", with_vis=False)(data=time.time())


def paired_players(payloads: list[Json], **options: Any) -> None:
    component("in_app.js")(key="pair", data={"payloads": payloads, "options": options})
