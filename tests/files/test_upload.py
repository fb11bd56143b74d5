"""The uploader shows how it read a file, and takes corrections."""

import gzip
import json
from itertools import combinations, islice

import pytest
from streamlit.testing.v1 import AppTest

from benchmarks.upload_files import saved_run
from detcolor import InputError
from detcolor.ui import limits, upload
from tests.files.test_limits import lower_limit


def page():
    from detcolor.ui.actions import apply_queued
    from detcolor.ui.limits import request_budget
    from detcolor.ui.session import current_scene, edit_scene, show_complaint
    from detcolor.ui.upload import uploader

    with request_budget():
        apply_queued()
    uploader(current_scene(), edit_scene)
    show_complaint()


@pytest.fixture
def app():
    return AppTest.from_function(page, default_timeout=60).run()


def send(app, name, data):
    app.file_uploader[0].set_value((name, data, "text/plain")).run()


def shown(app):
    return "".join(element.proto.body for element in app.get("html"))


def test_the_reading_is_shown_with_the_users_text_as_text(app):
    send(app, "g.csv.gz", gzip.compress(b"<i>,b\n1,2\n2,1\n3,3\n"))
    for fact in ("gzip", "comma", "&lt;i&gt;", "Vertices:</b> 3", "1 self-loop, 1 repeated edge"):
        assert fact in shown(app)


def test_an_upload_that_takes_too_long_to_read_names_the_command(app, monkeypatch):
    monkeypatch.setattr(limits, "SECONDS", 0)
    send(app, "g.txt", b"a b\n")
    assert "0 seconds" in app.error[0].value
    assert "detcolor color FILE" in app.error[0].value
    assert app.session_state.scene.own is None


def test_a_format_settles_an_ambiguous_file_and_does_not_outlive_it(app):
    send(app, "g.txt", b"7 2 0 0 0\n0 0 3 0 0\n0 0 0 4 0\n0 0 0 0 5\n0 0 0 0 0\n")
    assert (len(app.error), shown(app)) == (1, "")
    app.selectbox(key="format").select("adjacency matrix").run()
    assert (len(app.error), app.session_state.scene.own.graph.n) == (0, 5)
    send(app, "g.col", b"p edge 5 0\n")
    assert "DIMACS" in shown(app)


def test_an_upload_that_unpacks_past_the_limit_is_refused(app, monkeypatch):
    lower_limit(monkeypatch, "unpacked", 2**20)
    send(app, "g.gz", gzip.compress(b"1 2\n" * 300_000))
    assert "detcolor color FILE" in app.error[0].value
    assert app.session_state.scene.own is None


@pytest.mark.parametrize("limit", ["RUN_BYTES", "RUN_VALUES"])
def test_a_saved_run_past_a_limit_is_refused_before_it_is_parsed(app, monkeypatch, limit):
    monkeypatch.setattr(upload, limit, getattr(upload, limit)._replace(most=500))
    send(app, "small.json", saved_run(["a", "b"]))
    assert (len(app.error), app.session_state.scene.own.graph.n) == (0, 2)
    send(app, "cut.json", saved_run(["a", "b"], "[" + "[]," * 500))
    assert "detcolor export run" in app.error[0].value


def test_the_largest_run_opens_whatever_signs_its_labels_hold():
    run = json.loads(saved_run([f'{v}\\"' + "[{,:" * 500 for v in range(1000)]))
    run["graph"]["edges"] = [v for e in islice(combinations(range(1000), 2), 25_000) for v in e]
    run["graph"]["places"], run["colors"] = [[1, 1]] * 1000, [0] * 1000
    opened = upload.read_upload(json.dumps(run).encode(), "run.json")
    assert opened.scene.own.graph.m == 25_000


def test_a_graph_that_mentions_the_format_of_saved_runs_is_a_graph():
    assert upload.read_upload(b'{"links": [["detcolor-run", "b"]]}', "g.json").m == 1


def test_a_cut_off_run_is_still_told_to_be_one():
    with pytest.raises(InputError, match="saved run"):
        upload.read_upload(saved_run(["a", "b"])[:-30], "run.json")
