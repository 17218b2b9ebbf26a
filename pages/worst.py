"""Graphs on which the algorithms do badly, and ways to make more."""

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from ui.frame.shell import page
from ui.state import settings
from ui.worst import paper, record, search, turn, worse

VIEWS = {"record": record, "paper": paper, "turn": turn, "worse": worse, "search": search}
"""By the values of the link parameter `section`."""
SECTIONS = {
    "Traps": {**record.TRAPS, "paper": "The paper’s 17/35"},
    "Make your own": {"turn": "Set the weights", "worse": "Worsen a graph", "search": "Search"},
}


def choose(entry: str) -> None:
    if entry in record.TRAPS:
        settings.put(section="record", trap=entry)
    else:
        settings.put(section=entry)


with page("worst", "worst.css", "number_lines.css") as this:
    view = settings.get("section")
    entry = settings.get("trap") if view == "record" else view
    section = next(name for name, entries in SECTIONS.items() if entry in entries)
    bar = st.container(key="worst-bar", horizontal=True, vertical_alignment="center", gap="xsmall")
    bar.segmented_control(
        "Section",
        list(SECTIONS),
        required=True,
        label_visibility="collapsed",
        **settings.tied("section", section, lambda name: choose(next(iter(SECTIONS[name])))),
    )
    bar.selectbox(
        "Worst case" if section == "Traps" else "Method",
        SECTIONS[section],
        format_func=SECTIONS[section].__getitem__,
        label_visibility="collapsed",
        width=230,
        **settings.tied(f"entry-{section}", entry, choose),
    )
    this.uses_graph = view == "worse"
    VIEWS[view].show(bar)
