"""A graph as people type it. ``notation`` has the grammar, and is loaded only for such a text.

The grammar holds the whole text, and is a hundred times as slow as the reader of tables. A long
text is therefore streamed if it is *uniform*: if its first lines all have one of the ``_FORMS``.
Only its lines of any other form then go to the grammar.
"""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING

from detcolor.readers.builder import Builder
from detcolor.readers.limits import MB
from detcolor.readers.listing import ONE_SIDED
from detcolor.readers.notation.recognition import YES, judge
from detcolor.readers.notation.signs import ARROWS, DASHES
from detcolor.readers.rows import Dialect, split_blocks
from detcolor.readers.tables.lists import read_adjacency
from detcolor.readers.tables.names import surely_names_endpoints
from detcolor.readers.text import TextFile, count_lines
from detcolor.support.budget import with_time_checks

if TYPE_CHECKING:
    from detcolor.readers.notation.tree import Text

TITLE = "typed notation"
CHARACTER_BYTES = 400
"""The most memory that one character takes once it is parsed."""
MOST_BYTES, MOST_MEMORY = 64 * MB, 3 * 2**30
"""The limits of a text that is loaded whole, and of the memory that it is estimated to take."""
_LINKS, _OPENERS, _COMMAS = rf"\-=＝<>\\{DASHES}{ARROWS}", r"(（\[{⟨", ",，、;；\n"
_TOKEN_BYTES = {
    f"[{_LINKS}]++": 800,
    f"[{_OPENERS}]": 700,
    f"[{_COMMAS}]": 150,
    rf"[:：]|[^\s{_LINKS}{_OPENERS}{_COMMAS}:：)\]}}]++": 450,
}
"""The most memory that the grammar needs for a link, a pair of brackets, a comma and a word."""
_TOO_LARGE = (
    f"such a typed graph is loaded whole, and this one has more than {MOST_BYTES // MB} MB or "
    f"would take more than {MOST_MEMORY >> 30} GB of memory. Write one edge on each line, as in "
    "a,b: such a file may be of any size."
)
_NAME = rb"(?:\d++|[A-Za-z_]\w*+)"
_FORMS = {
    "1 -> 2": rb"\d++ *+[-=]++> *+\d++",
    "1 - 2": rb"\d++ *+(?:<->|--?) *+\d++",
    "(1, 2)": rb"\( *+\d++ *+, *+\d++ *+\)|\[ *+\d++ *+, *+\d++ *+\]|\{ *+\d++ *+, *+\d++ *+\}",
    "1: 2 3": rb"\d++ *+:(?:[ \t,]*+\d++)*+",
    "a -> b": _NAME + rb" *+[-=]++> *+" + _NAME,
    "a - b": _NAME + rb"(?: *+(?:<->|--) *+| ++- ++)" + _NAME,
    "a-b": _NAME + b"-" + _NAME,
}
_SIGNS_TO_BLANKS = bytes.maketrans(b"-=<>()[]{},;:", b" " * 13)


def recognizes(file: TextFile) -> bool:
    """Return whether the text is typed. If that is in doubt, a layout option makes it a table."""
    verdict = judge(file)
    return verdict.is_notation and not (verdict.doubt and file.options.format)


def read(file: TextFile, graph: Builder) -> None:
    verdict, form = judge(file), _uniform_form(file)
    if file.options.format is None and verdict.doubt:
        file.doubt(verdict.doubt)
    blocks = file.blocks() if form else file.pieces()
    if "1" not in form:
        # One odd line can change where the names in all others end. So a text of words streams
        # only if it has no such line, or is too large for the grammar.
        held = _first_blocks(blocks)
        source = None if form and all(map(_lines_in(form).fullmatch, held)) else _whole(held)
        if source is not None or not form:
            del held
            add(graph, parse(graph, source, takes_layout=verdict == YES))
            return
        blocks = chain(held, blocks)
    _stream(graph, blocks, form, takes_layout=verdict == YES)


def parse(graph: Builder, text: str | None, takes_layout: bool, at: Sequence[int] = ()) -> "Text":
    """Return the parsed ``text``, which is None if it is too large. ``at`` numbers its lines."""
    from detcolor.readers.notation.tree import Text

    graph.hold_parsed(MOST_MEMORY if text is None else CHARACTER_BYTES * len(text))
    if text is None:
        raise graph.file.error(None, _TOO_LARGE)
    return Text(graph.file, text, at, takes_layout)


def add(graph: Builder, text: "Text") -> None:
    from detcolor.readers.notation.meaning import add_text

    graph.file.facts["Format"] = TITLE
    add_text(graph, text)


def _first_blocks(blocks: Iterator[bytes]) -> list[bytes]:
    """Return all blocks, or as many as it takes to pass ``MOST_BYTES``."""
    held, size = [], 0
    for block in blocks:
        held.append(block)
        if (size := size + len(block)) > MOST_BYTES:
            break
    return held


def _whole(blocks: list[bytes]) -> str | None:
    """Return the blocks as one text with plain newlines, or None if that is past the limits."""
    if sum(map(len, blocks)) > MOST_BYTES:
        return None
    source = b"".join(blocks).replace(b"\r\n", b"\n").replace(b"\r", b"\n").decode()
    memory = 8 * len(source)
    for token, size in _TOKEN_BYTES.items() if 1000 * len(source) > MOST_MEMORY else ():
        memory += size * sum(1 for _ in with_time_checks(re.finditer(token, source)))
    return source if memory <= MOST_MEMORY else None


def _lines_in(form: str) -> re.Pattern[bytes]:
    """Return a pattern for any number of lines that have this form, or a comment, or nothing."""
    return re.compile(rb"(?:[ \t]*+(?:[#%%][^\r\n]*+|(?:%b)[ \t,;]*+)?[\r\n]++)*+" % _FORMS[form])


def _uniform_form(file: TextFile) -> str:
    """Return the key in ``_FORMS`` that fits the first 256 KB of a longer text, or else ""."""
    from detcolor.readers.notation.tidying import closed_lists, would_list_zero

    first = None if file.is_short else re.search(r"(?m)^[ \t]*+[^#%\s].*", file.start)
    if not first:
        return ""
    words = re.findall(r"[^\W\d]\w*", first[0])
    if words and (file.options.header or words == ["u", "v"] or surely_names_endpoints(words)):
        return ""  # The first line may be a title.
    if would_list_zero(closed_lists(file.start)[1]):
        return ""
    return next((form for form in _FORMS if _lines_in(form).fullmatch(file.start.encode())), "")


def _stream(graph: Builder, blocks: Iterable[bytes], form: str, takes_layout: bool) -> None:
    """Read the lines of this form as a table, and then all other lines by the grammar."""
    file, uniform, others, numbers = graph.file, _lines_in(form), list[bytes](), array("q")

    def as_table() -> Iterator[bytes]:
        line, size = 1, 0
        for block in blocks:
            count = count_lines(block)
            if not uniform.fullmatch(block):
                lines = dict(enumerate(block.splitlines(keepends=True), line))
                odd = [number for number, text in lines.items() if not uniform.fullmatch(text)]
                numbers.extend(odd)
                others.append(b"".join(lines.pop(n).rstrip(b"\r\n") + b"\n" for n in odd))
                if (size := size + len(others[-1])) > MOST_BYTES:
                    raise file.error(None, _TOO_LARGE)
                block = b"".join(lines.values())
            line += count
            yield block.translate(_SIGNS_TO_BLANKS)

    read_adjacency(graph, split_blocks(file, filter(None, as_table()), Dialect()))
    if others:
        from detcolor.readers.notation.meaning import add_part

        add_part(graph, parse(graph, _whole(others), takes_layout, numbers))
    file.facts["Layout"] = f"lines like {form}"
    graph.directed, graph.mirrored = "->" in form, ONE_SIDED if ":" in form else None
