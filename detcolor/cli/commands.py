"""The commands. Results go to stdout; progress, notices and errors to stderr."""

import json
import os
import platform
import runpy
import socket
import sys
from glob import glob
from pathlib import Path
from typing import Any

import click

import detcolor
from detcolor.cli.assignment import assignment, mark
from detcolor.cli.export import export
from detcolor.cli.options import (
    PARTIAL,
    PATH,
    check_one_stdin,
    given_settings,
    read_file,
    read_start,
    with_options,
)
from detcolor.cli.output import check_output, is_stdout, tell, write_output
from detcolor.cli.quiz import quiz
from detcolor.cli.site import site
from detcolor.cli.status import NotProperError
from detcolor.cli.sweep import sweep
from detcolor.colorings.csv_file import colors_csv_pieces, read_colors
from detcolor.errors import InputError
from detcolor.jit import without_blas
from detcolor.settings import SETTINGS
from detcolor.support.paths import APP_ROOT
from detcolor.support.wording import counted, quoted
from detcolor.verification import checked_max_colors


@click.group()
@click.version_option(detcolor.__version__, message="detcolor %(version)s")
def app() -> None:
    """Deterministic streaming vertex coloring, after Chechik, Chen and Zhang.

    Where a command takes a FILE, - stands for standard input.
    """


def run(arguments: list[str]) -> None:
    """Run one command line. Unlike Click's ``main``, it leaves every failure to ``exit_status``."""
    if platform.system() == "Windows":
        arguments = [word for argument in arguments for word in _expanded(argument)]
    with app.make_context("detcolor", arguments) as context:
        app.invoke(context)


def _expanded(argument: str) -> list[str]:
    """What a Unix shell makes of ~, variables and wildcards. Windows leaves that to the program."""
    pattern = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111 (not always a path)
    return glob(pattern, recursive=True) or [pattern]  # noqa: PTH207


@app.command()
@click.argument("file", type=PATH)
@click.option(
    "--output", "-o", type=PATH, metavar="COLORS.csv", help="Write the coloring; - for stdout."
)
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
@PARTIAL
@with_options(*SETTINGS)
def color(
    file: Path, output: Path | None, as_json: bool, partial: Path | None, **options: Any
) -> None:
    """Color a graph file. The mode is practical unless you name another."""
    settings = given_settings(options)
    check_output(output, file, partial)
    check_one_stdin(file, partial)
    with without_blas():
        graph = read_file(file, options)
        start = read_start(partial, graph) if partial else None
        result = detcolor.color(graph, partial=start, **settings)
    tell(result.notices)
    if result.bad:  # Only palette-sampling and one-split can fail, and a notice has said so.
        raise NotProperError
    if output is not None:
        write_output(output, colors_csv_pieces(result))
    if as_json:
        click.echo(json.dumps(result.summary()), err=is_stdout(output))
        return
    click.echo(result.figures(), err=is_stdout(output))


@app.command()
@click.argument("file", type=PATH)
@click.argument("colors", type=PATH, metavar="COLORS.csv")
@click.option("--partial", is_flag=True, help="Allow vertices without a color.")
@click.option("--max-colors", type=int, metavar="K", help="Allow only the colors from 0 to K-1.")
@with_options()
def verify(file: Path, colors: Path, partial: bool, max_colors: int | None, **options: Any) -> None:
    """Check a coloring. The status is 0 if it is proper and 1 if it is not."""
    checked_max_colors(max_colors)  # Before the files are read, which can take long.
    check_one_stdin(file, colors)
    graph = read_file(file, options)
    given, unknown = read_colors(colors, graph)
    verdict = detcolor.check(graph, given, max_colors=max_colors, partial=partial)
    tell(graph.notices)
    if unknown:
        tell([f"The coloring has {counted(len(unknown), 'label')} that the graph has not."])
    click.echo(verdict)
    if not verdict:
        raise NotProperError


app.add_command(export)
app.add_command(sweep)
app.add_command(site)
app.add_command(quiz)
app.add_command(assignment)
app.add_command(mark)


@app.command("app")
@click.option(
    "--port", type=click.IntRange(1, 65535), help="Default: the first free one from 8501."
)
@click.option("--browser/--no-browser", default=True, help="Open a browser window, or do not.")
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="The address to listen on. 0.0.0.0 lets other machines in.",
)
def start_app(port: int | None, browser: bool, host: str) -> None:
    """Open the app."""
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
    sys.argv = ["streamlit", *arguments]
    runpy.run_module("streamlit", run_name="__main__")  # What ``python -m streamlit`` does.
