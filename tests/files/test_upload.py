"""The uploader shows how it read a file, and takes corrections."""

import gzip

import pytest
from streamlit.testing.v1 import AppTest

from detcolor.ui import upload


def page():
    from detcolor.ui.session import current_scene, set_scene, show_complaint
    from detcolor.ui.upload import uploader

    uploader(current_scene(), set_scene)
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


def test_a_format_settles_an_ambiguous_file_and_does_not_outlive_it(app):
    send(app, "g.txt", b"0 5 2\n3 0 4\n1 7 0\n")
    assert (len(app.error), shown(app)) == (1, "")
    app.selectbox(key="format").select("adjacency matrix").run()
    assert (len(app.error), app.session_state.scene.own.graph.n) == (0, 3)
    send(app, "g.col", b"p edge 5 0\n")
    assert "DIMACS" in shown(app)


def test_an_upload_that_unpacks_past_the_limit_is_refused(app, monkeypatch):
    monkeypatch.setattr(upload, "MAX_BYTES", 2**20)
    send(app, "g.gz", gzip.compress(b"1 2\n" * 300_000))
    assert "detcolor color FILE" in app.error[0].value
    assert app.session_state.scene.own is None
