"""The user's graph, and the same run on the weights that hurt most."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.support.text import number
from core.worst import WorstCase, evaluate_case, make_worse

from ..frame.toolbar import graph_picker, toolbar
from ..state import settings
from ..state.session import session
from ..text import prose
from ..widgets.player import show_player
from ..work.jobs import job
from ..work.runs import unconstrained_run
from .record import open_menu


def show(bar: DeltaGenerator) -> None:
    with bar, toolbar("content"):
        graph_picker()
        new_arcs = st.toggle("Allow new arcs", **settings.bound("new_arcs"))
        menu = st.container(width="content")
    graph = session().instance.with_constraint(None)
    after, before = job(
        "Solving for the worst weights",
        (graph.fingerprint, new_arcs),
        lambda progress: (
            make_worse(graph, new_arcs=new_arcs, progress=progress),
            evaluate_case(graph),
        ),
        lambda _: 0,
    )
    with menu:
        open_menu(after)
    intro = (
        "Keep the run, so that the same vertices [[flip]] at the same $p$, and let a [[linear "
        "program]] choose the weights that hurt most. "
    )
    if after.ratio < before.ratio:
        dropped = {e[:2] for e in graph.edges} - {e[:2] for e in after.instance.edges}
        outcome = f"The [[ratio]] falls from {before.ratio:.3f} to **{after.ratio:.3f}**."
        outcome += " Edges that get the weight 0 are gone." if dropped else ""
    else:
        advice = "Choose another graph." if new_arcs else "Allow new arcs, or choose another graph."
        outcome = f"**No weights were found on which this run does worse.** {advice}"
    ignored = (
        " Algorithm 1 ignores this graph's constraint." if session().instance.constraint else ""
    )
    prose(intro + outcome + ignored)
    left, right = st.columns(2)
    with left:
        _play("Before", before, "")
    with right:
        _play("After", after, "2")


def _play(title: str, case: WorstCase, suffix: str) -> None:
    prose(f"**{title}: {number(case.value)}, where $OPT$ is {number(case.opt)}**")
    show_player(unconstrained_run(case.instance), suffix=suffix, compact=True)
