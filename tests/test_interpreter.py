"""When a kernel is interpreted and when compiled, and the warm-up that compiles meanwhile."""

import importlib
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from streamlit.testing.v1 import AppTest

from detcolor.jit.interpreter import ELEMENTS, interpreting, is_interpreting
from detcolor.scenes import warm_up
from detcolor.support.budget import Budget, OverBudgetError, check_time
from tests.test_kernel_cache import code_of, forget_toy, toy  # noqa: F401

SOURCE = """
from typing import NamedTuple

from detcolor.jit import inner_loop
from toy.inner import step

@inner_loop
def first(values):
    return step(values[0])

class Table(NamedTuple):
    values: object
    place: int

@inner_loop
def chosen(table):
    return step(table.values[table.place])
"""
SMALL, LARGE = np.ones(1, np.int32), np.ones(ELEMENTS, np.int32)


@pytest.fixture
def first(toy):  # noqa: F811
    (toy / "arrays.py").write_text(SOURCE)
    return importlib.import_module("toy.arrays").first


@pytest.fixture
def unstarted(monkeypatch):
    monkeypatch.setattr(warm_up, "_started", threading.Lock())
    monkeypatch.setattr(warm_up, "done", threading.Event())


def test_calls_are_interpreted_until_their_sizes_add_up_to_the_limit(first):
    compiles = []
    with interpreting(3, lambda: compiles.append(1)):
        with interpreting():  # An inner context gives no more.
            assert [repr(first(SMALL)), repr(first(SMALL))] == ["2", "2"]
            assert (compiles, code_of(first).is_loaded, is_interpreting()) == ([], False, True)
            assert first(SMALL) == 2
        assert (bool(compiles), code_of(first).is_loaded, is_interpreting()) == (True, True, False)


def test_a_kernel_that_is_loaded_is_not_interpreted(first, monkeypatch):
    first(SMALL)
    monkeypatch.setattr("detcolor.jit.plain.run", pytest.fail)
    with interpreting():
        assert first(SMALL) == 2


@pytest.mark.usefixtures("first")
def test_a_named_tuple_is_interpreted_measured_and_cached_like_its_fields():
    arrays = sys.modules["toy.arrays"]
    with interpreting():
        for values, loaded in ((SMALL, False), (LARGE, True)):
            assert arrays.chosen(arrays.Table(values, np.int32(0))) == 2
            assert code_of(arrays.chosen).is_loaded == loaded
    forget_toy()
    arrays = importlib.import_module("toy.arrays")
    with interpreting(on_compile=pytest.fail):
        assert arrays.chosen(arrays.Table(LARGE, np.int32(0))) == 2
    assert code_of(arrays.chosen).fast.stats.cache_hits


def test_another_thread_is_not_affected(first):
    with interpreting(), ThreadPoolExecutor() as other:
        assert other.submit(first, SMALL).result() == 2
    assert code_of(first).is_loaded


@pytest.mark.parametrize("values", [SMALL, LARGE], ids=["interpreted", "compiled"])
def test_neither_way_uses_up_a_budget(first, monkeypatch, values):
    """The clock moves only while the kernel is interpreted or compiled."""
    clock = [0]

    def slow(function):
        return lambda *arguments: clock.append(clock[-1] + 100) or function(*arguments)

    monkeypatch.setattr(time, "thread_time", lambda: clock[-1])
    monkeypatch.setattr("detcolor.jit.plain._in_python", slow(lambda kernel: len))
    monkeypatch.setattr(code_of(first).fast, "compile", slow(code_of(first).fast.compile))
    with interpreting(), Budget(1, 1):
        first(values)
        check_time()
        assert clock == [0, 100]
        clock.append(102)
        with pytest.raises(OverBudgetError):
            check_time()


@pytest.mark.usefixtures("unstarted")
@pytest.mark.parametrize(
    ("child", "loaded"),
    [
        ([sys.executable, "-c", "from toy.inner import step; step(1)"], True),
        ([sys.executable, "-c", "raise SystemExit(1)"], False),
        (["no such program"], False),
    ],
    ids=["hands over", "dies", "cannot start"],
)
def test_the_warm_up_ends_compiled_whatever_the_child_does(first, monkeypatch, child, loaded):
    step, uses = sys.modules["toy.inner"].step, []
    monkeypatch.setattr(warm_up, "_CHILD", child)
    monkeypatch.setattr(warm_up, "use_every_kernel", lambda: uses.append(step(1)))
    warm_up.start()
    warm_up.start()
    assert warm_up.done.wait(300)
    code = code_of(step).fast
    assert (uses, len(code.signatures), bool(code.stats.cache_hits)) == ([2], 1, loaded)


def test_the_child_ends_when_its_parent_is_gone(tmp_path):
    environment = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path)}
    environment["PYTHONPATH"] = os.pathsep.join(sys.path)
    with subprocess.Popen(warm_up._CHILD, env=environment, stdout=subprocess.PIPE) as child:
        assert child.stdout.read(1)
        child.stdout.close()
        assert child.wait() == 1


@pytest.mark.usefixtures("unstarted")
def test_a_page_says_that_it_compiles_even_inside_a_cached_function(first, monkeypatch):
    def page():
        import numpy as np
        import streamlit as st
        from toy.arrays import first

        from detcolor.ui.shell import _kernels_at_hand

        cached = st.cache_data(lambda size: first(np.ones(size, np.int32)))
        with _kernels_at_hand():
            st.text(cached(st.session_state.size))
            if st.session_state.halfway:
                st.stop()

    def messages(size, halfway=True):
        app = AppTest.from_function(page, default_timeout=300)
        app.session_state.size, app.session_state.halfway = size, halfway
        assert app.run().text[0].value == "2"
        return [message.value.split(".")[0] for message in app.info]

    starts = []
    monkeypatch.setattr(warm_up, "start", lambda: starts.append(1))
    assert (messages(1), starts, code_of(first).is_loaded) == ([], [1], False)
    assert messages(len(LARGE)) == ["Compiling the algorithm"]
    assert messages(len(LARGE), halfway=False) == []
