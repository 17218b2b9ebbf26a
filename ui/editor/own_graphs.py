"""The list of the user's graphs, where they are named and removed."""

from functools import partial

import streamlit as st

from core import InputError

from ..state.session import VISITING, session
from ..state.settings import tied


def own_graphs() -> None:
    current = session()
    labels = current.saved.labels()
    st.caption(
        "They stay in this browser until you remove them."
        if labels
        else "What you draw, load or generate is listed here, and stays in this browser."
    )
    for place, (key, label) in enumerate(labels.items(), start=1):
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            st.text_input(
                f"Name of your graph {place}",
                max_chars=200,
                label_visibility="collapsed",
                **tied(f"name-{key}", label, partial(_rename, key)),
            )
            st.button("Remove", key=f"remove-{key}", on_click=current.remove, args=(key,))
    if current.origin == VISITING:
        st.button("Add the graph on show", on_click=current.adopt)


def _rename(key: str, name: str) -> None:
    try:
        if key in session().saved:
            session().rename(key, name.strip())
    except InputError as error:
        session().warn(f"That graph could not be renamed. {error}")
