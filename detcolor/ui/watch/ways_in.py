"""The three ways into the app, at the top of its first screen."""

import streamlit as st

from detcolor.ui.actions import queued
from detcolor.ui.address import open_afresh
from detcolor.ui.session import edit_scene
from detcolor.ui.shell import switch_to

_EXAMPLES = {
    "blackboard": "**Work it by hand** on eight vertices",
    "million": "**See it at work** on a million edges",
}


def ways_in() -> None:
    with st.container(key="ways-in", horizontal=True, gap="xsmall", width="content"):
        if st.button("**Learn it** step by step", type="primary"):
            switch_to("learn")
        for key, label in _EXAMPLES.items():
            st.button(label, on_click=queued(_open, key))


def _open(key: str) -> None:
    edit_scene(lambda scene: scene.with_source(key))
    open_afresh("watch")
