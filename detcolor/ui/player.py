"""The player on a page of the app, for one run or for two side by side."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from detcolor.scenes.running import opening_options
from detcolor.scenes.scene import Scene
from detcolor.trace.fields import Json
from detcolor.ui.actions import queued_with
from detcolor.ui.address import on_screen
from detcolor.ui.components import component


@st.fragment
def player(
    scene: Scene, payloads: list[Json], follow: Callable[[int], None], **options: Any
) -> None:
    """Show the runs of the scene's graph, opening at its place.

    The player keeps its own place from then on. Of a large graph a run records only some vertices,
    so ``follow`` is told which one the visitor follows, for the next run to record.
    """
    screen = on_screen()
    key = f"player-{screen['page']}"

    def followed(state: Mapping[str, Any] | None) -> None:
        if state and state["followed"]["graph"] == scene.instance.digest:
            follow(state["followed"]["vertex"])

    data = {"payloads": payloads, "options": opening_options(scene.place) | options}
    component("app/player.js")(
        key=key,
        data=data | screen | {"graph": scene.instance.digest},
        on_followed_change=queued_with([key], followed),
    )
