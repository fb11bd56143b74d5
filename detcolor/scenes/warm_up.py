"""Gets every kernel ready in the background, from a server's first visit on.

A child process compiles those that are not in the cache, because compiling here would hold
the GIL and Numba's lock.
"""

import gc
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress

from detcolor.api import color
from detcolor.baselines import BASELINES
from detcolor.jit import without_blas
from detcolor.readers import parse_graph

_FILES = (
    b"p edge 2 1\ne 1 2",
    b"a b\nb c",
    b"".join(b"a,b%d\n" % v for v in range(9)),  # Enough labels for their table to grow.
    b"%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0",
)
_CHILD = (sys.executable, "-P", "-m", "detcolor.scenes.warm_up")
_started = threading.Lock()
done = threading.Event()
"""Set when the background work has ended, well or not."""


def start() -> None:
    """Begin, unless this process has begun before. It returns at once."""
    if _started.acquire(blocking=False):
        threading.Thread(target=_prepare, name="warm-up", daemon=True).start()


def use_every_kernel() -> None:
    """Small jobs that reach all kernels between them, with the app's first needs first."""
    ring = [(v, (v + d) % 24) for v in range(24) for d in range(1, 5)]
    color(ring, mode="classroom")
    color([(v, v + 1) for v in range(30)], mode="paper")
    for text in _FILES:
        color(parse_graph(text, "warm-up"))
    for algorithm in BASELINES:
        color(ring, mode="classroom", algorithm=algorithm)


def _prepare() -> None:
    try:
        with suppress(OSError):
            _wait_for_child()
        # This loads what the child left. If it died or could write nothing, this compiles.
        use_every_kernel()
        gc.freeze()  # Streamlit collects garbage after every run, and the compiler leaves none.
    finally:
        done.set()


def _wait_for_child() -> None:
    # Not multiprocessing: its child would import __main__, which under Streamlit is a page.
    with subprocess.Popen(
        _CHILD,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    ) as child:
        with suppress(AttributeError, OSError):  # Visitors go first, except on Windows.
            os.setpriority(os.PRIO_PROCESS, child.pid, 19)
        child.communicate()


def _end_with_parent() -> None:
    """Writing to the parent's pipe fails once it is gone, even if it was killed.

    Waiting for the end of standard input would do too, but on Windows that can block imports.
    """
    with suppress(OSError):
        while os.write(1, b"."):
            time.sleep(0.2)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with without_blas():
        use_every_kernel()
