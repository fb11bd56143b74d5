"""JavaScript that the tour runs in a page. Each file holds one function."""

from functools import cache
from pathlib import Path

from scripts.harness import page_script


@cache
def script(name: str) -> str:
    return page_script(Path(__file__).with_name(f"{name}.js"))
