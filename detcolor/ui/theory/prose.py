"""The Markdown files of assets/theory/."""

import re

import streamlit as st

from detcolor.support.paths import APP_ROOT, ASSETS

_MATH_OR_OPERATOR = re.compile(r"(\$+)[^$]*\1| ([=+−≈<>≤≥]) ")


def unbroken(text: str) -> str:
    r"""Keep a formula in plain text on one line. LaTeX is left as it is.

    >>> unbroken("t + 1, $a + b$")
    't\xa0+\xa01, $a + b$'
    """
    return _MATH_OR_OPERATOR.sub(lambda hit: f"\xa0{hit[2]}\xa0" if hit[2] else hit[0], text)


def prose(name: str) -> str:
    """The Markdown of that name. The departures are a page of the manual too."""
    folder = APP_ROOT / "docs" if name == "departures" else ASSETS / "theory"
    return unbroken((folder / f"{name}.md").read_text(encoding="utf-8"))


def show_prose(name: str) -> None:
    st.markdown(prose(name), anchors=False)
