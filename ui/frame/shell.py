"""What surrounds every page: the navigation, links, sharing, and the handling of errors."""

import gc
import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import PurePath

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core import SubannealError
from core.formats import WRITERS
from core.playback.bundle import styles
from core.support import STATIC

from ..components import component
from ..state import address, links, settings
from ..state.address import sync_with_browser
from ..state.session import session
from ..text import message
from ..widgets.download import download_button, send_file
from ..work.jobs import PageStopped
from .pages import PAGES

_PRESENTING = ":root { --sa-scale: 1.12; --sa-zoom: 1.2; }"

_log = logging.getLogger("subanneal")


@dataclass
class Page:
    name: str
    marker: DeltaGenerator
    storage: DeltaGenerator | None
    standalone: Callable[[], str] | None = None
    uses_graph: bool = True

    def record(self) -> None:
        """Bring the address and the browser's storage up to date."""
        routes = [_route(name) for name in PAGES]
        self.marker.html(address.marker(self.name, self.uses_graph, _route(self.name), routes))
        self.exchange_graphs()

    def exchange_graphs(self) -> None:
        """Sync with the browser's storage, once, since a run can mount a component only once."""
        if self.storage is not None:
            with self.storage:
                sync_with_browser(self.name)
            self.storage = None


def _route(name: str) -> str:
    script = PurePath(PAGES[name][1])
    return script.stem if script.parent.name else ""


def this_page() -> Page:
    current: Page = st.session_state.page
    return current


def presenting() -> bool:
    return bool(settings.get("present"))


@contextmanager
def page(name: str, *sheets: str) -> Iterator[Page]:
    """Run a page's body inside the shell. `sheets` are further style sheets in static/."""
    gc.set_threshold(50_000)  # Every collection stalls all users, and the default is 700.
    icon = (STATIC / "icon.svg").read_text(encoding="utf-8")
    st.set_page_config(f"{PAGES[name][0]} · subanneal", icon, layout="wide")
    address.arrive(name)
    css = styles("theme.css", "player.css", "app.css", "course/glossary.css", *sheets)
    st.html(f"<style>{css}{_PRESENTING if presenting() else ''}</style>")
    navigation = _navigation(name)
    bookkeeping = st.container(key="bookkeeping", gap=None)
    with bookkeeping:
        current = st.session_state.page = Page(name, st.empty(), st.container())
    if address.arrivals().waiting:
        current.exchange_graphs()
        address.wait_for_browser()
    if problems := session().warnings():
        message("warning", " ".join(problems))
    body = st.container(key=f"page-{name}", gap="xsmall")
    with body, _reporting(name):
        yield current
    current.record()
    with navigation:
        _share(current)
    with body, _reporting(name), bookkeeping:
        send_file()


@contextmanager
def _reporting(name: str) -> Iterator[None]:
    try:
        yield
    except PageStopped:
        pass
    except SubannealError as error:
        message("error", str(error))
    except Exception:
        _log.exception("The page %s failed", name)
        message("error", "Something failed on the server; its log has the details.")


def _navigation(here: str) -> DeltaGenerator:
    bar = st.container(key="navigation", horizontal=True, vertical_alignment="center", gap="xsmall")
    with bar:
        st.title("subanneal", anchor=False, width="content")
        for name, (label, script) in PAGES.items():
            with st.container(key="here", width="content") if name == here else bar:
                st.page_link(script, label=label)
        st.space("stretch")
        st.toggle("Present", **settings.bound("present"))
    return bar


def _share(current: Page) -> None:
    instance, native = session().instance, WRITERS["native"]
    graph = links.shared_graph(session()) if current.uses_graph else {}
    query = None if graph is None else links.query(session(), graph, current.name)
    with st.popover("Share"), st.container(width=440):
        component("share")(key="share", data={"query": query})
        if current.standalone:
            download_button(
                "Download this run as a web page",
                current.standalone,
                "subanneal-run.html",
                "text/html",
                width="stretch",
            )
            st.caption("One file with the player. It opens with no Python and no network.")
        if current.uses_graph:
            download_button(
                "Download the graph",
                partial(native.write, instance),
                "subanneal-graph.json",
                native.mime,
                width="stretch",
            )
