"""Makes Streamlit components of the JavaScript in assets/player."""

from functools import cache

import streamlit as st
from streamlit.components.v2.types import ComponentRenderer

from detcolor.trace import bundle


@cache
def component(
    entry: str, with_vis: bool = True, styles: tuple[str, ...] = bundle.PLAYER_STYLES
) -> ComponentRenderer:
    """The component for a module of assets/player that exports ``mount``."""
    script = bundle.script(entry, with_vis) + "\nexport default entry.mount;"
    name = entry.removesuffix(".js").replace("/", "_")
    return st.components.v2.component(name, js=script, css=bundle.styles(styles) or None)
