"""The site's Explore page: the app's first screen, with its pieces made ahead."""

import json
from html import escape
from itertools import product

from detcolor.lab.rates.kinds import KINDS
from detcolor.lab.rates.pieces import DEGREES, GRID, MEASURED_BINS, MEASURED_ETAS, SAMPLES, piece
from detcolor.site.markup import markdown_html
from detcolor.site.pages import Files, data_file, needs_app, page
from detcolor.trace.bundle import EXPLORE_STYLES, styles
from detcolor.ui.explore.answer import INTRODUCTION, PROSE, TITLE
from detcolor.ui.theory.prose import prose

_MEASURED_DEGREES, _MEASURED_SPLITS = [100, 500], 2


def files(is_live: bool) -> Files:
    curves = ["bounds", *(f"curves/{kind}/{degree}" for kind, degree in product(KINDS, DEGREES))]
    measured = []
    for degree, kind in product(_MEASURED_DEGREES, KINDS):
        points = [f"{kind}/{degree}/{eta}/{m}" for eta, m in product(MEASURED_ETAS, MEASURED_BINS)]
        measured += [f"shapes/{at}/{t + 1}" for at in points for t in range(_MEASURED_SPLITS)]
        measured += [f"runs/{at}/{_MEASURED_SPLITS}/{i}" for i in range(SAMPLES) for at in points]
    prepared = {"degrees": _MEASURED_DEGREES, "splits": _MEASURED_SPLITS, "isLive": is_live}
    grid = GRID | {"prepared": prepared}
    lacking = "Large graphs of your own" if is_live else "Your own graph, any Δ"
    texts = [f'<article class="prose">{markdown_html(prose(name))}</article>' for name in PROSE]
    main = (
        f'<div class="rates"><header class="run-header"><h1>{TITLE}</h1>'
        f'<a href="sweep.html">See a sweep as a heat map</a><p>{INTRODUCTION}</p></header>'
        f'<div data-grid="{escape(json.dumps(grid))}"><style>{styles(EXPLORE_STYLES)}</style></div>'
        f'<div class="side-by-side">{"".join(texts)}</div>'
        f"{needs_app(f'{lacking}, and runs at every point need the app.')}</div>"
    )
    return (
        page("explore", main, "explore")
        | data_file("rates", {name: piece(name) for name in curves})
        | data_file("rates-measured", {name: piece(name) for name in measured})
    )
