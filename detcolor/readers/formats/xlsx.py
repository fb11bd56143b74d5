"""Excel workbooks: one sheet is read as an edge table or an adjacency matrix."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from detcolor.errors import InputError
from detcolor.readers.builder import Builder
from detcolor.readers.formats.xlsx_size import REFERENCE, check_workbook, column_number
from detcolor.readers.rows import Row, Rows
from detcolor.readers.source import BLOCK_BYTES
from detcolor.readers.tables.layout import BY_NAMES, find_layout
from detcolor.readers.tables.reading import read_table
from detcolor.readers.tables.table import Table
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time
from detcolor.support.wording import quoted

_MAX_CELLS = 30_000_000
_DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError)


def recognizes(file: TextFile) -> bool:
    """Whether the file is a zip archive. Any that is no workbook has been unpacked by now."""
    return file.head.startswith(b"PK\x03\x04")


def read(file: TextFile, graph: Builder) -> None:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        (check_workbook if file.options.upload else _check_extent)(file, file.open_zip())
        book = CalamineWorkbook.from_filelike(file.random_access())
        name = _pick_sheet(file, book)
        table = _table(file, book, name)
    except InputError:
        raise
    except (CalamineError, *_DAMAGE) as error:
        raise file.error(None, f"the workbook is cut off or damaged ({error}).") from None
    file.facts["Sheet"] = name
    read_table(file, graph, table)


def _check_extent(file: TextFile, archive: zipfile.ZipFile) -> None:
    """Refuse a sheet that spans too many cells. The library allocates them all, or aborts."""
    file.check_whole_size(sum(member.file_size for member in archive.infolist()))
    for name in archive.namelist():
        if "sheet" not in name.lower():
            continue
        height, letters = 0, set()
        for found in REFERENCE.finditer(archive.read(name)):
            if found[1]:  # A row's own tag may only set its height.
                height = max(height, int(found[2][:12]))
            letters.add(found[1].upper()[:8])
        width = max((column_number(column) for column in letters), default=0)
        if height * width > _MAX_CELLS:
            raise file.error(
                None,
                f"a sheet spans {height:,} rows and {width:,} columns, more than "
                f"{_MAX_CELLS:,} cells. Delete stray cells, or save it as CSV.",
            )


def _pick_sheet(file: TextFile, book: Any) -> str:
    """The one asked for; else a visible one with an edge table's header, or name, or any cells."""
    from python_calamine import SheetVisibleEnum

    names: list[str] = book.sheet_names
    if (wanted := file.options.sheet) is not None:
        for name in names:
            if name.casefold() == wanted.casefold():
                return name
        raise file.error(None, f"there is no sheet {quoted(wanted)}, only {quoted(names, 200)}.")
    if not names:
        raise file.error(None, "the workbook has no sheet.")
    if len(names) == 1:
        return names[0]

    hidden = {s.name for s in book.sheets_metadata if s.visible != SheetVisibleEnum.Visible}

    def merit(name: str) -> tuple[bool, bool, bool, int]:
        sample = _table(file, book, name).sample
        has_header = find_layout(sample, wanted=file.options.columns).sign == BY_NAMES
        is_named = re.search("edge|link|matrix", name, re.IGNORECASE) is not None
        width = max((len(row.cells) for row in sample), default=0)
        return name not in hidden and width > 1, has_header, is_named and width > 1, min(width, 2)

    best = max(names, key=merit)
    file.notices.append(f"Read the sheet {quoted(best)}, one of {len(names)} (--sheet).")
    return best


def _table(file: TextFile, book: Any, name: str) -> Table:
    check_time()
    sheet = book.get_sheet_by_name(name)
    check_time()
    return Table.of(file, _blocks(_rows(sheet.to_python(skip_empty_area=False))))


def _blocks(rows: Iterator[Row]) -> Iterator[Rows]:
    """The rows in blocks of about the size that a text file's have."""
    block, size = [], 0
    for row in rows:
        block.append(row)
        size += len(row.cells) + sum(map(len, row.cells))
        if size >= BLOCK_BYTES:
            yield Rows.of(block)
            block, size = [], 0
    if block:
        yield Rows.of(block)


def _rows(values: list[list[Any]]) -> Iterator[Row]:
    """A sheet's rows as text, without empty rows and the empty columns on the left."""
    margin = 0
    while values and margin < len(values[0]) and all(row[margin] == "" for row in values):
        margin += 1
        check_time()
    for number, row in enumerate(values, 1):
        check_time()
        cells = [_text(value) for value in row[margin:]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, cells)


def _text(value: object) -> str:
    """A cell's value as Excel shows it: 7, though it keeps the float 7.0."""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()
