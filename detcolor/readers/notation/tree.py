"""Parses a typed graph into rows, items and atoms, in one pass and with no recursion."""

import ast
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice
from detcolor.readers.notation.signs import ARROWS, DASHES, LOOSE_LINK
from detcolor.readers.text import TextFile
from detcolor.readers.tokens import MAX_DEPTH
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_number, quoted

WORD, STRING, LINK, COLON, EQUALS, GROUP = "word", "string", "link", "colon", "equals", "group"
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
    rows: "list[Row]" = field(default_factory=list)
    function: str = ""
    """For a group: the kind of function that it is the arguments of, if a known one."""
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


@dataclass
class Text:
    """The text that atoms point into, for names and for messages."""

    file: TextFile
    source: str
    _spare: int = 100_000
    """So many more numbers may ranges stand for. Without a limit, a short text could take long."""

    def counted(self, numbers: range) -> range:
        self._spare -= len(numbers)
        if self._spare < 0:
            raise self.file.error(
                None, "its ranges stand for too many vertices. Write n = … instead."
            )
        return numbers

    def spelled(self, atoms: Item) -> str:
        """The atoms as one name."""
        if len(atoms) == 1 and atoms[0].kind != GROUP:
            return atoms[0].text
        return " ".join(self.source[atoms[0].start : atoms[-1].end].split())

    def line(self, atom: Atom) -> int:
        return 1 + self.source.count("\n", 0, atom.start)

    def error(self, atom: Atom, cause: str, *choices: Choice) -> InputError:
        """A refusal that quotes the atom's line, or the part of it around the atom."""
        start = max(self.source.rfind("\n", 0, atom.start) + 1, atom.start - 25)
        around = self.source[start : start + 60].partition("\n")[0].strip()
        return self.file.error(self.line(atom), f"in {quoted(around, 70)}, {cause}", *choices)


def all_items(rows: list[Row]) -> Iterator[Item]:
    """The items of these rows, and of the groups in them however deep."""
    stack = [rows]
    while stack:
        for item in (item for row in stack.pop() for item in row):
            stack += [atom.rows for atom in item if atom.rows]
            yield item


def between_blanks(item: Item) -> list[Item]:
    """The pieces of an item that have no blank in them."""
    pieces: list[Item] = []
    for atom in item:
        if pieces and pieces[-1][-1].end == atom.start:
            pieces[-1].append(atom)
        else:
            pieces.append([atom])
    return pieces


def parse(text: Text) -> list[Row]:
    """The rows of the text. Empty rows and items are left out."""
    inner = "|:" * bool(_NAME_WITH_COLON.search(text.source[:50_000]))
    pattern = re.compile(_TOKEN.replace("INNER", inner), re.VERBOSE | re.MULTILINE)
    group = Atom(GROUP, "", 0, 0, [[[]]])
    outer: list[Atom] = []
    for found in with_time_checks(pattern.finditer(text.source)):
        if (kind := found.lastgroup or "") == "skip":
            continue
        sign, row = found[0].lstrip("\\") if kind == "sign" else found[0], group.rows[-1]
        item, atom = row[-1], Atom(kind, sign, *found.span())
        if kind in (WORD, STRING):
            _add_name(text, item, atom)
        elif kind == "other":
            is_quote = sign in "\"'“‘"
            raise text.error(
                atom, f"{quoted(sign)} is {'never closed' if is_quote else 'misplaced'}."
            )
        elif sign == _CLOSERS.get(group.text):
            closed, group = group, outer.pop()
            closed.end, group.has_link = atom.end, group.has_link or closed.has_link
            group.rows[-1][-1].append(_finished(closed))
        elif (
            kind == LINK
            or sign == ">"
            or (sign == "<" and item and item[-1].kind in (WORD, STRING))
        ):
            atom.kind = LINK
            item.append(atom)
        elif sign in _CLOSERS:
            if len(outer) == MAX_DEPTH:
                raise text.file.error(text.line(atom), "the brackets are nested too deeply.")
            outer.append(group)
            group = _opened(item, atom)
        elif sign in (":", "=", ":="):
            atom.kind = COLON if sign == ":" else EQUALS
            item.append(atom)
        elif sign == ",":
            row.append([])
        elif sign not in ";\n":
            raise text.error(atom, f"{quoted(sign)} closes no bracket of its kind.")
        elif sign == ";" or not _goes_on(item, group, len(outer)):
            group.rows.append([[]])
    if outer:
        raise text.error(group, f"{quoted(group.text)} is never closed.")
    return _finished(group).rows


def _goes_on(item: Item, group: Atom, depth: int) -> bool:
    """Whether the next line belongs to this row.

    It does after "=", in brackets after a comma, and where NumPy wraps a matrix's long row.
    """
    last = item[-1].kind if item else None
    is_wrapped = depth > 1 and group.text == "[" and [a.kind for a in item[-2:]] == [WORD, WORD]
    return last == EQUALS or is_wrapped or (depth > 0 and last in (None, COLON))


def _add_name(text: Text, item: Item, atom: Atom) -> None:
    before = item[-1] if item and item[-1].end == atom.start else None
    if before and before.kind in (WORD, STRING) and STRING in (before.kind, atom.kind):
        raise text.error(atom, "a quotation mark is misplaced or never closed.")
    has_dash = before is not None and (before.kind, before.text) == (LINK, "-")
    if atom.kind == STRING:
        atom.text = _unquoted(text, atom)
    elif has_dash and atom.is_number and all(a.kind in (LINK, COLON, EQUALS) for a in item[-2:-1]):
        # With no name to its left, a dash is the sign of a number.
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
    """A new group. The name of a known function before it becomes part of it."""
    group = Atom(GROUP, bracket.text, bracket.start, bracket.end, [[[]]])
    if [atom.text for atom in item[-2:-1]] == ["Graph"] and item[-1].end == bracket.start:
        item.pop()  # C++ names the new graph in between: Graph g(4).
        item[-1].end = bracket.start
    if item and item[-1].kind == WORD and item[-1].end == bracket.start and bracket.text in "([":
        name = item[-1].text[-100:]
        found = _FUNCTION.fullmatch(name)
        # Only Wolfram calls with square brackets, and its functions have a capital.
        if _SCALAR.fullmatch(name) or (found and (bracket.text == "(" or name[0].isupper())):
            group.function, group.start = (found and found.lastgroup) or "scalar", item.pop().start
    return group


def _finished(group: Atom) -> Atom:
    """A closed group without what is empty. A function that only wraps a value gives that value."""
    group.rows = [kept for row in group.rows if (kept := [item for item in row if item])]
    items = group.items
    group.has_link = group.has_link or any(atom.kind == LINK for item in items for atom in item)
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
