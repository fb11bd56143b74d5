"""The ``detcolor`` command: how its process starts and ends. ``commands`` has the rest."""

import atexit
import gc
import os
import signal
import sys


def main() -> None:
    """Run the command line of this process, and exit with the status that docs/cli.md lists."""
    # Numba's modules are most of the process's objects, and none is garbage. Not searching them
    # while they are imported, later or at exit saves about a quarter of a short run.
    gc.disable()
    from detcolor.cli.bars import progress_bars
    from detcolor.cli.commands import run
    from detcolor.cli.status import exit_status

    gc.freeze()
    atexit.register(gc.freeze)
    gc.set_threshold(50_000)
    gc.enable()
    # Once glibc has freed a block this large, it keeps smaller ones for reuse. Otherwise the
    # arrays for each block of a file are given back to the system, and faulted in again.
    bytes(8 << 20)
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe may have no Δ or η, and that must not end in a traceback.
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, _end)
    # Windows has no SIGHUP, and under nohup it must stay ignored.
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, _end)
    with progress_bars():
        sys.exit(exit_status(lambda: run(sys.argv[1:])))


def _end(number: int, _: object) -> None:
    """Handle a signal by raising ``SystemExit``, so that a half-written draft is removed."""
    if sys.platform != "win32" and number == signal.SIGHUP:
        # A closed terminal can send the signal twice, and erasing a progress bar there would fail.
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    sys.exit(128 + number)
