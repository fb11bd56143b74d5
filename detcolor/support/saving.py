"""Writes a file so that a failure loses nothing."""

import os
import tempfile
from collections.abc import Iterable
from pathlib import Path

from detcolor.errors import InputError
from detcolor.support.wording import quoted


def write_atomically(path: Path, pieces: Iterable[str | bytes]) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole. Text is UTF-8."""
    data = (piece.encode() if isinstance(piece, str) else piece for piece in pieces)
    try:
        if path.exists() and not path.is_file() and not path.is_dir():  # /dev/stdout, a pipe
            with path.open("wb") as out:
                out.writelines(data)
            return
        target = path.resolve()
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".detcolor-") as folder:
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
