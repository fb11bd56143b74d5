"""The ``detcolor`` command. Results go to stdout; progress, notices and errors to stderr."""

import inspect
import json
import socket
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

import detcolor
from detcolor.colors_file import colors_csv, read_colors, write_atomically
from detcolor.errors import InputError
from detcolor.graph import Graph
from detcolor.paths import APP_ROOT
from detcolor.readers import READERS, read_graph
from detcolor.readers.text import parse_columns
from detcolor.settings import MODES, SETTINGS, Setting
from detcolor.stream import MAX_VERTICES
from detcolor.wording import counted

NOT_PROPER, BAD_INPUT = 1, 2

app = typer.Typer(
    help="Deterministic streaming vertex coloring, after Chechik, Chen and Zhang.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

_Command = TypeVar("_Command", bound=Callable[..., None])
File = Annotated[Path, typer.Argument(metavar="FILE", help="The graph.", show_default=False)]
_READING: dict[str, tuple[Any, Any]] = {
    "format": (str | None, typer.Option(help=f"{', '.join(READERS)}. Default: by content.")),
    "header": (bool | None, typer.Option(help="Whether an edge list's first row is a header.")),
    "columns": (str | None, typer.Option(help="The two endpoint columns, such as 1,3 or from,to.")),
    "encoding": (str | None, typer.Option(help="The text encoding. Default: by content.")),
    "max_vertices": (int | None, typer.Option(help=f"Refuse more. Default: {MAX_VERTICES:,}.")),
}


def _setting_option(row: Setting) -> tuple[Any, Any]:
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


def _with_options(*setting_names: str) -> Callable[[_Command], _Command]:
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


def _settings(options: dict[str, Any]) -> dict[str, Any]:
    """The settings that were given, checked before any file is read."""
    given = {name: options[name] for name in SETTINGS if options.get(name) is not None}
    return {name: SETTINGS[name].parsed(str(value)) for name, value in given.items()}


def _read(file: Path, options: dict[str, Any]) -> Graph:
    return read_graph(
        file,
        options["format"],
        header=options["header"],
        columns=parse_columns(options["columns"]),
        encoding=options["encoding"],
        max_vertices=MAX_VERTICES if options["max_vertices"] is None else options["max_vertices"],
    )


def _check_output(output: Path | None, file: Path) -> None:
    """Refuse now what would fail, or do harm, only after the work is done."""
    if output is None:
        return
    if output.is_file() and file.is_file() and output.samefile(file):
        raise InputError(f"The output would overwrite the graph {file}. Choose another name.")
    if output.is_dir() or not output.parent.is_dir():
        cause = "it is a folder" if output.is_dir() else f"there is no folder {output.parent}"
        raise InputError(f"Cannot write {output}: {cause}.")


def _tell(notices: list[str] | tuple[str, ...]) -> None:
    for notice in notices:
        typer.echo(f"Note: {notice}", err=True)


@app.command()
@_with_options(*SETTINGS)
def color(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="COLORS.csv", help="Write the coloring."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")] = False,
    **options: Any,
) -> None:
    """Color a graph file. The mode is practical unless you name another."""
    settings = _settings(options)
    _check_output(output, file)
    result = detcolor.color(_read(file, options), **settings)
    _tell(result.notices)
    if output is not None:
        write_atomically(output, [colors_csv(result)])
    if as_json:
        typer.echo(json.dumps(result.summary()))
        return
    phases = ", ".join(f"{phase} {count}" for phase, count in result.passes_by_phase.items())
    typer.echo(
        f"vertices    {result.n:,}\n"
        f"edges       {result.m:,}\n"
        f"max degree  {result.max_degree:,}\n"
        f"colors      {result.colors_used:,} used, {result.palette_size:,} allowed\n"
        f"passes      {result.passes} ({phases})\n"
        f"memory      {result.peak_words:,} words at the peak"
    )


@app.command()
@_with_options()
def verify(
    file: File,
    colors: Annotated[Path, typer.Argument(metavar="COLORS.csv", help="The coloring.")],
    **options: Any,
) -> None:
    """Check a coloring. The status is 0 if it is proper and 1 if it is not."""
    graph = _read(file, options)
    verdict = detcolor.check(graph, read_colors(colors))
    _tell(graph.notices)
    if verdict.unknown:
        _tell([f"The coloring has {counted(verdict.unknown, 'label')} that the graph has not."])
    typer.echo(verdict)
    if not verdict:
        raise typer.Exit(NOT_PROPER)


@app.command()
@_with_options(*SETTINGS)
def export(
    file: File,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="LESSON.html", help="The file to write.")
    ],
    **options: Any,
) -> None:
    """Write the player and one run as a single HTML file. The mode is classroom by default.

    FILE may also be a run saved by the app.
    """
    from detcolor.scenes.lesson import export_lesson  # Loads pyvis and SciPy.

    settings = _settings(options)
    _check_output(output, file)
    page, result = export_lesson(file, lambda: _read(file, options), settings)
    _tell(result.notices)
    write_atomically(output, [page])
    typer.echo(f"Wrote {output}: {counted(result.passes, 'pass', 'passes')}.")


@app.command("app")
def start_app(
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="Default: the first free one from 8501.")
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open a browser window.")] = True,
    host: Annotated[
        str, typer.Option(help="The address to listen on. 0.0.0.0 lets other machines in.")
    ] = "127.0.0.1",
) -> None:
    """Open the app."""
    from streamlit.web import cli as streamlit

    if port is not None:
        try:
            socket.create_server((host, port)).close()
        except OSError as error:
            raise InputError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None
    arguments = ["run", str(APP_ROOT / "app.py"), f"--server.address={host}"]
    arguments += [f"--server.port={port}"] * (port is not None)
    arguments += ["--server.headless=true"] * (not browser)
    streamlit.main(arguments, prog_name="streamlit")


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"detcolor {detcolor.__version__}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe may have no Δ or η, and that must not end in a traceback.
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    try:
        app(prog_name="detcolor")
    except InputError as error:
        typer.echo(f"Error: {error}", err=True)
        sys.exit(BAD_INPUT)
    except MemoryError:
        typer.echo("Error: this graph does not fit in the machine's memory.", err=True)
        sys.exit(BAD_INPUT)
