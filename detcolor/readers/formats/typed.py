"""A graph as people type it. ``notation`` has the grammar, and is loaded only for such a text."""

from typing import TYPE_CHECKING

from detcolor.readers.builder import Builder
from detcolor.readers.limits import MB
from detcolor.readers.notation.recognition import judge
from detcolor.readers.notation.uniform import read_uniform, uniform_form
from detcolor.readers.text import TextFile

if TYPE_CHECKING:
    from detcolor.readers.notation.tree import Row, Text

TITLE = "typed notation"
CHARACTER_BYTES = 400
"""The most memory that one character takes once it is parsed."""
_LONGEST = 64 * MB


def recognizes(file: TextFile) -> bool:
    """Whoever names a layout has a table, unless it cannot be one."""
    verdict = judge(file)
    return verdict.is_notation and not (verdict.doubt and file.options.format)


def read(file: TextFile, graph: Builder) -> None:
    if file.options.format is None and (doubt := judge(file).doubt):
        file.doubt(doubt)
    if form := uniform_form(file):
        read_uniform(file, graph, form)
    else:
        add(file, graph, parse(file, graph, file.whole()))


def parse(file: TextFile, graph: Builder, source: str) -> "tuple[Text, list[Row]]":
    from detcolor.readers.notation import tidying, tree

    graph.hold_parsed(CHARACTER_BYTES * len(source))
    if len(source) > _LONGEST:
        raise file.error(
            None,
            f"a typed graph is loaded whole, and this one has more than {_LONGEST // MB} MB. Write "
            "two names on each line, with a blank between them: such a file may be of any size.",
        )
    text = tree.Text(file, tidying.tidied(source))
    return text, tree.parse(text)


def add(file: TextFile, graph: Builder, parsed: "tuple[Text, list[Row]]") -> None:
    from detcolor.readers.notation.meaning import add_statements

    file.facts["Format"] = TITLE
    add_statements(graph, *parsed)
