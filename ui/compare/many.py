"""How often annealing wins, ties and loses, over many seeded instances of one family."""

from itertools import accumulate

import streamlit as st

from core.baselines.series import FAMILIES, MIN_SERIES_VERTICES, Tally, member, series
from core.baselines.tables import series_csv

from ..frame.toolbar import toolbar
from ..parameters import MAX_SERIES_GRAPHS, MAX_SERIES_VERTICES
from ..state import settings
from ..state.session import session
from ..text import message, prose
from ..work.jobs import job
from . import parts, wording


def show() -> None:
    with toolbar():
        _controls()
        downloads = st.popover("Download")
    family, vertices, graphs, limit, seed = map(
        settings.get, ("family", "family_vertices", "family_graphs", "family_limit", "seed")
    )
    seeds = range(seed, seed + graphs)
    found = job(
        "Running every algorithm on each graph",
        (family, vertices, seeds, limit),
        lambda progress: series(family, vertices, seeds, limit, progress),
        lambda done: done.values.nbytes,
    )
    with downloads:
        parts.download("Every value, as CSV", "series", lambda: series_csv(found))
        parts.download_chart()
    tallies = found.tallies()
    message("info", wording.series_summary(tallies))
    keys = parts.legend(wins="annealing wins", ties="ties", losses="loses")
    header = ["Rival", keys, "Wins", "Ties", "Losses", "Annealing’s lead"]
    parts.chart_table("Wins, ties and losses", header, [_row(tally, graphs) for tally in tallies])
    label, _, edges = FAMILIES[family]
    within = f", of which at most {limit} may be chosen" if limit else ""
    prose(
        f"{label} on {vertices} vertices{within}, with {edges}. The [[seeds]] are {seeds[0]} to "
        f"{seeds[-1]}. A randomised rival runs once on each. The lead compares total values.",
        quiet=True,
    )

    def open_hardest() -> None:
        session().visit(member(family, vertices, found.hardest, limit))
        settings.put(scope="one")

    st.button("Open the graph where annealing does worst", on_click=open_hardest)


def _controls() -> None:
    st.selectbox(
        "Family",
        FAMILIES,
        format_func=lambda key: FAMILIES[key].label,
        label_visibility="collapsed",
        width=300,
        **settings.bound("family"),
    )
    st.markdown("At most", width="content")
    st.number_input(
        "At most this many vertices",
        1,
        MAX_SERIES_VERTICES,
        value=None,
        placeholder="any",
        label_visibility="collapsed",
        width=150,
        **settings.bound("family_limit"),
    )
    with st.popover("Settings"), st.container(width=300):
        vertices = MIN_SERIES_VERTICES, MAX_SERIES_VERTICES
        st.number_input("Vertices in each graph", *vertices, **settings.bound("family_vertices"))
        st.number_input("Number of graphs", 2, MAX_SERIES_GRAPHS, **settings.bound("family_graphs"))
        parts.seed_input()


def _row(tally: Tally, graphs: int) -> list[str]:
    counts = {"wins": tally.wins, "ties": tally.ties, "losses": tally.losses}
    marks = "".join(
        parts.mark(kind, (end - count) / graphs, end / graphs)
        for (kind, count), end in zip(counts.items(), accumulate(counts.values()), strict=True)
        if count
    )
    lead = f"{tally.lead:+.1%}".replace("-", "−")
    return [tally.rival, marks, *map(str, counts.values()), lead]
