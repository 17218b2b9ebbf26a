"""The 17/35 graph: the paper's bad run beside the strictly improving one."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core import sample
from core.support.text import number
from core.unconstrained.figure3 import bad_run

from ..frame.pages import open_page
from ..state import settings
from ..state.session import session
from ..text import prose
from ..widgets.player import show_player
from ..work.runs import run_for_page, unconstrained_run


def show(_bar: DeltaGenerator) -> None:
    graph = sample("figure-3")
    bad = run_for_page("Replaying the paper's run", graph, None, lambda _: bad_run(graph))
    good = unconstrained_run(graph)
    low, high = (number(run.film.trace.value) for run in (bad, good))
    tied = number(bad.film.trace.state(0.75).F)
    prose(
        "The paper's own bad example. Both runs hold $A$ = {1, 3, 5, 7} up to $p = 3/4$. There the "
        f"paper's run takes four [[ties|tie]], which keep $F$ at {tied}, and ends in a [[local "
        f"optimum]] worth {low}; each move is checked in exact fractions. A [[strict run]] waits "
        f"one more step, flips other vertices, and meets the [[optimum]], {high}."
    )
    left, right = st.columns(2)
    with left:
        prose(f"**The paper's run, with ties: {low}/{high}**")
        show_player(bad, compact=True)
    with right:
        prose(f"**The strictly improving run: {high}/{high}**")
        show_player(good, suffix="2", compact=True)


def forward() -> None:
    """Released links ask the Hardness page for this view. Their places in the players go along."""
    session().settings.pop("exhibit", None)
    session().begin_player(session().opening)
    settings.put(section="paper")
    open_page("worst")
