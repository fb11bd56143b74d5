"""Runs a sweep and shows it: the heat map as it fills in, then one cell up close."""

import time
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.lab.experiment import Experiment, Key
from detcolor.lab.sweep_run import START, SweepRun
from detcolor.lab.tables import table_csv
from detcolor.sharing.link import as_text
from detcolor.support.budget import OverBudgetError
from detcolor.ui.actions import queued, queued_with
from detcolor.ui.address import detail, detail_setter, linked, one_of, open_afresh
from detcolor.ui.downloads import download_button
from detcolor.ui.explore import panels
from detcolor.ui.explore.charts import HISTOGRAMS, heat_map, rate_lines
from detcolor.ui.explore.sidebar import axis_title
from detcolor.ui.limits import show_offline_way
from detcolor.ui.session import set_scene, show_complaint
from detcolor.ui.share import share
from detcolor.ui.shell import switch_to
from detcolor.ui.svg import chart_svg
from detcolor.ui.text import plain, run_header
from detcolor.ui.theory.prose import show_prose

DETAILS = ("scope", "cause", "cell", "graph_number", "round")
"""The names in the address that choose what is shown of a sweep."""
_REDRAW = 1.0
_SWITCHES = (("scope", "Counted over", panels.SCOPES), ("cause", "Cause", panels.CAUSES))


def sweep_view(experiment: Experiment, to_answer: Callable[[], None]) -> None:
    with st.container(key="top", horizontal=True, vertical_alignment="center"):
        header = st.container()
        st.button(panels.TO_THE_ANSWER, on_click=to_answer)
    show_complaint()
    try:
        keys = experiment.keys()
        with header:
            run_header(*panels.heading(experiment))
        with st.container(key="sweep"):
            _explore(experiment, keys)
    except InputError as error:
        st.error(plain(str(error)))


def _explore(experiment: Experiment, keys: list[Key]) -> None:
    axes = experiment.x, experiment.y
    with st.container(horizontal=True):
        scope, cause = (
            st.segmented_control(
                label, names, required=True, format_func=names.__getitem__,
                label_visibility="collapsed", **linked(name, next(iter(names)), one_of(names)),
            )
            for name, label, names in _SWITCHES
        )  # fmt: skip
    titles = axis_title(experiment, experiment.x), axis_title(experiment, experiment.y)
    choices = list(dict.fromkeys((as_text(x), as_text(y)) for x, y, _ in keys))
    status = st.empty()
    columns = st.columns(2, gap="small")
    left = columns[0].empty()

    def draw(
        runs: Mapping[Key, SweepRun], chosen: tuple[str, str] = ("", ""), **options: Any
    ) -> Any:
        grid = experiment.grid(runs, scope, cause)
        chart = heat_map(grid, titles, chosen, scope == "call", "size" in axes)
        left.altair_chart(chart, **options)
        return grid, chart

    runs = _run(experiment, keys, status, draw)
    chosen = detail("cell", panels.worst_cell(experiment, runs), one_of(choices))
    # A chart reports only a change of its own selection, so each chosen cell gets a new chart.
    key = f"heat-{chosen}"
    clicked = queued_with([key], _cell_chooser(chosen))
    grid, chart = draw(runs, chosen, key=key, on_select=clicked)
    with columns[0]:
        _offer_svg(chart, "heat-map")
    with columns[1]:
        for along, axis, line in (("x", axes[0], chosen[1]), ("y", axes[1], chosen[0])):
            _show(rate_lines(grid, along, titles, line), f"rate-by-{axis}")
    if "start" in axes:
        st.caption(f"Starting colors. {START.help}")
    if any(row["graphs"] > row["split"] for row in grid):
        reason = next(run for run in runs.values() if not run.rounds).why_not_split
        st.info(plain(f"Where nothing was split there is no rate. {reason}"))

    _close_up(experiment, runs, choices, chosen, titles)
    show_prose("reading-a-sweep")
    with st.container(horizontal=True):
        rows = experiment.rows(runs)
        st.download_button(
            "Every round (CSV)", table_csv(rows), "sweep.csv", "text/csv", on_click="ignore"
        )
        download_button(
            "Heat map (Vega-Lite JSON)", chart.to_json, "sweep.vl.json", "application/json"
        )
    share(experiment.scene, "this sweep")


def _show(chart: Any, name: str) -> None:
    st.altair_chart(chart)
    _offer_svg(chart, name)


def _offer_svg(chart: Any, name: str) -> None:
    download_button(
        "Save as SVG", partial(chart_svg, chart, "white"), f"{name}.svg", "image/svg+xml",
        key=f"svg-{name}", type="tertiary",
    )  # fmt: skip


def _run(experiment: Experiment, keys: list[Key], status: Any, draw: Any) -> dict[Key, SweepRun]:
    """Make the missing runs, redrawing as they end. Any button stops this; the cache keeps them."""
    state = st.session_state
    runs = dict(experiment.run(compute=False))
    if len(runs) == len(keys):
        return runs
    halted, reason = state.get("halted", (None, ""))
    if halted == experiment:
        with status.container():
            _halted(experiment, reason, f"{len(runs)} of {len(keys)} runs")
        return runs
    with status.container(horizontal=True, vertical_alignment="center"):
        st.button("Cancel", on_click=queued(_halt, experiment))
        progress = st.progress(0.0, "Making the graph…")
    drawn = 0.0
    try:
        for key, run in experiment.run():
            runs[key] = run
            progress.progress(len(runs) / len(keys), f"{len(runs)} of {len(keys)} runs")
            if time.monotonic() - drawn > _REDRAW and len(runs) < len(keys):
                draw(runs, key=f"filling-{len(runs)}-{key}")
                drawn = time.monotonic()
    except OverBudgetError as error:
        _halt(experiment, str(error))
        st.rerun()
    status.empty()
    return runs


def _halt(experiment: Experiment | None, reason: str = "") -> None:
    """Keep this experiment from running: cancelled, or stopped for a reason. ``None`` resumes."""
    st.session_state.halted = (experiment, reason)


def _halted(experiment: Experiment, reason: str, done: str) -> None:
    if reason:
        show_offline_way(reason, experiment.scene, experiment.commands)
        if experiment.graph_count > 1 or "size" in (experiment.x, experiment.y):
            st.caption(plain(f"That sweeps one graph: {experiment.scene.title}."))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Resume", on_click=queued(_halt, None))
        st.markdown(f"{'Stopped' if reason else 'Cancelled'} after {done}.")


def _cell_chooser(last: tuple[str, str]) -> Callable[[Mapping[str, Any]], None]:
    """The action for clicks on one heat map, which was drawn with the cell ``last`` chosen.

    A late request can report a replaced chart's click again, so only a new cell counts.
    """
    choose = detail_setter("cell")

    def clicked(heat: Mapping[str, Any]) -> None:
        nonlocal last
        for point in heat["selection"].get("cell") or []:
            if (cell := (str(point["x"]), str(point["y"]))) != last:
                choose(cell)
                last = cell

    return clicked


def _close_up(
    experiment: Experiment,
    runs: Mapping[Key, SweepRun],
    choices: list[tuple[str, str]],
    chosen: tuple[str, str],
    titles: tuple[str, str],
) -> None:
    st.subheader("One cell up close", anchor=False)
    keys = [key for key in runs if (as_text(key[0]), as_text(key[1])) == chosen]
    row = st.container(horizontal=True, vertical_alignment="bottom")
    row.selectbox(
        "Cell",
        choices,
        format_func=lambda pair: panels.cell_name(titles, pair),
        **linked("cell", chosen, one_of(choices)),
    )
    if not keys:
        st.info("This cell has not run yet.")
        return

    def numbered(label: str, name: str, count: int) -> int:
        numbers = range(1, count + 1)
        return row.selectbox(label, numbers, width=130, **linked(name, 1, one_of(numbers))) or 1

    key = keys[numbered("Graph number", "graph_number", len(keys)) - 1]
    run = runs[key]
    if run.rounds:
        _rounds(run, numbered("Round", "round", len(run.rounds)))
    else:
        st.info(plain(run.why_not_split))
    with st.container(horizontal=True):
        for label, figure in panels.run_figures(run).items():
            st.metric(label, figure)
    if st.button("Watch this very run"):
        set_scene(experiment.to_watch(key))
        open_afresh("watch")
        switch_to("watch")


def _rounds(run: SweepRun, number: int) -> None:
    st.markdown(panels.round_sentence(run, number))
    for column, (name, histogram) in zip(st.columns(2), HISTOGRAMS.items(), strict=True):
        with column:
            _show(histogram(run.rounds[number - 1]), name)
    st.table(panels.rounds_table(run))
