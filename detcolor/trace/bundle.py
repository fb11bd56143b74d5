"""Joins the player's ES modules into one script, so that running the app needs no build step.

Streamlit and a single HTML file each take one piece of JavaScript. The modules keep to named
imports and to ``export`` in front of a declaration, and anything else is refused here.
"""

import json
import re
from collections.abc import Callable
from functools import cache, partial
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

from detcolor import reference
from detcolor.support.paths import APP_ROOT, ASSETS
from detcolor.trace.glossary import glossary

PLAYER = ASSETS / "player"
PLAYER_STYLES = ("styles/*.css",)
COURSE_STYLES = (
    "styles/theme.css",
    "styles/base.css",
    "styles/tokens.css",
    "styles/big.css",
    "course/styles/*.css",
)
EXPLORE_STYLES = ("styles/theme.css", "explore/*.css")
_GLOBALS: dict[str, Callable[[], object]] = {
    "referenceSource": partial(Path(reference.__file__).read_text, "utf-8"),
    "worksheetStyles": partial((PLAYER / "figures/worksheet.css").read_text, "utf-8"),
    "printStyles": partial((PLAYER / "figures/print.css").read_text, "utf-8"),
    "glossaryTerms": glossary,
}
"""Values that a module can use as a global of this name; see assets/player/globals.d.ts."""
VIS_IN_PYVIS = "lib/vis-9.1.2/vis-network.min.js"
_IMPORT = re.compile(r'^import \{([\w\s,]*)\} from "(\.[\w./-]+)";', re.MULTILINE)
_COLOR = r"(?:#\w+|\w+\((?:[^()]|\([^()]*\))*\))"
_LIGHT_DARK = re.compile(rf"([\w-]+:[^;{{}}]*?)light-dark\(({_COLOR}), {_COLOR}\)([^;{{}}]*;)")
_EXPORT = re.compile(r"^export ((?:async )?function\*?|const|class) (\w+)", re.MULTILINE)


@cache
def script(entry: str, with_vis: bool = True) -> str:
    """Statements that define ``modules`` and ``entry``, the exports of that module."""
    sources: dict[Path, str] = {}
    _add_module(PLAYER / entry, sources, ())
    return "\n".join(
        [
            f"/*! detcolor\n\n{licence()}*/",
            _vis_network() if with_vis else "",
            *(
                f"const {name} = {json.dumps(value())};"
                for name, value in _GLOBALS.items()
                if any(name in source for source in sources.values())
            ),
            "const modules = {};",
            *sources.values(),
            f'const entry = modules["{entry}"];',
        ]
    )


@cache
def styles(patterns: tuple[str, ...] = PLAYER_STYLES) -> str:
    """The style sheets of assets/player that match these patterns."""
    sheets = dict.fromkeys(sheet for pattern in patterns for sheet in sorted(PLAYER.glob(pattern)))
    text = "\n".join(sheet.read_text(encoding="utf-8") for sheet in sheets)
    return _LIGHT_DARK.sub(_with_fallback, text)


def _with_fallback(declaration: re.Match[str]) -> str:
    """A declaration with light-dark(), and its light color for a browser that lacks the function.

    Such a browser accepts any value for a custom property, so only @supports can tell it apart.
    """
    before, light, after = declaration.groups()
    plain = f"& {{ {before}{light}{after} }}"
    return f"{declaration[0]} @supports not (color: light-dark(red, red)) {{ {plain} }}"


def _add_module(path: Path, sources: dict[Path, str], importers: tuple[Path, ...]) -> None:
    """Add a module's text to ``sources``, after that of everything it imports."""
    if path in importers:
        raise ImportError(f"{path.name} imports itself through {importers[-1].name}")
    if path in sources:
        return

    def link(match: re.Match[str]) -> str:
        target = (path.parent / match[2]).resolve()
        _add_module(target, sources, (*importers, path))
        return f'const {{{match[1].replace(" as ", ": ")}}} = modules["{_name(target)}"];'

    text = _IMPORT.sub(link, path.read_text(encoding="utf-8"))
    exported = ", ".join(name for _, name in _EXPORT.findall(text))
    text = _EXPORT.sub(r"\1 \2", text)
    if unsupported := re.search(r"^(import|export)\b.*", text, re.MULTILINE):
        raise ImportError(f"{path.name}: cannot bundle {unsupported[0]!r}")
    sources[path] = f'modules["{_name(path)}"] = (() => {{\n{text}\nreturn {{{exported}}};\n}})();'


def _name(path: Path) -> str:
    return path.relative_to(PLAYER).as_posix()


def licence() -> str:
    """Ours. Every script starts with it, because each is copied on in lesson files and sites."""
    return (APP_ROOT / "LICENSE").read_text(encoding="utf-8")


def vis_file() -> Traversable:
    """The copy of vis-network that pyvis ships."""
    return files("pyvis") / VIS_IN_PYVIS


def vis_notice() -> str:
    """The comment with which vis-network's makers open it."""
    source = vis_file().read_text(encoding="utf-8")
    return source[: source.index("*/") + 2]


def _vis_network() -> str:
    """vis-network with its notices. Given ``exports``, it sets no global."""
    source = vis_file().read_text(encoding="utf-8")
    source = re.sub(r"^//# sourceMappingURL=.*", "", source, flags=re.MULTILINE)
    return f"const vis = {{}};\n((exports, module) => {{\n{source}\n}})(vis, {{}});"
