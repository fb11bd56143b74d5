"""`detcolor quiz`: the Moodle bank, the sheet and its key."""

import base64
import html
import io
import re
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from detcolor.course.chapters import CHAPTERS, chapter
from detcolor.course.small_graph import small_graph
from detcolor.quiz.clash_check import clash_check, drawn
from detcolor.quiz.questions import topics, tree_html

ODD = '/<b>"x"</b> & ]]> $title a/b/'


def plain(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def category_path(question):
    """The names, as Moodle's importer splits them."""
    path = question.findtext("category/text")
    return [name.replace("//", "/").strip() for name in re.split(r"(?<!/)/(?!/)", path)]


def test_twenty_variants_are_a_bank_of_distinct_questions_in_moodles_format(run):
    status, out, _ = run(["quiz", "-o", "bank.xml", "--variants", "20", "--title", ODD])
    assert status == 0
    assert (
        Path("bank.xml").read_bytes().startswith(b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>')
    )
    quiz = ElementTree.parse("bank.xml").getroot()
    assert quiz[0].get("type") == "category"
    texts, names, pictures = [], [], 0
    for question in quiz:
        if question.get("type") == "category":
            assert category_path(question)[:-1] == ["$course$", "top", ODD]
            continue
        assert (question.get("type"), question.findtext("single")) == ("multichoice", "true")
        assert question.find("questiontext").get("format") == "html"
        names.append(question.findtext("name/text"))
        texts.append(question.findtext("questiontext/text"))
        answers = question.findall("answer")
        assert sorted(answer.get("fraction") for answer in answers) == ["0", "0", "0", "100"]
        for part in ("text", "feedback/text"):
            said = {plain(answer.findtext(part)) for answer in answers}
            assert len(said - {""}) == 4
            assert not re.search(r"[$`{*]", "".join([plain(texts[-1]), *said]))
        files = question.findall("questiontext/file")
        used = re.findall(r'src="@@PLUGINFILE@@/([^"]+)"', texts[-1])
        assert [(one.get("name"), one.get("encoding")) for one in files] == [
            (name, "base64") for name in used
        ]
        for file in files:
            pictures += Image.open(io.BytesIO(base64.b64decode(file.text))).format == "PNG"
    assert len(set(texts)) == len(set(names)) == len(texts) >= 150
    assert f"{len(texts)} distinct questions" in out
    assert pictures == 20


def test_the_bank_has_each_question_of_the_course_with_its_words_and_answer():
    asked = {
        (tree_html(step["text"][-1]), tree_html(one["text"]), one["key"] == "right")
        for key in CHAPTERS
        for step in chapter(key, 2)["steps"]
        for one in step.get("question", {}).get("options", [])
    }
    questions = [question for topic in topics() if not (question := topic.ask(2)).picture]
    assert asked == {
        (question.text[question.text.rindex("<p>") :], option.text, option.is_right)
        for question in questions
        for option in question.options
    }
    assert all(question.text.count("<p>") >= 2 for question in questions)


@pytest.mark.parametrize("seed", range(1, 16))
def test_the_clash_check_can_be_answered_from_its_picture_alone(seed):
    facts, picture = clash_check(seed)
    drawing = ElementTree.fromstring(picture.svg)
    circles = [(one.get("cx"), one.get("cy")) for one in drawing.findall(".//{*}circle")]
    words = [one.text for one in drawing.findall(".//{*}text")]
    marks = dict(zip(circles, zip(words[::2], words[1::2], strict=True), strict=True))
    lines = [re.findall(r"\d+", one.get("d")) for one in drawing.findall(".//{*}path")]
    edges = [(marks[x, y], marks[x2, y2]) for x, y, x2, y2 in lines]
    losers = {end for u, v in edges if u[1][0] == v[1][0] for end in (u, v)}
    kept = sorted(name for name, mark in {*marks.values()} - losers if mark.endswith("?"))
    assert (facts["if_right"], facts["kept"]) == (len(kept), ", ".join(kept))
    assert all(f"{u[0]}–{v[0]}" in picture.description for u, v in edges)


def test_a_label_stays_text_in_a_picture():
    graph = small_graph(1) | {"labels": [ODD] * 14}
    picture = drawn(graph, [0] * 14)
    assert ElementTree.fromstring(picture.svg).find(".//{*}text").text == ODD
    assert picture.png().startswith(b"\x89PNG")


def test_the_key_fits_the_sheet_which_gives_nothing_away(run):
    assert run(["quiz", "-o", "w.html", "--variants", "4", "--title", ODD])[0] == 0
    sheet, key = (Path(name).read_text(encoding="utf-8") for name in ("w.html", "w-key.html"))
    assert f"<h1>{html.escape(ODD)} <small>" in sheet
    assert not re.search(r'class="right"|Yes\.|<script', sheet)
    lists = re.findall(r'<ol class="[^"]*options">(.*?)</ol>', sheet)
    options = [re.findall(r"<li>(.*?)</li>", one) for one in lists]
    letters = re.findall(r"<span>\d+ <b>(.)</b>", key)
    rights = re.findall(r'<div class="right"><b>\((.)\)</b>(<p>.*?</p>)<p>Yes\.', key)
    assert len(options) == 4 * len(topics())
    for offered, letter, right in zip(options, letters, rights, strict=True):
        assert (letter, offered["abcd".index(letter)]) == right
    assert max(Counter(letters).values()) < 0.35 * len(letters)
    assert len(set(re.findall(r'src="([^"]*)"', sheet))) == 4


def test_a_seed_gives_the_same_file_and_a_chapter_narrows_it(run):
    line = "quiz -o - --variants 2 --chapter 6 --chapter streaming"
    first, again, other = (run(f"{line} --seed {seed}")[1] for seed in (7, 7, 9))
    assert first == again != other
    assert set(re.findall(r"coloring/(\d\d) ", first)) == {"01", "06"}


@pytest.mark.parametrize(
    ("number", "chapters", "notice"),
    [(7, {"07", "08"}, ""), (11, {"13"}, "means square-root, which is now chapter 13")],
)
def test_a_chapters_released_number_still_gives_its_questions(run, number, chapters, notice):
    _, bank, said = run(f"quiz -o - --variants 1 --chapter {number}")
    assert set(re.findall(r"coloring/(\d\d) ", bank)) == chapters
    assert notice in said
    assert ("means" in said) == bool(notice)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("-o bank.pdf", ".xml for Moodle"),
        ("-o no/bank.xml", "there is no folder"),
        ("-o bank.xml --chapter recap", "one of streaming, hashing"),
        ("-o bank.xml --variants 0", "--variants"),
        ("-o bank.xml --title \x07", "printable"),
        ("-o mine.html", "which is not a key"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(run, line, cause):
    Path("mine-key.html").write_text("my own")
    status, _, err = run(f"quiz {line}")
    assert (status, cause in err) == (2, True), err
    assert sorted(path.name for path in Path().iterdir()) == ["g.col", "mine-key.html"]
    assert Path("mine-key.html").read_text() == "my own"
