"""A connection to the app that a test can slow down or hold up; slow_link.js is its other half."""

from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import TimeoutError as GaveUp

from scripts.harness import page_script

_SCRIPT = page_script(Path(__file__).with_name("slow_link.js"))
# A busy server can take longer than any pause to start on a request, so silence is not enough.
_AWAITED = """() => Object.entries({
    silence: performance.now() > lastTraffic + 350,
    reply: isAnswered,
    address: !globalThis.detcolorAddress?.isAsking,
    script: document.querySelector('[data-test-script-state="notRunning"] .st-key-address-screen'),
    widgets: !document.querySelector("[data-testid=stSkeleton]"),
    components: [...document.querySelectorAll("[data-testid=stBidiComponentIsolated]")]
        .filter((host) => !host.closest("[class*=st-key-address-]"))
        .every((host) => host.shadowRoot?.querySelector("button, .warning")),
}).flatMap(([name, isDone]) => (isDone ? [] : [name]))"""


def slow_link(delay=0):
    """The ``script`` for a page whose messages each take so many milliseconds."""
    return f"({_SCRIPT})({delay})"


def rest(page):
    """Wait until no message is on its way, and every component on the page has been drawn."""
    # The request for the latest click may not have left yet.
    page.evaluate("() => { lastTraffic = Math.max(lastTraffic, performance.now() - 150) }")
    try:
        page.wait_for_function(f"() => ({_AWAITED})().length === 0")
    except GaveUp:
        pytest.fail(f"{page.url} is still waiting for {page.evaluate(_AWAITED)}")


@contextmanager
def late(page, kind):
    """Hold back the "requests" or the "replies", and deliver them all at the end."""
    page.evaluate("(kind) => { held[kind] = [] }", kind)
    yield
    page.evaluate(
        "(kind) => { held[kind].forEach((one) => one.deliver()); delete held[kind] }", kind
    )


def wait_for_held(page, kind, words):
    """Wait until a message with these words is being held back."""
    page.wait_for_function(
        "([kind, words]) => held[kind].some((one) => one.text.includes(words))", arg=[kind, words]
    )


def deliver_up_to(page, kind, words):
    """Deliver the held messages up to the first one with these words, and hold the rest."""
    page.evaluate(
        """([kind, words]) => held[kind]
            .splice(0, held[kind].findIndex((one) => one.text.includes(words)) + 1)
            .forEach((one) => one.deliver())""",
        [kind, words],
    )
