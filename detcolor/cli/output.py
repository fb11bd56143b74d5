"""Where the commands write: files that are replaced in one step, stdout, and notices."""

import sys
from collections.abc import Iterable
from pathlib import Path

import click

from detcolor.errors import InputError
from detcolor.saving import write_atomically


def check_output(output: Path | None, file: Path | None = None) -> None:
    """Before any work, refuse an output that is the input, a folder, or in no folder."""
    if output is None:
        return
    try:
        if file and output.is_file() and file.is_file() and output.samefile(file):
            raise InputError(f"The output would overwrite the graph {file}. Choose another name.")
        if output.is_dir() or not output.parent.is_dir():
            cause = "it is a folder" if output.is_dir() else f"there is no folder {output.parent}"
            raise InputError(f"Cannot write {output}: {cause}.")
    except OSError as error:
        raise InputError(f"Cannot open {error.filename}: {error.strerror}.") from None


def is_stdout(output: Path | None) -> bool:
    """Whether the output's name stands for standard output."""
    return str(output) in ("-", "/dev/stdout")


def write_output(output: Path, pieces: Iterable[str]) -> None:
    """Replace a file in one step, or write to standard output for "-"."""
    if not is_stdout(output):
        write_atomically(output, pieces)
        return
    if sys.stdout is None:
        raise InputError("Cannot write to standard output: it is closed.")
    try:
        sys.stdout.buffer.writelines(piece.encode() for piece in pieces)
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write to standard output: {error.strerror}.") from None


def tell(notices: Iterable[str]) -> None:
    """Print each notice on stderr."""
    for notice in notices:
        click.echo(f"Note: {notice}", err=True)
