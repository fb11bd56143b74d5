"""Two runs on one graph, stepped together."""

from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.difference import first_difference
from detcolor.scenes.running import headline, position, run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.settings import SETTINGS, Value
from detcolor.sharing.link import as_text
from detcolor.trace.recording import why_not_animated
from detcolor.ui.player import player
from detcolor.ui.text import run_header

_SHORT = {"eta": "η", "bins": "M"}


def two_runs_view(left: Scene, right: Scene, follow: Callable[[int], None]) -> None:
    """``follow`` is told the vertex that the visitor follows in a large graph."""
    for scene in (left, right):
        if reason := why_not_animated(scene.settings):
            raise InputError(f"{reason} The race takes any algorithm.")
    first = run_scene(left)
    assert first.payload is not None
    usual = Place(follow=first.payload["picture"]["instructive"])
    followed = usual if left.place.follow is None else left.place
    runs = [first, run_scene(replace(right, place=followed))]
    payloads = [run.payload for run in runs if run.payload]
    difference = first_difference(
        *(payload.get("trace") or payload["picture"] for payload in payloads)
    )
    if difference:
        facts = f"They first differ in pass {difference.place.pass_number}: {difference.what}."
    else:
        facts = "The two runs are the same. Change a setting of one of them."
    note = "In the graph, a vertex glows yellow while its color or state differs between the two."
    run_header(left.title, facts, note if "trace" in payloads[0] else headline(runs[0].result))

    differing = [n for n in SETTINGS if getattr(left.settings, n) != getattr(right.settings, n)]
    differing = ["mode"] if "mode" in differing and len(differing) > 3 else differing
    names = []
    for side, scene, run in zip(("Left", "Right"), (left, right), runs, strict=True):
        values = ", ".join(_described(name, getattr(scene.settings, name)) for name in differing)
        result = run.result
        bad = [
            f"{call.bad:,} of {call.entering:,} bad in the first call" for call in result.extensions
        ]
        names.append(", ".join([f"{values or side}: {result.passes} passes", *bad[:1]]))
    marked = {"difference": position(difference.place)} if difference else {}
    player(left, payloads, follow, names=names, **marked)
    st.caption(
        "Both runs are always at the same pass and edge. One that has ended waits at its result."
    )


def _described(name: str, value: Value) -> str:
    if name == "prune":
        return "With pruning" if value else "No pruning"
    return f"{_SHORT.get(name, name)} = {as_text(value)}"
