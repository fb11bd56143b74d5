"""Installs detcolor into a new environment, as a user would, for the tests to try."""

import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def install(folder: Path, source: str) -> Path:
    """Install into ``folder``, and return the new environment's folder of programs.

    ``source`` is "wheel", built by way of the source archive, or "git" for the last commit.
    """

    def run(*arguments: object) -> None:
        subprocess.run([sys.executable, "-m", *map(str, arguments)], cwd=folder, check=True)

    if source == "git":
        package = f"git+{ROOT.as_uri()}"
    else:
        run("build", "--quiet", "--outdir", folder, ROOT)
        package = str(next(folder.glob("*.whl")))
    venv.create(folder / "env")
    programs = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    run("pip", "--python", programs / "python", "install", "--quiet", "--no-compile", package)
    _lend_kernels(next((folder / "env").glob("**/site-packages")))
    return programs


def _lend_kernels(packages: Path) -> None:
    """Copy the checkout's compiled kernels. One that was made from other sources is not loaded."""
    for kernel in (ROOT / "detcolor").rglob("*.nbc"):
        copy = packages / kernel.relative_to(ROOT)
        copy.parent.mkdir(exist_ok=True)
        shutil.copyfile(kernel, copy)
