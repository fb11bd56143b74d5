"""Hostile files and failing disks, in real processes under a cap on memory and time."""

import gzip
import io
import json
import os
import signal
import subprocess
import sys
import zipfile

import pytest

from detcolor import InputError
from detcolor.graphs.repeats import RUN_EDGES
from tests.files.helpers import parse
from tests.files.test_limits import lower_limit
from tests.files.writers import parquet, workbook

# One worker runs all of these, so that the hostile files are made and tried once.
pytestmark = pytest.mark.xdist_group("faults")
linux = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
SECONDS = 60
CAPPED = """
import contextlib, io, json, resource, sys
from detcolor.cli import commands, main
pages = int(open("/proc/self/statm").read().split()[0])
resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + 2**30,) * 2)
for path in sys.argv[1:]:
    sys.argv, said = ["detcolor", "color", path], io.StringIO()
    try:
        with contextlib.redirect_stderr(said):
            main()
    except SystemExit as end:
        print(json.dumps([path, [end.code, said.getvalue()]]), flush=True)
"""
HUGE = 900_000_000_000


def bomb(start, filler, megabytes):
    return gzip.compress(start) + gzip.compress(filler * (2**20 // len(filler))) * megabytes


def far_cell():
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(a=[[1, 2]]))) as old, zipfile.ZipFile(out, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'r="B1"', b'r="XFD1048576"'))
    return out.getvalue()


LAUGHS = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
HOSTILE = {
    "cut.gz": (gzip.compress(b"1 2\n" * 500_000)[:-20], "gzip archive is cut off"),
    "picture.png": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)) * 9, "binary data"),
    "huge.col": (f"p edge {HUGE} 1\ne 1 2\n", "900,000,000,000 vertices"),
    "huge.col.b": (f"22\np edge {HUGE} 1\n\0", "900,000,000,000 vertices"),
    "huge.graph": (f"{HUGE} 1\n2\n1\n", "900,000,000,000 vertices"),
    "huge.net": (f"*Vertices {HUGE}\n", "900,000,000,000 vertices"),
    "huge.mtx": (f"%%MatrixMarket matrix array real\n{HUGE} {HUGE}\n", "900,000,000,000 vertices"),
    "out.huge": (f"% sym unweighted\n% 1 {HUGE} {HUGE}\n1 2\n", "900,000,000,000 vertices"),
    "huge.s6": (":~~~~~~~~", "68,719,476,735 vertices"),
    "endless.txt": (bomb(b"1 2\n", b"7", 4000), "line 2: the line is longer than 64 MB"),
    "wide.txt": (bomb(b"1 2\n", b"7 ", 60), "line 2: expected at most 500,000 columns"),
    "quote.csv": (bomb(b'a,b\n"', b"a,b\n", 4000), "line 2: a quotation mark"),
    "endless.graphml": (bomb(b'<graphml a="', b"7", 4000), "a tag is longer"),
    "endless.json": (bomb(b'{"a": "', b"7", 4000), "more than 512 MB"),
    "deep.json": ("[" * 200_000, "nested too deeply"),
    "deep.gml": ("graph [" + " a [" * 200_000, "nested too deeply"),
    "deep.dot": ("graph " + "{" * 200_000, "nested too deeply"),
    "deep.graphml": ("<graphml>" + "<a>" * 200_000, "nested too deeply"),
    "laughs.graphml": (
        f'<!DOCTYPE g [<!ENTITY e0 "ha">{LAUGHS}]><graphml><graph><node id="&e12;"/>',
        "entities are not allowed",
    ),
    "outside.gexf": (
        '<!DOCTYPE g [<!ENTITY e SYSTEM "huge.col">]><gexf><graph>&e;</graph></gexf>',
        "entities are not allowed",
    ),
    "far.xlsx": (far_cell(), "1,048,576 rows and 16,384 columns"),
}


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    """One process refuses them all, since starting it takes longer than any refusal."""
    folder = tmp_path_factory.mktemp("hostile")
    for name, (content, _) in HOSTILE.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    command = [sys.executable, "-c", CAPPED, *HOSTILE]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=SECONDS)
    assert done.returncode == 0, done.stderr
    return dict(map(json.loads, done.stdout.splitlines()))


@linux
@pytest.mark.parametrize("name", HOSTILE)
def test_a_hostile_file_is_refused(outcomes, name):
    status, message = outcomes[name]
    assert status == 2
    assert message.startswith(f"Error: {name}")
    assert HOSTILE[name][1] in message


@pytest.mark.parametrize(
    "data",
    [
        bomb(b"", b"# nothing\n", 4000),
        bomb(b"[", b"[1,2],", 4000),
        workbook(a=[["x" * 30_000 + str(i), "y"] for i in range(50)]),
        parquet(a=["x" * 300_000] * 4, b=["y"] * 4),
        "graph {{ {{{0}}} -- {{{0}}} }}".format(" ".join(map(str, range(30_000)))),
    ],
    ids=["gzip", "json", "xlsx", "parquet", "dot"],
)
def test_an_upload_that_unpacks_past_the_limit_is_sent_to_the_command_line(data, monkeypatch):
    lower_limit(monkeypatch, "unpacked", 2**20)
    lower_limit(monkeypatch, "edges", 100_000)
    with pytest.raises(InputError, match=r"the limit for an upload.*detcolor color FILE"):
        parse(data, upload=True)


def start(folder, before=""):
    (folder / "spool").mkdir()
    (folder / "c.csv").write_text("old")
    code = f"import resource, signal; {before}\nfrom detcolor.cli import main; main()"
    return subprocess.Popen(
        [sys.executable, "-c", code, "color", "-", "-o", "c.csv"],
        cwd=folder,
        env={**os.environ, "TMPDIR": str(folder / "spool")},
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )


def assert_untouched(folder):
    assert sorted(path.name for path in folder.rglob("*")) == ["c.csv", "spool"]
    assert (folder / "c.csv").read_text() == "old"


@linux
@pytest.mark.parametrize(
    ("graph", "message"),
    [(b"1 2\n" * (RUN_EDGES + 1), b"set TMPDIR"), (b"p edge 400000 0\n", b"Cannot write 'c.csv'")],
    ids=["spool", "output"],
)
def test_a_full_disk_leaves_the_old_output(tmp_path, graph, message):
    process = start(tmp_path, "resource.setrlimit(resource.RLIMIT_FSIZE, (2**21, 2**21))")
    _, said = process.communicate(graph, SECONDS)
    assert (process.returncode, message in said, b"Traceback" in said) == (2, True, False)
    assert_untouched(tmp_path)


@linux
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_the_old_output_and_no_spool(tmp_path, number):
    process = start(tmp_path, "signal.signal(signal.SIGINT, signal.default_int_handler)")
    process.stdin.write(b"1 2\n" * 2 * RUN_EDGES)  # It returns once the spool is in use.
    process.send_signal(number)
    _, said = process.communicate(timeout=SECONDS)
    assert (process.returncode, b"Traceback" in said) == (128 + number, False)
    assert_untouched(tmp_path)


def test_importing_the_library_loads_nothing_heavy():
    heavy = {"streamlit", "altair", "pyvis", "pyarrow", "networkx", "rich", "python_calamine"}
    code = "import sys, detcolor.cli; print('numba' in sys.modules); from detcolor import *; "
    code += f"print(sys.modules.keys() & {heavy})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\nset()\n"
