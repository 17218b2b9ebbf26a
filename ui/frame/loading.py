"""Uploading or pasting a graph, showing how it was read, and taking another reading."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from html import escape
from pathlib import PurePath
from typing import Any, cast

import streamlit as st

from core import InputError
from core.formats import FORMATS, NO_WEIGHT, Alternative, Loaded, Options, Table, UnclearError, read
from core.formats.detection.code_pages import ENCODINGS
from core.formats.summary import edges_in_a_line, summary

from ..state import uploads
from ..state.session import session
from ..state.settings import tied
from ..text import as_html, message
from ..work.budget import reading_limits
from .offers import offer_button, show_choices

_DETECT: dict[object, str] = {None: "Detect it"}
_DIRECTIONS = {**_DETECT, "directed": "Directed", "undirected": "Undirected"}
_ENCODINGS = {**_DETECT, "utf-8": "UTF-8", "utf-16": "UTF-16", **ENCODINGS}
_FROM, _TO, _WEIGHT, _IGNORE = _ROLES = ("From", "To", "Weight", "Ignore")
_MAX_COLUMNS, _MAX_CELL_LENGTH = 30, 60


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
    doubted: Loaded | None = None
    """A reading that looks wrong, and waits for the user's word. `error` says why."""
    alternatives: tuple[Alternative, ...] = ()
    table: Table | None = None
    roles: tuple[str, ...] = ()
    """What the user has made of each column so far, while an end is still missing."""


def read_pending() -> None:
    """Read what has just arrived. Call it before anything that shows the current instance."""
    if file := uploads.take_graph_file():
        st.session_state.source = Source(*file)
    source: Source | None = st.session_state.get("source")
    if source is None or not source.unread:
        return
    try:
        with st.spinner("Reading the graph…"):
            loaded = _read(source)
        earlier = source.loaded.instance if source.loaded else None
        session().show_own(loaded.instance, afresh=True, instead_of=earlier)
        source = replace(source, loaded=loaded, error="", doubted=None, table=loaded.table)
        source = replace(source, alternatives=loaded.alternatives)
    except InputError as error:
        fault = error if isinstance(error, UnclearError) else UnclearError(str(error))
        source = replace(source, error=fault.cause, doubted=fault.doubted, table=fault.table)
        source = replace(source, alternatives=fault.alternatives)
    st.session_state.source = replace(source, unread=False, roles=())
    uploads.report_reading(source.filename, source.error)


def _read(source: Source) -> Loaded:
    name = source.filename
    loaded = read(source.data, filename=name, limits=reading_limits(), **source.corrections)
    if loaded.instance.name or not name:
        return loaded
    return replace(loaded, instance=replace(loaded.instance, name=PurePath(name).stem))


def uploader() -> None:
    kinds = "An edge list, CSV, Excel, matrix, GraphML, GEXF, GML, DOT, Pajek, HIF or JSON file"
    uploads.file_chooser("graph", kinds)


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
    if source.doubted:
        _show_reading(source.doubted, source.error)
    elif source.error:
        message("error", f"{source.error} Your current graph is unchanged.")
    elif source.loaded:
        _show_reading(source.loaded)
    table = source.table
    # The rows of a matrix or of lists have no ends to choose, unless that reading was wrong.
    is_edges = bool(table and (table.ends or source.error))
    # Beside an edge list that has loaded, the columns and the two boxes below make most choices.
    offers = [
        offer
        for offer in source.alternatives
        if source.error or not is_edges or {"format", "encoding"} & offer.options.keys()
    ]
    take = partial(_take, source)
    if source.error:
        show_choices(offers, take)
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        for place, offer in enumerate(() if source.error else offers):
            offer_button(offer, place, take)
        if any(value is not None for value in source.corrections.values()):
            st.button("Undo my choices", on_click=_reread, args=(source, {}), type="tertiary")
    if table and is_edges:
        _columns(source, table)
    with st.expander("Read it differently"):
        with st.container(horizontal=True, gap="xsmall"):
            for name, (label, options) in _menus(source, is_edges).items():
                _menu(source, name, label, options)
        if table and not is_edges:
            st.caption("To read each row as an edge, choose the columns with its ends.")
            _columns(source, table)


def _show_reading(loaded: Loaded, doubt: str = "") -> None:
    edges = as_html(edges_in_a_line(loaded.instance, most=4 if doubt else 6))
    reading = f'{as_html(summary(loaded))}<div><b data-value="first-edges">{edges}</b></div>'
    if doubt:
        st.html(
            '<div class="sa-message sa-error" role="alert"><b>Is this reading right?</b> '
            f"{as_html(doubt)} Your current graph is unchanged until you choose.<hr>{reading}</div>"
        )
    else:
        notes = as_html(" ".join(loaded.notes))
        st.html(f'<div class="sa-message sa-info" role="status">{reading}{notes}</div>')


def _take(source: Source, options: Options) -> None:
    _reread(source, source.corrections | options)


def _reread(source: Source, corrections: Options) -> None:
    st.session_state.source = replace(source, corrections=corrections, unread=True)


def _columns(source: Source, table: Table) -> None:
    """The first rows as they were split, with a choice over each column."""
    taken = dict(zip(table.ends or (), (_FROM, _TO), strict=False))
    if table.weight is not None:
        taken[table.weight] = _WEIGHT
    roles = source.roles or tuple(taken.get(i, _IGNORE) for i in range(len(table.columns)))
    with st.container(key="columns", horizontal=True, gap="xsmall"):
        for place, label in enumerate(table.columns[:_MAX_COLUMNS]):
            with st.container(width=116, gap="xxsmall"):
                st.selectbox(
                    f"Column {place + 1}",
                    _ROLES,
                    label_visibility="collapsed",
                    **tied(f"column-{place}", roles[place], partial(_assign, source, roles, place)),
                )
                cells = [row[place] if place < len(row) else "" for row in table.rows]
                st.html(_column(label, cells, is_used=roles[place] != _IGNORE))
    if source.roles:
        missing = " and ".join(role for role in (_FROM, _TO) if role not in roles)
        message("info", f"Now choose a column for {missing}.")
    with st.container(horizontal=True):
        _switch(source, "The first row is a header", table.has_header, "header", (False, True))
        shown = source.doubted or (None if source.error else source.loaded)
        is_directed = source.corrections.get("direction") != "undirected"
        if shown and len(shown.instance.weights):
            is_directed = not shown.instance.undirected.all()
        _switch(source, "Edges are directed", is_directed, "direction", ("undirected", "directed"))


def _column(label: str, cells: list[str], *, is_used: bool) -> str:
    head, *body = (escape(cell[:_MAX_CELL_LENGTH]) for cell in (label, *cells))
    rows = "".join(f'<tr><td title="{cell}">{cell or "&nbsp;"}</td></tr>' for cell in body)
    return (
        f'<table class="sa-column{"" if is_used else " sa-ignored"}">'
        f'<tr><th scope="col" title="{head}">{head}</th></tr>{rows}</table>'
    )


def _assign(source: Source, roles: tuple[str, ...], place: int, role: str) -> None:
    """Give a column a role. The column that had this role is now ignored."""
    roles = tuple(role if i == place else _IGNORE if r == role else r for i, r in enumerate(roles))
    # By number, a choice outlasts a change of the header.
    column = {role: f"column {number}" for number, role in enumerate(roles, 1)}
    if _FROM in column and _TO in column:
        chosen = Options(ends=(column[_FROM], column[_TO]), weight=column.get(_WEIGHT, NO_WEIGHT))
        _reread(source, source.corrections | chosen | Options(format=None))
    else:
        st.session_state.source = replace(source, roles=roles)


def _switch(source: Source, label: str, is_on: bool, name: str, values: tuple[Any, Any]) -> None:
    def correct(on: bool) -> None:
        _reread(source, cast(Options, {**source.corrections, name: values[on]}))

    st.checkbox(label, **tied(f"switch-{name}", is_on, correct))


def _menus(source: Source, is_edges: bool) -> dict[str, tuple[str, Mapping[Any, str]]]:
    """The label and the values of each option that can matter, and that the columns leave open."""
    menus: dict[str, tuple[str, Mapping[Any, str]]] = {"format": ("Format", {**_DETECT, **FORMATS})}
    if not is_edges:
        loaded = source.doubted or source.loaded
        fields = {name: name for name in (loaded.weight_fields if loaded else ())}
        menus["direction"] = ("Direction", _DIRECTIONS)
        menus["weight"] = ("Weight", {**_DETECT, **fields, NO_WEIGHT: "All weights 1"})
    if isinstance(source.data, bytes) and not source.data.isascii():
        menus["encoding"] = ("Encoding", _ENCODINGS)
    return menus


def _menu(source: Source, name: str, label: str, options: Mapping[Any, str]) -> None:
    chosen = source.corrections.get(name)
    keys = [*options, *([] if chosen in options else [chosen])]

    def correct(place: int) -> None:
        # Another format has other columns, so the choice of columns is dropped.
        lapsed = ("header", "ends", "weight") if name == "format" else ()
        kept = {key: value for key, value in source.corrections.items() if key not in lapsed}
        _reread(source, cast(Options, {**kept, name: keys[place]}))

    st.selectbox(
        label,
        range(len(keys)),
        format_func=lambda place: options.get(keys[place], str(keys[place])),
        width=190 if name in ("format", "encoding") else 136,
        **tied(f"correct-{name}", keys.index(chosen), correct),
    )
