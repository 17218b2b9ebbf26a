"""The list of the user's graphs, where they are named, removed, and saved or loaded together."""

from functools import partial

import streamlit as st

from core import InputError
from core.support.text import counted

from ..state.backup import load_backup, write_backup
from ..state.session import VISITING, session
from ..state.settings import tied
from ..text import message
from ..widgets.download import download_button

_MAX_PROBLEMS = 5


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
    st.file_uploader("Load a file of all your graphs", key="backup", on_change=_load)
    if st.session_state.backup is not None and "backup-report" in st.session_state:
        message(*st.session_state["backup-report"])


def _load() -> None:
    if (file := st.session_state.get("backup")) is None:
        return
    try:
        added, problems = load_backup(session().saved, file.getvalue())
        text = f"Added {counted(added, 'graph')} that you did not have."
        report = ("warning" if problems else "info", " ".join([text, *problems[:_MAX_PROBLEMS]]))
    except InputError as error:
        report = ("error", str(error))
    st.session_state["backup-report"] = report


def _rename(key: str, name: str) -> None:
    try:
        if key in session().saved:
            session().rename(key, name.strip())
    except InputError as error:
        session().warn(f"That graph could not be renamed. {error}")
