"""What `detcolor site` does to its folder. tests/browser/test_site.py has the real pages."""

import errno
import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from detcolor import site
from detcolor.site import runtime
from detcolor.site.folder import LIST
from detcolor.site.gallery import own_keys


@pytest.fixture(autouse=True)
def few_files(monkeypatch):
    """A small site in place of the real one, which takes half a minute."""

    def site_files(own, seeds, live, report):
        runs = zip(own_keys([one.name for one in own]), own, strict=True)
        made = {f"data/run-{key}.js": str(one.run.result.settings.eta) for key, one in runs}
        return {"index.html": f"{seeds} seeds", **made}

    monkeypatch.setattr(site, "site_files", site_files)
    monkeypatch.setattr(runtime, "runtime", lambda: None)


def contents(folder="out"):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def test_a_second_build_replaces_its_own_files_and_keeps_the_lecturers(run):
    status, out, _ = run("site g.col g.col -o out --eta 0.5")
    assert (status, contents()["data/run-g-2.js"]) == (0, "0.5")
    assert "g.col is at watch.html#graph=g\n" in out
    Path("out/CNAME").write_text("mine")
    Path("out/data/notes.txt").write_text("mine too")
    status, _, err = run("site -o out --seeds 3")
    assert (status, "no longer has g-2, g." in err) == (0, True)
    now = contents()
    assert json.loads(now.pop(LIST)) == {
        "format": "detcolor-site",
        "version": 1,
        "files": ["index.html"],
    }
    assert now == {"index.html": "3 seeds", "CNAME": "mine", "data/notes.txt": "mine too"}


def test_without_the_runtime_the_site_is_still_written_and_the_reason_is_given(run, monkeypatch):
    def missing():
        raise runtime.MissingRuntimeError("There is no npm.")

    monkeypatch.setattr(runtime, "runtime", missing)
    for flag, reason in (("", "There is no npm."), ("--no-live", "leave out --no-live")):
        status, _, err = run(f"site -o out {flag}")
        assert (status, reason in err, "cannot run graphs" in err) == (0, True, True)
        assert contents()["index.html"] == "20 seeds"


def listing(*names, version=1):
    return json.dumps({"format": "detcolor-site", "version": version, "files": names})


@pytest.mark.parametrize(
    "files",
    [
        {"index.html": "my course"},
        {".hidden": ""},
        {".draft-chapter1/notes.txt": "named like a folder of drafts"},
        {"index.html": "my course", LIST: "{"},
        {"index.html": "my course", LIST: listing("index.html", version=2)},
        {"index.html": "my course", LIST: listing("index.html", "../g.col")},
        {"index.html": "my course", LIST: listing("watch.html")},
    ],
)
def test_files_that_it_did_not_write_are_left_alone(run, files):
    Path("out").mkdir()
    for name, text in files.items():
        Path("out", name).parent.mkdir(exist_ok=True)
        Path("out", name).write_text(text)
    status, _, err = run("site -o out")
    assert (status, "from this command" in err) == (2, True)
    assert contents() == files
    assert Path("g.col").exists()


def test_an_empty_folder_is_used_and_a_full_disk_leaves_the_old_site_whole(run, monkeypatch):
    Path("out").mkdir()
    assert run("site -o out")[0] == 0
    before, write = contents(), Path.write_bytes

    def fail_on_the_run(path, data):
        if data == b"0.25":
            raise OSError(errno.ENOSPC, "No space left on device")
        write(path, data)

    monkeypatch.setattr(Path, "write_bytes", fail_on_the_run)
    status, _, err = run("site g.col -o out --seeds 2")
    assert (status, "No space left" in err, contents()) == (2, True, before)


SIGNALED = """
import os, pathlib, signal, sys, types
from detcolor.cli import main

def run(_):  # The real command would load Numba and Streamlit first.
    sys.modules["detcolor.site"] = site = types.ModuleType("site")
    site.__path__ = [sys.argv[1]]
    from detcolor.site.folder import write_site
    write_site(pathlib.Path("out"), {"index.html": "draft"})

def then_signal(action):
    return lambda *given, **named: (os.kill(os.getpid(), int(sys.argv[2])), action(*given, **named))

sys.modules["detcolor.cli.commands"] = types.SimpleNamespace(run=run)
signal.signal(signal.SIGHUP, getattr(signal, sys.argv[3]))
os.fsync, os.rmdir = then_signal(os.fsync), then_signal(os.rmdir)
main()
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has neither signal")
@pytest.mark.parametrize(
    ("name", "handler", "status", "left"),
    [
        ("SIGHUP", "SIG_DFL", 129, []),
        ("SIGHUP", "SIG_IGN", 0, ["detcolor", "index.html"]),
        ("SIGKILL", "SIG_DFL", -9, [".detcolor", ".detcolor"]),
    ],
    ids=["closed terminal", "nohup", "killed"],
)
def test_a_build_that_got_a_signal_can_be_repeated(run, name, handler, status, left):
    arguments = [site.__path__[0], str(int(getattr(signal, name))), handler]
    assert subprocess.run([sys.executable, "-c", SIGNALED, *arguments]).returncode == status
    assert sorted(path.name.partition("-")[0] for path in Path("out").iterdir()) == left
    assert run("site -o out")[0] == 0
    assert sorted(path.name for path in Path("out").iterdir()) == [LIST, "index.html"]


def test_the_drafts_of_an_earlier_release_are_removed(run):
    Path("out/.draft-k3_x9abc").mkdir(parents=True)
    Path("out/.draft-k3_x9abc/0").write_text("half")
    assert (run("site -o out")[0], sorted(contents())) == (0, [LIST, "index.html"])


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("-o g.col", "a file, not a folder"),
        ("-o no/out", "there is no folder no"),
        ("-o -", "standard output"),
        ("-o out --eta 0.5", "--eta applies to the graph files"),
        ("-o out g.col --algorithm two-stage", "Error: g.col: "),
        ("-o out g.col missing.col", "missing.col"),
        ("-o out --seeds 0", "--seeds"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(run, line, cause):
    status, _, err = run(f"site {line}")
    assert (status, cause in err) == (2, True), err
    assert [path.name for path in Path().iterdir()] == ["g.col"]
