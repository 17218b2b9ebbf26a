"""The page of Algorithm 2."""

import streamlit as st

from core.matroid import default_steps
from core.model.instance import size_text
from core.playback.film import MAX_MATROID_STEPS, MAX_MATROID_VERTICES
from ui.frame import constraint_editor
from ui.frame.shell import page
from ui.frame.toolbar import graph_picker, toolbar, upload_button
from ui.state import settings
from ui.state.session import session
from ui.widgets.messages import blurb
from ui.widgets.player import show_player
from ui.work.runs import matroid_run

with page("matroid") as this:
    with toolbar():
        given = session().instance
        instance = constraint_editor.constrained(given)
        graph_picker()
        upload_button()
        if len(instance.vertices) <= MAX_MATROID_VERTICES:
            constraint_editor.size_limit(instance)
            constraint_editor.group_editor(instance)
        with st.popover("Settings"), st.container(width=380):
            st.number_input(
                "Number of sets N, so that δ = 1/N",
                1,
                MAX_MATROID_STEPS,
                value=None,
                placeholder=str(default_steps(len(instance.vertices))),
                **settings.bound("steps"),
            )
            st.caption(
                "The bound holds while (1 − t)N ≥ n. This page takes up to "
                f"{MAX_MATROID_VERTICES} vertices and N = {MAX_MATROID_STEPS:,}."
            )
        if given.constraint:
            blurb(instance.description or size_text(instance))
        else:
            blurb("This graph has no constraint of its own, so a size limit is filled in.")
    run = matroid_run(constraint_editor.playable(instance), settings.get("steps"))
    this.offer_run(run, show_player(run))
