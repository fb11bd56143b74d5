"""The link to what a page shows, and files that open on the player's step."""

from base64 import b64encode
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import streamlit as st

from detcolor.errors import InputError
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.link import fits_in_link, place_in
from detcolor.ui.address import stamp
from detcolor.ui.components import component
from detcolor.ui.text import plain

_NO_LINK = (
    "Your graph is too large for a link, so the address does not hold it. Back and Forward still "
    "work, but a reload loses the graph. Keep its file, or save the run on the Watch page."
)


@dataclass(frozen=True)
class Offer:
    """A button for a file. ``content`` makes the file for the place where the player stands."""

    label: str
    help: str
    type: str
    content: Callable[[Place], str | bytes]
    disabled: bool = False


def _reply(offer: Offer, place: Place) -> dict[str, object]:
    """The file for the browser to save, or the ``problem`` that kept it from being made."""
    try:
        content = offer.content(place)
    except InputError as error:
        st.error(plain(str(error)))
        return {"problem": str(error)}
    data = content.encode() if isinstance(content, str) else content
    return {"type": offer.type, "base64": b64encode(data).decode()}


@st.fragment
def share(scene: Scene, what: str, offers: Mapping[str, Offer] | None = None) -> None:
    """Show the link that opens ``what``, or say why there is none. ``offers`` are by file name."""
    offers, file = offers or {}, None
    wanted = st.session_state.get("share", {}).get("wanted")
    if wanted and (offer := offers.get(wanted["name"])):
        names = {name: str(value) for name, value in wanted["place"].items() if value is not None}
        file = _reply(offer, place_in(names)) | {"name": wanted["name"], "stamp": stamp()}
    buttons = [
        {"name": name, "label": offer.label, "help": offer.help, "disabled": offer.disabled}
        for name, offer in offers.items()
    ]
    has_link = fits_in_link(scene)
    note = f"This link, the one in the address bar, opens {what}." if has_link else _NO_LINK
    component("app/share.js", with_vis=False, styles=("app/share.css",))(
        key="share",
        data={"offers": buttons, "file": file, "note": note, "hasLink": has_link},
        on_wanted_change=lambda: None,
    )
