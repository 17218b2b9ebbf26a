"""Where the current instance is drawn, typed, generated, loaded and saved."""

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from ui.editor.canvas import show_editor, take_commands
from ui.editor.generate import generator_form
from ui.editor.own_graphs import own_graphs
from ui.editor.save import save_form
from ui.frame import loading
from ui.frame.shell import page
from ui.frame.toolbar import graph_picker, toolbar
from ui.state.session import session
from ui.text import introduce

INTRODUCTION = "Draw a graph or a [[hypergraph]], or load your own. Every page then uses it."

with page("draw", "editor.css"):
    take_commands()
    with toolbar():
        graph_picker()
        with st.popover("Load"), st.container(width=660):
            loading.panel()
        with st.popover("Generate"), st.container(width=440):
            generator_form()
        with st.popover("Your graphs"), st.container(width=440):
            own_graphs()
        with st.popover("Save"), st.container(width=340):
            save_form()
        introduce(INTRODUCTION, session().instance.description)
    show_editor()
