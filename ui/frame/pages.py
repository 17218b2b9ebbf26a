"""The pages, in the order of the navigation."""

import streamlit as st

PAGES = {
    "anneal": ("Algorithm 1", "app.py"),
    "matroid": ("Algorithm 2", "pages/matroid.py"),
    "draw": ("Draw & load", "pages/draw.py"),
    "hardness": ("Hardness", "pages/hardness.py"),
    "proofs": ("Proofs", "pages/proofs.py"),
    "compare": ("Compare", "pages/compare.py"),
    "tour": ("Tour", "pages/tour.py"),
}


def open_page(name: str) -> None:
    st.switch_page(PAGES[name][1])
