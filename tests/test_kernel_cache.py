"""The cache of compiled kernels, on a small package that is imported anew for each run."""

import errno
import importlib
import shutil
import subprocess
import sys
from pathlib import Path

import numba
import pytest

SOURCES = {
    "__init__.py": "",
    "constants.py": "STEP = 1\n",
    "page.py": "TITLE = 'no kernel reads this'\n",
    "inner.py": """
from detcolor.jit import inner_loop
from toy.constants import STEP

@inner_loop
def step(x):
    return x + STEP
""",
    "outer.py": """
from detcolor.jit import inner_loop
from toy.inner import step

@inner_loop
def double(x):
    return 2 * step(x)
""",
}
COMPILED, LOADED = "compiled", "loaded"


def forget_toy():
    for name in [name for name in sys.modules if name.partition(".")[0] == "toy"]:
        del sys.modules[name]
    importlib.invalidate_caches()


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """The package's folder. Every folder that Numba may choose for its cache is in tmp_path."""
    folder = tmp_path / "toy"
    folder.mkdir()
    for name, source in SOURCES.items():
        (folder / name).write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setenv("NUMBA_CACHE_DIR", "")
    for variable in ("HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    yield folder
    forget_toy()


def imported():
    forget_toy()
    return importlib.import_module("toy.outer").double


def run(double=None, x=10):
    double = double or imported()
    return double(x), LOADED if double.stats.cache_hits else COMPILED


def cached(toy):
    return sorted(toy.glob("__pycache__/*.nb?"))


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_each_signature_is_compiled_once_and_serves_another_process(toy):
    assert [run(), run(x=0.25), run(), run(x=0.25)] == [
        (22, COMPILED),
        (2.5, COMPILED),
        (22, LOADED),
        (2.5, LOADED),
    ]
    code = "import sys; sys.path.append(sys.argv[1]); from toy.outer import double as f; "
    code += "print(f(10), len(f.stats.cache_hits))"
    assert subprocess.check_output([sys.executable, "-c", code, toy.parent]).split() == [
        b"22",
        b"1",
    ]


def test_loading_does_not_import_what_only_a_compile_needs(toy):
    assert run() == (22, COMPILED)
    code = "import sys; sys.path.append(sys.argv[1]); from toy.outer import double as f; "
    code += "print(f(10), 'numba.np.linalg' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code, toy.parent]).startswith(b"22 False")


def test_a_change_to_what_a_kernel_uses_is_noticed_and_leaves_no_old_files(toy):
    assert run() == (22, COMPILED)
    edit(toy / "page.py", "no kernel", "still no kernel")
    assert run() == (22, LOADED)
    edit(toy / "inner.py", "x + STEP", "x - STEP")
    assert run() == (18, COMPILED)
    edit(toy / "constants.py", "1", "3")
    assert [run(), run()] == [(14, COMPILED), (14, LOADED)]
    assert len(cached(toy)) == 2


@pytest.mark.parametrize(
    ("statement", "use"),
    [
        ("import os, toy.constants", "toy.constants.STEP"),
        ("from toy import (\n    page,  # first\n    constants as c,\n)", "c.STEP"),
        ("if True:\n    from .constants import *", "STEP"),
    ],
)
def test_every_form_of_import_is_followed(toy, statement, use):
    edit(toy / "outer.py", "from toy.inner import step", statement)
    edit(toy / "outer.py", "step(x)", use)
    assert run() == (2, COMPILED)
    edit(toy / "constants.py", "1", "3")
    assert run() == (6, COMPILED)


def test_code_imported_before_a_pull_is_not_cached_as_the_new_code(toy):
    old = imported()
    edit(toy / "constants.py", "1", "3")
    assert [run(old), run()] == [(22, COMPILED), (26, COMPILED)]


def test_a_damaged_cache_costs_one_compile(toy):
    run()
    damages = [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: b"garbage" * 100,
        lambda data: data.replace(b"return", b"RETURN"),  # Numba would still load this.
    ]
    for damage in damages:
        for path in cached(toy):
            path.write_bytes(damage(path.read_bytes()))
        assert [run(), run()] == [(22, COMPILED), (22, LOADED)]


def test_files_of_numbas_own_cache_are_ignored_and_deleted(toy):
    (toy / "__pycache__").mkdir()
    for end in ("nbi", "1.nbc"):
        (toy / "__pycache__" / f"outer.double-5.py311.{end}").touch()
    assert run() == (22, COMPILED)
    assert [path.stat().st_size > 0 for path in cached(toy)] == [True, True]


@pytest.mark.parametrize("code", [errno.EROFS, errno.ENOSPC])
def test_a_cache_that_cannot_be_written_costs_a_compile(toy, monkeypatch, code):
    def refuse(path, data):
        path.touch()
        raise OSError(code, "refused")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", refuse)
        assert run() == (22, COMPILED)
    assert [run(), run()] == [(22, COMPILED), (22, LOADED)]


def test_the_folder_may_vanish_or_be_replaced_after_the_import(toy):
    run()
    double = imported()
    shutil.rmtree(toy / "__pycache__")
    assert [run(double), run()] == [(22, COMPILED), (22, LOADED)]
    double = imported()
    shutil.rmtree(toy / "__pycache__")
    for folder in (toy / "__pycache__", toy.parent / "home"):
        folder.touch()
    assert [run(double), run()] == [(22, COMPILED), (22, COMPILED)]


def test_other_internals_of_numba_cost_a_compile(toy, monkeypatch):
    run()
    monkeypatch.delattr(numba.core.caching, "CompileResultCacheImpl")
    assert run() == (22, COMPILED)
