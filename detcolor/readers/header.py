"""Finds where an edge table's rows begin, and which two columns hold the endpoints."""

import re
import unicodedata
from dataclasses import dataclass, field

from detcolor.readers.rows import Row
from detcolor.readers.text import TextFile
from detcolor.wording import is_number, quoted

TITLE_ROWS = 10
"""The header is looked for among so many rows."""

# Without accents, and the likeliest first: a table may have both "source" and "start".
_FIRST = """
    source src from origin sender tail parent ego u start quelle von ursprung startknoten origine
    origen origem fuente fonte de desde da sorgente depart bron van kalla kilde fra fran lahde
    zrodło od zdroj forras sursa kaynak sumber источник от из откуда джерело πηγη
    源 来源 來源 起点 起點 源节点 始点 ソース 送信元 출발 소스 시작 مصدر المصدر מקור स्रोत
"""
_SECOND = """
    target dst dest tgt trg to destination sink receiver recipient head child alter v end ziel nach
    zu zielknoten endknoten cible vers a arrivee destino objetivo alvo hasta hacia para
    destinazione doel naar mal til till kohde cel do cil tinta destinatie hedef tujuan цель до в к
    куда приемник назначение ціль στοχος προορισμος 目标 目標 终点 終點 目标节点 終点 ターゲット
    宛先 도착 타겟 대상 هدف الهدف יעד लक्ष्य
"""
_NOUN = (
    "node|vertex|id|name|label|user|person|actor|author|character|knoten|nodo|noeud|sommet|"
    "vertice|protein|gene|station|airport|city|column|col"
)
_ROW_NUMBERS = ("", "id", "edgeid", "edge", "index", "no", "nr", "row", "unnamed0")


@dataclass(frozen=True)
class Layout:
    """Where an edge table has its edges: the two columns, counted from 0, and the first row."""

    columns: tuple[int, int] = (0, 1)
    skip: int = 0
    """Rows before the first edge."""
    certain: bool = False
    """Whether the columns are known, and not just assumed."""
    header: list[str] = field(default_factory=list)


def _plain(cell: str) -> str:
    """The letters and digits of a cell's start, in lower case and without accents."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", cell[:1000].casefold()))


_NAMES = [[_plain(word) for word in words.split()] for words in (_FIRST, _SECOND)]


def find_layout(file: TextFile, sample: list[Row]) -> Layout:
    """The layout of a table, from its first rows and the options. A guess adds a notice."""
    header, wanted = file.options.header, file.options.columns
    if header is not False and (named := named_header(sample, wanted)):
        if named.skip > 1:
            line = sample[named.skip - 1].line
            file.notices.append(f"Skipped the text above the header in line {line}.")
        return named
    titles = _title_rows(sample)
    skip = titles if header is False else _rows_above_body(sample, titles, bool(header)) or titles
    is_header = skip > 0 and len(sample[skip - 1].cells) > 1
    names = sample[skip - 1].cells if is_header else []
    if skip and header is None:
        line, cells = sample[skip - 1]
        what = "a header. If it is an edge, say so (--no-header)" if is_header else "a title"
        file.notices.append(f"Line {line}, {quoted(' '.join(cells))}, was read as {what}.")
    if wanted is not None:
        return Layout(columns_by_number(file, wanted), skip, True, names)
    return Layout(default_columns(names), skip, False, names)


def named_header(sample: list[Row], wanted: tuple[str | int, str | int] | None) -> Layout | None:
    """The layout, if one of the first rows has the ``wanted`` or the usual names of endpoints."""
    for index, (_, cells) in enumerate(sample[:TITLE_ROWS]):
        columns = columns_by_name(cells, wanted)
        if columns and (wanted or not _recurs(sample, index, columns)):
            # Rows of the same shape above it are edges, and then so is this one.
            above = (len(row) == len(cells) and all(row) for _, row in sample[:index])
            if wanted or not any(above) or _has_numbers_below(sample, index + 1):
                return Layout(columns, index + 1, True, cells)
        if len(cells) > 1 and all(map(is_number, cells[:2])):
            break
    return None


def columns_by_name(
    cells: list[str], wanted: tuple[str | int, str | int] | None
) -> tuple[int, int] | None:
    """The two columns that have the ``wanted`` names, or else names like source and target."""
    if wanted is not None:
        names = [cell.casefold() for cell in cells]
        first, second = (str(name).casefold() for name in wanted)
        if first != second and first in names and second in names and not first.isdigit():
            return names.index(first), names.index(second)
        return None
    plain = [_plain(cell) for cell in cells[:1000]]
    for names in (plain, [re.sub(_NOUN, "", name) for name in plain]):
        starts, ends = ([word for word in words if word in names] for words in _NAMES)
        # A letter is a likely name for a vertex, so it counts only beside its usual partner.
        if starts and ends and (len(starts[0]) > 1 or not starts[0].isascii() or len(cells) > 2):
            return names.index(starts[0]), names.index(ends[0])
    return None


def columns_by_number(file: TextFile, wanted: tuple[str | int, str | int]) -> tuple[int, int]:
    """The user's two column numbers, which count from 1, as indices from 0."""
    texts = [str(column) for column in wanted]
    if len(set(texts)) != 2 or not all(re.fullmatch("[1-9][0-9]{0,5}", text) for text in texts):
        raise file.error(
            None,
            f"there are no columns {' and '.join(map(quoted, texts))}. "
            "Give two different names from the header, or two numbers counted from 1.",
        )
    return int(texts[0]) - 1, int(texts[1]) - 1


def default_columns(header: list[str]) -> tuple[int, int]:
    """The first two columns, after any empty ones and any row numbers as pandas and R write."""
    first = 0
    while first + 2 < len(header) and _plain(header[first]) in _ROW_NUMBERS:
        first += 1
    return first, first + 1


def _recurs(sample: list[Row], index: int, columns: tuple[int, int]) -> bool:
    """Whether a supposed header's names come again as vertices, as "start" and "end" may."""
    cells = sample[index].cells
    names = {cells[column] for column in columns}
    others = (row.cells for row in sample if row.cells != cells)
    return any(column < len(row) and row[column] in names for row in others for column in columns)


def _has_numbers_below(sample: list[Row], skip: int) -> bool:
    return skip < len(sample) and all(is_number(c) for _, row in sample[skip:] for c in row[:2])


def _title_rows(sample: list[Row]) -> int:
    """How many rows at the top are a title: one cell each, and set off or of several words."""
    for index, (line, cells) in enumerate(sample[:TITLE_ROWS]):
        if len(cells) > 1:
            above = sample[index - 1]
            return index if index and (line > above.line + 1 or " " in above.cells[0]) else 0
    return 0


def _rows_above_body(sample: list[Row], titles: int, promised: bool) -> int:
    """How many rows at the top are a title and a header, judging by their words and shape."""
    for skip in range(1, min(TITLE_ROWS, len(sample))):
        top = sample[skip - 1].cells
        if len(top) > 1 and all(map(is_number, top[:2])):
            break
        if _has_numbers_below(sample, skip) and not any(map(is_number, top[:2])):
            if any(len(sample[i].cells) == 2 and _recurs(sample, i, (0, 1)) for i in range(skip)):
                break
            return skip
    top, body = sample[titles].cells, [cells for _, cells in sample[titles + 1 :]]
    if promised or (len(top) > 1 and body and _looks_like_header(top, body)):
        return titles + 1
    return 0


def _looks_like_header(top: list[str], body: list[list[str]]) -> bool:
    """Whether the row ``top`` names the columns of ``body``, though with no known words."""
    if len(top) > 2 and not top[0] and all(row[0] for row in body):
        return True
    for column, name in enumerate(top[:50]):
        below = [row[column] for row in body if column < len(row) and row[column]]
        is_word = name and not is_number(name) and name.casefold() not in ("na", "nan", "null")
        if column > 1 and is_word and below and all(map(is_number, below)):
            return True
    # Like "node1,node2", unless the vertices themselves are named that way.
    first, second = (_plain(top[column]) for column in default_columns(top))
    stem = re.fullmatch(f"({_NOUN})[1a]", first)
    return (
        stem is not None
        and second in (f"{stem[1]}2", f"{stem[1]}b")
        and not any(_plain(cell).startswith(stem[1]) for row in body for cell in row[:2])
    )
