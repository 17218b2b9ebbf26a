"""Taking the chosen gadget to the editor or to its algorithm."""

import streamlit as st

from core.hardness import MAX_BUILT_VERTICES
from core.hardness.gadgets import checked_figure

from ..frame.pages import open_page
from ..state import settings
from ..state.session import session


def open_buttons() -> None:
    name, k, alpha, ell = map(settings.get, ("gadget", "k", "alpha", "ell"))
    chosen = checked_figure(name, k, alpha, ell)
    most = MAX_BUILT_VERTICES // chosen.ell - 1
    smaller = f" k = {most}" if chosen.k > most else ""
    algorithm = ("anneal", "Algorithm 1") if name == "edge" else ("matroid", "Algorithm 2")
    st.space("stretch")
    for page, label in (("draw", "the editor"), algorithm):
        if st.button(f"Open{smaller} in {label}"):
            session().visit(checked_figure(name, min(k, most), alpha, ell).instance)
            open_page(page)
