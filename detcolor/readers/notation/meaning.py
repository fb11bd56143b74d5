"""Makes the graph of a parsed text: its statements, without the titles and counts around them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, pairwise
from typing import Any

from detcolor.graphs.doubts import Choice
from detcolor.readers import rows as table
from detcolor.readers.builder import Builder
from detcolor.readers.cells import Cells
from detcolor.readers.listing import Listing, add_listing, as_text, naming
from detcolor.readers.notation.items import all_items, between_blanks, sign_at, sign_of
from detcolor.readers.notation.links import Pair, chain_pairs, drop_weights, lists_listing
from detcolor.readers.notation.literals import is_flat, value_of
from detcolor.readers.notation.names import OTHER, role_of, starts_with_edge
from detcolor.readers.notation.signs import are_short
from detcolor.readers.notation.statements import Statements, two_names
from detcolor.readers.notation.tree import COLON, GROUP, WORD, Atom, Item, Row, Text
from detcolor.readers.tables.counts import Counts, first_number, weigh
from detcolor.readers.tables.names import surely_names_endpoints
from detcolor.readers.tables.outcome import lone_vertices
from detcolor.readers.tables.readings import ADJACENCY, EDGE_INDEX, EDGES, NEIGHBORS
from detcolor.readers.values import listing_of
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import is_count, is_number, quoted

_ONE_WAY = re.compile(r"^[^<]*>$|^<[^>]*$|^[→←⟶⟵⇒\uf3d5]|\[Directed")
_CLOSING_ROW = re.compile(r"[(\[{]?(0|-1)[-–→>, ]+\1[)\]}]?")


def add_text(graph: Builder, text: Text) -> None:
    """Add the graph that a whole text describes, or refuse the text."""
    if not (rows := _without_titles(text, text.rows)):
        raise text.file.error(None, "the file is empty, or holds only comments.")
    counts = _counts(text, rows)
    said = _add_rows(graph, text, _between_counts(text, rows, counts) if counts else rows)
    if not (graph.edges.listed or said.vertices or said.lists or said.count or said.values):
        raise text.error(rows[0][0][0], "there is no edge. Write one as a b, a - b or (a, b).")
    numbers = _counted_vertices(graph, text, counts, said.count)
    graph.check_count(len(numbers))
    for number in with_time_checks(numbers):
        graph.position(str(number))


def add_part(graph: Builder, text: Text) -> None:
    """Add some lines of a file to a graph that got the other lines as a table's rows."""
    part = Builder(text.file)
    if text.rows and (count := _add_rows(part, text, text.rows).count):
        text.doubt("n", f"The count of {count:,} vertices was left out.")
    labels = Cells.of(map(str, part.labels or part.names))
    graph.edges.take_over(part.edges, graph.positions(labels))


def _add_rows(graph: Builder, text: Text, rows: list[Row]) -> Statements:
    """Add the vertices and edges of these rows, and return their statements."""
    lone: list[Item] = []
    with naming(text.file):
        said = Statements(text, rows)
        add_listing(text.file, graph, _listing(said, lone))
    graph.flush()
    for item in with_time_checks(lone):
        graph.position(text.spelled(item))
    if lone:
        text.doubt("lone", lone_vertices(len(lone), text.line(lone[0][0]), text.spelled(lone[0])))
    return said


# Titles and counts


def _without_titles(text: Text, rows: list[Row]) -> list[Row]:
    """Return the rows without "Homework 3", "From - To", or the name in "Conflicts: A-B, B-C"."""
    header = text.file.options.header
    if header is False or not rows:
        return rows
    uses = Counter(word for row in with_time_checks(rows) for word in _words(row))
    colons = [row for row in rows if any(sign_of(item) == COLON for item in row)]
    start = 0
    while start < min(3, len(rows) - 1) and not _is_bare(rows[-1]):
        row, is_promised = rows[start], bool(header) and not start
        if not _is_title(row, uses, is_promised, has_only_colon=colons == [row]):
            break
        if not header:
            title = quoted(text.spelled([row[0][0], row[-1][-1]]))
            said = f"Line {text.line(row[0][0])}, {title}, was read as a title."
            text.doubt(said, said, Choice("it is part of the graph", header=False))
        start += 1
    if [row for row in colons if row not in rows[:start]] != [rows[start]]:
        return rows[start:]
    # The only colon follows a name for the whole graph if edges come after it.
    named, *others = rows[start]
    rest = [item for item in (named[sign_at(named) + 1 :], *others) if item]
    is_name = sign_of(named) == COLON and role_of(named) == OTHER and named[0].kind != GROUP
    if not is_name or COLON in map(sign_of, others):
        return rows[start:]
    if len(rest) > len(others) and all(map(starts_with_edge, rest)):
        return [rest, *rows[start + 1 :]]
    return rows[start + (not rest and len(rows) > 1) :]


def _words(row: Row) -> list[str]:
    atoms = (atom for item in all_items([row]) for atom in item if atom.kind == WORD)
    return [part for atom in atoms for part in atom.text.split("-")]


def _is_bare(row: Row) -> bool:
    """Return whether the row has only words. Among such rows, a title looks like an edge."""
    return all(atom.kind == WORD and "-" not in atom.text for item in row for atom in item)


def _is_title(row: Row, uses: Counter[str], is_promised: bool, has_only_colon: bool) -> bool:
    """Return whether the row's words come nowhere else, and are a phrase or name two endpoints."""
    words = _words(row)
    names = Counter(word for word in words if not is_number(word))
    if not names or is_promised:
        return bool(names)
    if any(uses[name] > count for name, count in names.items()):
        return False
    if len(words) == 2 and surely_names_endpoints(words) and max(map(len, words)) > 3:
        return True
    if words == ["u", "v"]:
        return all(map(is_number, uses.keys() - {"u", "v"}))
    if has_only_colon and role_of(row[0]) == OTHER:
        row = [[atom for atom in item if atom.kind != COLON] for item in row]
    return _is_bare(row) and len(row[0]) > 1 and max(map(len, names)) > 3


def _counts(text: Text, rows: list[Row]) -> Counts | None:
    """Return the first row if it is one or two numbers, which may count the vertices and edges."""
    if text.file.options.header is False or len(rows) < 2:
        return None
    cells = [atom.text for item in rows[0] for atom in item]
    if len(cells) > 2 or not all(map(is_count, cells)):
        return None
    m = int(cells[1]) if len(cells) > 1 else None
    return Counts([table.Row(text.line(rows[0][0][0]), cells)], int(cells[0]), m)


def _between_counts(text: Text, rows: list[Row], counts: Counts) -> list[Row]:
    """Return the rows below the counts, without a "0 0" or "-1 -1" that only ends the input."""
    body, last = rows[1:-1], text.spelled([rows[-1][0][0], rows[-1][-1][-1]])
    if not body or not _CLOSING_ROW.fullmatch(last):
        return rows[1:]
    is_full = counts.m in (len(body), sum(map(len, body)))
    is_new = counts.m is None and not any("0" in _words(row) for row in with_time_checks(body))
    if not (is_full or is_new or "1" in last):
        return rows[1:]
    text.doubt("closing", f"The last line, {quoted(last)}, was read as the end of the input.")
    return body


def _counted_vertices(graph: Builder, text: Text, counts: Counts | None, n: int | None) -> range:
    """Return the vertices that the counts or "n = 5" declare. Unfitting counts join the graph."""
    if counts:
        counts = replace(counts, is_twice=graph.mirrored is not None)
        numbers = weigh(text.file, counts, list(graph.names), graph.edges.listed, 0)
        ends = [graph.position(cell) for cell in counts.rows[0].cells if numbers is None]
        if len(ends) == 2:
            graph.link(*ends)
        return numbers or range(0)
    if n is None or n == len(graph.names):
        return range(0)
    if (first := first_number(graph.names, n)) is None:
        text.doubt("n", f"The text counts {n:,} vertices, but names {len(graph.names):,}.")
        return range(0)
    text.doubt("n", f"By their count, the vertices are {first} … {first + n - 1}.")
    return range(first, first + n)


# The edges of each kind of statement


def _listing(said: Statements, lone: list[Item]) -> Listing:
    """Return all statements as one listing. Reading its pairs adds the lone names to ``lone``."""
    drop_weights(said.text, said.chains)
    parts = [_with_names(_values_listing(said), said.vertices)] if said.values else []
    parts += [lists_listing(said.names, said.lists)] if said.lists else []
    for found in chain.from_iterable(part.doubts for part in parts):
        said.text.doubt(found.text, found.text, *found.choices)
    layouts = [part.layout for part in parts] + ["dashes or arrows"] * bool(said.chains)
    others = chain_pairs(said.names, said.chains, lone), _edge_words(said), _bare_rows(said, lone)
    return Listing(
        ", ".join(layouts) or "pairs of names",
        chain(*map(_pairs, parts), *others),
        said.vertices + [vertex for part in parts for vertex in part.vertices],
        directed=any(map(_ONE_WAY.search, said.names.signs)) or any(p.directed for p in parts),
        mirrored=parts[0].mirrored if len(layouts) == len(parts) == 1 else None,
        is_complete=bool(said.vertices) or any(part.is_complete for part in parts),
    )


def _with_names(part: Listing, declared: list[Any]) -> Listing:
    """Return the listing of a matrix with the names in V for its rows, if there are as many."""
    numbers = part.vertices
    fits = isinstance(numbers, range) and len(numbers) == len(declared)
    is_renamed = fits and set(map(as_text, declared)) != set(map(str, numbers))
    return replace(part, vertices=declared) if is_renamed else part


def _pairs(part: Listing) -> Iterable[Any]:
    if part.positions is None:
        return part.pairs
    labels = list(part.vertices)
    return ((labels[u], labels[v]) for u, v in part.positions.reshape(-1, 2).tolist())


def _values_listing(said: Statements) -> Listing:
    """Return the graph of the brackets without links, which are one value or many pairs."""
    text, groups = said.text, [group for row in said.values for group in row]
    if _are_points(said, groups):
        lists = [[as_text(value_of(text, group)) for group in row] for row in said.values]
        return listing_of(lists, EDGES if all(len(row) == 2 for row in lists) else ADJACENCY)
    if [is_flat(group) for group in groups[:3]] == [True, False] and not said.vertices:
        said.declare([[groups.pop(0)]])  # V and E, without their names.
    values = [value_of(text, group) for group in with_time_checks(groups)]
    if len(groups) == 1 and not (is_flat(groups[0]) and values[0]):
        return _as_its_name_says(said, values[0])
    if len(groups) == 1 and len(values[0]) > 2 and groups[0].text != "(":
        raise text.error(groups[0], "there are names but no pairs. For vertices, write V = {…}.")
    rows: list[Any] = []
    for group, value in zip(groups, values, strict=True):
        is_one_row = is_flat(group) or isinstance(value, tuple | dict)
        rows += [value] if is_one_row and (value or len(groups) > 2) else value
    return listing_of(rows, text.layout)


def _as_its_name_says(said: Statements, value: Any) -> Listing:
    """Return the value's graph. If it has two readings, a name such as "adj" picks one."""
    listing = listing_of(value, said.text.layout)
    others = {choice.options["format"] for doubt in listing.doubts for choice in doubt.choices}
    for layout, words in ((NEIGHBORS, ("adj", "graph")), (EDGE_INDEX, ("edge_index",))):
        if layout in others and said.list_name.startswith(words):
            return listing_of(value, layout)
    return listing


def _are_points(said: Statements, groups: list[Atom]) -> bool:
    """Return whether "(0, 0) (0, 1)" is one edge between two points, and not two edges."""
    text, widths, has_lines = said.text, set(map(len, said.values)), len(said.values) > 1
    are_round = (g.text == "(" or (len(g.rows) == 2 and is_flat(g)) for g in groups)  # Or [0;1].
    if max(widths) < 2 or not all(are_round):
        return False
    if text.layout == ADJACENCY or text.file.suffix == ".adjlist":
        return True
    gaps = [text.source[a.end : b.start] for a, b in pairwise(groups[:3])]
    has_one_weight = said.has_data and not gaps[0].strip(" \t,")
    if widths == {2} and (has_one_weight or text.layout == EDGES):
        return True
    names = {text.spelled([group]) for group in with_time_checks(groups)}
    ends = ([text.spelled(item) for item in g.items[:2]] for g in with_time_checks(groups))
    is_table = has_lines and widths == {2} and "," not in gaps[1]
    taken = f"{quoted(text.spelled(groups[:1]))} was read as"
    if has_lines and len(names) <= 0.8 * len(groups):
        text.doubt("point", f"{taken} one vertex, since such pairs come again.")
        return True
    if is_table and any(len(set(pair)) < len(pair) for pair in ends):
        reason = "such pairs would give self-loops. If they are edges, write one on each line."
        text.doubt("point", f"{taken} one vertex, since {reason}")
        return True
    if widths == {2} and (has_lines or "," not in gaps[0]):
        text.doubt("point", f"{taken} an edge.", Choice("it is one vertex", format=EDGES))
    return False


def _edge_words(said: Statements) -> Iterator[Pair]:
    """Yield the edges in E = {ab, bc}. Each word is two names from V, or else two characters."""
    for atom in said.edge_words:
        word = atom.text
        halves = [(word[:at], word[at:]) for at in range(1, min(len(word), 40))]
        fitting = [pair for pair in halves if said.labels.issuperset(pair)]
        fitting = fitting if said.labels else [pair for pair in [two_names(word)] if pair]
        if len(fitting) != 1:
            raise said.text.error(atom, f"{quoted(word)} is no edge. Write one as a-b or (a, b).")
        said.text.doubt("word", f"{quoted(word)} was read as the edge {'–'.join(fitting[0])}.")
        yield fitting[0]


def _bare_rows(said: Statements, lone: list[Item]) -> Iterator[Pair]:
    """Yield the edges in rows without signs, such as "a b". Their other names go to ``lone``."""
    text, has_signs = said.text, bool(said.chains or said.lists or said.values)
    for at, row in enumerate(with_time_checks(said.bare)):
        is_list = at == 0 if has_signs else at < 2 < len(said.bare) and len(row[0]) > 3
        are_lone = is_list or (has_signs and len(row) > 2 and are_short([*map(text.spelled, row)]))
        pairs = (pair for item in row for pair in pairwise(item))
        is_call = any((a.kind, b.kind, a.end) == (WORD, GROUP, b.start) for a, b in pairs)
        if is_call and text.spelled(row[0]) not in said.names.phrases:
            raise text.error(row[0][0], "this is no edge and no known call.")
        for names in _bare_parts(row, has_phrases=has_signs and bool(said.names.phrases)):
            is_weighted = len(names) == 3 and names[2][0].is_number and len(said.bare) > is_list
            if len(names) == 2 or is_weighted:
                yield text.spelled(names[0]), text.spelled(names[1])
            elif len(names) == 1 or are_lone:
                lone += names
            else:
                cause = f"it is not clear which two of {len(names)} names are the edge."
                raise text.error(names[0][0], cause)


def _bare_parts(row: Row, has_phrases: bool) -> list[list[Item]]:
    """Return the names of each edge in a row without signs. "1 2, 2 3" has two edges."""
    words = [between_blanks(item) for item in row]
    flat = [word for item in words for word in item]
    if has_phrases and not are_short([word[0].text for word in flat]):
        return [row]
    if len(words[0]) == 2 == max(map(len, words)):
        return words
    return [flat] if len(row) == 1 or (len(flat) == 3 and flat[2][0].is_number) else [row]
