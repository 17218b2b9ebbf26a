"""The 17/35 graph: the paper's bad run beside the strictly improving one."""

import streamlit as st

from core import sample
from core.support.text import number
from core.unconstrained.figure3 import bad_run

from ..widgets.player import show_player
from ..work.runs import filmed, unconstrained_run


def show() -> None:
    graph = sample("figure-3")
    bad = filmed("Replaying the paper's run", graph, None, lambda _: bad_run(graph))
    good = unconstrained_run(graph)
    low, high = (number(run.film.trace.value) for run in (bad, good))
    tied = number(bad.film.trace.state(0.75).F)
    st.markdown(
        f"Both runs hold $A$ = {{1, 3, 5, 7}} up to $p = 3/4$. There the paper's run takes four "
        f"**ties**, which keep $F$ at {tied}, and ends in a local optimum worth {low}; each "
        "move is checked in exact fractions. Algorithm 1 as printed flips only for a **strict** "
        f"gain, so it waits one more step, flips other vertices, and meets the optimum, {high}."
    )
    left, right = st.columns(2)
    with left:
        st.markdown(f"**The paper's run, with ties: {low}/{high}**")
        show_player(bad, compact=True)
    with right:
        st.markdown(f"**The strictly improving run: {high}/{high}**")
        show_player(good, suffix="2", compact=True)
