"""Installs detcolor into a new environment, as a user would, for the tests to try."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def install(folder: Path, source: str) -> Path:
    """Install into ``folder``, and return the new environment's folder of programs.

    ``source`` is "wheel", built by way of the source archive, or "git" for the last commit.
    """

    def run(*arguments: object) -> None:
        command = [sys.executable, "-m", "uv", "--quiet", *map(str, arguments)]
        subprocess.run(command, cwd=folder, check=True)

    if source == "git":
        package = f"git+{ROOT.as_uri()}"
    else:
        run("build", "--python", sys.executable, "--out-dir", folder, ROOT)
        package = str(next(folder.glob("*.whl")))
    venv.create(folder / "env")
    programs = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    run("pip", "install", "--python", programs / "python", package)
    packages = next((folder / "env").glob("**/site-packages"))
    _lend(ROOT, "detcolor/**/*.nbc", packages)
    _lend(Path(sysconfig.get_path("purelib")), "**/*.pyc", packages)
    return programs


def _lend(source: Path, pattern: str, packages: Path) -> None:
    """Copy compiled kernels or bytecode, so that the new environment need not compile them again.

    Such a file is only a cache: it is ignored unless the very same source was installed beside it.
    """
    for compiled in source.glob(pattern):
        copy = packages / compiled.relative_to(source)
        if copy.parents[1].is_dir():
            copy.parent.mkdir(exist_ok=True)
            shutil.copyfile(compiled, copy)
