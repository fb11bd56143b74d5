"""The cache of compiled kernels, on a small package that is imported anew for each run."""

import errno
import importlib
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numba
import numpy as np
import pytest

from detcolor.jit import compiled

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


def code_of(kernel):
    return compiled.OF[kernel.__wrapped__]


def in_another_process(toy, expression):
    """What ``f(10)`` and then the expression give there, as words."""
    code = "import sys; sys.path.append(sys.argv[1]); from toy.outer import double as f; "
    code += f"from detcolor.jit.compiled import OF; print(f(10), {expression})"
    return subprocess.check_output([sys.executable, "-c", code, toy.parent], text=True).split()


def run(double=None, x=10):
    double = double or imported()
    return double(x), LOADED if code_of(double).fast.stats.cache_hits else COMPILED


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
    # Loading does not import what only a compile needs.
    asked = "len(OF[f.__wrapped__].fast.stats.cache_hits), 'numba.np.linalg' in sys.modules"
    assert in_another_process(toy, asked) == ["22", "1", "False"]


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


@pytest.mark.parametrize("name", ["CompileResultCacheImpl", "CompileResultCacheImpl.rebuild"])
def test_a_rename_in_numbas_cache_costs_a_compile(toy, monkeypatch, name):
    run()
    monkeypatch.setattr(f"numba.core.caching.{name}", None)
    assert run() == (22, COMPILED)


def test_a_dispatcher_without_the_hooks_costs_a_compile(toy, monkeypatch):
    run()
    monkeypatch.setattr(compiled, "copy", None)
    assert run() == (22, COMPILED)


@pytest.mark.parametrize("broken", ["option", "hook"])
def test_what_fails_in_private_is_compiled_by_the_public_interface(toy, monkeypatch, broken):
    if broken == "option":
        monkeypatch.setattr(compiled, "_PRIVATE", {"_renamed": False})
    else:
        monkeypatch.setattr(compiled.DiskCache, "load", lambda *_: "not what Numba expects")
    double = imported()
    assert [double(10), double(0.25)] == [22, 2.5]
    assert (code_of(double).fell_back, len(code_of(double).public.signatures)) == (True, 2)


def test_if_numba_ignores_the_private_option_its_code_still_loads(toy, monkeypatch):
    """That code calls the memory runtime, which a process has not started before it compiles."""
    monkeypatch.setattr(compiled, "_PRIVATE", {})
    edit(toy / "outer.py", "2 * step(x)", "len(np.empty(2 * step(x)))")
    edit(toy / "outer.py", "from toy", "import numpy as np\nfrom toy")
    assert run() == (22, COMPILED)
    assert in_another_process(toy, "len(OF[f.__wrapped__].fast.stats.cache_hits)") == ["22", "1"]


def test_a_kernel_that_raises_is_not_run_again(toy):
    edit(toy / "outer.py", "return 2 * step(x)", "x[0] += 1\n    raise ValueError('its own')")
    calls = np.zeros(1)
    with pytest.raises(ValueError, match="its own"):
        imported()(calls)
    assert calls[0] == 1


def test_only_the_jit_package_imports_numba():
    package = Path(compiled.__file__).parents[1]
    uses = re.compile(r"(import|from) (numba|llvmlite)|\bnumba\.|NUMBA_|\.py_func")
    users = [path for path in package.rglob("*.py") if uses.search(path.read_text("utf-8"))]
    assert {path.parent for path in users} == {package / "jit"}
