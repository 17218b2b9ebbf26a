"""The list of the user's graphs, where they are named, removed, and saved or loaded together."""

from functools import partial

import streamlit as st

from core import InputError

from ..state.backup import write_backup
from ..state.session import VISITING, session
from ..state.settings import tied
from ..state.uploads import file_chooser
from ..widgets.download import download_button


def own_graphs() -> None:
    current = session()
    labels = current.saved.labels()
    st.caption(
        "What you draw, load or generate is stored in this browser only. A browser may delete "
        "it, as Safari does after seven days of use without a visit here, so keep a file too."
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
    if labels:
        write = partial(write_backup, current.saved)
        download_button("Save all as one file", write, "subanneal-graphs.json", "application/json")
    file_chooser("backup", "Load a file of all your graphs")


def _rename(key: str, name: str) -> None:
    try:
        if key in session().saved:
            session().rename(key, name.strip())
    except InputError as error:
        session().warn(f"That graph could not be renamed. {error}")
