"""Estimates the memory that a workbook will take, before the library loads an uploaded one.

The library cannot be stopped. It fills the rectangle around a sheet's cells and copies a shared
string into every cell that has it, so the size of the file says little.
"""

import re
import sys
import zipfile
from array import array
from copy import copy
from itertools import chain, pairwise

from detcolor.readers.source import BLOCK_BYTES, Source
from detcolor.support.budget import check_time

# Bytes of memory for each of these, in the library and in Python together.
_FILE_BYTE, _SETTINGS_BYTE, _TEXT_BYTE = 3, 8, 8
_SHARED_STRING, _ROW, _CELL, _PLACE = 40, 80, 130, 42
_MARKUP = 40
"""So many bytes after a cell's tag are taken to be a number and other tags, and the rest text."""

_SETTINGS = re.compile(r"(workbook\.xml|styles\.xml|\.rels)$", re.IGNORECASE)
_STRING_TAG = re.compile(rb"<(?:[\w.-]++:)?si[\s/>]")
_ROW_OR_CELL = re.compile(
    rb"""<(?:[\w.-]++:)?(row|c)(?=[\s/>])((?:[^>"']++|"[^"]*+"|'[^']*+')*+)>?"""
    rb"""(?:\s*+<v>(\d{1,9})</v>)?"""
)
_SHARED = re.compile(rb"""["']s["']""")
REFERENCE = re.compile(rb"""\br\s*=\s*["']([A-Za-z]*)(\d+)["']""")
"""The place of a cell, such as ``r="B7"``, or of a row."""


def check_workbook(file: Source, archive: zipfile.ZipFile) -> None:
    """Refuse a workbook that is past the limits of an upload. One sheet is loaded at a time."""
    held = _FILE_BYTE * sum(member.compress_size for member in archive.infolist())
    unpacked, largest_sheet = 0, 0
    lengths = array("q")
    for member in sorted(archive.infolist(), key=lambda member: not _holds_strings(member)):
        data = _content(file, archive, member, unpacked)
        unpacked += len(data)
        if _holds_strings(member):
            lengths = _string_lengths(data)
            held += 2 * len(data) + _SHARED_STRING * len(lengths)
        elif _SETTINGS.search(member.filename):
            held += _SETTINGS_BYTE * len(data)
        if b"sheetData" in data:
            largest_sheet = max(largest_sheet, _sheet_memory(data, lengths))
        file.check_limit("parsed", held + largest_sheet)


def column_number(letters: bytes) -> int:
    """A spreadsheet's column, counted from 1.

    >>> column_number(b"AB")
    28
    """
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _holds_strings(member: zipfile.ZipInfo) -> bool:
    return member.filename.lower().endswith("sharedstrings.xml")


def _content(
    file: Source, archive: zipfile.ZipFile, member: zipfile.ZipInfo, before: int
) -> bytearray:
    """A member's bytes, also those past its declared size, which the library would read."""
    member, data = copy(member), bytearray()
    member.file_size = sys.maxsize
    with archive.open(member) as stream:
        while block := stream.read(BLOCK_BYTES):
            data += block
            file.check_limit("unpacked", before + len(data))
            check_time()
    return data


def _string_lengths(data: bytearray) -> "array[int]":
    starts = (tag.start() for tag in _STRING_TAG.finditer(data))
    lengths = array("q")
    for start, end in pairwise(chain(starts, [len(data)])):
        lengths.append(max(0, end - start - len("<si><t></t></si>")))
        if not len(lengths) % 4096:
            check_time()
    return lengths


def _sheet_memory(data: bytearray, lengths: "array[int]") -> int:
    """A row or cell that does not give its place comes after the one before it."""
    longest, numbers = max(lengths, default=0), dict[bytes, int]()
    row = column = height = width = cells = text = end = 0
    for count, tag in enumerate(_ROW_OR_CELL.finditer(data)):
        if not count % 4096:
            check_time()
        name, attributes, index = tag.groups()
        is_row, place = name == b"row", REFERENCE.search(attributes)
        letters, digits = place.groups() if place else (b"", b"")
        if (gap := tag.start() - end) > _MARKUP:
            text += gap - _MARKUP
        end = tag.end()
        row = int(digits[-12:]) if digits else row + is_row
        if is_row:
            column = 0
            continue
        if letters:
            if (key := bytes(letters[:4])) not in numbers:
                numbers[key] = column_number(key.upper())
            column = numbers[key]
        else:
            column += 1
        if _SHARED.search(attributes):
            text += lengths[int(index)] if index and int(index) < len(lengths) else longest
        if row > height or column > width:
            height, width = max(height, row), max(width, column)
        cells += 1
    text += len(data) - end
    return _TEXT_BYTE * text + _CELL * cells + (height + 1) * (_ROW + _PLACE * width)
