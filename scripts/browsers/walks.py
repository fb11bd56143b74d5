"""Ways through the player and the course. Each takes a name for its pictures and an address."""

import io
from itertools import count
from pathlib import Path

from PIL import Image

from scripts.browsers.drivers.driver import HEIGHT
from scripts.browsers.visit import Visit
from scripts.harness import page_script

_FITS = page_script(Path(__file__).parents[2] / "tests" / "browser" / "fits.js")
_PLAYER = ".detcolor[data-pass]"
_FIGURE = "[role=figure] .scene > *"
_IDLE = '[data-test-script-state="notRunning"]'


def slides(visit: Visit, name: str, url: str) -> None:
    """A run as a clicker goes through it."""
    visit.open(url)
    for number in count(1):
        visit.look(f"{name}-{number:02}", ".stage")
        if visit.attribute(_PLAYER, "data-moment") == "result":
            return
        _step(visit, "PageDown")


def player_controls(visit: Visit, name: str, url: str) -> None:
    """Keys, the timeline, playing, and the list of keys."""
    visit.open(url)
    visit.wait_for(".sentence")
    for key in ("ArrowRight", "ArrowRight", "ArrowLeft", "o", "e", "End", "PageUp", "Home"):
        _step(visit, key)
        visit.texts[name] = f"{visit.texts.get(name, '')} {key}: {_position(visit)}"
    visit.click('[data-act="toggle"]')
    visit.wait_for(f'{_PLAYER}:not([data-step="0"])')
    visit.drag(visit.point(".timeline", 0.1), visit.point(".timeline", 0.999))
    visit.wait_for(f'{_PLAYER}[data-moment="result"]')
    visit.click('[data-act="help"]')
    visit.look(f"{name}-help", "dialog")


def exports(visit: Visit, name: str, url: str) -> None:
    """The PNG of the step that the address names."""
    visit.open(url)
    visit.click(".menu summary")
    visit.look(f"{name}-menu", ".stage")
    data = visit.download('[data-act="savePicture"]')
    (visit.folder / f"{name}.png").write_bytes(data)
    picture = Image.open(io.BytesIO(data)).convert("L")
    # The top of the picture is the timeline, which is HTML. A browser may leave that part blank.
    top = picture.crop((0, 0, picture.width, picture.height // 12))
    if len(top.getcolors() or ()) < 10:
        visit.faults.append(f"{name}: the exported picture has no timeline")


def live_run(visit: Visit, name: str, url: str) -> None:
    """A run that the library makes in the browser, and another after a vertex is added."""
    visit.open(url)
    visit.wait_for(f'{_PLAYER}[data-pass="3"]')
    visit.look(name, ".run")
    visit.click('[data-does="edit"]')
    visit.click('[data-act="add"]')
    visit.wait_for(".run-header", words="9 vertices")
    visit.look(f"{name}-edited", ".run")


def app_page(visit: Visit, name: str, url: str, ready: str) -> None:
    """A page of the app, once it shows the element ``ready``."""
    visit.open(url)
    visit.wait_for(ready)
    visit.wait_for(_IDLE)
    visit.look(name, "[data-testid=stMain]", pause=1)


def going_back(visit: Visit, name: str, url: str) -> None:
    """A step, another page and Back. That must take one history entry, and end on the step."""
    visit.open(url)
    visit.click('[data-act="nextPass"]')
    visit.wait_for(f'{_PLAYER}[data-pass="2"]')
    before = visit.driver.evaluate("[location.href, history.length + 1]")
    visit.click("nav a", words="Theory")
    visit.until("Theory", lambda: visit.driver.evaluate("location.search.includes('section=')"))
    visit.driver.evaluate("history.back()")
    visit.wait_for(f'{_PLAYER}[data-pass="2"]')
    visit.wait_for(_IDLE)
    visit.look(name, ".sentence", pause=1)
    if (after := visit.driver.evaluate("[location.href, history.length]")) != before:
        visit.faults.append(f"{name}: Back ended on {after}, not {before}")


def site_panes(visit: Visit, name: str, url: str) -> None:
    """A page of the site, a window at a time, and then each section that its menu offers."""
    visit.open(url)
    sections = "() => [...document.querySelectorAll('.side a')].map((a) => a.dataset.sets)"
    for choice in visit.on("main", sections) or [""]:
        if choice:
            visit.click(f'.side [data-sets="{choice}"]')
            visit.wait_for(f'.side [data-sets="{choice}"][aria-current="true"]')
        label = "-".join([name, *choice.split("=")[1:]])
        for top in range(0, visit.on("main", "(main) => main.offsetHeight"), HEIGHT):
            visit.driver.evaluate(f"scrollTo(0, {top})")
            visit.photograph(f"{label}-{top:04}")
        visit.texts[label] = visit.text("main")


def course(visit: Visit, name: str, url: str) -> None:
    """Every step from that address on, finished with "Show me" or with the right answer."""
    visit.open(url)
    for number in count(1):
        visit.wait_for(_FIGURE)
        step = visit.attribute(".course", "data-step")
        label = f"{name}-{number:02}-{step.replace('/', '-')}"
        _check_fit(visit, label)
        if _has(visit, '[data-answer="right"]'):
            visit.click('[data-answer="right"]')
            visit.wait_for('.said[data-tone="done"]')
        elif _has(visit, '[data-act="show"]'):
            visit.click('[data-act="show"]')
            visit.wait_for('[data-act="show"][aria-disabled]')
        visit.look(label, ".course")
        _check_fit(visit, label)
        if _has(visit, '[data-act="forward"][aria-disabled]'):
            return
        visit.click('.deeper[data-go], [data-act="forward"]')
        visit.wait_for(f'.course:not([data-step="{step}"])')


def course_controls(visit: Visit, name: str, url: str) -> None:
    """A slider, the keys, dragging and the contents. The address names the step splitting/cut."""
    slider = "[data-slides]"
    visit.open(url)
    visit.drag(visit.point(slider, 0.98), visit.point(slider, 0.01))
    visit.wait_for('.said[data-tone="fails"]')
    visit.look(f"{name}-slid", "[role=figure]")
    least = int(visit.attribute(slider, "min"))
    visit.wait_for(f'{slider}[value="{least}"]')
    visit.press("ArrowRight")
    token = '[data-move="color:3"]'
    visit.drag(visit.point(token), visit.point('[data-drop="1"]'))
    visit.wait_for(f'[data-drop="1"] {token}')
    # Dropped in its own bin it must stay, though a click would move it.
    x, y = visit.point(token)
    visit.drag((x, y), (x + 60, y))
    visit.look(f"{name}-dragged", "[role=figure]")
    visit.wait_for(f'[data-drop="1"] {token}')
    visit.press("ArrowLeft")
    visit.wait_for('.course[data-step="splitting/cut"]')
    visit.click('[data-act="contents"]')
    visit.look(f"{name}-contents", "dialog form")


def errors_are_heard(visit: Visit, name: str, url: str) -> None:
    """Shows that this browser's driver reports each kind of error."""
    visit.open(url)
    visit.click("button")
    heard: list[str] = []

    def has_heard_all() -> bool:
        heard.extend(visit.driver.new_errors())
        return len(heard) == 3

    visit.until(f"the three errors of {name}", has_heard_all)


def _position(visit: Visit) -> str:
    return "/".join(visit.attribute(_PLAYER, name) for name in ("data-pass", "data-step"))


def _step(visit: Visit, key: str) -> None:
    before = _position(visit)
    visit.press(key)
    visit.until(f"{key} to leave {before}", lambda: _position(visit) != before)


def _has(visit: Visit, selector: str) -> bool:
    return bool(visit.on(".course", "(root, selector) => !!root.querySelector(selector)", selector))


def _check_fit(visit: Visit, label: str) -> None:
    visit.faults += [f"{label}: {fault}" for fault in visit.on(".course", _FITS)]
