"""The address bar, which is always a link to what is on screen.

The server says what it knows in a hidden element. static/components/storage.js adds what only the
browser knows, such as the player's step, and writes the address. So the server reads the address
only when the user arrives at one: on opening the app, and on going Back or Forward.

A page that reconnects to a new session is an arrival too. Its request does not say what was on
screen, so the session handles nothing until the browser has told it.
"""

import secrets
import time
from dataclasses import dataclass
from functools import partial
from html import escape
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from core import sample
from core.support.text import quoted

from .. import internals
from ..components import component
from ..parameters import SETTINGS
from . import links, uploads
from .session import LINKED_SAMPLE, Session, session

FIRST_SAMPLE = "step-down"
FIRST_SAMPLES = {"anneal": FIRST_SAMPLE, "matroid": "rounding-wins"}
"""What each algorithm shows until the user chooses a graph."""
FIRST_SETTINGS = {"trap": "slide"}
"""Where a new user starts differently from a link that leaves the setting out."""
_PATIENCE_SECONDS = 20


@dataclass
class Arrivals:
    count: int = 0
    waiting: bool = False
    """Whether the address cannot be opened without what the browser has kept."""
    reconnected: bool = False
    """Whether the page was open before this session began."""


def arrivals() -> Arrivals:
    state: Arrivals = st.session_state.setdefault("arrivals", Arrivals())
    return state


def arrive(page: str) -> None:
    current, state = session(), arrivals()
    parameters = {k: v for k, v in st.query_params.items() if k in links.PARAMETERS}
    if not state.count:
        state.count += 1
        # Only a browser has a URL.
        state.reconnected = bool(internals.page_had_an_answer() and st.context.url)
        stored = "own" in parameters or (page == "draw" and not parameters)
        state.waiting = state.reconnected or stored
        if not state.waiting:
            open_address(current, page, parameters)
    elif internals.is_back_or_forward() and not state.waiting:
        state.count += 1
        go_back(current, page, parameters)
    if current.opened_on not in (None, page):
        current.begin_player({})
        if page in FIRST_SAMPLES:
            current.suggest(FIRST_SAMPLES[page])
    current.opened_on = page


def wait_for_browser() -> None:
    """End this run, so that the browser's answer starts the next."""
    # A run that ends clears the screen, so one that follows a reconnection waits to be cut short.
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while arrivals().reconnected and time.monotonic() < deadline:
        time.sleep(0.1)
    st.caption("Fetching your graph from this browser…")
    st.stop()


def open_address(current: Session, page: str, parameters: dict[str, str]) -> None:
    problems = []
    current.settings |= FIRST_SETTINGS
    if parameters:
        current.show_sample(LINKED_SAMPLE)
        _reset_settings(current, page)
    else:
        newest = next(iter(current.saved.labels()), None) if page == "draw" else None
        current.show_sample(FIRST_SAMPLES.get(page, FIRST_SAMPLE))
        problems = links.follow(current, {"own": newest}) if newest else []
    current.warn(*problems, *links.follow(current, parameters))
    current.past.clear()
    # The address names the first sample too, and a reload is no choice.
    first = FIRST_SAMPLE if parameters else FIRST_SAMPLES.get(page, FIRST_SAMPLE)
    current.chosen = current.instance != sample(first)


def _reset_settings(current: Session, page: str) -> None:
    """Return a page's settings to their defaults, which an address leaves out."""
    for name, setting in SETTINGS.items():
        if page in setting.pages:
            current.settings.pop(name, None)


def go_back(current: Session, page: str, parameters: dict[str, str]) -> None:
    """Show an address from the history. Present is a mode of the tab, and stays as it is."""
    _reset_settings(current, page)
    parameters.pop("present", None)
    current.warn(*links.follow(current, parameters, back=True))


def marker(page: str, uses_graph: bool, route: str, routes: list[str]) -> str:
    """The hidden element. `data-tab` holds every page's settings, for after a reload."""
    current = session()
    graph = links.addressed_graph(current)
    if not graph:  # Too long for an address, so it has to come from the browser's storage.
        current.adopt()
        graph = links.addressed_graph(current)
    facts = {
        "route": route,
        "routes": " ".join(routes),
        "opening": links.opening_query(current),
        "arrival": f"{current.token}-{arrivals().count}",
        "run": secrets.token_hex(4),
        "address": links.query(current, graph if uses_graph else {}, page),
        "tab": links.query(current, graph),
    }
    attributes = " ".join(f'data-{name}="{escape(text)}"' for name, text in facts.items())
    return f'<span class="sa-address" {attributes}></span>'


def sync_with_browser(page: str) -> None:
    """Send the browser the changed graphs. A new session first gets the stored ones back."""
    data = {
        "session": session().token,
        "restored": st.session_state.get("restored", False),
        "waiting": secrets.token_hex(4) if arrivals().waiting else "",
        "listing": secrets.token_hex(4) if st.session_state.get("wants-listing") else "",
        "broken": internals.broken_features(),
        **session().saved.changes(),
    }
    component("storage")(
        key="storage",
        data=data,
        on_kept_change=partial(_restore, page),
        on_listed_change=_note_listing,
        on_spared_change=_take_back,
        on_reconnected_change=lambda: None,
    )
    if not arrivals().waiting:
        uploads.acknowledge(page)


def _restore(page: str) -> None:
    kept, state = st.session_state.get("storage", {}).get("kept"), arrivals()
    if st.session_state.get("restored") or not isinstance(kept, dict):
        return
    current = session()
    for stored in kept.get("graphs", ()):
        current.saved.restore(stored)
    tab, address = (dict(parse_qsl(kept.get(name, ""))) for name in ("tab", "address"))
    if state.waiting:
        open_address(current, page, {k: v for k, v in address.items() if k in links.PARAMETERS})
    resume(current, tab, address)
    state.waiting, st.session_state.restored = False, True


def ask_for_stored() -> None:
    """Have the browser list the graphs that it holds now. `take_stored` gets the answer."""
    st.session_state["wants-listing"] = True


def take_stored() -> list[dict[str, Any]] | None:
    stored: list[dict[str, Any]] | None = st.session_state.pop("listing", None)
    return stored


def _note_listing() -> None:
    state = st.session_state
    listed = state.get("storage", {}).get("listed")
    if isinstance(listed, dict) and state.pop("wants-listing", False):
        state.listing = listed["graphs"]


def _take_back() -> None:
    """List again the removed graphs that the browser has kept, as another tab has changed them."""
    current = session()
    for stored in st.session_state.get("storage", {}).get("spared") or ():
        current.saved.restore_removed(stored)
        name = quoted(stored["name"] or "untitled")
        current.warn(f"{name} was not removed: another tab has saved a newer version of it.")


def resume(current: Session, tab: dict[str, str], address: dict[str, str]) -> None:
    """Take back what the tab had and the address does not say, such as other pages' settings."""
    said = set(address)
    if said & links.GRAPH_PARAMETERS:
        said |= links.GRAPH_PARAMETERS
    rest = {k: v for k, v in tab.items() if k not in said and (k in SETTINGS or not current.past)}
    if rest:
        problems = current.warnings()
        opening = current.opening, current.opened_films, current.opened_on, current.linked
        what_if = current.what_if
        current.warn(*problems, *links.follow(current, rest, back=True))
        current.what_if = what_if
        current.opening, current.opened_films, current.opened_on, current.linked = opening
        current.past.clear()
