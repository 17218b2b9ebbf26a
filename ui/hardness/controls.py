"""Choosing a gadget and its settings."""

import streamlit as st

from core.hardness import GADGET_NAMES, MAX_ELL, MAX_K, PAPER_ALPHA, Gadget, best_alpha, gadget

from ..frame.pages import open_page
from ..state import settings
from ..state.session import session

_LABELS = {
    "edge": "Edge: no constraint",
    "bases": "Bases (Figure 2)",
    "independence": "Independence (Figure 4)",
    "cardinality": "Cardinality (Figure 4)",
}


def gadget_controls() -> Gadget:
    name, k, alpha, ell = map(settings.get, ("gadget", "k", "alpha", "ell"))
    chosen = gadget(name, k=k, alpha=alpha, ell=ell)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(
            "Gadget",
            GADGET_NAMES,
            format_func=_LABELS.__getitem__,
            width=270,
            **settings.tied("gadget", name, lambda new: settings.put(gadget=new, alpha=None)),
        )
        if name != "edge":
            st.number_input("Tails k", 1, MAX_K, width=160, **settings.bound("k"))
        if name == "bases":
            st.number_input("Hyperedges ℓ", 2, MAX_ELL, width=160, **settings.bound("ell"))
        if name in PAPER_ALPHA:
            st.slider(
                "Hyperedge weight α",
                0.0,
                1.0,
                step=0.01,
                format="%.4g",
                width=240,
                **settings.bound("alpha", PAPER_ALPHA[name]),
            )
            st.button(
                "Best α", on_click=lambda: settings.put(alpha=round(best_alpha(name, k)[0], 5))
            )
        st.space("stretch")
        algorithm = ("anneal", "Algorithm 1") if name == "edge" else ("matroid", "Algorithm 2")
        opened = chosen if chosen.buildable else chosen.stand_in()
        smaller = "" if opened is chosen else f" k = {opened.k}"
        for page, label in (("draw", "the editor"), algorithm):
            if st.button(f"Open{smaller} in {label}"):
                session().visit(opened.instance)
                open_page(page)
    return chosen


def reduced(chosen: Gadget, tails: int, hyperedges: int) -> Gadget:
    """The gadget cut down to a size at which each vertex can be followed, saying so if it is."""
    k, ell = min(max(chosen.k, 1), tails), min(chosen.ell, hyperedges)
    small = gadget(chosen.name, k=k, alpha=chosen.alpha, ell=ell)
    if small.figure != chosen.figure:
        st.caption(f"This exhibit uses a smaller gadget: {small.figure.title}.")
    return small
