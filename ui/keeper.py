"""Keeps the user's work in their browser, in the link format, so that a reload loses nothing."""

from contextlib import suppress
from urllib.parse import parse_qsl

import streamlit as st

from core import InputError
from core.links import unpack

from . import links
from .components import component
from .session import OWN, session


def keep() -> None:
    current = session()
    graph = {"own": "1"} if current.origin == OWN else links.graph_parameters(current)
    own = links.packed(current.own) if current.own else None
    work = {"query": links.query(current, graph or {}), "own": own or ""}
    data = {"session": current.token, "restored": current.restored, "work": work}
    component("keeper")(key="keeper", data=data, on_kept_change=_restore)


def _restore() -> None:
    current, kept = session(), st.session_state.keeper.get("kept")
    if current.restored or not isinstance(kept, dict):
        return
    current.restored = True
    parameters = dict(parse_qsl(str(kept.get("query"))))
    if kept.get("own") and current.own is None:
        with suppress(InputError):
            current.recover(unpack(str(kept["own"])))
    if not current.from_link:
        links.follow(current, parameters)
        if "own" in parameters and current.own:
            current.show_own(current.own)
    current.past.clear()
