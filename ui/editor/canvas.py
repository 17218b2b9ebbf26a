"""The editor on its page."""

from typing import Any

import streamlit as st

from core import Instance
from core.formats import to_typed
from core.report import opt_text

from ..components import component
from ..frame.pages import open_page
from ..state.session import session
from ..widgets.picture import drawing_of
from ..work import solver
from .state import SIZE_LIMIT, Desk, is_editable


def _desk() -> Desk:
    desk: Desk = st.session_state.setdefault("desk", Desk())
    return desk


def _sent() -> dict[str, Any]:
    return st.session_state.get("editor", {}).get("work") or {}


def _carry_out() -> None:
    if sent := _sent():
        _desk().carry_out(session(), sent["editor"], sent["orders"])


def take_orders() -> None:
    """Call it before anything that shows the current instance."""
    _carry_out()  # A merged rerun can skip the callback.
    current, desk = session(), _desk()
    if desk.wants_run:
        desk.wants_run = False
        current.begin_player({"play": 1})
        open_page("matroid" if current.instance.constraint else "anneal")


def show_editor() -> None:
    current, desk = session(), _desk()
    instance = current.instance
    editable = is_editable(instance)
    holder = st.container()
    data = {
        "id": instance.fingerprint,
        "graph": drawing_of(instance),
        "text": to_typed(instance) if editable else "",
        "locked": "" if editable else SIZE_LIMIT,
        "done": desk.done,
        "problem": desk.problem,
        "textProblem": desk.text_problem,
        "rejectedText": desk.rejected_text if desk.text_problem else "",
        "textNotes": desk.text_notes,
        "textChoices": [list(choice) for choice in desk.text_choices],
        "canUndo": bool(current.past),
        "canRedo": bool(current.future),
        "opt": _opt(instance) if _sent().get("trying") else None,
    }
    with holder:
        component("editor")(key="editor", data=data, on_work_change=_carry_out)


def _opt(instance: Instance) -> dict[str, object]:
    optimum, pending = solver.optimum(instance)
    text = opt_text(optimum) + (" (numerical)" if optimum.numerical else "")
    return {"text": text, "upper": optimum.upper, "pending": pending}
