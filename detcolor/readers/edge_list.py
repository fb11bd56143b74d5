"""Edge lists, plain or CSV: two columns name the endpoints, and any others are ignored.

Labels stay text, so "007", "7" and "NA" are three vertices.
"""

import re
from array import array
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from detcolor.graph import Graph, simple_graph
from detcolor.readers.table import SAMPLE_ROWS, Row, find_separator, is_number, read_rows
from detcolor.readers.text import ReadOptions, TextFile
from detcolor.wording import counted, quoted

_ENDPOINT_NAMES = [
    pair.split("/")
    for pair in (  # noqa: SIM905
        "source/target source/destination source/dest source/sink src/dst src/dest src/tgt "
        "src/trg src/target from/to start/end origin/destination tail/head parent/child "
        "sender/receiver sender/recipient ego/alter quelle/ziel von/nach source/cible "
        "origine/destination origen/destino origem/destino origine/destinazione bron/doel "
        "van/naar"
    ).split()
]
_NOUN = "node|vertex|id|name|label|user|person|actor|character|knoten|nodo|protein|gene"


@dataclass
class _Layout:
    columns: tuple[int, int] = (0, 1)
    skip: int = 0
    """Rows before the first edge."""
    named: bool = False
    """Whether the columns are known, and not just assumed to be the first two."""
    notices: list[str] = field(default_factory=list)


def read(file: TextFile, options: ReadOptions) -> Graph:
    separator = find_separator(file)
    sample = list(islice(read_rows(file, separator), SAMPLE_ROWS))
    if not sample:
        raise file.error(None, "the file is empty, or holds only comments.")
    if options.columns is None:
        _refuse_matrix(file, sample)
    layout = _find_layout(file, sample, options)
    first, second = layout.columns
    needed, widest = max(first, second) + 1, 0
    positions: dict[str, int] = {}
    ends = array("i")
    for number, cells in islice(read_rows(file, separator), layout.skip, None):
        if len(cells) < needed or not cells[first] or not cells[second]:
            found = quoted((separator or " ").join(cells))
            raise file.error(number, f"an edge needs two vertices, but the line is {found}.")
        if len(cells) > 2 and not layout.named:
            _check_extra_cells(file, number, cells, len(sample[layout.skip][1]), separator)
            widest = max(widest, len(cells))
        ends.append(positions.setdefault(cells[first], len(positions)))
        ends.append(positions.setdefault(cells[second], len(positions)))

    edges = np.array(ends, np.int32)
    if widest:
        layout.notices.append(
            f"The first two of {widest} columns were read as the endpoints; the rest were ignored."
        )
    if options.header is None and not layout.skip and _may_be_header(sample[0], edges, separator):
        layout.notices.append(
            f"Line {sample[0][0]} was read as an edge. If it is a header, say so (--header)."
        )
    return simple_graph(list(positions), edges, [*file.notices, *layout.notices], from_text=True)


def _find_layout(file: TextFile, sample: list[Row], options: ReadOptions) -> _Layout:
    if options.header is not False:
        for index, (number, cells) in enumerate(sample[:10]):
            columns = _columns_by_name(cells, options.columns)
            if columns and not _recurs(cells, columns, sample[index + 1 :]):
                names = " and ".join(quoted(cells[column]) for column in columns)
                notices = [f"The endpoints were read from the columns {names}."] * (len(cells) > 2)
                if index:
                    notices.append(f"Skipped the text above the header in line {number}.")
                return _Layout(columns, index + 1, True, notices)
            if len(cells) > 1 and all(map(is_number, cells[:2])):
                break

    layout = _Layout()
    if options.columns is not None:
        layout.columns, layout.named = _columns_by_number(file, options.columns), True
    if options.header is not None:
        layout.skip = int(options.header)
    elif skip := _rows_of_words_above_numbers(sample):
        number, cells = sample[skip - 1]
        layout.skip = skip
        layout.notices.append(
            f"Line {number}, {quoted(' '.join(cells))}, was read as a header. "
            "If it is an edge, say so (--no-header)."
        )
    return layout


def _columns_by_name(
    cells: list[str], wanted: tuple[str | int, str | int] | None
) -> tuple[int, int] | None:
    if wanted is not None:
        names = [cell.casefold() for cell in cells]
        first, second = (str(name).casefold() for name in wanted)
        if first != second and first in names and second in names and not first.isdigit():
            return names.index(first), names.index(second)
        return None
    plain = [re.sub(r"[\W_]", "", cell.casefold()) for cell in cells]
    bare = [re.sub(_NOUN, "", name) for name in plain]
    for names in (plain, bare):
        for first, second in _ENDPOINT_NAMES:
            if first in names and second in names:
                return names.index(first), names.index(second)
    return None


def _recurs(cells: list[str], columns: tuple[int, int], later: list[Row]) -> bool:
    """Whether a supposed header's names come again as vertices, as "start" and "end" may."""
    names = {cells[column] for column in columns}
    return any(row != cells and names.intersection(row) for _, row in later)


def _columns_by_number(file: TextFile, wanted: tuple[str | int, str | int]) -> tuple[int, int]:
    texts = [str(column) for column in wanted]
    if len(set(texts)) != 2 or not all(re.fullmatch("[1-9][0-9]{0,5}", text) for text in texts):
        raise file.error(
            None,
            f"there are no columns {' and '.join(map(quoted, texts))}. "
            "Give two different names from the header, or two numbers counted from 1.",
        )
    return int(texts[0]) - 1, int(texts[1]) - 1


def _rows_of_words_above_numbers(sample: list[Row]) -> int:
    """How many rows at the top are a header, maybe under a title, judging by their words."""
    width = len(sample[-1][1])
    for skip in range(1, min(4, len(sample))):
        top, body = sample[skip - 1][1], [cells for _, cells in sample[skip:]]
        if any(map(is_number, top)):
            break
        if len(top) >= max(2, width) and (
            _is_numbered_pair(top, body)
            or any(all(is_number(row[j]) for row in body if j < len(row)) for j in range(2, width))
            or all(is_number(cell) for row in body for cell in row[:2])
        ):
            return skip
        if len(top) == width:
            break
    return 0


def _is_numbered_pair(top: list[str], body: list[list[str]]) -> bool:
    """Like "node1,node2", unless the vertices themselves are named that way."""
    stem = re.fullmatch(f"((?:{_NOUN})[ _]?)[1a]", top[0], re.IGNORECASE)
    return (
        stem is not None
        and top[1].casefold() in (f"{stem[1]}2".casefold(), f"{stem[1]}b".casefold())
        and not any(cell.startswith(stem[1]) for row in body for cell in row[:2])
    )


def _may_be_header(first_row: Row, edges: np.ndarray, separator: str | None) -> bool:
    """Two words in a table's first row that name no other edge's endpoints."""
    words = not any(map(is_number, first_row[1][:2]))
    return bool(separator and words and len(edges) > 2 and edges[2:].min() > 1)


def _check_extra_cells(
    file: TextFile, number: int, cells: list[str], usual: int, separator: str | None
) -> None:
    """Weights may follow an edge. An adjacency list, or a name cut at its blanks, may not."""
    if separator is None:
        fine = all(map(is_number, cells[2:])) and (len(cells) == 3 or len(cells) == usual)
    else:
        fine = len(cells) <= usual or (len(cells) == 3 and is_number(cells[2]))
    if not fine:
        raise file.error(
            number,
            f"{counted(len(cells), 'field')}, and it is not clear which two are the edge. Put "
            "names in double quotes if they hold a separator, or pick two (--columns 1,2).",
        )


def _refuse_matrix(file: TextFile, sample: list[Row]) -> None:
    """A square block of numbers with an empty diagonal, or of only 0 and 1, is no edge list."""
    for top, left in ((0, 0), (1, 0), (1, 1), (0, 1)):
        block = [cells[left:] for _, cells in sample[top:]]
        width = len(block[0]) if block else 0
        square = len(block) == width or (len(sample) == SAMPLE_ROWS and width > len(block))
        if width < 3 or not square or any(len(row) != width for row in block):
            continue
        if all(is_number(cell) for row in block for cell in row):
            values = [[float(cell.replace(",", ".")) for cell in row] for row in block]
            if np.isin(values, (0, 1)).all() or not np.diagonal(values).any():
                raise file.error(
                    None,
                    "this looks like an adjacency matrix, which detcolor does not read from a "
                    "file. If it is an edge list, name its columns (--columns 1,2).",
                )
