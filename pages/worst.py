"""Graphs on which Algorithm 1 does badly, and ways to make more."""

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from ui.frame.shell import page
from ui.frame.toolbar import switcher
from ui.worst import paper, record, search, turn, worse

SECTIONS = {
    "record": ("The record", record.show),
    "paper": ("The paper's 17/35", paper.show),
    "worse": ("Make it worse", worse.show),
    "search": ("Search", search.show),
    "turn": ("Your turn", turn.show),
}

with page("worst", "worst.css") as this:
    bar = st.container(key="worst-bar", horizontal=True, vertical_alignment="center", gap="xsmall")
    with bar:
        chosen = switcher("section", {key: label for key, (label, _) in SECTIONS.items()})
    this.uses_graph = chosen == "worse"
    SECTIONS[chosen][1](bar)
