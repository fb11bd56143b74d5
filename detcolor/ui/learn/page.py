"""The Learn page: a chapter's prose, its question and its task."""

from collections.abc import Mapping

import streamlit as st

from detcolor.course.chapters import CHAPTERS, prose_of, question_of, task_of
from detcolor.course.questions import Question
from detcolor.course.tasks import Task
from detcolor.scenes.running import opening_options, position, run_scene
from detcolor.scenes.scene import Scene
from detcolor.settings import Setting
from detcolor.sharing.link import new_query, version_of
from detcolor.trace.steps import END, step_named
from detcolor.ui.actions import queued
from detcolor.ui.address import open_query, write_query
from detcolor.ui.components import player, scroll_to_top
from detcolor.ui.session import show_complaint, watch_button
from detcolor.ui.widgets import bound, setting_widget

_KEYS = list(CHAPTERS)
_CHAPTER = Setting("chapter", "of the course", "choice", (_KEYS[0],) * 3, "", choices=tuple(_KEYS))
_SEED = Setting(
    "seed",
    "question seed",
    "whole",
    (1,) * 3,
    "Each seed gives other graphs and questions.",
    1,
    999_999,
)


def _go(chapter: object = None, seed: object = None) -> None:
    """Change the chapter, the question seed, or both."""
    old_chapter, old_seed = st.session_state.setdefault("lesson", (_KEYS[0], 1))
    st.session_state.lesson = (chapter or old_chapter, seed or old_seed)


def _open(query: Mapping[str, str]) -> None:
    version_of(query)
    _go(*(row.parsed(query.get(row.name, str(row.defaults[0]))) for row in (_CHAPTER, _SEED)))
    st.session_state.right |= {
        key for i, key in enumerate(_KEYS, 1) if str(i) in query.get("right", "")
    }


def chapter_sidebar() -> tuple[str, int]:
    state = st.session_state
    _go()
    right = state.setdefault("right", set())
    open_query("learn", _open)
    key, seed = state.lesson
    if state.setdefault("answers", {}).get((key, seed)) == question_of(key, seed).answer:
        right.add(key)
    # Progress lives in the URL, so that it survives a reload.
    done = (
        {"right": "".join(str(i) for i, name in enumerate(_KEYS, 1) if name in right)}
        if right
        else {}
    )
    write_query("learn", new_query(chapter=key, **done, seed=str(seed)))
    with st.sidebar:
        st.radio(
            "Chapters",
            _KEYS,
            format_func=lambda name: f"{_KEYS.index(name) + 1}\\. {CHAPTERS[name].title}",
            **bound("chapter", key, _go),
        )
        st.progress(
            len(right) / len(_KEYS), f"Predicted right in {len(right)} of {len(_KEYS)} chapters"
        )
        setting_widget(_SEED, seed, lambda value: _go(seed=value), "learn")
    return key, seed


def chapter_page(key: str, seed: int) -> None:
    show_complaint()
    number = _KEYS.index(key)
    before, after = prose_of(key)
    st.title(f"{number + 1}\\. {CHAPTERS[key].title}", anchor=False)
    st.markdown(before)
    if _ask(question_of(key, seed), key, seed):
        st.markdown(f"**What to take away.** {after.strip()}")
        if task := task_of(key, seed):
            _set_task(task, f"task-{key}-{seed}")
    with st.container(horizontal=True):
        for target, word in ((number - 1, "Back"), (number + 1, "On")):
            if 0 <= target < len(_KEYS):
                label = f"{word} to: {CHAPTERS[_KEYS[target]].title}"
                st.button(label, on_click=queued(_turn_page, _KEYS[target]))
    if st.session_state.pop("turned", False):
        scroll_to_top()


def _turn_page(key: str) -> None:
    _go(key)
    st.session_state.turned = True


def _figure(scene: Scene, key: str, **limits: object) -> None:
    """The player, kept to the scene's pass unless ``limits`` says otherwise."""
    payload = run_scene(scene).payload
    assert payload is not None
    here = position(scene.place)
    end = step_named(payload["trace"], here["pass"], END)
    options = {"first": {**here, "step": 0}, "last": {**here, "step": end}, **limits}
    player(payload, key, figure=True, **options, **opening_options(scene.place))


def _ask(question: Question, key: str, seed: int) -> bool:
    """Returns whether it has been answered. Until then the figure cannot go on to the answer."""
    answers = st.session_state.answers
    given, asked = answers.get((key, seed)), position(question.asked.place)
    if given:
        _figure(question.revealed, "figure", first={**asked, "step": 0})
    else:
        opening = question.opening or question.asked
        _figure(opening, "figure", last=asked, pending=question.is_about_next_edge)
    with st.container(border=True):
        st.markdown(f"**Predict.** {question.prompt}")
        if given is None:
            with st.container(horizontal=True, key="options"):
                for option in question.options:
                    st.button(option, on_click=queued(answers.setdefault, (key, seed), option))
            return False
        if given == question.answer:
            st.success(f"**Right: {given}.** {question.explanation}")
        else:
            st.info(
                f"You said: {given}. **The run says: {question.answer}.** {question.explanation}"
            )
        with st.container(horizontal=True):
            st.button("Another question", on_click=queued(_go, key, seed % int(_SEED.high) + 1))
            watch_button("Watch this whole run", lambda: question.revealed)
    return True


def _set_task(task: Task, key: str) -> None:
    with st.container(border=True):
        st.markdown(task.prompt)
        with st.form(key, border=False), st.container(horizontal=True, vertical_alignment="bottom"):
            if task.most == 1:
                picked = [st.selectbox(task.label, task.options)]
            else:
                picked = st.multiselect(
                    task.label, task.options, max_selections=task.most, select_all=False
                )
            if st.form_submit_button("Try it", type="primary"):
                st.session_state.attempt = (key, task.attempt(picked))
            with st.popover("A solution"):
                st.text(", ".join(task.solution))
        tried, attempt = st.session_state.get("attempt", (None, None))
        scene = task.start
        if tried == key:
            report, word = (st.success, "Solved") if attempt.solved else (st.info, "Not yet")
            report(f"**{word}.** {attempt.feedback}")
            scene = attempt.scene or scene
    if scene:
        _figure(scene, "task-figure")
