import csv
import io
import subprocess
import sys

import pytest

from detcolor.graphs.generators import gnp
from detcolor.lab import sweep
from detcolor.lab.tables import table_csv


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "graph.txt"
    path.write_text("".join(f"{u} {v}\n" for u, v in gnp(400, 0.4, 1).edge_array.tolist()))
    return path


def command(*words):
    words = [sys.executable, "-m", "detcolor", *map(str, words)]
    return subprocess.run(words, capture_output=True, encoding="utf-8", check=False)


def test_sweep_writes_the_rows_that_python_gives(path):
    out = path.with_name("rows.csv")
    done = command("sweep", path, "--eta", "0.1,0.25", "--bins", "2,4,8", "-o", out)
    assert (done.returncode, done.stdout) == (0, "")
    rows = sweep(path, eta=[0.1, 0.25], bins=[2, 4, 8])
    assert len({(row["eta"], row["bins"]) for row in rows}) == 6
    assert out.read_text() == table_csv(rows)


def test_sweep_says_why_a_cell_has_no_row(path):
    done = command("sweep", path, "--memory", "4,1000", "--no-prune")
    assert {row["memory"] for row in csv.DictReader(io.StringIO(done.stdout))} == {"4.0"}
    assert "memory = 1000.0, prune = False. Δ = " in done.stderr


def test_sweep_refuses_a_bad_list(path):
    done = command("sweep", path, "--bins", "2,5")
    assert done.returncode == 2
    assert "power of two" in done.stderr


def test_a_failed_palette_sampling_writes_nothing_and_exits_with_1(path):
    out = path.with_name("colors.csv")
    done = command("color", path, "--algorithm", "palette-sampling", "--samples", "1", "-o", out)
    assert (done.returncode, out.exists()) == (1, False)
    assert "palette-sampling failed" in done.stderr
