"""The product's own text on a page, with formulas and terms that explain themselves."""

import streamlit as st

from core.course.prose import PAPER_URL, Verbatim, marked

__all__ = ["PAPER_URL", "Verbatim", "marked", "prose"]


def prose(*parts: str, quiet: bool = False) -> None:
    """One paragraph, in the marks of `marked`. Users' text goes in as a `Verbatim` part."""
    st.html(f'<p class="sa-prose{" sa-quiet" if quiet else ""}">{marked(*parts)}</p>')
