"""The site's heat map: the app's default sweep, with every cell up close."""

import re
from html import escape
from itertools import product
from operator import itemgetter

from detcolor.lab.experiment import PRESETS
from detcolor.lab.sweep_run import SweepRun
from detcolor.lab.tables import Table, table_csv
from detcolor.sharing.link import as_text
from detcolor.site.markup import boxes, chart_html, markdown_html, pane, panes, switches, table_html
from detcolor.site.pages import Files, needs_app, page
from detcolor.ui.charts import chart_of
from detcolor.ui.explore import panels
from detcolor.ui.explore.charts import HISTOGRAMS, heat_map, rate_lines
from detcolor.ui.explore.sidebar import axis_title
from detcolor.ui.theory.prose import prose

_EXPERIMENT = next(iter(PRESETS.values()))
_TITLES = axis_title(_EXPERIMENT, _EXPERIMENT.x), axis_title(_EXPERIMENT, _EXPERIMENT.y)


def _overview(grid: Table, scope: str) -> str:
    """The heat map, with a link over each cell, beside the rate along each axis."""
    heat = heat_map(grid, _TITLES, ("", ""), scope == "call", False)
    cells = [
        {"x": x, "y": y, "to": f"#cell={x},{y}", "name": panels.cell_name(_TITLES, (x, y))}
        for x, y in map(itemgetter("x", "y"), grid)
    ]
    place = heat.layer[0].encoding
    links = chart_of(cells).mark_rect(color="transparent")
    heat += links.encode(x=place.x, y=place.y, href="to:N", description="name:N")
    # Vega puts an address of its own in front of each link.
    linked = re.sub(r'<a xlink:href="[^"#]*#', '<a data-sets="', chart_html(heat, "heat-map"))
    lines = "".join(
        chart_html(rate_lines(grid, axis, _TITLES, ""), f"rate-by-{axis}") for axis in "xy"
    )
    return boxes("columns", [linked, lines])


def _close_up(run: SweepRun, cell: tuple[str, str]) -> str:
    figures = [f"{name} <b>{value}</b>" for name, value in panels.run_figures(run).items()]
    histograms = [chart_html(draw(run.rounds[0]), name) for name, draw in HISTOGRAMS.items()]
    return (
        f'<p class="quiet">{escape(panels.cell_name(_TITLES, cell))}, on the first graph</p>'
        + markdown_html(panels.round_sentence(run, 1))
        + boxes("columns", histograms)
        + table_html(panels.rounds_table(run))
        + boxes("figures", figures)
    )


def files() -> Files:
    runs = dict(_EXPERIMENT.run())
    title, facts, note = map(escape, panels.heading(_EXPERIMENT))
    parts = [
        f'<header class="run-header"><h1>{title}</h1> {facts}'
        f'<a href="explore.html">{panels.TO_THE_ANSWER}</a><p>{note}</p></header>',
        '<div class="row">',
        switches("Counted over", "scope", panels.SCOPES),
        switches("Cause", "cause", panels.CAUSES),
        "</div>",
    ]
    for scope, cause in product(panels.SCOPES, panels.CAUSES):
        grid = _EXPERIMENT.grid(runs, scope, cause)
        parts.append(pane(_overview(grid, scope), scope=scope, cause=cause))
    parts.append("<h2>One cell up close</h2>")
    for (x, y, graph), run in runs.items():
        if graph == 0:
            cell = as_text(x), as_text(y)
            parts.append(pane(_close_up(run, cell), cell=",".join(cell)))
    parts += [
        needs_app("Other graphs, axes and constants, and watching a cell's run, need the app."),
        f'<article class="prose">{markdown_html(prose("reading-a-sweep"))}</article>',
        '<p><a href="data/sweep.csv" download>Every round (CSV)</a></p>',
    ]
    start = ",".join(panels.worst_cell(_EXPERIMENT, runs))
    main = panes("".join(parts), "sweep", scope="first", cause="bad", cell=start)
    return page("sweep", main) | {"data/sweep.csv": table_csv(_EXPERIMENT.rows(runs))}
