"""The search over runs, live. The address holds the seed and how far it has come."""

import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.support import Progress
from core.support.text import counted, number
from core.worst import Search, WorstCase, record, story
from core.worst.search import MAX_VERTICES, MIN_VERTICES

from ..frame.toolbar import toolbar
from ..parameters import MAX_SECONDS, MAX_SEED, MAX_TRIED
from ..state import settings
from ..text import prose
from ..widgets import figures
from ..widgets.picture import show_picture
from ..work.budget import budget
from ..work.jobs import job
from .record import open_menu

_SECONDS_BETWEEN_CHARTS = 1.0


@dataclass
class _SessionSearch:
    """A session's search. An interrupted script may still be stepping it, hence the lock."""

    key: tuple[int, int]
    search: Search
    lock: threading.Lock = field(default_factory=threading.Lock)
    token: str = field(default_factory=secrets.token_hex)


def show(bar: DeltaGenerator) -> None:
    seconds = min(settings.get("seconds"), budget().run_seconds / 2)
    with bar:
        searching = st.button(f"Search for {seconds:g} s", type="primary")
        with toolbar("content"), st.popover("Settings"), st.container(width=300):
            _start_afresh("Vertices", "vertices", MIN_VERTICES, MAX_VERTICES)
            _start_afresh("Seed", "seed", 0, MAX_SEED)
            st.number_input("Seconds", 1, MAX_SECONDS, **settings.bound("seconds"))
    prose(
        "Each try fixes a run, and a [[linear program]] finds the weights on which it does worst. "
        "The search alters the run, and keeps what lowers the real algorithm's [[ratio]].",
        quiet=True,
    )
    own, status = _session_search(), st.container(key="worst-status")
    left, right = st.columns(2)
    chart = left.empty()
    with status:
        _repeat_tries(own)
        if searching:
            _continue(own, seconds, lambda: _curve(chart, own.search))
    _curve(chart, own.search)
    best = _finds(own.search)[-1][1]
    with status:
        prose(
            f"After {counted(_try_count(own.search), 'try', 'tries')}, the lowest ratio is "
            f"{number(best.value)}/{number(best.opt)} = **{story.ratio_words(best)}**."
        )
    with right:
        title = "The worst graph so far, with an optimal set"
        show_picture(
            "found", best.instance, title, best.optimal_set, height="var(--sa-worst-panel)"
        )
    with bar:
        open_menu(best)


def _start_afresh(label: str, name: str, least: int, most: int) -> None:
    tie = settings.tied(name, settings.get(name), lambda new: settings.put(tried=0, **{name: new}))
    st.number_input(label, least, most, **tie)


def _session_search() -> _SessionSearch:
    key = settings.get("vertices"), settings.get("seed")
    own: _SessionSearch | None = st.session_state.get("worst_search")
    if own is None or own.key != key:
        own = st.session_state.worst_search = _SessionSearch(key, Search(*key))
    return own


def _try_count(search: Search) -> int:
    tried: int = max(settings.get("tried"), search.finds[0][0])
    return tried


def _finds(search: Search) -> list[tuple[int, WorstCase]]:
    """Going Back asks for fewer tries than have been made."""
    return [find for find in search.finds if find[0] <= _try_count(search)]


def _repeat_tries(own: _SessionSearch) -> None:
    """Repeat the tries that a link speaks of."""
    search, tried = own.search, settings.get("tried")

    def work(progress: Progress) -> None:
        with own.lock:
            while search.programs < tried or not search.finds:
                progress(search.programs / max(tried, 1))
                search.step()

    if search.programs < tried or not search.finds:
        job("Repeating the search", (own.token, tried), work, lambda _: 0)


def _continue(own: _SessionSearch, seconds: float, draw: Callable[[], None]) -> None:
    """Go on searching. Cancel ends the script, and the next one shows what has been found."""
    search, due = own.search, time.monotonic()

    def work(progress: Progress) -> None:
        def watch(share: float) -> None:
            nonlocal due
            settings.put(tried=min(search.programs, MAX_TRIED))
            progress(share)
            if time.monotonic() >= due:
                draw()
                due = time.monotonic() + _SECONDS_BETWEEN_CHARTS

        with own.lock:
            search.run(seconds, watch)
        settings.put(tried=min(search.programs, MAX_TRIED))

    job("Searching", secrets.token_hex(), work, lambda _: 0)


def _curve(place: DeltaGenerator, search: Search) -> None:
    finds, (value, opt) = _finds(search), story.papers_example()
    tries, ratios = [tried for tried, _ in finds], [case.ratio for _, case in finds]
    ends = [1, max(_try_count(search), 10)]
    plot = figures.figure("tries", "lowest ratio so far", height=440)
    figures.add_line(
        plot, "this search", [*tries, _try_count(search)], [*ratios, ratios[-1]], "set"
    )
    plot.update_traces(line_shape="hv")
    figures.add_line(plot, "1/2", ends, [0.5, 0.5], "soft")
    figures.add_line(plot, f"the paper's {value}/{opt}", ends, [value / opt] * 2, "complement")
    figures.add_line(plot, "the record", ends, [record().ratio] * 2, "bound")
    figures.add_mark(plot, "the graph on show", tries[-1], ratios[-1])
    # Most of the fall comes early.
    plot.update_xaxes(type="log", dtick=1)
    with place:
        figures.show(plot, f"worst-curve-{secrets.token_hex(4)}")
