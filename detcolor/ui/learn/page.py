"""The Learn page. It only makes the course's data; the browser does the rest."""

import streamlit as st

from detcolor.budget import OverBudgetError
from detcolor.course.chapters import CHAPTERS, LAST_SEED, course
from detcolor.errors import InputError
from detcolor.settings import Setting
from detcolor.sharing.link import version_of
from detcolor.ui.components import chosen_seed, course_stepper
from detcolor.ui.text import plain

_KEYS = tuple(CHAPTERS)
_CHAPTER = Setting("chapter", "of the course", "choice", (_KEYS[0],) * 3, "", choices=_KEYS)
_SEED = Setting("seed", "question seed", "whole", (1,) * 3, "", 1, LAST_SEED)


def learn_page() -> None:
    """Send the chapter that the address names first, and the others once they are made."""
    query, complaint = st.query_params.to_dict(), st.empty()
    chapter, seed, link_failed = _KEYS[0], 1, False
    try:
        seed = int(str(_SEED.parsed(chosen_seed() or query.get("seed", "1"))))
        version_of(query)
        chapter = str(_CHAPTER.parsed(query.get("chapter", chapter)))
    except InputError as error:
        complaint.error(plain(f"This link could not be opened: {error}"))
        link_failed = True
    is_made = st.session_state.get("course-made", False)
    try:
        course_stepper(course(seed, _KEYS if is_made else [chapter]), link_failed)
        if not is_made:
            course(seed)
            st.session_state["course-made"] = True
            st.rerun()
    except OverBudgetError:
        # What was measured is kept, so the next try gets further.
        complaint.error("The server was too slow to prepare every chapter. Reload to go on.")
