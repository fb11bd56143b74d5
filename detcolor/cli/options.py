"""What the commands share: their options, and reading the graph."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click
import numpy as np

from detcolor.colorings.csv_file import read_colors
from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, unclear
from detcolor.graphs.graph import Graph
from detcolor.graphs.stream import MAX_VERTICES
from detcolor.readers import FORMATS, read_graph
from detcolor.readers.options import parse_columns
from detcolor.settings import MODES, SETTINGS, Setting
from detcolor.support.wording import counted, quoted, readable

_Command = TypeVar("_Command", bound=Callable[..., None])
PATH = click.Path(path_type=Path, readable=False)
"""Checks nothing: whatever opens the file words the error."""
PARTIAL = click.option(
    "--partial",
    type=PATH,
    metavar="START.csv",
    help="Colors to start from, in the form of COLORS.csv. They are kept.",
)
_READING = (
    click.option("--format", help=f"{', '.join(sorted(FORMATS))}. Default: by content."),
    click.option(
        "--header/--no-header", default=None, help="Whether the first row is a header or counts."
    ),
    click.option("--columns", help="The two endpoint columns, such as 1,3 or from,to."),
    click.option("--separator", help="A sign, tab or blanks. Default: by content."),
    click.option("--sheet", help="A workbook's sheet, or an array of a .npz. Default: by content."),
    click.option("--encoding", help="The text encoding. Default: by content."),
    click.option("--names", is_flag=True, help="Use the names that a file has beside its ids."),
    click.option("--max-vertices", type=int, help=f"Refuse more. Default: {MAX_VERTICES:,}."),
)


def _setting_option(row: Setting) -> Callable[[Any], Any]:
    """The option for a setting. Its help gives each mode's default."""
    shown = [row.rule if value is None else str(value).lower() for value in row.defaults]
    by_mode = ", ".join(f"{mode} {value}" for mode, value in zip(MODES, shown, strict=True))
    default = (
        "" if row.name == "mode" else f" Default: {by_mode if len(set(shown)) > 1 else shown[0]}."
    )
    flag = row.name.replace("_", "-")
    if row.kind == "flag":
        return click.option(f"--{flag}/--no-{flag}", default=None, help=row.help + default)
    # Read as text, so that the table's own check words the error.
    metavar = "|".join(row.choices) or ("X" if row.kind in ("number", "share") else "N")
    return click.option(f"--{flag}", metavar=metavar, help=row.help + default)


def with_options(*setting_names: str) -> Callable[[_Command], _Command]:
    """Give a command the options for reading a file and the named settings, in ``**options``."""

    def decorate(command: _Command) -> _Command:
        for option in reversed([*(_setting_option(SETTINGS[n]) for n in setting_names), *_READING]):
            command = option(command)
        return command

    return decorate


def given_settings(options: dict[str, Any]) -> dict[str, Any]:
    """The settings that were given, checked before any file is read."""
    given = {name: options[name] for name in SETTINGS if options.get(name) is not None}
    return {name: SETTINGS[name].parsed(str(value)) for name, value in given.items()}


def read_file(file: Path, options: dict[str, Any]) -> Graph:
    """Read the graph with the reading options that ``with_options`` gave the command."""
    options = {k: readable(v) if isinstance(v, str) else v for k, v in options.items()}
    return read_graph(
        file,
        options["format"],
        header=options["header"],
        columns=parse_columns(options["columns"]),
        separator=options["separator"],
        sheet=options["sheet"],
        encoding=options["encoding"],
        names=options["names"],
        max_vertices=MAX_VERTICES if options["max_vertices"] is None else options["max_vertices"],
    )


def check_one_stdin(file: Path, colors: Path | None) -> None:
    """Refuse to read both the graph and its colors from standard input."""
    if str(file) == str(colors) == "-":
        raise InputError("Only one of the two files can come from standard input.")


def read_start(file: Path, graph: Graph) -> dict[Any, int]:
    """The colors in the file of ``--partial``, by label. An empty or negative one is none."""
    colors, unknown = read_colors(file, graph)
    if unknown:
        others = f", and {counted(len(unknown) - 1, 'more such label')}" * (len(unknown) > 1)
        raise unclear(
            f"{file} has the label {quoted(unknown[0])}, which is not a vertex of the "
            f"graph{others}.",
            *[Choice("it uses the names", names=True)] * (unknown[0] in graph.names.values()),
        )
    return {graph.labels[v]: int(colors[v]) for v in np.flatnonzero(colors != -1).tolist()}
