"""Puts a typed graph's statements together, and hands the result to the ``Builder``."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from detcolor.graphs.doubts import doubt
from detcolor.readers import rows as table
from detcolor.readers.builder import Builder
from detcolor.readers.notation.chains import Chains, Pair
from detcolor.readers.notation.groups import groups_listing
from detcolor.readers.notation.habits import Habits
from detcolor.readers.notation.lists import lists_listing
from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.statements import Statements, two_names
from detcolor.readers.notation.titles import without_titles
from detcolor.readers.notation.tree import GROUP, WORD, Item, Row, Text, between_blanks
from detcolor.readers.tables.counts import Counts, first_number, weigh
from detcolor.readers.tables.outcome import lone_vertices
from detcolor.readers.values.in_file import add_listing, naming
from detcolor.readers.values.listing import Listing, as_text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count, quoted

_ONE_WAY = re.compile(r"^[^<]*>$|^<[^>]*$|^[→←⟶⟵⇒\uf3d5]|\[Directed")


def add_statements(graph: Builder, text: Text, rows: list[Row]) -> None:
    """Add what the rows say to the graph, or refuse them."""
    if not (rows := without_titles(text, rows)):
        raise text.file.error(None, "the file is empty, or holds only comments.")
    with naming(text.file):
        said = Statements(Habits(text, rows), rows)
        counts, chains = _counts(said, rows), Chains(said.habits, said.chains)
        add_listing(text.file, graph, _listing(said, chains))
    graph.flush()
    if not (graph.names or said.count or said.values):
        raise text.error(rows[0][0][0], "there is no edge. Write one as a b, a - b or (a, b).")
    for item in with_time_checks(lone := chains.lone):
        graph.position(text.spelled(item))
    if lone:
        notice = lone_vertices(len(lone), text.line(lone[0][0]), text.spelled(lone[0]))
        text.file.doubt(doubt(notice))
    numbers = _by_counts(graph, text, counts) if counts else _by_n(graph, text, said.count)
    graph.check_count(len(numbers))
    for number in with_time_checks(numbers):
        graph.position(str(number))


def _listing(said: Statements, chains: Chains) -> Listing:
    """All kinds of statements as one listing. Lone names go to ``chains.lone``."""
    parts = [groups_listing(said)] if said.values else []
    parts += [lists_listing(said.habits, said.lists)] if said.lists else []
    vertices = said.vertices + [v for part in parts for v in _vertices(part, said.vertices)]
    sources = [
        *(_pairs(part, said.vertices) for part in parts),
        chains.pairs(),
        _edge_words(said),
        _bare_rows(said, chains.lone),
    ]
    layouts = [part.layout for part in parts] + ["dashes or arrows"] * bool(said.chains)
    return Listing(
        ", ".join(layouts) or "pairs of names",
        (pair for source in sources for pair in source),
        vertices,
        doubts=tuple(found for part in parts for found in part.doubts),
        directed=any(map(_ONE_WAY.search, said.habits.signs)) or any(p.directed for p in parts),
        mirrored=parts[0].mirrored if len(layouts) == len(parts) == 1 else None,
        is_complete=bool(said.vertices) or any(part.is_complete for part in parts),
    )


def _vertices(part: Listing, declared: list[Any]) -> Iterable[Any]:
    """The rows of a matrix take the names in V, if there are as many."""
    numbers = part.vertices
    if isinstance(numbers, range) and len(numbers) == len(declared):
        return numbers if set(map(as_text, declared)) == set(map(str, numbers)) else declared
    return numbers


def _pairs(part: Listing, declared: list[Any]) -> Iterable[Any]:
    if part.positions is None:
        return part.pairs
    labels = list(_vertices(part, declared))
    return ((labels[u], labels[v]) for u, v in part.positions.reshape(-1, 2).tolist())


def _edge_words(said: Statements) -> Iterator[Pair]:
    """The edges in E = {ab, bc}: each word is two names from V, or else two characters."""
    names = said.names
    for atom in said.edge_words:
        word = atom.text
        halves = [(word[:at], word[at:]) for at in range(1, min(len(word), 40))]
        fitting = [pair for pair in halves if names.issuperset(pair)]
        fitting = fitting if names else [pair for pair in [two_names(word)] if pair]
        if len(fitting) != 1:
            raise said.text.error(atom, f"{quoted(word)} is no edge. Write one as a-b or (a, b).")
        said.habits.doubt("word", f"{quoted(word)} was read as the edge {'–'.join(fitting[0])}.")
        yield fitting[0]


def _bare_rows(said: Statements, lone: list[Item]) -> Iterator[Pair]:
    """Rows of names alone. Two are an edge, as in a table. A first row may list the vertices."""
    has_signs = bool(said.chains or said.lists or said.values)
    for at, row in enumerate(with_time_checks(said.bare)):
        is_list = at == 0 if has_signs else at < 2 < len(said.bare) and len(row[0]) > 3
        is_call = any(
            a.kind == WORD and b.kind == GROUP and a.end == b.start
            for item in row
            for a, b in pairwise(item)
        )
        if is_call and said.text.spelled(row[0]) not in said.habits.phrases:
            raise said.text.error(row[0][0], "this is no edge and no known call.")
        for names in _bare_parts(said, row, has_signs):
            is_weighted = len(names) == 3 and names[2][0].is_number and len(said.bare) > is_list
            if len(names) == 2 or is_weighted:
                yield said.text.spelled(names[0]), said.text.spelled(names[1])
            elif len(names) == 1 or is_list:
                lone += names
            else:
                cause = f"it is not clear which two of {len(names)} names are the edge."
                raise said.text.error(names[0][0], cause)


def _bare_parts(said: Statements, row: Row, has_signs: bool) -> list[list[Item]]:
    """The names in a row, for each edge that it has. "1 2, 2 3" has two."""
    words = [between_blanks(item) for item in row]
    flat = [word for item in words for word in item]
    if has_signs and said.habits.phrases and not are_short([word[0].text for word in flat]):
        return [row]
    if len(row) > 1 and len(words[0]) == 2 == max(map(len, words)):
        return words
    return [flat] if len(row) == 1 or (len(flat) == 3 and flat[2][0].is_number) else [row]


def _counts(said: Statements, rows: list[Row]) -> Counts | None:
    """Take a first row of one or two numbers out of the statements."""
    if said.text.file.options.header is False or not said.bare or len(rows) < 2:
        return None
    atoms = [atom for item in said.bare[0] for atom in item]
    cells = [atom.text for atom in atoms]
    if atoms[0] is not rows[0][0][0] or len(cells) > 2 or not all(map(is_count, cells)):
        return None
    del said.bare[0]
    m = int(cells[1]) if len(cells) > 1 else None
    return Counts([table.Row(said.text.line(atoms[0]), cells)], int(cells[0]), m)


def _by_counts(graph: Builder, text: Text, counts: Counts) -> range:
    """The vertices that a first row of counts declares. If it is none, it joins the graph."""
    counts = replace(counts, is_twice=graph.mirrored is not None)
    numbers = weigh(text.file, counts, list(graph.names), graph.edges.listed, 0)
    if numbers is None:
        ends = [graph.position(cell) for cell in counts.rows[0].cells]
        if len(ends) == 2:
            graph.link(*ends)
    return numbers or range(0)


def _by_n(graph: Builder, text: Text, n: int | None) -> range:
    """The vertices that "n = 5" declares."""
    if n is None or n == len(graph.names):
        return range(0)
    if (first := first_number(graph.names, n)) is None:
        text.file.doubt(doubt(f"The text counts {n:,} vertices, but names {len(graph.names):,}."))
        return range(0)
    text.file.doubt(doubt(f"By their count, the vertices are {first} … {first + n - 1}."))
    return range(first, first + n)
