"""How to repeat a run of the app on the command line, where it has no budget."""

import shlex
from collections.abc import Collection

from detcolor.graphs.graph import Graph
from detcolor.readers.options import SEPARATOR_NAMES, ReadOptions
from detcolor.settings import PRESETS, Presets, Settings, Value
from detcolor.sharing.link import as_text

GRAPH_FILE = "graph.col"


def option(name: str, value: Value) -> str:
    """One setting as the command takes it.

    >>> option("extend_at", 3.0), option("prune", False)
    ('--extend-at 3', '--no-prune')
    """
    flag = name.replace("_", "-")
    if isinstance(value, bool):
        return f"--{flag}" if value else f"--no-{flag}"
    return f"--{flag} {as_text(value)}"


def options(
    settings: Settings, left_out: Collection[str] = (), presets: Presets = PRESETS
) -> list[str]:
    """The options that give these settings, whose default mode is practical."""
    changes = settings.changes_from(presets, {"mode": "practical"})
    return [option(name, value) for name, value in changes.items() if name not in left_out]


def file_argument(reading: ReadOptions) -> str:
    """The word FILE, with the options that read a file as the app was told to.

    >>> file_argument(ReadOptions(header=False, columns=("from", "to x"), separator="tab"))
    "FILE --no-header '--columns=from,to x' --separator=tab"
    """
    signs = {sign: name for name, sign in SEPARATOR_NAMES.items()}
    texts = {
        "format": reading.format,
        "columns": reading.columns and ",".join(map(str, reading.columns)),
        "separator": reading.separator and signs.get(reading.separator, reading.separator),
        "sheet": reading.sheet,
        "encoding": reading.encoding,
    }
    flags = [] if reading.header is None else [option("header", reading.header)]
    flags += ["--names"] * reading.names
    return shlex.join(["FILE", *flags, *(f"--{k}={text}" for k, text in texts.items() if text)])


def color_command(file: str, settings: Settings) -> str:
    """The command that makes the run and prints its figures."""
    return " ".join(["detcolor color", file, *options(settings)])


def dimacs_text(graph: Graph) -> str:
    """The graph as a file that keeps the order of vertices and edges, and so the run."""
    pieces = [f"p edge {graph.n} {graph.m}\n"]
    for chunk in graph.stream().read():
        pieces.append("".join([f"e {u} {v}\n" for u, v in (chunk + 1).tolist()]))
    return "".join(pieces)
