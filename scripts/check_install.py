"""Installs detcolor into a new environment, and uses all that it offers away from here.

python -m scripts.check_install          from a wheel, built by way of the source archive
python -m scripts.check_install --git    from the last commit, by a git URL
"""

import json
import subprocess
import sys
import tempfile
import venv
from pathlib import Path
from xml.etree import ElementTree

from scripts.harness import chromium, running_app

ROOT = Path(__file__).resolve().parent.parent
_SHOWN = {
    "site/index.html#chapter=splitting&step=large": ".large-run canvas",
    "site/watch.html#graph=triangle": ".sentence",
    "site/explore.html": ".chart svg",
    "site/theory.html": "math",
    "sheet.html": "img",
}
"""A page that the installed command wrote, and something that it must show."""


def run(*command: object, cwd: Path) -> str:
    words = [str(word) for word in command]
    return subprocess.check_output(words, cwd=cwd, encoding="utf-8", errors="replace")


def check(folder: Path, from_git: bool) -> None:
    if from_git:
        package = f"git+{ROOT.as_uri()}"
    else:
        run(sys.executable, "-m", "build", "--quiet", "--outdir", folder, ROOT, cwd=folder)
        package = str(next(folder.glob("*.whl")))
    venv.create(folder / "env")
    programs = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    install = ("--python", programs / "python", "install", "--quiet", "--no-compile", package)
    run(sys.executable, "-m", "pip", *install, cwd=folder)

    command = programs / "detcolor"
    (folder / "triangle.col").write_text("p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n")
    result = json.loads(
        run(command, "color", "triangle.col", "-o", "out.csv", "--json", cwd=folder)
    )
    assert (result["m"], result["colors_used"]) == (3, 3), result
    run(command, "verify", "triangle.col", "out.csv", cwd=folder)

    # The new installation has yet to compile most kernels, and a visitor must not wait for that.
    with running_app([str(command)]) as server, chromium() as browser:
        page = browser.new_page()
        page.goto(server.url)
        compiling = page.get_by_text("Compiling the algorithm")
        compiling.or_(page.locator(".sentence")).first.wait_for(timeout=120_000)
        assert not compiling.count(), "the first page waited for the compiler"
        page.get_by_role("button", name="Next pass").click(timeout=120_000)
        page.get_by_text("Pass 2 of").wait_for()
    check_handouts(programs, folder)
    source = "a git URL" if from_git else "the wheel"
    print(f"Installed from {source}: command, app, site, quiz and notebook player work.")


def check_handouts(programs: Path, folder: Path) -> None:
    command = programs / "detcolor"
    run(command, "site", "triangle.col", "-o", "site", "--seeds", 1, cwd=folder)
    for name in ("bank.xml", "sheet.html"):
        run(command, "quiz", "-o", name, "--variants", 1, "--chapter", "hashing", cwd=folder)
    assert ElementTree.parse(folder / "bank.xml").find(".//file") is not None
    inline = "import detcolor; print(detcolor.watch('triangle.col')._repr_html_())"
    notebook = run(programs / "python", "-X", "utf8", "-c", inline, cwd=folder)

    with chromium() as browser:
        page, errors = browser.new_page(), list[object]()
        page.on("pageerror", lambda error: errors.append(error))
        for address, shown in _SHOWN.items():
            page.goto(f"{folder.as_uri()}/{address}")
            page.locator(shown).first.wait_for()
        page.goto("about:blank")  # The sheet's page allows no script.
        page.set_content(notebook)
        page.frame_locator("iframe").get_by_text("Pass 1 of").wait_for()
    assert not errors, errors


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        check(Path(temporary), "--git" in sys.argv)
