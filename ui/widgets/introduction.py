"""The two lines in the toolbar of a player's page."""

from html import escape

import streamlit as st

from .prose import marked


def introduce(page: str, graph: str) -> None:
    """`page` is the product's own prose. `graph` may be a user's text, and is whole on hover."""
    first = f'<span class="sa-introduction">{marked(page)}</span>'
    second = f'<span title="{escape(graph)}">{escape(graph)}</span>'
    st.html(f'<div class="sa-blurb">{first}<br>{second}</div>')
