"""Reads a chapter's Markdown file into steps.

``# Title`` names the chapter, and the line after it is the chapter's entry on the map.
``## key: Title`` starts a step, and ``### name`` starts one of the step's notes, which its figure
calls up by name. The note ``deeper`` is shown by the button "Go deeper". A step whose key ends in
``?`` is optional: "Continue" skips it, and "Go deeper" leads to it. A step with a note named
``right`` is a question: each of its notes is an option and, in a second paragraph, the reply to it.

``$name`` is filled in here, and ``{name}`` by the figure. A quotation is shown as a formula, and
`` `^2` `` as a superscript. ``[proved]``, ``[cited]``, ``[measured]`` and ``[model]`` mark a claim.
"""

import re
from collections.abc import Mapping
from string import Template
from typing import Any, NamedTuple, TypeAlias

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from detcolor.support.paths import ASSETS

Tree: TypeAlias = str | list[Any]
"""Text, or a tag followed by its children. The page builds elements from it, and parses nothing."""

_MARKDOWN = MarkdownIt("zero").enable(["emphasis", "backticks", "escape", "blockquote"])


class StepText(NamedTuple):
    key: str
    title: str
    text: str
    notes: dict[str, str]
    is_optional: bool


class ChapterText(NamedTuple):
    title: str
    about: str
    steps: list[StepText]


def read_chapter(key: str, folder: str = "course") -> ChapterText:
    """Read assets/FOLDER/KEY.md. The texts are still Markdown."""
    source = (ASSETS / folder / f"{key}.md").read_text(encoding="utf-8")
    head, *parts = re.split(r"^## (\S+): (.+)$", source, flags=re.MULTILINE)
    steps = []
    for step, title, body in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
        text, *notes = re.split(r"^### (\S+)$", body, flags=re.MULTILINE)
        by_name = dict(zip(notes[::2], notes[1::2], strict=True))
        steps.append(StepText(step.removesuffix("?"), title, text, by_name, step.endswith("?")))
    title, _, about = head.removeprefix("# ").partition("\n")
    return ChapterText(title, about.strip(), steps)


def paragraphs(markdown: str, facts: Mapping[str, object]) -> list[Tree]:
    """The text with its facts filled in. A fact that is missing raises ``KeyError``.

    >>> paragraphs("It has **$n** words.", {"n": 3000})
    [['p', 'It has ', ['strong', '3,000'], ' words.']]
    """
    shown = {name: f"{fact:,}" if isinstance(fact, int) else fact for name, fact in facts.items()}
    tokens = _MARKDOWN.parse(Template(markdown).substitute(shown))
    return _children(SyntaxTreeNode(tokens))


def _children(parent: SyntaxTreeNode) -> list[Tree]:
    trees: list[Tree] = []
    for node in parent.children:
        if node.type == "inline":
            trees += _children(node)
        elif node.type == "text":
            trees += [node.content.replace("\n", " ")] if node.content else []
        else:
            trees.append([node.tag, *(_children(node) or [node.content])])
    return trees
