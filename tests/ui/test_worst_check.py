from unittest.mock import Mock

from streamlit.testing.v1 import AppTest

from core.worst import case


def the_check():
    from core.worst import record
    from ui.worst.record import _check

    _check("every-run", record("every-run"))


def test_a_trap_is_checked_once_for_all_visitors(monkeypatch):
    first = AppTest.from_function(the_check, default_timeout=120).run()
    monkeypatch.setattr(case, "exact_run", Mock(side_effect=AssertionError))
    monkeypatch.setattr(case, "same_on_finer_grids", Mock(side_effect=AssertionError))
    second = AppTest.from_function(the_check, default_timeout=120).run()
    for visit in (first, second):
        assert not visit.exception
        assert any("The luckiest gets 0.4737" in part.proto.body for part in visit.get("html"))
