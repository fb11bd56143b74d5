"""Joins the player's ES modules into one script, so that running the app needs no build step.

Streamlit and a single HTML file each take one piece of JavaScript. What the joined script could
not do exactly as the modules would is refused, with its file and line; es_module.py has the forms.
"""

import json
import posixpath
import re
from collections.abc import Callable
from functools import cache, partial
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import NamedTuple

from detcolor import reference
from detcolor.support.paths import APP_ROOT, ASSETS
from detcolor.trace.es_module import Source, take_apart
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
_COLOR = r"(?:#\w+|\w+\((?:[^()]|\([^()]*\))*\))"
_LIGHT_DARK = re.compile(rf"([\w-]+:[^;{{}}]*?)light-dark\(({_COLOR}), {_COLOR}\)([^;{{}}]*;)")


class _Module(NamedTuple):
    exports: list[str]
    statement: str


@cache
def script(entry: str, with_vis: bool = True) -> str:
    """Statements that define ``modules`` and ``entry``, the exports of that module."""
    modules: dict[str, _Module] = {}
    _add_module(entry, modules, ())
    statements = "\n".join(module.statement for module in modules.values())
    return "\n".join(
        [
            f"/*! detcolor\n\n{licence()}*/",
            _vis_network() if with_vis else "",
            *(
                f"const {name} = {json.dumps(value())};"
                for name, value in _GLOBALS.items()
                if name in statements
            ),
            "const modules = {};",
            f'(() => {{\n"use strict";\n{statements}\n}})();',  # As modules are.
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


def _add_module(name: str, modules: dict[str, _Module], importers: tuple[str, ...]) -> None:
    """Add a module to ``modules``, after everything that it imports.

    It becomes a function whose parameters are its imports and which returns its exports.
    """
    source = Source(name, (PLAYER / name).read_text(encoding="utf-8"))
    imports, exports, body = take_apart(source)
    chain, parameters, arguments = (*importers, name), [], []
    for position, path, names in imports:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), path))
        if target in chain:
            cycle = " → ".join([*chain[chain.index(target) :], target])
            raise source.refusal(position, f"the imports form a cycle, {cycle}")
        if target not in modules:
            if not (PLAYER / target).is_file():
                raise source.refusal(position, f"there is no file {target}")
            _add_module(target, modules, chain)
        if missing := [wanted for wanted, _ in names if wanted not in modules[target].exports]:
            raise source.refusal(position, f"{target} does not export {', '.join(missing)}")
        bindings = (wanted if wanted == own else f"{wanted}: {own}" for wanted, own in names)
        parameters.append(f"{{{', '.join(bindings)}}}")
        arguments.append(f'modules["{target}"]')
    function = f"({', '.join(parameters)}) => {{\n{body}\n;return {{{', '.join(exports)}}};\n}}"
    modules[name] = _Module(exports, f'modules["{name}"] = ({function})({", ".join(arguments)});')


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
