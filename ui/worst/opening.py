"""Taking a worst case to the player or the editor."""

import streamlit as st

from core.worst import WorstCase

from ..frame.pages import open_page
from ..state import settings
from ..state.session import session


def open_menu(case: WorstCase) -> None:
    """The ratio holds for the case's own settings only, so those go along."""
    with st.popover("Open in"):
        for page, label in (("anneal", "The player"), ("draw", "The editor")):
            if st.button(label, width="stretch"):
                session().visit(case.instance)
                session().begin_player({"beside": 1})
                settings.put(rule=case.rule, delta=None, start=[])
                open_page(page)
