"""The one budget of every run in the app, and what a visitor sees when it is used up."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import streamlit as st

from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.offline import GRAPH_FILE, dimacs_text
from detcolor.support.budget import Budget, OverBudgetError
from detcolor.ui.downloads import download_button
from detcolor.ui.text import plain

SECONDS, MEGABYTES = 30, 600


def request_budget(seconds: float | None = None) -> Budget:
    """The budget for one run of a page, however many colorings that takes.

    Streamlit ends a script that is no longer wanted only when the script next calls Streamlit. So
    each check reads the session, and leaving or changing the page stops the computation.
    """
    return Budget(seconds or SECONDS, MEGABYTES, poll=lambda: st.session_state.get("scene"))


@contextmanager
def stopped_only_once(name: object) -> Iterator[None]:
    """Around a computation. If it ran out of budget before, raise that again without computing."""
    stopped, message = st.session_state.get("stopped", (None, ""))
    if stopped == name:
        raise OverBudgetError(message)
    try:
        yield
    except OverBudgetError as error:
        st.session_state.stopped = (name, str(error))
        raise


def show_offline_way(message: str, scene: Scene, commands: Callable[[str], list[str]]) -> None:
    """Say why a computation was stopped, and give the ``commands`` for the scene's graph file."""
    upload = scene.instance.file if scene.source == OWN else ""
    where = "with your graph's file as FILE" if upload else "after downloading the graph"
    st.error(
        f"{plain(message)} Choose a smaller graph or other settings. Or run this on your own "
        f"machine, {where}; the command has no such limit."
    )
    st.code("\n".join(commands(upload or GRAPH_FILE)), None, wrap_lines=True)
    if upload:
        return
    label = f"Download {GRAPH_FILE}"
    download_button(label, lambda: dimacs_text(scene.instance.graph), GRAPH_FILE, "text/plain")
    if not scene.parameters and scene.instance.partial:
        st.caption("The file does not hold this graph's starting colors.")
