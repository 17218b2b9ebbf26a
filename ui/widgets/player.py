"""The player on a page."""

import streamlit as st

from core import Optimum
from core.playback.encoding import Json, dumps
from core.playback.film import verdict

from ..state.session import session
from ..work import solver
from ..work.jobs import remembered
from ..work.runs import Run
from .components import component


def show_player(
    run: Run, *, suffix: str = "", compact: bool = False, stops: list[Json] | None = None
) -> Optimum:
    """`suffix` tells a second player on the page, and its link parameters, from the first."""
    current, film = session(), run.film
    place = None
    # A link's place belongs to the film that the link opened, not to later ones.
    opening = current.opening if current.opened_films.setdefault(suffix, film.id) == film.id else {}
    if f"at{suffix}" in opening:
        place = {"at": opening[f"at{suffix}"], "move": opening.get(f"move{suffix}", 0)}
    options = {
        "place": place,
        "linkSuffix": suffix,
        "compact": compact,
        "predict": bool(opening.get("predict")),
        "play": bool(opening.pop("play", False)),
    }
    holder = st.container()
    optimum, pending = solver.optimum(run.instance, run.cheap)
    judged = remembered(
        ("verdict", film.id, optimum.lower, optimum.upper, optimum.method, pending),
        lambda: dumps(verdict(film, optimum, pending=pending)),
        len,
    )
    tour = stops and {"stops": stops, "first": opening.get("stop", 1)}
    data = {"id": film.id, "film": film.text, "verdict": judged, "options": options, "tour": tour}
    with holder:
        component("player")(key=f"player{suffix}", data=data)
    return optimum
