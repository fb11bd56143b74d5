"""Puts users' text on the page as text. Streamlit reads Markdown nearly everywhere."""

import html
import re

import streamlit as st

_HARMLESS = re.compile(r"(?!.*www\.)(?:[^\W_]|['\"(),.;?!…%·/=−–^]|(?<!-)-(?!-))*:?", re.IGNORECASE)


def plain(text: str) -> str:
    """Markdown that shows as exactly this text.

    Backslashes do not stop Streamlit from turning ":x:" into an emoji, "->" into an arrow or
    "www.x.y" into a link, so a word that holds any unusual sign is set as code.

    >>> print(plain("line 3: **x** is odd."))
    line 3\\: `**x**` is odd\\.
    """
    return " ".join(map(_plain_word, text.split()))


def _plain_word(word: str) -> str:
    if _HARMLESS.fullmatch(word):
        return re.sub(r"[-:.()!]", r"\\\g<0>", word)
    fence = "`" * (1 + max(map(len, re.findall("`*", word))))
    padding = " " if "`" in word else ""
    return f"{fence}{padding}{word}{padding}{fence}"


def run_header(title: str, facts: str, note: str) -> None:
    """A page's title, with facts beside it and a note below."""
    title, facts, note = map(html.escape, (title, facts, note))
    st.html(f'<div class="run-header"><h1>{title}</h1> {facts}<p>{note}</p></div>')
