"""The commands color, verify and export, run in this process."""

import errno
import gzip
import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from unittest.mock import Mock

import click
import networkx as nx
import pytest

from detcolor.cli import bars, commands


def test_on_windows_the_command_expands_what_the_shell_does_not(run, monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    for system, status in (("Linux", 2), ("Windows", 0)):
        monkeypatch.setattr("platform.system", lambda system=system: system)
        assert run("color ~/*.col")[0] == status


def test_color_then_verify(run):
    status, out, err = run("color g.col -o c.csv --json")
    assert (status, json.loads(out)["n"], json.loads(out)["m"]) == (0, 4, 3)
    assert "Dropped 1 repeated edge" in err
    assert Path("c.csv").read_text() == "vertex,color\n1,0\n2,1\n3,2\n4,0\n"
    assert run("verify g.col c.csv")[:2] == (0, "Proper: 4 vertices, 3 edges, 3 colors.\n")


def test_an_improper_coloring_has_status_1(run):
    status, out, err = run("verify g.col -", b"vertex,color\n1,0\n2,0\n3,1\n9,1\n")
    assert status == 1
    assert "the first from 1 to 2; 1 vertex without a color, the first 4" in out
    assert "1 label that the graph has not" in err


@pytest.mark.parametrize(
    ("flags", "status", "text"),
    [
        ("", 1, "Not proper: 1 vertex without a color, the first 4."),
        ("--partial", 0, "Proper: 4 vertices, 3 edges, 3 colors; 1 vertex without a color."),
        ("--partial --max-colors 8", 0, "Proper"),
        ("--partial --max-colors 7", 1, "from 0 to 6, the first 2 with color 7."),
    ],
)
def test_verify_can_accept_a_partial_coloring_and_limit_the_palette(run, flags, status, text):
    ended, out, _ = run(f"verify g.col - {flags}", b"vertex,color\n1,0\n2,7\n3,1\n")
    assert ended == status
    assert text in out


def test_from_standard_input_to_standard_output(run):
    status, out, err = run("color - -o - --columns 1,3", gzip.compress(b"=a,likes,b\n"))
    assert (status, out) == (0, "vertex,color\n'=a,0\nb,1\n")
    assert "vertices    2" in err


def test_export_writes_a_lesson(run):
    assert run("export - -o l.html", b"graph { oak -- elm }")[0] == 0
    assert '"labels":["oak","elm"]' in Path("l.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("color g.col --eta 0", "eta (spare colors η) must be a number strictly between 0 and 1"),
        ("color g.col --eta 1.5", "not 1.5"),
        ("color g.col --eta nan", "not nan"),
        ("color g.col --bins 3", "bins (bins per split M) must be a power of two"),
        ("export g.col -o l.html --bins 6", "power of two"),
        ("color g.col --format png", "format must be one of"),
        ("color g.col --format gml", "g.col"),
        ("color g.col --max-vertices 3", "g.col, line 1: 4 vertices are more than the limit of 3"),
        ("color - -o c.csv", "standard input, line 2: vertex 9 is outside 1 … 2"),
        ("color missing.col", "Cannot read 'missing.col': No such file"),
        ("color .", "Cannot read '.'"),
        ("color g.col -o g.col", "would overwrite the graph"),
        ("color g.col -o nowhere/c.csv", "there is no folder nowhere"),
        (f"color g.col -o {'x' * 300}", "name too long"),
        ("verify g.col g.col", "expected the header 'vertex,color'"),
        ("verify - -", "Only one"),
        ("verify missing.col c.csv --max-colors 0", "a whole number of at least 1, not 0"),
        ("verify g.col c.csv --max-colors 2.5", "'2.5' is not a valid integer"),
        ("color", "Missing argument"),
    ],
)
def test_bad_input_has_status_2_and_a_message(run, line, message):
    status, out, err = run(line, b"p edge 2 1\ne 1 9\n")
    assert (status, out) == (2, "")
    assert message in err
    assert [path.name for path in Path().iterdir()] == ["g.col"]


def test_a_terminal_gets_a_bar_for_reading_and_for_each_pass(run, monkeypatch):
    nx.write_edgelist(nx.complete_graph(50), "k.txt")
    monkeypatch.setattr(bars, "_SHORT_JOB", 0)
    monkeypatch.setenv("TERM", "xterm")
    assert "Reading" not in run("color k.txt")[2]
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    _, out, err = run("color k.txt --json")
    passes = json.loads(out)["passes"]
    assert "Reading" in err
    assert [f"Pass {n} " in err for n in range(1, passes + 2)] == [True] * passes + [False]


def test_the_figures_of_a_star(run):
    nx.write_edgelist(nx.star_graph(8), "star.txt")
    assert run("color star.txt")[1].splitlines()[:5] == [
        "vertices    9",
        "edges       8",
        "max degree  8",
        "colors      2 used, 10 allowed",
        "passes      2 (degree 1, preprocess 0, extend 0, final 1)",
    ]


@pytest.mark.parametrize(
    ("options", "content", "labels"),
    [
        ("--header", b"a,b\nb,c\n", ["b", "c"]),
        ("--no-header", b"source,target\n", ["source", "target"]),
        ("--separator ;", b"a b;c d\n", ["a b", "c d"]),
        ("--separator blanks", b"a;b c;d\n", ['"a;b"', '"c;d"']),
        ("--encoding koi8-r", b"\xc4 \xc1\n", ["д", "а"]),
        ("--columns \udcc3\udca9,b", "a,b,é\nx,y,z\n".encode(), ["z", "y"]),
    ],
)
def test_a_reading_option_reaches_the_reader(run, options, content, labels):
    assert run(f"color - -o - {options}", content)[1].splitlines()[1:] == [
        f"{label},{color}" for color, label in enumerate(labels)
    ]


def test_a_replaced_output_keeps_its_permissions(run):
    Path("c.csv").touch()
    Path("c.csv").chmod(0o604)
    assert run("color g.col -o c.csv")[0] == 0
    assert Path("c.csv").stat().st_mode & 0o777 == 0o604


@pytest.mark.parametrize(
    ("failure", "status", "message"),
    [
        (ZeroDivisionError("a bug"), 3, "ZeroDivisionError: a bug"),
        (GeneratorExit(), 3, "GeneratorExit"),
        (OSError(errno.EIO, "Input/output error"), 3, "Input/output error"),
        (EOFError(), 3, "Aborted"),
        (click.Abort(), 3, "Aborted"),
        (SystemExit(1), 3, ""),
        (SystemExit("gave up"), 3, "gave up"),
        (OSError(errno.ENOSPC, "No space left"), 2, "Error: No space left."),
        (MemoryError(), 2, "does not fit"),
        (KeyboardInterrupt(), 130, ""),
        (SystemExit(143), 143, ""),
    ],
)
def test_no_other_failure_has_status_1(run, monkeypatch, failure, status, message):
    monkeypatch.setattr(commands, "read_file", Mock(side_effect=failure))
    ended, out, err = run("verify g.col c.csv")
    assert (ended, out) == (status, "")
    assert message in err


@pytest.mark.parametrize(
    ("line", "stream", "status"),
    [
        ("verify g.col c.csv", "stdout", 141),
        ("color g.col -o -", "stdout", 141),
        ("color g.col", "stderr", 141),
        ("color", "stderr", 141),
        ("color missing.col", "stderr", 2),
    ],
)
def test_a_closed_pipe_does_not_have_status_1(run, monkeypatch, line, stream, status):
    run("color g.col -o c.csv")
    reading, writing = os.pipe()
    os.close(reading)
    pipe = os.fdopen(writing, "w")
    with monkeypatch.context() as patch:
        for name in ("stdout", "stderr"):
            patch.setattr(sys, name, pipe if name == stream else getattr(sys, name))
        assert run(line)[0] == status
        getattr(sys, stream).flush()  # As Python does at exit, where a failure changes the status.
    with suppress(BrokenPipeError):
        pipe.close()


def test_a_closed_standard_output_is_named(run, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        status, _, err = run("color g.col -o -")
    assert (status, "standard output: it is closed" in err) == (2, True)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such file names")
@pytest.mark.parametrize(("name", "title"), [("\udce9", "\ufffd"), ("\udcc3\udca9", "é")])
def test_every_command_takes_file_names_that_the_locale_cannot_decode(run, name, title):
    Path("g.col").rename(f"{name}.col")
    assert run(f"color {name}.col -o {name}.csv")[0] == 0
    assert run(f"verify {name}.col {name}.csv")[0] == 0
    assert run(f"sweep {name}.col -o {name}.rows")[0] == 0
    assert run(f"export {name}.col -o {name}.html")[0] == 0
    assert f"<title>{title}.col" in Path(f"{name}.html").read_text(encoding="utf-8")


def test_every_option_refuses_a_value_that_the_locale_cannot_decode(run):
    Path("t.csv").write_text("from,to\na,b\n")
    names = ["format", "columns", "separator", "encoding", "eta", "mode", "max-vertices"]
    lines = [f"export t.csv -o l.html --{name} \udce9" for name in names]
    lines += [f"sweep t.csv --{name} \udce9,\udce9" for name in ("columns", "eta", "start")]
    lines += ["app --host \udce9 --port 8501", "color \udce9", "color t.csv -o \udce9/c", "\udce9"]
    assert [line for line in lines if run(line)[0] != 2] == []
