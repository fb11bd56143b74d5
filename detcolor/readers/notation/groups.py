"""The brackets without links: one value, many pairs, or rows of vertices that are tuples."""

from typing import Any

from detcolor.graphs.doubts import Choice
from detcolor.readers.notation.literals import is_flat, value_of
from detcolor.readers.notation.statements import Statements
from detcolor.readers.notation.tree import Atom
from detcolor.readers.shapes import ADJACENCY, EDGE_INDEX, EDGES, NEIGHBORS
from detcolor.readers.values import listing_of
from detcolor.readers.values.listing import Listing, as_text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted


def groups_listing(said: Statements) -> Listing:
    text, groups = said.text, [group for row in said.values for group in row]
    if _are_vertices(said, groups):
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
    return listing_of(rows, said.habits.layout)


def _as_its_name_says(said: Statements, value: Any) -> Listing:
    """Where rows can be read in two ways, a name such as "adj" or "edge_index" settles it."""
    listing = listing_of(value, said.habits.layout)
    others = {choice.options["format"] for doubt in listing.doubts for choice in doubt.choices}
    for layout, words in ((NEIGHBORS, ("adj", "graph")), (EDGE_INDEX, ("edge_index",))):
        if layout in others and said.list_name.startswith(words):
            return listing_of(value, layout)
    return listing


def _are_vertices(said: Statements, groups: list[Atom]) -> bool:
    """Whether "(0, 0) (0, 1)" is one edge, as networkx writes a grid, and not two."""
    widths, text, layout = set(map(len, said.values)), said.text, said.habits.layout
    if max(widths) < 2 or not all(group.text == "(" for group in groups):
        return False
    if layout == ADJACENCY or text.file.suffix == ".adjlist":
        return True
    if widths == {2}:
        first, second = said.values[0]
        has_one_weight = said.has_data and not text.source[first.end : second.start].strip(" \t,")
        if has_one_weight or layout == EDGES:
            return True
    names = {text.spelled([group]) for group in with_time_checks(groups)}
    recur = len(said.values) > 1 and len(names) <= 0.8 * len(groups)
    example = quoted(text.spelled(groups[:1]))
    if recur:
        said.habits.doubt(
            "tuple", f"{example} was read as one vertex, since such pairs come again."
        )
    elif widths == {2} and "," not in text.source[first.end : second.start]:
        as_names = Choice("it is one vertex", format=EDGES)
        said.habits.doubt("tuple", f"{example} was read as an edge.", as_names)
    return recur
