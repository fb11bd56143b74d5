"""The server's side of the address: it opens links, and says what each page shows.

Only the browser writes the address (assets/player/app/address.js). The server reads it once, when
a session starts, because the query that comes with a later request can be out of date. After Back
or Forward, the browser sends the address in a numbered request of its own.
"""

import itertools
import time
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from detcolor.errors import InputError
from detcolor.sharing.link import PLACE, UPLOAD, Query, as_text
from detcolor.ui.binding import bound
from detcolor.ui.components import component
from detcolor.ui.session import complain, forget_complaint, own_graphs

HOME = "watch"
_stamps = itertools.count(time.time_ns() // 1000)

_GONE = (
    "This address is of an uploaded or drawn graph that was too large to put in a link, and the "
    "app no longer has it. Upload it again, and it will get the settings that it had. Until then, "
    "this page shows another graph with those settings."
)


def stamp() -> int:
    """A number that is higher at every call, also after a restart of the server."""
    return next(_stamps)


@dataclass
class _Page:
    link: Query | None = None
    """An address that this page has yet to open."""
    opening: int = field(default_factory=stamp)
    """It changes when a link or a saved run says where the player or the course must go."""
    details: dict[str, str] = field(default_factory=dict)
    """The names in the address that widgets hold. Changing one adds no history entry."""


@dataclass
class _Visit:
    """What a session knows of its address. It is one object, so no change to it is interrupted."""

    opened: dict[str, Any] | None = None
    """The page and the query that the session started from."""
    session: int = field(default_factory=stamp)
    heard: int = 0
    """The number of the browser's last request."""
    page: str = ""
    pages: dict[str, _Page] = field(default_factory=dict)
    screen: object = None
    ticket: int = 0
    """It changes with ``screen``. The browser drops a place that belongs to an earlier ticket."""

    def of(self, page: str = "") -> _Page:
        """What is known of this page, or by default of the current one."""
        return self.pages.setdefault(page or self.page, _Page())


def _visit() -> _Visit:
    visit: _Visit = st.session_state.setdefault("visit", _Visit())
    return visit


def listen(page: str | None) -> str | None:
    """Take in the session's first address, or one that Back or Forward has led to.

    ``page`` is the one that Streamlit is about to run, or ``None`` for the home page's second
    address. Returns the page that the browser asks for, if it has sent a new request.
    """
    visit = _visit()
    if not visit.page:
        query = visit.of(page or HOME).link = st.query_params.to_dict()
        visit.opened = {"page": page, "query": query} if page else None
        visit.page = page or HOME
    request = component("app/address.js", with_vis=False, styles=())(
        key="address-requests",
        data={"session": visit.session, "opened": visit.opened},
        on_request_change=lambda: None,
    ).get("request")
    is_new = request and request["session"] == visit.session and request["number"] > visit.heard
    if is_new or (page or HOME) != visit.page:
        forget_complaint()
    visit.page = page or HOME
    if not (request and is_new):
        return None
    visit.of(request["page"]).link, visit.heard = request["query"], request["number"]
    return str(request["page"])


def keep_in_address(
    open_link: Callable[[Query], None], describe: Callable[[], Query], details: Collection[str] = ()
) -> None:
    """Open a link that is waiting for this page, and then tell the browser what the page shows.

    ``open_link`` puts a query into the session, or raises ``InputError``. ``describe`` gives the
    query of what the session holds. ``details`` are other names to keep from a link, such as
    those of the page's ``linked`` widgets.
    """
    visit = _visit()
    page = visit.of()
    if link := page.link:
        if UPLOAD in link and link[UPLOAD] not in own_graphs():
            complain(_GONE)
            link = {**link, "graph": "karate"}  # Unlike an example, it brings no settings.
        try:
            open_link(link)
            page.details = {name: link[name] for name in details if name in link}
            page.opening = stamp()
        except InputError as error:
            complain(f"This link could not be opened: {error}")
        page.link = None  # Last, so that an interrupted run opens it again.

    names = describe()
    query = {name: value for name, value in names.items() if name not in PLACE}
    place = {name: value for name, value in names.items() if name in PLACE}
    if visit.screen != (screen := (visit.page, query, page.opening)):
        visit.screen, visit.ticket = screen, stamp()
    shown = {"page": visit.page, "query": query, "details": place | page.details}
    numbers = {"ticket": visit.ticket, "session": visit.session, "heard": visit.heard}
    component("app/address.js", with_vis=False, styles=())(
        key="address-screen", data={"screen": shown | numbers | {"stamp": stamp()}}
    )


def on_screen() -> dict[str, Any]:
    """What a component needs to report its place to the owner of the address."""
    visit = _visit()
    return {"page": visit.page, "ticket": visit.ticket, "opening": visit.of().opening}


def open_afresh(page: str = "") -> None:
    """Make the page's player go to the place that its scene names, and not stay where it was.

    ``page`` is by default the current one.
    """
    _visit().of(page).opening = stamp()


def detail(name: str, usual: Any, parse: Callable[[str], Any]) -> Any:
    """The value that the address has for one of the page's details, or else the usual one."""
    try:
        return parse(_visit().of().details[name])
    except (KeyError, InputError):
        return usual


def detail_setter(name: str) -> Callable[[Any], None]:
    """The action that gives one of this page's details a new value."""
    page = _visit().of()
    return lambda value: page.details.update({name: _text_of(value)})


def linked(name: str, usual: Any, parse: Callable[[str], Any]) -> dict[str, Any]:
    """The arguments for a widget whose value stands in the address under this name."""
    return bound(f"detail-{name}", detail(name, usual, parse), detail_setter(name))


def one_of(options: Iterable[Any]) -> Callable[[str], Any]:
    """The ``parse`` of a detail that has these options."""
    by_text: Mapping[str, Any] = {_text_of(option): option for option in options}
    return by_text.__getitem__


def _text_of(value: Any) -> str:
    return ",".join(value) if isinstance(value, tuple) else as_text(value)
