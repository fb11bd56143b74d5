"""The Learn page. It only makes the course's data; the browser does the rest."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from detcolor.course.chapters import CHAPTERS, LAST_SEED, course
from detcolor.errors import InputError
from detcolor.settings import Setting
from detcolor.sharing.link import Query, version_of
from detcolor.support.budget import OverBudgetError
from detcolor.trace.bundle import COURSE_STYLES
from detcolor.ui.address import keep_in_address, on_screen
from detcolor.ui.components import component
from detcolor.ui.session import complain, show_complaint

_KEYS = tuple(CHAPTERS)
_CHAPTER = Setting("chapter", "of the course", "choice", (_KEYS[0],) * 3, "", choices=_KEYS)
_SEED = Setting("seed", "question seed", "whole", (1,) * 3, "", 1, LAST_SEED)


@dataclass
class _Wanted:
    """What the server should make. The student's place is known only to the browser."""

    link: Query = field(default_factory=dict)
    chapter: str = _KEYS[0]
    seed: int = 1
    heard: int = 0
    is_made: bool = False

    def open(self, link: Query) -> None:
        version_of(link)
        chapter = str(_CHAPTER.parsed(link.get("chapter", _KEYS[0])))
        seed = int(str(_SEED.parsed(link.get("seed", str(self.seed)))))
        self.link, self.chapter, self.seed = link, chapter, seed

    def hear(self, request: Mapping[str, Any] | None) -> None:
        """Take the seed that the course asks for. The same request comes again with every run."""
        if request and request["sent"] != self.heard:
            self.heard = request["sent"]
            try:
                self.seed = int(str(_SEED.checked(request["seed"])))
            except InputError as error:
                complain(str(error))


def show() -> None:
    """Send the chapter that the address names first, and the others once they are made."""
    wanted: _Wanted = st.session_state.setdefault("learning", _Wanted())
    # Not a queued action: the course also asks by itself, and that must not clear a link's error.
    wanted.hear(st.session_state.get("course", {}).get("seed"))
    # The link stays in the address until the course has arrived and reports its own place.
    keep_in_address(wanted.open, dict, details=("v", "chapter", "step", "seed", "right"))
    show_complaint()
    too_slow = st.empty()
    try:
        chapters = course(wanted.seed, _KEYS if wanted.is_made else [wanted.chapter])
        component("app/course.js", with_vis=False, styles=COURSE_STYLES)(
            key="course",
            data={"course": chapters, "link": wanted.link} | on_screen(),
            on_seed_change=lambda: None,
        )
        if not wanted.is_made:
            course(wanted.seed)
            wanted.is_made = True
            st.rerun()
    except OverBudgetError:
        # What was measured is kept, so the next try gets further.
        too_slow.error("The server was too slow to prepare every chapter. Reload to go on.")
