"""What a visitor does and sees."""

import json
from contextlib import contextmanager, suppress
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import Error as PageError
from playwright.sync_api import TimeoutError as GaveUp
from playwright.sync_api import expect

from scripts.harness import page_script

SCREEN, _SCAN = (page_script(Path(__file__).with_name(name)) for name in ("screen.js", "scan.js"))
_TRAVEL = """async (by) => {
    const entry = navigation.entries()[navigation.currentEntry.index + by];
    if (entry) await navigation.traverseTo(entry.key).committed.catch(() => {});
}"""
_HOLD_FULL_SCREEN = """() => {
    const held = [];
    const methods = [[Element.prototype, "requestFullscreen"], [document, "exitFullscreen"]];
    const originals = methods.map(([owner, name]) => owner[name]);
    methods.forEach(([owner, name], i) => {
        owner[name] = function () {
            return new Promise((done) => held.push(() => done(originals[i].call(this))));
        };
    });
    window.releaseFullScreen = () => new Promise((changed) => {
        methods.forEach(([owner, name], i) => { owner[name] = originals[i] });
        document.addEventListener("fullscreenchange", () => changed(), { once: true });
        held.forEach((call) => call());
    });
}"""


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def expect_place(page, pass_number, step=None):
    player = page.locator(".detcolor[data-pass]").first
    expect(player).to_have_attribute("data-pass", str(pass_number))
    if step is not None:
        expect(player).to_have_attribute("data-step", str(step))


@contextmanager
def late_full_screen(page):
    """Make the browser so slow that it enters or leaves full screen only at the block's end."""
    page.evaluate(_HOLD_FULL_SCREEN)
    yield
    page.evaluate("releaseFullScreen()")


def travel(page, by):
    """Go Back or Forward by so many entries, unless that would leave the app or the site."""
    try:
        page.evaluate(_TRAVEL, by)
    except PageError as error:
        # An entry from before a reload may be another document, whose loading ends the script.
        if "context was destroyed" not in error.message:
            raise
        page.wait_for_load_state()


def expect_same_after_reload(page):
    """A reload starts anew, and has nothing to go by but the address."""
    address, seen = page.url, page.evaluate(f"JSON.stringify(({SCREEN})())")
    page.evaluate("localStorage.clear()")
    page.reload()
    with suppress(GaveUp):  # The assertion then says what differs.
        same = f"(seen) => JSON.stringify(({SCREEN})()) === seen"
        page.wait_for_function(same, arg=seen, timeout=30_000, polling=100)
    assert page.evaluate(SCREEN) == json.loads(seen), address


def download(page, name):
    with page.expect_download() as pending:
        press(page, name)
    return Path(pending.value.path())


def exported_picture(page, least_frames):
    """The PNG of a pass's last step, checked against the last frame of that pass's GIF."""
    page.locator(".menu summary").click()
    picture = Image.open(download(page, "Picture of this step (PNG)")).convert("RGB")
    page.locator(".menu summary").click()
    animation = Image.open(download(page, "Animation of this pass (GIF)"))
    assert animation.n_frames > least_frames
    animation.seek(animation.n_frames - 1)
    last, same = (image.convert("L").resize((64, 40)).tobytes() for image in (animation, picture))
    assert max(abs(a - b) for a, b in zip(last, same, strict=True)) < 25
    return picture


def upload(page, name, content):
    data = content.encode() if isinstance(content, str) else content
    page.locator("input[type=file]").set_input_files(
        {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    )


def choose(page, label, option):
    box = page.get_by_role("combobox", name=label)
    box.click()
    box.fill(option)
    page.get_by_role("option", name=option, exact=True).click()


def settle(page):
    """Wait until Streamlit has finished its run."""
    page.wait_for_timeout(300)
    page.locator('[data-test-script-state="notRunning"]').wait_for()


def serious_faults(page, within=".detcolor", only_contrast=False):
    """What axe finds in the player or the course, or in another element."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    return [
        (v["id"], v["nodes"][0]["html"], v["nodes"][0]["failureSummary"])
        for v in page.locator(within).first.evaluate(_SCAN, only_contrast)
        if v["impact"] in ("serious", "critical")
    ]
