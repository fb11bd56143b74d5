"""Writes the site's folder. It replaces or deletes only files that an earlier build has listed."""

import json
import re
import shutil
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from detcolor.errors import InputError
from detcolor.support.saving import draft_folder, is_draft_folder, write_atomically

LIST = "detcolor-site.json"
_FORMAT, _VERSION = "detcolor-site", 1
_OUR_NAME = re.compile(r"((code|data|runtime)/)?\w[\w.-]*\.\w+", re.ASCII)


@contextmanager
def _worded(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write the site to {folder}: {error.strerror}.") from None


def earlier_files(folder: Path) -> set[str]:
    """Return the names of the files that an earlier build wrote to ``folder``.

    Raises ``InputError`` if the folder has no list of them and is not empty. The drafts of a build
    that was killed do not count as content.
    """
    with _worded(folder):
        if not folder.exists():
            if not folder.parent.is_dir():
                raise InputError(f"Cannot write {folder}: there is no folder {folder.parent}.")
            return set()
        if not folder.is_dir():
            raise InputError(f"Cannot write the site to {folder}: it is a file, not a folder.")
        if all(map(is_draft_folder, folder.iterdir())):
            return set()
        names = _listed(folder / LIST)
    if names is None:
        raise InputError(
            f"{folder} is not empty, and has no {LIST} from this command, so it is left as it is. "
            "Name a new or an empty folder."
        )
    return set(names)


def _listed(path: Path) -> list[str] | None:
    """Return the names in a build's list, or ``None`` if ``path`` is missing or no such list."""
    try:
        match json.loads(path.read_bytes()):
            case {"format": str(kind), "version": int(version), "files": list(names)}:
                are_ours = all(isinstance(n, str) and _OUR_NAME.fullmatch(n) for n in names)
                return names if (kind, version) == (_FORMAT, _VERSION) and are_ours else None
    except (FileNotFoundError, IsADirectoryError, ValueError, RecursionError):
        pass
    return None


def write_site(folder: Path, files: Mapping[str, str | bytes]) -> list[str]:
    """Write the files, and return the names of the earlier build's that are gone."""
    earlier = earlier_files(folder)
    with _worded(folder):
        if taken := sorted(name for name in files.keys() - earlier if (folder / name).exists()):
            raise InputError(
                f"{folder / taken[0]} is not from this command, which needs that name. "
                "Move the file away. Nothing was changed."
            )
        folder.mkdir(exist_ok=True)
        for leftover in filter(is_draft_folder, folder.iterdir()):
            shutil.rmtree(leftover)
        # All is written before anything is replaced, so a full disk leaves the old site whole.
        with draft_folder(folder) as temporary:
            drafts = {name: Path(temporary, str(i)) for i, name in enumerate(files)}
            for name, draft in drafts.items():
                content = files[name]
                draft.write_bytes(content.encode() if isinstance(content, str) else content)
            # While files move, the list has both builds', so that a stopped build can be redone.
            _write_list(folder, earlier | files.keys())
            for name, draft in drafts.items():
                (folder / name).parent.mkdir(exist_ok=True)
                draft.replace(folder / name)
            gone = sorted(earlier - files.keys())
            for name in gone:
                (folder / name).unlink(missing_ok=True)
            _write_list(folder, files.keys())
    return gone


def _write_list(folder: Path, names: Collection[str]) -> None:
    listed = {"format": _FORMAT, "version": _VERSION, "files": sorted(names)}
    write_atomically(folder / LIST, [json.dumps(listed, indent=1), "\n"])
