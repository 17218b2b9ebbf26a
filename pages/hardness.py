"""The hardness gadgets, and symmetry gaps."""

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from ui.frame.shell import page
from ui.frame.toolbar import switcher, toolbar
from ui.hardness import own
from ui.hardness.opening import open_buttons
from ui.state import settings
from ui.widgets.exhibit import SHEET, show_exhibit
from ui.worst.paper import forward

EXHIBITS = {
    "gadget": "The gadgets",
    "symmetrize": "Symmetrize a point",
    "why": "Why a gap is a limit",
    "own": "Your graph's gap",
}

with page("hardness", SHEET) as this:
    if settings.get("exhibit") == "figure-3":
        forward()
    with st.container(horizontal=True, vertical_alignment="center"):
        chosen = switcher("exhibit", EXHIBITS)
        this.uses_graph = chosen == "own"
        with toolbar():
            if chosen == "own":
                own.controls()
            elif chosen != "why":
                open_buttons()
    if chosen == "own":
        own.show()
    else:
        show_exhibit(chosen)
