"""The words that headers use. Those for endpoints come in pairs."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import product

Pair = tuple[int, int]

PARTNERS, NUMBERED, OPPOSITES, WEAK = 9, 7, 6, 2.2
"""How surely two names mean the endpoints: source and target; node1 and node2; any word for a
start with any for an end; and words that often mean something else, as start and end do."""

# A line for each group of languages: words for a start, and after the colon words for an end. They
# have no accents, and the likeliest come first. Only English words pair with those of another line.
_WORDS = """
    source src from origin sender tail parent ego u start : target dst dest tgt trg to destination \
        sink receiver recipient head child alter v end
    quelle von ursprung startknoten : ziel nach zu zielknoten endknoten
    origine origen origem fuente fonte de desde da sorgente depart sursa : cible vers a arrivee \
        destino objetivo alvo hasta hacia para destinazione tinta destinatie
    bron van : doel naar
    kalla kilde fra fran lahde : mal til till kohde
    zrodło od zdroj forras kaynak sumber : cel do cil hedef tujuan
    источник от из откуда джерело πηγη : цель до в к куда приемник назначение ціль στοχος προορισμος
    源 来源 來源 起点 起點 源节点 始点 ソース 送信元 : 目标 目標 终点 終點 目标节点 終点 \
        ターゲット 宛先
    출발 소스 시작 : 도착 타겟 대상
    مصدر المصدر מקור स्रोत : هدف الهدف יעד लक्ष्य
"""
_PARTNERS = re.compile("from to|(source|src|origin) (target|tgt|trg|dst|dest|destination)")
_AFFIXED = re.compile("(.{0,20}?)(?:source|src|from)(.{0,20})")
_NEIGHBORS = re.compile("neighbo|adjacen|connect")
_LETTERS = re.compile(r"^\W*\w\W+\w\W*$")
_ALSO_VERTICES = {"u", "start", "sink", "v", "end", "a"}
_NOUN = (
    "node|vertex|id|name|label|user|person|actor|author|character|knoten|nodo|noeud|sommet|"
    "vertice|protein|gene|station|airport|city|column|col"
)
_ID = re.compile(r"(?:^|[\W_])(?i:id)$|[a-z]I[dD]$")
_ROW_NUMBERS = ("", "id", "edgeid", "edge", "index", "no", "nr", "row", "indexlevel0")
_MEASURES = re.compile("weight|value|cost|dist|length|capacity|count|score|rating|time|date|year")


def plain(cell: str) -> str:
    """The letters and digits of a cell's start, in lower case and without accents."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", cell[:1000].casefold()))


_STARTS, _ENDS = (
    {plain(word): language for language, words in enumerate(side) for word in words.split()}
    for side in zip(*(line.split(":") for line in _WORDS.strip().split("\n")), strict=True)
)


def endpoint_pairs(header: Sequence[str]) -> dict[Pair, float]:
    """The pairs of columns whose names mean an edge's two ends, and how surely.

    >>> pairs = endpoint_pairs(["from", "to", "source"])
    >>> max(pairs, key=pairs.get)
    (0, 1)
    """
    # The edge D-E is not the word "de".
    names = ["?" if _LETTERS.search(cell[:9]) else plain(cell) for cell in header[:1000]]
    pairs: dict[Pair, float] = {}
    if len(ids := [at for at, cell in enumerate(header[:1000]) if _ID.search(cell[-9:])]) == 2:
        pairs[ids[0], ids[1]] = WEAK * (names[ids[0]] != "edgeid")
    for at, name in enumerate(names):
        if stem := re.fullmatch(f"({_NOUN})([1a])(id|name)?", name):
            partner = f"{stem[1]}{'2' if stem[2] == '1' else 'b'}{stem[3] or ''}"
            if partner in names[at:]:
                pairs[at, names.index(partner, at)] = NUMBERED
        elif name in ("vertex", "node") and _NEIGHBORS.match("".join(names[at + 1 : at + 2])):
            pairs[at, at + 1] = OPPOSITES
        elif (stem := _AFFIXED.fullmatch(name)) and not means_a_measure(stem[1] + stem[2]):
            partners = (f"{stem[1]}{end}{stem[2]}" for end in ("target", "dst", "dest", "to"))
            for partner in filter(names.__contains__, partners):
                pairs.setdefault((at, names.index(partner)), WEAK + 1 + 0.1 / (1 + at))
    for words, malus in (([re.sub(_NOUN, "", name) for name in names], 0.2), (names, 0)):
        starts, ends = ([word for word in known if word in words] for known in (_STARTS, _ENDS))
        for rank, (start, end) in enumerate(product(starts, ends)):
            if 0 != _STARTS[start] != _ENDS[end] != 0:
                continue
            first, second = words.index(start), words.index(end)
            is_weak = {start, end} & _ALSO_VERTICES and not malus
            kind = PARTNERS if _PARTNERS.fullmatch(f"{start} {end}") else OPPOSITES
            # Each kind's sureness is its least. Neighbors and likelier words break a tie.
            extra = 0.2 - malus + 0.1 * (second == first + 1) + 0.05 / (1 + rank)
            sureness = (WEAK if is_weak else kind) + extra
            if not malus or (start, end) != (names[first], names[second]):
                pairs[first, second] = sureness
    return {pair: sureness for pair, sureness in pairs.items() if sureness}


def surely_names_endpoints(header: Sequence[str], least: float = OPPOSITES) -> bool:
    return max(endpoint_pairs(header).values(), default=0) >= least


def is_default_header(cells: Sequence[str]) -> bool:
    """Whether the names are those that pandas or R give to columns that have none."""
    names = [cell for cell in cells if cell]
    return len(names) > 1 and any(
        all(name == f"{stem}{number}" for number, name in enumerate(names, first))
        for stem, first in (("", 0), ("V", 1), ("X", 1), ("column_", 0), ("column_", 1))
    )


def means_row_numbers(name: str) -> bool:
    return plain(name) in _ROW_NUMBERS or name.startswith("Unnamed: ")


def means_a_measure(name: str) -> bool:
    return _MEASURES.match(plain(name)) is not None
