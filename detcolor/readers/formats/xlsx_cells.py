"""Streams the cells of an Excel workbook as text, a row at a time.

python-calamine fills the rectangle around a sheet's cells, copies a shared string into every cell
that has it, and aborts the process when memory runs out. openpyxl is several times slower.
"""

import posixpath
import re
import sys
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import chain
from string import ascii_letters
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from detcolor.readers.builder import Builder

DAMAGE = (expat.ExpatError, LookupError)
"""What reading a damaged workbook raises, beside the errors of a zip archive."""
ROW_BYTES = 1 << 22
"""The most that a row or a string may take. Excel allows 32,767 characters in a cell."""
_MAX_CELLS = 30_000_000
"""The most cells that a sheet may span, unless one in a hundred of them is filled."""
_ESCAPE = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")
_LITERAL = re.compile(r'"[^"]*+"|[\\_*].|\[(?![hms]+\])[^][]*+\]|;.*')
"""The parts of a number format that say nothing about dates, such as "days" and [Red]."""
_BUILT_IN = {str(key): "d" for key in (*range(14, 23), 45, 47)} | {"46": "[h]"}
"""The number formats that Excel does not spell out, as far as they show a date or a duration."""


class Workbook:
    """An open xlsx file. ``sheets`` maps each sheet's name to its attributes, in Excel's order."""

    def __init__(self, graph: Builder) -> None:
        self._file, self._graph, self._zip = graph.file, graph, graph.file.open_zip()
        self._parts = {name.lower().replace("\\", "/"): name for name in self._zip.namelist()}
        self._held = 0
        links = self._attributes("xl/_rels/workbook.xml.rels", "Relationships")
        self._targets = {link["Id"]: link["Target"] for link in links}
        self.sheets = {one["name"]: one for one in self._attributes("xl/workbook.xml", "sheets")}
        settings = self._attributes("xl/workbook.xml", "workbook")
        self._is_1904 = any(one.get("date1904") in ("1", "true") for one in settings)
        self._strings = [
            self._kept(_string(item)) for item in self._children("xl/sharedStrings.xml", "sst")
        ]
        codes = _BUILT_IN | {
            one.get("numFmtId", ""): _LITERAL.sub("", one.get("formatCode", "").lower())
            for one in self._attributes("xl/styles.xml", "numFmts")
        }
        self._date_styles = {
            str(style): "[" in code
            for style, one in enumerate(self._attributes("xl/styles.xml", "cellXfs"))
            if re.search("[dmyhs]", code := codes.get(one.get("numFmtId", "0"), "")[:200])
        }
        """For each style that shows a number as a time: whether that time is a duration."""

    def rows(self, sheet: str) -> Iterator[tuple[int, list[str]]]:
        """Yield the number of each row that is not empty, and its cells from column A on."""
        link = next((value for key, value in self.sheets[sheet].items() if key.endswith(":id")), "")
        part = posixpath.normpath(posixpath.join("/xl", self._targets.get(link, "")))[1:]
        if link and part.lower() not in self._parts:
            raise ValueError("a sheet is missing")
        line = width = filled = 0
        for row in self._children(part, "sheetData"):
            # A row or cell that does not give its place comes after the one before it.
            line, column = int(row.get("r", line + 1)), 0
            cells: list[str] = []
            for cell in row:
                place = cell.get("r")
                column = _column(place.rstrip("0123456789")) if place else column + 1
                if text := self._text(cell):
                    if column != len(cells) + 1:
                        cells += [""] * (column - len(cells))
                        if cells.pop(column - 1):
                            raise ValueError(f"row {line} has two cells in one column")
                    cells.insert(column - 1, text)
                    filled += 1
            if cells:
                line = int(place.lstrip(ascii_letters)) if place else line
                width = max(width, len(cells))
                if line * width > _MAX_CELLS + 100 * filled or not 0 < line < 2**31:
                    raise self._file.error(
                        None,
                        f"a sheet spans {line:,} rows and {width:,} columns, more than "
                        f"{_MAX_CELLS:,} cells. Delete stray cells, or save it as CSV.",
                    )
                yield line, cells

    def _text(self, cell: Element) -> str:
        """Return a cell's value as Excel shows it, such as "7" for 7.0. An error value gives ""."""
        kind, value = cell.get("t", "n"), cell.findtext("v")
        if not value or kind == "e":
            return "".join(map(_string, cell.findall("is")))
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value not in ("0", "false"))
        try:
            if kind != "n":
                has_time = kind == "d" and "T" in value
                return str(datetime.fromisoformat(value)) if has_time else _unescaped(value)
            if self._date_styles and (style := cell.get("s", "")) in self._date_styles:
                return self._time(float(value), self._date_styles[style])
            if len(value) < 16 and value.isdecimal() and value[0] != "0":
                return value  # The usual number needs no conversion.
            return str(int(number) if (number := float(value)).is_integer() else number)
        except (ValueError, OverflowError):
            return value.strip()

    def _time(self, days: float, is_duration: bool) -> str:
        """Return a number of days since Excel's first as a date, a time of day, or both."""
        span = timedelta(milliseconds=round(days * 86_400_000))
        if is_duration:
            return str(span)
        # Excel counts a 29 February 1900, which never was.
        start = datetime(1904, 1, 1) if self._is_1904 else datetime(1899, 12, 30 + (days < 60))
        moment = start + span
        return str(moment.time() if days < 1 else moment if days % 1 else moment.date())

    def _kept(self, text: str) -> str:
        """Count a text that stays in memory toward the limits, and return it."""
        self._held += sys.getsizeof(text) + 16
        self._graph.hold_parsed(self._held)
        self._file.check_whole_size(self._held)
        return text

    def _attributes(self, part: str, parent: str) -> list[dict[str, str]]:
        """Return the attributes of each element that ``_children`` yields."""
        return [
            {self._kept(key): self._kept(value) for key, value in item.items()}
            for item in self._children(part, parent)
            if item.keys()
        ]

    def _children(self, part: str, parent: str) -> Iterator[Element]:
        """Yield the elements inside the first ``parent`` of an XML file, if the archive has it.

        Finished elements are dropped from the tree after each chunk, so the tree stays small.
        """
        if part.lower() not in self._parts:
            return
        builder, parser = TreeBuilder(), expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
        parser.CharacterDataHandler, parser.buffer_text = builder.data, True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        top, holder, fed, dropped = builder.start("", {}), None, 0, 0
        for chunk in chain(self._file.member_chunks(self._zip, self._parts[part.lower()]), [b""]):
            parser.Parse(chunk if fed else chunk.lstrip(), not chunk)
            self._file.check_limit("unpacked", fed := fed + len(chunk))
            if holder is None:
                holder = next((one for one in top.iter() if _local(one.tag) == parent), None)
            if holder is not None:
                finished = holder[:-1] if chunk else holder[:]
                for one in holder.iterfind(".//*") if ":" in holder.tag else ():
                    one.tag = _local(one.tag)
                yield from finished
                dropped = fed if finished else dropped
                del holder[: len(finished)]
            node = top  # Outside the holder, only the elements that are still open are kept.
            for _ in range(5):
                dropped = fed if len(node) > 1 else dropped
                del node[:-1]
                node = node[0] if len(node) and node is not holder else node
            # The parser also keeps every name of a tag or attribute that it has seen.
            if fed - dropped + sum(len(name) + 50 for name in parser.intern) > ROW_BYTES:
                raise self._file.error(None, f"a row or cell is longer than {ROW_BYTES >> 20} MB.")


def _refuse_doctype(*_: object) -> None:
    raise ValueError("it declares XML entities, which can expand without limit")


def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _string(item: Element) -> str:
    """Return the text of a shared or inline string, which may be in runs of several fonts."""
    parts = [part if part.tag == "t" else part.find("t") for part in item if part.tag != "rPh"]
    return _unescaped("".join(part.text or "" for part in parts if part is not None))


def _unescaped(text: str) -> str:
    """Return a cell's text, trimmed, with each code such as _x000D_ turned into its character."""
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).strip()


@lru_cache(1 << 15)
def _column(letters: str) -> int:
    """Return the number of a spreadsheet's column, counted from 1.

    >>> _column("AB")
    28
    """
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("a cell has no column")
    return sum((ord(letter) & 31) * 26**place for place, letter in enumerate(reversed(letters)))
