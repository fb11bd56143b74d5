"""The player on a page of the app, for one run or for two side by side."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from detcolor.algorithm.by_hand import ChosenPair
from detcolor.scenes.running import opening_options
from detcolor.scenes.scene import Scene
from detcolor.trace.fields import Json
from detcolor.ui.actions import queued_with, rerun_if_queued
from detcolor.ui.address import on_screen
from detcolor.ui.components import component


@st.fragment
def player(
    scene: Scene,
    payloads: list[Json],
    follow: Callable[[int], None],
    choose: Callable[[int, ChosenPair | None], None] | None = None,
    /,
    **options: Any,
) -> None:
    """Show the runs of the scene's graph, opening at its place.

    The player keeps its own place from then on. Of a large graph a run records only some vertices,
    so ``follow`` is told which one the visitor follows, for the next run to record. With
    ``choose``, the visitor can move vertices and colors to other bins. It gets the number of the
    split, from 0, and the new pair of hashes.
    """
    screen = on_screen()
    key = f"player-{screen['page']}"

    def followed(state: Mapping[str, Any] | None) -> None:
        if state and state["followed"]["graph"] == scene.instance.digest:
            follow(state["followed"]["vertex"])

    def chosen(state: Mapping[str, Any] | None) -> None:
        choice = state and state["chosen"]
        if not (choose and choice and choice["graph"] == scene.instance.digest):
            return
        # When the player comes back to a page, Streamlit can report its last message again.
        if choice["sent"] != st.session_state.get("last_choice"):
            pair = choice["pair"]
            choose(choice["split"], pair and ChosenPair.from_lists(*pair))
            st.session_state.last_choice = choice["sent"]

    data = {"payloads": payloads, "options": opening_options(scene.place) | options}
    sent = component("app/player.js")(
        key=key,
        data=data | screen | {"graph": scene.instance.digest, "canChoose": choose is not None},
        on_followed_change=queued_with([key], followed),
        on_chosen_change=queued_with([key], chosen),
    )
    if sent.get("chosen"):
        rerun_if_queued()  # The new run changes the whole page, and this is only a fragment.
