"""A visitor's change is applied once, also when Streamlit interrupts the script in the middle."""

from streamlit.testing.v1 import AppTest


def page(fault):
    import streamlit as st

    from detcolor.ui.actions import apply_queued
    from detcolor.ui.widgets import bound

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
