import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from streamlit.testing.v1 import AppTest

from ui.work import jobs
from ui.work.jobs import cached


@pytest.mark.parametrize(("gives_up", "worker"), [(False, "first"), (True, "second")])
def test_a_second_session_waits_for_the_first_and_takes_over_if_it_gives_up(gives_up, worker):
    key, begun, awaited = object(), threading.Event(), threading.Event()

    def first():
        begun.set()
        assert awaited.wait(30)
        if gives_up:
            raise InterruptedError
        return "first"

    with ThreadPoolExecutor() as pool:
        pool.submit(cached, key, first, len)
        begun.wait()
        assert cached(key, lambda: "second", len, awaited.set) == worker
    assert awaited.is_set()


def test_two_runs_under_one_label_can_both_show_their_progress(monkeypatch):
    """As on a what-if link, which runs the graph with and without the changes."""

    def script():
        import streamlit as st

        from ui.work.jobs import job

        for weights in ("own", "tried"):
            st.text(job("Running", weights, lambda progress: progress(0.5) or "done", len))

    monkeypatch.setattr(jobs, "_QUIET_SECONDS", 0)
    app = AppTest.from_function(script, default_timeout=60).run()
    assert [text.value for text in app.text] == ["done", "done"]
