"""The Markdown files of assets/theory/."""

import streamlit as st

from detcolor.paths import ASSETS


def read_prose(name: str) -> str:
    return (ASSETS / "theory" / f"{name}.md").read_text(encoding="utf-8")


def show_prose(name: str) -> None:
    st.markdown(read_prose(name), anchors=False)
