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
from .state import SIZE_LIMIT, EditorState, is_editable


def _editor_state() -> EditorState:
    editor_state: EditorState = st.session_state.setdefault("editor_state", EditorState())
    return editor_state


def _sent() -> dict[str, Any]:
    """What was meant for an earlier session may be done already. The editor sends the rest anew."""
    work = st.session_state.get("editor", {}).get("work") or {}
    return work if work.get("session") == session().token else {}


def _apply_commands() -> None:
    if sent := _sent():
        _editor_state().apply(session(), sent["editor"], sent["commands"])


def take_commands() -> None:
    """Call it before anything that shows the current instance."""
    _apply_commands()  # A merged rerun can skip the callback.
    current, editor_state = session(), _editor_state()
    if editor_state.wants_run:
        editor_state.wants_run = False
        current.begin_player({"play": 1})
        open_page("matroid" if current.instance.constraint else "anneal")


def show_editor() -> None:
    current, editor_state = session(), _editor_state()
    instance = current.instance
    editable = is_editable(instance)
    holder = st.container()
    data = {
        "session": current.token,
        "id": instance.fingerprint,
        "graph": drawing_of(instance),
        "text": to_typed(instance) if editable else "",
        "locked": "" if editable else SIZE_LIMIT,
        "done": editor_state.done,
        "problem": editor_state.problem,
        "textProblem": editor_state.text_problem,
        "rejectedText": editor_state.rejected_text if editor_state.text_problem else "",
        "textNotes": editor_state.text_notes,
        "textChoices": [list(choice) for choice in editor_state.text_choices],
        "canUndo": bool(current.past),
        "canRedo": bool(current.future),
        "opt": _opt(instance) if _sent().get("trying") else None,
    }
    with holder:
        component("editor")(key="editor", data=data, on_work_change=_apply_commands)


def _opt(instance: Instance) -> dict[str, object]:
    optimum, pending = solver.optimum(instance)
    text = opt_text(optimum) + (" (numerical)" if optimum.numerical else "")
    return {"text": text, "upper": optimum.upper, "pending": pending}
