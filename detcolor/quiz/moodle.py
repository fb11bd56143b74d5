"""Writes Moodle XML: a category for each question of the course, which holds its variants."""

import base64
from collections.abc import Mapping, Sequence
from xml.dom.minidom import Document, Element

from detcolor.course.chapters import CHAPTERS
from detcolor.quiz.questions import Question, Topic

_PICTURE = "graph.png"
_SINGLE_CHOICE = {
    "defaultgrade": "1",
    "single": "true",
    "shuffleanswers": "true",
    "answernumbering": "abc",
}


class _Bank:
    def __init__(self) -> None:
        self.document = Document()
        self.quiz = self.document.appendChild(self.document.createElement("quiz"))

    def add(self, parent: Element, tag: str, text: str = "", /, **attributes: str) -> Element:
        element = parent.appendChild(self.document.createElement(tag))
        for name, value in attributes.items():
            element.setAttribute(name, value)
        if text:
            element.appendChild(self.document.createTextNode(text))
        return element

    def add_html(self, parent: Element, tag: str, html: str, **attributes: str) -> Element:
        element = self.add(parent, tag, **attributes, format="html")
        self.add(element, "text").appendChild(self.document.createCDATASection(html))
        return element

    def add_category(self, *path: str) -> None:
        # Moodle reads one slash as a step down, and two as a slash in a name.
        names = [name.replace("/", "//") for name in path]
        category = self.add(self.add(self.quiz, "question", type="category"), "category")
        self.add(category, "text", "/".join(["$course$", "top", *map(_beside_slash, names)]))

    def add_question(self, name: str, question: Question) -> None:
        element = self.add(self.quiz, "question", type="multichoice")
        self.add(self.add(element, "name"), "text", name)
        html = question.html(lambda _: f"@@PLUGINFILE@@/{_PICTURE}")
        text = self.add_html(element, "questiontext", html)
        if question.picture:
            data = base64.b64encode(question.picture.png()).decode()
            self.add(text, "file", data, name=_PICTURE, path="/", encoding="base64")
        for tag, value in _SINGLE_CHOICE.items():
            self.add(element, tag, value)
        for option in question.options:
            share = "100" if option.is_right else "0"
            answer = self.add_html(element, "answer", option.text, fraction=share)
            self.add_html(answer, "feedback", option.reply)


def _beside_slash(name: str) -> str:
    """A space keeps a name's own slash apart from the one before or after the name."""
    bare = name.strip()
    return " " * bare.startswith("/") + bare + " " * bare.endswith("/")


def moodle_xml(title: str, bank: Mapping[Topic, Sequence[Question]]) -> str:
    """The file's text. All its categories lie in one with this title."""
    out = _Bank()
    for topic, variants in bank.items():
        name = f"{list(CHAPTERS).index(topic.chapter) + 1:02} {topic.name}"
        out.add_category(title, name)
        for number, question in enumerate(variants, 1):
            out.add_question(
                f"{name}, variant {number:02}" if len(variants) > 1 else name, question
            )
    return out.document.toprettyxml(" ", encoding="UTF-8").decode()
