"""What the commands share: their options, and reading the graph."""

import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from detcolor.graphs.graph import Graph
from detcolor.graphs.stream import MAX_VERTICES
from detcolor.readers import FORMATS, read_graph
from detcolor.readers.options import parse_columns
from detcolor.settings import MODES, SETTINGS, Setting
from detcolor.wording import readable

_Command = TypeVar("_Command", bound=Callable[..., None])
File = Annotated[
    Path,
    typer.Argument(metavar="FILE", help="The graph, or - for standard input.", show_default=False),
]
_READING: dict[str, tuple[Any, Any]] = {
    "format": (
        str | None,
        typer.Option(help=f"{', '.join(sorted(FORMATS))}. Default: by content."),
    ),
    "header": (bool | None, typer.Option(help="Whether a table's first row is a header.")),
    "columns": (str | None, typer.Option(help="The two endpoint columns, such as 1,3 or from,to.")),
    "separator": (str | None, typer.Option(help="A sign, tab or blanks. Default: by content.")),
    "sheet": (str | None, typer.Option(help="The sheet of a workbook. Default: by content.")),
    "encoding": (str | None, typer.Option(help="The text encoding. Default: by content.")),
    "max_vertices": (int | None, typer.Option(help=f"Refuse more. Default: {MAX_VERTICES:,}.")),
}


def _setting_option(row: Setting) -> tuple[Any, Any]:
    """The type and the Typer option for a setting. Its help gives each mode's default."""
    shown = [row.rule if value is None else str(value).lower() for value in row.defaults]
    by_mode = ", ".join(f"{mode} {value}" for mode, value in zip(MODES, shown, strict=True))
    default = (
        "" if row.name == "mode" else f" Default: {by_mode if len(set(shown)) > 1 else shown[0]}."
    )
    if row.kind == "flag":
        return bool | None, typer.Option(help=row.help + default)
    # Read as text, so that the table's own check words the error.
    metavar = "|".join(row.choices) or ("X" if row.kind in ("number", "share") else "N")
    return str | None, typer.Option(metavar=metavar, help=row.help + default)


def with_options(*setting_names: str) -> Callable[[_Command], _Command]:
    """Give a command the options for reading a file and the named settings, in ``**options``."""
    options = {name: _setting_option(SETTINGS[name]) for name in setting_names} | _READING

    def decorate(command: _Command) -> _Command:
        own = list(inspect.signature(command).parameters.values())[:-1]
        annotations = {name: Annotated[kind, option] for name, (kind, option) in options.items()}
        added = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=kind)
            for name, kind in annotations.items()
        ]
        command.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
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
        max_vertices=MAX_VERTICES if options["max_vertices"] is None else options["max_vertices"],
    )
