"""Writes a printable sheet, with a run of pages for each variant, and its key."""

import base64
from collections.abc import Callable, Sequence
from html import escape
from string import Template, ascii_lowercase

from detcolor.quiz.clash_check import Picture
from detcolor.quiz.questions import Question
from detcolor.support.paths import ASSETS

_SHORT = 24
"""Characters of HTML. Options that are all this short share a line."""


def _embedded(picture: Picture) -> str:
    return f"data:image/png;base64,{base64.b64encode(picture.png()).decode()}"


def _asked(question: Question) -> str:
    is_short = all(len(option.text) <= _SHORT for option in question.options)
    options = "".join(f"<li>{option.text}</li>" for option in question.options)
    return f'{question.html(_embedded)}<ol class="{"short " * is_short}options">{options}</ol>'


def _answered(question: Question) -> str:
    lettered = zip(ascii_lowercase, question.options, strict=False)
    return "".join(
        f'<div class="{"right" if option.is_right else "wrong"}"><b>({letter})</b>'
        f"{option.text * option.is_right}{option.reply}</div>"
        for letter, option in sorted(lettered, key=lambda pair: not pair[1].is_right)
    )


def _letters(questions: Sequence[Question]) -> str:
    rights = [[option.is_right for option in one.options].index(True) for one in questions]
    cells = [f"<span>{i} <b>{ascii_lowercase[at]}</b></span>" for i, at in enumerate(rights, 1)]
    return f'<p class="letters">{" ".join(cells)}</p>'


def _page(
    kind: str,
    title: str,
    variants: Sequence[Sequence[Question]],
    opening: Callable[[Sequence[Question]], str],
    item: Callable[[Question], str],
) -> str:
    sections = [
        f"<section><h1>{escape(title)} <small>Variant {number}</small></h1>{opening(questions)}"
        f"<ol>{''.join(f'<li>{item(question)}</li>' for question in questions)}</ol></section>\n"
        for number, questions in enumerate(variants, 1)
    ]
    page, styles = (
        (ASSETS / "quiz" / name).read_text(encoding="utf-8") for name in ("sheet.html", "sheet.css")
    )
    return Template(page).substitute(
        title=escape(title), kind=kind, styles=styles, sections="".join(sections)
    )


def sheet_and_key(title: str, variants: Sequence[Sequence[Question]]) -> tuple[str, str]:
    """The text of both files. The sheet holds no trace of the answers."""
    opening = (
        '<p class="name">Name</p><p>Circle one answer to each question. Logarithms have base 2.</p>'
    )
    return (
        _page("sheet", title, variants, lambda _: opening, _asked),
        _page("key", f"Key: {title}", variants, _letters, _answered),
    )
