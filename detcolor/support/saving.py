"""Writes a file so that a failure loses nothing."""

import os
import re
import tempfile
from collections.abc import Iterable
from pathlib import Path

from detcolor.errors import InputError
from detcolor.support.wording import quoted

_DRAFTS = re.compile(r"\.(detcolor|draft)-[a-z0-9_]{8}")
"""The name of a folder of drafts. Earlier releases began the site's with ".draft-"."""


def draft_folder(parent: Path) -> "tempfile.TemporaryDirectory[str]":
    """Return a context that makes a hidden folder in ``parent``, and removes it at its end.

    The files in it must be named "draft" or by a number, so that ``is_draft_folder`` knows it.
    """
    return tempfile.TemporaryDirectory(dir=parent, prefix=".detcolor-")


def is_draft_folder(path: Path) -> bool:
    """Return whether ``draft_folder`` made this path. A killed process leaves one behind."""
    if not _DRAFTS.fullmatch(path.name) or path.is_symlink() or not path.is_dir():
        return False
    return all(one.is_file() and re.fullmatch(r"draft|\d+", one.name) for one in path.iterdir())


def write_atomically(path: Path, pieces: Iterable[str | bytes]) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole. Text is UTF-8."""
    data = (piece.encode() if isinstance(piece, str) else piece for piece in pieces)
    try:
        if path.exists() and not path.is_file() and not path.is_dir():  # /dev/stdout, a pipe
            with path.open("wb") as out:
                out.writelines(data)
            return
        target = path.resolve()
        with draft_folder(target.parent) as folder:
            draft = Path(folder, "draft")
            with draft.open("wb") as out:
                out.writelines(data)
                out.flush()
                os.fsync(out.fileno())  # Some file systems report a full disk only now.
            if target.is_file():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
    except OSError as error:
        raise InputError(f"Cannot write {quoted(str(path), 300)}: {error.strerror}.") from None
