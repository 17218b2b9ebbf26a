"""Annealing beside other algorithms, on the current instance."""

import streamlit as st

from core import find_optimum
from core.baselines.compare import compare
from core.playback.film import check_playable
from ui.compare import comparison
from ui.frame import constraint_editor
from ui.frame.shell import page
from ui.frame.toolbar import graph_picker, toolbar, upload_button
from ui.parameters.kinds import MAX_SEED
from ui.state import settings
from ui.state.session import session
from ui.widgets.messages import blurb, message
from ui.work import solver
from ui.work.jobs import job

with page("compare"):
    with toolbar():
        instance = session().instance
        graph_picker()
        upload_button()
        constraint_editor.size_limit(instance)
        with st.popover("Settings"), st.container(width=300):
            seed = st.number_input("Seed", 0, MAX_SEED, **settings.bound("seed"))
            repeats = st.number_input(
                "Runs of each randomised rival", 2, 200, **settings.bound("repeats")
            )
        kind = "under the constraint" if instance.constraint else "with no constraint"
        blurb(f"The rivals {kind}. Times are medians on this server, and vary with its load.")
    if instance.constraint:
        check_playable(len(instance.vertices))
        instance = constraint_editor.playable(instance)
    entries = job(
        "Running the rivals",
        (instance.fingerprint, seed, repeats),
        lambda progress: compare(instance, seed=seed, repeats=repeats, progress=progress),
        lambda found: sum(64 * len(entry.best_set) for entry in found),
    )
    best = max(entries, key=lambda entry: entry.best).best_set
    optimum, _ = solver.optimum(instance, find_optimum(instance, seconds=0, known=best))
    message("info", comparison.verdict(entries, optimum))
    comparison.chart(entries, optimum)
    comparison.details(entries, optimum)
