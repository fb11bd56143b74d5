"""A new installation, used away from the checkout. It also builds the site of test_site.py."""

import json
import subprocess
from xml.etree import ElementTree

import pytest

from scripts.harness import running_app

pytestmark = pytest.mark.usefixtures("in_a_new_folder")


@pytest.fixture
def in_a_new_folder(installation, tmp_path, monkeypatch):
    if installation is None:
        pytest.skip("needs --install wheel or --install git")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "triangle.col").write_text("p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n")


def output(*command):
    return subprocess.check_output([str(word) for word in command], encoding="utf-8")


def test_the_first_visitor_does_not_wait_for_the_compiler(installation, new_page, tmp_path):
    empty_cache = {"NUMBA_CACHE_DIR": str(tmp_path)}
    with running_app([str(installation / "detcolor")], empty_cache) as server:
        page = new_page(server.url)
        compiling = page.get_by_text("Compiling the algorithm")
        compiling.or_(page.locator(".sentence")).first.wait_for()
        assert not compiling.count()
        page.get_by_role("button", name="Next pass").click()
        page.get_by_text("Pass 2 of").wait_for()
        page.goto("about:blank")  # Or it would report that its server has gone.


def test_the_command_colors_verifies_and_writes_a_quiz(installation, new_page, tmp_path):
    command = installation / "detcolor"
    result = json.loads(output(command, "color", "triangle.col", "-o", "out.csv", "--json"))
    assert (result["m"], result["colors_used"]) == (3, 3)
    output(command, "verify", "triangle.col", "out.csv")
    output(command, "export", "triangle.col", "-o", "figure.pdf", "--pass", 1, "--step", 0)
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")
    for name in ("bank.xml", "sheet.html"):
        output(command, "quiz", "-o", name, "--variants", 1, "--chapter", "hashing")
    assert ElementTree.parse("bank.xml").find(".//file") is not None
    new_page((tmp_path / "sheet.html").as_uri()).locator("img").first.wait_for()


def test_the_notebook_player_starts(installation, new_page):
    inline = "import detcolor; print(detcolor.watch('triangle.col')._repr_html_())"
    page = new_page("about:blank")
    page.set_content(output(installation / "python", "-X", "utf8", "-c", inline))
    page.frame_locator("iframe").get_by_text("Pass 1 of").wait_for()
