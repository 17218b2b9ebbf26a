"""Exchanges the user's graphs with their browser's storage, so that a reload loses nothing."""

from contextlib import suppress
from functools import partial
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from core import InputError, Instance

from ..components import component
from ..parameters import SETTINGS
from . import links
from .address import arrivals, open_address
from .saved_graphs import KEY, Entry, Shelf, packed
from .session import Session, session


def keep(page: str) -> None:
    current, shelf = session(), session().shelf
    labels = shelf.labels()
    changed = {k: e for k, e in shelf.entries.items() if e.changed}
    data = {
        "session": current.token,
        "restored": st.session_state.get("restored", False),
        "waiting": arrivals().waiting is not None,
        "graphs": [
            {"key": k, "label": labels[k], "name": e.name, "made": e.made, "packed": packed(graph)}
            for k, e in changed.items()
            if isinstance(graph := e.graph, Instance)
        ],
        "removed": sorted(shelf.removed),
    }
    component("storage")(key="keeper", data=data, on_kept_change=partial(_restore, page))


def _restore(page: str) -> None:
    kept, state = st.session_state.get("keeper", {}).get("kept"), arrivals()
    if st.session_state.get("restored") or not isinstance(kept, dict):
        return
    st.session_state.restored = True
    current = session()
    for stored in kept.get("graphs", ()):
        _take_back(current.shelf, stored)
    if state.waiting is not None:
        open_address(current, page, state.waiting)
        state.waiting = None
    resume(current, dict(parse_qsl(kept.get("tab", ""))), dict(parse_qsl(kept.get("address", ""))))


def _take_back(shelf: Shelf, stored: dict[str, Any]) -> None:
    with suppress(KeyError, TypeError, ValueError):
        key, name = stored["key"], stored["name"]
        if KEY.fullmatch(key) and key not in shelf:
            entry = Entry(str(name or ""), float(stored["made"]), str(stored["packed"]))
            shelf.take_back(key, entry)
            if name is None:  # The first storage format kept no names beside the graphs.
                with suppress(InputError):
                    entry.name, entry.changed = shelf.get(key).name, True


def resume(current: Session, tab: dict[str, str], address: dict[str, str]) -> None:
    """After a reload, take back what the address does not say, such as other pages' settings."""
    said = set(address)
    if said & links.GRAPH_PARAMETERS:
        said |= links.GRAPH_PARAMETERS
    rest = {k: v for k, v in tab.items() if k not in said and (k in SETTINGS or not current.past)}
    if rest:
        problems = current.complaints()
        opening = current.opening, current.opened_films, current.opened_on
        current.complain(*problems, *links.follow(current, rest, back=True))
        current.opening, current.opened_films, current.opened_on = opening
        current.past.clear()
