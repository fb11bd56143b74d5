"""Removes from a typed graph what is no part of it: prompts, types, full stops and end marks."""

import re

from detcolor.graphs.doubts import Choice, Doubt, doubt
from detcolor.readers.notation.signs import PLAIN_SIGNS, are_short
from detcolor.readers.tables.readings import ADJACENCY, EDGES
from detcolor.support.budget import with_time_checks

_NOISE = re.compile(
    r"""
      ^[ \t]*+ (?: [#%].* | ```.* )
    # The marks of a list.
    | ^[ \t]*+ (?: [-*•](?=\ ) | \d++[.)](?=\ ++[^\s\d]) )
    # Prompts, with a command that only shows something, and R's [1].
    | ^(?:>>>|In\ ?\[\d++\]:=?) (?:[^=\n]*+$(?<![])}]))? | ^Out\[\d++\][:=] | ^\[\d++\](?=\ ++\w)
    # Python that builds no graph.
    | ^[ \t]*+ (?: (?:from\ [\w.]+\ )?import\ [a-z][\w., ]*+$ | (?:nx\.draw|plt\.|print)\w*+\(.* )
    | (?<=\()<class\ '\w++'>,
    # The types of Java, Go, Rust and C++.
    | (?<==\ ) (?: new\ (?=[A-Z]) | (?:new\ )?(?:\[\])*+(?:int|[sS]tring)(?:\[\])*+(?=\ ?\{)|vec! )
    | (?<![\w:]) (?:std::)?[A-Za-z]{3,20}+<[\w ,:<>\[\]]{0,80}>(?=\ \w++\ ?[={]|\(\))
    # Mermaid's labels.
    | (?<=--[->])\|[^|\n]{0,80}+\|
    """,
    re.VERBOSE | re.MULTILINE,
)
_EXERCISE = re.compile(r"^Input:(?= *+(?:\w++ ?=|\[|$))", re.MULTILINE)
_ANSWER = re.compile(r"^(?:Output|Explanation):.*", re.MULTILINE)
_R_ASSIGNMENT = re.compile(r"^([\w.]++ )<-(?= [\w.]++\()", re.MULTILINE)
_DOTS = re.compile(r"(?<=[{[][01])\.\.\.?(?=\d++[]}])")
_POINTS = re.compile(r"^(\(\w++; ?\w++\)) ?;(?= ?\(\w++; ?\w++\) *+$)", re.MULTILINE)
_FULL_STOP = re.compile(r"\.(?=[ \t]*+$)", re.MULTILINE)
_LIST = re.compile(
    r"(?:^|(?<=;))[ \t]*+(?P<left>(?i:vertex |node )?(?P<vertex>\d++|[A-Za-z])) *+"
    r"(?::|-++>|→|-(?= )(?![^;\n]* - ))(?P<right>[^;\n]*+)",
    re.MULTILINE,
)
_CLOSED = re.compile(r"([-\w\s,>→\[{]*?)(?:(?<![-\w])(0)|(-1))[\s,\]}]*+")


def tidied(source: str) -> str:
    """Return the text without what was copied along with the graph. No line changes its number."""
    source = source if re.search("[\"']", source) else source.translate(PLAIN_SIGNS)
    if _EXERCISE.search(source):  # Elsewhere, Input and Output may be vertices.
        source = _ANSWER.sub("", _EXERCISE.sub("", source))
    source = _DOTS.sub(", ..., ", _NOISE.sub(" ", _R_ASSIGNMENT.sub(r"\1=", source)))
    source = _POINTS.sub(r"\1,", source)  # "(0;0);(0;1)" is one row.
    # A name may end in a full stop, but then it has one in other places too.
    is_prose = set(re.findall(r"\b(\w++)\.[ \t]*+$", source, re.MULTILINE)).isdisjoint(
        re.findall(r"\b(\w++)\.(?![ \t]*+$|\w)", source, re.MULTILINE)
    )
    return _FULL_STOP.sub(" ", source) if is_prose else source


def without_end_marks(source: str, layout: str | None) -> tuple[str, Doubt | None]:
    """Return the text without the 0 or -1 that closes each list of neighbors, and the notice.

    A final 0 may also be a vertex. It is dropped only if the lists suggest that a vertex 0 would
    have a list of its own, or if a count above them leaves no room for it.

    >>> print(without_end_marks("1 -> 2 -> -1; 2 -> -1", None)[0])
    1: 2;2:
    """
    mark, lists = closed_lists(source)
    if not mark or layout == EDGES:
        return source, None
    names = set(lists).union(*lists.values())
    numbers = re.findall(r"-?\d+", _LIST.sub("", source))
    if mark in numbers or mark in names or not are_short(list(names)):
        return source, None
    is_counted = numbers[:1] == [str(len(names))]
    if not (any(lists.values()) or (is_counted and ":" in source)):
        return source, None
    if mark == "0":
        are_all_listed = len(names) == len(lists) > 2 and numbers[:1] != [str(len(names) + 1)]
        if layout == ADJACENCY or not (is_counted or (are_all_listed and would_list_zero(lists))):
            said = "Every list ends in 0, which was read as a vertex. If 0 only marks the end, "
            is_open = ":" in source and not (numbers or layout)
            return source, doubt(f"{said}write n = {len(names)} above them.") if is_open else None
    source = _LIST.sub(lambda line: " ".join([f"{line['left']}:", *lists[line["vertex"]]]), source)
    as_vertex = [Choice("0 is a vertex", format=ADJACENCY)] * (mark == "0")
    return source, doubt(f"The {mark} that ends every list was read as an end mark.", *as_vertex)


def closed_lists(source: str) -> tuple[str, dict[str, list[str]]]:
    """Return the 0 or -1 in which all lists end, or "", and each vertex's neighbors before it."""
    marks, lists = set[str](), dict[str, list[str]]()
    for line in with_time_checks(_LIST.finditer(source)):
        if not (found := _CLOSED.fullmatch(line["right"])) or line["vertex"] in lists:
            return "", {}
        marks.add(found[2] or found[3])
        lists[line["vertex"]] = re.findall(r"-?\w+", found[1])
    return (marks.pop(), lists) if len(marks) == 1 < len(lists) else ("", {})


def would_list_zero(lists: dict[str, list[str]]) -> bool:
    """Return whether there are edges, and each stands in the list of whichever end comes first.

    A vertex 0 would then have had the first list. In "1: 0; 2: 1 0", it would not.
    """
    earlier: dict[str, set[str]] = {}
    for vertex, neighbors in with_time_checks(lists.items()):
        if any(v == vertex or (v in earlier and vertex not in earlier[v]) for v in neighbors):
            return False
        earlier[vertex] = set(neighbors)
    return any(lists.values())
