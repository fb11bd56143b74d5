"""The text that each kind of cell gives, and the ways in which programs write a sheet."""

import datetime as dt
import io
import re
import zipfile

import pytest

from benchmarks import upload_files as files
from detcolor import InputError
from tests.files.helpers import pairs, parse
from tests.files.writers import workbook

SHOWN = {
    "7": 7.0,
    "-2.5": -2.5,
    "100000000000000000000": 1e20,
    "True": True,
    "007": " 007 ",
    "é<&>☺": "é<&>_x263A_",
    "2020-01-02": dt.date(2020, 1, 2),
    "1900-01-05": dt.date(1900, 1, 5),
    "2020-01-02 03:04:05": dt.datetime(2020, 1, 2, 3, 4, 5),
    "01:02:03": dt.time(1, 2, 3),
    "1 day, 6:00:00": dt.timedelta(hours=30),
}


def rewritten(data, change):
    with zipfile.ZipFile(io.BytesIO(data)) as book:
        return files.packed({name: change(book.read(name)) for name in book.namelist()})


def test_a_cell_gives_the_text_that_excel_shows():
    book = workbook(a=[["source", "target"], *(["hub", value] for value in SHOWN.values())])
    assert pairs(parse(book)) == [("hub", text) for text in SHOWN]


def test_a_format_or_a_setting_changes_what_a_number_means():
    book = workbook(a=[["source", "target"], ["hub", dt.date(2020, 1, 2)]])
    for old, new, text in [
        (b"yyyy-mm-dd", b"[Red]0 &quot;days&quot;", "43832"),
        (b"<workbookPr ", b'<workbookPr date1904="1" ', "2024-01-03"),
    ]:
        changed = rewritten(book, lambda xml, old=old, new=new: xml.replace(old, new))
        assert pairs(parse(changed)) == [("hub", text)]


RUNS = "<is><r><t>New </t></r><r><rPr/><t>York</t></r><rPh><t>its sound</t></rPh></is>"
ROWS = [
    f'<row><c t="inlineStr">{RUNS}</c><c t="str"><f>A1</f><v>v{number}</v></c></row>'
    for number in range(300)
]


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: xml,
        lambda xml: re.sub(rb"<(/?)(?!Rel)(?=\w)", rb"<\1x:", xml),
        lambda xml: b'\n<?xml version="1.0"?>' + xml.replace(b"><", b">\n  <"),
        lambda xml: xml.replace(b'"worksheets/', b'"/xl/Worksheets/'),
        lambda xml: xml.replace(b"</sheetData>", b"</sheetData><after><a/><a/></after>"),
    ],
    ids=["plain", "prefixes", "indented", "full path", "more after the rows"],
)
def test_each_way_to_write_a_sheet_gives_the_same_rows(change):
    graph = parse(rewritten(files.workbook(ROWS), change), header=False)
    assert pairs(graph) == [("New York", f"v{number}") for number in range(300)]


def test_cells_are_put_in_their_places_and_no_place_has_two():
    assert pairs(parse(files.workbook([files.number_row(5, "D", "C")]))) == [("6", "5")]
    with pytest.raises(InputError, match="row 5 has two cells in one column"):
        parse(files.workbook([files.number_row(5, "A", "B", "A")]))
