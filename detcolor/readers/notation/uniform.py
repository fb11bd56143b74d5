"""A long typed graph that a program wrote: numbers, and every line in the same form.

Its signs are only separators, so it streams as a table does. The grammar would take over a
hundred times as long, and hold all of it.
"""

import re
from collections.abc import Iterator

from detcolor.readers.builder import Builder
from detcolor.readers.rows import Dialect, split_blocks
from detcolor.readers.shapes import ONE_SIDED
from detcolor.readers.tables.lists import read_adjacency
from detcolor.readers.text import TextFile, count_lines
from detcolor.support.wording import quoted

ARROW, LINK, PAIR, LIST = "1 -> 2", "1 - 2", "(1, 2)", "1: 2 3"
_FORMS = {
    ARROW: rb"\d++ *+[-=]++> *+\d++",
    LINK: rb"\d++ *+(?:<->|--?) *+\d++",
    PAIR: rb"(?:\( *+\d++ *+, *+\d++ *+\)|\[ *+\d++ *+, *+\d++ *+\]|\{ *+\d++ *+, *+\d++ *+\})",
    LIST: rb"\d++ *+:(?:[ \t,]*+\d++)*+",
}
_COMMENT = rb"[#%][^\r\n]*+"
_SIGNS_TO_BLANKS = bytes.maketrans(b"-=<>()[]{},;:", b" " * 13)


def _lines_in(form: str) -> re.Pattern[bytes]:
    return re.compile(rb"(?:[ \t]*+(?:%b|%b[ \t,;]*+)?[\r\n]++)*+" % (_COMMENT, _FORMS[form]))


def uniform_form(file: TextFile) -> str | None:
    """An example of the form that all first lines have, if the text goes on after them."""
    start = b"" if file.is_short else file.start.encode()
    forms = (form for form in _FORMS if _lines_in(form).fullmatch(start))
    return next(forms, None) if re.search(rb"(?m)^[ \t]*+[^#%\s]", start) else None


def read_uniform(file: TextFile, graph: Builder, form: str) -> None:
    def as_table() -> Iterator[bytes]:
        line = 1
        for block in file.blocks():
            fine = found.end() if (found := _lines_in(form).match(block)) else 0
            if fine < len(block):
                text = quoted(block[fine : fine + 200].splitlines()[0].decode(errors="replace"))
                cause = f"expected a line like {quoted(form)}, as all above it are, found {text}."
                raise file.error(line + count_lines(block[:fine]), cause)
            line += count_lines(block)
            yield block.translate(_SIGNS_TO_BLANKS)

    read_adjacency(file, graph, split_blocks(file, as_table(), Dialect()))
    file.facts["Layout"] = f"lines like {form}"
    graph.directed, graph.mirrored = form == ARROW, ONE_SIDED if form == LIST else None
