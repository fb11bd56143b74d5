"""Finds the imports and exports of a JavaScript module, for the bundler in bundle.py.

Two forms are understood, and every other import or export is refused with its line:

    import { a, b as c } from "./other.js";
    export const d = 1;                        // or function, async function, class
"""

import re
from dataclasses import dataclass
from typing import NamedTuple

_NAME = r"[\w$]+"
_BINDING = re.compile(rf"({_NAME})(?:\s+as\s+({_NAME}))?")
_IMPORT = re.compile(r'import\s*\{([\w$\s,]*)\}\s*from\s*"(\.\.?/[\w./-]+)";')
_EXPORT = re.compile(rf"(export\s+)(const\s|class\s|(?:async\s+)?function\b\s*\*?)\s*({_NAME})")
_KEYWORD = re.compile(r"(?<![\w$.#])(?:import|export|async|await)(?![\w$])|;")
_TOKEN = re.compile(
    r"""//.* | /\*[\s\S]*?\*/                              # a comment
    | "(?:\\[\s\S]|[^"\\\n])*" | '(?:\\[\s\S]|[^'\\\n])*'  # a string
    | [][(){}`/]
    | import(?<![\w$.\#]import)\s*[.(]""",
    re.VERBOSE,
)
_TEMPLATE_TEXT = re.compile(r"(?:\\[\s\S]|\$(?!\{)|[^`\\$])*(`|\$\{)")
_REGEX_BODY = re.compile(r"(?:\\.|\[(?:\\.|[^]\\\n])*\]|[^/\\[\n])+/")
_BEFORE_REGEX = re.compile(r"(?:[-+*%=<>!&|^~?:,;([{](?<!\+\+|--)|\b(?:return|case|of|yield))$")
"""A slash after one of these starts a regular expression. After anything else it divides."""
_CLOSER = {"(": ")", "[": "]", "{": "}", "${": "}"}


class Import(NamedTuple):
    """One import statement. ``names`` pairs each exported name with the name that it gets here."""

    position: int
    path: str
    names: list[tuple[str, str]]


@dataclass(frozen=True)
class Source:
    """The text of a module, and the name of its file for messages."""

    name: str
    text: str

    def refusal(self, position: int, cause: str) -> ImportError:
        """The error for the line that holds this position."""
        line = self.text.count("\n", 0, position) + 1
        return ImportError(f"Cannot bundle {self.name}, line {line}: {cause}.")


def take_apart(source: Source) -> tuple[list[Import], list[str], str]:
    """A module's imports, the names that it exports, and its text without import and export."""
    text, outline = source.text, _outline(source)
    imports, exports, kept = [], [], []
    copied, in_async = 0, False
    for keyword in _KEYWORD.finditer(outline):
        at = keyword.start()
        if keyword[0] in ("async", ";"):
            in_async = keyword[0] == "async"
        elif keyword[0] == "await":
            if not in_async:
                raise source.refusal(at, "await works only inside an async function")
        elif keyword[0] == "import":
            if not (match := _IMPORT.match(text, at)):
                raise source.refusal(at, 'an import must read: import { a, b } from "./file.js";')
            names = [(name, alias or name) for name, alias in _BINDING.findall(match[1])]
            imports.append(Import(at, match[2], names))
            kept.append(text[copied:at])
            copied = match.end()
        else:
            if not (match := _EXPORT.match(outline, at)):
                cause = "export must be followed by const, function or class, and then one name"
                raise source.refusal(at, cause)
            if match[2].startswith("const") and "," in outline[at:].partition(";")[0]:
                raise source.refusal(at, "each constant needs an export statement of its own")
            exports.append(match[3])
            kept.append(text[copied:at])
            copied = match.end(1)
            in_async = False
    return imports, exports, "".join(kept) + text[copied:]


def _outline(source: Source) -> str:
    """The text with spaces in place of comments, literals and all that stands inside brackets.

    What remains is the top level of the module, at the same positions as in the text.

    >>> _outline(Source("m.js", 'const a = f(1, 2), b = "export"; // import'))
    'const a = f(    ), b =         ;          '
    """
    text, outline = source.text, ""
    opened: list[tuple[str, int]] = []
    at, before = 0, ";"  # `before` ends with the latest code, for telling what a slash means.
    while match := _TOKEN.search(text, at):
        token, start, end = match[0], match.start(), match.end()
        before = text[at:start].rstrip()[-8:] or before
        if not opened:
            outline = outline.ljust(at) + text[at:start]
        if token.startswith("import"):
            # An object URL is the only address that means the same in a bundle as in a module.
            if not text.startswith("import(URL.createObjectURL(", start):
                raise source.refusal(start, "a bundle has no import.meta and no file to import()")
            token = "("
        elif token in (")", "]", "}"):
            opener = opened.pop()[0] if opened else None
            if not opener or _CLOSER[opener] != token:
                raise source.refusal(start, f"this {token} closes no bracket")
            token = "`" if opener == "${" else token
        if token == "`":
            if not (rest := _TEMPLATE_TEXT.match(text, end)):
                raise source.refusal(start, "this template never ends")
            token, end = rest[1], rest.end()
        elif token == "/" and _BEFORE_REGEX.search(before):
            if not (rest := _REGEX_BODY.match(text, end)):
                raise source.refusal(start, "this regular expression never ends")
            end = rest.end()
        elif token == "/":
            token = "*"  # Like any operator, a division may be followed by a regular expression.
        if not opened and token in ("(", ")", "[", "]", "{", "}") and end == start + 1:
            outline = outline.ljust(start) + token
        if token in _CLOSER:
            opened.append((token, start))
        if not token.startswith(("//", "/*")):
            before = token
        at = end
    if opened:
        raise source.refusal(opened[-1][1], f"this {opened[-1][0]} is never closed")
    return outline.ljust(at) + text[at:]
