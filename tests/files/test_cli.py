"""The commands color, verify and export, run in this process."""

import gzip
import io
import json
import signal
import sys
from pathlib import Path
from unittest.mock import Mock

import networkx as nx
import pytest

from detcolor import cli
from detcolor.cli import bars, main


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    monkeypatch.setattr(cli, "gc", Mock())  # Its settings are for a process of its own.
    Path("g.col").write_text("p edge 4 4\ne 1 2\ne 2 3\ne 3 1\ne 2 1\n")

    def run(line, stdin=b""):
        monkeypatch.setattr(sys, "argv", ["detcolor", *line.split()])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    return run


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
