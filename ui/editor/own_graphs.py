"""The list of the user's graphs, where they are named, removed, and saved or loaded together."""

from functools import partial
from typing import Any

import streamlit as st

from core import InputError

from ..state.address import ask_for_stored, take_stored
from ..state.backup import with_stored, write_backup
from ..state.session import VISITING, session
from ..state.settings import tied
from ..state.uploads import file_chooser
from ..text import as_html
from ..widgets.download import offer_file

_REMOVE_WIDTH = 104


def own_graphs() -> None:
    current = session()
    labels = current.saved.labels()
    st.caption(
        "What you draw, load or generate is stored in this browser only. A browser may delete "
        "it, as Safari does after seven days of use without a visit here, so keep a file too."
    )
    # A removed graph keeps its row, so that no other slides under the pointer.
    rows = current.saved.entries | current.saved.undoable
    places = {key: place for place, key in enumerate(labels, start=1)}
    for key in sorted(rows, key=lambda key: rows[key].made)[::-1]:
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            if key in labels:
                _row(key, labels[key], places[key])
            else:
                _removed_row(key, rows[key].name or "untitled")
    if current.origin == VISITING:
        st.button("Add the graph on show", on_click=current.adopt)
    # Other tabs may have stored graphs that this list lacks, so the browser is asked first.
    st.button("Save all as one file", on_click=ask_for_stored)
    if (stored := take_stored()) is not None:
        offer_file(partial(_backup, stored), "subanneal-graphs.json", "application/json")
    file_chooser("backup", "Load a file of all your graphs")


def _backup(stored: list[dict[str, Any]]) -> str:
    everything = with_stored(session().saved, stored)
    if not everything.entries:
        raise InputError("You have no graphs to save yet.")
    text, problems = write_backup(everything)
    session().warn(*problems)
    return text


def _row(key: str, label: str, place: int) -> None:
    st.text_input(
        f"Name of your graph {place}",
        max_chars=200,
        label_visibility="collapsed",
        **tied(f"name-{key}", label, partial(_rename, key)),
    )
    st.button("Remove", key=f"remove-{key}", on_click=_remove, args=(key,), width=_REMOVE_WIDTH)


def _removed_row(key: str, name: str) -> None:
    """Show a removed graph. Undo stands beside the place where a second click would land."""
    st.html(f'<s class="sa-removed">{as_html(name)}</s>')
    st.button("Undo", key=f"undo-{key}", on_click=_undo_removal, args=(key,))
    st.html('<span class="sa-removed" role="status">Removed</span>', width=_REMOVE_WIDTH)


def _remove(key: str) -> None:
    session().saved.allow_undo(key)
    session().remove(key)


def _undo_removal(key: str) -> None:
    current = session()
    current.saved.undo_removal(key)
    if current.origin == VISITING and current.saved.key_of(current.instance) == key:
        current.adopt()


def _rename(key: str, name: str) -> None:
    try:
        if key in session().saved:
            session().rename(key, name.strip())
    except InputError as error:
        session().warn(f"That graph could not be renamed. {error}")
