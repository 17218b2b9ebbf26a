"""Annealing beside other algorithms: on the current instance, or on many of one family."""

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from ui.compare import many, one
from ui.frame.shell import page
from ui.frame.toolbar import switcher
from ui.text import prose

SCOPES = {
    "one": ("This graph", "How [[annealing]] fares against other algorithms.", one.show),
    "many": ("Many graphs", "How often [[annealing]] wins, ties and loses.", many.show),
}

with page("compare", "compare.css") as this:
    with st.container(horizontal=True, vertical_alignment="center"):
        scope = switcher("scope", {key: label for key, (label, *_) in SCOPES.items()})
        _, purpose, show = SCOPES[scope]
        prose(purpose, quiet=True)
    this.uses_graph = scope == "one"
    show()
