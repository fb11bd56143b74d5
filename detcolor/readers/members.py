"""Tells from its name how likely a member of a zip or tar archive is to be the graph."""

import re

PAPERWORK, DETAILS, UNKNOWN, GRAPH, NAMESAKE = range(5)
"""The ranks, from the least likely. A member is read only if no other one ranks as high."""

_TABLE = r"(\.(csv|tsv|txt|dat|data|json|parquet|xlsx|npy|npz|mtx))"
_WORD = r"(?<![a-z])"
# Each is searched for in the member's path, in lower case. The first match gives the rank.
_RANKS = (
    # What KONECT, Network Repository and macOS put beside a graph.
    (PAPERWORK, r"(^|/)((readme|licen[cs]e)(\.[^/]*)?|((meta|ent|rel)?\.)[^/]*)$|\.(html|md)$"),
    # karate/karate.mtx in the SuiteSparse collection, and MUTAG/MUTAG_A.txt in a TU data set.
    (NAMESAKE, r"(^|/)([^/]+)/\2(\.mtx|_a\.txt)$"),
    (GRAPH, rf"(^|/)out(?!{_TABLE}$|\.log$)\.[^/]+$"),  # KONECT
    (DETAILS, r"\.(py|ipynb|m|r|sh|pdf|png|jpe?g|bib|log|sol)$"),
    (
        DETAILS,
        rf"{_WORD}(nodes?|node.?list|vertices|labels?|(ego)?feat(ure)?s?|attributes|indicator"
        r"|(feat|node)?names?|circles|communities|cmty|coord(inate)?s?|content|target"
        rf"|readme|notes|info|description|citation|solution){_TABLE}?$",
    ),
    (GRAPH, r"\.(mtx|graphml|gexf|gml|col|clq|net|dot|gv|gr|graph|[gs]6|adjlist|tgf|gdf|cites)$"),
    # OGB has edge.csv beside edge_year.csv and num-edge-list.csv, which are not the graph.
    (GRAPH, rf"{_WORD}(?<!num[-_])(edges|links|edge[-_]?(list|index))(?![a-z])[^/]*$"),
    (GRAPH, rf"{_WORD}(edge|(un)?graph|network|adjacency)[-_]?\d*{_TABLE}$"),
)


def plain_name(path: str) -> str:
    """Return a file's path in lower case, without an ending such as ".gz"."""
    return re.sub(r"(?<=[^/])\.(gz|bz2|xz)$", "", path.lower())


def member_rank(path: str) -> int:
    """Return the rank of the member with this path.

    >>> [member_rank(path) for path in ("README", "nodes.csv", "roads.csv", "raw/edge.csv.gz")]
    [0, 1, 2, 3]
    """
    name = plain_name(path[-500:])
    return next((rank for rank, pattern in _RANKS if re.search(pattern, name)), UNKNOWN)
