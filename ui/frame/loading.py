"""Uploading or pasting a graph, showing how it was read, and taking another reading."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from html import escape
from pathlib import PurePath
from typing import Any, cast

import streamlit as st

from core import InputError
from core.formats import FORMATS, NO_WEIGHT, Alternative, Loaded, Options, alternatives_in, read
from core.formats.detection.code_pages import ENCODINGS
from core.formats.summary import edges_in_a_line, summary

from ..state.session import session
from ..state.settings import tied
from ..text import message
from ..work.budget import reading_limits

_DETECT: dict[object, str] = {None: "Detect it"}
_DIRECTIONS = {**_DETECT, "directed": "Directed", "undirected": "Undirected"}
_HEADERS = {**_DETECT, True: "A header", False: "An edge"}
_ENCODINGS = {**_DETECT, "utf-8": "UTF-8", "utf-16": "UTF-16", **ENCODINGS}
_WIDTHS = {"format": 190, "encoding": 190, "ends": 190}
_MOST_COLUMNS = 8


@dataclass(frozen=True)
class Source:
    """The last file or pasted text. It is read when it arrives or is corrected, and only then."""

    data: bytes | str
    filename: str = ""
    corrections: Options = field(default_factory=Options)
    unread: bool = True
    loaded: Loaded | None = None
    """The last reading that succeeded."""
    error: str = ""
    alternatives: tuple[Alternative, ...] = ()


def read_pending() -> None:
    """Read what has just arrived. Call it before anything that shows the current instance."""
    source: Source | None = st.session_state.get("source")
    if source is None or not source.unread:
        return
    try:
        with st.spinner("Reading the graph…"):
            loaded = _read(source)
        earlier = source.loaded.instance if source.loaded else None
        session().show_own(loaded.instance, afresh=True, instead_of=earlier)
        source = replace(source, loaded=loaded, error="", alternatives=loaded.alternatives)
    except InputError as error:
        source = replace(source, error=str(error), alternatives=alternatives_in(error))
    st.session_state.source = replace(source, unread=False)


def _read(source: Source) -> Loaded:
    name = source.filename
    loaded = read(source.data, filename=name, limits=reading_limits(), **source.corrections)
    if loaded.instance.name or not name:
        return loaded
    return replace(loaded, instance=replace(loaded.instance, name=PurePath(name).stem))


def uploader() -> None:
    def receive() -> None:
        if (file := st.session_state.get("upload")) is not None:
            st.session_state.source = Source(file.getvalue(), file.name)

    st.file_uploader(
        "An edge list, CSV, Excel, matrix, GraphML, GEXF, GML, DOT, Pajek, HIF or JSON file",
        key="upload",
        on_change=receive,
    )


def panel() -> None:
    """Uploading beside pasting, which leaves room below them for the reading."""
    left, right = st.columns(2)
    with left:
        uploader()
    with right:
        paster()
    report()


def paster() -> None:
    def receive() -> None:
        st.session_state.source = Source(st.session_state.pasted)

    with st.form("paste", border=False):
        st.text_area(
            "Or paste it, from a slide, a book or a program",
            key="pasted",
            placeholder="a -> b : 2",
            height=68,
        )
        st.form_submit_button("Load the pasted text", on_click=receive)


def report() -> None:
    """What was read from the last source, with the ways to correct it."""
    source: Source | None = st.session_state.get("source")
    if source is None:
        return
    if source.error:
        message("error", f"{source.error} Your current graph is unchanged.")
    elif source.loaded:
        _show_reading(source.loaded)
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        for place, alternative in enumerate(source.alternatives):
            _offer(source, alternative, place)
        if any(value is not None for value in source.corrections.values()):
            st.button("Undo my choices", on_click=_reread, args=(source, {}), type="tertiary")
    with st.container(horizontal=True, gap="xsmall"):
        for name, (label, options) in _choices(source).items():
            _correction(source, name, label, options)


def _show_reading(loaded: Loaded) -> None:
    edges = escape(edges_in_a_line(loaded.instance, most=6))
    st.html(
        f'<div class="sa-message sa-info" role="status">{escape(summary(loaded))}'
        f'<div><b data-value="first-edges">{edges}</b></div>{escape(" ".join(loaded.notes))}</div>'
    )


def _offer(source: Source, alternative: Alternative, place: int) -> None:
    """A button's label is Markdown, so whatever it quotes from the file stands beside it."""
    words, quote, rest = alternative.label.partition("“")
    corrections = source.corrections | alternative.options
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center", width="content"):
        st.button(words, key=f"reading-{place}", on_click=_reread, args=(source, corrections))
        if quote:
            st.html(f"<span>{escape(quote + rest)}</span>", width="content")


def _reread(source: Source, corrections: Options) -> None:
    st.session_state.source = replace(source, corrections=corrections, unread=True)


def _choices(source: Source) -> dict[str, tuple[str, Mapping[Any, str]]]:
    """The label and the values of each option that can matter for this source."""
    loaded = source.loaded
    fields = {name: name for name in (loaded.weight_fields if loaded else ())}
    choices: dict[str, tuple[str, Mapping[Any, str]]] = {
        "format": ("Format", {**_DETECT, **FORMATS}),
        "direction": ("Direction", _DIRECTIONS),
        "weight": ("Weight", {**_DETECT, **fields, NO_WEIGHT: "All weights 1"}),
    }
    if isinstance(source.data, bytes) and not source.data.isascii():
        choices["encoding"] = ("Encoding", _ENCODINGS)
    if columns := loaded.columns[:_MOST_COLUMNS] if loaded else ():
        pairs = {(a, b): f"{a} → {b}" for a in columns for b in columns if a != b}
        choices["header"] = ("First row", _HEADERS)
        choices["ends"] = ("Ends", {**_DETECT, **pairs})
    return choices


def _correction(source: Source, name: str, label: str, options: Mapping[Any, str]) -> None:
    chosen = source.corrections.get(name)
    keys = [*options, *([] if chosen in options else [chosen])]

    def correct(place: int) -> None:
        # Another format or header has other columns, so the choice of columns is dropped.
        lapsed = {"format": ("header", "ends"), "header": ("ends",)}.get(name, ())
        kept = {key: value for key, value in source.corrections.items() if key not in lapsed}
        _reread(source, cast(Options, {**kept, name: keys[place]}))

    st.selectbox(
        label,
        range(len(keys)),
        format_func=lambda place: options.get(keys[place], str(keys[place])),
        width=_WIDTHS.get(name, 126),
        **tied(f"correct-{name}", keys.index(chosen), correct),
    )
