"""The player on a page."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from core import Optimum
from core.playback.encoding import dumps
from core.playback.html import film_page
from core.playback.optimum import optimum_data
from core.report import credit_text

from ..components import component
from ..state.session import session
from ..work import solver
from ..work.jobs import cached
from ..work.runs import PageRun
from .whatif import ask_what_if, what_if_data


def show_player(
    run: PageRun,
    *,
    suffix: str = "",
    compact: bool = False,
    beside: bool = False,
    secret: bool = False,
    story: list[tuple[float, str]] | None = None,
) -> Optimum:
    """Show a run in the player, and return what is known of OPT.

    `suffix` tells a second player on the page, and its link parameters, from the first.

    With `beside`, a link that does not say otherwise puts an optimal set beside the graph.
    `secret` hides the result until it is played. `story` is told as the run plays.
    """
    current, film, key = session(), run.film, f"player{suffix}"
    # A link's place belongs to the film that the link opened, not to later ones.
    first = current.opened_films.setdefault(suffix, film.id) == film.id
    opening = current.opening if first else {}
    place = {"at": opening.get(f"at{suffix}"), "move": opening.get(f"move{suffix}", 0)}
    options = {
        **{name: opening.get(name + suffix) for name in ("view", "vertex", "tab", "curves")},
        "place": None if place["at"] is None else place,
        "beside": bool(opening.get(f"beside{suffix}", beside and first and current.linked)),
        "besideAtFirst": beside,
        "predict": bool(opening.get("predict")),
        "play": bool(opening.pop("play", False)),
        "linkSuffix": suffix,
        "compact": compact,
        "story": story,
        "secret": secret and run.before is None,
        "whatIf": what_if_data(run),
    }
    holder = st.container()
    optimum, pending = solver.optimum(run.instance, run.known_optimum)
    scored = cached(
        ("optimum", film.id, optimum.lower, optimum.upper, credit_text(optimum), pending),
        lambda: dumps(optimum_data(film, optimum, pending=pending)),
        len,
    )
    data = {
        "id": film.id + (run.before.film.id if run.before else ""),
        "film": film.text,
        "optimum": scored,
        "options": options,
        "editable": run.editable,
    }

    def take_what_if() -> None:
        if run.editable and (asked := st.session_state.get(key, {}).get("what_if")):
            ask_what_if(asked["weights"], keep=asked["keep"])

    with holder:
        component("player")(
            key=key, data=data, on_what_if_change=take_what_if, on_view_state_change=lambda: None
        )
    return optimum


def web_page(run: PageRun, optimum: Optimum) -> Callable[[], str]:
    """Makes the run a page of its own, which opens on what the player showed when Share opened."""
    view_state = st.session_state.get("player", {}).get("view_state") or {}
    options = {**view_state, "whatIf": what_if_data(run)}
    return partial(film_page, run.instance, run.film, optimum, options=options)
