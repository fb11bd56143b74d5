"""The real kernels give the same results interpreted as compiled."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

from detcolor.interpreter import interpreting
from tests.app import kernel_outcomes


def test_traces_pictures_colorings_and_files_are_equal_both_ways(tmp_path):
    # Only a new process with an empty cache has no machine code.
    with subprocess.Popen(
        [sys.executable, "-W", "error", "-m", kernel_outcomes.__name__],
        cwd=Path(__file__).resolve().parents[2],
        env={**os.environ, "NUMBA_CACHE_DIR": str(tmp_path)},
        stdout=subprocess.PIPE,
    ) as other:
        with interpreting(seconds=0):
            expected = kernel_outcomes.outcomes()
        output, _ = other.communicate()
    assert other.returncode == 0
    found, compiled, untested, not_warmed = pickle.loads(output)
    assert compiled == []
    assert [name for name in expected if found[name] != expected[name]] == []
    assert untested == [], "give the new kernel some work in kernel_outcomes.py"
    assert not_warmed == [], "give the new kernel some work in warm_up.py"
