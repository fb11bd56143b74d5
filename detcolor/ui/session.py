"""What all pages keep in a visitor's session: the scene to watch, own graphs, and an error."""

from collections.abc import Callable
from typing import TypeAlias

import streamlit as st

from detcolor.scenes.history import LEAST_BYTES, ROOM
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import Scene
from detcolor.sharing.link import upload_name
from detcolor.ui.text import plain

Edit: TypeAlias = Callable[[Scene], Scene]
"""A visitor's change, to be applied to a page's scene as it is by then."""


def current_scene() -> Scene:
    scene: Scene = st.session_state.setdefault("scene", Scene())
    return scene


def set_scene(scene: Scene) -> None:
    st.session_state.scene = scene


def edit_scene(edit: Edit) -> None:
    set_scene(edit(current_scene()))


def own_graphs() -> dict[str, Instance]:
    """The graphs that this visitor has uploaded or drawn, with the latest last.

    A link cannot hold a large one, so Back and Forward find it here by its name.
    """
    graphs: dict[str, Instance] = st.session_state.setdefault("own-graphs", {})
    return graphs


def keep_own_graph(instance: Instance) -> None:
    """Add a graph to ``own_graphs``, and forget the oldest ones if they take too much memory."""
    graphs, name = own_graphs(), upload_name(instance)
    graphs[name] = graphs.pop(name, instance)
    sizes = {name: max(LEAST_BYTES, one.size) for name, one in graphs.items()}
    for oldest in list(graphs)[:-1]:
        if sum(sizes.values()) - sizes[name] > ROOM:
            del graphs[oldest], sizes[oldest]


def complain(message: str) -> None:
    """Keep an error for ``show_complaint``. It stays until the visitor does something else."""
    st.session_state.complaint = message


def forget_complaint() -> None:
    st.session_state.pop("complaint", None)


def show_complaint() -> None:
    slot = st.empty()
    if message := st.session_state.get("complaint"):
        slot.error(plain(message))
