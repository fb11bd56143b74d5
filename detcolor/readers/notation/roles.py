"""What the name before "=" or ":" says of its value: V = …, edges: …, n = …, adj[0] = …."""

import re

from detcolor.readers.notation.tree import COLON, EQUALS, GROUP, LINK, WORD, Item

VERTICES, EDGES, COUNT, NEIGHBORS, OTHER = "vertices", "edges", "count", "neighbors", "other"
_ROLE = re.compile(
    r"(?P<vertices>v|vs|(?:vertex|node)_?(?:set|list)|vertices|vertexes|nodes|labels|names)"
    r"|(?P<edges>e|es|m|\|e\||edge_?(?:set|list)|(?:n|num)?_?edges|links|arcs)"
    r"|(?P<count>n|\|v\||(?:n|num|number)_?(?:of)?_?(?:v|vertices|nodes|courses|cities))",
    re.IGNORECASE,
)
_ONE_EDGE = re.compile(r"e_?\d+|edge ?\d+", re.IGNORECASE)


def sign_at(item: Item) -> int:
    """Where the first link, colon or equals sign stands, or the item's length."""
    return next((at for at, a in enumerate(item) if a.kind in (LINK, COLON, EQUALS)), len(item))


def sign_of(item: Item) -> str | None:
    return item[at].kind if (at := sign_at(item)) < len(item) else None


def role_of_word(word: str) -> str:
    found = _ROLE.fullmatch(word[:50])
    return (found and found.lastgroup) or OTHER


def role_of(item: Item, letters: bool) -> str:
    """``letters`` says that "V:" and "E:" are headings here, and not vertices."""
    at, sign = sign_at(item), sign_of(item)
    words = [atom.text for atom in item[:at] if atom.kind == WORD]
    if sign not in (EQUALS, COLON) or not words:
        return OTHER
    if at == 2 and item[1].kind == GROUP and [len(i) for i in item[1].items] == [1]:
        return role_of_word(words[0]) if item[1].items[0][0].text == "G" else NEIGHBORS
    if _ONE_EDGE.fullmatch(" ".join(words)) and starts_with_edge(item[at + 1 :], sign == EQUALS):
        return EDGES
    if sign == COLON and len(words[-1]) < 3 and not (letters and words in (["V"], ["E"])):
        return OTHER
    whole = role_of_word("".join(words))
    return role_of_word(words[-1]) if whole == OTHER else whole


def starts_with_edge(value: Item, pair_counts: bool = False) -> bool:
    """Whether a value starts with what cannot be a list of neighbors.

    After a colon, {a, b} may be one. ``pair_counts`` says to take it for an edge all the same.
    """
    if not value or value[0].kind != GROUP:
        return (sign_of(value) == LINK and len(value) > 2) or any(
            "-" in atom.text[1:] for atom in value[:1]
        )
    inner = [atom for item in value[0].items for atom in item]
    is_nested = value[0].has_link or any(atom.kind == GROUP for atom in inner)
    return is_nested or (len(inner) == 2 and (pair_counts or value[0].text == "("))
