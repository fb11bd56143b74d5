"""Where the commands write: files that are replaced in one step, stdout, and notices."""

import sys
from collections.abc import Iterable
from pathlib import Path

import click

from detcolor.errors import InputError
from detcolor.readers.text import read_bytes
from detcolor.support.saving import write_atomically

_KEY_MARK = b'<body class="key">'
"""Every answer key that detcolor writes contains this. A file without it is never replaced."""


def check_output(output: Path | None, file: Path | None = None, start: Path | None = None) -> None:
    """Before any work, refuse an output that is an input, a folder, or in no folder."""
    if output is None:
        return
    try:
        for what, read in (("the graph", file), ("the starting colors", start)):
            if read and output.is_file() and read.is_file() and output.samefile(read):
                raise InputError(f"The output would overwrite {what} {read}. Choose another name.")
        if output.is_dir() or not output.parent.is_dir():
            cause = "it is a folder" if output.is_dir() else f"there is no folder {output.parent}"
            raise InputError(f"Cannot write {output}: {cause}.")
    except OSError as error:
        raise InputError(f"Cannot open {error.filename}: {error.strerror}.") from None


def key_beside(sheet: Path) -> Path:
    """Return the path for a sheet's answer key. Refuse it if another kind of file is there."""
    key = sheet.with_stem(f"{sheet.stem}-key")
    check_output(key)
    if key.is_file() and _KEY_MARK not in read_bytes(key):
        raise InputError(f"The key would overwrite {key}, which is not a key. Choose another name.")
    return key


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
