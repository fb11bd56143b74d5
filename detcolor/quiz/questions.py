"""Each question of the course in seeded variants, as HTML that needs no course around it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from html import escape
from itertools import cycle, islice
from typing import NamedTuple

from detcolor.course.chapters import CHAPTERS, step_of
from detcolor.course.prose import StepText, Tree, paragraphs, read_chapter
from detcolor.quiz.clash_check import HEIGHT, WIDTH, Picture, clash_check

_REPEATS = 300
"""A question counts as used up after this many seeds in a row give nothing new."""


class Option(NamedTuple):
    text: str
    reply: str
    is_right: bool


@dataclass(frozen=True)
class Question:
    text: str
    picture: Picture | None
    options: tuple[Option, ...]

    def html(self, picture_address: Callable[[Picture], str]) -> str:
        """The text, with any picture before its last paragraph."""
        if self.picture is None:
            return self.text
        image = (
            f'<p><img src="{picture_address(self.picture)}" width="{WIDTH}" height="{HEIGHT}" '
            f'alt="{escape(self.picture.description)}"></p>'
        )
        before, opening, last = self.text.rpartition("<p>")
        return before + image + opening + last


@dataclass(frozen=True)
class Topic:
    """One question of the course. ``ask`` gives the version of a seed."""

    chapter: str
    name: str
    ask: Callable[[int], Question]

    def distinct(self, most: int, first_seed: int) -> list[Question]:
        """Versions that differ in their numbers or picture. A question without those has one."""
        found: dict[object, Question] = {}
        seed = last_new = first_seed
        while len(found) < most and seed - last_new < _REPEATS:
            question = self.ask(seed)
            if (question.text, question.picture) not in found:
                found[question.text, question.picture], last_new = question, seed
            seed += 1
        return list(found.values())

    def dealt(self, sheets: int, first_seed: int) -> list[Question]:
        """A version for each sheet. Where there is only one, its options change places."""
        versions = self.distinct(sheets, first_seed)
        if len(versions) == 1:
            return [self.ask(first_seed + sheet) for sheet in range(sheets)]
        return list(islice(cycle(versions), sheets))


def tree_html(tree: Tree) -> str:
    """The course's prose as HTML, as assets/player/course/prose.js shows it.

    >>> tree_html(["p", "1 < 2", ["code", "^x"]])
    '<p>1 &lt; 2<sup>x</sup></p>'
    """
    if isinstance(tree, str):
        return re.sub(r" ([=+−≥]) ", "\xa0\\1\xa0", escape(tree, quote=False))
    tag, *children = tree
    if tag == "code":
        return f"<sup>{escape(children[0][1:])}</sup>"
    return f"<{tag}>{''.join(map(tree_html, children))}</{tag}>"


def _question(chapter: str, step: StepText, background: str, seed: int) -> Question:
    facts, picture = clash_check(seed) if chapter == "by-hand" else ({}, None)
    made = step_of(chapter, step, facts, seed)
    options = tuple(
        Option(tree_html(one["text"]), tree_html(one["reply"]), one["key"] == "right")
        for one in made["question"]["options"]
    )
    text = "".join(map(tree_html, [*paragraphs(background, {}), *made["text"]]))
    return Question(text, picture, options)


def _all_topics() -> Iterator[Topic]:
    steps = {f"{key}/{step.key}": step for key in CHAPTERS for step in read_chapter(key).steps}
    for step in read_chapter("by-hand", "quiz").steps:
        yield Topic(step.key, step.title, partial(_question, "by-hand", step, ""))
    for background in read_chapter("backgrounds", "quiz").steps:
        source, key = background.key.split("/")
        # The exam's steps are named after the chapter that they test.
        chapter = key.split(".")[0] if source == "recap" else source
        ask = partial(_question, source, steps[background.key], background.text)
        yield Topic(chapter, background.title, ask)


def topics() -> list[Topic]:
    """The questions, in the order of the course."""
    return sorted(_all_topics(), key=lambda topic: list(CHAPTERS).index(topic.chapter))
