"""The manual says what the product does."""

import re
from pathlib import Path

import pytest

from detcolor.settings import MODES, SETTINGS

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["README.md", "docs/api.md"])
def test_the_python_examples_run(name):
    examples = re.findall(r"```python\n(.*?)```", text(name), re.DOTALL)
    assert examples
    for example in examples:
        exec(example, {})


def test_the_table_of_settings_has_todays_defaults():
    rows = {
        cells[0].strip("`"): cells[-3:]
        for line in text("docs/api.md").split("## Settings")[1].splitlines()
        if line.startswith("| `") and (cells := line.strip("| ").split(" | "))
    }
    assert list(rows) == list(SETTINGS)
    for name, row in SETTINGS.items():
        for mode, cell in zip(MODES, rows[name], strict=True):
            default = row.default(mode)
            expected = row.rule if default is None else str(default).lower().removesuffix(".0")
            assert (rows[name][0] if cell == "the same" else cell) == expected


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target
