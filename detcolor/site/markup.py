"""Turns the app's Markdown, mathematics, tables and charts into HTML that needs no script."""

import re
from collections.abc import Iterable, Mapping
from html import escape
from typing import Any
from urllib.parse import urlencode

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from detcolor.lab.tables import Table
from detcolor.ui.blocks import Block, Caption
from detcolor.ui.svg import chart_svg

_EMPTY_GROUP = re.compile(r"<g [^>]*/>")


def _mathml(latex: str, options: Mapping[str, Any]) -> str:
    # The converter knows this environment by another name, and would raise a prime twice.
    latex = latex.replace("{aligned}", "{align*}").replace("'", "′")
    mathml = convert(latex, display="block" if options["display_mode"] else "inline")
    # MathML spaces a slash and a bar as operators, and not a function's name. TeX does the reverse.
    mathml = re.sub(r"<mo([^>]*>&#x000(2F|7C);)", r'<mo lspace="0" rspace="0"\1', mathml)
    mathml = mathml.replace("<mi>log</mi>", '<mi>log</mi><mspace width="0.17em"></mspace>')
    return mathml.replace("<mi>&#x00394;", '<mi mathvariant="normal">&#x00394;')


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_MARKDOWN.use(dollarmath_plugin, renderer=_mathml)


def markdown_html(text: str, inline: bool = False) -> str:
    """Markdown as the app writes it, with links to the app's pages led to the site's.

    >>> markdown_html(":red[**no**], see [this](./?graph=tour)", inline=True)
    '<span class="red"><strong>no</strong></span>, see <a href="watch.html#graph=tour">this</a>'
    """
    html: str = _MARKDOWN.renderInline(text) if inline else _MARKDOWN.render(text)
    html = re.sub(r":(blue|orange|red)\[(.*?)\]", r'<span class="\1">\2</span>', html)
    html = html.replace("<table>", '<table tabindex="0">')  # It may scroll sideways.
    return re.sub(r'href="\./(\w*)\?', lambda link: f'href="{link[1] or "watch"}.html#', html)


def table_html(rows: Table) -> str:
    """A table whose cells are Markdown."""
    head = "".join(f"<th>{escape(name)}</th>" for name in rows[0])
    body = "".join(
        f"<tr>{''.join(f'<td>{markdown_html(str(cell), True)}</td>' for cell in row.values())}</tr>"
        for row in rows
    )
    return f'<table tabindex="0"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def chart_html(chart: Any, file: str = "") -> str:
    """An Altair chart in the page's text color. If ``file`` is given, a button saves it."""
    save = f'<button type="button" data-save="{file}">Save as SVG</button>' if file else ""
    # A layer with no marks would be a symbol without a name, for a screen reader.
    return f'<div class="chart">{_EMPTY_GROUP.sub("", chart_svg(chart))}{save}</div>'


def blocks_html(blocks: Iterable[Block]) -> str:
    def one(block: Block) -> str:
        if isinstance(block, Caption):
            return f'<p class="quiet">{markdown_html(block, inline=True)}</p>'
        if isinstance(block, str):
            return markdown_html(block)
        return table_html(block) if isinstance(block, list) else chart_html(block)

    return "".join(map(one, blocks))


def boxes(kind: str, contents: Iterable[str]) -> str:
    """Pieces of HTML, each in a box, inside an element of this class."""
    return f'<div class="{kind}">{"".join(f"<div>{one}</div>" for one in contents)}</div>'


def switch(label: str, **choice: object) -> str:
    """A link that changes which panes show. See site/panes.js."""
    return f'<a data-sets="{escape(urlencode(choice))}">{escape(label)}</a>'


def switches(name: str, key: str, labels: Mapping[Any, str]) -> str:
    """A row of links, one for each value of ``key``."""
    links = "".join(switch(label, **{key: value}) for value, label in labels.items())
    return f'<nav class="switches" aria-label="{escape(name)}">{links}</nav>'


def pane(html: str, **choice: object) -> str:
    """HTML that shows only under this choice."""
    return f'<div data-when="{escape(urlencode(choice))}">{html}</div>'


def panes(html: str, kind: str, **start: object) -> str:
    """What holds a page's panes, with the choices that it opens on."""
    return f'<div class="{kind}" data-start="{escape(urlencode(start))}">{html}</div>'
