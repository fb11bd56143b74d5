"""Reads the manual's glossary, from which the course and the player explain their terms."""

import re

from detcolor.support.paths import APP_ROOT
from detcolor.trace.fields import Json


def glossary() -> list[Json]:
    """The rows of docs/glossary.md. ``Term`` in assets/player/globals.d.ts describes one.

    >>> next(term["place"] for term in glossary() if "bins" in term["forms"])
    'splitting/deal'
    """
    terms: list[Json] = []
    for line in (APP_ROOT / "docs/glossary.md").read_text(encoding="utf-8").splitlines():
        if not line.startswith("|") or line.startswith(("| Term", "| ---")):
            continue
        cells = [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)]
        _, forms, meaning, paper, _, link, _ = cells
        place = link[1:].partition("]")[0]
        terms.append(
            {"forms": forms.split(", "), "meaning": meaning, "paper": paper, "place": place}
        )
    return terms
