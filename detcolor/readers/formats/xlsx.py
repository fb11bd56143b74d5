"""Excel workbooks: one sheet is read as an edge table or an adjacency matrix."""

import re
from collections.abc import Iterator

from detcolor.readers.builder import Builder
from detcolor.readers.formats.xlsx_cells import DAMAGE, ROW_BYTES, Workbook
from detcolor.readers.rows import Row, Rows
from detcolor.readers.source import BLOCK_BYTES
from detcolor.readers.tables.header import BY_NAMES, find_header
from detcolor.readers.tables.readings import read_table
from detcolor.readers.tables.table import FileTable
from detcolor.readers.text import TextFile
from detcolor.support.wording import quoted


def recognizes(file: TextFile) -> bool:
    """Whether the file is a zip archive. Any that is no workbook has been unpacked by now."""
    return file.head.startswith(b"PK\x03\x04")


def read(file: TextFile, graph: Builder) -> None:
    with file.reporting_damage("the workbook", *DAMAGE):
        book = Workbook(graph)
    file.facts["Sheet"] = name = _pick_sheet(file, book)
    read_table(graph, FileTable(file, _blocks(file, book, name)))


def _pick_sheet(file: TextFile, book: Workbook) -> str:
    """Return the name of the sheet that the user asked for, or else of the likeliest one."""
    names = list(book.sheets)
    if (wanted := file.options.sheet) is not None:
        for name in names:
            if name.casefold() == wanted.casefold():
                return name
        raise file.error(None, f"there is no sheet {quoted(wanted)}, only {quoted(names, 200)}.")
    if not names:
        raise file.error(None, "the workbook has no sheet.")
    if len(names) == 1:
        return names[0]

    def merit(name: str) -> tuple[bool, bool, bool, int]:
        sample = FileTable(file, _blocks(file, book, name)).sample
        is_visible = book.sheets[name].get("state", "visible") == "visible"
        has_header = find_header(sample, wanted=file.options.columns).sign == BY_NAMES
        is_named = re.search("edge|link|matrix", name, re.IGNORECASE) is not None
        width = max((len(row.cells) for row in sample), default=0)
        return is_visible and width > 1, has_header, is_named and width > 1, min(width, 2)

    best = max(names, key=merit)
    file.notices.append(f"Read the sheet {quoted(best)}, one of {len(names)} (--sheet).")
    return best


def _blocks(file: TextFile, book: Workbook, sheet: str) -> Iterator[Rows]:
    """Yield a sheet's rows in blocks like a text file's, without the empty columns on the left."""
    with file.reporting_damage("the workbook", *DAMAGE):
        margin = ROW_BYTES
        for _, cells in book.rows(sheet):
            if not (margin := min(margin, cells.index(next(filter(None, cells))))):
                break
        block, size, taken, count = [], 0, 0, 0
        for line, cells in book.rows(sheet):
            block.append(Row(line, cells[margin:]))
            if (length := len(cells) + sum(map(len, cells))) > ROW_BYTES:
                raise file.error(line, f"the row is longer than {ROW_BYTES >> 20} MB.")
            size, count = size + length, count + len(cells)
            if size - taken >= BLOCK_BYTES:
                file.check_limit("unpacked", size)
                file.check_growth(size, count)
                yield Rows.of(block)
                block, taken = [], size
        if block:
            yield Rows.of(block)
