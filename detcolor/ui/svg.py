"""Draws an Altair chart as SVG without a browser, for the static site and for downloads."""

from typing import Any

import vl_convert

_WIDTH = 500
_INK = {"labelColor": "currentColor", "titleColor": "currentColor"}
_TYPE = {"labelFontSize": 12, "titleFontSize": 13, "titleFontWeight": "normal"}
_CHART_STYLE = {
    "font": "Arial, Liberation Sans, sans-serif",
    "view": {"stroke": None},
    "axis": {**_INK, **_TYPE, "gridColor": "#8883", "domain": False, "ticks": False},
    "axisX": {"grid": False, "labelPadding": 6},
    "axisY": {"labelPadding": 6},
    "legend": {**_INK, **_TYPE},
}


def chart_svg(chart: Any, background: str = "transparent") -> str:
    """The chart in the color of the text around it. In a file of its own, that is black."""
    fitted = {"width": _WIDTH, "autosize": {"type": "fit", "contains": "padding"}}
    spec = chart.to_dict(validate=False) | fitted
    spec["config"] = _CHART_STYLE | {"background": background}
    return vl_convert.vegalite_to_svg(spec, allowed_base_urls=[])
