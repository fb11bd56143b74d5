"""The commands. Results go to stdout; progress, notices and errors to stderr."""

import json
import socket
from pathlib import Path
from typing import Annotated, Any

import typer

import detcolor
from detcolor.cli.options import File, given_settings, read_file, with_options
from detcolor.cli.output import check_output, is_stdout, tell, write_output
from detcolor.cli.status import NotProperError
from detcolor.cli.sweep import sweep
from detcolor.colors_file import colors_csv_pieces
from detcolor.errors import InputError
from detcolor.kernels import without_blas
from detcolor.paths import APP_ROOT
from detcolor.readers.coloring import read_colors
from detcolor.settings import SETTINGS
from detcolor.wording import counted, quoted

app = typer.Typer(
    help="Deterministic streaming vertex coloring, after Chechik, Chen and Zhang.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


@app.command()
@with_options(*SETTINGS)
def color(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="COLORS.csv", help="Write the coloring; - for stdout."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")] = False,
    **options: Any,
) -> None:
    """Color a graph file. The mode is practical unless you name another."""
    settings = given_settings(options)
    check_output(output, file)
    with without_blas():
        result = detcolor.color(read_file(file, options), **settings)
    tell(result.notices)
    if result.bad:  # Only palette-sampling can fail, and its notice has said so.
        raise NotProperError
    if output is not None:
        write_output(output, colors_csv_pieces(result))
    if as_json:
        typer.echo(json.dumps(result.summary()), err=is_stdout(output))
        return
    phases = ", ".join(f"{phase} {count}" for phase, count in result.passes_by_phase.items())
    typer.echo(
        f"vertices    {result.n:,}\n"
        f"edges       {result.m:,}\n"
        f"max degree  {result.max_degree:,}\n"
        f"colors      {result.colors_used:,} used, {result.palette_size:,} allowed\n"
        f"passes      {result.passes} ({phases})\n"
        f"memory      {result.peak_words:,} words at the peak",
        err=is_stdout(output),
    )


@app.command()
@with_options()
def verify(
    file: File,
    colors: Annotated[Path, typer.Argument(metavar="COLORS.csv", help="The coloring.")],
    **options: Any,
) -> None:
    """Check a coloring. The status is 0 if it is proper and 1 if it is not."""
    if str(file) == str(colors) == "-":
        raise InputError("Only one of the two files can come from standard input.")
    graph = read_file(file, options)
    given, unknown = read_colors(colors, graph)
    verdict = detcolor.check(graph, given)
    tell(graph.notices)
    if unknown:
        tell([f"The coloring has {counted(unknown, 'label')} that the graph has not."])
    typer.echo(verdict)
    if not verdict:
        raise NotProperError


@app.command()
@with_options(*SETTINGS)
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
    from detcolor.sharing.lesson import export_lesson  # Loads pyvis and SciPy.

    settings = given_settings(options)
    check_output(output, file)
    page, result = export_lesson(file, lambda: read_file(file, options), settings)
    tell(result.notices)
    write_output(output, [page])
    typer.echo(
        f"Wrote {output}: {counted(result.passes, 'pass', 'passes')}.", err=is_stdout(output)
    )


app.command()(sweep)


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

    try:
        host.encode("idna")  # As the socket module will.
    except UnicodeError:
        raise InputError(f"{quoted(host)} is not a host name or an address.") from None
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
    """Declares the options that stand before a command's name."""
