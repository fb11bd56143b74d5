"""A visitor's change is applied once, also when Streamlit interrupts the script in the middle."""

import pytest
from streamlit.testing.v1 import AppTest

from detcolor.ui import shell
from tests.app.test_limits import visit


def page(fault):
    import streamlit as st

    from detcolor.ui.actions import apply_queued
    from detcolor.ui.binding import bound

    state = st.session_state

    def change(value):
        if fault and not state.get("struck"):
            state.struck = True
            st.stop() if fault == "interrupted" else 1 / 0
        state.kept = [*state.kept, value]

    state.setdefault("kept", ["a"])
    apply_queued()
    st.selectbox("Letter", ["a", "b"], **bound("letter", state.kept[-1], change))


def after_choosing_b(fault):
    app = AppTest.from_function(page, args=(fault,), default_timeout=60).run()
    return app.selectbox[0].select("b").run()


def test_a_change_is_applied_once():
    assert after_choosing_b(None).run().session_state.kept == ["a", "b"]


def test_an_interrupted_change_is_finished_by_the_next_run():
    app = after_choosing_b("interrupted")
    assert app.session_state.kept == ["a"]
    assert app.run().session_state.kept == ["a", "b"]


def test_a_change_that_fails_does_not_block_the_page():
    app = after_choosing_b("failing")
    assert app.exception
    assert not app.run().exception


def page_whose_fragment_hears_an_upload():
    import streamlit as st

    from detcolor.ui.actions import apply_queued, queued, rerun_if_queued

    apply_queued()
    if "read" not in st.session_state:
        st.session_state.read = []
        queued(st.session_state.read.append, "graph.txt")()
    rerun_if_queued()


def test_an_action_that_arrives_with_a_fragments_request_is_applied_at_once():
    app = AppTest.from_function(page_whose_fragment_hears_an_upload, default_timeout=60).run()
    assert app.session_state.read == ["graph.txt"]


@pytest.fixture
def waiting(monkeypatch):
    """Makes the changes pile up, as they do behind a slow one, and then lets them all run."""

    def make(app, *changes):
        with monkeypatch.context() as patch:
            patch.setattr(shell, "apply_queued", lambda: None)
            for kind, key, value in changes:
                getattr(app, kind)(key=key).set_value(value).run()
        assert not app.run().exception
        return app.session_state

    return make


def test_changes_that_wait_together_on_watch_are_all_kept(waiting):
    app = visit("watch", "graph=gnp")
    state = waiting(app, ("slider", "setting-eta", 0.7), ("number_input", "setting-n", 20))
    assert (state.scene.settings.eta, state.scene.parameters["n"]) == (0.7, 20)


def test_changes_that_wait_together_on_compare_are_all_kept(waiting):
    changes = [("selectbox", "pair-source", "karate"), ("selectbox", "right-setting-bins", 4)]
    pair = waiting(visit("compare", ""), *changes, ("slider", "left-setting-eta", 0.7)).comparison
    assert (pair.left.source, pair.right.settings.bins, pair.left.settings.eta) == (
        "karate",
        4,
        0.7,
    )


def test_each_waiting_change_of_one_widget_has_its_own_value(waiting):
    app = visit("explore", "graph=gnp&n=20&graphs=1")
    state = waiting(app, ("selectbox", "x", "slots"), ("selectbox", "x", "candidates"))
    assert (state.experiment.x, state.experiment.y) == ("candidates", "eta")
