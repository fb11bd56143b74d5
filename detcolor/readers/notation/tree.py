"""Parses a typed graph into rows, items and atoms, in one pass and with no recursion::

    text  = row { (newline | ";") row }
    row   = item { "," item }
    item  = { atom }
    atom  = word | string | link | ":" | "=" | group
    group = [ function ] opening-bracket text closing-bracket

For example, "A -> B, C" is one row with two items, and its first item has three atoms.
"""

import ast
import re
import sys
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, doubt
from detcolor.readers.notation.signs import ARROWS, DASHES, LOOSE_LINK
from detcolor.readers.notation.tidying import tidied, without_end_marks
from detcolor.readers.tables.readings import given_layout
from detcolor.readers.text import TextFile
from detcolor.readers.tokens import MAX_DEPTH
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_number, quoted

WORD, STRING, LINK, COLON, EQUALS, GROUP = "word", "string", "link", "colon", "equals", "group"
SIGNS, _NAMES = (LINK, COLON, EQUALS), (WORD, STRING)
_CLOSERS = dict(zip("([{<⟨", ")]}>⟩", strict=True))
_LETTER = rf"""[^\s,;:=()\[\]{{}}<>⟨⟩"“”\\$\-{DASHES}{ARROWS}]"""
_TOKEN = rf"""
    (?P<skip> [^\S\n]+ | (?<!\S)(?:\#(?!\S)|//).* | \(\*(?s:.{{0,1000}}?)\*\)
        | \$ | \\(?:[,; ]|left(?!r)|right(?!a)) | (?<=[)\]}}])\.(?!\S) )
  | (?P<link> (?<=\s)-+\(?\d[\d.]*\)?-+>?(?=\s) | -\(\d[\d.]*\)->? | {LOOSE_LINK} | - )
  | (?P<string> "(?:[^"\\\n]|\\.)*+" | '(?:[^'\\\n]|\\.)*+' | “[^”\n]*+” | ‘[^’\n]*+’ )
  | (?P<word> (?!['‘]){_LETTER}++(?:(?:-(?!['‘])|:(?=/)INNER){_LETTER}++)*+ )
  | (?P<sign> :?= | \\?[{{}}] | [()\[\]<>⟨⟩,;:\n] )
  | (?P<other> . )
"""
_NAME_WITH_COLON = re.compile(
    rf"\w:\w[\w.:]{{0,99}}+(?::\s|\s+(?:-\s|{LOOSE_LINK}))|\(\w++:\w[\w.]*+,"
)
_SCALAR = re.compile(r"(?:np|numpy)\.(?:u?int\d*|float\d*|str_)")
_FUNCTION = re.compile(
    r"(?:\w+\.)*+(?:(?P<edge>(?:add_?|(?:un)?directed)?edge|arc|link)"
    r"|(?P<vertices>add_?(?:nodes?|vertex|vertices)(?:_from)?|nodeview)"
    r"|(?P<graph>(?:multi|adjacency)?(?:di)?graph)"
    r"|(?P<list>add_?(?:weighted_)?edges(?:_from)?|\w*edge(?:data)?view|adjacencyview|array|matrix"
    r"|tensor|list|set|frozenset|tuple|defaultdict|graph_from_literal|(?<=\.)(?:of|aslist))"
    r"|(?P<dict>dict)|(?P<range>range))",
    re.IGNORECASE,
)


@dataclass(slots=True, eq=False)
class Atom:
    """A token, or brackets with what they hold. It stands at ``start:end`` in the text."""

    kind: str
    text: str
    """For a group, its opening bracket."""
    start: int
    end: int
    rows: "Sequence[Row]" = ()
    function: str = ""
    """For the arguments of a known function: the name of the part of ``_FUNCTION`` that fits."""
    has_link: bool = False
    """For a group: whether there is a link in it, however deep."""

    @property
    def items(self) -> "list[Item]":
        return [item for row in self.rows for item in row]

    @property
    def is_number(self) -> bool:
        return self.kind == WORD and is_number(self.text)


Item: TypeAlias = list[Atom]
Row: TypeAlias = list[Item]


class Text:
    """A parsed text. Its atoms point into ``source``, from which names and messages are made.

    ``lines`` has the number in the file of each line, if the text is only a part of the file.
    ``takes_layout`` is false if an option such as --format adjlist would make the file a table.
    """

    def __init__(self, file: TextFile, source: str, lines: Sequence[int], takes_layout: bool):
        self.file, self.layout = file, given_layout(file)
        self._lines, self._takes_layout = lines, takes_layout
        self._topics: set[str] = set()
        self._spare_numbers = 100_000
        self.source, found = without_end_marks(tidied(source), self.layout)
        self.rows = _parse(self)
        if found:
            self.doubt("end mark", found.text, *found.choices)

    def counted(self, numbers: range) -> range:
        """Return ``numbers``, unless the text's ranges together stand for too many vertices."""
        self._spare_numbers -= len(numbers)
        if self._spare_numbers < 0:
            cause = "its ranges stand for too many vertices. Write n = … instead."
            raise self.file.error(None, cause)
        return numbers

    def spelled(self, atoms: Item) -> str:
        """Return the atoms as one name, with single blanks."""
        if len(atoms) == 1 and atoms[0].kind != GROUP:
            return atoms[0].text
        return " ".join(self.source[atoms[0].start : atoms[-1].end].split())

    def line(self, atom: Atom) -> int:
        before = self.source.count("\n", 0, atom.start)
        return self._lines[before] if self._lines else before + 1

    def error(self, atom: Atom, cause: str) -> InputError:
        """Return a refusal that quotes the atom's line, or the part of it around the atom."""
        start = max(self.source.rfind("\n", 0, atom.start) + 1, atom.start - 25)
        around = self.source[start : start + 60].partition("\n")[0].strip()
        return self.file.error(self.line(atom), f"in {quoted(around, 70)}, {cause}")

    def doubt(self, topic: str, said: str, *choices: Choice) -> None:
        """Report the first guess on each topic, with those of the choices that would work."""
        if topic not in self._topics:
            self._topics.add(topic)
            working = (c for c in choices if self._takes_layout or "format" not in c.options)
            self.file.doubt(doubt(said, *working))


def _parse(text: Text) -> list[Row]:
    """Return the rows of the text. Empty rows and items are left out."""
    inner = "|:" * bool(_NAME_WITH_COLON.search(text.source[:50_000]))
    pattern = re.compile(_TOKEN.replace("INNER", inner), re.VERBOSE | re.MULTILINE)
    rows: list[Row] = [[[]]]
    opened: list[tuple[Atom, list[Row]]] = []  # Each open group, with the rows around it.
    for found in with_time_checks(pattern.finditer(text.source)):
        if (kind := found.lastgroup or "") == "skip":
            continue
        sign = sys.intern(found[0].lstrip("\\") if kind == "sign" else found[0])
        item, atom = rows[-1][-1], Atom(kind, sign, *found.span())
        if kind in (WORD, STRING):
            _add_name(text, item, atom)
        elif kind == "other":
            fault = "never closed" if sign in "\"'“‘" else "misplaced"
            raise text.error(atom, f"{quoted(sign)} is {fault}.")
        elif opened and sign == _CLOSERS[opened[-1][0].text]:
            group, outer = opened.pop()
            group.rows, group.end, rows = _without_empty(rows), atom.end, outer
            rows[-1][-1].append(_finished(group))
        elif kind == LINK or sign == ">" or (sign == "<" and item and item[-1].kind in _NAMES):
            atom.kind = LINK
            item.append(atom)
        elif sign in _CLOSERS:
            if len(opened) == MAX_DEPTH:
                raise text.file.error(text.line(atom), "the brackets are nested too deeply.")
            opened.append((_opened(item, atom), rows))
            rows = [[[]]]
        elif sign in (":", "=", ":="):
            atom.kind = COLON if sign == ":" else EQUALS
            item.append(atom)
        elif sign == ",":
            rows[-1].append([])
        elif sign not in ";\n":
            raise text.error(atom, f"{quoted(sign)} closes no bracket of its kind.")
        elif sign == ";" or not _goes_on(item, len(opened), opened[-1][0].text if opened else ""):
            rows.append([[]])
    if opened:
        raise text.error(opened[-1][0], f"{quoted(opened[-1][0].text)} is never closed.")
    return _without_empty(rows)


def _without_empty(rows: list[Row]) -> list[Row]:
    for row in rows:
        row[:] = filter(None, row)
    return list(filter(None, rows))


def _goes_on(item: Item, depth: int, bracket: str) -> bool:
    """Return whether the row goes on in the next line, after ``item`` and in ``depth`` brackets.

    It does after "=", in brackets after a comma, and where NumPy wraps a matrix's long row.
    """
    last = item[-1].kind if item else None
    is_wrapped = depth > 1 and bracket == "[" and [a.kind for a in item[-2:]] == [WORD, WORD]
    return last == EQUALS or is_wrapped or (depth > 0 and last in (None, COLON))


def _add_name(text: Text, item: Item, atom: Atom) -> None:
    """Append a word or a string to the item. A dash before a number may become its minus sign."""
    before = item[-1] if item and item[-1].end == atom.start else None
    if before and before.kind in _NAMES and STRING in (before.kind, atom.kind):
        raise text.error(atom, "a quotation mark is misplaced or never closed.")
    if atom.kind == STRING:
        atom.text = _unquoted(text, atom)
    elif before and (before.kind, before.text) == (LINK, "-") and atom.is_number:
        is_listed = len(item) > 3 and item[1].kind == COLON and item[0].is_number  # "1: 2 -3"
        if len(item) == 1 or item[-2].kind in SIGNS or (is_listed and item[-2].end < before.start):
            atom.text, atom.start = f"-{atom.text}", item.pop().start
    item.append(atom)


def _unquoted(text: Text, atom: Atom) -> str:
    if "\\" not in atom.text or atom.text[0] not in "\"'":
        return atom.text[1:-1]
    try:
        with warnings.catch_warnings(action="ignore"):
            return str(ast.literal_eval(atom.text))
    except (SyntaxError, ValueError):
        raise text.error(atom, "a backslash is followed by no known escape.") from None


def _opened(item: Item, bracket: Atom) -> Atom:
    """Turn an opening bracket into a group. A known function's name moves from the item into it."""
    bracket.kind = GROUP
    if not item or item[-1].end != bracket.start:
        return bracket
    if len(item) > 1 and item[-2].text == "Graph":
        item.pop()  # C++ names the new graph in between: Graph g(4).
    if item[-1].kind == WORD and bracket.text in "([":
        name = item[-1].text[-100:]
        found = _FUNCTION.fullmatch(name)
        # Only Wolfram calls with square brackets, and its functions have a capital.
        if _SCALAR.fullmatch(name) or (found and (bracket.text == "(" or name[0].isupper())):
            bracket.function = (found and found.lastgroup) or "scalar"
            bracket.start = item.pop().start
    return bracket


def _finished(group: Atom) -> Atom:
    """Return a closed group. A call that only wraps a value, as list([1]) does, gives the value."""
    items = group.items
    group.has_link = any(atom.kind == LINK or atom.has_link for item in items for atom in item)
    if not group.function:
        return group
    group.text = "(" if group.function == "edge" else "["
    if group.function not in ("graph", "dict"):  # Arguments by keyword give weights and types.
        items = [item for item in items if not any(atom.kind == EQUALS for atom in item)]
        group.rows = [items] if items else []
    if group.function == "edge" and [item[0].is_number for item in items] == [False, True, True]:
        group.rows = [items[1:]]  # As in addEdge(adj, 0, 1).
    is_wrapper = group.function in ("list", "dict", "scalar") and len(items) == 1 == len(items[0])
    return items[0][0] if is_wrapper and (group.function == "scalar" or items[0][0].rows) else group
