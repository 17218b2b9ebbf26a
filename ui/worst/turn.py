"""The reader sets the weights of a small graph, and tries to trap the algorithm."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.support.text import number
from core.unconstrained import anneal
from core.worst import evaluate_case
from core.worst.puzzle import ARCS, GOAL, HEAVIEST, START, puzzle

from ..state import settings
from ..text import prose
from ..widgets.picture import show_picture
from .record import open_menu


def show(bar: DeltaGenerator) -> None:
    case = evaluate_case(puzzle({arc: settings.get(arc) for arc in ARCS}))
    with bar:
        with st.popover("Hint"), st.container(width=400):
            prose(
                "Keep only the path a → b → c → d. Taking a and c cuts both outer arcs. What would "
                "make b too good to leave out?"
            )
        st.button("Reset", on_click=lambda: settings.put(**START))
        open_menu(case)
    prose(
        f"Set the weights so that Algorithm 1 gets less than {GOAL} of the [[optimum]]. An arc of "
        "weight 0 goes.",
        quiet=True,
    )
    verdict = "**You have trapped it.**" if case.ratio < GOAL else f"Not below {GOAL} yet."
    with st.container(key="worst-status"):
        prose(f"The [[ratio]] is **{case.ratio:.3f}**. {verdict}")
    sliders, returned, optimal = st.columns([2, 3, 3])
    with sliders, st.container(gap="xsmall"):
        for arc in ARCS:
            st.slider(" → ".join(arc), 0, HEAVIEST, **settings.bound(arc))
    for column, name, title, chosen in (
        (returned, "returned", f"Algorithm 1 gets {number(case.value)}", anneal(case.instance).set),
        (optimal, "optimal", f"The optimum is {number(case.opt)}", case.optimal_set),
    ):
        with column:
            show_picture(name, case.instance, title, chosen, height="var(--sa-worst-panel)")
