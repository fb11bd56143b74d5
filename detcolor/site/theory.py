"""The site's Theory page: the app's sections, with each experiment as the app opens it."""

from collections.abc import Callable
from html import escape

from detcolor.lab.constants import constants_table
from detcolor.lab.good_pair import example_split, sums_of
from detcolor.site.markup import (
    blocks_html,
    boxes,
    markdown_html,
    pane,
    panes,
    switch,
    switches,
    table_html,
)
from detcolor.site.pages import Files, needs_app, page
from detcolor.ui.theory import concentration as loads
from detcolor.ui.theory import constants, good_pair
from detcolor.ui.theory.page import SECTIONS
from detcolor.ui.theory.proof_panels import STEPS, about_the_run, proof_panels, typical_vertex
from detcolor.ui.theory.prose import prose

_PAPERS_SIZE = (200_000.0, 160_001.0)
"""log n and log Δ, as constants.md suggests them."""


def _text(name: str) -> str:
    return f'<article class="prose">{markdown_html(prose(name))}</article>'


def _concentration() -> str:
    fixed = loads.ITEMS, loads.BINS, loads.MEMBERS
    weights = {weight: f"{weight:,}" for weight in loads.WEIGHTS}
    return "".join(
        [
            _text("concentration"),
            f'<div class="row">{loads.WEIGHT_LABEL}{switches("W", "weight", weights)}</div>',
            *(
                pane(
                    boxes("columns framed", map(blocks_html, loads.load_panels(*fixed, w))),
                    weight=w,
                )
                for w in weights
            ),
            needs_app(
                "Here N = {:,} and M = {}, with {} hashes. Others need the app.".format(*fixed)
            ),
            _text("reading-the-loads"),
        ]
    )


def _good_pair() -> str:
    sums, steps = sums_of(example_split()), list(STEPS)
    vertex = typical_vertex(sums)
    parts = [
        f'<h1>{good_pair.TITLE}</h1><div class="row">',
        switches("Steps", "proof", {step: str(number) for number, step in enumerate(steps, 1)}),
        f'<p class="quiet">{escape(about_the_run(sums.split))}</p></div>',
    ]
    for step, following in zip(steps, [*steps[1:], None], strict=True):
        onward = f"<p>{switch('Next step', proof=following)}</p>" if following else ""
        numbers = boxes("framed", map(blocks_html, proof_panels(sums, step, vertex)))
        both = boxes("columns", [_text(f"good-pair/{step}") + onward, numbers])
        parts.append(pane(both, proof=step))
    return "".join(parts) + needs_app("Following another vertex needs the app.")


def _constants() -> str:
    sizes = {"usual": (constants.LOG_N, constants.LOG_DEGREE), "paper": _PAPERS_SIZE}
    names = {key: "log₂ n = {:g}, log₂ Δ = {:g}".format(*size) for key, size in sizes.items()}
    return "".join(
        [
            _text("constants"),
            f'<div class="row">{switches("Size", "size", names)} η = {constants.ETA}</div>',
            *(
                pane(table_html(constants_table(*size, constants.ETA)), size=key)
                for key, size in sizes.items()
            ),
            needs_app("Other sizes need the app."),
        ]
    )


_EXPERIMENTS: dict[str, Callable[[], str]] = {
    "concentration": _concentration,
    "good-pair": _good_pair,
    "constants": _constants,
}
"""The sections that are more than their prose."""


def files() -> Files:
    menu = "".join(switch(title, section=key) for key, (title, _) in SECTIONS.items())
    sections = "".join(
        pane(_EXPERIMENTS[key]() if key in _EXPERIMENTS else _text(key), section=key)
        for key in SECTIONS
    )
    html = f'<nav class="side" aria-label="Sections">{menu}</nav><div>{sections}</div>'
    start = {"section": "theorem", "proof": "claim", "weight": loads.WEIGHT, "size": "usual"}
    return page("theory", panes(html, "with-menu", **start))
