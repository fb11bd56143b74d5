"""Fetching the browser's Python, and the session that runs in it. See also browser/test_live.py."""

import hashlib
import json
import sys

import pytest

from detcolor.live.session import Session
from detcolor.site import runtime

CONTENT = b"the archive"


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))


def download(code):
    digest = hashlib.sha256(CONTENT).hexdigest()
    return runtime._Download("It", "it.tgz", digest, lambda: [sys.executable, "-c", code])


def test_a_download_is_kept_and_fetched_again_only_if_it_is_damaged():
    working, failing = download(f"open('it.tgz', 'wb').write({CONTENT})"), download("exit(1)")
    assert runtime._fetched(working) == runtime._fetched(failing) == CONTENT
    (runtime.cache_folder() / "it.tgz").write_bytes(CONTENT[:-1])
    assert runtime._fetched(working) == CONTENT


@pytest.mark.parametrize(
    ("code", "cause"),
    [("exit('No network.')", "fetched: No network. Try"), ("open('it.tgz', 'w')", "checksum")],
)
def test_a_failed_download_names_its_cause_and_where_to_put_the_file(code, cause):
    with pytest.raises(runtime.MissingRuntimeError, match=cause) as error:
        runtime._fetched(download(code))
    assert f"put it.tgz into {runtime.cache_folder()}" in str(error.value)
    assert not runtime.cache_folder().exists()


def test_without_npm_the_message_says_where_it_comes_from(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(runtime.MissingRuntimeError, match=r"comes with Node\.js"):
        runtime.runtime()


def ask(session, **request):
    return json.loads(session.answer(json.dumps(request)))


@pytest.mark.parametrize(
    ("action", "cause"),
    [
        ({"setting": "eta", "value": "2"}, "strictly between 0 and 1"),
        ({"link": {"graph": "nothing"}}, "This link cannot be opened: there is no graph"),
        ({"link": {"graph": "million"}}, "is too large"),
        ({"link": {"graph": "queens", "side": "15"}}, "is too large"),
        ({"link": {"graph": "clique", "n": "91"}}, "91 vertices and 4,095 edges"),
        ({"file": "run.json", "content": "eyJkZXRjb2xvci1ydW4i"}, "cannot be opened as a saved"),
    ],
)
def test_a_refused_action_is_named_and_changes_nothing(action, cause):
    session = Session()
    before = ask(session, actions=[{"source": "karate"}])
    after = ask(session, actions=[action])
    assert cause in after["complaint"]
    assert after | {"complaint": ""} == before


def test_a_typed_graph_past_the_limit_keeps_its_text_and_is_not_run():
    session, text = Session(), "\n".join(f"{v} {v + 1}" for v in range(200))
    state = ask(session, actions=[{"changes": [{"number": 1, "text": text}]}])
    assert state["view"]["text"] == text
    assert ask(session, run=True)["error"].startswith("This graph has 201 vertices")


def test_bins_that_no_longer_fit_are_set_aside_with_a_notice():
    session = Session()
    ask(session, actions=[{"link": {"v": "3", "graph": "blackboard", "hashes": "BABA.AABBAAC"}}])
    reply = ask(session, run=True)
    assert reply["run"]["payload"]["picture"]["result"]["proper"]
    assert reply["error"].startswith("This run uses its own bins")
