"""The editor on its page."""

from typing import Any

import streamlit as st

from core import Instance, Optimum, SubannealError, anneal, anneal_matroid
from core.formats import to_typed
from core.report import opt_text, optimum_after, ratio_text
from core.support.text import number

from ..components import component
from ..frame.pages import open_page
from ..state.session import session
from ..widgets.picture import drawing_of
from ..work import solver
from ..work.jobs import cached
from .state import SIZE_LIMIT, EditorState, is_editable

MAX_ENDS_FOR_ALGORITHM_2 = 300
MAX_FLIPS = 10_000


def _editor_state() -> EditorState:
    editor_state: EditorState = st.session_state.setdefault("editor_state", EditorState())
    return editor_state


def _sent() -> dict[str, Any]:
    """The work that the editor has sent to this session.

    What was meant for an earlier session may be done already. The editor sends the rest anew.
    """
    work = st.session_state.get("editor", {}).get("work") or {}
    return work if work.get("session") == session().token else {}


def _apply_commands() -> None:
    if sent := _sent():
        _editor_state().apply(session(), sent["editor"], sent["commands"])


def take_commands() -> None:
    """Apply the editor's commands. Call it before anything that shows the current instance."""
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
        "outcome": _outcome(instance) if editable else "",
        "opt": _opt(instance) if _sent().get("trying") else None,
    }
    with holder:
        component("editor")(key="editor", data=data, on_work_change=_apply_commands)


def _outcome(instance: Instance) -> str:
    """What Run would return. It is left out where working it out would hold up the next edit."""
    slow = instance.constraint and instance.edge_sizes.sum() > MAX_ENDS_FOR_ALGORITHM_2
    if slow or not len(instance.weights):
        return ""

    def run() -> tuple[int, float, Optimum]:
        trace = (
            anneal_matroid(instance)
            if instance.constraint
            else anneal(instance, max_flips=MAX_FLIPS)
        )
        return trace.algorithm, trace.value, optimum_after(instance, trace, 0)

    # A limit that restricts nothing leaves OPT as it is, but still calls for Algorithm 2.
    key = ("outcome", solver.problem_key(instance), instance.constraint)
    try:
        algorithm, value, known = cached(key, run, lambda _: 64 * len(instance.vertices))
    except SubannealError:
        return ""  # The algorithm's own page explains.
    record = solver.record_of(instance)
    record.improve(known)
    ratio = ratio_text(record.optimum, value)
    share = "$OPT$" if ratio == "1" else f"{ratio} of $OPT$"
    returns = f"Algorithm {algorithm} returns **{number(value)}**"
    return f"With default settings, {returns}, which is {share}."


def _opt(instance: Instance) -> dict[str, object]:
    optimum, pending = solver.optimum(instance)
    text = opt_text(optimum) + (" (numerical)" if optimum.numerical else "")
    return {"text": text, "upper": optimum.upper, "pending": pending}
