"""Keeps the user's work in their browser, in the link format, so that a reload loses nothing."""

from functools import partial
from urllib.parse import parse_qsl

import streamlit as st

from core import InputError, Instance
from core.formats.packing import unpack

from ..widgets.components import component
from ..work.budget import budget
from . import links
from .session import OWN, session


def keep(page: str) -> None:
    current = session()
    graph = {"own": "1"} if current.origin == OWN else links.graph_parameters(current)
    own, earlier = (g and links.packed(g) for g in (current.own, current.graphs.earlier))
    work = {"query": links.query(current, graph or {}), "own": own or "", "earlier": earlier or ""}
    data = {"session": current.token, "restored": current.restored, "work": work}
    component("keeper")(key="keeper", data=data, on_kept_change=partial(_restore, page))


def _restore(page: str) -> None:
    current, kept = session(), st.session_state.get("keeper", {}).get("kept")
    if current.restored or not isinstance(kept, dict):
        return
    current.restored = True
    current.recover(_unpacked(kept.get("own")), _unpacked(kept.get("earlier")))
    if not current.from_link:
        parameters = dict(parse_qsl(str(kept.get("query"))))
        links.follow(current, parameters)
        if current.own and ("own" in parameters or (page == "draw" and kept.get("newTab"))):
            current.show_own(current.own)
    current.past.clear()


def _unpacked(packed: object) -> Instance | None:
    try:
        instance = unpack(str(packed))
        budget().check_size(instance)
    except InputError:
        return None
    return instance
