import gc
import io
import signal
import sys
from contextlib import ExitStack
from pathlib import Path
from unittest.mock import Mock

import pytest
from hypothesis import HealthCheck, settings

from detcolor import cli
from detcolor.scenes import warm_up
from scripts.harness import running_app

_APP = pytest.StashKey()
_ON_ONE_WORKER = {
    "course",
    "course_answers",
    "installed",
    "learn",
    "live",
    "progress",
    "mounting",
    "quiz",
    "site",
}
SHARED = Path(__file__).resolve().parents[2] / "shared"
needs_shared = pytest.mark.skipif(
    not (SHARED / "graphs").is_dir(), reason="the public graph files are not beside the checkout"
)

# Seeded, and without deadlines: the first example pays for compiling the kernels.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# A page that is tested in this process must not leave a thread working during later tests.
warm_up._started.acquire()


def pytest_addoption(parser):
    parser.addoption(
        "--require-live",
        action="store_true",
        help="fail, and do not skip, if the site cannot be built with the browser's Python",
    )
    parser.addoption(
        "--install",
        choices=["wheel", "git"],
        help="Also install the package in a new environment, and test that installation.",
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker takes all tests of the course and the site, so that each is made only once."""
    for item in items:
        if item.path.stem.removeprefix("test_") in _ON_ONE_WORKER:
            item.add_marker(pytest.mark.xdist_group("course"))


def pytest_collection_finish():
    """What is loaded by now stays, so the garbage collector need not look at it again."""
    gc.freeze()


def pytest_configure_node(node):
    """Parallel workers share one app, so that it makes the course and each sweep only once."""
    config = node.config
    if _APP not in config.stash:
        stack = ExitStack()
        config.add_cleanup(stack.close)
        config.stash[_APP] = stack.enter_context(running_app())
    app = config.stash[_APP]
    node.workerinput["app"] = (app.url, app.pid, str(app.log))


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command line in this process, in a new folder that holds g.col."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    monkeypatch.setattr(cli, "gc", Mock())  # Its settings are for a process of its own.
    Path("g.col").write_text("p edge 4 4\ne 1 2\ne 2 3\ne 3 1\ne 2 1\n")

    def run(line, stdin=b""):
        monkeypatch.setattr(
            sys, "argv", ["detcolor", *(line.split() if isinstance(line, str) else line)]
        )
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        with pytest.raises(SystemExit) as ended:
            cli.main()
        return ended.value.code, *capsys.readouterr()

    return run
