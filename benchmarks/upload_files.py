"""Writes the costliest uploads that the limits let through, and some that they must stop.

``python -m benchmarks.upload_files FOLDER NAME`` writes one. Without arguments it lists the names.
"""

import bz2
import gzip
import io
import json
import lzma
import string
import sys
import tarfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count, islice, product, repeat, tee
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet

from detcolor.readers.formats.json_text import parsed_size
from detcolor.readers.formats.typed import CHARACTER_BYTES
from detcolor.readers.limits import LIMITS, MB
from detcolor.ui.upload import RUN_BYTES, RUN_VALUES

WIDE = "\U0001f600"
"""One such character makes Python keep every character of its string in four bytes."""
FILE, PARSED, WHOLE, LINE, NAMES, VERTICES = (
    LIMITS[name].most for name in ("unpacked", "parsed", "whole", "line", "names", "vertices")
)
TYPED = int(0.99 * PARSED) // CHARACTER_BYTES
SHEET_ROWS = 2**20


def fill(size: int, start: str, parts: Iterable[str], end: str = "") -> bytes:
    """``start``, as many of the parts as fit, and ``end``: at most ``size`` bytes."""
    out, last = io.BytesIO(), end.encode()
    room = size - len(last) - out.write(start.encode())
    for part in map(str.encode, parts):
        if (room := room - len(part)) < 0:
            break
        out.write(part)
    return out.getvalue() + last


def largest_json(start: str, parts: Iterable[str], end: str) -> bytes:
    """Like ``fill``, up to the memory that parsed JSON may take, less 3% for the vertices."""
    parts, sample = tee(parts)
    per_mb = parsed_size(fill(8 * MB, start, sample, end).decode()) / 8
    return fill(min(WHOLE, int(0.97 * PARSED / per_mb * MB)), start, parts, end)


def again(part: str) -> Iterator[str]:
    return repeat(part * (1 + 4096 // len(part)))


def short(template: str, most: int | None = None) -> Iterator[str]:
    """The template with distinct names for its @, the shortest first."""
    letters = string.ascii_letters.replace("e", "").replace("E", "")  # DOT's "node" is no name.
    names = chain.from_iterable(product(letters, repeat=length) for length in count(1))
    return (template.replace("@", "".join(name)) for name in islice(names, most))


def packed(members: dict[str, bytes], method: int = zipfile.ZIP_DEFLATED) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return out.getvalue()


def workbook(rows: Iterable[str], strings: Iterable[str] = ()) -> bytes:
    """The least that Excel's format needs, around the XML of a sheet's rows and its strings."""
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    sheet = f"<sheetData>{''.join(rows)}</sheetData>"
    parts = {
        "_rels/.rels": f'<Relationships><Relationship Id="b" Type="{kind}/officeDocument" '
        'Target="xl/workbook.xml"/></Relationships>',
        "xl/workbook.xml": f'<workbook xmlns:r="{kind}"><sheets>'
        '<sheet name="a" sheetId="1" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships><Relationship Id="a" Type="{kind}/worksheet"'
        ' Target="worksheets/sheet1.xml"/></Relationships>',
        "xl/sharedStrings.xml": f"<sst>{''.join(f'<si><t>{s}</t></si>' for s in strings)}</sst>",
        "xl/worksheets/sheet1.xml": f"<worksheet>{sheet}</worksheet>",
    }
    return packed({name: text.encode() for name, text in parts.items()})


def shared_row(*indices: int) -> str:
    return "<row>" + "".join(f'<c t="s"><v>{index}</v></c>' for index in indices) + "</row>"


def number_row(row: int, *columns: str) -> str:
    cells = (f'<c r="{column}{row}"><v>{row + at}</v></c>' for at, column in enumerate(columns))
    return f'<row r="{row}">{"".join(cells)}</row>'


def parquet(source: Any, target: Any, **options: Any) -> bytes:
    out = io.BytesIO()
    table = pa.table({"source": source, "target": target})
    pyarrow.parquet.write_table(table, out, compression="zstd", store_schema=False, **options)
    return out.getvalue()


def coded(value: str, rows: int) -> Any:
    """A column that has one value in every row."""
    return pa.DictionaryArray.from_arrays(np.zeros(rows, np.int8), [value])


def saved_run(labels: list[str], extra: str = "0") -> bytes:
    graph = {"title": "run", "labels": labels, "edges": [0, 1]}
    run = {"format": "detcolor-run", "version": 1, "graph": graph, "settings": {}, "colors": []}
    text = json.dumps(run | {"place": {"pass": 1, "step": 0}}, ensure_ascii=False)
    return f'{text[:-1]}, "extra": {extra}}}'.encode()


def _tar_with_long_header() -> bytes:
    out = io.BytesIO()
    fields = dict.fromkeys(short("@", MB // 10), "")
    with tarfile.open(fileobj=out, mode="w", pax_headers=fields) as archive:
        member = tarfile.TarInfo("g.txt")
        member.size = 4
        archive.addfile(member, io.BytesIO(b"1 2\n"))
    return out.getvalue()


def _many_labels(size: int = FILE) -> bytes:
    """As many vertices as are allowed, with the longest names that they may then have."""
    digits = min(size // VERTICES - 1, (NAMES // VERTICES - 42) // 2)
    rows = (f"{v:0{digits}} {v + 1:0{digits}}\n" for v in range(0, VERTICES - 2, 2))
    return fill(size, "", chain(rows, again("1 2\n")))


def _labels_then_line() -> bytes:
    line = b"1 " * (LINE // 2 - 1) + b"\n"
    return _many_labels(FILE - 2 * len(line)) + 2 * line


def _names_then_line() -> bytes:
    lists = "*Edgeslist\n" + 2 * ("1 " * (LINE // 2 - 1) + "\n")
    names = (f"{v} {v}{_LONG}\n" for v in range(1, NAMES // 4300))
    return fill(FILE, f"*Vertices {VERTICES}\n", chain(names, again("%\n")), lists)


def _matrix(n: int) -> bytes:
    return b"".join(b"0 " * v + b"0" + b" 1" * (n - v - 1) + b"\n" for v in range(n))


def _array(values: Any) -> bytes:
    out = io.BytesIO()
    np.save(out, values)
    return out.getvalue()


def _graph6(n: int, byte: bytes) -> bytes:
    size = bytes(63 + (n >> shift & 63) for shift in (12, 6, 0))
    return b"~" + size + byte * ((n * (n - 1) // 2 + 5) // 6)


def _group(size: int) -> str:
    return "{" + ",".join(short("@", size)) + "}"


_LONG = WIDE + "x" * 1000
_DEEP = "[" * 400 + "]" * 400
_NAMED = NAMES // 205  # So many vertices may have a short Python string as their name.

# With each file, a part of the message that refuses it, or nothing if it must be read.
CASES: dict[str, tuple[Callable[[], bytes], str]] = {
    "ordinary.json": (
        lambda: largest_json(
            '{"nodes": [], "links": [',
            (f'{{"source": {i % 50_000}, "target": {i * i % 49_999}}}, ' for i in count()),
            "[0, 1]]}",
        ),
        "",
    ),
    "lists.json": (lambda: largest_json('{"links":[],"a":[', again(_DEEP + ","), "0]}"), ""),
    "dicts.json": (
        lambda: largest_json('{"links":[],"a":[', again('{"":' * 99 + "0" + "}" * 99 + ","), "0]}"),
        "",
    ),
    "keys.json": (
        lambda: largest_json('{"links":[],', (f'"{i}":{i},' for i in count()), '"":0}'),
        "",
    ),
    "pairs.json": (
        lambda: largest_json("[", (f"[{i % 99_991},{i % 99_989}]," for i in count()), "[1,2]]"),
        "",
    ),
    "nodes.json": (
        lambda: fill(19 * MB, '{"links":[["a",1]],"nodes":[', map("{},".format, count()), "0]}"),
        "names take",
    ),
    "label.json": (
        lambda: largest_json(f'[[1,["{WIDE}', again("x"), '"]]]'),
        "would take",
    ),
    "nodes.gml": (
        lambda: fill(WHOLE, f"graph[#{WIDE}\n", short("node[id @ name @]"), "]"),
        "names take",
    ),
    "names.gml": (lambda: fill(WHOLE, "graph[", short(f"node[id @{_LONG}]"), "]"), ""),
    "tokens.gml": (lambda: fill(WHOLE, f"graph[#{WIDE}\n", again("a[]"), "]"), ""),
    "nodes.dot": (
        lambda: fill(WHOLE, f"graph{{{WIDE} ", chain(short("@ ", _NAMED), again(" ")), "}"),
        "",
    ),
    "names.dot": (lambda: fill(WHOLE, "graph{", short(f"@{_LONG} "), "}"), ""),
    "groups.dot": (lambda: f"graph{{{_group(7000)}--{_group(7000)}}}".encode(), ""),
    "subgraphs.dot": (
        lambda: fill(
            WHOLE,
            f"graph{{{WIDE} subgraph _{_group(90_000)}",
            short("subgraph @{subgraph _}"),
            "}",
        ),
        "names take",
    ),
    "tokens.dot": (lambda: fill(WHOLE, f"graph{{{WIDE}", again("--a--b"), "}"), ""),
    "dashes.txt": (lambda: fill(TYPED, "", short("a-@,")), "would take"),
    "pairs.txt": (lambda: fill(TYPED, "[", again("(1,2),"), "]"), ""),
    "brackets.txt": (lambda: fill(TYPED, "E=", again("[" * 99 + "]" * 99)), "pair"),
    "rows.txt": (lambda: fill(TYPED, "", again("a-b\n")), ""),
    "groups.txt": (
        lambda: f"a -> b\n{_group(7000)} -> {_group(7000)}".replace(",", "_,").encode(),
        "",
    ),
    "groups.mmd": (
        lambda: ("graph TD\n" + " --> ".join(["&".join(short("@_", 7000))] * 2)).encode(),
        "",
    ),
    "pairs.npy": (lambda: _array(np.arange(PARSED // 120 * 2).reshape(-1, 2) % 99_991), ""),
    "dense.npy": (lambda: _array(np.ones((4200, 4200), bool)), ""),
    "nodes.tgf": (lambda: fill(FILE, "", short("@ @\n"), "#\n"), "names take"),
    "dense.g6": (lambda: _graph6(10_000, b"~"), ""),
    "wide.g6": (lambda: fill(WHOLE, f">>graph6<<{WIDE}", again("?"), " "), "only the characters"),
    "lines.g6": (lambda: fill(WHOLE, "", again("A_\n"), WIDE), ""),
    "dense.s6": (lambda: fill(WHOLE, ":A_", again("?")), "edges"),
    "ordinary.xlsx": (
        lambda: workbook(number_row(row, "A", "B", "C") for row in range(1, SHEET_ROWS + 1)),
        "",
    ),
    "cells.xlsx": (
        lambda: workbook(repeat(shared_row(0, 1, 2, 2), 860_000), [WIDE + c for c in "abc"]),
        "",
    ),
    "strings.xlsx": (
        lambda: workbook(repeat(shared_row(0, 1), 49_000), [_LONG + "a", _LONG + "b"]),
        "",
    ),
    "far.xlsx": (lambda: workbook(number_row(row, "A", "B", "R") for row in (1, SHEET_ROWS)), ""),
    "copies.xlsx": (lambda: workbook(repeat(shared_row(0, 0), 10**5), ["x" * MB]), "first rows"),
    "shared.xlsx": (lambda: workbook([shared_row(0, 1)], short("@", 8_000_000)), ""),
    "tags.xlsx": (lambda: workbook(["<row>", "<a>" * 10**7]), "a row or cell"),
    "rows.parquet": (lambda: parquet(coded("a", 50 * 10**6), coded("b", 50 * 10**6)), ""),
    "names.parquet": (
        lambda: parquet(*[pa.array(short("@" + "x" * 12, VERTICES - 1), pa.string())] * 2),
        "",
    ),
    "copies.parquet": (lambda: parquet(*[coded("x" * MB, 10**5)] * 2), "so long"),
    "prefixes.parquet": (
        lambda: parquet(
            *[pa.chunked_array([pa.array(["x" * 10**4] * 1000)] * 60)] * 2,
            use_dictionary=False,
            column_encoding="DELTA_BYTE_ARRAY",
        ),
        "so long",
    ),
    "groups.parquet": (
        lambda: parquet(*[np.arange(50_000)] * 2, row_group_size=1, write_statistics=False),
        "",
    ),
    "packed.parquet.gz": (
        lambda: gzip.compress(
            parquet(*np.random.default_rng(0).integers(10**6, 6 * 10**6 - 1, (2, 12 * 10**6))), 1
        ),
        "",
    ),
    "nodes.graphml": (
        lambda: fill(
            FILE,
            "<graphml><graph>",
            chain(short('<node id="@"/>', _NAMED), again(" ")),
            "</graph></graphml>",
        ),
        "",
    ),
    "names.gexf": (lambda: fill(FILE, "<gexf><graph>", short(f'<node id="@{_LONG}"/>')), "names"),
    "tags.graphml": (lambda: fill(FILE, "<graphml><graph/>", again("<a/>"), "</graphml>"), ""),
    "kinds.graphml": (lambda: fill(FILE, "<graphml>", short("<@/>", 10**7)), "kinds of tags"),
    "names.net": (_names_then_line, ""),
    "sections.net": (lambda: fill(FILE // 20, "*Vertices 2\n", again("*arcs\n1 2\n")), ""),
    "labels.txt": (lambda: _many_labels(), ""),
    "names.csv": (
        lambda: fill(FILE, "", chain(short(f"a,@{_LONG}\n", 50_000), again("a,b\n"))),
        "",
    ),
    "line.adjlist": (_labels_then_line, ""),
    "line.graph": (lambda: fill(FILE, "24 1\n", repeat("1 " * (LINE // 2 - 1) + "\n")), "edges"),
    "long-line.txt": (lambda: b"1 2\n" + b"1 " * (32 * MB - 1), "a line is longer"),
    "commas.csv": (lambda: fill(FILE, "", repeat("a,b" + "," * (LINE - 9) + "\n")), "first rows"),
    "wide.csv": (lambda: fill(FILE, "", repeat("ē,ī," + "ā," * 499_997 + "ā\n")), ""),
    "matrix.txt": (lambda: _matrix(10_000), ""),
    "labels.zip": (lambda: packed({"g.adjlist": _labels_then_line()}, zipfile.ZIP_STORED), ""),
    "members.zip": (
        lambda: packed(dict.fromkeys(short(".@", LIMITS["index"].most // 52), b"") | {"g": b"1 2"}),
        "",
    ),
    "header.tar": (_tar_with_long_header, ""),
    "labels.adjlist.xz": (
        lambda: lzma.compress(
            _labels_then_line(), filters=[{"id": lzma.FILTER_LZMA2, "preset": 0, "dict_size": FILE}]
        ),
        "",
    ),
    "bomb.bz2": (lambda: bz2.compress(b"#\n" * 10 * MB) * 100, "unpacks to"),
    "label.run.json": (lambda: saved_run(["a", WIDE + "x" * (RUN_BYTES.most - 999)]), ""),
    "values.run.json": (
        lambda: saved_run(
            ["a", WIDE + "x" * (RUN_BYTES.most - 5 * RUN_VALUES.most)],
            "[" + f"{_DEEP}," * (RUN_VALUES.most // 402) + "0]",
        ),
        "",
    ),
}

if __name__ == "__main__":
    if len(sys.argv) == 1:
        print(json.dumps({name: refusal for name, (_, refusal) in CASES.items()}))
    else:
        Path(sys.argv[1], sys.argv[2]).write_bytes(CASES[sys.argv[2]][0]())
