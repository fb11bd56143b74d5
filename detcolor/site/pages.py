"""What the site's pages share: their frame, scripts, styles and data files."""

import base64
import hashlib
import json
from html import escape
from string import Template
from typing import TypeAlias

from detcolor import __version__
from detcolor.site.markup import markdown_html
from detcolor.support.paths import ASSETS
from detcolor.trace import bundle

Files: TypeAlias = dict[str, str | bytes]

_PAGES = {
    "index": "Learn",
    "watch": "Watch",
    "explore": "Explore",
    "theory": "Theory",
    "about": "Get the app",
}
_UNDER = {"sweep": "explore"}
"""A page that is not in the bar, and the one that leads to it."""
_SITE_STYLES = ("styles/theme.css", "site/*.css")
_EDITION = "@edition@"


def page(name: str, main: str, entry: str = "panes", styles: tuple[str, ...] = ()) -> Files:
    """A page around the HTML ``main``, with the script site/ENTRY.js and its style sheets."""
    under = _UNDER.get(name, name)
    links = [
        f'<a href="{key}.html"{" aria-current=page" * (key == under)}>{title}</a>'
        for key, title in _PAGES.items()
    ]
    frame = Template((ASSETS / "site" / "page.html").read_text(encoding="utf-8"))
    script = bundle.script(f"site/{entry}.js", with_vis=entry == "watch")
    start = (ASSETS / "site" / "start.js").read_text(encoding="utf-8")
    return {
        f"{name}.html": frame.substitute(
            name=under, title=_PAGES[under], links="".join(links), main=main, entry=entry,
            edition=_EDITION, start=start,
            start_digest=base64.b64encode(hashlib.sha256(start.encode()).digest()).decode(),
            # In the page, because an export must read them, and from a disk may read no other file.
            styles=bundle.styles((*styles, *_SITE_STYLES)),
        ),
        # A browser loads no module script from file://, so this is a classic one.
        f"code/{entry}.js": f'(() => {{\n"use strict";\n{script}\n}})();\n',
    }  # fmt: skip


def data_file(name: str, value: object) -> Files:
    """JSON as a script, since a page opened from a disk may fetch nothing. See site/data.js."""
    text = json.dumps(value, separators=(",", ":"))
    return {f"data/{name}.js": f"document.currentScript.data = {text};\n"}


def needs_app(what: str) -> str:
    """A note that says what the site cannot do, and leads to the app."""
    return f'<p class="needs-app">{escape(what)} <a href="about.html">How to get the app</a></p>'


def about() -> Files:
    text = (ASSETS / "site" / "about.md").read_text(encoding="utf-8")
    article = markdown_html(Template(text).substitute(version=__version__))
    licences = (
        f"detcolor\n\n{bundle.licence()}\n\ncode/watch.js includes:\n\n{bundle.vis_notice()}\n"
    )
    return page("about", f'<article class="prose">{article}</article>') | {"LICENSE.txt": licences}


def finished(files: Files) -> Files:
    """Pages ask for their files by the site's digest, so that no cache mixes two builds."""
    texts = {name: text for name, text in files.items() if isinstance(text, str)}
    edition = hashlib.sha256(json.dumps(texts).encode()).hexdigest()[:10]
    # The frame names it once, before any text of a user's.
    pages = (name for name in texts if name.endswith(".html"))
    return files | {name: texts[name].replace(_EDITION, edition, 1) for name in pages}
