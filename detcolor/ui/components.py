"""Mounts the JavaScript in assets/player as Streamlit components."""

from functools import cache
from typing import Any

import streamlit as st
from streamlit.components.v2.types import ComponentRenderer

from detcolor.trace import bundle
from detcolor.trace.fields import Json


@cache
def component(
    entry: str, with_vis: bool = True, styles: tuple[str, ...] = bundle.PLAYER_STYLES
) -> ComponentRenderer:
    """The component for a module of assets/player that exports ``mount``."""
    script = bundle.script(entry, with_vis) + "\nexport default entry.mount;"
    name = entry.removesuffix(".js").replace("/", "_")
    return st.components.v2.component(name, js=script, css=bundle.styles(styles))


def player(payload: Json, key: str, **options: Any) -> Json | None:
    """Show the player. Returns the place where it last stood still in this run, if any."""
    state = component("in_app.js")(
        key=key, data={"payloads": [payload], "options": options}, on_place_change=lambda: None
    )
    place = state.get("place")
    return place if isinstance(place, dict) and place.get("id") == payload["id"] else None


def course_stepper(course: Json, link_failed: bool) -> None:
    """Show the course."""
    component("course/in_app.js", with_vis=False, styles=bundle.COURSE_STYLES)(
        key="course",
        data={"course": course, "linkFailed": link_failed},
        on_seed_change=lambda: None,
    )


def chosen_seed() -> str:
    """The seed that the course has asked for in place of its link's, if any."""
    return str(st.session_state.get("course", {}).get("seed") or "")


def paired_players(payloads: list[Json], **options: Any) -> None:
    component("in_app.js")(key="pair", data={"payloads": payloads, "options": options})
