"""The pages, in the order of the navigation."""

import streamlit as st

PAGES = {
    "tour": ("Tour", "pages/tour.py"),
    "anneal": ("Algorithm 1", "app.py"),
    "matroid": ("Algorithm 2", "pages/matroid.py"),
    "draw": ("Draw & load", "pages/draw.py"),
    "hardness": ("Hardness", "pages/hardness.py"),
    "proofs": ("Proofs", "pages/proofs.py"),
    "worst": ("Worst cases", "pages/worst.py"),
    "compare": ("Compare", "pages/compare.py"),
}


def open_page(name: str) -> None:
    st.switch_page(PAGES[name][1])
