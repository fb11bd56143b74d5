"""The manual says what the product does."""

import hashlib
import re
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest

import detcolor
from detcolor.course.prose import read_chapter
from detcolor.settings import MODES, SETTINGS
from detcolor.sharing.link import from_query
from tests.app.test_released import RELEASED, manifest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name",
    [
        "README.md",
        *(
            f"docs/{name}.md"
            for name in ("algorithm", "api", "input", "rates", "rivals", "upgrading")
        ),
    ],
)
def test_the_python_examples_run_and_print_what_the_page_shows(name, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"```python\n(.*?)```(?:\n\n```text\n(.*?)```)?", text(name), re.DOTALL)
    assert examples
    for example, shown in examples:
        exec(example, {})
        printed = capsys.readouterr().out
        assert not shown or printed == shown


def test_the_commands_first_example_prints_what_the_page_shows(run):
    edges, session = re.findall(r"```(?:text|console)\n(.*?)```", text("docs/cli.md"), re.DOTALL)[
        :2
    ]
    Path("graph.txt").write_text(edges, encoding="utf-8")
    for step in session.split("$ detcolor ")[1:]:
        command, _, shown = step.partition("\n")
        status, out, err = run(command)
        assert (status, sorted((out + err).splitlines())) == (0, sorted(shown.splitlines()))


def test_the_flags_for_upgrading_give_the_first_releases_coloring(run):
    old = manifest(RELEASED / "f48d2ac" / "manifest.tsv")[1]
    graph = from_query(dict(parse_qsl(old["stored"][1:]))).instance.graph
    np.save("g.npy", graph.edge_array)
    digests = []
    for flags in (re.search(r"add `(--need .*?)`", text("docs/upgrading.md"))[1], ""):
        assert run(f"color g.npy -o colors.csv {flags}")[0] == 0
        digests.append(hashlib.sha256(Path("colors.csv").read_bytes()).hexdigest())
    assert digests[0] == old["colors_csv_sha256"] != digests[1]


def test_the_table_of_settings_has_todays_meanings_and_defaults():
    rows = {
        cells[0].strip("`"): cells[1:]
        for line in text("docs/api.md").split("## Settings")[1].splitlines()
        if line.startswith("| `") and (cells := line.strip("| ").split(" | "))
    }
    assert list(rows) == list(SETTINGS)
    for name, row in SETTINGS.items():
        meaning, _, *defaults = rows[name]
        assert meaning == row.help
        for mode, cell in zip(MODES, defaults, strict=True):
            default = row.default(mode)
            expected = row.rule if default is None else str(default).lower().removesuffix(".0")
            assert (defaults[0] if cell == "the same" else cell) == expected


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text(page)):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", text(target).lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", one).replace(" ", "-") for one in headings]


def test_the_citation_names_this_version():
    assert f"\nversion: {detcolor.__version__}\n" in text("CITATION.cff")


@pytest.mark.parametrize("name", ["docs/teaching.md", "docs/glossary.md"])
def test_the_manual_links_to_steps_that_the_course_has(name):
    links = re.findall(r"learn\?v=1&chapter=([\w-]+)&step=(\w+)", text(name))
    assert len(links) > 20
    for chapter, step in links:
        assert step in [one.key for one in read_chapter(chapter).steps]


def test_the_architecture_lists_the_whole_package_and_imports_point_down_its_table():
    table = text("docs/architecture.md").split("| In `detcolor/`")[1].split("\n\n")[0]
    rows = [re.findall(r"`(\w+)", line.split("|")[1]) for line in table.splitlines()[2:]]
    layer = {name: number for number, names in enumerate(rows) for name in names}
    package = ROOT / "detcolor"
    parts = {
        path: path.relative_to(package).with_suffix("").parts[0] for path in package.rglob("*.py")
    }
    assert set(parts.values()) == {*layer, "__init__", "__main__"}
    for path, part in parts.items():
        for used in re.findall(r"from detcolor(?:\.| import )(\w+)", text(path)):
            assert layer.get(used, len(rows)) >= layer.get(part, 0), f"{path} imports {used}"
