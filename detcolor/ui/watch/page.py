"""The Watch page's main area: the player, or for a baseline a chart of its passes."""

from dataclasses import replace
from functools import partial

import streamlit as st

from detcolor.algorithm.by_hand import ChosenPair, HashError
from detcolor.colorings.csv_file import colors_csv
from detcolor.errors import InputError
from detcolor.scenes.running import MODE_NOTES, SceneRun, headline, run_id, run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.lesson import lesson_html
from detcolor.sharing.offline import color_command
from detcolor.sharing.saved_run import dump_run
from detcolor.support.budget import OverBudgetError
from detcolor.ui.actions import queued
from detcolor.ui.charts import passes_chart
from detcolor.ui.downloads import download_button
from detcolor.ui.limits import request_budget, show_offline_way, stopped_only_once
from detcolor.ui.player import player
from detcolor.ui.session import edit_scene, show_complaint
from detcolor.ui.share import Offer, share
from detcolor.ui.text import plain, run_header
from detcolor.ui.watch.editor import editor
from detcolor.ui.watch.sidebar import scene_sidebar
from detcolor.ui.watch.ways_in import ways_in

_SLIDE_SECONDS = 120
_LARGEST_SAVED = 300_000
"""Vertices and edges together. A saved run lists them all, and must fit the limits on uploads."""


def show() -> None:
    """Draw the sidebar, run the scene that it gives, and draw the run."""
    scene = scene_sidebar()
    with st.container(key="top", horizontal=True, vertical_alignment="center"):
        header = st.container().empty()
        ways_in()
    show_complaint()
    with st.container():
        editor(scene)
    try:
        try:
            with header:
                run = _latest_run(scene)
        except HashError as error:
            _show_unused_bins(error)
            scene = replace(scene, chosen=())
            with header:
                run = _latest_run(scene)
    except OverBudgetError as error:
        show_offline_way(
            str(error), scene, lambda file: [f"{color_command(file, scene.settings)} -o colors.csv"]
        )
        return
    except InputError as error:
        st.error(plain(str(error)))
        return
    result = run.result
    with header:
        run_header(scene.instance.title, headline(result), MODE_NOTES[result.settings.mode])
    if run.payload is None:
        st.info(f"{run.why_not} Here it is pass by pass.")
        st.altair_chart(passes_chart(result))
        share(scene, "this run")
    else:
        player(scene, [run.payload], _follow, _choose)
        st.subheader("Take it to class", anchor=False)
        share(scene, "on this very step", _files(scene, run))
    _result(scene, run)


def _latest_run(scene: Scene) -> SceneRun:
    """A session keeps only its latest run, so the server's memory is bounded by its visitors."""
    run: SceneRun | None = st.session_state.get("run")
    if run is None or not run.shows(scene):
        with stopped_only_once(run_id(scene)), st.spinner("Coloring the graph…", show_time=True):
            run = st.session_state.run = run_scene(scene)
    return run


def _follow(vertex: int) -> None:
    edit_scene(lambda scene: scene.with_followed(vertex))


def _choose(split: int, pair: ChosenPair | None) -> None:
    edit_scene(lambda scene: scene.with_split(split, pair))


def _show_unused_bins(error: HashError) -> None:
    """The choice stays in the scene, so it comes back when the settings do."""
    with st.container(horizontal=True, vertical_alignment="center"):
        st.warning(plain(f"This run uses its own bins, because yours no longer fit. {error}"))
        st.button("Forget my bins", on_click=queued(_choose, 0, None))


def _files(scene: Scene, run: SceneRun) -> dict[str, Offer]:
    lesson = Offer(
        "Lesson file (HTML)",
        "This player and this run in one file. It works offline and in an iframe.",
        "text/html",
        lambda place: lesson_html(run, place),
    )
    saved = Offer(
        "Save the run (JSON)",
        "Upload it in the sidebar to open this step again. It lists the whole graph, so it takes "
        f"up to {_LARGEST_SAVED:,} vertices and edges together.",
        "application/json",
        lambda place: dump_run(replace(scene, place=place), run.result),
        disabled=run.result.n + run.result.m > _LARGEST_SAVED,
    )
    slides = Offer(
        "Slides (PDF)",
        "A page for each step that is worth a slide, in vector shapes and text.",
        "application/pdf",
        partial(_slides, run),
    )
    return {"lesson.html": lesson, "slides.pdf": slides, "run.json": saved}


def _slides(run: SceneRun, place: Place) -> bytes:
    from detcolor.sharing.figures import Figures  # Its libraries are slow to load.

    try:
        with st.spinner("Drawing the slides…", show_time=True), request_budget(_SLIDE_SECONDS):
            figures = Figures(run, place)
            return figures.pdf(figures.slide_steps(None, None))
    except OverBudgetError as error:
        raise InputError(f"{error} The command detcolor export has no such limit.") from None


def _result(scene: Scene, run: SceneRun) -> None:
    result = run.result
    st.subheader("Result", anchor=False)
    (st.success if run.verdict else st.error)(plain(f"Checked in a separate pass. {run.verdict}"))
    saved = st.session_state.get("saved_run")
    if saved and run_id(saved.scene) == run.id and saved.colors != result.color_array.tolist():
        st.warning("Run again, this graph gets other colors than the saved file lists.")
    phases = ", ".join(f"{phase} {count}" for phase, count in result.passes_by_phase.items())
    with st.container(horizontal=True):
        st.metric("Passes", result.passes, help=phases)
        st.metric("Colors used", f"{result.colors_used:,} of {result.palette_size:,}")
        st.metric("Peak memory", f"{result.peak_words:,} words", help="A word is 32 bits.")
        st.metric("The whole graph", f"{2 * result.m:,} words", help="Two words for each edge.")
    for notice in result.notices:
        st.markdown(f"- {plain(notice)}")
    download_button("Download colors (CSV)", lambda: colors_csv(result), "colors.csv", "text/csv")
