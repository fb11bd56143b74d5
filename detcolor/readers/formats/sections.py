"""TGF and GDF. Both list the vertices, and after a dividing line the edges."""

import csv
import re

from detcolor.readers.builder import Builder
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_number, quoted

_DIVIDER = re.compile(r"^[ \t]*#[ \t]*$", re.MULTILINE)


def recognizes_tgf(file: TextFile) -> bool:
    """Whether it is named .tgf, or has a lone "#" below which each edge joins two ids above."""
    if "#" not in file.start or not (divider := _DIVIDER.search(file.start)):
        return file.suffix == ".tgf"
    nodes, edges = (
        [line.split(None, 2) for line in part.split("\n") if line.strip()]
        for part in (file.start[: divider.start()], file.start[divider.end() :])
    )
    ids = {row[0] for row in nodes}
    if file.suffix == ".tgf" or not edges or len(ids) < len(nodes) or "#" in "".join(ids):
        return file.suffix == ".tgf"
    # Rows that each join two ids are edges, and the "#" is an empty comment.
    are_pairs = all(row[1:] and is_number(row[1]) == is_number(row[0]) for row in nodes)
    are_edges = are_pairs and any(row[1] in ids and row[1] != row[0] for row in nodes)
    return not are_edges and all(len(row) > 1 and ids.issuperset(row[:2]) for row in edges)


def read_tgf(file: TextFile, graph: Builder) -> None:
    """Lines "id name", a line "#", and lines "id id name"."""
    titles: dict[int, str | None] = {}
    has_edges = False
    for number, line in file.lines():
        first, *rest = line.split(None, 2 if has_edges else 1)
        if line.strip() == "#":
            has_edges = True
        elif not has_edges:
            if (position := graph.position(first)) in titles:
                raise file.error(number, f"TGF lists the id {quoted(first)} again before its '#'.")
            titles[position] = rest[0].strip() if rest else None
            graph.hold_names(rest)
        elif rest:
            graph.link(graph.position(first), graph.position(rest[0]))
        else:
            raise file.error(number, f"expected the two ids of an edge, found {quoted(line)}.")
    if not has_edges and any(title and title in graph.names for title in titles.values()):
        raise file.error(None, "TGF has a line '#' between the vertices and the edges.")
    graph.report_undeclared(len(titles))
    graph.use_titles([titles.get(position) for position in range(len(graph.names))])


def recognizes_gdf(file: TextFile) -> bool:
    return re.match(r"\s*(node|edge)def>", file.start, re.IGNORECASE) is not None


def read_gdf(file: TextFile, graph: Builder) -> None:
    """Two CSV tables, under the headers "nodedef>" and "edgedef>". Either quote may be used."""
    width, declared, label = 0, 0, 0
    for number, line in file.lines():
        if (heading := line.lstrip()[:8].lower()) in ("nodedef>", "edgedef>"):
            width, declared = 1 + (heading == "edgedef>"), len(graph.names)
            column = re.search(r", *label\b", line, re.IGNORECASE)
            label = line.count(",", 0, column.end()) if column else 0
            continue
        quote = "'" if re.search(r"(^|,) *'", line) else '"'
        try:
            cells = next(csv.reader([line], quotechar=quote, skipinitialspace=True))
        except csv.Error as error:
            raise file.error(number, f"the row is damaged ({error}).") from None
        names = [cell.strip() for cell in cells[:width] if cell.strip()]
        if not width or len(names) < width:
            expected = ("'nodedef>'", "a vertex", "two vertices")[width]
            raise file.error(number, f"expected {expected}, found {quoted(line)}.")
        ends = list(map(graph.position, names))
        if width == 2:
            graph.link(*ends)
        elif 0 < label < len(cells):
            graph.add_title(names[0], cells[label])
    graph.report_undeclared(declared)
