"""The page of Algorithm 2."""

from functools import partial

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from core.catalogue.samples import SAMPLE_KEYS
from core.matroid.annealing import MAX_STEPS
from core.model.instance import size_text
from ui.frame import constraint_editor, next_steps
from ui.frame.shell import page
from ui.frame.toolbar import graph_picker, toolbar, upload_button
from ui.state import settings
from ui.state.session import session
from ui.text import introduce
from ui.widgets.player import show_player, web_page
from ui.widgets.whatif import run_with_what_if
from ui.work.runs import matroid_run

MAX_GROUPED_VERTICES = 2_000
INTRODUCTION = "The largest [[cut]] within a [[constraint]], as a [[ceiling]] on $x$ lifts."

with page("matroid") as this:
    with toolbar():
        instance = constraint_editor.constrained(session().instance)
        graph_picker()
        upload_button()
        constraint_editor.size_limit(instance)
        if len(instance.vertices) <= MAX_GROUPED_VERTICES:
            constraint_editor.group_editor(instance)
        with st.popover("Settings"), st.container(width=380):
            st.number_input(
                "Number of sets N, so that δ = 1/N",
                1,
                MAX_STEPS,
                value=None,
                placeholder=str(next_steps.first_steps(instance)),
                **settings.bound("steps"),
            )
            st.caption("The paper's proof takes N = n⁴. The bound is drawn while (1 − t)N ≥ n.")
        if not next_steps.offer_more_steps(instance):
            filled = "This graph has no constraint of its own, so this page fills in a size limit."
            own = instance.description or size_text(instance)
            introduce(INTRODUCTION, own if session().instance.constraint else filled)
    playable = constraint_editor.playable(instance)
    next_steps.refuse_if_too_large(playable)
    run = run_with_what_if(playable, partial(matroid_run, steps=next_steps.steps_for(playable)))
    this.standalone = web_page(run, show_player(run, secret=session().origin in SAMPLE_KEYS))
