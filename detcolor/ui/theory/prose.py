"""The Markdown files of assets/theory/."""

import re

import streamlit as st

from detcolor.paths import ASSETS

_MATH_OR_OPERATOR = re.compile(r"(\$+)[^$]*\1| ([=+−≈<>≤≥]) ")


def unbroken(text: str) -> str:
    r"""Keep a formula in plain text on one line. LaTeX is left as it is.

    >>> unbroken("t + 1, $a + b$")
    't\xa0+\xa01, $a + b$'
    """
    return _MATH_OR_OPERATOR.sub(lambda hit: f"\xa0{hit[2]}\xa0" if hit[2] else hit[0], text)


def show_prose(name: str) -> None:
    text = (ASSETS / "theory" / f"{name}.md").read_text(encoding="utf-8")
    st.markdown(unbroken(text), anchors=False)
