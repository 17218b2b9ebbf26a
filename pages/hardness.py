"""The hardness gadgets, symmetry gaps, and the 17/35 graph."""

import streamlit as st

from ui.frame.shell import page
from ui.frame.toolbar import switcher, toolbar
from ui.hardness import figure3, own
from ui.hardness.opening import open_buttons
from ui.widgets.exhibit import SHEET, show_exhibit

EXHIBITS = {
    "gadget": "The gadgets",
    "symmetrize": "Symmetrize a point",
    "why": "Why a gap is a limit",
    "own": "Your graph's gap",
    "figure-3": "The 17/35 graph",
}

with page("hardness", SHEET) as this:
    with st.container(horizontal=True, vertical_alignment="center"):
        chosen = switcher("exhibit", EXHIBITS)
        this.uses_graph = chosen == "own"
        with toolbar():
            if chosen == "own":
                own.controls()
            elif chosen != "figure-3":
                open_buttons()
    if chosen == "own":
        own.show()
    elif chosen == "figure-3":
        figure3.show()
    else:
        show_exhibit(chosen)
