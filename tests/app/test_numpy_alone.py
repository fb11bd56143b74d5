"""With NumPy alone and no threads, as in a browser, the library gives the same results."""

import pickle
import subprocess
import sys
from pathlib import Path

from detcolor.jit import compiled
from detcolor.jit.interpreter import interpreting
from tests.app import kernel_outcomes

AS_IN_A_BROWSER = """
import sys, threading, time

class OnlyNumPy:
    def find_spec(name, *_):
        if name.partition(".")[0] not in {*sys.stdlib_module_names, "numpy", "detcolor", "tests"}:
            raise ModuleNotFoundError(name=name)

def refuse(thread):
    raise RuntimeError("can't start new thread")

sys.meta_path.insert(0, OnlyNumPy)
threading.Thread.start = refuse
del time.thread_time

from detcolor.support.budget import Budget
from tests.app.kernel_outcomes import of_file, report

with Budget(3600, 1000):
    report()
assert "numba" not in sys.modules
assert "needs the Python package defusedxml" in of_file("g", b"<graphml><graph/></graphml>")
assert of_file("g", "Zo\\xeb,Ann".encode("cp1252"))[0] == ["Zo\\xeb", "Ann"]
"""


def test_traces_pictures_colorings_links_and_files_equal_those_of_compiled_kernels():
    with subprocess.Popen(
        [sys.executable, "-W", "error", "-c", AS_IN_A_BROWSER],
        cwd=Path(__file__).resolve().parents[2],
        stdout=subprocess.PIPE,
    ) as other:
        with interpreting(elements=0):
            expected = kernel_outcomes.outcomes()
        output, _ = other.communicate()
    assert other.returncode == 0
    found, untested, not_warmed = pickle.loads(output)
    assert [name for name in expected if found[name] != expected[name]] == []
    fell_back = [function for function, code in compiled.OF.items() if code.fell_back]
    assert [one.__name__ for one in fell_back if one.__module__.startswith("detcolor.")] == [], (
        "a kernel must allocate nothing"
    )
    assert untested == [], "give the new kernel some work in kernel_outcomes.py"
    assert not_warmed == [], "give the new kernel some work in warm_up.py"
