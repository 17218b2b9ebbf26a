"""Why the guarantees are 0.41 and 0.325."""

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from ui.frame.shell import page
from ui.frame.toolbar import switcher
from ui.proofs import lemmas
from ui.widgets.exhibit import SHEET, show_exhibit

TOPICS = {
    "curve": "The proof's curve",
    "lemmas": "The lemmas on your graph",
    "results": "All the results",
}

with page("proofs", SHEET) as this:
    with st.container(horizontal=True, vertical_alignment="center"):
        chosen = switcher("topic", TOPICS)
        this.uses_graph = chosen == "lemmas"
        if chosen == "lemmas":
            lemmas.controls()
    if chosen == "lemmas":
        lemmas.show()
    else:
        show_exhibit(chosen)
