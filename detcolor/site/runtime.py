"""The files of the browser's Python: Pyodide, NumPy, and this library.

Pyodide and NumPy are not part of this project. They are fetched with npm and pip, so the user's own
mirrors and proxies apply. Each is checked against a fixed checksum, and kept for later builds.
"""

import hashlib
import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import detcolor
from detcolor.support.paths import APP_ROOT, ASSETS
from detcolor.trace import bundle

PYODIDE_VERSION, NUMPY_VERSION = "314.0.8", "2.6.0rc1"
_PYODIDE_FILES = {
    "loader": "pyodide.mjs", "machine": "pyodide.asm.mjs", "wasm": "pyodide.asm.wasm",
    "stdlib": "python_stdlib.zip", "lock": "pyodide-lock.json",
}  # fmt: skip
_PYTHON, _PLATFORM = "3.14", "pyemscripten_2026_0_wasm32"
_NOT_IN_BROWSER = ("_app", "assignment", "cli", "course", "quiz", "site", "ui")
_APP_FILES = (
    "LICENSE", "docs/glossary.md", "assets/lesson.html", "assets/examples/*.json",
    "assets/player/**/*.js", "assets/player/**/*.css",
)  # fmt: skip
_READERS_NEED = ("defusedxml", "charset-normalizer")
_FETCH_SECONDS = 180


class MissingRuntimeError(Exception):
    """A part could not be had. The message says which, and how to get it."""


class Runtime(NamedTuple):
    files: dict[str, bytes]
    """By their path in the site."""
    paths: dict[str, str]
    """Of the files that the worker needs, by their role in assets/player/live/worker.js."""


class _Download(NamedTuple):
    title: str
    file: str
    sha256: str
    command: Callable[[], list[str]]
    """Writes the file to the folder in which it runs."""


def _npm() -> list[str]:
    if not (npm := shutil.which("npm")):
        raise MissingRuntimeError(
            "Pyodide is fetched with npm, which is not installed. It comes with Node.js."
        )
    return [npm, "pack", "--ignore-scripts", "--fetch-retries=0", f"pyodide@{PYODIDE_VERSION}"]


def _pip() -> list[str]:
    # An environment that uv has made has no pip of its own, but any other pip can download.
    other = shutil.which("pip3") or shutil.which("pip")
    pip = [other] if other and not find_spec("pip") else [sys.executable, "-m", "pip"]
    return [
        *pip, "download", f"numpy=={NUMPY_VERSION}", "--no-deps",
        "--only-binary=:all:", f"--python-version={_PYTHON}", f"--platform={_PLATFORM}",
        "--retries=1", "--disable-pip-version-check",
    ]  # fmt: skip


_PYODIDE = _Download(
    f"Pyodide {PYODIDE_VERSION}",
    f"pyodide-{PYODIDE_VERSION}.tgz",
    "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb",
    _npm,
)
_NUMPY = _Download(
    f"NumPy {NUMPY_VERSION}",
    f"numpy-{NUMPY_VERSION}-cp314-cp314-{_PLATFORM}.whl",
    "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8",
    _pip,
)


def cache_folder() -> Path:
    """Where the two downloads are kept."""
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(home or Path.home() / ".cache", "detcolor")


def runtime() -> Runtime:
    """Fetch what is not in the cache yet, or raise ``MissingRuntimeError``."""
    with tarfile.open(fileobj=io.BytesIO(_fetched(_PYODIDE))) as archive:
        parts = {
            role: (name.replace(".", f"-{PYODIDE_VERSION}.", 1), member.read())
            for role, name in _PYODIDE_FILES.items()
            if (member := archive.extractfile(f"package/{name}"))
        }
    wheel, library = _fetched(_NUMPY), _library()
    parts["numpy"] = (_NUMPY.file, wheel)
    parts["library"] = (f"detcolor-{hashlib.sha256(library).hexdigest()[:12]}.zip", library)
    files = {f"runtime/{name}": data for name, data in parts.values()}
    files["runtime/LICENSES.txt"] = _licences(wheel).encode()
    return Runtime(files, {role: f"runtime/{name}" for role, (name, _) in parts.items()})


def _fetched(download: _Download) -> bytes:
    def is_right(path: Path) -> bool:
        return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == download.sha256

    if is_right(kept := cache_folder() / download.file):
        return kept.read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        fresh, cause = Path(folder, download.file), _run(download.command(), folder)
        if not is_right(fresh):
            raise MissingRuntimeError(
                f"{download.title} could not be fetched: {cause or 'its checksum is wrong'}. Try "
                f"again with a network, or put {download.file} into {cache_folder()}."
            )
        data = fresh.read_bytes()
    try:
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_bytes(data)
    except OSError:
        pass  # The next build fetches it again.
    return data


def _run(command: list[str], folder: str) -> str:
    """Run a command in the folder. Return why it failed, or nothing if it did not."""
    try:
        done = subprocess.run(
            command, cwd=folder, capture_output=True, text=True, errors="replace", check=False,
            stdin=subprocess.DEVNULL, timeout=_FETCH_SECONDS,
        )  # fmt: skip
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    first = next(iter(done.stderr.strip().splitlines()), f"status {done.returncode}")
    return first[:200].rstrip(".") if done.returncode else ""


def _library() -> bytes:
    """This package as it would be installed, with the few files of others that it reads."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, path in sorted(_library_files()):
            # An entry without a date of its own keeps the archive the same from build to build.
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes(), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _library_files() -> Iterator[tuple[str, Path]]:
    package = Path(detcolor.__file__).parent
    for path in (*package.rglob("*.py"), *package.rglob("*.json")):
        if (inside := path.relative_to(package)).parts[0] not in _NOT_IN_BROWSER:
            yield f"detcolor/{inside.as_posix()}", path
    for path in (path for pattern in _APP_FILES for path in APP_ROOT.glob(pattern)):
        yield f"detcolor/_app/{path.relative_to(APP_ROOT).as_posix()}", path
    yield f"pyvis/{bundle.VIS_IN_PYVIS}", Path(str(bundle.vis_file()))
    for file in (file for name in _READERS_NEED for file in metadata.files(name) or ()):
        if file.suffix == ".py":
            yield file.as_posix(), Path(file.locate())


def _licences(wheel: bytes) -> str:
    ours = sorted((ASSETS / "site" / "licences").glob("*.txt"))
    texts = {path.stem: path.read_text(encoding="utf-8") for path in ours}
    with zipfile.ZipFile(io.BytesIO(wheel)) as archive:
        names = [name for name in archive.namelist() if ".dist-info/licenses/" in name]
        texts |= {name: archive.read(name).decode(errors="replace") for name in names}
    for file in (file for name in _READERS_NEED for file in metadata.files(name) or ()):
        if file.name.startswith("LICENSE"):
            texts[file.as_posix()] = file.read_text(encoding="utf-8")
    return "\n\n".join(f"==== {name} ====\n\n{text}" for name, text in texts.items() if text)
