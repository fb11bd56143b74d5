"""Visitors who arrive together at a fresh server, whose threads then import at the same time."""

import subprocess
import sys
from types import ModuleType

from detcolor.readers import as_graph
from detcolor.support.paths import APP_ROOT

TWO_VISITORS = """
import runpy, sys, threading, time
import streamlit as st

first, second = sys.argv[1:]
halfway, early = threading.Event(), []

def pause_in_pandas(event, arguments):
    if event == "import" and arguments[0].startswith("pandas.core") and not halfway.is_set():
        halfway.set()
        time.sleep(1)
        early.extend(name for name in sys.modules.copy() if name.startswith("detcolor.ui.explore"))

def visit(page):
    try:
        runpy.run_path(page)
    except SystemExit:
        pass

sys.addaudithook(pause_in_pandas)
st.set_page_config = lambda *_, **__: sys.exit()  # The imports are done, and nothing is drawn.
threading.Thread(target=visit, args=[first]).start()
assert halfway.wait(60)
visit(second)
print(early)
"""


def test_no_page_is_imported_while_another_visitor_is_loading_pandas():
    pages = [APP_ROOT / "app.py", APP_ROOT / "pages" / "explore.py"]
    command = [sys.executable, "-c", TWO_VISITORS, *pages]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.stdout, "Traceback" in done.stderr) == ("[]\n", False), done.stderr


def test_a_graph_is_read_while_another_thread_is_loading_a_library(monkeypatch):
    for name in ("networkx", "scipy.sparse", "pandas", "pyarrow"):
        monkeypatch.setitem(sys.modules, name, ModuleType(name))
    assert as_graph([(0, 1), (1, 2)]).m == 2
