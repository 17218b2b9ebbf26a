"""The editor on its page."""

from typing import Any

import streamlit as st

from core import Instance
from core.formats import to_typed
from core.report import opt_text

from .. import solver
from ..components import component
from ..picture import drawing_of
from ..session import session
from ..shell import open_page
from .desk import Desk

MAX_EDITED_VERTICES = 1_000
MAX_EDITED_ENDPOINTS = 12_000
_TOO_LARGE = (
    f"Editing is for up to {MAX_EDITED_VERTICES:,} vertices and {MAX_EDITED_ENDPOINTS:,} edge "
    "endpoints. You can still run this graph, and save it."
)


def _desk() -> Desk:
    desk: Desk = st.session_state.setdefault("desk", Desk())
    return desk


def _sent() -> dict[str, Any]:
    return st.session_state.get("editor", {}).get("work") or {}


def take_orders() -> None:
    """Call it before anything that shows the current instance."""
    current, desk, sent = session(), _desk(), _sent()
    if sent:
        desk.carry_out(current, sent["editor"], sent["orders"])
    if desk.wants_run:
        desk.wants_run = False
        current.begin_player({"play": 1})
        open_page("matroid" if current.instance.constraint else "anneal")


def show_editor() -> None:
    current, desk = session(), _desk()
    instance = current.instance
    editable = (
        len(instance.vertices) <= MAX_EDITED_VERTICES
        and instance.edge_sizes.sum() <= MAX_EDITED_ENDPOINTS
    )
    holder = st.container()
    data = {
        "id": instance.fingerprint,
        "graph": drawing_of(instance),
        "text": to_typed(instance) if editable else "",
        "locked": "" if editable else _TOO_LARGE,
        "done": desk.done,
        "problem": desk.problem,
        "textProblem": desk.text_problem,
        "textNotes": desk.text_notes,
        "canUndo": bool(current.past),
        "canRedo": bool(current.future),
        "opt": _opt(instance) if _sent().get("trying") else None,
    }
    with holder:
        component("editor")(key="editor", data=data, on_work_change=lambda: None)


def _opt(instance: Instance) -> dict[str, object]:
    optimum, pending = solver.optimum(instance)
    return {"text": opt_text(optimum), "upper": optimum.upper, "pending": pending}
