"""Uploading or pasting a graph, and correcting what the reader guessed."""

from dataclasses import dataclass, field, replace

import streamlit as st

from core import InputError
from core.formats import FORMATS, NO_WEIGHT, Loaded, read
from core.model.instance import size_text

from ..state import links
from ..state.session import session
from ..state.settings import tied
from ..widgets.messages import message

_DIRECTIONS = {"": "As the file says", "directed": "Directed", "undirected": "Undirected"}


@dataclass(frozen=True)
class Source:
    """The last file or pasted text. It is read when it arrives or is corrected, and only then."""

    data: bytes | str
    filename: str = ""
    corrections: dict[str, str | None] = field(default_factory=dict)
    unread: bool = True
    loaded: Loaded | None = None
    error: str = ""


def read_pending() -> None:
    """Read what has just arrived. Call it before anything that shows the current instance."""
    source: Source | None = st.session_state.get("source")
    if source is None or not source.unread:
        return
    try:
        with st.spinner("Reading the graph…"):
            loaded = read(source.data, filename=source.filename, **source.corrections)
        session().show_own(loaded.instance, afresh=not source.corrections)
        st.session_state.source = replace(source, unread=False, loaded=loaded, error="")
    except InputError as error:
        st.session_state.source = replace(source, unread=False, error=str(error))


def uploader() -> None:
    def receive() -> None:
        if (file := st.session_state.get("upload")) is not None:
            st.session_state.source = Source(file.getvalue(), file.name)

    st.file_uploader(
        "An edge list, CSV, Excel, matrix, GraphML, GEXF, GML, DOT, Pajek, HIF or JSON file",
        key="upload",
        on_change=receive,
    )


def paster() -> None:
    def receive() -> None:
        st.session_state.source = Source(st.session_state.pasted)

    with st.form("paste", border=False):
        st.text_area("Or paste it, in any of those formats", key="pasted", placeholder="a -> b : 2")
        st.form_submit_button("Load the pasted text", on_click=receive)


def report() -> None:
    """What was read from the last source, with the ways to correct it."""
    source: Source | None = st.session_state.get("source")
    if source is None:
        return
    loaded = source.loaded
    if source.error:
        message("error", f"{source.error} Your current graph is unchanged.")
    elif loaded:
        weights = f", weighted by “{loaded.weight_field}”" if loaded.weight_field else ""
        summary = f"Read as {FORMATS[loaded.format]}: {size_text(loaded.instance)}{weights}."
        message("info", " ".join([summary, *loaded.notes]))
        if links.packed(loaded.instance) is None:
            message("warning", "This graph is too large for the browser to keep over a reload.")
    weight_fields = {name: name for name in (loaded.weight_fields if loaded else ())}
    choices: dict[str, dict[str, str]] = {
        "format": {"": "Detect it", **FORMATS},
        "direction": _DIRECTIONS,
        "weight": {"": "Detect it", **weight_fields, NO_WEIGHT: "All weights 1"},
    }
    with st.container(horizontal=True):
        for name, options in choices.items():
            _correction(source, name, options)


def _correction(source: Source, name: str, options: dict[str, str]) -> None:
    keys = list(options)

    def correct(place: int) -> None:
        corrections = {**source.corrections, name: keys[place] or None}
        st.session_state.source = replace(source, corrections=corrections, unread=True)

    chosen = source.corrections.get(name)
    st.selectbox(
        name.capitalize(),
        range(len(keys)),
        format_func=lambda place: options[keys[place]],
        **tied(f"correct-{name}", keys.index(chosen) if chosen in keys else 0, correct),
    )
